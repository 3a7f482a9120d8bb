//! Searches, for `kleene find`.

use std::fmt;
use std::ops::Range;

use kleene_runtime::classes::Classes;
use kleene_runtime::nfa::search::Prefer;
use kleene_runtime::nfa::{self, Nfa};
use kleene_runtime::parallel;
use kleene_runtime::runs;
use kleene_runtime::scanner::Scanner;
use kleene_runtime::search::forwards::Forwards;
use kleene_runtime::search::groups::UNSET;
use kleene_runtime::search::required::Required;
use kleene_runtime::search::windows::WINDOW;
use kleene_runtime::search::{self, Goal, Lead, Memory, Search, Searcher, backwards};
use kleene_runtime::table::Table;
use kleene_runtime::tagged::{Action, Tagged};

use super::moves::{LentParallel, MovesAsData};
use super::probing;
use super::tables::{LentNfa, LentRows, LentTable, with_classes};
use crate::automata::engines::Preference;
use crate::automata::ordered::OrderedNfa;
use crate::items::pattern::Searching;
use crate::rust::Options;
use crate::rust::byte_set::ByteSet;
use crate::rust::plan::pattern::LinkedPlan;
use crate::rust::plan::scanner::ScannerRows;
use crate::rust::plan::search::{Filling, Scan, Starts};
use crate::rust::plan::windows::Windows;

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_interpreter<T>(
    searching: &Searching,
    nfa: &OrderedNfa,
    work: impl FnOnce(&Interpreter) -> T,
) -> T {
    let groups_look_ahead = !searching.groups.is_empty() && nfa.contexts.ahead.len() > 1;
    let LinkedPlan { partition, search: plan, nfa } =
        LinkedPlan::new(searching, nfa, Options::default());

    let (forwards, backwards) = match &plan.scan {
        Scan::Forwards(forwards) => (Some(forwards), forwards.backwards.as_ref()),
        Scan::Backwards(table) => (None, Some(table)),
        Scan::Nfa(earliest) => (earliest.as_ref(), None),
    };
    let finder = forwards.map(|forwards| LentScanner::new(&forwards.scanner));
    let backwards = backwards.map(LentTable::new);

    let tagged = if let Filling::Tagged(rows, _) = &plan.filling { Some(rows) } else { None };
    let filler = tagged.map(|rows| (LentScanner::new(&rows.scanner), LentRows::new(&rows.on_edge)));
    let actions = tagged.iter().flat_map(|tagged| &tagged.actions);
    let actions: Vec<Action> = actions.map(|(copies, [a, b])| Action(copies, *a, *b)).collect();
    let slots = 2 + 2 * searching.groups.len();

    let nfa = nfa.as_ref().map(LentNfa::new);
    let parallel = plan.parallel.as_ref().map(LentParallel::new);
    let windows = if let Starts::Windows(windows) = &plan.starts { Some(windows) } else { None };
    let lead = windows.and_then(|windows| windows.lead.as_ref()).map(|lead| {
        let (members, lengths) = lead.tables();
        (members, lengths.iter().map(|most| most.unwrap_or(usize::MAX)).collect::<Vec<_>>())
    });
    let required = windows.map_or(&[][..], |windows| &windows.required);
    let pairs = |bytes: ByteSet| bytes.ranges().into_iter().map(|it| it.into_inner()).collect();
    let ranges: Vec<Vec<(u8, u8)>> = required.iter().map(|it| pairs(it.bytes)).collect();
    let required = ranges
        .iter()
        .zip(required)
        .map(|(ranges, it)| Required(ranges, it.reach.unwrap_or(usize::MAX)));
    let required: Vec<Required> = required.collect();
    let starts = match (&plan.starts, &lead) {
        (Starts::Anywhere, _) => search::Starts::Anywhere,
        (Starts::First(fewest, most), _) => {
            search::Starts::First(*fewest, most.unwrap_or(usize::MAX))
        }
        (Starts::Windows(_), None) => search::Starts::AtWindow,
        (_, Some((members, lengths))) => {
            let fewest = windows.map_or(0, |windows| windows.fewest_before);
            search::Starts::BeforeWindow(Lead { members, lengths, fewest })
        }
    };
    let prefer = if plan.preference == Preference::First { Prefer::First } else { Prefer::Longest };
    with_classes(&partition, |classes| {
        let backwards = backwards.as_ref().map(|lent| lent.table(classes));
        work(&Interpreter {
            classes,
            starts,
            windows,
            required: &required,
            forwards: forwards.zip(finder.as_ref()).map(|(plan, finder)| Forwards {
                scanner: finder.scanner(classes),
                restarts: plan.restarts,
                backwards,
                long_overshoot: plan.long_overshoot,
            }),
            backwards,
            tagged: filler.as_ref().map(|(filler, on_edge)| Tagged {
                scanner: filler.scanner(classes),
                on_edge: on_edge.rows(),
                actions: &actions,
            }),
            nfa: nfa.as_ref().map(|lent| lent.nfa(classes)),
            parallel: parallel.as_ref().map(|lent| lent.parallel(classes)),
            simulates: matches!(plan.scan, Scan::Nfa(_)),
            groups_look_ahead,
            prefer,
            slots,
            registers: tagged.map_or(slots, |tagged| tagged.registers),
        })
    })
}

struct LentScanner<'a> {
    rows: &'a ScannerRows,
    table: LentTable<'a>,
    stops: Vec<&'a [(u8, u8)]>,
}

impl<'a> LentScanner<'a> {
    fn new(rows: &'a ScannerRows) -> Self {
        let stops = rows.stops.iter().map(Vec::as_slice).collect();
        LentScanner { rows, table: LentTable::new(&rows.table), stops }
    }

    fn scanner(&'a self, classes: Classes<'a>) -> Scanner<'a> {
        let (first_accepting, idle) = (self.rows.first_accepting, self.rows.idle.clone());
        Scanner { table: self.table.table(classes), first_accepting, idle, stops: &self.stops }
    }
}

pub(crate) struct Interpreter<'a> {
    classes: Classes<'a>,
    starts: search::Starts<'a>,
    windows: Option<&'a Windows>,
    required: &'a [Required<'a>],
    forwards: Option<Forwards<'a>>,
    backwards: Option<Table<'a>>,
    tagged: Option<Tagged<'a>>,
    nfa: Option<Nfa<'a>>,
    parallel: Option<MovesAsData<'a>>,
    /// Whether the NFA finds the matches. `forwards` then finds only the earliest end.
    simulates: bool,
    /// Whether the character after a match can change its groups, even where it cannot change the match.
    groups_look_ahead: bool,
    prefer: Prefer,
    slots: usize,
    registers: usize,
}

/// What a search remembers from one piece of a text to the next.
#[derive(Clone, Copy, Default)]
pub(crate) struct Progress {
    /// The bytes of the next piece at which no match starts.
    passed: usize,
    /// Whether a match ended where the next piece begins.
    has_just_matched: bool,
}

impl Interpreter<'_> {
    /// Gives `take` each match from `start` on. Unless the text `has_ended`, it stops before the
    /// first that more text could change, and returns where the next piece must start.
    pub fn each_match<E>(
        &self,
        bytes: &[u8],
        start: usize,
        has_ended: bool,
        progress: &mut Progress,
        mut take: impl FnMut(Range<usize>) -> Result<(), E>,
    ) -> Result<usize, E> {
        let mut search =
            Search::new(Reading { interpreter: self, has_ended }, start + progress.passed);
        search.position.last_end = progress.has_just_matched.then_some(start);
        let goal = if has_ended { Goal::Match } else { Goal::Settled };
        let mut least = search.position.at;
        while let Some(found) = search.next(bytes, goal) {
            least = search.position.at;
            take(found)?;
        }
        // A search that has run out of starts stands past the end, where the next piece has some.
        let at = search.position.at.min(bytes.len()).max(least);
        let is_boundary =
            |&at: &usize| bytes.get(at).is_none_or(|&it| self.classes.starts_character(it));
        let decided = (0..=at.min(bytes.len())).rfind(is_boundary).unwrap_or(0);
        *progress = Progress {
            passed: at - decided,
            has_just_matched: search.position.last_end == Some(decided),
        };
        Ok(decided)
    }

    /// The groups of a match, from 0 on.
    pub fn groups(&self, bytes: &[u8], found: Range<usize>) -> Vec<Option<Range<usize>>> {
        let mut registers = vec![UNSET; self.registers];
        match (&self.tagged, &self.parallel, &self.nfa) {
            (Some(tagged), ..) => tagged.fill(tagged, &mut registers, bytes, found),
            (None, Some(nfa), _) if self.slots > 2 => {
                parallel::two_pass::fill(nfa, &mut registers, bytes, found);
            }
            (None, None, Some(nfa)) if self.slots > 2 => {
                let mut scratch =
                    vec![0; nfa::groups::words(nfa.steps.len(), nfa.readers, self.slots)];
                nfa::groups::fill(nfa, &mut scratch, &mut registers, bytes, found);
            }
            _ => return vec![Some(found)],
        }
        let group = |ends: &[usize]| (ends[1] != UNSET).then(|| ends[0]..ends[1]);
        registers[..self.slots].chunks(2).map(group).collect()
    }
}

#[derive(Clone, Copy)]
struct Reading<'a> {
    interpreter: &'a Interpreter<'a>,
    has_ended: bool,
}

impl fmt::Debug for Reading<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Reading")
    }
}

impl Searcher for Reading<'_> {
    type Scratch = Vec<usize>;

    fn scratch(&self) -> Vec<usize> {
        let words = match self.interpreter {
            Interpreter { simulates: true, nfa: Some(nfa), .. } => {
                nfa::search::words(nfa.steps.len(), nfa.readers)
            }
            Interpreter { forwards: Some(forwards), .. } => {
                runs::scratch_words(forwards.scanner.table.states())
            }
            _ => 0,
        };
        vec![0; words]
    }

    fn classes(&self) -> &Classes<'_> {
        &self.interpreter.classes
    }

    /// More text may make up what this piece is too short for.
    fn starts(&self) -> search::Starts<'_> {
        match self.interpreter.starts {
            starts if self.has_ended => starts,
            search::Starts::First(_, most) => search::Starts::First(0, most),
            search::Starts::BeforeWindow(lead) => {
                search::Starts::BeforeWindow(Lead { fewest: 0, ..lead })
            }
            starts => starts,
        }
    }

    /// What this piece lacks may be in the next.
    fn required(&self) -> &[Required<'_>] {
        if self.has_ended { self.interpreter.required } else { &[] }
    }

    fn next_windows(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {
        let windows = self.interpreter.windows?;
        let next = |shortest| probing::next(&windows.test, bytes, from, shortest);
        if self.has_ended {
            return next(windows.shortest);
        }
        // A window that the end cuts short might pass.
        let cut_short = bytes.len().saturating_sub(WINDOW).max(from);
        let (block, passed) = next(WINDOW).unwrap_or((cut_short, 0));
        let lanes_from =
            |place: usize| u64::MAX.checked_shl((place - block).min(64) as u32).unwrap_or(0);
        (block <= bytes.len()).then(|| {
            (block, passed | lanes_from(cut_short.max(block)) & !lanes_from(bytes.len() + 1))
        })
    }

    #[inline(always)]
    fn scan(
        &self,
        memory: &mut Memory<Self>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> search::Scan {
        let Interpreter { forwards, backwards, parallel, simulates, prefer, .. } = self.interpreter;
        let scan = match (forwards, backwards, parallel) {
            (Some(forwards), ..) => {
                forwards.scan(&forwards.scanner, self, memory, bytes, start, goal)
            }
            (None, Some(table), _) => backwards::scan(table, bytes, start, goal),
            (None, None, Some(nfa)) => parallel::search::earliest(nfa, bytes, start, goal),
            (None, None, None) => return self.threads(memory, bytes, start, goal),
        };
        let ends_piece = matches!(&scan, search::Scan::Found(it) if it.end == bytes.len());
        if ends_piece && goal == Goal::Settled && self.interpreter.groups_look_ahead {
            return search::Scan::Unsettled;
        }
        if !simulates {
            return scan;
        }
        scan.refined(goal, |span| {
            let best = |nfa| parallel::search::best(nfa, *prefer, memory, bytes, span, goal);
            parallel
                .as_ref()
                .and_then(best)
                .unwrap_or_else(|| self.threads(memory, bytes, start, goal))
        })
    }
}

impl Reading<'_> {
    fn threads(
        &self,
        memory: &mut Memory<Self>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> search::Scan {
        let Some(nfa) = &self.interpreter.nfa else { return search::Scan::Failed(bytes.len() + 1) };
        nfa::search::scan(nfa, self.interpreter.prefer, self, memory, bytes, start, goal)
    }
}
