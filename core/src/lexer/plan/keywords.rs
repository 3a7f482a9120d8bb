//! Takes keywords out of a lexer's DFA, to be looked up after the identifier that covers them.
//!
//! Inside the DFA each letter of a keyword is a branch that identifiers keep mispredicting. Taking
//! out a literal that another rule also matches changes no token's extent, only that token's kind.

use std::collections::BTreeSet;

use kleene_runtime::lexer::keywords::{LONGEST, key_of, slot};

use crate::automata::RuleId;
use crate::automata::dfa::Dfa;
use crate::diagnostic::Result;
use crate::lexer::{CompiledLexer, KindId, Lexer, ModeId, Rule};

/// Fewer than this are cheaper in the DFA, and more would need too large a table.
const COUNT: std::ops::RangeInclusive<usize> = 3..=1000;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Keyword {
    pub mode: ModeId,
    pub text: Vec<u8>,
    pub kind: KindId,
}

/// A perfect hash table.
pub struct Keywords {
    pub all: Vec<Keyword>,
    /// The rules whose tokens may be keywords.
    pub hosts: BTreeSet<RuleId>,
    pub multiplier: u64,
    /// A power of two.
    pub slots: usize,
}

/// The lexer's DFA without its keywords, and the keywords, if it has enough of them.
pub(super) fn fold(
    CompiledLexer { lexer, dfa, .. }: &CompiledLexer,
) -> Result<Option<(Dfa, Keywords)>> {
    let encoding = lexer.expr.encoding;
    let wins_everywhere = |rule: &Rule| {
        let word = rule.literal.as_ref().filter(|word| !word.contains('\0') && rule.is_plain())?;
        let text = Some(encoding.encode(word)).filter(|it| (2..=LONGEST).contains(&it.len()))?;
        let winners = plain_winners(lexer, dfa, rule.mode, word)?;
        let wins = winners.iter().all(|&winner| lexer.rule(winner).kind == rule.kind);
        Some(Keyword { mode: rule.mode, text, kind: rule.kind.filter(|_| wins)? })
    };
    let mut folded: Vec<Option<Keyword>> = lexer.rules.iter().map(wins_everywhere).collect();
    // Operators are literals too. Those that nothing else matches go back in, for a second round.
    while COUNT.contains(&folded.iter().flatten().count()) {
        let rest = lexer.dfa(&|rule| folded[rule.index()].is_none())?;
        let (mut hosts, mut all_hosted) = (BTreeSet::new(), true);
        for slot in &mut folded {
            let Some(keyword) = slot else { continue };
            match plain_winners(lexer, &rest, keyword.mode, &encoding.decode(&keyword.text)) {
                Some(winners) => winners.into_iter().for_each(|winner| _ = hosts.insert(winner)),
                None => (*slot, all_hosted) = (None, false),
            }
        }
        if all_hosted {
            let all: BTreeSet<Keyword> = folded.into_iter().flatten().collect();
            return Ok(
                Keywords::hash(all.into_iter().collect(), hosts).map(|keywords| (rest, keywords))
            );
        }
    }
    Ok(None)
}

/// The rule that wins on `text` in each context, if in all of them it makes a token and no more.
fn plain_winners(lexer: &Lexer, dfa: &Dfa, mode: ModeId, text: &str) -> Option<Vec<RuleId>> {
    let mut winners = Vec::new();
    for behind in dfa.contexts.behind.ids() {
        for &rule in dfa.rules(dfa.walk(dfa.start_after(mode.index(), behind), text)?) {
            winners.push(
                rule.filter(|&it| lexer.rule(it).kind.is_some() && lexer.rule(it).is_plain())?,
            );
        }
    }
    Some(winners)
}

impl Keywords {
    /// Tries multipliers until none of the keywords share a slot, in ever larger tables.
    fn hash(all: Vec<Keyword>, hosts: BTreeSet<RuleId>) -> Option<Self> {
        const TRIES: usize = 200;
        const MOST_BITS: u32 = 18;
        let least_bits = (all.len() * all.len() / 8).max(2 * all.len()).next_power_of_two().ilog2();
        let mut table = Keywords { all, hosts, multiplier: 0x9E37_79B9_7F4A_7C15, slots: 0 };
        for bits in least_bits..=MOST_BITS {
            table.slots = 1 << bits;
            for _ in 0..TRIES {
                let mut taken = vec![false; table.slots];
                if table.all.iter().all(|it| !std::mem::replace(&mut taken[table.slot(it)], true)) {
                    return Some(table);
                }
                table.multiplier =
                    table.multiplier.wrapping_mul(0xD134_2543_DE82_EF95).wrapping_add(2);
            }
        }
        None
    }

    fn slot(&self, keyword: &Keyword) -> usize {
        slot(key_of::<2>(&keyword.text), keyword.mode.index(), self.multiplier, self.slots)
    }
}
