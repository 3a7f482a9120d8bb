//! What it costs to build one program with `kleene-regex` in place of `regex`, or
//! `kleene-lexer` in place of logos.

use std::env::consts::EXE_SUFFIX;
use std::fs;

use crate::ratio;
use crate::scratch::{Crate, path, seconds};
use crate::support::{heading, row, time};

macro_rules! pattern {
    ($pattern:literal, $text:literal) => {
        ($pattern, $text)
    };
}

/// Each pattern, and a text to try it on.
const PATTERNS: &[(&str, &str)] = &include!(concat!(env!("OUT_DIR"), "/patterns_and_texts.rs"));

const SHOW: &str = r#"fn show(pattern: &regex::Regex, text: &str) {
    let text = std::hint::black_box(text);
    println!("{} {:?}", pattern.is_match(text), pattern.captures(text));
}"#;

const SMALL_LEXER: &str = r#"
    #[derive(Logos, Debug)]
    #[logos(skip " +")]
    enum Token {
        #[token("let")] Let,
        #[token("=")] Equals,
        #[regex("[a-z][a-z0-9]*")] Name,
        #[regex("[0-9]+")] Int,
        #[regex("'[^']*'")] Text,
    }
    println!("{:?}", Vec::from_iter(Token::lexer(std::hint::black_box("let x = 'a' 1?"))));"#;

/// The seconds of a clean check, a check after an edit and a clean release build, the bytes of the
/// binary, and what it prints.
fn costs(user: &Crate) -> ([f64; 4], String) {
    let run = |arguments: &[&str]| time(|| user.cargo(arguments)).1;
    let clean = run(&["check"]);
    let again = user.best_after_saving("src/main.rs", || run(&["check"]));
    let release = run(&["build", "--release"]);
    let binary = user.0.join(format!("target/release/user{EXE_SUFFIX}"));
    let bytes = fs::metadata(binary).expect("it has been built").len() as f64;
    ([clean, again, release, bytes], user.cargo(&["run", "--release"]))
}

/// A crate, and ours that takes its name.
struct Switch {
    name: &'static str,
    version: &'static str,
    package: &'static str,
    folder: &'static str,
}

const REGEX: Switch =
    Switch { name: "regex", version: "1.13", package: "kleene-regex", folder: "drop-in/regex" };
const LOGOS: Switch =
    Switch { name: "logos", version: "0.16", package: "kleene-lexer", folder: "drop-in/lexer" };

pub fn run() {
    let usual = PATTERNS.iter().map(|&(pattern, text)| (pattern.to_owned(), text));
    compare(&REGEX, &format!("{} patterns", PATTERNS.len()), &many_patterns(usual));
    // As in the patterns for user agents, a gap makes the DFA too large.
    let with_gap = |number| {
        (format!(r"(Agent{number})/(\d+)\.(\d+).{{0,200}}(Mobile|Tablet)"), "Agent7/1.2 Mobile")
    };
    compare(&REGEX, "100 patterns with gaps", &many_patterns((0..100).map(with_gap)));
    compare(&LOGOS, "One small lexer", &small_lexers(1));
    compare(&LOGOS, "Ten small lexers", &small_lexers(10));
}

fn many_patterns<'a>(patterns: impl Iterator<Item = (String, &'a str)>) -> String {
    let call = |(pattern, text)| format!("show(regex::regex!({pattern:?}), {text:?});\n");
    format!("{SHOW}\nfn main() {{\n{}}}", String::from_iter(patterns.map(call)))
}

/// A program with this many enums of six rules.
fn small_lexers(count: usize) -> String {
    let block = |index| format!("{{ {} }}\n", SMALL_LEXER.replace("let", &format!("let{index}")));
    format!("use logos::Logos;\nfn main() {{\n{}}}", String::from_iter((0..count).map(block)))
}

fn compare(Switch { name, version, package, folder }: &Switch, title: &str, program: &str) {
    let scratch = tempfile::tempdir().expect("there is a folder for temporary files");
    let dependencies =
        [format!("{version:?}"), format!("{{ package = {package:?}, {} }}", path(folder))];
    let [(theirs, expected), (ours, printed)] = [0, 1].map(|side| {
        let dependency = &dependencies[side];
        let manifest =
            format!("[dependencies]\n{name} = {dependency}\n[profile.release]\nstrip = true");
        let user = Crate::new(scratch.path().join(side.to_string()), &manifest, "");
        user.write("src/main.rs", program);
        costs(&user)
    });
    assert_eq!(printed, expected, "results differ");

    heading("Switching", &[title, name, package, "Multiple"]);
    let names = ["Clean check", "Check after an edit", "Clean release build", "Stripped binary"];
    for ((name, theirs), ours) in names.into_iter().zip(theirs).zip(ours) {
        let shown = |cost: f64| {
            if name == "Stripped binary" { format!("{:.2} MB", cost / 1e6) } else { seconds(cost) }
        };
        row(name, &[shown(theirs), shown(ours), ratio(ours / theirs)]);
    }
}
