//! Fills in groups with a tagged DFA, whose edges also note positions in registers.

use ::core::ops::Range;

use super::oracle::Oracle;
use super::rows::Rows;
use super::runs::Run;
use super::scanner::{Advance, Scanner};
use super::search::groups::UNSET;
use super::table::DEAD;

/// Holds the end of the match so far. The start is before it, and the groups come after.
const POSITION: usize = 1;

/// Copies, then two registers that take the position. Most edges need no more than those two, and
/// storing to both is cheaper than a branch on whether to.
pub struct Action<'a>(pub &'a [(u32, u32)], pub u32, pub u32);

pub struct Tagged<'a> {
    /// A rule is one more than the action that finishes its match.
    pub scanner: Scanner<'a>,
    /// For each class and state, the action before reading it. Direct code needs none.
    pub on_edge: Rows<'a>,
    pub actions: &'a [Action<'a>],
    pub registers: usize,
}

impl Tagged<'_> {
    /// Leaves in the first registers the groups of a known match of an entry.
    #[inline(always)]
    pub fn fill(
        &self,
        by: &impl Advance,
        oracle: &mut impl Oracle,
        entry: usize,
        registers: &mut [usize],
        bytes: &[u8],
        span: Range<usize>,
    ) {
        let start = self.scanner.table.start(entry, bytes, span.start);
        let run = self.scanner.run(
            oracle,
            span.start,
            start,
            #[inline(always)]
            |at, state| by.advance(registers, &bytes[..span.end], at, state, false),
        );
        self.finish(run.state, registers, bytes, span);
    }

    /// The same for a match at the start of the text, if there is one, without finding it first.
    #[inline(always)]
    pub fn fill_at_start(
        &self,
        by: &impl Advance,
        oracle: &mut impl Oracle,
        registers: &mut [usize],
        bytes: &[u8],
    ) -> Option<()> {
        let (table, mut limit) = (&self.scanner.table, bytes.len());
        loop {
            let run = self.scanner.run(
                oracle,
                0,
                table.start(0, bytes, 0),
                #[inline(always)]
                |at, state| by.advance(registers, &bytes[..limit], at, state, false),
            );
            if self.scanner.accepts_at_stop(run, bytes) {
                self.finish(run.state, registers, bytes, 0..run.stop);
                return Some(());
            }
            // It has read on past any match, and the registers have moved on too.
            limit = (run.accepted != DEAD).then_some(run.end)?;
            registers.fill(UNSET);
        }
    }

    #[inline(always)]
    fn finish(&self, state: usize, registers: &mut [usize], bytes: &[u8], span: Range<usize>) {
        let table = &self.scanner.table;
        self.perform(
            table.rule(state, table.classes.peek(bytes, span.end).0) - 1,
            registers,
            span.end,
        );
        (registers[0], registers[POSITION]) = (span.start, span.end);
    }

    #[inline(always)]
    fn perform(&self, action: usize, registers: &mut [usize], at: usize) {
        let Action(copies, first, second) = self.actions[action];
        if !copies.is_empty() {
            registers[POSITION] = at;
            for &(to, from) in copies {
                registers[to as usize] = registers[from as usize];
            }
        }
        (registers[first as usize], registers[second as usize]) = (at, at);
    }
}

impl Advance for Tagged<'_> {
    #[inline(always)]
    fn advance(
        &self,
        registers: &mut [usize],
        bytes: &[u8],
        at: usize,
        state: usize,
        is_enough: bool,
    ) -> Run {
        self.scanner.advance_by_table(
            bytes,
            at,
            state,
            is_enough,
            #[inline(always)]
            |state, class, at| {
                self.perform(self.on_edge.get(class, state), registers, at);
            },
        )
    }
}
