//! Prints the module of a `pattern` or a `search`.

use super::code::{Code, ranges};
use super::{runtime, table};
use crate::automata::RuleId;
use crate::rust::plan::prefilter::{Prefilter, Probe};
use crate::rust::plan::{PatternPlan, Search, Walk};

pub(super) fn print(code: &mut Code, plan: &PatternPlan) {
    let table = &plan.table;
    if plan.search.is_some() {
        code.item(runtime!("search"));
    }
    code.item(runtime!("accepts_const"));
    code.item(match table.only_column_beyond_ascii() {
        Some(_) => runtime!("accepts_ascii"),
        None => runtime!("accepts_unicode"),
    });
    code.item(match plan.walk {
        Walk::Shift => runtime!("walk_shift"),
        Walk::Table => runtime!("walk_table"),
    });
    code.item(&format!("const START: State = {};", table.starts[0][0].index()));
    table::automaton(code, table, &[RuleId::default()]);
    if let Some(search) = &plan.search {
        table::scanner(code, table);
        candidates(code, search);
    }
}

fn candidates(code: &mut Code, search: &Search) {
    match &search.prefilter {
        _ if search.is_anchored => code.item(runtime!("candidates_anchored")),
        None => code.item(runtime!("candidates_all")),
        Some(prefilter) => probes(code, prefilter),
    }
}

fn probes(code: &mut Code, Prefilter { probes, before, simd, .. }: &Prefilter) {
    code.item("/// Every match holds a window that has, at each of these offsets, a byte in these ranges.");
    let probe = |Probe { offset, bytes }: &Probe| format!("({offset}, &{})", ranges(*bytes));
    code.list(
        &format!("const PROBES: [(usize, &[(u8, u8)]); {}] = [", probes.len()),
        probes.iter().map(probe),
        "];",
    );
    code.lines(&format!(
        "const WINDOW: usize = {};",
        probes.iter().map(|it| it.offset + 1).max().unwrap_or(1)
    ));
    code.lines("/// The bytes that can stand between the start of a match and that window.");
    code.lines(&format!("const BEFORE: &[(u8, u8)] = &{};", ranges(*before)));
    code.item(runtime!("candidates_probed"));
    if !simd {
        return code.item(runtime!("windows_safe"));
    }
    code.item("/// For each probe, the bits that a byte's low and high halves must have in common to pass.");
    code.lines(&format!("const NIBBLES: [[[u8; 32]; 2]; {}] = [", probes.len()));
    code.inside("];", |code| {
        for [by_low, by_high] in probes.iter().map(Probe::nibble_tables) {
            code.list("[[", by_low.repeat(2).iter(), "],");
            code.list(" [", by_high.repeat(2).iter(), "]],");
        }
    });
    code.item(runtime!("windows_simd"));
}
