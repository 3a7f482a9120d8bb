//! re2c's lexers, in Rust and in C. They read without checks up to a NUL, which is its fastest way.

use std::path::Path;
use std::process::Command;
use std::{fs, io};

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::peers::Rule;

/// Bit maps, and computed gotos. Each is the faster on some inputs.
const C_STYLES: [&str; 2] = ["b", "g"];

/// Defines `RUST` and `C`, which have no functions if re2c or a C compiler is absent.
pub fn lexers(name: &str, rules: &[Rule], out: &Path) -> io::Result<String> {
    let action = |kind: Option<usize>| {
        let add = kind.map(|kind| format!("digest.add({kind}, start, cursor);"));
        add.unwrap_or_default() + "continue 'token;"
    };
    let source = filled(include_str!("lexer.rs.re"), rules, action);
    let rust = run(&source, &["--lang", "rust"], &out.join(format!("{name}.rs.re")))?;
    let mut lexers = rust.unwrap_or("pub const RUST: Option<fn(&str) -> Digest> = None;".into());

    let action = |kind: Option<usize>| {
        kind.map(|kind| format!("TOKEN({kind});")).unwrap_or_default() + "continue;"
    };
    let (source, mut calls) = (filled(include_str!("lexer.c.re"), rules, action), String::new());
    for style in C_STYLES {
        let (function, flag) = (format!("re2c_{name}_{style}"), format!("-{style}"));
        let (source, file) = (source.replace("NAME", &function), out.join(format!("{function}.c")));
        let Some(c) = run(&source, &[&flag], &file.with_extension("re"))? else { continue };
        fs::write(&file, c)?;
        if cc::Build::new().file(file).warnings(false).try_compile(&function).is_ok() {
            lexers +=
                &format!("unsafe extern \"C\" {{ fn {function}(text: *const u8) -> Digest; }}");
            calls += &format!(
                "|text| {{ assert!(text.ends_with('\\0')); unsafe {{ {function}(text.as_ptr()) }} }},"
            );
        }
    }
    Ok(lexers + &format!("pub const C: &[fn(&str) -> Digest] = &[{calls}];"))
}

/// `action` is given the number of a rule's kind, unless it skips.
fn filled(template: &str, rules: &[Rule], action: impl Fn(Option<usize>) -> String) -> String {
    let mut kinds = 0..;
    let line = |rule: &Rule| {
        let hir = regex_syntax::parse(&rule.pattern).expect("kleene has read it");
        let kind = rule.name.as_ref().and_then(|_| kinds.next());
        format!("        {} {{ {} }}\n", expression(&hir), action(kind))
    };
    template.replace("        RULES\n", &String::from_iter(rules.iter().map(line)))
}

/// What re2c makes of `source`, unless it is absent.
fn run(source: &str, flags: &[&str], scratch: &Path) -> io::Result<Option<String>> {
    fs::write(scratch, source)?;
    let Ok(output) = Command::new("re2c").arg("--utf8").args(flags).arg(scratch).output() else {
        return Ok(None);
    };
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(Some(String::from_utf8_lossy(&output.stdout).into_owned()))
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
