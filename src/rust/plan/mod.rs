//! What to generate. Nothing here writes any Rust.

pub(super) mod blocks;
pub(super) mod branches;
mod frequency;
pub(super) mod layers;
pub(super) mod looks;
pub(super) mod nfa;
pub(super) mod palette;
pub(super) mod parallel;
pub(super) mod partition;
pub(super) mod pattern;
pub(super) mod rows;
pub(super) mod scanner;
pub(super) mod search;
pub(super) mod set;
pub(super) mod table;
pub(super) mod tagged;
pub(super) mod whole;
pub(super) mod windows;

pub(super) mod direct;
pub(super) mod jumps;
pub(super) mod keywords;
pub(super) mod lexer;
pub(super) mod shortcuts;
pub(super) mod skip;

use super::Options;
use crate::diagnostic::Result;
use crate::items::Automaton;
use lexer::LexerPlan;
use pattern::PatternPlan;
use set::SetPlan;

pub(super) enum Plan<'a> {
    Pattern(Box<PatternPlan<'a>>),
    Set(Box<SetPlan<'a>>),
    Lexer(Box<LexerPlan<'a>>),
}

pub(super) fn plan(automaton: &Automaton, options: Options) -> Result<Plan<'_>> {
    Ok(match automaton {
        Automaton::Set(compiled) => Plan::Set(Box::new(set::plan(compiled, options)?)),
        Automaton::Lexer(compiled) => Plan::Lexer(Box::new(lexer::plan(compiled, options)?)),
        Automaton::Pattern(compiled) => Plan::Pattern(Box::new(pattern::plan(compiled, options)?)),
    })
}
