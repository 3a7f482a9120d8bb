//! The rules of a simple `.kleene` lexer, one to a line, rewritten for logos and for re2c.

use std::path::Path;
use std::process::Command;

use regex_syntax::hir::{Class, Hir, HirKind};

pub struct Rule {
    /// `None` for `skip`.
    name: Option<String>,
    literal: Option<String>,
    pattern: String,
}

pub fn rules(lexer: &str) -> Vec<Rule> {
    let rule = |line: &str| {
        let line = line.trim().strip_suffix(';')?;
        let (name, body) = match line.strip_prefix("skip ") {
            Some(body) => (None, body),
            None => line.split_once(" = ").map(|(name, body)| (Some(name.into()), body))?,
        };
        let inside = &body[1..body.len() - 1];
        let literal = body.starts_with('"').then(|| inside.to_owned());
        Some(Rule {
            name,
            pattern: literal.as_deref().map_or(inside.into(), regex_syntax::escape),
            literal,
        })
    };
    lexer.lines().filter_map(rule).collect()
}

/// An enum whose variants are in the same order as kleene's kinds.
pub fn logos(rules: &[Rule]) -> String {
    let (mut skips, mut variants) = (String::new(), String::new());
    for (index, Rule { name, literal, pattern }) in rules.iter().enumerate() {
        let priority = rules.len() - index;
        let regex = format!("({pattern:?}, priority = {priority}, allow_greedy = true)");
        match (name, literal) {
            (None, _) => skips += &format!("#[logos(skip{regex})]\n"),
            (Some(name), None) => variants += &format!("    #[regex{regex}]\n    {name},\n"),
            (Some(name), Some(text)) => {
                variants += &format!("    #[token({text:?}, priority = {priority})]\n    {name},\n")
            }
        }
    }
    format!("#[derive(logos::Logos)]\n{skips}pub enum Kind {{\n{variants}}}\n")
}

/// A constant `LEX`: a function that lexes text ending in a NUL, or `None` if re2c is absent.
///
/// It uses a sentinel and unchecked reads, which is re2c's fastest way.
pub fn re2c(rules: &[Rule], scratch: &Path) -> std::io::Result<String> {
    let mut kind = 0;
    let rule = |rule: &Rule| {
        let expression =
            expression(&regex_syntax::parse(&rule.pattern).expect("kleene has read it"));
        kind += usize::from(rule.name.is_some());
        let action = rule
            .name
            .as_ref()
            .map_or(String::new(), |_| format!("digest.add({}, start, cursor); ", kind - 1));
        format!("        {expression} {{ {action}continue 'token; }}\n")
    };
    let rules: String = rules.iter().map(rule).collect();
    std::fs::write(scratch, include_str!("lexer.re").replace("        RULES\n", &rules))?;
    let Ok(output) = Command::new("re2c").args(["--lang", "rust", "--utf8"]).arg(scratch).output()
    else {
        return Ok("pub const LEX: Option<fn(&str) -> Digest> = None;".into());
    };
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The same language in re2c's syntax, less the sentinel.
fn expression(hir: &Hir) -> String {
    let all = |parts: &[Hir], between| {
        format!("({})", parts.iter().map(expression).collect::<Vec<_>>().join(between))
    };
    let range =
        |low: char, high: char| format!("\\U{:08X}-\\U{:08X}", (low as u32).max(1), high as u32);
    match hir.kind() {
        HirKind::Literal(text) => {
            String::from_utf8_lossy(&text.0).chars().map(|c| format!("[{}]", range(c, c))).collect()
        }
        HirKind::Class(Class::Unicode(class)) => {
            format!("[{}]", class.iter().map(|it| range(it.start(), it.end())).collect::<String>())
        }
        HirKind::Repetition(it) => format!(
            "({}){{{},{}}}",
            expression(&it.sub),
            it.min,
            it.max.map_or(String::new(), |max| max.to_string())
        ),
        HirKind::Capture(capture) => expression(&capture.sub),
        HirKind::Concat(parts) => all(parts, " "),
        HirKind::Alternation(parts) => all(parts, " | "),
        HirKind::Empty => "\"\"".into(),
        other => panic!("the benchmark's lexers have no {other:?}"),
    }
}
