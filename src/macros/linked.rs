//! From a pattern to an engine for `kleene-regex`, whose groups are counted as the `regex` crate's are.

use regex_syntax::hir::{Hir, HirKind};

use super::sheet::Sheet;
use super::{Options, Pattern, Problem};
use crate::automata::engines::{Chooser, Preference};
use crate::diagnostic;
use crate::expr::groups::NumberedGroup;
use crate::items::pattern::Searching;
use crate::rust;
use crate::syntax::programmer;

/// A pattern that is compiled for a run-time that is linked.
#[derive(Debug)]
pub struct Linked {
    /// Defines `Engine`, where the run-time's modules and [`common_unicode`] are in scope.
    pub source: String,
    /// How many groups take part in a match, group 0 among them, if that is always the same.
    pub groups_taking_part: Option<usize>,
}

/// Compiles a pattern for `kleene-regex`.
pub fn linked(pattern: &Pattern, options: Options) -> Result<Linked, Vec<Problem>> {
    let sheet = Sheet::new([(pattern.origin, pattern.as_regex(false))], "use `bytes::regex!`");
    compile(&sheet, options).map_err(|error| vec![sheet.problem(&error)])
}

/// Defines the table of Unicode that most patterns can share, where `classes` is in scope.
pub fn common_unicode() -> String {
    rust::common_unicode()
}

fn compile(sheet: &Sheet, options: Options) -> diagnostic::Result<Linked> {
    let expr = sheet.expr(options.encoding())?;
    let (mut groups, mut taking_part) = (expr.ordered_groups()?, Some(0));
    if !groups.is_empty() {
        let (hir, looks_around) = programmer::hir(&sheet.source, sheet.span(0))?;
        taking_part = if looks_around {
            groups.iter().all(|group| group.is_certain).then_some(groups.len())
        } else {
            forget_dropped(&mut groups, &hir);
            hir.properties().static_explicit_captures_len()
        };
    }
    let (searching, nfa) =
        Searching::new(&Chooser::for_expr(&expr)?, Preference::First, groups, true)?;
    Ok(Linked {
        source: rust::generate_linked(&searching, &nfa, options.simd),
        groups_taking_part: taking_part.map(|explicit| explicit + 1),
    })
}

/// The translation drops a group such as `(a){0}`. To the `regex` crate it then has no name, and if no
/// group follows it, no number either.
fn forget_dropped(groups: &mut Vec<NumberedGroup>, hir: &Hir) {
    let (mut is_kept, mut pending) = (vec![false; groups.len()], vec![hir]);
    while let Some(hir) = pending.pop() {
        if let HirKind::Capture(group) = hir.kind() {
            is_kept[group.index as usize - 1] = true;
        }
        pending.extend(hir.kind().subs());
    }
    for (group, &is_kept) in groups.iter_mut().zip(&is_kept) {
        group.name.take_if(|_| !is_kept);
    }
    groups.truncate(is_kept.iter().rposition(|&is_kept| is_kept).map_or(0, |last| last + 1));
}
