//! Picks out the tokens of a mode that a simple test on their first bytes can start or finish.

use std::collections::BTreeMap;

use super::blocks::Blocks;
use super::jumps::Jump;
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::table::State;
use crate::lexer::{KindId, Lexer, Rule};

/// The fewest first bytes that make a token look like an identifier.
const LEAST_LETTERS: usize = 12;
/// Each single byte that can start a longer token needs one bit of a `u32`.
const MOST_EXTENSIBLE: usize = 31;

/// Bytes that are a token by themselves, unless one of some others follows.
pub struct Single {
    pub kind: KindId,
    pub bytes: ByteSet,
    pub extended_by: ByteSet,
}

#[derive(Default)]
pub struct Shortcuts {
    /// The first bytes of a run that is skipped, and its state.
    pub blanks: Option<(ByteSet, State)>,
    /// The first bytes of an identifier, and its state.
    pub word: Option<(ByteSet, State)>,
    pub singles: Vec<Single>,
}

impl Shortcuts {
    /// `starts` has the jumps of each start of the mode. Only bytes on which they agree are used.
    pub(super) fn find(starts: &[&[Jump]], blocks: &Blocks, lexer: &Lexer) -> Shortcuts {
        let mut arms: BTreeMap<State, ByteSet> = BTreeMap::new();
        for byte in 0..=u8::MAX {
            if let jump @ Jump::Byte(state) = starts[0][usize::from(byte)]
                && starts.iter().all(|row| row[usize::from(byte)] == jump)
            {
                arms.entry(state).or_default().insert(byte);
            }
        }
        let (mut found, mut extensible) = (Shortcuts::default(), 0);
        for (state, bytes) in arms {
            let block = &blocks[&state];
            let plain_rule = match block.otherwise {
                Jump::Stop(Some(rule)) if block.at_end == block.otherwise => {
                    Some(lexer.rule(rule)).filter(|rule| rule.is_plain())
                }
                _ => None,
            };
            if !block.run.is_empty() {
                found.add_run(bytes, state, plain_rule.is_some_and(|rule| rule.kind.is_none()));
            } else if let Some(&Rule { kind: Some(kind), .. }) = plain_rule {
                let extended_by =
                    block.arms.iter().fold(ByteSet::default(), |all, arm| all | arm.0);
                // Such a digit starts a number, so it is left to its state. In JSON it is the one
                // single that can go on, and without it none need look at a second byte.
                if !extended_by.is_empty() && bytes.bytes().all(|byte| byte.is_ascii_digit()) {
                    continue;
                }
                extensible += usize::from(!extended_by.is_empty());
                if extended_by.is_empty() || extensible <= MOST_EXTENSIBLE {
                    found.singles.push(Single { kind, bytes, extended_by });
                }
            }
        }
        found
    }

    /// The first run that is skipped is the blanks, and that with the most first letters the word.
    fn add_run(&mut self, bytes: ByteSet, state: State, is_skipped: bool) {
        let letters = |bytes: ByteSet| bytes.bytes().filter(u8::is_ascii).count();
        let to_beat = self.word.map_or(LEAST_LETTERS - 1, |(bytes, _)| letters(bytes));
        if is_skipped && self.blanks.is_none() {
            self.blanks = Some((bytes, state));
        } else if letters(bytes) > to_beat {
            self.word = Some((bytes, state));
        }
    }

    /// The states that the shortcuts call.
    pub fn targets(&self) -> impl Iterator<Item = State> {
        [self.blanks, self.word].into_iter().flatten().map(|(_, state)| state)
    }
}
