//! Prints a lexer's states as functions.

use std::collections::BTreeSet;

use crate::automata::RuleId;
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::table::State;
use crate::codegen::print::code::{Code, byte, ranges};
use crate::codegen::print::shared::Shared;
use crate::lexer::KindId;
use crate::lexer::plan::blocks::Block;
use crate::lexer::plan::direct::{Direct, Mode};
use crate::lexer::plan::jumps::Jump;
use crate::lexer::plan::shortcuts::{Shortcuts, Single};
use crate::lexer::plan::skip::{Method, Skip, Wide, fewest_ranges};

/// How the lexer's module spells what a rule finds.
pub(super) struct Spelling<'a> {
    pub step: &'a dyn Fn(RuleId) -> String,
    pub kind: &'a dyn Fn(KindId) -> String,
}

/// Where a block's code stands, which decides how it leaves.
#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Function,
    /// In the loop of its cycle.
    Loop,
}

pub(super) struct Printer<'a> {
    direct: &'a Direct,
    spelling: Spelling<'a>,
    /// The bytes of each distinct loop are a constant, numbered in this order.
    loops: BTreeSet<ByteSet>,
}

impl<'a> Printer<'a> {
    pub fn new(direct: &'a Direct, spelling: Spelling<'a>) -> Self {
        Printer { direct, spelling, loops: direct.skips.values().flat_map(Skip::sets).collect() }
    }

    /// The methods of `Lexicon` that lead into the states.
    pub fn methods(&self, code: &mut Code) {
        self.after_blanks(code);
        self.scan(code);
    }

    /// The functions of the states, and their tables.
    pub fn states(&self, code: &mut Code, shared: &mut Shared) {
        let Direct { functions, blocks, skips, .. } = self.direct;
        functions.iter().for_each(|(&state, &inlined)| self.function(code, state, inlined));
        let cycles: BTreeSet<State> = blocks.values().filter_map(|block| block.cycle).collect();
        cycles.into_iter().for_each(|first| self.cycle(code, first));
        self.tables(code);
        shared.need(&["lexer/shortcuts"]);
        if skips.values().any(|skip| skip.method == Method::Vectors) {
            shared.need(&["vector/skip"]);
        }
    }

    fn after_blanks(&self, code: &mut Code) {
        code.lines(
            "#[inline(always)]\nfn after_blanks(mode: usize, bytes: &[u8], at: usize) -> usize {",
        );
        code.inside("}", |code| {
            for (mode, Mode { shortcuts, .. }) in self.direct.modes.iter().enumerate() {
                let Some((_, state)) = shortcuts.blanks else { continue };
                code.lines(&format!(
                    "if mode == {mode} && SHORTCUTS_{mode}.starts_blanks[bytes[at] as usize] {{\n    \
                         let (step, end) = state_{}(bytes, at + 1);\n    \
                         return if ::core::matches!(step, Step::Skip) {{ end }} else {{ at }};\n\
                     }}",
                    state.index(),
                ));
            }
            code.lines("at");
        });
    }

    fn scan(&self, code: &mut Code) {
        code.lines("#[inline(always)]");
        code.lines("fn scan_directly(mode: usize, bytes: &[u8], at: usize) -> (Step, usize) {");
        code.inside("}", |code| {
            code.lines("match mode {");
            code.inside("}", |code| {
                for (index, mode) in self.direct.modes.iter().enumerate() {
                    code.lines(&format!("{index} => {{"));
                    code.inside("}", |code| self.entry(code, index, mode));
                }
                code.lines("_ => (Step::Unsure, at),");
            });
        });
    }

    fn entry(&self, code: &mut Code, index: usize, Mode { shortcuts, entry }: &Mode) {
        if let Some((_, state)) = shortcuts.word {
            let call = format!("state_{}(bytes, at + 1)", state.index());
            code.lines(&format!(
                "if SHORTCUTS_{index}.starts_word[bytes[at] as usize] {{\n    return {call};\n}}"
            ));
        }
        let single = format!("if let Some(kind) = SHORTCUTS_{index}.single(bytes, at)");
        code.lines(&format!("{single} {{\n    return (Step::Token(kind), at + 1);\n}}"));
        self.branch(code, entry, "at.wrapping_sub(1)", Setting::Function);
    }

    /// Defines `SHORTCUTS_n` for each mode, and `LOOP_n` for each loop.
    fn tables(&self, code: &mut Code) {
        let loops: Vec<_> = self.loops.iter().map(|&run| fewest_ranges(run)).collect();
        let of_mode = |mode| (format!("SHORTCUTS_{mode}"), "Shortcuts<Kind>".to_string());
        let of_loop = |(index, (listed, _)): (usize, &(ByteSet, bool))| {
            (format!("LOOP_{index}"), format!("SelfLoop<{}>", listed.range_count()))
        };
        let of_modes = (0..self.direct.modes.len()).map(of_mode);
        let fields: Vec<_> = of_modes.chain(loops.iter().enumerate().map(of_loop)).collect();
        code.item("use lexer::{shortcuts::Shortcuts, skip::SelfLoop};");
        code.lines("/// Side by side, these take one register between them.");
        code.list("struct ByteTables(", fields.iter().map(|(_, of_type)| of_type), ");");
        code.item("const BYTE_TABLES: &ByteTables = &ByteTables(");
        code.inside(");", |code| {
            self.direct.modes.iter().for_each(|mode| self.shortcuts(code, &mode.shortcuts));
            for &(listed, inside) in &loops {
                code.lines(&format!("SelfLoop::new({inside}, {}),", ranges(listed)));
            }
        });
        for (index, (name, of_type)) in fields.iter().enumerate() {
            code.lines(&format!("const {name}: &{of_type} = &BYTE_TABLES.{index};"));
        }
    }

    fn shortcuts(&self, code: &mut Code, Shortcuts { blanks, word, singles }: &Shortcuts) {
        let [blanks, word] =
            [blanks, word].map(|arm| ranges(arm.map(|(bytes, _)| bytes).unwrap_or_default()));
        let single = |Single { kind, bytes, extended_by }: &Single| {
            format!(
                "({}, &{}, &{})",
                (self.spelling.kind)(*kind),
                ranges(*bytes),
                ranges(*extended_by)
            )
        };
        code.lines("Shortcuts::new(");
        code.inside("),", |code| {
            code.lines(&format!("Kind::Error,\n&{blanks},\n&{word},"));
            code.list("&[", singles.iter().map(single), "],");
        });
    }

    fn function(&self, code: &mut Code, state: State, inlined: bool) {
        code.item(if inlined { "#[inline(always)]" } else { "#[inline]" });
        code.lines(&format!(
            "fn state_{}(bytes: &[u8], at: usize) -> (Step, usize) {{",
            state.index()
        ));
        code.inside("}", |code| self.block(code, state, Setting::Function));
    }

    fn block(&self, code: &mut Code, state: State, setting: Setting) {
        self.direct.skips.get(&state).into_iter().for_each(|skip| self.skip(code, skip));
        self.branch(code, self.direct.block(state), "at", setting);
    }

    fn skip(&self, code: &mut Code, Skip { bytes, method, wide }: &Skip) {
        let run = |bytes: ByteSet| format!("LOOP_{}", self.loops.range(..bytes).count());
        let call = match method {
            Method::Blanks => "skip_blanks(bytes, at)",
            Method::Digits => "skip_digits(bytes, at)",
            Method::ManyDigits => "skip_many_digits(bytes, at)",
            Method::Word => "skip_word(bytes, at)",
            Method::Text => "skip_text(bytes, at)",
            Method::Vectors => "skip_vectors(bytes, at)",
            Method::ToPair(returning) => &format!("skip_to_pair(bytes, at, {})", run(*returning)),
        };
        let narrow = format!("{}.{call}", run(*bytes));
        code.lines(&format!("let at = {narrow};"));
        let rest = match *wide {
            Some(Wide::Table(all)) => format!("{}.skip_word(bytes, at)", run(all)),
            Some(Wide::Checked(leads)) => {
                format!("{}.skip_checked(bytes, at, |at| {narrow})", run(leads))
            }
            None => return,
        };
        code.lines(&format!(
            "let at = if let Some(0x80..) = bytes.get(at) {{ {rest} }} else {{ at }};"
        ));
    }

    fn cycle(&self, code: &mut Code, first: State) {
        code.item(&format!(
            "fn cycle_{}(bytes: &[u8], mut at: usize, mut state: u32) -> (Step, usize) {{",
            first.index()
        ));
        code.inside("}", |code| {
            code.lines("loop {");
            code.inside("}", |code| {
                code.lines("(state, at) = match state {");
                code.inside("};", |code| {
                    for (&state, _) in
                        self.direct.blocks.iter().filter(|it| it.1.cycle == Some(first))
                    {
                        code.lines(&format!("{} => {{", state.index()));
                        code.inside("}", |code| self.block(code, state, Setting::Loop));
                    }
                    code.lines("_ => return (Step::Unsure, at),");
                });
            });
        });
    }

    /// An expression that looks at the byte at `offset`, and jumps.
    fn branch(&self, code: &mut Code, block: &Block, offset: &str, setting: Setting) {
        let jump = |jump| self.jump(jump, block.cycle, setting);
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
            Jump::Like(_) | Jump::Decode(_) | Jump::Stop(_) => "at",
        };
        let leave = if setting == Setting::Function { "" } else { "return " };
        let state = match jump
            .target()
            .and_then(|it| self.direct.block(it).only_stop())
            .unwrap_or(jump)
        {
            Jump::Stop(rule) => {
                return format!(
                    "{leave}({}, {at})",
                    rule.map_or("Step::Unsure".into(), self.spelling.step)
                );
            }
            Jump::Decode(state) => {
                return format!("{leave}lexer::scan::finish(Engine, bytes, at, {})", state.index());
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

/// A set as a pattern, such as `b'a'..=b'z' | b'_'`.
fn pattern(set: ByteSet) -> String {
    let range = |range: std::ops::RangeInclusive<u8>| match range.into_inner() {
        (low, high) if low == high => byte(low),
        (low, high) => format!("{}..={}", byte(low), byte(high)),
    };
    set.ranges().into_iter().map(range).collect::<Vec<_>>().join(" | ")
}
