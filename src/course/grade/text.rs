//! Marks as text: a line for each file, and a summary.

use std::collections::BTreeMap;

use kleene_core::diagnostic::{Result, counted, grouped, printable};

use super::{Gradebook, Mark};
use crate::formats::grid::{Grid, Markup};

impl Mark {
    /// The counterexample, and then each problem.
    pub(super) fn remarks(&self) -> Vec<String> {
        self.evidence().into_iter().chain(self.problems.iter().cloned()).collect()
    }
}

impl Gradebook {
    pub fn to_text(&self) -> Result<String> {
        let mut grid = Grid::new(["file", "verdict", "why"]);
        for mark in &self.marks {
            grid.push_row([
                &printable(&mark.file),
                mark.verdict.name(),
                &mark.remarks().join("; "),
            ]);
        }
        let mut out = grid.render(Markup::Text, &self.key.budget)? + "\n" + &self.totals() + "\n";
        for (index, group) in self.groups().into_iter().enumerate() {
            out += &format!("\n{}\n", self.group_title(index + 1, group));
            out.extend(
                group.iter().map(|&mark| format!("  {}\n", printable(&self.marks[mark].file))),
            );
        }
        Ok(out)
    }

    /// `4 files against a*: 3 correct, 1 wrong`.
    pub(super) fn totals(&self) -> String {
        let mut counts = BTreeMap::new();
        self.marks.iter().for_each(|mark| *counts.entry(mark.verdict).or_insert(0) += 1);
        let parts = Vec::from_iter(
            counts.iter().map(|(verdict, &count)| format!("{} {}", grouped(count), verdict.name())),
        );
        format!(
            "{} against {}: {}",
            counted(self.marks.len(), "file"),
            self.key_title,
            parts.join(", ")
        )
    }

    pub(super) fn group_title(&self, number: usize, group: &[usize]) -> String {
        let evidence = self.marks[group[0]].evidence().unwrap_or_default();
        format!(
            "Group {number}: {} give the same wrong language. Each {evidence}.",
            counted(group.len(), "file")
        )
    }
}
