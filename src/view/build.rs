//! Views of NFAs and DFAs.

use kleene_core::automata::alphabet::{Alphabet, ClassId, Universe};
use kleene_core::automata::contexts::{ContextId, Neighbours};
use kleene_core::automata::dfa::{Dfa, Origin};
use kleene_core::automata::nfa::{Nfa, StateNames};
use kleene_core::automata::{RuleId, StateId};
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::Result;
use kleene_core::limits::Budget;

use super::label::Labeller;
use super::{Column, Entry, Stage, State, Transition, View};

/// What a view and the text made from it take, roughly.
const BYTES_PER_STATE: usize = 160;
const BYTES_PER_TRANSITION: usize = 48;

/// The choices in showing an automaton.
#[derive(Clone, Copy, Default)]
pub(crate) struct Layout<'a> {
    /// Whether a DFA shows its dead state. By default it does if its alphabet was named.
    pub complete: Option<bool>,
    /// Which entry to start from: in a lexer, the mode.
    pub entry: usize,
    /// In a lexer, the name of each rule.
    pub rule_names: Option<&'a [String]>,
}

/// `A` to `Z`, then `AA`, `AB` and so on.
fn letter_name(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letter_name(index / 26 - 1)) }
}

impl View {
    pub fn of_nfa(nfa: &Nfa, layout: Layout) -> Result<View> {
        let alphabet = &*nfa.alphabet;
        let classes = |label| alphabet.classes(label).iter().copied();
        let moves = nfa.moves.items().iter().map(|step| alphabet.classes(step.label).len());
        check_size(
            &nfa.budget,
            nfa.state_count(),
            moves.sum::<usize>() + nfa.epsilon.items().len(),
        )?;
        let groups: Vec<_> = alphabet.ids().map(|class| vec![class]).collect();
        let painter = Painter {
            alphabet,
            labeller: Labeller::new(&alphabet.class_names).over(alphabet.universe.encoding()),
            layout,
        };
        let mut view = painter.blank(Stage::Nfa, &groups, nfa.names.clone());
        for (from, label, to) in nfa.edges() {
            let transition = |on| Transition { from: from.index(), on, to: to.index() };
            match label {
                Some(label) => {
                    view.transitions.extend(classes(label).map(|c| transition(Some(c.index()))))
                }
                None => view.transitions.push(transition(None)),
            }
        }
        view.transitions.sort_by_key(|it| (it.from, it.on.is_none(), it.on, it.to));
        view.transitions.dedup();
        view.states.extend(nfa.ids().map(|id| {
            let accept = nfa.accept[id.index()];
            let rule = |context| {
                accept.filter(|it| it.before.is_none_or(|c| c == context)).map(|it| it.rule)
            };
            let rules: Vec<_> = nfa.contexts.ahead.ids().map(rule).collect();
            painter.state(nfa.names.of(id), Some(id), &rules, &nfa.contexts.ahead)
        }));
        let starts = painter.starts(&nfa.starts, &nfa.contexts.behind).iter().map(|it| it.index());
        painter.set_starts(&mut view, &starts.collect::<Vec<_>>(), &nfa.contexts.behind);
        view.check_text(&nfa.budget)?;
        view.drop_unused_columns(alphabet);
        Ok(view)
    }

    /// The states are in breadth-first order, with any dead state where it is first needed.
    pub fn of_dfa(dfa: &Dfa, layout: Layout) -> Result<View> {
        let alphabet = &*dfa.alphabet;
        let complete = layout.complete.unwrap_or(alphabet.universe.is_named());
        let groups = dfa_columns(dfa);
        let cells = if complete { dfa.len() * groups.len() } else { dfa.edges.items().len() };
        dfa.budget.check_work(4 * dfa.len() * groups.len())?;
        check_size(&dfa.budget, dfa.len(), cells)?;
        if let Origin::Subsets(subsets, names) = &dfa.origin {
            dfa.budget.check_memory(names.bytes(subsets.items()))?;
        }

        let painter = Painter {
            alphabet,
            labeller: Labeller::new(&alphabet.class_names).over(alphabet.universe.encoding()),
            layout,
        };
        let mut view = match &dfa.origin {
            Origin::Minimal => painter.blank(Stage::Min, &groups, StateNames::default()),
            Origin::Subsets(_, names) => painter.blank(Stage::Dfa, &groups, names.clone()),
            Origin::Pairs(_) => painter.blank(Stage::Dfa, &groups, StateNames::default()),
        };
        let mut order = Order::new(dfa);
        let starts = painter.starts(&dfa.starts, &dfa.contexts.behind);
        let starts: Vec<usize> = starts.iter().map(|&start| order.number(Some(start))).collect();
        painter.set_starts(&mut view, &starts, &dfa.contexts.behind);
        let mut token_bytes = 0;
        while let Some(&id) = order.states.get(view.states.len()) {
            let from = view.states.len();
            for (column, group) in groups.iter().enumerate() {
                let target = id.and_then(|id| dfa.next(id, group[0]));
                if target.is_some() || complete {
                    view.transitions.push(Transition {
                        from,
                        on: Some(column),
                        to: order.number(target),
                    });
                }
            }
            let name =
                if view.stage == Stage::Min { format!("q{from}") } else { letter_name(from) };
            let state =
                painter.state(name, id, id.map_or(&[], |id| dfa.rules(id)), &dfa.contexts.ahead);
            token_bytes += state.token.as_ref().map_or(0, String::len);
            dfa.budget.check_memory(token_bytes)?;
            view.states.push(State { subset: subset(dfa, id), ..state });
        }
        view.check_text(&dfa.budget)?;
        view.drop_unused_columns(alphabet);
        Ok(view)
    }

    /// A long name or label is stored once, but is written out for each transition that has it.
    fn check_text(&self, budget: &Budget) -> Result<()> {
        let bytes = |step: &Transition| {
            let label = step.on.map_or(0, |column| self.columns[column].label.len());
            label + self.states[step.to].name.len()
        };
        budget.check_memory(self.transitions.iter().map(bytes).fold(0, usize::saturating_add))
    }

    /// A named symbol keeps its column even if nothing reads it. A class of Unicode does not.
    fn drop_unused_columns(&mut self, alphabet: &Alphabet) {
        if alphabet.universe.is_named() {
            return;
        }
        let mut used: Vec<usize> = self.transitions.iter().filter_map(|it| it.on).collect();
        used.sort_unstable();
        used.dedup();
        self.transitions
            .iter_mut()
            .for_each(|it| it.on = it.on.and_then(|on| used.binary_search(&on).ok()));
        self.columns = used.iter().map(|&column| self.columns[column].clone()).collect();
    }
}

fn check_size(budget: &Budget, states: usize, transitions: usize) -> Result<()> {
    budget.check_memory(states * BYTES_PER_STATE + transitions * BYTES_PER_TRANSITION)
}

/// Named symbols each get a column. Classes of Unicode share one where the DFA treats them alike.
fn dfa_columns(dfa: &Dfa) -> Vec<Vec<ClassId>> {
    match dfa.alphabet.universe {
        Universe::Unicode | Universe::Bytes => dfa.equivalent_classes(),
        _ => dfa.alphabet.ids().map(|class| vec![class]).collect(),
    }
}

fn subset(dfa: &Dfa, state: Option<StateId>) -> Option<Vec<StateId>> {
    let Origin::Subsets(subsets, _) = &dfa.origin else { return None };
    let mut members = state.map_or(Vec::new(), |state| subsets[state.index()].to_vec());
    members.sort_unstable();
    Some(members)
}

/// Numbers a DFA's states, and its dead state `None`, in the order they are first mentioned.
struct Order {
    states: Vec<Option<StateId>>,
    numbers: Vec<Option<usize>>,
    /// The slot of the dead state in `numbers`.
    dead: usize,
}

impl Order {
    fn new(dfa: &Dfa) -> Self {
        let dead = if dfa.start_is_dead() { 0 } else { dfa.len() };
        Order { states: Vec::new(), numbers: vec![None; dfa.len() + 1], dead }
    }

    fn number(&mut self, state: Option<StateId>) -> usize {
        *self.numbers[state.map_or(self.dead, StateId::index)].get_or_insert_with(|| {
            self.states.push(state);
            self.states.len() - 1
        })
    }
}

/// Puts classes, contexts and rules into words.
struct Painter<'a> {
    alphabet: &'a Alphabet,
    labeller: Labeller,
    layout: Layout<'a>,
}

impl Painter<'_> {
    fn blank(&self, stage: Stage, groups: &[Vec<ClassId>], nfa_names: StateNames) -> View {
        let column = |chars: CharSet| Column { label: self.labeller.label(&chars), chars };
        View {
            stage,
            caption: Vec::new(),
            columns: groups.iter().map(|group| column(self.alphabet.chars_of(group))).collect(),
            has_named_symbols: matches!(self.alphabet.universe, Universe::Symbols(_)),
            states: Vec::new(),
            start: 0,
            entries: Vec::new(),
            transitions: Vec::new(),
            is_thompson: false,
            has_exact_positions: false,
            class_names: self.alphabet.class_names.clone(),
            encoding: self.alphabet.universe.encoding(),
            epsilon: "ε",
            subject: String::new(),
            nfa_names,
        }
    }

    /// The chosen entry's start for each context behind.
    fn starts<'s>(&self, all: &'s [StateId], behind: &Neighbours) -> &'s [StateId] {
        &all[self.layout.entry * behind.len()..][..behind.len()]
    }

    fn set_starts(&self, view: &mut View, starts: &[usize], behind: &Neighbours) {
        view.start = starts[0];
        for &state in starts {
            if state != view.start && view.entries.iter().all(|entry| entry.state != state) {
                let chars = self.chars(behind, |context| starts[context.index()] == state);
                view.entries
                    .push(Entry { state, label: format!("after {}", self.labeller.class(&chars)) });
            }
        }
    }

    fn state(
        &self,
        name: String,
        id: Option<StateId>,
        rules: &[Option<RuleId>],
        ahead: &Neighbours,
    ) -> State {
        let accepting = rules.iter().any(Option::is_some);
        let names = self.layout.rule_names.filter(|_| accepting);
        State {
            name,
            accepting,
            token: names.map(|names| self.token(names, rules, ahead)),
            subset: None,
            id,
            position: None,
        }
    }

    /// What a lexer's state accepts, as in `Real not before [.a-z], Int before [.a-z]`.
    fn token(&self, names: &[String], rules: &[Option<RuleId>], ahead: &Neighbours) -> String {
        let mut distinct: Vec<RuleId> = rules.iter().flatten().copied().collect();
        distinct.sort_unstable();
        distinct.dedup();
        let describe = |&rule: &RuleId| {
            let (name, at_edge) =
                (&names[rule.index()], rules[ContextId::EDGE.index()] == Some(rule));
            let exceptions =
                self.chars(ahead, |context| (rules[context.index()] == Some(rule)) != at_edge);
            match (at_edge, exceptions.complement().is_empty()) {
                (true, _) if exceptions.is_empty() => name.clone(),
                (true, true) => format!("{name} at the end"),
                (true, false) => format!("{name} not before {}", self.labeller.class(&exceptions)),
                (false, _) => format!("{name} before {}", self.labeller.class(&exceptions)),
            }
        };
        distinct.iter().map(describe).collect::<Vec<_>>().join(", ")
    }

    fn chars(&self, side: &Neighbours, wanted: impl Fn(ContextId) -> bool) -> CharSet {
        let classes: Vec<ClassId> =
            self.alphabet.ids().filter(|&c| wanted(side.of(Some(c)))).collect();
        self.alphabet.chars_of(&classes)
    }
}
