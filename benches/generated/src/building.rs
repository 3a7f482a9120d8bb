//! What a user's build pays: real crates in a scratch folder, built by Cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{heading, row, time};

const HERE: &str = env!("CARGO_MANIFEST_DIR");
const ROUNDS: usize = 3;

/// Times each file's compilation inside the build script, which Cargo does not optimise.
const BUILD_SCRIPT: &str = r#"fn main() {
    for name in ["everyday", "rust"] {
        let start = std::time::Instant::now();
        kleene::Build::new().file(format!("{name}.kleene")).run();
        std::fs::write(format!("{name}.seconds"), start.elapsed().as_secs_f64().to_string()).unwrap();
    }
    let output = std::path::Path::new(&std::env::var("OUT_DIR").unwrap()).join("rust.rs");
    std::fs::copy(output, "rust.rs").unwrap();
}"#;

const USE_KLEENE: &str = r#"include!(concat!(env!("OUT_DIR"), "/rust.rs"));
pub fn sum(text: &str) -> usize { rust::lex(text).map(|token| token.kind as usize + token.end).sum() }"#;

const USE_LOGOS: &str = concat!(
    include_str!(concat!(env!("OUT_DIR"), "/rust_logos.rs")),
    "pub fn sum(text: &str) -> usize {
        let tokens = <Kind as logos::Logos>::lexer(text).spanned();
        tokens.map(|(kind, span)| kind.map_or(0, |kind| kind as usize) + span.end).sum()
    }"
);

struct Crate(PathBuf);

impl Crate {
    fn new(folder: PathBuf, dependencies: &str, library: &str) -> Self {
        fs::create_dir_all(folder.join("src")).expect("the scratch folder is writable");
        let new = Crate(folder);
        new.write(
            "Cargo.toml",
            &format!("[package]\nname = \"user\"\nedition = \"2024\"\n{dependencies}\n[workspace]"),
        );
        new.write("src/lib.rs", library);
        new.copy("../../Cargo.lock");
        new
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).expect("the scratch folder is writable");
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).expect("the file was written")
    }

    fn copy(&self, path: &str) {
        let name = Path::new(path).file_name().expect("it names a file");
        fs::copy(Path::new(HERE).join(path), self.0.join(name)).expect("the file exists");
    }

    /// The seconds that a build takes.
    fn build(&self, profile: &str) -> f64 {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["build", "--quiet", "--offline", "--target-dir=target", "--profile", profile]);
        let (status, seconds) =
            time(|| cargo.env("CARGO_INCREMENTAL", "0").current_dir(&self.0).status());
        assert!(status.is_ok_and(|status| status.success()));
        seconds
    }

    /// The least of some measurement, each taken after saving one file anew.
    fn best_after_saving(&self, name: &str, measure: impl Fn() -> f64) -> f64 {
        let round = |_| {
            self.write(name, &self.read(name));
            measure()
        };
        (0..ROUNDS).map(round).fold(f64::INFINITY, f64::min)
    }
}

pub fn run() {
    let scratch = tempfile::tempdir().expect("there is a folder for temporary files");
    let dependency = format!(
        "[build-dependencies]\nkleene = {{ path = {:?}, default-features = false }}",
        Path::new(HERE).join("../..")
    );
    let ours = Crate::new(scratch.path().join("kleene"), &dependency, USE_KLEENE);
    ours.write("build.rs", BUILD_SCRIPT);
    ours.copy("everyday.kleene");
    ours.copy("lexers/rust.kleene");
    let theirs =
        Crate::new(scratch.path().join("logos"), "[dependencies]\nlogos = \"0.16\"", USE_LOGOS);

    heading("Building", &["Step", "kleene", "logos"]);
    let seconds = |seconds: f64| format!("{seconds:.2} s");
    row(
        "Clean debug build of a crate with the Rust lexer",
        &[&ours, &theirs].map(|it| seconds(it.build("dev"))),
    );
    for (name, title) in [("everyday", "50 everyday patterns"), ("rust", "the Rust lexer")] {
        let measure = || {
            ours.build("dev");
            ours.read(&format!("{name}.seconds")).parse().expect("it is a number")
        };
        let best = ours.best_after_saving("rust.kleene", measure);
        row(&format!("Generating {title}, unoptimised"), &[seconds(best), String::new()]);
    }
    row(
        "Source of the Rust lexer",
        &[format!("{} KB", ours.read("rust.rs").len() / 1000), String::new()],
    );
    for profile in ["dev", "release"] {
        let times = [&ours, &theirs]
            .map(|it| seconds(it.best_after_saving("src/lib.rs", || it.build(profile))));
        row(&format!("rustc on the Rust lexer, {profile} profile"), &times);
    }
}
