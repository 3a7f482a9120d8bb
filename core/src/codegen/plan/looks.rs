//! The look-arounds of an item, as `runtime/src/around/` reads them.

use super::branches::Branches;
use super::frequency::Frequencies;
use super::partition::Partition;
use super::scanner::ScannerRows;
use crate::automata::questions::Question;
use crate::codegen::Options;
use crate::expr::Side;

pub struct LookRows {
    pub scanner: ScannerRows,
    pub direct: Option<Branches>,
    pub is_behind: bool,
    pub is_costly: bool,
}

/// There is one for each question.
#[derive(Default)]
pub struct Looks(pub Vec<LookRows>);

impl Looks {
    pub fn new(questions: &[Question], partition: &Partition, options: Options) -> Self {
        let rows = |question: &Question| {
            let is_behind = question.side == Side::Behind;
            // Skipping and direct code go only forwards.
            let is_tuned = !is_behind && !options.tables_only;
            let frequencies = is_tuned.then(|| Frequencies::new(false));
            let (scanner, _) =
                ScannerRows::new(&question.dfa, partition, frequencies.as_ref(), &|_| false);
            let direct = (is_tuned && !options.is_tabled)
                .then(|| Branches::plan(&scanner.table, None))
                .flatten();
            LookRows { scanner, direct, is_behind, is_costly: question.is_costly() }
        };
        Looks(questions.iter().map(rows).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn need_notes(&self) -> bool {
        self.0.iter().any(|look| look.is_costly)
    }
}
