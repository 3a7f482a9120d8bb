//! Lends a plan's tables to the run-time, whose types only borrow what they read.

use kleene_core::codegen::plan::looks::{LookRows, Looks};
use kleene_core::codegen::plan::nfa::NfaRows;
use kleene_core::codegen::plan::palette::Palette;
use kleene_core::codegen::plan::partition::Partition;
use kleene_core::codegen::plan::rows::{Rows, TableRows};
use kleene_core::codegen::plan::scanner::ScannerRows;
use kleene_runtime::around::Look;
use kleene_runtime::classes::{Classes, Unicode};
use kleene_runtime::nfa::Nfa;
use kleene_runtime::rows;
use kleene_runtime::scanner::Scanner;
use kleene_runtime::table::Table;

pub(super) fn with_classes<T>(partition: &Partition, work: impl FnOnce(Classes) -> T) -> T {
    let colouring = Colouring::new(partition);
    work(LentClasses::new(&colouring).classes())
}

/// A partition as lists of numbers.
pub(super) struct Colouring {
    of_byte: Vec<u32>,
    palette: Option<Palette>,
    edge: usize,
}

impl Colouring {
    pub fn new(partition: &Partition) -> Self {
        Colouring {
            of_byte: partition.of_byte.iter().map(|column| column.index() as u32).collect(),
            palette: (!partition.reads_bytes()).then(|| Palette::default().with(partition)),
            edge: partition.len(),
        }
    }
}

pub(super) struct LentClasses<'a> {
    colouring: &'a Colouring,
    unicode: Option<Unicode<'a>>,
}

impl<'a> LentClasses<'a> {
    pub fn new(colouring: &'a Colouring) -> Self {
        let colourful = colouring.palette.as_ref().filter(|palette| palette.count > 1);
        LentClasses {
            colouring,
            unicode: colourful.map(|palette| Unicode::new(&palette.starts, &palette.colours)),
        }
    }

    pub fn classes(&'a self) -> Classes<'a> {
        let Colouring { of_byte, palette, edge } = self.colouring;
        let of_colour = palette.as_ref().map_or(&[][..], |palette| &palette.columns[0]);
        Classes { of_byte, unicode: self.unicode.as_ref(), of_colour, edge: *edge }
    }
}

pub(super) struct LentRows<'a> {
    width: usize,
    list: Vec<&'a [u8]>,
}

impl<'a> LentRows<'a> {
    pub fn new(Rows { width, distinct, listed }: &'a Rows) -> Self {
        LentRows { width: *width, list: listed.iter().map(|&row| &distinct[row][..]).collect() }
    }

    pub fn rows(&self) -> rows::Rows<'_> {
        rows::Rows { width: self.width, list: &self.list }
    }
}

pub(super) struct LentTable<'a> {
    next: LentRows<'a>,
    starts: Vec<&'a [u32]>,
    rules: LentRows<'a>,
    asks: Option<LentRows<'a>>,
}

impl<'a> LentTable<'a> {
    pub fn new(TableRows { next, starts, rules, asks }: &'a TableRows) -> Self {
        let starts: Vec<_> = starts.iter().map(Vec::as_slice).collect();
        LentTable {
            next: LentRows::new(next),
            starts,
            rules: LentRows::new(rules),
            asks: asks.as_ref().map(LentRows::new),
        }
    }

    pub fn table(&'a self, classes: Classes<'a>) -> Table<'a> {
        let asks = self.asks.as_ref().map_or(rows::Rows::NONE, LentRows::rows);
        Table {
            classes,
            next: self.next.rows(),
            starts: &self.starts,
            rules: self.rules.rows(),
            asks,
        }
    }
}

pub(super) struct LentScanner<'a> {
    rows: &'a ScannerRows,
    table: LentTable<'a>,
    stops: Vec<&'a [(u8, u8)]>,
}

impl<'a> LentScanner<'a> {
    pub fn new(rows: &'a ScannerRows) -> Self {
        let stops: Vec<_> = rows.stops.iter().map(Vec::as_slice).collect();
        LentScanner { rows, table: LentTable::new(&rows.table), stops }
    }

    pub fn scanner(&'a self, classes: Classes<'a>) -> Scanner<'a> {
        let (first_accepting, idle) = (self.rows.first_accepting, self.rows.idle.clone());
        Scanner { table: self.table.table(classes), first_accepting, idle, stops: &self.stops }
    }
}

pub(super) struct LentLooks<'a>(Vec<(&'a LookRows, LentScanner<'a>)>);

impl<'a> LentLooks<'a> {
    pub fn new(looks: &'a Looks) -> Self {
        LentLooks(looks.0.iter().map(|rows| (rows, LentScanner::new(&rows.scanner))).collect())
    }

    pub fn looks(&'a self, classes: Classes<'a>) -> Vec<Look<'a>> {
        let look = |(rows, lent): &'a (&LookRows, LentScanner<'a>)| Look {
            scanner: lent.scanner(classes),
            direct: None,
            is_behind: rows.is_behind,
            is_costly: rows.is_costly,
        };
        self.0.iter().map(look).collect()
    }
}

pub(super) struct LentNfa<'a> {
    rows: &'a NfaRows,
    labels: Vec<(usize, &'a [u64])>,
}

impl<'a> LentNfa<'a> {
    pub fn new(rows: &'a NfaRows) -> Self {
        let labels: Vec<_> =
            rows.labels.iter().map(|(skipped, words)| (*skipped, &words[..])).collect();
        LentNfa { rows, labels }
    }

    pub fn nfa(&'a self, classes: Classes<'a>) -> Nfa<'a> {
        let NfaRows { steps, readers, entries, .. } = self.rows;
        Nfa { classes, steps, readers: *readers, labels: &self.labels, entries }
    }
}
