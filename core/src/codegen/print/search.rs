//! Prints how a module searches.

use kleene_runtime::{nfa, runs};

use super::code::{Code, byte, ranges};
use super::shared::Shared;
use super::{branches, looks, parallel, tables};
use crate::automata::engines::Preference;
use crate::codegen::plan::pattern::Common;
use crate::codegen::plan::search::{Forwards, Scan, SearchPlan, Starts};
use crate::codegen::plan::windows::nibbles::Nibbles;
use crate::codegen::plan::windows::probes::Probe;
use crate::codegen::plan::windows::required::Required;
use crate::codegen::plan::windows::{Test, Windows};

/// Makes `Engine` a `Searcher`.
pub(super) fn print(code: &mut Code, shared: &mut Shared, search: &SearchPlan, common: &Common) {
    let oracle = &looks::oracle(&common.looks, "notes");
    let notes_type = if common.looks.need_notes() { "heap::Words" } else { "()" };
    search.parallel.iter().for_each(|rows| parallel::print(code, shared, rows));
    let ((scratch_type, scratch), scan) = match &search.scan {
        Scan::Forwards(found) => {
            let words = found
                .long_overshoot
                .map_or(0, |_| runs::scratch_words(found.scanner.table.states()));
            // At a byte for each state, this stays off the heap however large the table is.
            (
                (format!("[usize; {words}]"), format!("[0; {words}]")),
                forwards(code, shared, found, oracle),
            )
        }
        Scan::Backwards(table) => {
            shared.need(&["search/backwards"]);
            tables::table(code, shared, "BACKWARDS", table);
            (
                tables::scratch(shared, 0),
                "search::backwards::scan(&BACKWARDS, bytes, start, goal)".into(),
            )
        }
        Scan::Nfa(earliest) => {
            let words =
                common.nfa.as_ref().map_or(0, |it| nfa::search::words(it.steps.len(), it.readers));
            let earliest = earliest.as_ref().map(|it| forwards(code, shared, it, oracle));
            (tables::scratch(shared, words), simulation(shared, search, earliest, oracle))
        }
    };
    let next_windows = search.starts.windows().map(|found| {
        let body = nibbles(code, shared, found) + &windows(code, shared, found, search.simd);
        if found.behind == 0 {
            body
        } else {
            format!("search::windows::after({}, from, |from| {{ {body} }})", found.behind)
        }
    });
    let starts = starts(code, &search.starts);
    code.item("impl search::Searcher for Engine {");
    code.inside("}", |code| {
        code.lines(&format!(
            "\
type Scratch = {scratch_type};
type Notes = {notes_type};
fn scratch(&self) -> Self::Scratch {{ {scratch} }}
#[inline(always)]
fn classes(&self) -> &classes::Classes<'_> {{ &CLASSES }}
#[inline(always)]
fn starts(&self) -> search::Starts<'_> {{ search::Starts::{starts} }}
#[inline(always)]
fn scan(&self, memory: &mut search::Memory<Self>, notes: &mut Self::Notes, bytes: &[u8], start: usize, goal: search::Goal) -> search::Scan {{
    {scan}
}}"
        ));
        if let Some(body) = next_windows {
            code.lines("#[inline(always)]\nfn next_windows(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {");
            code.inside("}", |code| code.lines(&body));
        }
        if let Starts::Windows(Windows { required, .. }) = &search.starts
            && !required.is_empty()
        {
            code.lines("#[inline(always)]\nfn required(&self) -> &[search::required::Required<'_>] {");
            code.inside("}", |code| {
                code.lines("use search::required::Required;");
                code.list("&[", required.iter().map(required_bytes), "]");
            });
        }
    });
}

/// The scan by an NFA, after any scan by a DFA for the `earliest` end.
fn simulation(
    shared: &mut Shared,
    search: &SearchPlan,
    earliest: Option<String>,
    oracle: &str,
) -> String {
    shared.need(&[if search.parallel.is_some() { "parallel/search" } else { "nfa/search" }]);
    let prefer = if search.preference == Preference::First { "First" } else { "Longest" };
    let prefer = format!("nfa::search::Prefer::{prefer}");
    let threads =
        format!("nfa::search::scan(&NFA, {oracle}, {prefer}, self, memory, bytes, start, goal)");
    match (earliest, &search.parallel) {
        (None, None) => threads,
        (Some(earliest), None) => format!("{earliest}.refined(goal, |_| {threads})"),
        (None, Some(_)) => format!(
            "parallel::search::scan(*self, {prefer}, memory, bytes, start, goal)\n        .unwrap_or_else(|| {threads})"
        ),
        (Some(earliest), Some(_)) => format!(
            "\
{earliest}.refined(goal, |span| {{
        parallel::search::best(*self, {prefer}, memory, bytes, span, goal)
            .unwrap_or_else(|| {threads})
    }})"
        ),
    }
}

/// Defines `FORWARDS`, and returns its scan.
pub(super) fn forwards(
    code: &mut Code,
    shared: &mut Shared,
    forwards: &Forwards,
    oracle: &str,
) -> String {
    let Forwards { scanner, direct, restarts, backwards, long_overshoot } = forwards;
    shared.need(&["search/forwards"]);
    tables::scanner(code, shared, "FINDER", scanner, direct.is_none() || long_overshoot.is_some());
    direct.iter().for_each(|it| {
        branches::print(code, shared, "Finding", ("FINDER", scanner), it, |_| String::new())
    });
    backwards.iter().for_each(|table| tables::table(code, shared, "BACKWARDS", table));
    code.item("const FORWARDS: search::forwards::Forwards = search::forwards::Forwards {");
    code.inside("};", |code| {
        let backwards = if backwards.is_some() { "Some(BACKWARDS)" } else { "None" };
        code.lines(&format!("scanner: FINDER, restarts: {restarts}, backwards: {backwards}, long_overshoot: {long_overshoot:?},"));
    });
    let by = if direct.is_some() { "Finding" } else { "FINDER" };
    format!("FORWARDS.scan(&{by}, {oracle}, self, memory, bytes, start, goal)")
}

/// Defines any test by shuffles, and returns the start of `next_windows`.
fn nibbles(code: &mut Code, shared: &mut Shared, windows: &Windows) -> String {
    let Windows { nibbles: Some(nibbles), .. } = windows else { return String::new() };
    shared.need(&["vector/nibbles"]);
    let test = |Nibbles { offset, tables }: &Nibbles| format!("Nibbles({offset}, {tables:?})");
    code.item("use vector::nibbles::Nibbles;");
    code.list(
        &format!("static NIBBLES: [Nibbles; {}] = [", nibbles.len()),
        nibbles.iter().map(test),
        "];",
    );
    "let from = match vector::nibbles::next(&NIBBLES, bytes, from) { Ok(found) => return Some(found), Err(rest) => rest };\n".into()
}

/// Defines `MISFITS`.
pub(super) fn buckets(code: &mut Code, shared: &mut Shared, misfits: &[u64; 256]) {
    shared.need(&["search/buckets"]);
    code.gap();
    code.list("static MISFITS: [u64; 256] = [", misfits.iter().map(|it| format!("{it:#X}")), "];");
}

/// Defines the test for windows, and returns the rest of `next_windows`.
fn windows(code: &mut Code, shared: &mut Shared, windows: &Windows, simd: bool) -> String {
    let Windows { test, shortest, are_dense, .. } = windows;
    let branches = match test {
        Test::Probes(branches) => branches,
        Test::Buckets(misfits) => {
            buckets(code, shared, misfits);
            return format!(
                "search::windows::next_by(bytes, from, {shortest}, |block| search::buckets::test_block(&MISFITS, block))"
            );
        }
    };
    let width = branches.iter().flatten().map(|probe| probe.offset + 1).max().unwrap_or(1);
    code.item("impl search::windows::Probes for Engine {");
    code.inside("}", |code| {
        code.lines(&format!(
            "const SHORTEST: usize = {shortest};\nconst ARE_DENSE: bool = {are_dense};\nconst WIDTH: usize = {width};\n#[inline(always)]"
        ));
        code.lines("fn test<L: lanes::Lanes>(at: impl Fn(usize) -> L) -> L {");
        code.inside("}", |code| {
            let branch = |probes: &Vec<Probe>| joined(probes.iter().map(probe), " & ");
            code.lines(&branches.iter().map(branch).collect::<Vec<_>>().join("\n    | "));
        });
    });
    let finder = if simd { "vector/search" } else { "search/windows" };
    shared.need(&[finder]);
    format!("{}::next::<Self>(bytes, from)", finder.replace('/', "::"))
}

pub(super) fn required_bytes(required: &Required) -> String {
    format!("Required(&{}, {})", ranges(required.bytes), bound(required.reach))
}

/// Defines any table for backing up from a window, and returns the variant of `Starts`.
pub(super) fn starts(code: &mut Code, starts: &Starts) -> String {
    let windows = match starts {
        Starts::Anywhere => return "Anywhere".into(),
        Starts::First(fewest, most) => return format!("First({fewest}, {})", bound(*most)),
        Starts::Windows(windows) => windows,
    };
    let Some(lead) = &windows.lead else { return "AtWindow".into() };
    code.gap();
    let (members, lengths) = lead.tables();
    code.list("static LEAD: [u8; 256] = [", members.iter(), "];");
    let lengths: Vec<_> = lengths.into_iter().map(bound).collect();
    format!(
        "BeforeWindow(search::Lead {{ members: &LEAD, lengths: &[{}], fewest: {} }})",
        lengths.join(", "),
        windows.fewest_before
    )
}

fn bound(most: Option<usize>) -> String {
    most.map_or("usize::MAX".into(), |most| most.to_string())
}

fn probe(Probe { offset, folds, ranges, .. }: &Probe) -> String {
    let lanes = format!("at({offset}){}", if *folds { ".folded()" } else { "" });
    let test = |&(low, high): &(u8, u8)| match low == high {
        true => format!("{lanes}.is({})", byte(low)),
        false => format!("{lanes}.within({}, {})", byte(low), byte(high)),
    };
    joined(ranges.iter().map(test), " | ")
}

/// The operands with an operator between them, in brackets if there are several.
fn joined(operands: impl Iterator<Item = String>, operator: &str) -> String {
    let operands: Vec<_> = operands.collect();
    if operands.len() > 1 { format!("({})", operands.join(operator)) } else { operands.concat() }
}
