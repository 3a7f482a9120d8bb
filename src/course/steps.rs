//! A worked solution: Thompson's construction, ε-closures, the subset construction, minimisation.

use super::document::Document;
use super::refine::Refinement;
use crate::automata::StateId;
use crate::automata::nfa::Nfa;
use crate::automata::simulate::Closure;
use crate::automata::thompson::{Fragment, Operator};
use crate::diagnostic::{Result, counted, listed, shortened};
use crate::expr::Expr;
use crate::expr::display::{Binding, Dialect, Writer};
use crate::formats::grid::{Grid, Markup};
use crate::formats::table;
use crate::language::{Definition, Language};
use crate::view::{Column, Stage, View, set_text, word_text};

/// The largest NFA whose whole power set is written out.
const MOST_STATES_FOR_POWER_SET: usize = 10;

/// How to find the DFA's states.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Method {
    /// Only the sets that the start leads to.
    Reachable,
    /// Every set of states, with the unreachable ones removed afterwards.
    PowerSet,
}

pub(crate) fn steps(language: &Language, method: Method, markup: Markup) -> Result<String> {
    let (nfa, nfa_view) = (language.nfa()?, language.view(Stage::Nfa, None)?);
    let dfa = language.view(Stage::Dfa, Some(true))?;
    let mut solution = Solution {
        page: Document::new(markup, &nfa.budget),
        closure: Closure::new(&nfa),
        nfa: &nfa,
        dfa: &dfa,
    };
    solution.page.paragraph(&format!("From {} to its minimal DFA.", language.title));
    if let Definition::Expression(expr) = &language.definition
        && nfa_view.is_thompson
    {
        solution.page.section(&format!("Thompson's construction ({})", language.book.name()));
        solution.fragments(expr, &expr.thompson_fragments(language.book)?)?;
    } else {
        solution.page.section("The automaton");
    }
    solution.table(&nfa_view)?;
    solution.closures()?;
    match method {
        Method::Reachable => solution.subset_rows()?,
        Method::PowerSet => solution.power_set()?,
    }
    solution.table(&dfa)?;
    solution.rounds()?;
    Ok(solution.page.finish())
}

struct Solution<'a> {
    page: Document<'a>,
    closure: Closure,
    nfa: &'a Nfa,
    /// The complete DFA of the subset construction.
    dfa: &'a View,
}

impl Solution<'_> {
    fn set(&self, states: &[StateId]) -> String {
        set_text(&states.iter().map(|&state| self.nfa.names.of(state)).collect::<Vec<_>>())
    }

    fn table(&mut self, view: &View) -> Result<()> {
        self.page.paragraph(&format!(
            "{} with {}:",
            view.kind(),
            counted(view.states.len(), "state")
        ));
        self.page.table(&table::grid(view, &self.nfa.budget)?)
    }

    fn fragments(&mut self, expr: &Expr, fragments: &[Fragment]) -> Result<()> {
        let writer = Writer::new(expr, Dialect::Textbook);
        let mut grid = Grid::new(["subexpression", "rule", "start", "accepting", "new edges"]);
        let mut written: Vec<(String, Binding)> = Vec::new();
        for Fragment { operator, operands, start, accepting, edges, .. } in fragments {
            let operand = |index: usize, context: Binding| match &written[operands[index]] {
                (text, binding) if *binding < context => format!("({text})"),
                (text, _) => text.clone(),
            };
            let (rule, text, binding) = match *operator {
                Operator::Leaf(node) => {
                    ("basic", writer.text(node, Binding::Atom, usize::MAX), Binding::Atom)
                }
                Operator::Epsilon => ("basic", "ε".into(), Binding::Atom),
                Operator::Spliced(node) => {
                    ("its DFA", writer.text(node, Binding::Atom, 200), Binding::Atom)
                }
                Operator::Union => (
                    "union",
                    operand(0, Binding::Union) + " ∪ " + &operand(1, Binding::Union),
                    Binding::Union,
                ),
                Operator::Concat => (
                    "concatenation",
                    operand(0, Binding::Concat) + &operand(1, Binding::Concat),
                    Binding::Concat,
                ),
                Operator::Star => ("star", operand(0, Binding::Atom) + "*", Binding::Postfix),
            };
            let text = shortened(&text);
            let edges = match (operator, &edges[..]) {
                (Operator::Spliced(_), _) => "those of the DFA".into(),
                (Operator::Leaf(_), [(from, to)]) => {
                    format!("{} → {} on {text}", from.index(), to.index())
                }
                (_, []) => "none".into(),
                _ => {
                    edges
                        .iter()
                        .map(|(from, to)| format!("{} → {}", from.index(), to.index()))
                        .collect::<Vec<_>>()
                        .join(", ")
                        + " on ε"
                }
            };
            self.page.row(
                &mut grid,
                [&text, rule, &self.nfa.names.of(*start), &self.set(accepting), &edges],
            )?;
            written.push((text, binding));
        }
        self.page.table(&grid)
    }

    fn closures(&mut self) -> Result<()> {
        if self.nfa.epsilon.items().is_empty() {
            return Ok(());
        }
        self.page.section("ε-closures");
        let mut grid = Grid::new(["state", "ε-closure"]);
        for state in self.nfa.ids() {
            let closure = self.closure.sorted(self.nfa, &[state]);
            self.page.row(&mut grid, [self.nfa.names.of(state), self.set(&closure)])?;
        }
        self.page.table(&grid)
    }

    /// The states that one symbol of `column` leads to from `states`, before any ε-move.
    fn moved(&self, states: &[StateId], column: &Column) -> Vec<StateId> {
        let class = column.chars.chars().next().and_then(|c| self.nfa.alphabet.class_of(c));
        let targets = |class| states.iter().flat_map(move |&state| self.nfa.targets(state, class));
        let mut moved: Vec<StateId> = class.into_iter().flat_map(targets).collect();
        moved.sort_unstable();
        moved.dedup();
        moved
    }

    fn subset(&self, state: usize) -> &[StateId] {
        self.dfa.states[state].subset.as_deref().unwrap_or_default()
    }

    fn subset_rows(&mut self) -> Result<()> {
        self.page.section("Subset construction");
        let (start, first) = (self.nfa.names.of(self.nfa.start()), self.set(self.subset(0)));
        self.page.paragraph(&format!("The start is A = ε-closure({{{start}}}) = {first}."));
        let mut grid = Grid::new(["from", "on", "move", "ε-closure", "to"]);
        let mut known = 1;
        for transition in &self.dfa.transitions {
            let Some(column) = transition.on.map(|column| &self.dfa.columns[column]) else {
                continue;
            };
            let [from, to] =
                [transition.from, transition.to].map(|state| &self.dfa.states[state].name);
            let moved = self.set(&self.moved(self.subset(transition.from), column));
            let to = if transition.to == known { format!("{to} (new)") } else { to.clone() };
            known = known.max(transition.to + 1);
            self.page.row(
                &mut grid,
                [from, &column.label, &moved, &self.set(self.subset(transition.to)), &to],
            )?;
        }
        self.page.table(&grid)
    }

    fn power_set(&mut self) -> Result<()> {
        let count = self.nfa.state_count();
        if count > MOST_STATES_FOR_POWER_SET {
            let message = format!(
                "this NFA has {count} states, past the limit of {MOST_STATES_FOR_POWER_SET} for `--all-subsets`"
            );
            return Err(self
                .nfa
                .budget
                .place
                .error(message)
                .help("leave the flag out to build only the reachable sets"));
        }
        self.page.section("Subset construction on the whole power set");
        let members = |bits: usize| {
            self.nfa.ids().filter(|id| bits >> id.index() & 1 == 1).collect::<Vec<_>>()
        };
        let mut sets: Vec<Vec<StateId>> = (0..1 << count).map(members).collect();
        sets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let labels = self.dfa.columns.iter().map(|column| &column.label[..]);
        let mut grid = Grid::new(["   set"].into_iter().chain(labels).chain(["becomes"]));
        for set in &sets {
            let kept = (0..self.dfa.states.len()).find(|&state| self.subset(state) == set);
            let start = if kept == Some(self.dfa.start) { '→' } else { ' ' };
            let accepting =
                if set.iter().any(|&state| self.nfa.is_accepting(state)) { '*' } else { ' ' };
            let mut row = vec![format!("{start}{accepting} {}", self.set(set))];
            for column in &self.dfa.columns {
                let target = self.closure.sorted(self.nfa, &self.moved(set, column));
                row.push(self.set(&target));
            }
            row.push(kept.map_or("unreachable", |state| &self.dfa.states[state].name).into());
            self.page.row(&mut grid, row)?;
        }
        self.page.table(&grid)?;
        let unreachable = counted(sets.len() - self.dfa.states.len(), "unreachable set");
        self.page.paragraph(&format!("Remove the {unreachable}, and name the rest."));
        Ok(())
    }

    fn rounds(&mut self) -> Result<()> {
        self.page.section("Minimisation");
        let name = |state: &usize| &self.dfa.states[*state].name[..];
        let block_text = |block: &Vec<usize>| set_text(&block.iter().map(name).collect::<Vec<_>>());
        let mut refinement = Refinement::new(self.dfa);
        let mut grid = Grid::new(["round", "blocks", "told apart by"]);
        for round in 0.. {
            let blocks: Vec<String> = refinement.blocks().iter().map(block_text).collect();
            let splits = refinement.splits().into_iter().map(|split| {
                format!(
                    "{}: {} accepts, {} rejects",
                    word_text(&split.word),
                    name(&split.accepts),
                    name(&split.rejects)
                )
            });
            self.page.row(
                &mut grid,
                [round.to_string(), blocks.join(" "), splits.collect::<Vec<_>>().join("; ")],
            )?;
            self.nfa.budget.check_work(8 * round * self.dfa.transitions.len())?;
            if !refinement.refine() {
                break;
            }
        }
        self.page.table(&grid)?;
        let blocks = refinement.blocks();
        let names: Vec<String> = blocks
            .iter()
            .enumerate()
            .map(|(at, it)| format!("q{at} = {}", block_text(it)))
            .collect();
        self.page.paragraph(&format!(
            "Another round splits nothing, so the states are {}.",
            listed(&names, "and")
        ));
        self.table(&self.dfa.merged(&blocks))
    }
}
