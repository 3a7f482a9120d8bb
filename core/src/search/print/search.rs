//! Prints how a pattern with an engine of its own searches.

use kleene_runtime::search::required::Required;
use kleene_runtime::search::{Lead, Starts};
use kleene_runtime::tabled::Finder;
use kleene_runtime::tabled::probing::{Probe, Test, Windows};

use super::{finder, parallel};
use crate::codegen::plan::looks::need_notes;
use crate::codegen::print::code::{Code, bound, byte};
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{looks, tables};
use crate::search::plan::search::SearchPlan;
use crate::search::plan::windows::nibbles::Nibbles;

const ADVANCE: &str = "\
#[inline(always)]
fn advance(&self, _: &scanner::Scanner, bytes: &[u8], at: usize, state: usize, is_enough: bool) -> runs::Run {
    scanner::Advance::advance(&Finding, &mut [], bytes, at, state, is_enough)
}";

const SCAN_IN_PARALLEL: &str = "\
#[inline(always)]
fn scan_in_parallel(&self, memory: &mut search::Memory<Self>, bytes: &[u8], task: search::Task) -> Option<search::Scan> {
    parallel::search::scan(Engine, memory, bytes, task)
}";

/// Makes `Engine` a `Searcher`.
pub(super) fn print(code: &mut Code, shared: &mut Shared, plan: &SearchPlan) {
    let pattern = &plan.pattern;
    pattern.parallel.iter().for_each(|nfa| parallel::as_code(code, shared, nfa));
    let finder = finder::print(code, shared, &pattern.finder);
    let next_windows = pattern.windows.as_ref().map(|it| next_windows(code, shared, plan, it));
    let starts = starts(code, pattern.starts);
    let oracle = looks::oracle(pattern.looks, "notes");
    let notes_type = if need_notes(pattern.looks) { "heap::Words" } else { "()" };
    let (scratch_type, scratch) = match (&pattern.finder, pattern.finder.scratch_words()) {
        (Finder::Simulation(_), words) => tables::scratch(shared, words),
        // At a byte for each state, a DFA's stays off the heap however large its table is.
        (_, words) => tables::scratch_on_the_stack(words),
    };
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
fn starts(&self) -> search::Starts<'_> {{ {starts} }}
#[inline(always)]
fn scan(&self, memory: &mut search::Memory<Self>, notes: &mut Self::Notes, bytes: &[u8], start: usize, goal: search::Goal) -> search::Scan {{
    FINDER.scan(self, {oracle}, memory, bytes, start, goal)
}}"
        ));
        if finder.has_direct_code {
            code.lines(ADVANCE);
        }
        if pattern.parallel.is_some() {
            code.lines(SCAN_IN_PARALLEL);
        }
        if let Some(body) = next_windows {
            code.lines("#[inline(always)]\nfn next_windows(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {");
            code.inside("}", |code| code.lines(&body));
        }
        if !pattern.required.is_empty() {
            code.lines("#[inline(always)]\nfn required(&self) -> &[search::required::Required<'_>] {");
            code.inside("}", |code| code.list("&[", pattern.required.iter().map(required), "]"));
        }
    });
}

/// Defines the tests for windows, and returns the body of `next_windows`.
fn next_windows(
    code: &mut Code,
    shared: &mut Shared,
    plan: &SearchPlan,
    windows: &Windows,
) -> String {
    let Windows { test, shortest, behind } = *windows;
    let mut body =
        plan.nibbles.as_ref().map_or(String::new(), |tests| nibbles(code, shared, tests));
    body += &match test {
        Test::Probes(branches) => {
            probes(code, branches, shortest, plan.has_dense_windows);
            let module = if shared.options.simd { "vector/search" } else { "search/windows" };
            shared.need(&[module]);
            format!("{}::next::<Self>(bytes, from)", module.replace('/', "::"))
        }
        Test::Buckets(misfits) => {
            buckets(code, shared, misfits);
            format!(
                "search::windows::next_by(bytes, from, {shortest}, |block| search::buckets::test_block(&MISFITS, block))"
            )
        }
    };
    if behind == 0 {
        body
    } else {
        format!("search::windows::after({behind}, from, |from| {{ {body} }})")
    }
}

/// Defines a test by shuffles, and returns the statement that makes it.
fn nibbles(code: &mut Code, shared: &mut Shared, tests: &[Nibbles]) -> String {
    shared.need(&["vector/nibbles"]);
    let test = |Nibbles { offset, tables }: &Nibbles| format!("Nibbles({offset}, {tables:?})");
    code.item("use vector::nibbles::Nibbles;");
    code.list(
        &format!("static NIBBLES: [Nibbles; {}] = [", tests.len()),
        tests.iter().map(test),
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

/// Makes `Engine` a `Probes`.
fn probes(code: &mut Code, branches: &[&[Probe]], shortest: usize, are_dense: bool) {
    let width =
        branches.iter().copied().flatten().map(|Probe(offset, ..)| offset + 1).max().unwrap_or(1);
    code.item("impl search::windows::Probes for Engine {");
    code.inside("}", |code| {
        code.lines(&format!(
            "const SHORTEST: usize = {shortest};\nconst ARE_DENSE: bool = {are_dense};\nconst WIDTH: usize = {width};\n#[inline(always)]"
        ));
        code.lines("fn test<L: lanes::Lanes>(at: impl Fn(usize) -> L) -> L {");
        code.inside("}", |code| {
            let branch = |probes: &&[Probe]| joined(probes.iter().map(probe), " & ");
            code.lines(&branches.iter().map(branch).collect::<Vec<_>>().join("\n    | "));
        });
    });
}

pub(super) fn required(&Required(ranges, reach): &Required) -> String {
    format!("search::required::Required(&{ranges:?}, {})", bound(reach))
}

/// Defines any table for backing up from a window, and returns the `Starts`.
pub(super) fn starts(code: &mut Code, starts: Starts) -> String {
    let variant = match starts {
        Starts::Anywhere => "Anywhere".into(),
        Starts::First(fewest, most) => format!("First({fewest}, {})", bound(most)),
        Starts::AtWindow => "AtWindow".into(),
        Starts::BeforeWindow(Lead { members, lengths, fewest }) => {
            code.gap();
            code.list("static LEAD: [u8; 256] = [", members.iter(), "];");
            let lengths = lengths.iter().copied().map(bound).collect::<Vec<_>>().join(", ");
            format!(
                "BeforeWindow(search::Lead {{ members: &LEAD, lengths: &[{lengths}], fewest: {fewest} }})"
            )
        }
    };
    format!("search::Starts::{variant}")
}

fn probe(&Probe(offset, folding, ranges): &Probe) -> String {
    let lanes = format!("at({offset}){}", if folding == 0 { "" } else { ".folded()" });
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
