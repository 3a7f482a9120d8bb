//! Marks for a spreadsheet.

use kleene_core::diagnostic::{Diagnostic, Result, printable};
use kleene_core::syntax::quoted::quote;

use super::Gradebook;
use crate::formats::escape;

impl Gradebook {
    /// A witness keeps its quotes, or a spreadsheet would make `0011` the number 11.
    pub fn to_csv(&self) -> Result<String> {
        let failure = |error: &dyn std::error::Error| Diagnostic::error(error.to_string());
        let mut writer = csv::Writer::from_writer(Vec::new());
        let header = ["file", "verdict", "witness", "accepted_by", "problems", "group"];
        writer.write_record(header).map_err(|error| failure(&error))?;
        for (mark, group) in self.marks.iter().zip(self.group_numbers()) {
            let cells = [
                printable(&mark.file),
                mark.verdict.name().into(),
                mark.witness().map(quote).unwrap_or_default(),
                mark.accepted_by().unwrap_or_default().into(),
                mark.problems.join(" | "),
                group.map(|number| number.to_string()).unwrap_or_default(),
            ];
            let cells = cells.map(|cell| escape::spreadsheet(&cell, ";'"));
            writer.write_record(cells).map_err(|error| failure(&error))?;
        }
        let bytes = writer.into_inner().map_err(|error| failure(&error))?;
        String::from_utf8(bytes).map_err(|error| failure(&error))
    }
}
