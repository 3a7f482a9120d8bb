//! The automata of a `regex` item, which show its priorities and its groups.

use kleene_core::automata::RuleId;
use kleene_core::automata::compile::Compiler;
use kleene_core::automata::dfa::{Dfa, Origin};
use kleene_core::automata::draft::Draft;
use kleene_core::automata::ordered::construct::Detail;
use kleene_core::automata::ordered::registers::{Assignment, Register};
use kleene_core::automata::ordered::tagged::{self, TaggedDfa};
use kleene_core::automata::ordered::{OrderedNfa, Step, TagId};
use kleene_core::diagnostic::Result;
use kleene_core::expr::Side;
use kleene_core::expr::groups::NumberedGroup;

use super::Language;
use crate::view::{Layout, Stage, View};

impl Language {
    /// The ordered NFA, the tagged DFA, or the minimal DFA that finds where a match ends. With a
    /// look-around of several characters, no one automaton does that, so this shows the language.
    pub fn ordered_view(&self, stage: Stage, complete: Option<bool>) -> Result<View> {
        let expr = self.ordered_expr()?;
        let names = Names(expr.ordered_groups()?);
        if expr.looks_around() {
            return self.view(stage, complete);
        }
        let detail = if stage == Stage::Min { Detail::Matches } else { Detail::Groups };
        let nfa = OrderedNfa::of_expr(&*Compiler::new(expr)?, detail)?;
        let rule_names = [String::from("match")];
        let looks_ahead = nfa.contexts.ahead.len() > 1;
        let layout = Layout { complete, entry: 0, rule_names: looks_ahead.then_some(&rule_names) };
        let (mut view, kind) = match stage {
            Stage::Nfa => (names.of_nfa(&nfa)?, "Ordered NFA"),
            Stage::Dfa => {
                (names.of_tagged(&tagged::determinize(&nfa, &nfa.budget)?, layout)?, "Tagged DFA")
            }
            Stage::Min => (
                View::of_dfa(&tagged::determinize(&nfa, &nfa.budget)?.dfa.minimize(), layout)?,
                "Minimal DFA",
            ),
        };
        if stage != Stage::Nfa {
            view.caption.push("A match ends at the last accepting state that a run reaches".into());
        }
        Ok(self.captioned(view, kind))
    }
}

struct Names(Vec<NumberedGroup>);

impl Names {
    /// `year.start`, or `2.end`.
    fn tag(&self, tag: TagId) -> String {
        let group =
            self.0[tag.index() / 2].name.clone().unwrap_or((tag.index() / 2 + 1).to_string());
        format!("{group}.{}", ["start", "end"][tag.index() % 2])
    }

    fn register(&self, register: Register) -> String {
        match (0..2 * self.0.len()).map(TagId::new).find(|&tag| Register::of_tag(tag) == register) {
            Some(tag) => self.tag(tag),
            None => format!("r{}", register.index()),
        }
    }

    fn action(&self, assignments: &[Assignment]) -> String {
        let text = |&Assignment { to, from }: &Assignment| match from {
            Register::POSITION => self.register(to),
            _ => format!("{} = {}", self.register(to), self.register(from)),
        };
        assignments.iter().map(text).collect::<Vec<_>>().join(", ")
    }

    fn of_nfa(&self, nfa: &OrderedNfa) -> Result<View> {
        let mut draft = Draft::default();
        (draft.states, draft.starts) = (nfa.len(), vec![OrderedNfa::START]);
        draft.accept(OrderedNfa::END, RuleId::default());
        for state in nfa.ids() {
            let label = if let Step::Read(label, _) = nfa.step(state) { Some(label) } else { None };
            nfa.step(state).successors().for_each(|next| draft.edge(state, label, next));
        }
        let plain = draft.finish(&nfa.alphabet, Default::default(), &nfa.budget);
        let mut view = View::of_nfa(&plain, Layout::default())?;
        for (state, &step) in view.states.iter_mut().zip(&nfa.steps) {
            state.token = match step {
                Step::Fork(first, second) if first != second => {
                    Some(format!("prefers {}", first.index()))
                }
                Step::Tag(tag, _) => Some(self.tag(tag)),
                Step::Test(Side::Behind, ..) => Some("looks behind".into()),
                Step::Test(Side::Ahead, ..) => Some("looks ahead".into()),
                _ => None,
            };
        }
        Ok(view)
    }

    /// Notes on each state what it sets to the position, or copies, as it is left.
    fn of_tagged(
        &self,
        TaggedDfa { dfa, on_edge, on_accept, .. }: &TaggedDfa,
        layout: Layout,
    ) -> Result<View> {
        let mut view = View::of_dfa(&Dfa { origin: Origin::Minimal, ..dfa.clone() }, layout)?;
        view.stage = Stage::Dfa;
        let labeller = view.labeller();
        for state in &mut view.states {
            let Some(id) = state.id else { continue };
            let mut edges: Vec<_> = dfa
                .edges
                .extent(id.index())
                .map(|at| self.action(&on_edge[at]))
                .zip(dfa.edges(id))
                .collect();
            edges.retain(|(action, _)| !action.is_empty());
            edges.sort_by(|a, b| a.0.cmp(&b.0));
            let mut notes: Vec<String> = state.token.take().into_iter().collect();
            for alike in edges.chunk_by(|a, b| a.0 == b.0) {
                let classes: Vec<_> = alike.iter().map(|(_, edge)| edge.class).collect();
                notes.push(format!(
                    "before {}: {}",
                    labeller.class(&dfa.alphabet.chars_of(&classes)),
                    alike[0].0
                ));
            }
            let contexts = dfa.contexts.ahead.len();
            let endings =
                (0..contexts).map(|ahead| self.action(&on_accept[id.index() * contexts + ahead]));
            notes.extend(
                endings.filter(|action| !action.is_empty()).map(|it| format!("on accepting: {it}")),
            );
            notes.dedup();
            state.token = Some(notes.join("; ")).filter(|note| !note.is_empty());
        }
        Ok(view)
    }
}
