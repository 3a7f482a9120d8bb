//! Generated code is really compiled and run, with each strategy forced in turn. It must agree with
//! the interpreter, and the interpreter with a brute-force model.

mod api;
mod around;
mod backtracker;
mod lexer_model;
mod lexers;
mod lints;
mod patterns;
mod random;
mod searching;
mod sets;

use std::path::Path;
use std::process::Command;

use kleene_core::codegen::Options;
use kleene_core::diagnostic::Source;
use kleene_core::limits::Limits;

use crate::module::{Module, generate};
use crate::pattern_file::PatternFile;

/// Names a program, such as `valgrind --error-exitcode=1`, to run optimised test programs under.
const RUNNER_VARIABLE: &str = "KLEENE_TEST_RUNNER";
/// Names a compiler with its arguments, such as one for another processor. Only vector code is then tested.
const COMPILER_VARIABLE: &str = "KLEENE_TEST_RUSTC";

fn modules(file: &str) -> Option<Vec<Module>> {
    let file = PatternFile::read(
        &Source::new("test.kleene", file),
        Limits { states: 5_000, ..Limits::new() },
    );
    file.check(|_, _, _| ()).ok().map(|checked| checked.modules)
}

/// The source under every strategy and instruction set, each with a name.
fn variants(modules: &[Module]) -> Vec<(&'static str, String)> {
    let source = |simd, tables_only| {
        generate("a test", modules, Options { simd, tables_only, ..Options::default() }).unwrap()
    };
    let (simd, compiler) = (source(true, false), std::env::var(COMPILER_VARIABLE).ok());
    let mut variants = Vec::new();
    if compiler.is_none() {
        let portable = simd.replace("target_arch = \"x86_64\"", "target_arch = \"avr\"");
        variants.extend([("tables", source(false, true)), ("safe", source(false, false))]);
        variants.push(("other_processors", portable));
    }
    let avx2 = "std::is_x86_feature_detected!(\"avx2\")";
    if simd.contains(avx2) && compiler.is_none_or(|compiler| !compiler.contains("--target")) {
        variants.push(("no_avx2", simd.replace(avx2, "false")));
    }
    variants.push(("simd", simd));
    variants.dedup_by(|later, earlier| later.1 == earlier.1);
    variants
}

fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success(),
        "{command:?} failed:\n{}",
        errors.chars().take(6000).collect::<String>()
    );
    String::from_utf8(output.stdout).unwrap()
}

/// One module, the texts to try it on, and what it should say of each.
struct Case {
    module: Module,
    /// The item as it was written.
    written: String,
    texts: Vec<(String, String)>,
}

/// Compiles every variant of the cases with a macro `report!(module, text)`, and checks its answers.
fn check(cases: Vec<Case>, report: &str) {
    let (folder, runner) = (tempfile::tempdir().unwrap(), std::env::var(RUNNER_VARIABLE).ok());
    let (modules, cases): (Vec<_>, Vec<_>) =
        cases.into_iter().map(|it| (it.module, (it.written, it.texts))).unzip();
    let mut calls = String::new();
    for (module, (_, texts)) in modules.iter().zip(&cases) {
        let joined: String = texts.iter().map(|(text, _)| format!("{text}\u{1E}")).collect();
        std::fs::write(folder.path().join(&module.name), joined).unwrap();
        calls += &format!("each({:?}, |text| report!({}, text));\n", module.name, module.name);
    }
    for (variant, source) in variants(&modules) {
        std::fs::write(
            folder.path().join("main.rs"),
            format!("{source}\n{report}\n{EACH}\nfn main() {{ {calls} }}"),
        )
        .unwrap();
        let output = build_and_run(folder.path(), runner.as_deref());
        let mut answers = output.lines();
        for (written, texts) in &cases {
            for (text, expected) in texts {
                assert_eq!(
                    answers.next(),
                    Some(&expected[..]),
                    "{variant} code for\n{written}\non {text:?}"
                );
            }
        }
    }
}

/// Gives each text an allocation of its own, so that a memory checker sees any read outside it.
const EACH: &str = r#"fn each(file: &str, report: fn(&str) -> String) {
    for text in std::fs::read_to_string(file).unwrap().split_terminator('\u{1E}') {
        println!("{}", report(&Box::<str>::from(text)));
    }
}"#;

fn build_and_run(folder: &Path, runner: Option<&str>) -> String {
    let optimise = runner.map(|_| "-O");
    let compiler = std::env::var(COMPILER_VARIABLE).unwrap_or("rustc".into());
    let mut words = compiler.split_whitespace();
    succeed(
        Command::new(words.next().unwrap())
            .args(words)
            .args(["--edition=2021", "-Awarnings", "main.rs"])
            .args(optimise)
            .current_dir(folder),
    );
    let program = folder.join("main").display().to_string();
    let words: Vec<&str> =
        runner.into_iter().flat_map(str::split_whitespace).chain([&program[..]]).collect();
    succeed(Command::new(words[0]).args(&words[1..]).current_dir(folder))
}
