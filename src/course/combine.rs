//! New languages from old, by whichever construction a textbook uses at each stage.

use hashbrown::HashSet;

use super::closure::{concat, reverse, star, union};
use super::unify::unify;
use crate::automata::compile::Scope;
use crate::automata::dfa::{Dfa, Edge, Origin};
use crate::automata::nfa::Nfa;
use crate::automata::product::{Operation, full_product, product};
use crate::automata::subset::{Keep, determinize};
use crate::automata::{RuleId, StateId};
use crate::diagnostic::Result;
use crate::index::Rows;
use crate::language::{Definition, Language};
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
) -> Result<View> {
    let title = combinator.title(operands);
    let layout = Layout { complete, ..Layout::default() };
    let nfa =
        |operand: &Language| if stage == Stage::Min { operand.quick_nfa() } else { operand.nfa() };
    let both = || unify([nfa(&operands[0])?, nfa(&operands[1])?]);
    let show = |nfa: Nfa| match stage {
        Stage::Nfa => View::of_nfa(&nfa, layout),
        Stage::Dfa => View::of_dfa(&determinize(&nfa, Keep::All)?, layout),
        Stage::Min => View::of_dfa(&nfa.minimal()?, layout),
    };
    let view = match combinator {
        Combinator::Union if stage == Stage::Nfa => show(union(&both()?)),
        Combinator::Concat => show(concat(&both()?)),
        Combinator::Star => show(star(&nfa(&operands[0])?)),
        Combinator::Reverse => show(reverse(&nfa(&operands[0])?)),
        Combinator::Union => pairs(operands, Operation::Union, stage, layout),
        Combinator::Intersection => pairs(operands, Operation::Intersection, stage, layout),
        Combinator::Difference => pairs(operands, Operation::Difference, stage, layout),
        Combinator::Complement => complement(&operands[0], stage, layout),
    }?;
    let kind = view.kind();
    Ok(view.titled(kind, &title))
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

fn pairs(
    operands: &[Language],
    operation: Operation,
    stage: Stage,
    layout: Layout,
) -> Result<View> {
    if stage == Stage::Min {
        let [left, right] = unify([operands[0].quick_nfa()?, operands[1].quick_nfa()?])?;
        return View::of_dfa(
            &product(&left.minimal()?, &right.minimal()?, operation)?.minimize(),
            layout,
        );
    }
    let [left, right] = unify([named_dfa(&operands[0])?, named_dfa(&operands[1])?])?;
    let (left, right) = (determinize(&left, Keep::All)?, determinize(&right, Keep::All)?);
    let name = |[p, q]: [_; 2]| format!("[{},{}]", name_in(&left, p), name_in(&right, q));
    product_view(&full_product(&left, &right, operation)?, layout, name)
}

/// Σ* minus the operand, which is the operand's complete DFA with acceptance turned round.
fn complement(operand: &Language, stage: Stage, layout: Layout) -> Result<View> {
    let dfa = match stage {
        Stage::Min => operand.minimal(Scope::Whole)?,
        _ => determinize(&named_dfa(operand)?, Keep::All)?,
    };
    let (only, mut loops) = (StateId::new(0), Rows::default());
    dfa.alphabet.ids().for_each(|class| loops.push(Edge { class, to: only }));
    loops.close_row();
    let everything =
        dfa.with_states(vec![only], loops, vec![Some(RuleId::default())], Origin::Minimal);
    let rest = product(&everything, &dfa, Operation::Difference)?;
    match stage {
        Stage::Min => View::of_dfa(&rest.minimize(), layout),
        _ => product_view(&rest, layout, |[_, state]| name_in(&dfa, state)),
    }
}
