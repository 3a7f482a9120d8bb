//! Says which members of a set match nothing, or can never be its `first`.
//!
//! A member is *hidden* if some earlier one matches in every text that it does. Comparing every pair would take
//! too long, so the set is run on one text of each member. Mostly that member is then the first, which settles
//! it. If another is, the next text is one that the other does not match, and so on until none is left.

use super::Set;
use crate::automata::compile::{Compiler, Scope};
use crate::automata::nfa::Nfa;
use crate::automata::ordered::{OrderedNfa, Step};
use crate::automata::product::{Operation, product};
use crate::diagnostic::Result;
use crate::limits::{Budget, Limits};
use crate::search::plan::set::SetPlan;

// A member that takes more than these to judge is left in peace.
const MOST_STATES: usize = 2_000;
const MOST_WORK: usize = 2_000_000;
const MOST_HIDERS: usize = 12;

/// Why a member is of no use.
pub enum Useless {
    MatchesNothing,
    /// Between them these earlier members match whenever it does. In the `example`, the `winner` is first.
    Hidden {
        hiders: Vec<usize>,
        winner: usize,
        example: Vec<u8>,
    },
}

pub fn useless_members(plan: &SetPlan) -> Vec<(usize, Useless)> {
    let set = &plan.compiled.set;
    let Ok(compiler) = Compiler::new(&set.all) else { return Vec::new() };
    let Budget { limits, place } = set.all.budget.clone();
    let limits = Limits {
        states: limits.states.min(MOST_STATES),
        memory: limits.memory.min(MOST_WORK),
        progress: None,
        ..limits
    };
    let budget = Budget { limits, place };
    let judge = Judge { set, compiler: &compiler, lowered: &plan.lowered, budget: &budget };
    (0..set.members.len())
        .filter_map(|member| Some((member, judge.member(member).ok()??)))
        .collect()
}

struct Judge<'a> {
    set: &'a Set,
    compiler: &'a Compiler<'a>,
    lowered: &'a kleene_runtime::set::Set<'a>,
    budget: &'a Budget,
}

impl Judge<'_> {
    fn member(&self, member: usize) -> Result<Option<Useless>> {
        let (set, texts) = (self.set, self.texts(member)?);
        let Some(example) = self.shortest(&texts)? else {
            return Ok(Some(Useless::MatchesNothing));
        };
        let earlier = |text: &[u8]| self.lowered.first_member(text).filter(|&first| first < member);
        let Some(winner) = earlier(&example).filter(|_| !set.members[member].allows_hiding) else {
            return Ok(None);
        };

        let (mut hiders, mut left) = (vec![winner], texts.minimal()?);
        loop {
            left = product(
                &left,
                &self.texts(hiders[hiders.len() - 1])?.minimal()?,
                Operation::Difference,
            )?
            .minimize();
            let Some(text) = self.shortest(&left.to_nfa())? else { break };
            let Some(hider) = earlier(&text).filter(|_| hiders.len() < MOST_HIDERS) else {
                return Ok(None);
            };
            hiders.push(hider);
        }
        hiders.sort_unstable();
        Ok(Some(Useless::Hidden { hiders, winner, example }))
    }

    /// The texts that a member matches in.
    fn texts(&self, member: usize) -> Result<Nfa> {
        self.compiler.nfa_within(self.set.texts(member), Scope::Whole, self.budget)
    }

    /// A shortest word of an NFA, in characters that are easy to read.
    fn shortest(&self, nfa: &Nfa) -> Result<Option<Vec<u8>>> {
        let ordered = OrderedNfa::of_nfa(nfa)?;
        let path = ordered.shortest_path(OrderedNfa::START);
        let character = |&state| {
            let Step::Read(label, _) = ordered.step(state) else { return None };
            let members = nfa
                .alphabet
                .classes(label)
                .iter()
                .filter_map(|&class| nfa.alphabet.chars(class).readable_member());
            members.min_by_key(|c| (!c.is_ascii_alphanumeric(), !c.is_ascii_graphic()))
        };
        let word: String = path.iter().filter_map(character).collect();
        Ok((!path.is_empty()).then(|| self.set.all.encoding.encode(&word)))
    }
}
