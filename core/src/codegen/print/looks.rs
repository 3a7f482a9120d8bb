//! Prints the look-arounds of an item, and the oracle that answers for them.

use kleene_runtime::around::Look;

use super::code::Code;
use super::shared::Shared;
use super::{branches, tables};
use crate::codegen::plan::looks::need_notes;

/// Defines `LOOKS`, if there are any.
pub(crate) fn print(code: &mut Code, shared: &mut Shared, looks: &[Look]) {
    if looks.is_empty() {
        return;
    }
    shared.need(&["around"]);
    shared.need(if need_notes(looks) { &["heap"] } else { &[] });
    let mut listed = Vec::new();
    for (number, Look { scanner, is_behind, is_costly, .. }) in looks.iter().enumerate() {
        // Direct code goes only forwards.
        let direct = if *is_behind { None } else { shared.direct_code(&scanner.table, None) };
        let (name, by) = (format!("LOOK_{number}"), format!("Looking{number}"));
        tables::scanner(code, shared, &name, scanner, direct.is_none() || *is_costly);
        direct.iter().for_each(|it| {
            branches::print(code, shared, &by, (&name, scanner), it, |_| String::new())
        });
        let direct = match direct {
            Some(_) => format!(
                "Some(|bytes, at, state, is_enough| scanner::Advance::advance(&{by}, &mut [], bytes, at, state, is_enough))"
            ),
            None => "None".into(),
        };
        listed.push(format!("around::Look {{ scanner: {name}, is_behind: {is_behind}, is_costly: {is_costly}, direct: {direct} }}"));
    }
    code.list("const LOOKS: &[around::Look] = &[", listed.iter(), "];");
}

/// The oracle for `bytes`, as an argument. If it needs notes, it keeps them in `notebook`.
pub(crate) fn oracle(looks: &[Look], notebook: &str) -> String {
    match (looks.is_empty(), need_notes(looks)) {
        (true, _) => "&mut ()".into(),
        (_, false) => "&mut around::Answers::new(LOOKS, bytes, &mut [0usize; 0][..])".into(),
        (_, true) => format!("&mut around::Answers::new(LOOKS, bytes, {notebook})"),
    }
}

/// The same, with notes that last only as long as it does.
pub(crate) fn fresh_oracle(looks: &[Look]) -> String {
    oracle(looks, "&mut heap::Words::new()")
}
