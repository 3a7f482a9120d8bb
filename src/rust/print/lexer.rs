//! Prints the module of a `lexer`.

use super::code::{Code, integer_type};
use super::{direct, doc, runtime, table};
use crate::automata::RuleId;
use crate::items::lexer::{Action, ERROR_KIND, Kind, KindId, Lexer};
use crate::items::names;
use crate::rust::plan::LexerPlan;
use crate::rust::plan::keywords::{Keyword, Keywords};

pub(super) fn print(code: &mut Code, plan: &LexerPlan) {
    let mut rules: Vec<RuleId> = plan.table.accept.iter().flatten().flatten().copied().collect();
    rules.sort_unstable();
    rules.dedup();
    kinds(code, plan.lexer);
    code.item(runtime!("lexer"));
    modes(code, plan.lexer);
    steps(code, plan, &rules);
    match &plan.direct {
        Some(direct) => direct::print(code, direct, plan.simd, &|rule| step(plan, rule)),
        None => code.item("#[inline]\nfn scan(_: usize, _: &[u8], at: usize) -> (Step, usize) {\n    (Step::Unsure, at)\n}"),
    }
    if let Some(found) = &plan.keywords {
        keywords(code, plan.lexer, found);
    }
    table::automaton(code, &plan.table, &rules);
    table::scanner(code, &plan.table);
}

fn kind(lexer: &Lexer, id: KindId) -> String {
    format!("Kind::{}", names::identifier(&lexer.kinds[id.index()].name))
}

fn kinds(code: &mut Code, lexer: &Lexer) {
    code.item(
        "/// The kinds of token. `Display` gives each a name that suits an error message.\n\
         #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]\n\
         #[allow(non_camel_case_types, clippy::upper_case_acronyms, clippy::enum_variant_names)]\n\
         pub enum Kind {",
    );
    code.inside("}", |code| {
        for kind in &lexer.kinds {
            let comment = Some(doc::comment(&kind.doc)).filter(|comment| !comment.is_empty());
            let fallback =
                || format!("/// {}", doc::code_span(kind.spelling.as_ref().unwrap_or(&kind.name)));
            code.lines(&comment.unwrap_or_else(fallback));
            code.lines(&format!("{},", names::identifier(&kind.name)));
        }
        code.lines(&format!("/// One character that no rule matches.\n{ERROR_KIND},"));
    });
    code.item("impl ::core::fmt::Display for Kind {");
    code.inside("}", |code| {
        code.lines("fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {");
        code.inside("}", |code| {
            let names = lexer.kinds.iter().map(display_name).chain(["unexpected character".into()]);
            let names: Vec<String> = names.map(|name| format!("{name:?}")).collect();
            code.list(&format!("static NAMES: [&str; {}] = [", names.len()), names.iter(), "];");
            code.lines("f.pad(NAMES[*self as usize])");
        });
    });
}

/// `` `+=` `` for a token with one visible spelling, and otherwise its name in words: `raw string`.
fn display_name(kind: &Kind) -> String {
    if let Some(text) = kind
        .spelling
        .as_ref()
        .filter(|it| !it.contains(|c: char| c.is_control()) && it.trim() == *it)
    {
        return format!("`{text}`");
    }
    let mut words = String::new();
    for (previous, c) in std::iter::once('_').chain(kind.name.chars()).zip(kind.name.chars()) {
        if previous.is_ascii_lowercase() && c.is_ascii_uppercase() {
            words.push(' ');
        }
        words.push(if c == '_' { ' ' } else { c.to_ascii_lowercase() });
    }
    words.trim().into()
}

fn modes(code: &mut Code, lexer: &Lexer) {
    let actions = || lexer.rules.iter().filter_map(|rule| rule.action);
    code.item(match actions().next() {
        None => runtime!("modes_one"),
        Some(_) if actions().any(|it| matches!(it, Action::Push(_))) => runtime!("modes_stack"),
        Some(_) => runtime!("modes_switch"),
    });
    let names: Vec<String> = lexer.modes.iter().map(|mode| format!("{:?}", mode.name)).collect();
    code.item("/// Modes go by their places in this list.");
    code.list(&format!("static MODE_NAMES: [&str; {}] = [", names.len()), names.iter(), "];");
}

/// What a scan returns for a match of `rule`.
fn step(plan: &LexerPlan, id: RuleId) -> String {
    let rule = plan.lexer.rule(id);
    match (rule.action, rule.kind.map(|it| kind(plan.lexer, it))) {
        (Some(_), _) => format!("Step::Rule{}", id.index()),
        (None, Some(kind)) if plan.hosts_keywords(id) => format!("Step::Word({kind})"),
        (None, Some(kind)) => format!("Step::Token({kind})"),
        (None, None) => "Step::Skip".into(),
    }
}

fn steps(code: &mut Code, plan: &LexerPlan, rules: &[RuleId]) {
    let acting = || rules.iter().filter_map(|&id| Some((id, plan.lexer.rule(id).action?)));
    code.item("/// What a scan found.\n#[derive(Clone, Copy)]\nenum Step {");
    code.inside("}", |code| {
        code.lines("Token(Kind),\n/// A token, unless its text is a keyword.\nWord(Kind),\nSkip,");
        code.lines("/// Nothing yet: the table must decide.\nUnsure,");
        acting().for_each(|(id, _)| code.lines(&format!("Rule{},", id.index())));
    });
    code.item("impl Step {");
    code.inside("}", |code| {
        code.lines("/// Changes the mode if the rule says so, and gives the kind of its token.\n#[inline]\n#[allow(unused_variables)]");
        code.lines("fn apply(self, modes: &mut Modes, bytes: &[u8], start: usize, end: usize) -> Option<Kind> {");
        code.inside("}", |code| {
            code.lines("match self {");
            code.inside("}", |code| {
                code.lines(match plan.keywords {
                    Some(_) => "Step::Token(kind) => Some(kind),\nStep::Word(kind) => Some(keyword_or(kind, modes.current(), bytes, start, end)),",
                    None => "Step::Token(kind) | Step::Word(kind) => Some(kind),",
                });
                code.lines("Step::Skip | Step::Unsure => None,");
                acting().for_each(|(id, action)| code.lines(&action_arm(plan.lexer, id, action)));
            });
        });
    });
    code.item("/// The step for each rule of the table.");
    code.list(
        &format!("static STEPS: [Step; {}] = [", rules.len()),
        rules.iter().map(|&rule| step(plan, rule)),
        "];",
    );
}

fn action_arm(lexer: &Lexer, id: RuleId, action: Action) -> String {
    let call = match action {
        Action::Push(mode) => format!("push({})", mode.index()),
        Action::Switch(mode) => format!("switch({})", mode.index()),
        Action::Pop => "pop()".into(),
    };
    let token =
        lexer.rule(id).kind.map_or("None".into(), |it| format!("Some({})", kind(lexer, it)));
    format!("Step::Rule{} => {{ modes.{call}; {token} }}", id.index())
}

fn keywords(code: &mut Code, lexer: &Lexer, Keywords { all, multiplier, bits, .. }: &Keywords) {
    code.item("/// Each keyword's mode, text and kind. The DFA lexes them as words.");
    let entry =
        |it: &Keyword| format!("({}, {:?}, {})", it.mode.index(), it.text, kind(lexer, it.kind));
    code.list(
        &format!("static KEYWORDS: [(usize, &str, Kind); {}] = [", all.len()),
        all.iter().map(entry),
        "];",
    );
    let slot = integer_type(all.len() - 1);
    code.lines(&format!("const MULTIPLIER: u64 = {multiplier:#X};\nconst SLOT_BITS: u32 = {bits};\ntype Slot = {slot};"));
    code.item(runtime!("keywords"));
}
