//! What to generate. Nothing here writes any Rust.

pub mod blocks;
pub mod branches;
mod frequency;
pub mod layers;
pub mod looks;
pub mod nfa;
pub mod palette;
pub mod parallel;
pub mod partition;
pub mod pattern;
pub mod rows;
pub mod scanner;
pub mod search;
pub mod set;
pub mod table;
pub mod tagged;
pub mod whole;
pub mod windows;

pub mod direct;
pub mod jumps;
pub mod keywords;
pub mod lexer;
pub mod shortcuts;
pub mod skip;

use lexer::LexerPlan;
use pattern::PatternPlan;
use set::SetPlan;

use super::Options;
use crate::compiled::Automaton;
use crate::diagnostic::Result;

pub enum Plan<'a> {
    Pattern(Box<PatternPlan<'a>>),
    Set(Box<SetPlan<'a>>),
    Lexer(Box<LexerPlan<'a>>),
}

pub fn plan(automaton: &Automaton, options: Options) -> Result<Plan<'_>> {
    Ok(match automaton {
        Automaton::Set(compiled) => Plan::Set(Box::new(set::plan(compiled, options)?)),
        Automaton::Lexer(compiled) => Plan::Lexer(Box::new(lexer::plan(compiled, options)?)),
        Automaton::Pattern(compiled) => Plan::Pattern(Box::new(pattern::plan(compiled, options)?)),
    })
}
