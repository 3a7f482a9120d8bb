//! `kleene migrate`, on crates that are not built. `switching.rs` builds one.

use std::process::Command;

use crate::sandbox::{ROOT, Sandbox};

const PACKAGE: &str = "[package]\nname = \"user\"\nedition = \"2021\"\n";
const ONE_CALL: &str = "fn main() { regex::Regex::new(\"a\").unwrap().is_match(\"a\"); }\n";
const OURS: &str = "{ package = \"kleene-regex\", version = \"0.1\" }";

fn package(dependencies: &str, main: impl AsRef<[u8]>) -> Sandbox {
    let manifest = format!("{PACKAGE}[workspace]\n[dependencies]\n{dependencies}\n");
    Sandbox::new().with("Cargo.toml", manifest).with("src/main.rs", main)
}

/// The report of a migration that is written, and after which there is nothing more to change.
#[track_caller]
fn migrate(sandbox: &Sandbox) -> String {
    let run = sandbox.run(&["migrate", "--write"]);
    assert_eq!((run.status, &run.out[..]), (0, ""), "{}", run.err);
    assert_eq!(sandbox.run(&["migrate"]).out, "");
    run.err
}

pub fn fixture(dependencies: &str) -> Sandbox {
    let files = ["main", "constants", "left", "statics", "nested/mod", "nested/parts"];
    files.iter().fold(package(dependencies, ""), |sandbox, name| {
        let source = std::fs::read(format!("{ROOT}/fixtures/migration/src/{name}.rs")).unwrap();
        sandbox.with(&format!("src/{name}.rs"), source)
    })
}

#[test]
fn the_diff_and_the_report_are_as_expected() {
    let sandbox = fixture("regex = \"1\" # for sizes");
    let (before, run) = (sandbox.read("src/main.rs"), sandbox.run(&["migrate"]));
    insta::assert_snapshot!(
        run.out + &run.err.replace("src\\", "src/").replace("nested\\", "nested/")
    );
    assert_eq!(sandbox.read("src/main.rs"), before);
    migrate(&sandbox);
}

#[test]
fn line_ends_a_byte_order_mark_and_a_shebang_stay() {
    let program = "use regex::Regex;\nuse std::sync::LazyLock;\n\n// é\nstatic É: LazyLock<Regex> = LazyLock::new(|| {\n    // why\n    Regex::new(r\"a\nb\").unwrap()\n});\n";
    let migrated =
        "use regex::Regex;\n\n// é\n// why\nstatic É: &Regex = regex::regex!(r\"a\nb\");\n";
    let manifest =
        |source: &str| format!("{PACKAGE}[workspace]\n[dependencies]\nregex = {source}\n");
    for (start, end) in [("", "\n"), ("\u{FEFF}", "\r\n"), ("#!/usr/bin/env cargo\n", "\n")] {
        let saved = |text: &str| start.to_owned() + &text.replace('\n', end);
        let sandbox = package("", saved(program)).with("Cargo.toml", saved(&manifest("\"1\"")));
        migrate(&sandbox);
        assert_eq!(
            [sandbox.read("src/main.rs"), sandbox.read("Cargo.toml")],
            [saved(migrated), saved(&manifest(OURS))]
        );
    }
}

#[test]
fn a_file_that_cannot_be_read_is_named_and_keeps_dynamic_on() {
    let deep = format!("fn f() {{ {}1{} }}", "(".repeat(50_000), ")".repeat(50_000));
    let long = format!("fn f() {{ {}x }}", "!".repeat(500_000));
    let broken: [(&[u8], &str); 5] = [
        (b"\nfn f( {", "src/bad.rs:2: this does not parse"),
        (b"fn f() {\n\n let = ; }", "src/bad.rs:3: this does not parse"),
        (b"// \xE9\n", "valid UTF-8"),
        (deep.as_bytes(), "nested too deeply"),
        (long.as_bytes(), "nested too deeply"),
    ];
    let main = "use regex::Regex;\nconst A: &str = \"a\";\nfn main() { Regex::new(A).unwrap(); }\n";
    for (contents, reason) in broken {
        let sandbox = package("regex = \"1\"", main).with("src/bad.rs", contents);
        let report = migrate(&sandbox);
        assert!(report.contains(reason), "{report}");
        assert!(sandbox.read("Cargo.toml").contains("features = [\"dynamic\"]"));
        assert_eq!(sandbox.read("src/main.rs"), "fn main() { regex::regex!(\"a\").clone(); }\n");
    }
    let sandbox = package("regex = \"1\"", main).with("src/bad.rs", "use super::A; fn (");
    assert!(migrate(&sandbox).contains("`A` may have other uses"));
}

#[test]
fn a_workspace_switches_once_and_each_member_has_its_own_features() {
    let root = "[workspace]\nmembers = [\"a\", \"b\"]\n[workspace.dependencies]\nre = { package = \"regex\", version = \"1.5\", default-features = false }\nlogos = \"0.16\"\n";
    let member = |name: &str, more: &str| {
        format!("{}[dependencies]\nre.workspace = true\n{more}", PACKAGE.replace("user", name))
    };
    let sandbox = Sandbox::new()
        .with("Cargo.toml", root)
        .with("a/Cargo.toml", member("a", "logos = { workspace = true }\n"))
        .with("a/src/main.rs", ONE_CALL.replace("regex", "re"))
        .with("b/Cargo.toml", member("b", ""))
        .with("b/src/lib.rs", "pub fn f(text: &str) -> bool { re::Regex::new(text).is_ok() }");
    sandbox.run(&["migrate", "a"]).fails_with(&["inherited from a workspace"]);
    assert!(migrate(&sandbox).contains("lib.rs:1: its pattern is not"));
    let switched =
        root.replace("\"regex\", version = \"1.5\"", "\"kleene-regex\", version = \"0.1\"");
    assert_eq!(
        sandbox.read("Cargo.toml"),
        switched.replace("\"0.16\"", &OURS.replace("regex", "lexer"))
    );
    assert_eq!(sandbox.read("a/Cargo.toml"), member("a", "logos = { workspace = true }\n"));
    assert_eq!(sandbox.read("b/Cargo.toml"), member("b", "re.features = [\"dynamic\"]\n"));
    assert!(sandbox.read("a/src/main.rs").contains("re::regex!(\"a\")"));
}

#[test]
fn lazy_regex_gives_way_to_regex() {
    let main = "use lazy_regex::{Lazy, regex};\nstatic A: &Lazy<regex::Regex> = regex!(\"a\"i);\n";
    let sandbox = package("lazy-regex = \"3\"\nregex = \"1\"", main);
    migrate(&sandbox);
    assert!(sandbox.read("Cargo.toml").ends_with(&format!("[dependencies]\nregex = {OURS}\n")));
    assert_eq!(
        sandbox.read("src/main.rs"),
        "use regex::regex;\nstatic A: &regex::Regex = regex!(\"a\"i);\n"
    );
}

#[test]
fn dynamic_goes_with_the_last_call() {
    let sandbox = package(
        &format!("regex = {}", OURS.replace(" }", ", features = [\"dynamic\"] }")),
        ONE_CALL,
    );
    migrate(&sandbox);
    assert!(sandbox.read("Cargo.toml").ends_with(&format!("regex = {OURS}\n")));
}

#[test]
fn what_other_crates_can_use_stays() {
    let library = "pub const A: &str = \"a\";\npub fn f() -> regex::Regex { regex::Regex::new(A).unwrap() }\n\
                   #[macro_export]\nmacro_rules! m { () => { regex::Regex::new(\"b\").unwrap() }; }\n";
    let sandbox = package("regex = \"1\"", "fn main() {}").with("src/lib.rs", library);
    assert!(migrate(&sandbox).contains("`A` may have other uses"));
    assert_eq!(sandbox.read("src/lib.rs"), library);

    let inner = "mod inner {\n    pub const A: &str = \"a\";\n}\npub fn f() { regex::Regex::new(inner::A).unwrap(); }\n";
    let endings = [
        ("", "compiles 1 pattern"),
        ("pub use inner::A;", "may have other uses"),
        ("pub use inner::*;", "may have other uses"),
        ("pub use regex::Regex;", "other crates can reach"),
    ];
    for (ending, said) in endings {
        let report = migrate(
            &package("regex = \"1\"", "fn main() {}").with("src/lib.rs", inner.to_owned() + ending),
        );
        assert!(report.contains(said), "{ending}: {report}");
    }
}

#[test]
fn a_dependency_that_ours_cannot_stand_in_for_is_left_with_the_reason() {
    let obstacles = [
        ("regex = \"0.2\"", "has the API of `regex` 1"),
        ("logos = \"0.12\"", "has the API of `logos` 0.16"),
        ("regex = \"1\"\nserde_regex = \"1\"", "`serde_regex` takes"),
        ("lazy-regex = { version = \"3\", features = [\"lite\"] }", "the feature `lite`"),
        ("regex = { git = \"file:///nowhere\" }", "not from a registry"),
    ];
    for (dependencies, reason) in obstacles {
        let run = package(dependencies, ONE_CALL).run(&["migrate"]);
        assert!(run.status == 1 && run.out.is_empty() && run.err.contains(reason), "{}", run.err);
    }
    Sandbox::new().run(&["migrate"]).fails_with(&["there is no Cargo.toml"]);
    package("regex =", "").run(&["migrate"]).fails_with(&["Cargo cannot read"]);
    package("", "").run(&["migrate", "--path", "."]).fails_with(&["is not `kleene-regex`"]);
}

#[test]
fn all_files_are_written_or_none() {
    let sandbox = package("regex = \"1\"", ONE_CALL).with("src/z.rs", ONE_CALL);
    let manifest = sandbox.read("Cargo.toml");
    let mut permissions = sandbox.path("src/z.rs").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(sandbox.path("src/z.rs"), permissions).unwrap();
    sandbox.run(&["migrate", "--write"]).fails_with(&["read-only", "no file has been changed"]);
    assert_eq!([sandbox.read("Cargo.toml"), sandbox.read("src/main.rs")], [&manifest, ONE_CALL]);
}

#[test]
fn changes_that_git_does_not_have_are_not_written_over() {
    let sandbox = package("regex = \"1\"", ONE_CALL).with("notes.txt", "a");
    let git = |arguments: &[&str]| {
        let mut git = Command::new("git");
        git.args([
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.org",
            "-c",
            "commit.gpgsign=false",
        ]);
        git.args(arguments)
            .current_dir(sandbox.path(""))
            .output()
            .is_ok_and(|it| it.status.success())
    };
    if !git(&["init"]) {
        return assert!(std::env::var_os("CI").is_none(), "git is missing");
    }
    sandbox.run(&["migrate", "--write"]).fails_with(&["Cargo.toml has changes", "--allow-dirty"]);
    assert!(git(&["add", "."]) && git(&["commit", "--message=first"]));
    std::fs::write(sandbox.path("notes.txt"), "b").unwrap();
    sandbox.run(&["migrate", "--write"]).fails_with(&["notes.txt has changes"]);
    assert_eq!(sandbox.run(&["migrate", "--write", "--allow-dirty"]).status, 0);
    assert!(git(&["checkout", "."]));
    migrate(&sandbox);
    assert!(sandbox.read("src/main.rs").contains("regex!"));
}
