//! What to generate. Nothing here writes any Rust.

pub mod arena;
pub mod blocks;
pub mod branches;
mod frequency;
pub mod layers;
pub mod looks;
pub mod lowering;
pub mod nfa;
pub mod palette;
pub mod parallel;
pub mod partition;
pub mod pattern;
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

use arena::Arena;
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

pub fn plan<'a>(arena: &'a Arena, automaton: &'a Automaton, options: Options) -> Result<Plan<'a>> {
    Ok(match automaton {
        Automaton::Set(compiled) => Plan::Set(Box::new(SetPlan::new(arena, compiled, options)?)),
        Automaton::Lexer(compiled) => {
            Plan::Lexer(Box::new(LexerPlan::new(arena, compiled, options)?))
        }
        Automaton::Pattern(compiled) => {
            Plan::Pattern(Box::new(PatternPlan::new(arena, compiled, options)?))
        }
    })
}
