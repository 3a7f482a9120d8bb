//! New languages from old, by whichever construction a textbook uses at each stage.

use hashbrown::HashSet;
use kleene_core::automata::StateId;
use kleene_core::automata::compile::Scope;
use kleene_core::automata::dfa::{Dfa, Origin};
use kleene_core::automata::nfa::Nfa;
use kleene_core::automata::product::{Operation, full_product};
use kleene_core::automata::subset::{Keep, determinize};
use kleene_core::diagnostic::Result;

use super::closure;
use crate::constructions::unify::unify;
use crate::report::Error;
use crate::stages::{Definition, Language};
use crate::view::{Layout, Stage, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Combinator {
    Union,
    Intersection,
    Difference,
    Complement,
    Concat,
    Star,
    Reverse,
}

impl Combinator {
    pub fn arity(self) -> usize {
        match self {
            Combinator::Complement | Combinator::Star | Combinator::Reverse => 1,
            _ => 2,
        }
    }

    fn title(self, operands: &[Language]) -> String {
        let titles: Vec<&str> = operands.iter().map(|operand| &operand.title[..]).collect();
        let noun = match self {
            Combinator::Union => "union",
            Combinator::Intersection => "intersection",
            Combinator::Difference => "difference",
            Combinator::Complement => "complement",
            Combinator::Concat => "concatenation",
            Combinator::Star => "star",
            Combinator::Reverse => "reversal",
        };
        format!("the {noun} of {}", titles.join(" and "))
    }
}

/// Applies `combinator` to as many operands as it takes, and shows the result at `stage`.
///
/// Intersection, difference and complement have no construction on NFAs, so their stage `nfa` shows
/// the same automaton as their stage `dfa`.
pub(crate) fn combine(
    combinator: Combinator,
    operands: &[Language],
    stage: Stage,
    complete: Option<bool>,
) -> Result<View, Error> {
    let layout = Layout { complete, ..Layout::default() };
    let nfa =
        |at: usize| if stage == Stage::Min { operands[at].quick_nfa() } else { operands[at].nfa() };
    let dfa = |at: usize| operands[at].minimal(Scope::Whole);
    let show = |nfa: Nfa| match stage {
        Stage::Nfa => View::of_nfa(&nfa, layout),
        Stage::Dfa => View::of_dfa(&determinize(&nfa, Keep::All)?, layout),
        Stage::Min => View::of_dfa(&nfa.minimal()?, layout),
    };
    let both = || unify([nfa(0)?, nfa(1)?]);
    let product = |operation| match stage {
        Stage::Min => View::of_dfa(&closure::paired([&dfa(0)?, &dfa(1)?], operation)?, layout),
        _ => pairs(operands, operation, layout),
    };
    let mut view = match (combinator, stage) {
        (Combinator::Concat, _) => show(closure::concat(&both()?)),
        (Combinator::Star, _) => show(closure::star(&nfa(0)?)),
        (Combinator::Reverse, _) => show(closure::reverse(&nfa(0)?)),
        (Combinator::Union, Stage::Nfa) => show(closure::union(&both()?)),
        (Combinator::Union, _) => product(Operation::Union),
        (Combinator::Intersection, _) => product(Operation::Intersection),
        (Combinator::Difference, _) => product(Operation::Difference),
        (Combinator::Complement, Stage::Min) => {
            View::of_dfa(&closure::complement(&dfa(0)?)?.minimize(), layout)
        }
        (Combinator::Complement, _) => complement(&operands[0], layout),
    }?;
    view.epsilon = operands[0].dialect().epsilon();
    let kind = view.kind();
    Ok(view.titled(kind, &combinator.title(operands)))
}

/// An operand as a DFA whose states have the names that `table` gives them. It is stored as an NFA,
/// so that [`unify`] can take it.
fn named_dfa(operand: &Language) -> Result<Nfa> {
    let dfa = match &operand.definition {
        Definition::Automaton(nfa) if nfa.is_deterministic() => return Ok(nfa.clone()),
        Definition::Automaton(nfa) => determinize(nfa, Keep::All)?,
        _ => operand.minimal(Scope::Whole)?,
    };
    let mut names = vec![String::new(); dfa.len()];
    for state in View::of_dfa(&dfa, Layout::default())?.states {
        state.id.inspect(|id| names[id.index()] = state.name);
    }
    Ok(Nfa { names: names.into(), ..dfa.to_nfa() })
}

/// The name of a state of a DFA that came from a [`named_dfa`].
fn name_in(dfa: &Dfa, state: Option<StateId>) -> String {
    match (&dfa.origin, state) {
        (Origin::Subsets(subsets, names), Some(state)) => names.of(subsets[state.index()][0]),
        _ => "∅".into(),
    }
}

/// Shows a product automaton, naming each state after its pair.
fn product_view(
    both: &Dfa,
    layout: Layout,
    name: impl Fn([Option<StateId>; 2]) -> String,
) -> Result<View> {
    let mut view = View::of_dfa(both, layout)?;
    let mut taken = HashSet::new();
    for state in &mut view.states {
        state.name = match (&both.origin, state.id) {
            (Origin::Pairs(pairs), Some(id)) => name(pairs[id.index()]),
            _ => name([None, None]),
        };
        while !taken.insert(state.name.clone()) {
            state.name.push('\'');
        }
    }
    Ok(view)
}

fn pairs(operands: &[Language], operation: Operation, layout: Layout) -> Result<View> {
    let [left, right] = unify([named_dfa(&operands[0])?, named_dfa(&operands[1])?])?;
    let (left, right) = (determinize(&left, Keep::All)?, determinize(&right, Keep::All)?);
    let name = |[p, q]: [_; 2]| format!("[{},{}]", name_in(&left, p), name_in(&right, q));
    product_view(&full_product(&left, &right, operation)?, layout, name)
}

fn complement(operand: &Language, layout: Layout) -> Result<View> {
    let dfa = determinize(&named_dfa(operand)?, Keep::All)?;
    product_view(&closure::complement(&dfa)?, layout, |[_, state]| name_in(&dfa, state))
}
