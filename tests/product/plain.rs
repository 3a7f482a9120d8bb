//! `kleene rust --plain`, compiled and run beside the `regex` crate.

use std::process::Command;

use crate::sandbox::{Sandbox, kleene};

/// Each is plain in another way: no states, no last arm, long classes, many accepting states.
const PATTERNS: [&str; 12] = [
    "[01]*01",
    "",
    r"[^\s\S]",
    "(?s).*",
    "(?s).a?",
    r"\w+@\d\S",
    r#"['\\"\n\u{202E}é]+"#,
    "[\u{300}-\u{310}\u{1F600}-\u{1F60F}\u{E000}-\u{E010}\u{E020}-\u{E030}\u{E040}-\u{E050}a]+",
    "[a-bd-eg-hj-km-np-q]0|[^a-z]1",
    "a{0,5}",
    "a{0,7}",
    "[a0]{0,30}",
];
const BYTE_PATTERNS: [&str; 3] = [r"(?-u)[\xC0-\xFF'\\].*", "é+|\n", r"(?-u)[acegik0\xA9]+\xC3?"];
const SYMBOLS: [&str; 10] = ["0", "1", "a", "@", "é", "'", "\\", "\n", "\u{202E}", "\u{300}"];

/// The names are a keyword, the end of a comment, a line of code, and those that the others are given instead.
const AWKWARD_NAMES: &str = r#"{ "version": 1, "alphabet": ["a"], "start": "fn",
    "states": [
        { "name": "fn", "accepting": false },
        { "name": "*/ \u202e", "accepting": false },
        { "name": "x,\n} fn main() {", "accepting": false },
        { "name": "S1", "accepting": true },
        { "name": "S2", "accepting": false },
        { "name": "état", "accepting": false },
        { "name": "HALT", "accepting": true }
    ],
    "transitions": [
        { "from": "fn", "on": "a", "to": "*/ \u202e" },
        { "from": "*/ \u202e", "on": "a", "to": "x,\n} fn main() {" },
        { "from": "x,\n} fn main() {", "on": "a", "to": "S1" },
        { "from": "S1", "on": "a", "to": "S2" },
        { "from": "S2", "on": "a", "to": "état" },
        { "from": "état", "on": "a", "to": "HALT" }
    ] }"#;

/// Every word of up to three symbols, and longer runs of `a`.
fn words() -> Vec<String> {
    let mut words = vec![String::new()];
    for shorter in 0..1 + SYMBOLS.len() + SYMBOLS.len().pow(2) {
        words.extend(SYMBOLS.map(|symbol| words[shorter].clone() + symbol));
    }
    words.extend((4..33).map(|length| "a".repeat(length)));
    words.push("é@0a".into());
    words
}

/// Whether an optional part of Rust's toolchain is installed, as it must be in CI.
fn has(program: &str) -> bool {
    let is_there = Command::new(program).arg("-V").output().is_ok_and(|run| run.status.success());
    assert!(is_there || std::env::var_os("CI").is_none(), "CI needs {program}");
    is_there
}

#[test]
fn plain_source_is_right_formatted_and_free_of_warnings() {
    let sandbox = Sandbox::new().with("names.json", AWKWARD_NAMES);
    let slashed = |pattern: &'static str, flag| (pattern, format!("/(?:{pattern})/"), flag);
    let mut cases = Vec::from(PATTERNS.map(|pattern| slashed(pattern, None)));
    cases.extend(BYTE_PATTERNS.map(|pattern| slashed(pattern, Some("--bytes"))));
    cases.push(("a{3}|a{6}", "names.json".into(), None));
    cases.push(("[01]*11", "(0+1)*11".into(), None));

    let words = words();
    let (mut modules, mut checks) = (Vec::new(), String::new());
    for (number, (pattern, operand, flag)) in cases.iter().enumerate() {
        let name = format!("case_{number}");
        let arguments = [&["rust", operand, "--plain", "--name", &name], flag.as_slice()].concat();
        modules.push(sandbox.run(&arguments).ok());
        let oracle = regex::bytes::Regex::new(&format!("^(?:{pattern})$")).unwrap();
        let accepted = Vec::from_iter(words.iter().filter(|word| oracle.is_match(word.as_bytes())));
        let view = if flag.is_some() { ".as_bytes()" } else { "" };
        checks += &format!("check({number}, |word| {name}::accepts(word{view}), &{accepted:?});\n");
    }
    let main = format!(
        "#![allow(clippy::redundant_closure)]
        include!(\"plain.rs\");
        fn check(case: usize, accepts: fn(&str) -> bool, expected: &[&str]) {{
            let accepted = Vec::from_iter({words:?}.into_iter().filter(|word| accepts(word)));
            assert_eq!(accepted, expected, \"case {{case}}\");
        }}
        fn main() {{ {checks} }}"
    );
    let sandbox = sandbox.with("plain.rs", modules.join("\n")).with("main.rs", main);
    let succeed = |command: &mut Command| {
        let run = command.current_dir(sandbox.path("")).output().unwrap();
        let [out, err] = [&run.stdout, &run.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        assert!(run.status.success(), "{command:?}: {out}{err}");
    };
    let compiler = if has("clippy-driver") { "clippy-driver" } else { "rustc" };
    succeed(Command::new(compiler).args(["--edition=2024", "-Dwarnings", "main.rs"]));
    succeed(&mut Command::new(sandbox.path("main")));
    if has("rustfmt") {
        // Empty settings hide any that the user has.
        std::fs::write(sandbox.path("rustfmt.toml"), "").unwrap();
        succeed(Command::new("rustfmt").args(["--edition=2024", "--check", "plain.rs"]));
    }
}

#[test]
fn a_file_gives_a_module_for_each_pattern() {
    let file = r#"let a = "a"; pattern one = a; pattern type = a+; test one accepts "a";"#;
    let source = Sandbox::new().with("p.kleene", file).run(&["rust", "p.kleene", "--plain"]).ok();
    let modules = Vec::from_iter(source.lines().filter(|line| line.starts_with("pub mod")));
    assert_eq!(modules, ["pub mod one {", "pub mod r#type {"]);

    let failing = Sandbox::new().with("p.kleene", file.replace("accepts", "rejects"));
    failing.run(&["rust", "p.kleene", "--plain"]).fails_with(&["p.kleene:1:"]);
}

#[test]
fn what_has_no_plain_form_is_refused_with_a_hint() {
    let hint = "leave out `--plain`";
    kleene(&["rust", "(a+b)*a(a+b)^{6}", "--plain"]).fails_with(&["128 states", hint]);
    let items = [
        ("search", r#"search x = "a";"#),
        ("regex", r#"regex x = "a";"#),
        ("set", r#"set x { "a"; }"#),
        ("lexer", r#"lexer x { A = "a"; }"#),
    ];
    for (kind, item) in items {
        let run = Sandbox::new().with("p.kleene", item).run(&["rust", "p.kleene", "--plain"]);
        run.fails_with(&[&format!("`x` is a {kind} item"), hint]);
    }
}
