//! Prints the module of a `lexer`.

use super::code::{Code, integer_type};
use super::kinds::Variants;
use super::shared::Shared;
use super::{direct, runtime, tables};
use crate::automata::RuleId;
use crate::expr::Encoding;
use crate::items::lexer::{Action, Lexer, SplitId};
use crate::rust::plan::keywords::{Keyword, Keywords};
use crate::rust::plan::lexer::LexerPlan;
use crate::rust::plan::rows::TableRows;
use crate::sorted::SortedSet;

pub(super) fn print(code: &mut Code, shared: &mut Shared, plan: &LexerPlan) {
    let rules = plan.table.accept.iter().flatten().flatten().copied().collect();
    let printer = Printer { plan, lexer: plan.lexer, variants: Variants::of(plan.lexer), rules };
    shared.need(&["scan"]);
    code.lines(&format!("use super::{} as runtime;", shared.name));
    code.lines("use self::runtime::{rows, runs, scan, table};");
    printer.api(code);
    printer.steps(code);
    match &plan.direct {
        Some(direct) => {
            let (step, kind) = (&|rule| printer.step(rule), &|id| printer.variants.kind(id));
            direct::print(code, shared, direct, direct::Spelling { step, kind });
        }
        None => code.item(runtime!("lexer/no_direct_code")),
    }
    if let Some(keywords) = &plan.keywords {
        printer.keywords(code, keywords);
    }
    code.item(runtime!("lexer/table"));
    table(code, shared, plan);
    failed_runs(code, plan);
    if plan.has_reach {
        let sets = plan.table.partition.first_bytes();
        code.list(&format!("static FIRST_BYTES: [u64; {}] = [", sets.len()), sets.iter(), "];");
        code.item(runtime!("lexer/reach"));
    }
}

struct Printer<'a> {
    plan: &'a LexerPlan<'a>,
    lexer: &'a Lexer,
    variants: Variants<'a>,
    /// Those that the table accepts.
    rules: SortedSet<RuleId>,
}

impl Printer<'_> {
    fn api(&self, code: &mut Code) {
        self.variants.print_kinds(code);
        self.variants.print_modes(code);
        code.item(runtime!("lexer/api"));
        code.item(runtime!("lexer/next"));
        let has_stack =
            self.lexer.rules.iter().any(|it| matches!(it.action, Some(Action::Push(_))));
        code.item(if has_stack {
            runtime!("lexer/modes_stack")
        } else {
            runtime!("lexer/modes_switch")
        });
        code.item(match self.lexer.expr.encoding {
            Encoding::Text => runtime!("lexer/over_text"),
            Encoding::Bytes => runtime!("lexer/over_bytes"),
        });
    }

    /// Whether a rule needs a variant of its own, because it does more than give a token or skip.
    fn has_variant(&self, id: RuleId) -> bool {
        !self.lexer.rule(id).is_plain() || self.plan.hosts_keywords(id)
    }

    /// What a scan returns for a match of a rule.
    fn step(&self, id: RuleId) -> String {
        match self.lexer.rule(id).kind {
            _ if self.has_variant(id) => format!("Step::Rule{}", id.index()),
            Some(kind) => format!("Step::Token({})", self.variants.kind(kind)),
            None => "Step::Skip".into(),
        }
    }

    fn steps(&self, code: &mut Code) {
        let special: Vec<RuleId> =
            self.rules.iter().copied().filter(|&id| self.has_variant(id)).collect();
        code.item("/// What a scan found. With a tag of its own, the compiler can see through a match on it.");
        let tag = integer_type(special.len() + 2);
        code.lines(&format!("#[derive(Clone, Copy)]\n#[repr({tag})]\nenum Step {{"));
        code.inside("}", |code| {
            code.lines("Token(Kind),\nSkip,\n/// Nothing yet: the table, or more text, must decide.\nUnsure,");
            special.iter().for_each(|id| code.lines(&format!("Rule{},", id.index())));
        });
        code.item("#[allow(unused_variables)]\nimpl Step {");
        code.inside("}", |code| {
            self.token_end(code, &special);
            self.apply(code, &special);
        });
        code.item("/// The step for each rule of the table.");
        let step =
            |id| if self.rules.contains(&id) { self.step(id) } else { "Step::Unsure".into() };
        let steps = (0..self.lexer.rules.len()).map(RuleId::new).map(step);
        code.list(&format!("static STEPS: [Step; {}] = [", steps.len()), steps, "];");
    }

    fn token_end(&self, code: &mut Code, special: &[RuleId]) {
        code.item(
            "/// Where the token ends in a match: before any trailing context.\n#[inline(always)]",
        );
        code.lines("fn token_end(self, input: scan::Input, start: usize, end: usize) -> usize {");
        code.inside("}", |code| {
            for &id in special {
                let Some(split) = self.lexer.rule(id).split else { continue };
                let (step, end) = (self.step(id), self.split(split));
                code.lines(&format!("if let {step} = self {{\n    return {end};\n}}"));
            }
            code.lines("end");
        });
    }

    fn split(&self, id: SplitId) -> String {
        let [token, _] = self.lexer.split_entries(id);
        match self.lexer.splits[id.index()].fixed_length {
            Some(0) => "end".into(),
            Some(length) => format!("end - {length}"),
            None => {
                let runs = self.plan.context_states(id) + 1;
                format!("scan::split::<{runs}>(&TABLE, input, {token}, start, end)")
            }
        }
    }

    fn apply(&self, code: &mut Code, special: &[RuleId]) {
        code.item("/// Changes the mode if the rule says so, and gives the kind of its token.\n#[inline(always)]");
        code.lines("fn apply(self, modes: &mut Modes, bytes: &[u8], start: usize, end: usize) -> Option<Kind> {");
        code.inside("}", |code| {
            code.lines("match self {");
            code.inside("}", |code| {
                code.lines("Step::Token(kind) => Some(kind),\nStep::Skip | Step::Unsure => None,");
                for &id in special {
                    code.lines(&format!("{} => {}", self.step(id), self.effect(id)));
                }
            });
        });
    }

    fn effect(&self, id: RuleId) -> String {
        let mut kind = self.lexer.rule(id).kind.map(|kind| self.variants.kind(kind));
        if self.plan.hosts_keywords(id) {
            kind = kind.map(|kind| format!("keyword_or({kind}, modes.current, bytes, start, end)"));
        }
        let token = kind.map_or("None".into(), |kind| format!("Some({kind})"));
        let mode = |mode| self.variants.mode(mode);
        match self.lexer.rule(id).action {
            Some(Action::Push(to)) => format!("{{ modes.push({}); {token} }}", mode(to)),
            Some(Action::Switch(to)) => format!("{{ modes.current = {}; {token} }}", mode(to)),
            Some(Action::Pop) => format!("{{ modes.pop(); {token} }}"),
            None => format!("{token},"),
        }
    }

    fn keywords(&self, code: &mut Code, Keywords { all, multiplier, bits, .. }: &Keywords) {
        code.item("/// Each keyword's mode, text and kind. The DFA lexes them as words.");
        let entry = |Keyword { mode, text, kind }: &Keyword| {
            let (mode, kind) = (self.variants.mode(*mode), self.variants.kind(*kind));
            format!("({mode}, b\"{}\", {kind})", text.escape_ascii())
        };
        let head = format!("static KEYWORDS: [(Mode, &[u8], Kind); {}] = [", all.len());
        code.list(&head, all.iter().map(entry), "];");
        let slot = integer_type(all.len() - 1);
        let key = if all.iter().all(|it| it.text.len() <= 8) { "u64" } else { "u128" };
        code.lines(&format!(
            "const MULTIPLIER: u64 = {multiplier:#X};\nconst SLOT_BITS: u32 = {bits};"
        ));
        code.lines(&format!("type Slot = {slot};\ntype Key = {key};"));
        code.item(runtime!("lexer/keywords"));
    }
}

/// Defines `CLASSES`, `TABLE` and `ALIKE_BEHIND`.
fn table(code: &mut Code, shared: &mut Shared, plan: &LexerPlan) {
    shared.classes(code, &plan.table.partition);
    tables::table(code, shared, "TABLE", &TableRows::new(&plan.table));
    let alike = plan.alike_behind();
    code.item("/// For each class, one that no rule tells apart from it by looking behind.");
    code.list(&format!("static ALIKE_BEHIND: [u32; {}] = [", alike.len()), alike.iter(), "];");
}

/// Defines `Failures` and `LONG_OVERSHOOT`.
fn failed_runs(code: &mut Code, plan: &LexerPlan) {
    /// The most bytes in a character.
    const WIDEST: usize = 4;
    let (words, long) = match plan.long_overshoot {
        None => ("0", "usize::MAX / 2".into()),
        Some(long) => ("{ runs::scratch_words(TABLE.states()) }", (WIDEST * long).to_string()),
    };
    code.item(&format!("type Failures = scan::Failures<{words}>;"));
    code.lines(
        "/// A scan that overshoots its match by more bytes than this has been round a loop.",
    );
    code.lines(&format!("const LONG_OVERSHOOT: usize = {long};"));
}
