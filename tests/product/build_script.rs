//! `Build`. The crates in `examples/` use it from real build scripts.

use std::time::SystemTime;

use kleene::Build;

use crate::sandbox::Sandbox;

fn build(sandbox: &Sandbox) -> Build {
    Build::new().out_dir(sandbox.path("out"))
}

#[test]
fn a_folder_is_compiled_and_rewritten_only_on_a_change() {
    let sandbox = Sandbox::new()
        .with("in/a.kleene", "# Says hello.\npattern a = \"hi\";")
        .with("in/sub/b.KLEENE", "search b = /b/;");
    let build = build(&sandbox).dir(sandbox.path("in"));
    build.try_run().unwrap();
    assert!(
        sandbox.read("out/a.rs").contains("/// Says hello.\n")
            && sandbox.read("out/sub/b.rs").contains("pub fn find_iter")
    );

    let outputs = ["out/a.rs", "out/sub/b.rs"].map(|name| sandbox.path(name));
    outputs.iter().for_each(|it| {
        std::fs::File::options()
            .write(true)
            .open(it)
            .unwrap()
            .set_modified(SystemTime::UNIX_EPOCH)
            .unwrap()
    });
    let _sandbox = sandbox.with("in/a.kleene", "pattern a = \"ho\";");
    build.try_run().unwrap();
    assert_eq!(
        outputs.map(|it| it.metadata().unwrap().modified().unwrap() == SystemTime::UNIX_EPOCH),
        [false, true]
    );
}

#[test]
fn every_file_is_reported_and_old_output_is_kept() {
    let sandbox = Sandbox::new()
        .with("a.kleene", "pattern a = \"x\";\ntest a accepts \"y\";")
        .with("b.kleene", "pattern b = c;")
        .with("out/a.rs", "old");
    let error = build(&sandbox)
        .file(sandbox.path("a.kleene"))
        .file(sandbox.path("b.kleene"))
        .try_run()
        .unwrap_err()
        .to_string();
    assert!(error.contains("a.kleene:2:16") && error.contains("b.kleene:1:13"), "{error}");
    assert_eq!(sandbox.read("out/a.rs"), "old");
}

#[test]
fn two_files_may_not_share_an_output() {
    let sandbox = Sandbox::new().with("x/a.kleene", "").with("y/a.kleene", "");
    let error =
        build(&sandbox).dir(sandbox.path("x")).dir(sandbox.path("y")).try_run().unwrap_err();
    assert!(error.to_string().contains("both be written to a.rs"));
}

/// `run` prints and exits, so this test runs itself again as the build script.
#[test]
fn run_speaks_to_cargo() {
    if let Some(file) = std::env::var_os("KLEENE_TEST_FILE") {
        return Build::new().file(file).run();
    }
    let run = |text: &str| {
        let sandbox = Sandbox::new().with("t.kleene", text);
        let mut command = std::process::Command::new(std::env::current_exe().unwrap());
        command
            .args(["build_script::run_speaks_to_cargo", "--exact", "--nocapture"])
            .current_dir(sandbox.path(""));
        let output =
            command.env("KLEENE_TEST_FILE", "t.kleene").env("OUT_DIR", ".").output().unwrap();
        (
            output.status.success(),
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        )
    };
    let (succeeded, said) = run("lexer t { A = /a+/; B = /a/; }");
    assert!(
        succeeded
            && said
                .contains("cargo:rerun-if-changed=t.kleene\ncargo:warning=rule `B` can never win"),
        "{said}"
    );
    let (succeeded, said) = run("pattern p = q;");
    assert!(
        !succeeded && said.contains("error: `q` is not defined") && !said.contains("panicked"),
        "{said}"
    );
}
