//! Prints a pattern as nothing but tables, as `runtime/src/tabled/` reads it.

use kleene_runtime::tabled::probing::{Probe, Test, Windows};
use kleene_runtime::tabled::{Filling, Pattern};

use super::{finder, groups, parallel, pattern, search, tagged};
use crate::codegen::print::code::{Code, optional};
use crate::codegen::print::shared::Shared;
use crate::search::plan::search::simulated_nfa;

/// Defines `PATTERN`.
pub(super) fn print(code: &mut Code, shared: &mut Shared, pattern: &Pattern) {
    let Pattern {
        classes,
        starts,
        windows,
        required,
        finder,
        names,
        filling,
        parallel,
        looks,
        marks,
    } = pattern;
    shared.need(&["tabled"]);
    pattern::common_tables(code, shared, classes, simulated_nfa(pattern), looks);
    parallel.iter().for_each(|nfa| parallel::as_data(code, nfa));
    let finder = finder::print(code, shared, finder).name;
    let starts = search::starts(code, *starts);
    let windows = optional(windows.as_ref().map(|windows| test(code, shared, windows)));
    let filling = match filling {
        Filling::Nothing => "Nothing".into(),
        Filling::Tagged(dfa) => format!("Tagged({})", tagged::print(code, shared, dfa)),
        Filling::Parallel(_) => "Parallel(&MOVES)".into(),
        Filling::Threads(_) => "Threads(&NFA)".into(),
    };
    let parallel = optional(parallel.map(|_| "&MOVES"));
    let looks = if looks.is_empty() { "&[]" } else { "LOOKS" };
    code.item("pub const PATTERN: tabled::Pattern = tabled::Pattern {");
    code.inside("};", |code| {
        code.lines(&format!(
            "\
classes: CLASSES, starts: {starts},
windows: {windows},
finder: tabled::Finder::{finder}(FINDER), filling: tabled::Filling::{filling}, parallel: {parallel}, looks: {looks},"
        ));
        code.list("required: &[", required.iter().map(search::required), "],");
        code.list("names: &[", names.iter().map(|name| format!("{name:?}")), "],");
        code.list("marks: &[", marks.iter().map(groups::mark), "],");
    });
}

/// Defines what it needs, and returns the `Windows`.
fn test(
    code: &mut Code,
    shared: &mut Shared,
    Windows { test, shortest, behind }: &Windows,
) -> String {
    let probe =
        |Probe(offset, folding, ranges): &Probe| format!("Probe({offset}, {folding}, &{ranges:?})");
    let branch = |probes: &&[Probe]| {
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
