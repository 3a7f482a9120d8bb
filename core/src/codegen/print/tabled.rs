//! Prints a pattern as nothing but tables, as `runtime/src/tabled/` reads it.

use kleene_runtime::tabled::probing::FOLDING;

use super::code::Code;
use super::shared::Shared;
use super::{groups, parallel, pattern, search, tables, tagged};
use crate::codegen::plan::parallel::ParallelRows;
use crate::codegen::plan::pattern::LinkedPlan;
use crate::codegen::plan::search::Scan;
use crate::codegen::plan::windows::{Probe, Test, Windows};
use crate::expr::groups::NumberedGroup;

/// Defines `PATTERN`.
pub(super) fn print(
    code: &mut Code,
    shared: &mut Shared,
    plan: &LinkedPlan,
    groups: &[NumberedGroup],
) {
    let LinkedPlan { common, search } = plan;
    shared.need(&["tabled"]);
    pattern::common_tables(code, shared, common);
    let mut forwards = |rows| {
        search::forwards(code, shared, rows, "");
        "FORWARDS"
    };
    let finder = match &search.scan {
        Scan::Forwards(rows) => format!("Forwards({})", forwards(rows)),
        Scan::Nfa(earliest) => format!("Nfa({})", optional(earliest.as_deref().map(forwards))),
        Scan::Backwards(table) => {
            tables::table(code, shared, "BACKWARDS", table);
            "Backwards(BACKWARDS)".into()
        }
    };
    let starts = search::starts(code, &search.starts);
    let windows = optional(search.starts.windows().map(|found| windows(code, shared, found)));
    let required = search.starts.windows().map_or(&[][..], |found| &found.required);
    let tagged = search
        .filling
        .tagged()
        .map(|rows| format!("({}, {})", tagged::print(code, shared, rows, None), rows.registers));
    let parallel = optional(search.parallel.as_ref().map(|rows| moves(code, rows)));
    let (tagged, nfa) = (optional(tagged), optional(common.nfa.as_ref().map(|_| "NFA")));
    let looks = if common.looks.is_empty() { "&[]" } else { "LOOKS" };
    code.item("pub const PATTERN: tabled::Pattern = tabled::Pattern {");
    code.inside("};", |code| {
        code.lines(&format!(
            "\
classes: CLASSES, starts: search::Starts::{starts}, prefer: nfa::search::Prefer::First,
windows: {windows},
finder: tabled::Finder::{finder}, tagged: {tagged}, nfa: {nfa}, parallel: {parallel}, looks: {looks},"
        ));
        code.list("required: &[", required.iter().map(|it| format!("search::required::{}", search::required_bytes(it))), "],");
        code.list("names: &[", groups::names(groups).iter(), "],");
        code.list("marks: &[", search.marks.iter().map(|it| format!("around::groups::{}", groups::written_mark(it))), "],");
    });
}

fn optional(value: Option<impl AsRef<str>>) -> String {
    value.map_or("None".into(), |value| format!("Some({})", value.as_ref()))
}

/// Defines what it needs, and returns the `Windows`.
fn windows(
    code: &mut Code,
    shared: &mut Shared,
    Windows { test, shortest, behind, .. }: &Windows,
) -> String {
    let probe = |Probe { offset, folds, ranges, .. }: &Probe| {
        format!("Probe({offset}, {}, &{ranges:?})", if *folds { FOLDING } else { 0 })
    };
    let branch = |probes: &Vec<Probe>| {
        format!("&[{}]", probes.iter().map(probe).collect::<Vec<_>>().join(", "))
    };
    code.item("use tabled::probing::*;");
    let test = match test {
        Test::Probes(branches) => {
            format!("Probes(&[{}])", branches.iter().map(branch).collect::<Vec<_>>().join(", "))
        }
        Test::Buckets(misfits) => {
            search::buckets(code, shared, misfits);
            "Buckets(&MISFITS)".into()
        }
    };
    format!("Windows {{ test: Test::{test}, shortest: {shortest}, behind: {behind} }}")
}

/// Defines the `Moves`, and returns their name.
fn moves(code: &mut Code, rows: &ParallelRows) -> &'static str {
    parallel::ways(code, &rows.ways);
    code.lines("const MOVES: tabled::moves::Moves = tabled::moves::Moves {");
    code.inside("};", |code| {
        code.lines("classes: CLASSES, ways: &WAYS,");
        code.list("readers: &[", rows.padded_readers().iter(), "],");
        code.list("contexts: &[", rows.contexts.iter().map(|pair| format!("{pair:?}")), "],");
        code.list("moves: &[", rows.moves.iter().map(parallel::written_move), "],");
    });
    "MOVES"
}
