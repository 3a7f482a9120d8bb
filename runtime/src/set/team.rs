//! Looks for several members at once, with a DFA whose rules are sets of them.

use ::core::ops::Range;

use super::super::scanner::Scanner;
use super::super::table::NO_RULE;

/// The most rules that a team has.
pub const MOST_RULES: usize = 1024;
/// The table's entries: for matches that start anywhere from a place on, and for those that start there.
const ANYWHERE: usize = 0;
const HERE: usize = 1;

pub struct Team<'a> {
    pub scanner: Scanner<'a>,
    /// For each rule, the members that have just matched, lowest first.
    pub members: &'a [&'a [u32]],
}

impl Team<'_> {
    /// Gives `take` each member that matches from `start` on, perhaps more than once. If any match
    /// `is_enough`, it stops at the first.
    #[inline(always)]
    pub fn each_match(
        &self,
        bytes: &[u8],
        start: usize,
        is_enough: bool,
        mut take: impl FnMut(usize),
    ) {
        let (scanner, table) = (&self.scanner, &self.scanner.table);
        let mut has_seen = [0u64; MOST_RULES / 64];
        let mut note = |state: usize, class: usize| {
            let Some(rule) = scanner.accepts(state, class).then(|| table.rule(state, class) - 1)
            else {
                return;
            };
            let (word, bit) = (&mut has_seen[rule / 64], 1 << (rule % 64));
            if ::core::mem::replace(word, *word | bit) & bit == 0 {
                self.members[rule].iter().for_each(|&member| take(member as usize));
            }
        };
        let first = table.start(ANYWHERE, bytes, start);
        let run = scanner
            .advance_by_table(bytes, start, first, is_enough, |state, class, _| note(state, class));
        note(run.state, table.classes.peek(bytes, run.stop).0);
    }

    /// The lowest member that matches exactly `span`. Of members joined by `|`, that is the one that won.
    #[inline(always)]
    pub fn member_of(&self, bytes: &[u8], span: Range<usize>) -> Option<usize> {
        let table = &self.scanner.table;
        let state = table.walk(table.start(HERE, bytes, span.start), &bytes[span.clone()]);
        let rule = Some(table.rule_at(state, bytes, span.end)).filter(|&rule| rule != NO_RULE)?;
        Some(self.members[rule - 1][0] as usize)
    }
}
