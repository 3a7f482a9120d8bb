//! Answers whether a look-around holds, by running a DFA of its own from that place: forwards for a
//! look-ahead, and backwards for a look-behind. That DFA may ask questions too.
//!
//! Most such runs are short. Where they are not, as for `a(?=.*z)` on a long line, they would take
//! quadratic time, and [`notes`] takes over.

pub mod groups;
pub mod notes;

pub use self::notes::words as notebook_words;
use super::oracle::{Notebook, Oracle};
use super::runs::Run;
use super::scanner::{Advance, Scanner};
use super::table::DEAD;

pub type Direct = fn(&[u8], usize, usize, bool) -> Run;

/// The body of a look-around.
pub struct Look<'a> {
    pub scanner: Scanner<'a>,
    /// Any direct code for a look-ahead. It takes what [`Advance::advance`] does, but no registers.
    pub direct: Option<Direct>,
    pub is_behind: bool,
    /// Whether its runs can be long enough to need notes.
    pub is_costly: bool,
}

impl Look<'_> {
    /// The state that a run from `at` starts in.
    #[inline(always)]
    fn start(&self, bytes: &[u8], at: usize) -> usize {
        let table = &self.scanner.table;
        match self.is_behind {
            true => table.start_after(0, table.classes.peek(bytes, at).0),
            false => table.start(0, bytes, at),
        }
    }

    /// The class of the character that a run reads at `at`, and unless that is the edge, where it leads.
    #[inline(always)]
    pub fn read(&self, bytes: &[u8], at: usize) -> (usize, Option<usize>) {
        let classes = &self.scanner.table.classes;
        let (class, length) =
            if self.is_behind { classes.before(bytes, at) } else { classes.peek(bytes, at) };
        (class, (length > 0).then_some(if self.is_behind { at - length } else { at + length }))
    }

    /// What [`Advance::advance`] does, but backwards.
    #[inline(always)]
    fn retreat(&self, bytes: &[u8], at: usize, state: usize, is_enough: bool) -> Run {
        let mut run = Run { accepted: DEAD, end: at, state, stop: at };
        while let (class, Some(further)) = self.read(bytes, run.stop) {
            let (next, accepts) =
                (self.scanner.table.next(run.state, class), self.scanner.accepts(run.state, class));
            if next == DEAD || (accepts && is_enough) {
                break;
            }
            if accepts {
                (run.accepted, run.end) = (run.state, run.stop);
            }
            (run.state, run.stop) = (next, further);
        }
        run
    }
}

/// The oracle for one text.
pub struct Answers<'a, N> {
    /// A question is the number of one of these. Those inside a look-around come before it.
    looks: &'a [Look<'a>],
    bytes: &'a [u8],
    notes: N,
    /// The bytes that all runs have read.
    work: usize,
    has_met_the_end: bool,
    needs_notes: bool,
}

impl<'a, N: Notebook> Answers<'a, N> {
    #[inline(always)]
    pub fn new(looks: &'a [Look<'a>], bytes: &'a [u8], notes: N) -> Self {
        Answers { looks, bytes, notes, work: 0, has_met_the_end: false, needs_notes: false }
    }

    /// The last place where a run from `from` accepts, or if any `is_enough`, some such place.
    #[inline(always)]
    fn run(&mut self, look: &Look, from: usize, is_enough: bool) -> Option<usize> {
        let (bytes, scanner) = (self.bytes, &look.scanner);
        let (oracle, state) = (&mut Inner(self), look.start(bytes, from));
        let run = scanner.run(
            oracle,
            from,
            state,
            #[inline(always)]
            |at, state| match look.direct {
                _ if state == DEAD => Run { accepted: DEAD, end: at, state, stop: at },
                _ if look.is_behind => look.retreat(bytes, at, state, is_enough),
                Some(direct) => direct(bytes, at, state, is_enough),
                None => scanner.advance(&mut [], bytes, at, state, is_enough),
            },
        );
        self.work = self.work.wrapping_add(run.stop.abs_diff(from));
        self.has_met_the_end |= run.stop.max(from) == bytes.len();
        match scanner.accepts(run.state, look.read(bytes, run.stop).0) {
            true => Some(run.stop),
            false => (run.accepted != DEAD).then_some(run.end),
        }
    }
}

impl<N: Notebook> Oracle for Answers<'_, N> {
    /// A question that is not about a look-around does not hold.
    #[inline(always)]
    fn holds(&mut self, question: usize, at: usize) -> bool {
        let Some(look) = self.looks.get(question) else { return false };
        if let Some(answer) = look.is_costly.then(|| self.noted(question, at)).flatten() {
            return answer;
        }
        let work_before = self.work;
        let holds = self.run(look, at, true).is_some();
        if look.is_costly {
            self.charge(question, self.work.wrapping_sub(work_before));
        }
        holds
    }

    fn has_met_the_end(&self) -> bool {
        self.has_met_the_end
    }

    fn needs_notes(&self) -> bool {
        self.needs_notes
    }
}

/// The same oracle, for the questions inside a look-around. Only a call can recurse.
struct Inner<'b, 'a, N>(&'b mut Answers<'a, N>);

impl<N: Notebook> Oracle for Inner<'_, '_, N> {
    #[inline(never)]
    fn holds(&mut self, question: usize, at: usize) -> bool {
        self.0.holds(question, at)
    }
}
