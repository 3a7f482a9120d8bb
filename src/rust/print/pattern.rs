//! Prints the module of a `pattern` or a `search`.

use super::code::{Code, ranges};
use super::{runtime, table};
use crate::automata::RuleId;
use crate::rust::plan::layers::Layers;
use crate::rust::plan::prefilter::{Prefilter, Probe};
use crate::rust::plan::{PatternPlan, Search, Walk};

pub(super) fn print(code: &mut Code, plan: &PatternPlan) {
    let table = &plan.table;
    if plan.search.is_some() {
        code.item(runtime!("search"));
    }
    code.item(runtime!("accepts_const"));
    let accepts = match table.only_column_beyond_ascii() {
        Some(_) => runtime!("accepts_ascii"),
        None => runtime!("accepts_unicode"),
    };
    let mut walk_by = |walk| [accepts, walk].into_iter().for_each(|part| code.item(part));
    match &plan.walk {
        Walk::Shift => walk_by(runtime!("walk_shift")),
        Walk::Columns => walk_by(runtime!("walk_columns")),
        Walk::Table => walk_by(runtime!("walk_table")),
        Walk::Layers(found) => layers(code, found),
    }
    code.item(&format!("const START: State = {};", table.starts[0][0].index()));
    table::automaton(code, table, &[RuleId::default()]);
    if let Some(search) = &plan.search {
        table::scanner(code, table);
        candidates(code, search);
    }
}

fn layers(code: &mut Code, Layers { rows, positions, accepting, reads_beyond_ascii }: &Layers) {
    let hex = |number: &u64| format!("{number:#X}");
    code.item(runtime!("accepts_layers"));
    code.item("/// For each kind of position and each class, the successors of the states there.");
    code.lines(&format!("static LAYERS: [[u64; CLASSES - 1]; {}] = [", rows.len()));
    code.inside("];", |code| rows.iter().for_each(|row| code.list("[", row.iter().map(hex), "],")));
    code.list(&format!("const POSITIONS: &[u8; {}] = &[", positions.len()), positions.iter(), "];");
    code.lines("/// For each length, a bit for each state that accepts there.");
    code.list(
        &format!("const ACCEPTING: &[u64; {}] = &[", accepting.len()),
        accepting.iter().map(hex),
        "];",
    );
    code.lines(&format!(
        "const SHORTEST: usize = {};",
        accepting.iter().take_while(|&&bits| bits == 0).count()
    ));
    code.lines(&format!("const READS_BEYOND_ASCII: bool = {reads_beyond_ascii};"));
}

fn candidates(code: &mut Code, search: &Search) {
    match search {
        Search::Anchored => code.item(runtime!("candidates_anchored")),
        Search::Everywhere => code.item(runtime!("candidates_all")),
        Search::Probed(prefilter) => probes(code, prefilter),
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
