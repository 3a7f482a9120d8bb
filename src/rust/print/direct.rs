//! Prints a lexer's states as functions.

use std::collections::BTreeSet;

use super::code::{Code, byte, ranges};
use super::runtime;
use crate::automata::RuleId;
use crate::rust::byte_set::ByteSet;
use crate::rust::plan::direct::{Block, Direct, Jump, Run};
use crate::rust::plan::table::State;

const NO_VECTORS: &str = "#[cfg(not(all(target_arch = \"x86_64\", target_feature = \"sse2\")))]";

/// Defines `scan`. `step` spells the result for a rule.
pub(super) fn print(code: &mut Code, direct: &Direct, simd: bool, step: &dyn Fn(RuleId) -> String) {
    let printer = Printer { direct, step };
    printer.scan(code);
    for state in direct.functions() {
        printer.function(code, state);
    }
    let cycles: BTreeSet<State> = direct.blocks.iter().filter_map(|block| block.cycle).collect();
    cycles.into_iter().for_each(|first| printer.cycle(code, first));
    if direct.blocks.iter().any(|block| matches!(Run::of(block.run), Some(Run::Blocks { .. }))) {
        code.item(runtime!("skip"));
        if simd {
            code.item(runtime!("run_length_simd"));
        }
        let safe = runtime!("run_length_safe");
        code.item(&if simd {
            safe.replacen("#[inline", &format!("{NO_VECTORS}\n#[inline"), 1)
        } else {
            safe.into()
        });
    }
}

/// Where a block's code stands, which decides how it leaves.
#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Function,
    /// In the loop of its cycle.
    Loop,
}

struct Printer<'a> {
    direct: &'a Direct,
    step: &'a dyn Fn(RuleId) -> String,
}

impl Printer<'_> {
    fn scan(&self, code: &mut Code) {
        code.item("/// Lexes one token without going back or decoding, or gives up.\n#[inline]\n#[allow(unused_variables)]");
        code.lines("fn scan(mode: usize, bytes: &[u8], at: usize) -> (Step, usize) {");
        code.inside("}", |code| {
            let entry = |code: &mut Code, block| {
                self.branch(code, block, "at.wrapping_sub(1)", None, Setting::Function)
            };
            let [rest @ .., last] = &self.direct.entries[..] else { return };
            for (mode, block) in rest.iter().enumerate() {
                code.lines(&format!(
                    "{}if mode == {mode} {{",
                    if mode == 0 { "" } else { "} else " }
                ));
                code.inside("", |code| entry(code, block));
            }
            if rest.is_empty() {
                return entry(code, last);
            }
            code.lines("} else {");
            code.inside("}", |code| entry(code, last));
        });
    }

    fn function(&self, code: &mut Code, state: State) {
        let block = self.direct.block(state);
        code.item(&format!(
            "#[inline]\nfn state_{}(bytes: &[u8], at: usize) -> (Step, usize) {{",
            state.index()
        ));
        code.inside("}", |code| {
            skip_run(code, block.run);
            self.branch(code, block, "at", block.cycle, Setting::Function);
        });
    }

    fn cycle(&self, code: &mut Code, first: State) {
        code.item(&format!(
            "fn cycle_{}(bytes: &[u8], mut at: usize, mut state: State) -> (Step, usize) {{",
            first.index()
        ));
        code.inside("}", |code| {
            code.lines("loop {");
            code.inside("}", |code| {
                code.lines("(state, at) = match state {");
                code.inside("};", |code| {
                    for (state, block) in
                        self.direct.blocks.iter().enumerate().filter(|it| it.1.cycle == Some(first))
                    {
                        code.lines(&format!("{state} => {{"));
                        code.inside("}", |code| {
                            skip_run(code, block.run);
                            self.branch(code, block, "at", block.cycle, Setting::Loop);
                        });
                    }
                    code.lines("_ => return (Step::Unsure, at),");
                });
            });
        });
    }

    /// An expression that looks at the byte at `offset`, and jumps.
    fn branch(
        &self,
        code: &mut Code,
        block: &Block,
        offset: &str,
        cycle: Option<State>,
        setting: Setting,
    ) {
        let jump = |jump| self.jump(jump, cycle, setting);
        if block.arms.is_empty() && block.at_end == block.otherwise {
            return code.lines(&jump(block.otherwise));
        }
        code.lines(&format!("match bytes.get({offset}) {{"));
        code.inside("}", |code| {
            for &(set, target) in &block.arms {
                code.lines(&format!("Some({}) => {},", pattern(set), jump(target)));
            }
            if block.at_end != block.otherwise {
                code.lines(&format!("None => {},", jump(block.at_end)));
            }
            code.lines(&format!("_ => {},", jump(block.otherwise)));
        });
    }

    fn jump(&self, jump: Jump, cycle: Option<State>, setting: Setting) -> String {
        let at = match jump {
            Jump::Byte(_) => "at + 1",
            Jump::Char(_) => "at + bytes[at].leading_ones() as usize",
            Jump::Like(_) | Jump::Stop(_) => "at",
        };
        let leave = if setting == Setting::Function { "" } else { "return " };
        let state = match jump
            .target()
            .and_then(|it| self.direct.block(it).only_stop())
            .unwrap_or(jump)
        {
            Jump::Stop(rule) => {
                return format!("{leave}({}, {at})", rule.map_or("Step::Unsure".into(), self.step));
            }
            Jump::Byte(state) | Jump::Char(state) | Jump::Like(state) => state,
        };
        match cycle.filter(|_| self.direct.block(state).cycle == cycle) {
            None => format!("{leave}state_{}(bytes, {at})", state.index()),
            Some(first) if setting == Setting::Function => {
                format!("cycle_{}(bytes, {at}, {})", first.index(), state.index())
            }
            Some(_) => format!("({}, {at})", state.index()),
        }
    }
}

fn skip_run(code: &mut Code, run: ByteSet) {
    match Run::of(run) {
        None => {}
        Some(Run::Everything) => code.lines("let at = at.max(bytes.len());"),
        Some(Run::Blocks { listed, inside }) => {
            code.lines(&format!(
                "let at = skip::<{inside}, {}>(bytes, at, {});",
                listed.range_count(),
                ranges(listed)
            ));
        }
        Some(Run::Bytes) => {
            code.lines(&format!(
                "let at = at + bytes[at..].iter().take_while(|byte| matches!(byte, {})).count();",
                pattern(run)
            ));
        }
    }
}

/// A set as a pattern, such as `b'a'..=b'z' | b'_'`.
fn pattern(set: ByteSet) -> String {
    let range = |range: std::ops::RangeInclusive<u8>| match range.into_inner() {
        (low, high) if low == high => byte(low),
        (low, high) => format!("{}..={}", byte(low), byte(high)),
    };
    set.ranges().into_iter().map(range).collect::<Vec<_>>().join(" | ")
}
