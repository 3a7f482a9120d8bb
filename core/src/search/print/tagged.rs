//! Prints a tagged DFA: its tables, and any direct code.

use kleene_runtime::rows::Rows;
use kleene_runtime::tagged::{Action, Tagged};

use crate::automata::ordered::registers::Register;
use crate::codegen::print::code::Code;
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{branches, tables};

/// Defines `TAGGED`, and returns the name of what advances it.
pub(super) fn print(code: &mut Code, shared: &mut Shared, tagged: &Tagged) -> &'static str {
    let Tagged { scanner, on_edge, actions, registers } = tagged;
    let direct = shared.direct_code(&scanner.table, Some(*on_edge));
    shared.need(&["tagged"]);
    tables::scanner(code, shared, "FILLER", scanner, direct.is_none());
    let on_edge =
        tables::rows(code, "ON_EDGE", if direct.is_none() { *on_edge } else { Rows::NONE });
    let action =
        |Action(copies, first, second): &Action| format!("Action(&{copies:?}, {first}, {second})");
    code.lines("use tagged::Action;\nconst TAGGED: tagged::Tagged = tagged::Tagged {");
    code.inside("};", |code| {
        code.lines(&format!("scanner: FILLER, on_edge: {on_edge}, registers: {registers},"));
        code.list("actions: &[", actions.iter().map(action), "],");
    });
    let Some(direct) = direct else { return "TAGGED" };
    branches::print(code, shared, "Filling", ("FILLER", scanner), &direct, |action| {
        statements(&actions[action])
    });
    "Filling"
}

fn statements(&Action(copies, first, second): &Action) -> String {
    let position = Register::POSITION.index() as u32;
    let all = copies.iter().copied().chain([first, second].map(|to| (to, position)));
    let statement = |(to, from)| {
        if from == position {
            format!("r[{to}] = c.at; ")
        } else {
            format!("r[{to}] = r[{from}]; ")
        }
    };
    all.filter(|(to, from)| to != from).map(statement).collect()
}
