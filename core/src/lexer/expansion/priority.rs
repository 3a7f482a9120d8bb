//! How specific a pattern is, by logos's measure: two for each character of its shortest match.

use std::convert::Infallible;

use regex_syntax::hir::{self, Hir, HirKind};

pub(super) fn of_token(text: &[u8]) -> usize {
    2 * text.len()
}

pub(super) fn of_regex(hir: &Hir) -> usize {
    let Ok(characters) = hir::visit(hir, Shortest(Vec::new()));
    characters.saturating_mul(2)
}

/// The lengths of the children that wait for their parent.
struct Shortest(Vec<usize>);

impl hir::Visitor for Shortest {
    type Output = usize;
    type Err = Infallible;

    fn finish(self) -> Result<usize, Infallible> {
        Ok(self.0[0])
    }

    fn visit_post(&mut self, hir: &Hir) -> Result<(), Infallible> {
        let parts = self.0.split_off(self.0.len() - hir.kind().subs().len());
        self.0.push(match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => 0,
            HirKind::Class(_) => 1,
            HirKind::Literal(hir::Literal(bytes)) => {
                str::from_utf8(bytes).map_or(bytes.len(), |text| text.chars().count())
            }
            HirKind::Repetition(repetition) => parts[0].saturating_mul(repetition.min as usize),
            HirKind::Alternation(_) => parts.into_iter().min().unwrap_or(0),
            HirKind::Capture(_) | HirKind::Concat(_) => {
                parts.into_iter().fold(0, usize::saturating_add)
            }
        });
        Ok(())
    }
}
