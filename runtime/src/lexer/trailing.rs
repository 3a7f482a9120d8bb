//! Finds where the token ends in a match of `token trailing context`.
//!
//! The last place where the token's own DFA accepts is not enough: in `a+ trailing ab`, the context
//! must still match from there.

use super::super::oracle::Oracle;
use super::super::table::{DEAD, NO_RULE, Table};
use super::Input;

/// The end of the longest token in a match of `token trailing context` from `start` to `end`.
///
/// The token has the entry `entry` of the table, and the context the next. `runs` is scratch space,
/// with one more place than the context has states.
#[inline]
pub fn split(
    table: &Table,
    oracle: &mut impl Oracle,
    input: Input,
    entry: usize,
    runs: &mut [(usize, usize)],
    start: usize,
    end: usize,
) -> usize {
    let (mut in_token, mut at) = (input.start(table, entry, start), start);
    // There is a run of the context from each place where the token can end, the latest first.
    let mut count = 0;
    loop {
        let (class, length) = table.classes.peek(input.bytes, at);
        in_token = table.settle(oracle, in_token, at);
        if table.rule(in_token, class) != NO_RULE {
            runs.copy_within(..count, 1);
            (runs[0], count) = ((input.start(table, entry + 1, at), at), count + 1);
        }
        runs[..count].iter_mut().for_each(|run| run.0 = table.settle(oracle, run.0, at));
        if at == end {
            let longest = runs[..count].iter().find(|run| table.rule(run.0, class) != NO_RULE);
            return longest.map_or(end, |run| run.1);
        }
        for index in 0..::core::mem::take(&mut count) {
            // Of two runs that meet, the one that began later stands for both.
            let next = table.next(runs[index].0, class);
            if next != DEAD && runs[..count].iter().all(|run| run.0 != next) {
                (runs[count], count) = ((next, runs[index].1), count + 1);
            }
        }
        (in_token, at) = (table.next(in_token, class), at + length);
    }
}
