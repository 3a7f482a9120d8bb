//! Prints the module of a `lexer`.

mod direct;
mod kinds;

use std::collections::BTreeSet;

use kinds::Variants;
use kleene_runtime::runs;

use super::plan::LexerPlan;
use super::plan::keywords::{Keyword, Keywords};
use super::{Action, CompiledLexer, Lexer, Mode, SplitId};
use crate::automata::RuleId;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::looks::need_notes;
use crate::codegen::print::code::{Code, integer_type};
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{looks, tables, text_type};
use crate::codegen::{Api, File};
use crate::diagnostic::Result;

impl File {
    pub fn add_lexer(&mut self, name: &str, doc: &[String], lexer: &CompiledLexer) -> Result<()> {
        let (arena, summary) =
            (Arena::default(), format!("/// The lexer `{name}`. Start with `lex`."));
        let plan = LexerPlan::new(&arena, lexer, self.options())?;
        self.add_module(name, doc, &summary, |code, shared| print(code, shared, &plan));
        Ok(())
    }
}

fn print(code: &mut Code, shared: &mut Shared, plan: &LexerPlan) {
    let rules = plan.table.accept.iter().flatten().flatten().copied().collect();
    let printer = Printer { plan, lexer: plan.lexer, variants: Variants::of(plan.lexer), rules };
    code.lines(&format!("use super::{} as runtime;", shared.name));
    match shared.options.api {
        Api::Module => printer.api(code, shared),
        Api::Macro | Api::Linked => printer.derived_api(code, shared),
    }
    code.item(if plan.looks.is_empty() {
        "mod engine {"
    } else {
        "#[allow(unused, clippy::all)]\nmod engine {"
    });
    code.inside("}", |code| {
        code.lines("use super::runtime::{self, lexer::Outcome, *};\nuse super::{Kind, Mode};");
        code.item("#[doc(hidden)]\n#[derive(Clone, Copy, Debug, Default)]\npub struct Engine;");
        printer.engine(code, shared);
    });
}

struct Printer<'a> {
    plan: &'a LexerPlan<'a>,
    lexer: &'a Lexer,
    variants: Variants<'a>,
    /// Those that the table accepts.
    rules: BTreeSet<RuleId>,
}

impl Printer<'_> {
    fn api(&self, code: &mut Code, shared: &mut Shared) {
        shared.need(&["lexer/api", "lexer/lines"]);
        self.variants.print_kinds(code);
        self.variants.print_modes(code);
        code.item("use self::engine::Engine;");
        let text = text_type(&self.plan.lowered.classes);
        code.lines(&format!(
            "runtime::lexer::api::lexer_api!(runtime, Engine, {text}, Kind, Mode, MODE_NAMES);"
        ));
        if self.has_stack() {
            code.lines("runtime::lexer::api::lexer_api!(with_stack, Mode);");
        }
    }

    fn derived_api(&self, code: &mut Code, shared: &mut Shared) {
        shared.need(&["derived/embedded/morph", "derived/filter", "derived/outcome"]);
        code.lines("pub use self::{engine::Engine, runtime::derived};\ntype Mode = u8;");
        let kinds = self.lexer.kinds.iter().map(|kind| &kind.name);
        code.list("#[doc(hidden)] #[derive(Clone, Copy)] pub enum Kind {", kinds, "}");
        code.item("impl derived::Automaton for Engine {");
        code.inside("}", |code| {
            let first_bytes = self.plan.table.partition.first_bytes();
            code.list("const FIRST_BYTES: &'static [u64] = &[", first_bytes.iter(), "];");
        });
    }

    fn has_stack(&self) -> bool {
        self.lexer.rules.iter().any(|rule| matches!(rule.action, Some(Action::Push(_))))
    }

    /// Makes `Engine` a `Lexicon`.
    fn engine(&self, code: &mut Code, shared: &mut Shared) {
        let special: Vec<RuleId> =
            self.rules.iter().copied().filter(|&id| self.has_variant(id)).collect();
        let (step, kind) = (&|rule| self.step(rule), &|id| self.variants.kind(id));
        let direct = self.plan.direct.as_ref();
        let direct = direct.map(|plan| direct::Printer::new(plan, direct::Spelling { step, kind }));
        self.steps(code, &special);
        code.item("#[allow(unused_variables)]\nimpl lexer::Lexicon for Engine {");
        code.inside("}", |code| {
            self.basics(code, shared);
            self.token_end(code, shared, &special);
            self.apply(code, &special);
            direct.iter().for_each(|direct| direct.methods(code));
        });
        direct.iter().for_each(|direct| direct.states(code, shared));
        self.plan.keywords.iter().for_each(|keywords| self.keywords(code, shared, keywords));
        shared.classes(code, &self.plan.lowered.classes);
        tables::table(code, shared, "TABLE", &self.plan.lowered);
        looks::print(code, shared, self.plan.looks);
        if self.plan.looks.iter().all(|look| !look.is_behind) {
            code.item("impl lexer::LooksBehindOneCharacterAtMost for Engine {}");
        }
    }

    /// The types of the `Lexicon`, and the methods that only hand out its constants.
    fn basics(&self, code: &mut Code, shared: &mut Shared) {
        let modes = if self.has_stack() { "mode_stack" } else { "lexer" };
        shared.need(&["lexer", modes]);
        let long_overshoot = self.plan.long_overshoot;
        let words = long_overshoot.map_or(0, |_| runs::scratch_words(self.plan.table.len()));
        let with_notes = format!("{words} + around::notebook_words(LOOKS, bytes)");
        let linked = |name: &str| format!("super::super::scratch::{name}");
        let (scratch_type, scratch) = match (shared.options.api, need_notes(self.plan.looks)) {
            (Api::Linked, true) => {
                (linked("Scratch"), linked(&format!("with_notes({with_notes})")))
            }
            (Api::Linked, false) => (linked("Scratch"), linked(&format!("zeroed::<{words}>()"))),
            (_, true) => ("heap::Words".into(), format!("heap::zeroed({with_notes})")),
            (_, false) => tables::scratch_on_the_stack(words),
        };
        code.lines(&format!(
            "\
type Kind = Kind;
type Step = Step;
type Modes = {modes}::Modes<Mode>;
type Scratch = {scratch_type};
const UNSURE: Step = Step::Unsure;
#[inline(always)]
fn is_unsure(step: Step) -> bool {{ ::core::matches!(step, Step::Unsure) }}
#[inline(always)]
fn mode(modes: &Self::Modes) -> usize {{ modes.current as usize }}
#[inline(always)]
fn table(&self) -> &table::Table<'_> {{ &TABLE }}
fn scratch(&self, bytes: usize) -> Self::Scratch {{ {scratch} }}
#[inline(always)]
fn long_overshoot(&self) -> Option<usize> {{ {long_overshoot:?} }}
#[inline(always)]
fn step(&self, rule: usize) -> Step {{ STEPS[rule] }}
#[inline(always)]"
        ));
        let ending = |mode: &Mode| match mode.ending.and_then(|ending| ending.kind) {
            Some(kind) => format!("Some({})", self.variants.kind(kind)),
            None => "None".into(),
        };
        let endings = self.lexer.modes.iter().map(ending);
        code.list("fn ending(&self, mode: usize) -> Option<Kind> { [", endings, "][mode] }");
        let alike = self.plan.alike_behind();
        code.list("fn alike_behind(&self) -> &[u32] { &[", alike.iter(), "] }");
        if !self.plan.looks.is_empty() {
            code.lines("#[inline(always)]\nfn oracle<'a>(&'a self, bytes: &'a [u8], notes: &'a mut [usize]) -> impl oracle::Oracle { around::Answers::new(LOOKS, bytes, notes) }");
        }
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

    /// Defines `Step` and `STEPS`.
    fn steps(&self, code: &mut Code, special: &[RuleId]) {
        code.item("/// What a scan found. With a tag of its own, the compiler can see through a match on it.");
        let tag = integer_type(special.len() + 2);
        code.lines(&format!("#[derive(Clone, Copy)]\n#[repr({tag})]\npub enum Step {{"));
        code.inside("}", |code| {
            code.lines("Token(Kind),\nSkip,\nUnsure,");
            special.iter().for_each(|id| code.lines(&format!("Rule{},", id.index())));
        });
        code.item("/// The step for no rule, and then for each rule of the table.");
        let step =
            |id| if self.rules.contains(&id) { self.step(id) } else { "Step::Unsure".into() };
        let error = String::from("Step::Token(Kind::Error)");
        let steps: Vec<_> = [error].into_iter().chain(self.lexer.rule_ids().map(step)).collect();
        code.list(&format!("static STEPS: [Step; {}] = [", steps.len()), steps.iter(), "];");
    }

    fn token_end(&self, code: &mut Code, shared: &mut Shared, special: &[RuleId]) {
        code.lines("#[inline(always)]");
        code.lines("fn token_end(&self, step: Step, input: lexer::Input, start: usize, end: usize) -> usize {");
        code.inside("}", |code| {
            for &id in special {
                let Some(split) = self.lexer.rule(id).split else { continue };
                let (step, end) = (self.step(id), self.split(shared, split));
                code.lines(&format!("if let {step} = step {{\n    return {end};\n}}"));
            }
            code.lines("end");
        });
    }

    fn split(&self, shared: &mut Shared, id: SplitId) -> String {
        let [token, _] = self.lexer.split_entries(id);
        match self.lexer.splits[id.index()].fixed_length {
            Some(0) => "end".into(),
            Some(length) => format!("end - {length}"),
            None => {
                shared.need(&["lexer/trailing"]);
                let runs = format!("&mut [(0, 0); {}]", self.plan.context_states(id) + 1);
                let oracle = looks::fresh_oracle(self.plan.looks);
                format!(
                    "{{ let bytes = input.bytes; lexer::trailing::split(&TABLE, {oracle}, input, {token}, {runs}, start, end) }}"
                )
            }
        }
    }

    fn apply(&self, code: &mut Code, special: &[RuleId]) {
        code.lines("#[inline(always)]");
        code.lines("fn apply(&self, step: Step, modes: &mut Self::Modes, bytes: &[u8], start: usize, end: usize) -> Outcome<Kind> {");
        code.inside("}", |code| {
            code.lines("match step {");
            code.inside("}", |code| {
                code.lines("Step::Token(kind) => Outcome::Token(kind),\nStep::Skip => Outcome::Skip,\nStep::Unsure => Outcome::Unsure,");
                for &id in special {
                    code.lines(&format!("{} => {}", self.step(id), self.effect(id)));
                }
            });
        });
    }

    fn effect(&self, id: RuleId) -> String {
        let mut kind = self.lexer.rule(id).kind.map(|kind| self.variants.kind(kind));
        if self.plan.hosts_keywords(id) {
            kind = kind
                .map(|kind| format!("KEYWORDS.or({kind}, Self::mode(modes), bytes, start, end)"));
        }
        let token = kind.map_or("Outcome::Skip".into(), |kind| format!("Outcome::Token({kind})"));
        let mode = |mode| self.variants.mode(mode);
        match self.lexer.rule(id).action {
            Some(Action::Push(to)) => format!("{{ modes.push({}); {token} }}", mode(to)),
            Some(Action::Switch(to)) => format!("{{ modes.current = {}; {token} }}", mode(to)),
            Some(Action::Pop) => format!("{{ modes.pop(); {token} }}"),
            None => format!("{token},"),
        }
    }

    /// Defines `KEYWORDS`.
    fn keywords(&self, code: &mut Code, shared: &mut Shared, keywords: &Keywords) {
        let Keywords { all, multiplier, slots, .. } = keywords;
        shared.need(&["lexer/keywords"]);
        let entry = |Keyword { mode, text, kind }: &Keyword| {
            format!(
                "({}, b\"{}\", {})",
                mode.index(),
                text.escape_ascii(),
                self.variants.kind(*kind)
            )
        };
        let key = all.iter().map(|keyword| keyword.text.len().div_ceil(8)).fold(1, usize::max);
        let of_type = format!("lexer::keywords::Keywords<Kind, {key}, {}, {slots}>", all.len());
        code.item("/// Each keyword's mode, text and kind. The DFA lexes them as words.");
        let new = format!("lexer::keywords::Keywords::new({multiplier:#X}, [");
        code.list(&format!("const KEYWORDS: &{of_type} = &{new}"), all.iter().map(entry), "]);");
    }
}
