//! Finds a few bytes that every match must have, so that a search can skip to where they are.

use std::collections::{BTreeSet, VecDeque};

use super::table::{Column, State, Table};
use crate::charset::CharSet;
use crate::rust::byte_set::ByteSet;

/// The most bytes that probes are spread over, and so the most probes.
const WINDOW: usize = 16;
/// The longest run of classes that is tested for being in every match.
const LONGEST_FACTOR: usize = 4;
/// Past this many cells, a table is not searched for such a run.
const MOST_CELLS: usize = 20_000;

/// Where more than this share of windows pass, the next one is too near for vectors to help.
const DENSE: f64 = 0.5;

// Rough costs in cycles. Only their ratios matter.
const COST_OF_AN_ATTEMPT: f64 = 40.0;
const COST_OF_BACKING_UP: f64 = 120.0;
const COST_OF_A_VECTOR_PROBE: f64 = 0.04;
const COST_OF_A_SCALAR_PROBE: f64 = 0.4;

/// A test of one byte in a window.
#[derive(Clone, Copy)]
pub(in crate::rust) struct Probe {
    pub offset: usize,
    pub bytes: ByteSet,
}

impl Probe {
    /// Tables by a byte's low and high four bits, whose entries share a bit if the byte passes.
    /// High halves with the same low halves share a bit. Past eight, the rest share the last one,
    /// which only lets more bytes through.
    pub fn nibble_tables(&self) -> [[u8; 16]; 2] {
        let (mut by_low, mut by_high, mut rows) = ([0; 16], [0; 16], Vec::new());
        for high in 0..16 {
            let lows: Vec<u8> =
                (0..16).filter(|low| self.bytes.contains(high << 4 | low)).collect();
            if lows.is_empty() {
                continue;
            }
            let row = rows.iter().position(|it| *it == lows).unwrap_or(rows.len());
            by_high[usize::from(high)] = 1 << row.min(7);
            lows.iter().for_each(|&low| by_low[usize::from(low)] |= 1 << row.min(7));
            rows.extend((row == rows.len()).then_some(lows));
        }
        [by_low, by_high]
    }
}

/// Every match holds a window that passes all the probes.
pub(in crate::rust) struct Prefilter {
    /// Rarest first.
    pub probes: Vec<Probe>,
    /// The bytes that can stand between the start of a match and that window.
    pub before: ByteSet,
    /// Whether to look for windows with vectors.
    pub simd: bool,
    /// Cycles for each byte searched, by estimate.
    cost: f64,
}

impl Prefilter {
    /// The cheapest of the window at the start of a match and those inside it. There is none if the
    /// pattern can match the empty string.
    pub(super) fn choose(table: &Table, simd: bool) -> Option<Prefilter> {
        let encodings: Vec<Encodings> =
            table.classes.iter().map(|class| encodings(&class.chars)).collect();
        let starts: BTreeSet<State> =
            table.starts[0].iter().copied().filter(|&it| it != State::DEAD).collect();
        let prefix = window(
            &encodings,
            starts.clone(),
            |state| table.may_accept(state),
            |state| table.edges(state).collect(),
        );
        let mut best = Prefilter::cheapest(&prefix, ByteSet::default(), simd)?;
        if best.cost < 1.0 || table.len() * table.classes.len() > MOST_CELLS {
            return Some(best);
        }
        let word = shortest_word(table, &starts);
        for first in 0..word.len().min(2 * WINDOW) {
            let factors =
                (first + 1..=word.len().min(first + LONGEST_FACTOR)).map(|end| &word[first..end]);
            let required =
                factors.map_while(|factor| Some((factor, classes_before(table, &starts, factor)?)));
            let Some((factor, before)) = required.last() else { continue };
            let step = |at: State| vec![(factor[at.index()], State::new(at.index() + 1))];
            let sets =
                window(&encodings, [State::new(0)].into(), |at| at.index() == factor.len(), step);
            let before = before.iter().flat_map(|it| encodings[it.index()].iter().flatten());
            let inner = Prefilter::cheapest(
                &sets,
                before.fold(ByteSet::default(), |all, &set| all | set),
                simd,
            );
            best = inner.filter(|inner| inner.cost < best.cost).unwrap_or(best);
        }
        Some(best)
    }

    /// Takes the rarest sets as probes, for as long as another saves more than it costs.
    fn cheapest(window: &[ByteSet], before: ByteSet, simd: bool) -> Option<Prefilter> {
        let per_probe = if simd { COST_OF_A_VECTOR_PROBE } else { COST_OF_A_SCALAR_PROBE };
        let probe =
            |(offset, &bytes): (usize, &ByteSet)| (share_of_text(bytes), Probe { offset, bytes });
        let mut ranked: Vec<(f64, Probe)> = window.iter().enumerate().map(probe).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        let per_hit = if before.is_empty() { COST_OF_AN_ATTEMPT } else { COST_OF_BACKING_UP };
        let (mut probes, mut hits) = (Vec::new(), 1.0);
        for (share, probe) in ranked {
            // Nearby bytes go together more often than chance would have it. This is `powf(0.75)`,
            // but with the same result on every machine.
            let share = if probes.is_empty() { share } else { (share * share.sqrt()).sqrt() };
            if !probes.is_empty() && hits * (1.0 - share) * per_hit < per_probe {
                break;
            }
            hits *= share;
            probes.push(probe);
        }
        let cost = per_probe * probes.len() as f64 + hits * per_hit;
        let simd = simd && hits < DENSE;
        (!probes.is_empty()).then_some(Prefilter { probes, before, simd, cost })
    }
}

/// The share of a text's bytes that are in `bytes`, by a rough model of prose and code in which
/// letters get rarer in their usual order in English.
fn share_of_text(bytes: ByteSet) -> f64 {
    const LETTERS: &[u8] = b"etaoinshrdlcumwfgypbvkxjqz";
    let letter = |byte: u8| {
        LETTERS.iter().take_while(|&&it| it != byte).fold(0.095, |share, _| share * 0.87)
    };
    let share = |byte: u8| match byte {
        b' ' => 0.16,
        b'a'..=b'z' => letter(byte),
        b'A'..=b'Z' => letter(byte.to_ascii_lowercase()) / 20.0,
        b'\n' | b'.' | b',' => 0.01,
        b'0'..=b'9' => 0.002,
        b'!'..=b'~' | b'\t' | b'\r' => 0.001,
        // In a text that has any of a script, its lead byte is everywhere and the last byte varies.
        0x80..=0xBF => 0.0006,
        0xC2..=0xF4 => 0.001,
        _ => 0.0001,
    };
    bytes.bytes().map(share).sum::<f64>().min(1.0)
}

/// For each length that a class's characters have in UTF-8, the bytes at each position.
type Encodings = Vec<Vec<ByteSet>>;

fn encodings(chars: &CharSet) -> Encodings {
    const LENGTHS: [(char, char); 4] =
        [('\0', '\x7F'), ('\u{80}', '\u{7FF}'), ('\u{800}', '\u{FFFF}'), ('\u{10000}', char::MAX)];
    const MOST_LISTED: usize = 256;
    let utf8 = |c: char| c.to_string().into_bytes();
    let of_length = |&(least, most): &(char, char)| {
        let first = chars.first_from(least).filter(|&first| first <= most)?;
        let members = std::iter::successors(Some(first), |&c| {
            chars.first_from((c..=most).nth(1)?).filter(|&it| it <= most)
        });
        let members: Vec<Vec<u8>> = members.take(MOST_LISTED + 1).map(utf8).collect();
        let position = |at: usize| match at {
            _ if members.len() <= MOST_LISTED => members.iter().map(|bytes| bytes[at]).collect(),
            0 => (members[0][0]..=utf8(most)[0]).collect(),
            _ => (0x80..=0xBF).collect(),
        };
        Some((0..first.len_utf8()).map(position).collect())
    };
    LENGTHS.iter().filter_map(of_length).collect()
}

/// The bytes that a path from `starts` can have at each offset, for as far as no path can end.
fn window(
    encodings: &[Encodings],
    starts: BTreeSet<State>,
    may_end: impl Fn(State) -> bool,
    edges: impl Fn(State) -> Vec<(Column, State)>,
) -> Vec<ByteSet> {
    let mut sets = vec![ByteSet::default(); WINDOW + 4];
    let mut states = vec![BTreeSet::new(); WINDOW + 4];
    states[0] = starts;
    let mut length = 0;
    while length < WINDOW && !states[length].iter().any(|&state| may_end(state)) {
        let steps: BTreeSet<(Column, State)> =
            states[length].iter().flat_map(|&state| edges(state)).collect();
        for (column, next) in steps {
            for positions in &encodings[column.index()] {
                sets[length..]
                    .iter_mut()
                    .zip(positions)
                    .for_each(|(set, &more)| *set = *set | more);
                states[length + positions.len()].insert(next);
            }
        }
        length += 1;
    }
    sets[..length].iter().copied().take_while(|set| !set.is_empty()).collect()
}

/// The classes of a shortest match. Whatever every match holds, it holds too.
fn shortest_word(table: &Table, starts: &BTreeSet<State>) -> Vec<Column> {
    let mut seen = starts.clone();
    let mut queue: VecDeque<(State, Vec<Column>)> =
        starts.iter().map(|&it| (it, Vec::new())).collect();
    while let Some((state, word)) = queue.pop_front() {
        if table.may_accept(state) {
            return word;
        }
        for (column, next) in table.edges(state).filter(|&(_, next)| seen.insert(next)) {
            queue.push_back((next, [&word[..], &[column]].concat()));
        }
    }
    Vec::new()
}

/// If every match holds `factor`, the classes that can come before its first occurrence ends.
fn classes_before(
    table: &Table,
    starts: &BTreeSet<State>,
    factor: &[Column],
) -> Option<BTreeSet<Column>> {
    // How much of the factor has just been read, after `matched` of it and then `column`.
    let advance = |matched: usize, column: Column| {
        let continues = |length: &usize| {
            factor[length - 1] == column && factor[..matched].ends_with(&factor[..length - 1])
        };
        (1..=matched + 1).rev().find(continues).unwrap_or(0)
    };
    let mut pending: Vec<(State, usize)> = starts.iter().map(|&start| (start, 0)).collect();
    let (mut seen, mut before) = (vec![false; table.len() * factor.len()], BTreeSet::new());
    while let Some((state, matched)) = pending.pop() {
        if table.may_accept(state) {
            return None;
        }
        for (column, next) in table.edges(state) {
            let matched = advance(matched, column);
            if matched < factor.len() {
                before.insert(column);
                if !std::mem::replace(&mut seen[next.index() * factor.len() + matched], true) {
                    pending.push((next, matched));
                }
            }
        }
    }
    Some(before)
}
