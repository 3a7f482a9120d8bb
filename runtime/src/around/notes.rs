//! Keeps the time linear where the runs of a look-around are long.
//!
//! Once they have cost more than it would, one pass answers the question for every place. It goes against
//! the direction of the runs, and keeps the *live* states: those from which a run would go on to accept.
//! The look-around holds wherever its start is live.
//!
//! The notebook begins with a word for each question, which counts what its long runs have read. After
//! that each has a *page*: a word for each state at two places, and then a bit for each byte of the text.

use super::super::oracle::Notebook;
use super::super::table::DEAD;
use super::{Answers, Inner, Look};

const BITS: usize = usize::BITS as usize;
/// A run that reads no more bytes than this is not counted.
const SHORT: usize = 128;
/// The pass takes about this many times as long for each state and byte as a run does for a byte.
const COST_OF_THE_PASS: usize = 4;
/// In place of a count, says that the question has been answered for every place.
const ANSWERED: usize = usize::MAX;

/// The words of a notebook for a text of this many bytes.
pub fn words(looks: &[Look], bytes: usize) -> usize {
    page(looks, looks.len(), bytes)
}

/// Where the page of a question starts.
fn page(looks: &[Look], question: usize, bytes: usize) -> usize {
    let words = |look: &Look| 2 * look.scanner.table.states() + bytes / BITS + 1;
    looks.len() + looks[..question].iter().filter(|look| look.is_costly).map(words).sum::<usize>()
}

impl<N: Notebook> Answers<'_, N> {
    /// The answer, if it needs no run.
    #[inline(always)]
    pub(super) fn noted(&mut self, question: usize, at: usize) -> Option<bool> {
        match self.notes.words().get(question) {
            Some(&ANSWERED) => Some(self.read_note(question, at)),
            Some(_) => None,
            None => self.needs_notes.then_some(false),
        }
    }

    #[inline(never)]
    fn read_note(&mut self, question: usize, at: usize) -> bool {
        let Answers { looks, bytes, .. } = *self;
        self.has_met_the_end |= at == bytes.len() || looks.iter().any(|look| !look.is_behind);
        let bits = page(looks, question, bytes.len()) + 2 * looks[question].scanner.table.states();
        (self.notes.words()[bits + at / BITS] >> (at % BITS)) & 1 == 1
    }

    /// Counts a run that has read this many bytes.
    #[inline(always)]
    pub(super) fn charge(&mut self, question: usize, work: usize) {
        if work > SHORT {
            self.charge_long_run(question, work);
        }
    }

    #[cold]
    fn charge_long_run(&mut self, question: usize, work: usize) {
        let Answers { looks, bytes, .. } = *self;
        self.needs_notes = true;
        if !self.notes.reserve(looks.len()) {
            return;
        }
        let count = &mut self.notes.words()[question];
        *count = count.saturating_add(work).min(ANSWERED - 1);
        let is_due =
            *count / COST_OF_THE_PASS / looks[question].scanner.table.states() > bytes.len();
        if is_due && self.notes.reserve(words(looks, bytes.len())) {
            self.answer_everywhere(question);
        }
    }

    fn answer_everywhere(&mut self, question: usize) {
        let Answers { looks, bytes, .. } = *self;
        let (look, page) = (&looks[question], page(looks, question, bytes.len()));
        let (classes, states) = (&look.scanner.table.classes, look.scanner.table.states());
        let (mut here, mut further, bits) = (page, page + states, page + 2 * states);
        let mut at = if look.is_behind { 0 } else { bytes.len() };
        loop {
            for state in 1..states {
                let is_live = self.is_live(look, state, at, further);
                self.notes.words()[here + state] = usize::from(is_live);
            }
            let words = self.notes.words();
            words[bits + at / BITS] |= words[here + look.start(bytes, at)] << (at % BITS);
            at = match look.is_behind {
                true if at < bytes.len() => at + classes.at(bytes, at).1,
                false if at > 0 => at - classes.before(bytes, at).1,
                _ => break,
            };
            ::core::mem::swap(&mut here, &mut further);
        }
        self.notes.words()[question] = ANSWERED;
    }

    /// `further` is where the notebook has the states that are live one character on.
    #[inline(always)]
    fn is_live(&mut self, look: &Look, mut state: usize, at: usize, further: usize) -> bool {
        let (table, (class, next_place)) = (&look.scanner.table, look.read(self.bytes, at));
        while state != DEAD && !look.scanner.accepts(state, class) {
            match (table.next(state, class), next_place) {
                (DEAD, _) | (_, None) => state = table.answer(&mut Inner(self), state, at),
                (next, _) => return self.notes.words()[further + next] == 1,
            }
        }
        state != DEAD
    }
}
