//! Programs that only rustc can judge. It is run directly, on the macros that Cargo has built.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

use serde_json::Value;

/// The newest build of the macros that this rustc can load. Any build of older sources is older.
pub static MACROS: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = env::current_exe().unwrap().with_file_name("");
    let is_macros = |path: &PathBuf| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with(&format!("{DLL_PREFIX}kleene_macros-")) && name.ends_with(DLL_SUFFIX)
    };
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut builds: Vec<PathBuf> = files.filter(is_macros).collect();
    builds.sort_by_key(|path| path.metadata().unwrap().modified().unwrap());
    let loads = |macros: &PathBuf| compile("rustc", macros, "empty", "2024").is_empty();
    builds.into_iter().rfind(loads).expect("Cargo has built the macros")
});

/// The errors and warnings that have a place, each as the text that it points at and its message.
/// That leaves out how rustc lays them out, which changes between its versions.
fn compile(compiler: &str, macros: &Path, program: &str, edition: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let output = Command::new(compiler)
        .args(["--crate-type=lib", "--emit=metadata", "--error-format=json", "--edition", edition])
        .arg(format!("--extern=kleene_macros={}", macros.display()))
        .arg(format!("--out-dir={}", folder.path().display()))
        .arg(format!("{}/tests/macros/programs/{program}.rs", env!("CARGO_MANIFEST_DIR")))
        .output()
        .unwrap();
    let mut reports = Vec::new();
    for line in String::from_utf8(output.stderr).unwrap().lines() {
        let report: Value = serde_json::from_str(line).unwrap();
        let spans = report["spans"].as_array().unwrap();
        if let Some(span) = spans.iter().find(|span| span["is_primary"] == true) {
            reports.push((span["byte_start"].as_u64(), describe(&report, span)));
        }
    }
    assert!(output.status.success() || !reports.is_empty(), "{program} fails without a place");
    reports.sort();
    reports.into_iter().map(|(_, report)| report).collect()
}

fn describe(report: &Value, span: &Value) -> String {
    let line = &span["text"][0];
    let [start, end] =
        ["highlight_start", "highlight_end"].map(|it| line[it].as_u64().unwrap() as usize);
    let chars = line["text"].as_str().unwrap().chars();
    let marked: String = chars.take(end - 1).skip(start - 1).collect();
    let level = report["level"].as_str().unwrap();
    let mut text = format!("{level} on line {}, at {marked}\n", span["line_start"]);
    for line in report["message"].as_str().unwrap().lines() {
        writeln!(text, "    {}", line.trim_end()).unwrap();
    }
    text
}

#[test]
fn faults_are_shown_where_they_are() {
    for program in ["bad_patterns", "bad_rules", "bad_attributes", "bad_callbacks"] {
        insta::assert_snapshot!(program, compile("rustc", &MACROS, program, "2024"));
    }
}

/// Clippy's driver is rustc with more lints, so without Clippy this still checks rustc's own.
#[test]
fn expansions_are_hygienic_no_std_and_free_of_warnings() {
    let has_clippy =
        Command::new("clippy-driver").arg("-V").output().is_ok_and(|it| it.status.success());
    let compiler = if has_clippy { "clippy-driver" } else { "rustc" };
    assert_eq!(compile(compiler, &MACROS, "hostile", "2024"), "");
    assert_eq!(compile(compiler, &MACROS, "forbidding", "2024"), "");
    assert_eq!(compile("rustc", &MACROS, "hostile", "2018"), "");
}
