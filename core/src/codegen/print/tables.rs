//! Prints automata as the constants that the run-time reads.

use kleene_runtime::nfa::Step;

use super::code::Code;
use super::shared::Shared;
use crate::codegen::plan::nfa::NfaRows;
use crate::codegen::plan::rows::{Rows, TableRows};
use crate::codegen::plan::scanner::ScannerRows;

/// Defines the static `name`, and returns an expression for its `Rows`.
pub(super) fn rows(code: &mut Code, name: &str, rows: &Rows) -> String {
    let Rows { width, distinct, listed } = rows;
    let (count, length) = (distinct.len(), distinct.first().map_or(0, Vec::len));
    code.lines(&format!("static {name}: [[u8; {length}]; {count}] = ["));
    code.inside("];", |code| {
        // Only a large table has wide numbers, and rustc reads a byte string as one token.
        for row in distinct {
            if *width == 1 && !code.is_terse {
                code.list("[", row.iter(), "],")
            } else {
                code.byte_string(row)
            }
        }
    });
    let list = match listed[..] {
        [only] => format!("[&{name}[{only}]]"),
        _ => format!("rows::listed(&{name}, {listed:?})"),
    };
    format!("rows::Rows {{ width: {width}, list: &{list} }}")
}

/// Defines the `Table` called `name`.
pub(super) fn table(code: &mut Code, shared: &mut Shared, name: &str, table: &TableRows) {
    let open = format!("const {name}: table::Table = table::Table {{");
    table_between(code, shared, name, table, true, [&open, "};"]);
}

/// Defines the `Scanner` called `name`. Where direct code takes every step, it has no edges.
pub(super) fn scanner(
    code: &mut Code,
    shared: &mut Shared,
    name: &str,
    scanner: &ScannerRows,
    has_edges: bool,
) {
    let ScannerRows { table, first_accepting, idle, stops } = scanner;
    let stops: Vec<_> = stops.iter().map(|ranges| format!("&{ranges:?}")).collect();
    let open =
        format!("const {name}: scanner::Scanner = scanner::Scanner {{ table: table::Table {{");
    let close = format!(
        "}}, first_accepting: {first_accepting}, idle: {idle:?}, stops: &[{}] }};",
        stops.join(", ")
    );
    table_between(code, shared, name, table, has_edges, [&open, &close]);
}

/// Defines a table's statics, and then writes its fields between two lines.
fn table_between(
    code: &mut Code,
    shared: &mut Shared,
    name: &str,
    table: &TableRows,
    has_edges: bool,
    [open, close]: [&str; 2],
) {
    shared.need(&["table"]);
    code.gap();
    let next = match has_edges {
        true => rows(code, &format!("{name}_NEXT"), &table.next),
        false => "rows::Rows::NONE".into(),
    };
    let rules = rows(code, &format!("{name}_RULES"), &table.rules);
    let asks = table
        .asks
        .as_ref()
        .map_or("rows::Rows::NONE".into(), |asks| rows(code, &format!("{name}_ASKS"), asks));
    code.lines(open);
    code.inside(close, |code| {
        code.lines(&format!("classes: CLASSES, next: {next},\nrules: {rules}, asks: {asks},"));
        code.list("starts: &[", table.starts.iter().map(|starts| format!("&{starts:?}")), "],");
    });
}

/// Defines `NFA`.
pub(super) fn nfa(code: &mut Code, shared: &mut Shared, nfa: &NfaRows) {
    shared.need(&["nfa"]);
    let step = |step: &Step| match step {
        Step::Read(label, next) => format!("Read({label},{next})"),
        Step::Fork(first, second) => format!("Fork({first},{second})"),
        Step::Note(slot, next) => format!("Note({slot},{next})"),
        Step::Behind(label, next) => format!("Behind({label},{next})"),
        Step::Ahead(label, next) => format!("Ahead({label},{next})"),
        Step::Ask(question, answer, next) => format!("Ask({question},{answer},{next})"),
        Step::Accept => "Accept".into(),
    };
    code.item("use nfa::Step::{self, *};");
    code.list(
        &format!("static STEPS: [Step; {}] = [", nfa.steps.len()),
        nfa.steps.iter().map(step),
        "];",
    );
    code.lines("const NFA: nfa::Nfa = nfa::Nfa {");
    code.inside("};", |code| {
        code.lines(&format!("classes: CLASSES, steps: &STEPS, readers: {},", nfa.readers));
        let label = |(skipped, words): &(usize, Vec<u64>)| format!("({skipped}, &{words:?})");
        code.list("labels: &[", nfa.labels.iter().map(label), "],");
        code.list("entries: &[", nfa.entries.iter(), "],");
    });
}

/// The type and the value of zeroed scratch space: on the stack, unless it is too large for that.
pub(super) fn scratch(shared: &mut Shared, words: usize) -> (String, String) {
    const MOST_ON_THE_STACK: usize = 2048;
    if words <= MOST_ON_THE_STACK {
        return (format!("[usize; {words}]"), format!("[0; {words}]"));
    }
    shared.need(&["heap"]);
    ("heap::Words".into(), format!("heap::zeroed({words})"))
}
