//! Prints a tagged DFA: its tables, and any direct code.

use super::code::Code;
use super::shared::Shared;
use super::{branches, tables};
use crate::automata::ordered::registers::Register;
use crate::codegen::plan::branches::Branches;
use crate::codegen::plan::tagged::{Action, TaggedRows};

/// Defines `TAGGED`, and returns the name of what advances it.
pub(super) fn print(
    code: &mut Code,
    shared: &mut Shared,
    rows: &TaggedRows,
    direct: Option<&Branches>,
) -> &'static str {
    shared.need(&["tagged"]);
    tables::scanner(code, shared, "FILLER", &rows.scanner, direct.is_none());
    let on_edge = match direct {
        Some(_) => "rows::Rows::NONE".into(),
        None => tables::rows(code, "ON_EDGE", &rows.on_edge),
    };
    let action =
        |(copies, [first, second]): &Action| format!("Action(&{copies:?}, {first}, {second})");
    code.lines("use tagged::Action;\nconst TAGGED: tagged::Tagged = tagged::Tagged {");
    code.inside("};", |code| {
        code.lines(&format!("scanner: FILLER, on_edge: {on_edge},"));

        code.list("actions: &[", rows.actions.iter().map(action), "],");
    });
    let Some(direct) = direct else { return "TAGGED" };
    branches::print(code, shared, "Filling", ("FILLER", &rows.scanner), direct, |action| {
        statements(&rows.actions[action])
    });
    "Filling"
}

fn statements((copies, set): &Action) -> String {
    let position = Register::POSITION.index() as u32;
    let all = copies.iter().copied().chain(set.map(|to| (to, position)));
    let statement = |(to, from)| {
        if from == position {
            format!("r[{to}] = c.at; ")
        } else {
            format!("r[{to}] = r[{from}]; ")
        }
    };
    all.filter(|(to, from)| to != from).map(statement).collect()
}
