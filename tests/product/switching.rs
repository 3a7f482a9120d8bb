//! Crates that depend on `kleene-regex`, built by Cargo.

use std::process::Command;
use std::sync::Mutex;

use kleene::Build;

use crate::migrate::fixture;
use crate::sandbox::{ROOT, Sandbox};

/// What a command of Cargo prints, and what it says. The versions are those that this workspace has fetched.
fn cargo(package: &Sandbox, command: &str) -> (String, String) {
    /// The packages share a target folder, and all have the same name.
    static TARGET: Mutex<()> = Mutex::new(());
    let _turn = TARGET.lock();
    std::fs::copy(format!("{ROOT}/Cargo.lock"), package.path("Cargo.lock")).unwrap();
    let output = Command::new(env!("CARGO"))
        .args([command, "--offline", "--quiet", "--color=never"])
        .env("CARGO_TARGET_DIR", concat!(env!("CARGO_TARGET_TMPDIR"), "/switching"))
        .current_dir(package.path(""))
        .output()
        .unwrap();
    (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

fn switched(name: &str, main: &str) -> Sandbox {
    let dependency =
        format!("{name} = {{ package = \"kleene-regex\", path = '{ROOT}/drop-in/regex' }}");
    let manifest = format!(
        "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n"
    );
    Sandbox::new().with("Cargo.toml", manifest).with("src/main.rs", main)
}

#[test]
fn a_migrated_program_does_the_same_and_has_no_warning() {
    let package = fixture("regex = \"1\"\nlazy_static = \"1\"");
    let before = cargo(&package, "run");
    assert!(before.0.lines().count() > 20 && before.1.is_empty(), "{}", before.1);
    assert_eq!(
        package.run(&["migrate", "--write", "--path", &format!("{ROOT}/drop-in/regex")]).status,
        0
    );
    assert_eq!(cargo(&package, "run"), before);
    let (tested, said) = cargo(&package, "test");
    assert!(tested.contains("1 passed") && said.is_empty(), "{said}");
}

#[test]
fn a_pattern_file_gives_values_of_the_shared_types() {
    let main = r#"#![forbid(unsafe_code)] #![deny(warnings, missing_docs)] //! A program.
        include!("../items.rs");
        fn main() {
            let (all, set): ([&my_re::Regex; 3], &my_re::RegexSet) = ([DATE, EITHER, TYPE], KINDS);
            println!("{all:?} {:?}", all.map(|it| it.static_captures_len()));
            println!("{:?}", DATE.captures("é 2026-12").unwrap().extract::<1>());
            println!("{:?} {:?}", set.patterns(), set.first("x 1999").map(|(member, it)| (member, it["year"].len())));
            println!("{} {}", RAW.is_match(b"\xFF") && RAWS.is_match(b"\xFE"), whole::accepts("2026"));
        }"#;
    let file = r#"let year = /(?<year>\d{4})/;
        # A date, as in "2026-12" */ [not a link]
        regex date = year "-" /\d\d/;
        regex either = /(a)|(b)\/"/;
        regex type = /(a)?/;
        bytes regex raw = /(?-u)\xFF/;
        set kinds { year; "x"; }
        bytes set raws { /(?-u)\xFE/; }
        pattern whole = /\d+/;"#;
    let package = switched("my-re", main).with("items.kleene", file);
    let build = Build::new().file(package.path("items.kleene")).out_dir(package.path(""));
    build.clone().regex_crate("my-re").try_run().unwrap();
    let (printed, said) = cargo(&package, "run");
    insta::assert_snapshot!(printed + &said);

    let refusal = |name| build.clone().regex_crate(name).try_run().unwrap_err().to_string();
    assert!(refusal("re; fn f() {}").contains("not the name of a crate"));
    std::fs::write(package.path("items.kleene"), "regex ab = /a/; set AB { /b/; }").unwrap();
    assert!(refusal("regex").contains("would both be the static `AB`"));
}

#[test]
fn errors_and_warnings_say_what_to_write() {
    let main = r#"use regex::*;
        const NAME: &str = "a";
        fn main() {
            regex!(NAME);
            regex_set!(["a"]);
            regex!("a"u);
            regex_find!("a");
            regex_switch!("", "a" 1);
            RegexBuilder::new(NAME).case_insensitive(true).build().unwrap();
        }"#;
    let doubtful = r#"fn main() {
            regex::regex!(r"\d{1,3}+");
            regex::regex_set!["a", "a", r"[^\s\S]", "b*+"];
            regex::regex_switch!("", "[a-m]" => 1, "[n-z]" => 2, "^é" => 3, "[a-z]1"i => 4, "[a-z]2" => { 5 });
        }"#;
    // The second time, the warnings come from the cache.
    let said = [main, doubtful, doubtful].map(|main| {
        let (_, said) = cargo(&switched("regex", main), "check");
        let is_ours = |line: &&str| {
            ["error", "warning", "help", "= note: for a builder", "--> src"]
                .iter()
                .any(|it| line.starts_with(it))
        };
        Vec::from_iter(said.lines().map(str::trim).filter(is_ours))
            .join("\n")
            .replace("src\\", "src/")
    });
    assert_eq!(said[1], said[2]);
    insta::assert_snapshot!(said[..2].join("\n\n"));
}
