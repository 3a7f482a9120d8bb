//! Lends a plan's tables to the run-time, whose types only borrow what they read.

use kleene_runtime::classes::{Classes, Unicode};
use kleene_runtime::nfa::Nfa;
use kleene_runtime::rows;
use kleene_runtime::table::Table;

use crate::collect::CollectVec;
use crate::rust::plan::nfa::NfaRows;
use crate::rust::plan::palette::Palette;
use crate::rust::plan::partition::Partition;
use crate::rust::plan::rows::{Rows, TableRows};

pub(super) fn with_classes<T>(partition: &Partition, work: impl FnOnce(Classes) -> T) -> T {
    let of_byte: Vec<u32> =
        partition.of_byte.iter().map(|column| column.index() as u32).collect_vec();
    let palette = (!partition.reads_bytes()).then(|| Palette::default().with(partition));
    let colourful = palette.as_ref().filter(|palette| palette.count > 1);
    let unicode = colourful.map(|palette| Unicode::new(&palette.starts, &palette.colours));
    work(Classes {
        of_byte: &of_byte,
        unicode: unicode.as_ref(),
        of_colour: palette.as_ref().map_or(&[], |palette| &palette.columns[0]),
        edge: partition.len(),
    })
}

pub(super) struct LentRows<'a> {
    width: usize,
    list: Vec<&'a [u8]>,
}

impl<'a> LentRows<'a> {
    pub fn new(Rows { width, distinct, listed }: &'a Rows) -> Self {
        LentRows { width: *width, list: listed.iter().map(|&row| &distinct[row][..]).collect_vec() }
    }

    pub fn rows(&self) -> rows::Rows<'_> {
        rows::Rows { width: self.width, list: &self.list }
    }
}

pub(super) struct LentTable<'a> {
    next: LentRows<'a>,
    starts: Vec<&'a [u32]>,
    rules: LentRows<'a>,
}

impl<'a> LentTable<'a> {
    pub fn new(TableRows { next, starts, rules }: &'a TableRows) -> Self {
        let starts = starts.iter().map(Vec::as_slice).collect_vec();
        LentTable { next: LentRows::new(next), starts, rules: LentRows::new(rules) }
    }

    pub fn table(&'a self, classes: Classes<'a>) -> Table<'a> {
        Table { classes, next: self.next.rows(), starts: &self.starts, rules: self.rules.rows() }
    }
}

pub(super) struct LentNfa<'a> {
    rows: &'a NfaRows,
    labels: Vec<(usize, &'a [u64])>,
}

impl<'a> LentNfa<'a> {
    pub fn new(rows: &'a NfaRows) -> Self {
        let labels =
            rows.labels.iter().map(|(skipped, words)| (*skipped, &words[..])).collect_vec();
        LentNfa { rows, labels }
    }

    pub fn nfa(&'a self, classes: Classes<'a>) -> Nfa<'a> {
        let NfaRows { steps, readers, surroundings, .. } = self.rows;
        Nfa { classes, steps, readers: *readers, labels: &self.labels, surroundings }
    }
}
