//! Prints automata as the constants that the run-time reads.

use hashbrown::HashMap;
use kleene_runtime::rows::Rows;
use kleene_runtime::scanner::Scanner;
use kleene_runtime::table::Table;

use super::code::Code;
use super::shared::Shared;

/// Defines the static `name`, and returns an expression for its `Rows`. What the plan stores once is written once.
pub(crate) fn rows(code: &mut Code, name: &str, Rows { width, list }: Rows) -> String {
    let Some(length) = list.first().map(|row| row.len()) else { return "rows::Rows::NONE".into() };
    let (mut places, mut distinct, mut listed) = (HashMap::new(), Vec::new(), Vec::new());
    for &row in list {
        listed.push(*places.entry(row.as_ptr() as usize).or_insert_with(|| {
            distinct.push(row);
            distinct.len() - 1
        }));
    }
    let count = distinct.len();
    code.lines(&format!("static {name}: [[u8; {length}]; {count}] = ["));
    code.inside("];", |code| {
        // Only a large table has wide numbers, and rustc reads a byte string as one token.
        for row in distinct {
            if width == 1 && !code.is_terse {
                code.list("[", row.iter(), "],")
            } else {
                code.byte_string("*", row)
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
pub(crate) fn table(code: &mut Code, shared: &mut Shared, name: &str, table: &Table) {
    let open = format!("const {name}: table::Table = table::Table {{");
    table_between(code, shared, name, table, true, [&open, "};"]);
}

/// Defines the `Scanner` called `name`. Where direct code takes every step, it has no edges.
pub(crate) fn scanner(
    code: &mut Code,
    shared: &mut Shared,
    name: &str,
    scanner: &Scanner,
    has_edges: bool,
) {
    let Scanner { table, first_accepting, idle, stops } = scanner;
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
    table: &Table,
    has_edges: bool,
    [open, close]: [&str; 2],
) {
    shared.need(&["table"]);
    code.gap();
    let next = rows(code, &format!("{name}_NEXT"), if has_edges { table.next } else { Rows::NONE });
    let rules = rows(code, &format!("{name}_RULES"), table.rules);
    let asks = rows(code, &format!("{name}_ASKS"), table.asks);
    code.lines(open);
    code.inside(close, |code| {
        code.lines(&format!("classes: CLASSES, next: {next},\nrules: {rules}, asks: {asks},"));
        code.list("starts: &[", table.starts.iter().map(|starts| format!("&{starts:?}")), "],");
    });
}

/// The type and the value of zeroed scratch space: on the stack, unless it is too large for that.
pub(crate) fn scratch(shared: &mut Shared, words: usize) -> (String, String) {
    const MOST_ON_THE_STACK: usize = 2048;
    if words <= MOST_ON_THE_STACK {
        return scratch_on_the_stack(words);
    }
    shared.need(&["heap"]);
    ("heap::Words".into(), format!("heap::zeroed({words})"))
}

pub(crate) fn scratch_on_the_stack(words: usize) -> (String, String) {
    (format!("[usize; {words}]"), format!("[0; {words}]"))
}
