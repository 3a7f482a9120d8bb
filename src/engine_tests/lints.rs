use std::process::Command;

use super::lexers::ORDINARY;
use super::{modules, succeed, variants};

const AWKWARD: &str = r#"
    # A <b>comment</b> with [links], `code`, a stray ` and https://example.com
    # ```
    #     not_a_doctest();
    # - nor a list	with a tab
    # that goes on
    search type = "*/" | "`\u{202E}";
    search core = /\b\w+ing\b/;
    search Upper = /^[0-9]{4}-\d\d(-\d\d)?$/;
    search nothing = `∅`;
    search empty = "";
    pattern alloc = /[01]*1[01]{8}/;
    pattern huge = /[a-h]*a[a-h]{11}[i-q]/;
    pattern anything = /(?s).*/;
    regex regex = /(?<type>\w+?)(?<Self>-)?(?<a.b>x)|(?i)other/;
    regex rustfmt = /^(a)(.*)/;
    regex runtime = /a$/;
    bytes regex engine = /(?<all>[ab]*)a([ab]{14})(?-u:\xFF){500}/;
    regex parallel = /^(a|b.*?)a[ab]{14}\b/;
    regex around = /(?<=a.*)(?:(?=(b)|cd).)+(?<!ef)/;
    pattern held = /(?=.{1,200}$)(?:(?!ab)[a-c]{1,60}d)+/;
    lexer looking { A = /a(?=b*c)/ trailing /b+(?!cd)/; B = /(?<=ab)c/; }
    set small { A = /(?<type>a)b/; "c"; }
    bytes set large { Gap = /ab.{0,200}cd.{0,99}e/; /[0-9]+/; /(?-u)\W/; /a(?=b+c)/; }
    set none {}
    search several = /Tom|Sawyer|Huck|Finn|(?i)becky/;
    bytes search raw = /(?-u)[^\n]+/;
    lexer std { fn = "fn"; None = "\n"; HTML = "<`>"; lower_case = /[a-z]/ before "x"; }
    #[derive(Default)]
    bytes lexer framed { #[default] A = "\xFF" trailing /b*c/; B = /(?m)^b/ trailing "é"; ALL at end; }
    lexer skips { skip /(?s)./; }
    lexer switches { A = "a" -> switch b; mode b { skip /b(cd|e)*/ -> pop; } }
"#;

/// Clippy's driver is rustc with more lints, so without Clippy this still checks rustc's own.
#[test]
fn generated_code_is_no_std_and_free_of_warnings() {
    let has_clippy =
        Command::new("clippy-driver").arg("-V").output().is_ok_and(|it| it.status.success());
    assert!(has_clippy || std::env::var_os("CI").is_none(), "CI needs Clippy");
    let modules = modules(&format!("{AWKWARD}\nlexer ordinary {{ {} }}", ORDINARY.0)).unwrap();
    let folder = tempfile::tempdir().unwrap();
    for (variant, source) in variants(&modules).into_iter().filter(|(name, _)| *name != "no_avx2") {
        let level = if matches!(variant, "tables" | "safe") { "forbid" } else { "deny" };
        let root = format!(
            "//! A crate.\n#![no_std]\n#![{level}(unsafe_code)]\n#![deny(missing_docs)]\n\
             include!(\"{variant}.rs\");\nmod private {{\n    include!(\"{variant}.rs\");\n}}\n"
        );
        std::fs::write(folder.path().join(format!("{variant}.rs")), source).unwrap();
        std::fs::write(folder.path().join("lib.rs"), root).unwrap();
        let run = |program: &str, more: &[&str]| {
            let mut command = Command::new(program);
            succeed(
                command
                    .args(["--crate-type=lib", "-Dwarnings", "lib.rs"])
                    .args(more)
                    .current_dir(&folder),
            )
        };
        for edition in ["--edition=2021", "--edition=2024"] {
            run(if has_clippy { "clippy-driver" } else { "rustc" }, &[edition, "--emit=metadata"]);
        }
        if variant == "safe" {
            run("rustdoc", &["--edition=2024"]);
            assert!(run("rustdoc", &["--edition=2024", "--test"]).contains("running 0 tests"));
        }
    }
}
