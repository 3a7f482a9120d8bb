//! A pattern as it reads one piece of a text, which more may follow.

use kleene_runtime::around::{self, Answers};
use kleene_runtime::classes::Classes;
use kleene_runtime::oracle::Oracle;
use kleene_runtime::search::required::Required;
use kleene_runtime::search::windows::WINDOW;
use kleene_runtime::search::{Goal, Lead, Memory, Scan, Searcher, Starts, Task};
use kleene_runtime::tabled::Pattern;
use kleene_runtime::tabled::probing::Windows;
use kleene_runtime::words::Words;

#[derive(Clone, Copy, Debug)]
pub(super) struct Reading<'a> {
    pub pattern: &'a Pattern<'a>,
    pub has_ended: bool,
    /// Whether the character after a match can change what is reported of it, even where it cannot
    /// change the match. In `(cat\b)|(cat)` it decides the group, and in a set the member.
    pub needs_next_character: bool,
}

pub(super) fn has_groups(pattern: &Pattern) -> bool {
    pattern.names.len() > 1
}

impl Searcher for Reading<'_> {
    type Scratch = Words;
    type Notes = Vec<usize>;

    fn scratch(&self) -> Words {
        self.pattern.scratch()
    }

    fn classes(&self) -> &Classes<'_> {
        &self.pattern.classes
    }

    /// More text may make up what this piece is too short for.
    fn starts(&self) -> Starts<'_> {
        match self.pattern.starts {
            starts if self.has_ended => starts,
            Starts::First(_, most) => Starts::First(0, most),
            Starts::BeforeWindow(lead) => Starts::BeforeWindow(Lead { fewest: 0, ..lead }),
            starts => starts,
        }
    }

    /// What this piece lacks may be in the next.
    fn required(&self) -> &[Required<'_>] {
        if self.has_ended { self.pattern.required } else { &[] }
    }

    fn next_windows(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {
        let windows = self.pattern.windows.as_ref()?;
        if self.has_ended {
            return windows.next(bytes, from);
        }
        // A window that the end cuts short might pass.
        let cut_short = bytes.len().saturating_sub(WINDOW).max(from);
        let whole_window = Windows { shortest: WINDOW, ..*windows }.next(bytes, from);
        let (block, passed) =
            whole_window.filter(|&(block, _)| block <= cut_short).unwrap_or((cut_short, 0));
        let lanes_from =
            |place: usize| u64::MAX.checked_shl((place - block).min(64) as u32).unwrap_or(0);
        (block <= bytes.len())
            .then(|| (block, passed | lanes_from(cut_short) & !lanes_from(bytes.len() + 1)))
    }

    #[inline(always)]
    fn scan(
        &self,
        memory: &mut Memory<Self>,
        notes: &mut Vec<usize>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        let pattern = self.pattern;
        let answers = &mut Answers::new(pattern.looks, bytes, notes);
        let scan = pattern.finder.scan(self, answers, memory, bytes, start, goal);
        if goal != Goal::Settled {
            return scan;
        }
        match &scan {
            Scan::Found(span) if self.needs_next_character && span.end == bytes.len() => {
                return Scan::Unsettled;
            }
            Scan::Found(span) if has_groups(pattern) && !pattern.looks.is_empty() => {
                around::groups::fill(pattern, answers, span.clone());
            }
            _ => {}
        }
        if answers.has_met_the_end() { Scan::Unsettled } else { scan }
    }

    fn scan_in_parallel(
        &self,
        memory: &mut Memory<Self>,
        bytes: &[u8],
        task: Task,
    ) -> Option<Scan> {
        self.pattern.parallel?.scan(memory, bytes, task)
    }
}
