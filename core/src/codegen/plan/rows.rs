//! A table as the lists of numbers that the run-time's `Table` reads.

use kleene_runtime::rows;

use super::table::{Class, State, Table};
use crate::automata::RuleId;
use crate::automata::contexts::ContextId;

/// A list of rows, each of which is stored once however often it is listed.
pub struct Rows {
    /// The bytes of each number, lowest first.
    pub width: usize,
    pub distinct: Vec<Vec<u8>>,
    pub listed: Vec<usize>,
}

impl FromIterator<Vec<u32>> for Rows {
    fn from_iter<I: IntoIterator<Item = Vec<u32>>>(all: I) -> Self {
        let (mut known, mut listed) = (hashbrown::HashMap::new(), Vec::new());
        for row in all {
            let fresh = known.len();
            listed.push(*known.entry(row).or_insert(fresh));
        }
        let width = match known.keys().flatten().max() {
            None | Some(..0x100) => 1,
            Some(..0x1_0000) => 2,
            Some(_) => 4,
        };
        let mut distinct = vec![Vec::new(); known.len()];
        for (row, place) in known {
            for number in row {
                distinct[place].extend_from_slice(&number.to_le_bytes()[..width]);
            }
        }
        Rows { width, distinct, listed }
    }
}

impl Rows {
    /// A single row stands for all.
    pub fn get(&self, row: usize, at: usize) -> usize {
        let bytes = &self.distinct[self.listed[row.min(self.listed.len() - 1)]];
        rows::Rows { width: self.width, list: &[bytes] }.get(0, at)
    }

    /// Lists a row only once if there is no other.
    pub fn or_single(mut self) -> Self {
        self.listed.truncate(if self.distinct.len() == 1 { 1 } else { usize::MAX });
        self
    }
}

pub struct TableRows {
    pub next: Rows,
    /// For each entry.
    pub starts: Vec<Vec<u32>>,
    pub rules: Rows,
    pub asks: Option<Rows>,
}

impl TableRows {
    pub fn new(table: &Table) -> Self {
        let contexts =
            |of: fn(&Class) -> ContextId| table.classes.iter().map(of).chain([ContextId::EDGE]);
        let column =
            |class: &Class| class.next.iter().map(|state| state.index() as u32).collect::<Vec<_>>();
        let unchanged: Vec<_> = (0..table.len() as u32).collect();
        let starts = |by_context: &Vec<State>| {
            let start = |behind: ContextId| by_context[behind.index()].index() as u32;
            let mut starts: Vec<u32> = contexts(|class| class.behind).map(start).collect();
            if starts.iter().all(|&start| start == starts[0]) {
                starts.truncate(1);
            }
            starts
        };
        let number = |rule: &Option<RuleId>| rule.map_or(0, |rule| rule.index() as u32 + 1);
        let rules =
            |ahead: ContextId| table.accept[ahead.index()].iter().map(number).collect::<Vec<_>>();
        let asks = || {
            let mut rows = [(); 3].map(|()| vec![0; table.len()]);
            for (state, &(question, [no, yes])) in table.asks.iter() {
                let cells = [question.index() + 1, no.index(), yes.index()];
                rows.iter_mut().zip(cells).for_each(|(row, cell)| row[state.index()] = cell as u32);
            }
            rows.into_iter().collect()
        };
        TableRows {
            asks: (!table.asks.is_empty()).then(asks),
            next: table.classes.iter().map(column).chain([unchanged]).collect(),
            starts: table.starts.iter().map(starts).collect(),
            rules: contexts(|class| class.ahead).map(rules).collect::<Rows>().or_single(),
        }
    }

    /// For a run that is known to match: where one answer is the end of it, the other goes without asking.
    pub fn assume_a_match(&mut self) {
        let Some(asks) = &self.asks else { return };
        let row = |row: usize, other: usize| {
            let cell = |state| {
                Some(asks.get(row, state)).filter(|&to| to != 0).unwrap_or(asks.get(other, state))
            };
            (0..self.states()).map(|state| cell(state) as u32).collect()
        };
        self.asks = Some([row(0, 0), row(1, 2), row(2, 1)].into_iter().collect());
    }

    /// The states that an answer leads to from `state`.
    pub fn after_answers(&self, state: usize) -> impl Iterator<Item = usize> {
        self.asks
            .iter()
            .flat_map(move |asks| [1, 2].map(|row| asks.get(row, state)))
            .filter(|&to| to != 0)
    }

    pub fn states(&self) -> usize {
        self.next.distinct[0].len() / self.next.width
    }
}
