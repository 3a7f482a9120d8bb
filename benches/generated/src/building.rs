//! What a lexer and a pattern file cost a user's build.

use std::path::Path;

use crate::scratch::{Crate, path, seconds};
use crate::support::{Random, heading, row};

const BUILD_SCRIPT: &str = r#"fn main() { kleene::Build::new().file("rust.kleene").run(); }"#;

/// Times a file's compilation inside the build script, which Cargo does not optimise.
const TIMING_SCRIPT: &str = r#"fn main() {
    let start = std::time::Instant::now();
    kleene::Build::new().file("timed.kleene").run();
    std::fs::write("seconds", start.elapsed().as_secs_f64().to_string()).unwrap();
    std::fs::copy(format!("{}/timed.rs", std::env::var("OUT_DIR").unwrap()), "timed.rs").unwrap();
}"#;

const USE_FILE: &str = r#"include!(concat!(env!("OUT_DIR"), "/rust.rs"));
pub fn sum(text: &str) -> usize { rust::lex(text).map(|token| token.kind as usize + token.end).sum() }"#;

const USE_ENUM: &str = "pub fn sum(text: &str) -> usize {
    let tokens = Kind::lexer(text).spanned();
    tokens.map(|(kind, span)| kind.map_or(0, |kind| kind as usize) + span.end).sum()
}";
const RUST_ENUM: &str = include_str!(concat!(env!("OUT_DIR"), "/rust_enum.rs"));

/// What the release profile does to one crate, without building its dependencies again.
const OPTIMISED: &[&str] = &["-Copt-level=3", "-Cdebuginfo=0", "-Cdebug-assertions=off"];

/// The Rust lexer from a pattern file, from each derive and from logos, after a clean build of each.
fn users(scratch: &Path) -> [Crate; 4] {
    let light =
        format!("[build-dependencies]\nkleene = {{ {}, default-features = false }}", path("."));
    let macros = format!("[dependencies]\nkleene-macros = {{ {} }}", path("macros"));
    let linked = format!("[dependencies]\nkleene-lexer = {{ {} }}", path("drop-in/lexer"));
    let library = |import| [import, RUST_ENUM, USE_ENUM].concat();
    let logos = "[dependencies]\nlogos = \"0.16\"";
    let users = [
        Crate::new(scratch.join("file"), &light, USE_FILE),
        Crate::new(scratch.join("derive"), &macros, &library("use kleene_macros::Lexer as Logos;")),
        Crate::new(scratch.join("linked"), &linked, &library("use kleene_lexer::Logos;")),
        Crate::new(scratch.join("logos"), logos, &library("use logos::Logos;")),
    ];
    users[0].write("build.rs", BUILD_SCRIPT);
    users[0].copy("lexers/rust.kleene");

    let ways = ["Pattern file", "`#[derive(Lexer)]`", "`kleene-lexer`", "logos"];
    heading("Building", &[&["A crate with the Rust lexer"][..], &ways].concat());
    row("Crates", &users.each_ref().map(|user| user.crates().to_string()));
    row("Clean debug build", &users.each_ref().map(|user| seconds(user.build(&[]))));
    users
}

/// A set whose members have the shapes of patterns for user agents, each with words of its own.
fn set_of(members: usize) -> String {
    let shapes =
        [r"(W)\/(\d+)\.(\d+)", r"\b(W|W) v?(\d+)(?:\.(\d+))?", r"(W).{0,50}W\/(\d+)", "(?i)W"];
    let mut random = Random::default();
    let mut member = |_| {
        let (shape, mut word) = (random.pick(&shapes), || random.word("abcdeiklmnoprstu", 4..10));
        format!("/{}/;\n", shape.replacen('W', &word(), 1).replace('W', &word()))
    };
    format!("set members {{\n{}}}", String::from_iter((0..members).map(&mut member)))
}

pub fn run() {
    let scratch = tempfile::tempdir().expect("there is a folder for temporary files");
    let users = users(scratch.path());
    let again = |user: &Crate| seconds(user.best_after_saving("src/lib.rs", || user.build(&[])));
    row("The crate alone, debug", &users.each_ref().map(again));
    row("The crate alone, optimised", &users.each_ref().map(|it| seconds(it.build(OPTIMISED))));

    let [user, ..] = users;
    user.write("build.rs", TIMING_SCRIPT);
    user.write("src/lib.rs", r#"include!(concat!(env!("OUT_DIR"), "/timed.rs"));"#);
    heading("Generating", &["Pattern file", "Generating", "Source", "rustc, debug"]);
    for (title, file) in [
        ("50 everyday patterns", include_str!("../everyday.kleene")),
        ("The Rust lexer", include_str!("../lexers/rust.kleene")),
        ("A set of 100", &set_of(100)),
        ("A set of 1,000", &set_of(1_000)),
    ] {
        user.write("timed.kleene", file);
        let generate = || {
            user.build(&[]);
            user.read("seconds").parse().expect("it is a number")
        };
        let generating = user.best_after_saving("timed.kleene", generate);
        let size = format!("{} KB", user.read("timed.rs").len() / 1000);
        let compiling = user.best_after_saving("src/lib.rs", || user.build(&[]));
        row(title, &[seconds(generating), size, seconds(compiling)]);
    }
}
