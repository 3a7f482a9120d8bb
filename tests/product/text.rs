//! A user's text stays text, and means in a file what it means elsewhere.

use kleene::{Format, Nfa};
use serde_json::json;

use crate::sandbox::Sandbox;

/// An automaton with a state of this name, which reads `symbol`.
fn automaton(name: &str, symbol: &str) -> String {
    let step = |from, on, to| json!({ "from": from, "on": on, "to": to });
    let states = json!([{ "name": name }, { "name": "q", "accepting": true }, { "name": "r" }]);
    let steps = [step(name, Some(symbol), "q"), step("q", None, name), step("q", Some("a"), "r")];
    json!({ "start": name, "states": states, "transitions": steps }).to_string()
}

#[test]
fn no_command_passes_on_a_terminal_escape() {
    const RED: &str = "p\x1B[31m\x07\u{9B}";
    let file = format!("{RED}.json");
    let commands: [&[&str]; 20] = [
        &["table"],
        &["table", "--stage", "nfa", "--format", "markdown"],
        &["table", "--stage", "dfa", "--format", "latex"],
        &["table", "--stage", "dfa", "--format", "csv"],
        &["table", "--stage", "nfa", "--format", "grammar"],
        &["dot", "--stage", "dfa"],
        &["draw", "--stage", "nfa", "--format", "mermaid"],
        &["draw", "--stage", "nfa", "--format", "tikz"],
        &["steps"],
        &["steps", "--format", "markdown"],
        &["regex"],
        &["regex", "--steps"],
        &["trace", "a"],
        &["trace", "a", "--tree"],
        &["pump", "\x1B\x1B\x1B\x1B\x1B"],
        &["words"],
        &["info"],
        &["equiv", "a"],
        &["grade", ".", "--require", "dfa"],
        &["rust"],
    ];
    let faulty = [
        ("a.dot", format!("digraph {{ \"{RED}\" -> q }}")),
        ("b.fa", format!("δ a\n-> p \"{RED}\"\n")),
        ("c.jff", format!("<structure><type>{RED}</type></structure>")),
        ("d.kleene", format!("pattern p = missing; # {RED}")),
    ];
    let sandbox = Sandbox::new().with(&file, automaton(RED, "\x1B"));
    let sandbox = faulty.iter().fold(sandbox, |sandbox, (name, text)| sandbox.with(name, text));
    let mut faults = Vec::new();
    let mut check = |arguments: &[&str], is_error: bool| {
        // Without colour, escapes would be stripped from diagnostics on their way out.
        let run = sandbox.run(&[arguments, &["--color", "always"]].concat());
        assert_eq!(run.status == 2, is_error, "{arguments:?}: {}", run.err);
        let is_raw =
            run.out.contains(['\x1B', '\x07', '\u{9B}']) || run.err.contains(['\x07', '\u{9B}']);
        faults.extend(is_raw.then(|| format!("{arguments:?}: {:?}", run.out + &run.err)));
    };
    commands.iter().for_each(|words| check(&[&[words[0], &file], &words[1..]].concat(), false));
    faulty.iter().for_each(|(name, _)| check(&["table", name], true));
    check(&["table", &format!("missing{file}")], true);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_table_has_no_formula_under_any_separator_and_reads_back() {
    let names = ["x;=1+1;", "=1", "x; +1", "x;;@a", "x\\;-1", "x;'=1", "x\t=1", "x,=1", "x\n=1"];
    for (name, symbol) in names.into_iter().zip(["[;=]", "[:-;@]", "=", ";"].into_iter().cycle()) {
        let nfa = Nfa::parse(&automaton(name, symbol)).unwrap();
        let csv = nfa.to_table(Format::Csv).unwrap();
        let is_formula = |cell: &str| cell.trim_start().starts_with(['=', '+', '-', '@']);
        assert!(!csv.split([';', '\t', '\n']).any(is_formula), "{csv}");
        let [before, after] =
            [nfa, Nfa::parse(&csv).unwrap()].map(|nfa| nfa.to_table(Format::Json));
        assert_eq!(before.unwrap(), after.unwrap());
    }
}

#[test]
fn a_bracket_in_a_comment_ends_with_its_line() {
    let patterns = [
        "(?x)\n  x # up to [\n",
        "(?x) x # up to [",
        "(?x) x # [a/b] and [\\\n",
        "(?x) [x # ] [ [\n /]",
        "(?x) x | \\#[/\n]",
        "(?x) [/]? # ] [\n x",
    ];
    for pattern in patterns {
        let file = format!(
            "regex a = /{pattern}/;\nregex b = /\\[y]/;\ntest a accepts \"x\";\ntest b accepts \"[y]\";"
        );
        let report = Sandbox::new().with("p.kleene", file).run(&["check", "p.kleene"]).ok();
        assert!(report.contains("2 items, 2 tests passed"), "{pattern}: {report}");
    }
}

#[test]
fn rust_is_not_written_under_another_language_s_name() {
    let sandbox = Sandbox::new().with("t.c", "old");
    for name in ["t.c", "t.H", "t.py", "t.kleene"] {
        sandbox.run(&["rust", "a", "-o", name]).fails_with(&["writes Rust"]);
    }
    assert_eq!(sandbox.read("t.c"), "old");
    sandbox.run(&["rust", "a", "-o", "t.rs.in"]).ok();
}
