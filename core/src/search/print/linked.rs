//! Prints engines for `kleene-regex`, where the run-time's modules and the common table of Unicode are in scope.

use super::{groups, pattern, search, set};
use crate::codegen::plan::palette::Palette;
use crate::codegen::print::code::Code;
use crate::codegen::print::shared::{self, Shared};
use crate::codegen::{Api, Options};
use crate::search::plan::search::{SearchPlan, simulated_nfa};
use crate::search::plan::set::SetPlan;

fn source(options: Options, body: impl FnOnce(&mut Code, &mut Shared)) -> String {
    let (mut code, mut shared) =
        (Code::default(), Shared::new(&[], Options { api: Api::Linked, ..options }));
    (code.is_terse, shared.has_common_unicode) = (true, true);
    body(&mut code, &mut shared);
    code.finish()
}

/// Defines an `Engine` that searches and fills in groups.
pub fn engine(plan: &SearchPlan, options: Options) -> String {
    source(options, |code, shared| {
        let pattern = &plan.pattern;
        code.item(pattern::ENGINE);
        pattern::common_tables(
            code,
            shared,
            &pattern.classes,
            simulated_nfa(pattern),
            pattern.looks,
        );
        search::print(code, shared, plan);
        groups::engine(code, shared, plan);
    })
}

/// Defines `SET`, and `WRITTEN` beside it: each member's text, and how many of its groups take part in a
/// match, if that is always the same.
pub fn set(plan: &SetPlan, written: &[(&str, Option<usize>)]) -> String {
    source(Options::default(), |code, shared| {
        set::engine(code, shared, &plan.lowered);
        let written = written.iter().map(|member| format!("{member:?}"));
        code.list("const WRITTEN: &[(&str, Option<usize>)] = &[", written, "];");
    })
}

/// Defines the table of Unicode that most patterns can share, where `classes` is in scope.
pub fn common_unicode() -> String {
    let Palette { starts, colours, .. } = Palette::common();
    source(Options::default(), |code, _| {
        shared::unicode(code, shared::COMMON_UNICODE, starts, colours)
    })
}
