//! What to generate for a `lexer`.

pub mod blocks;
pub mod direct;
pub mod jumps;
pub mod keywords;
pub mod shortcuts;
pub mod skip;

use std::collections::BTreeMap;

use direct::Direct;
use hashbrown::HashSet;
use keywords::Keywords;
use kleene_runtime::around::Look;
use kleene_runtime::table;

use super::{CompiledLexer, Lexer, SplitId};
use crate::automata::RuleId;
use crate::automata::contexts::ContextId;
use crate::codegen::Options;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::looks::need_notes;
use crate::codegen::plan::lowering::Lowering;
use crate::codegen::plan::table::Table;
use crate::diagnostic::Result;

const WIDEST_CHARACTER: usize = 4;

pub struct LexerPlan<'a> {
    pub lexer: &'a Lexer,
    /// The DFA without any rules that `keywords` stands in for.
    pub table: Table,
    /// The same, as the run-time reads it.
    pub lowered: table::Table<'a>,
    /// `Dfa::long_overshoot`, in bytes.
    pub long_overshoot: Option<usize>,
    pub looks: &'a [Look<'a>],
    pub keywords: Option<Keywords>,
    /// A function for each state, which leaves only the hard cases to the table.
    pub direct: Option<Direct>,
}

impl<'a> LexerPlan<'a> {
    pub fn new(arena: &'a Arena, compiled: &'a CompiledLexer, options: Options) -> Result<Self> {
        let (lexer, is_tuned) = (&compiled.lexer, !options.tables_only);
        let (rest, keywords) = if is_tuned { keywords::fold(compiled)? } else { None }.unzip();
        let dfa = rest.as_ref().unwrap_or(&compiled.dfa);
        let table = Table::new(dfa)?;
        let lowering = Lowering::new(arena, table.partition.clone(), options);
        let looks = if dfa.asks_questions() { lowering.looks(&compiled.questions) } else { &[] };
        // An oracle's notes are kept with the failed runs.
        let long_overshoot = (dfa.long_overshoot().map(|characters| characters * WIDEST_CHARACTER))
            .or(need_notes(looks).then_some(u32::MAX as usize));
        let direct = if is_tuned { Direct::plan(&table, lexer, options.simd) } else { None };
        let lowered = lowering.table(&table);
        Ok(LexerPlan { lexer, table, lowered, long_overshoot, looks, keywords, direct })
    }

    /// For each column and then the edge, the last of those that is the same context behind. It is
    /// empty if there is only one context.
    pub fn alike_behind(&self) -> Vec<usize> {
        let classes = self.table.classes.iter();
        let contexts: Vec<ContextId> =
            classes.map(|it| it.behind).chain([ContextId::EDGE]).collect();
        let last: BTreeMap<ContextId, usize> = contexts.iter().copied().zip(0..).collect();
        contexts.iter().filter(|_| last.len() > 1).map(|context| last[context]).collect()
    }

    /// How many states the table has for a trailing context alone.
    pub fn context_states(&self, id: SplitId) -> usize {
        let [_, context] = self.lexer.split_entries(id);
        let (mut reached, mut pending) = (HashSet::new(), self.table.starts[context].clone());
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                pending.extend(self.table.edges(state).map(|(_, to)| to));
                pending.extend(
                    self.table.asks.get(&state).into_iter().flat_map(|&(_, answered)| answered),
                );
            }
        }
        reached.len()
    }

    /// Whether a token of this rule may turn out to be a keyword.
    pub fn hosts_keywords(&self, rule: RuleId) -> bool {
        self.keywords.as_ref().is_some_and(|keywords| keywords.hosts.contains(&rule))
    }
}
