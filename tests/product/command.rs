//! Each output as a snapshot, and the habits of a well-behaved command.

use insta::assert_snapshot;

use crate::sandbox::{Sandbox, kleene};

const LEXER: &str = r#"lexer t {
    skip /\s+/;
    Real = /[0-9]+\./ not before ".";
    Int = /[0-9]+/;
    Head = /(?m)^#/;
    Open = "'" -> push text;
    mode text { Text = /[^']+/; Close = "'" -> pop; }
}"#;

/// The commands and what they print.
fn transcript(commands: &[&[&str]]) -> String {
    let sandbox = Sandbox::new().with("t.kleene", LEXER).with("in.txt", "#1. 2..\n'é x' ?");
    let sandbox = sandbox.with("m.fa", "a b ε\n->* 1 - 2 3\n2 {2,3} 3 -\n3 1 - 1");
    commands
        .iter()
        .map(|it| format!("$ kleene {}\n{}\n", it.join(" "), sandbox.run(it).out))
        .collect()
}

#[test]
fn tables() {
    let formats = ["text", "csv", "markdown", "latex", "json", "jff"]
        .map(|it| ["table", "a*\"%\"", "--stage", "dfa", "--format", it]);
    assert_snapshot!(transcript(&formats.each_ref().map(|it| &it[..])));
}

#[test]
fn stages() {
    assert_snapshot!(transcript(&[
        &["table", "~(a|b)*c?", "--stage", "ast"],
        &["table", "(ab|a)*", "--stage", "nfa"],
        &["table", "(ab|a)*", "--stage", "nfa", "--construction", "hopcroft"],
        &["table", "(a|b)*abb", "--stage", "dfa", "--construction", "dragon"],
        &["table", "01", "--partial"],
        &["table", r"/\d+\w/", "--complete"],
        &["table", "t.kleene"],
        &["table", "t.kleene", "--mode", "text"],
        &["combine", "intersection", "a*", "(aa)*", "--stage", "dfa"],
    ]));
}

#[test]
fn answers() {
    assert_snapshot!(transcript(&[
        &["match", "a*", "aa", "", "ε", "-b", "a b", "--alphabet", "a,b"],
        &["find", r"/\w+/", "in.txt"],
        &["lex", "t.kleene", "in.txt"],
        &["trace", "m.fa", "ba"],
        &["trace", "m.fa", "a", "--tree"],
        &["info", "m.fa", "--length", "3"],
        &["words", r"/[ \n]|é?/"],
    ]));
}

#[test]
fn worked_steps() {
    assert_snapshot!(transcript(&[
        &["steps", "a*b"],
        &["steps", "m.fa", "--all-subsets", "--format", "markdown"],
        &["steps", "a", "--format", "latex"],
    ]));
}

#[test]
fn a_regex_item_shows_its_priorities_and_groups() {
    let sandbox = Sandbox::new().with("p.kleene", "regex p = /(?<n>a|ab)+?(c)?/;");
    let stages = ["nfa", "dfa", "min"]
        .map(|stage| sandbox.run(&["table", "p.kleene", "--stage", stage]).ok());
    let found = sandbox.pipe(&["find", "p.kleene", "--groups"], "abc ac").ok();
    insta::assert_snapshot!(stages.join("\n") + "\n" + &found);
    assert!(
        sandbox
            .run(&["draw", "p.kleene", "--stage", "dfa", "--format", "svg"])
            .ok()
            .contains("n.start")
    );
}

#[test]
fn regex_is_both_a_kind_of_module_and_the_long_form_of_e() {
    let has = |arguments: &[&str], text: &str| {
        kleene(&[&["rust"], arguments].concat()).ok().contains(text)
    };
    assert!(
        has(&["--regex", "/a+/"], "Matches `a+`") && has(&["--regex", "/a+/"], "pub fn captures")
    );
    assert!(
        has(&["--regex", r"\d"], "pub fn captures") && has(&["--regex", r"\d"], "pub fn accepts")
    );
    assert!(has(&["--regex", "/a/", "--search"], "Matches `/a/`"));
    assert!(has(&["-E", "/a/"], "Matches `/a/`") && !has(&["-E", "/a/"], "pub fn find"));
}

#[test]
fn what_a_regex_item_cannot_mean_is_refused() {
    let check = |file: &str| Sandbox::new().with("p.kleene", file).run(&["check", "p.kleene"]);
    check(r#"regex p = "a" until "b";"#).fails_with(&["p.kleene:1:11", "`search`"]);
    check("let n = /(?<n>a)/; regex p = n n;").fails_with(&["two groups are named `n`", "twice"]);
    check("search p = /a+?/;").fails_with(&["lazy", "`regex` item"]);
    check(r#"regex p = //; test p accepts "";"#).ok();
    let automaton = Sandbox::new().with("m.fa", "a\n->* p p");
    automaton.pipe(&["find", "--first", "m.fa"], "a").fails_with(&["is an automaton"]);
}

#[test]
fn a_pattern_too_large_for_a_dfa_says_so_and_still_runs() {
    const LARGE: &str = "/(a|b)*a(a|b){19}/";
    let source = kleene(&["rust", LARGE]).ok();
    assert!(source.contains("by simulating the NFA, since") && source.len() < 30_000);
    let info = kleene(&["info", LARGE, "--max-states", "100", "--format", "json"]).out;
    assert!(info.contains(r#""searching":"a bit-parallel NFA"#), "{info}");
}

#[test]
fn generated_rust() {
    let source = kleene(&["rust", "(0+1)*01", "--name", "type"]).ok();
    let module = source.split("\n/// What the modules above share").next().unwrap();
    assert_snapshot!(module);
}

#[test]
fn the_exit_status_is_the_answer() {
    let sandbox = Sandbox::new().with("t.kleene", LEXER);
    let status = |arguments: &[&str], input| sandbox.pipe(arguments, input).status;
    assert_eq!([status(&["match", "a*"], "a\r\n\naa"), status(&["match", "a*"], "a\nb")], [0, 1]);
    assert_eq!([status(&["find", "-E", "a+"], "baa"), status(&["find", "-E", "a+"], "b")], [0, 1]);
    assert_eq!([status(&["lex", "t.kleene"], "1"), status(&["lex", "t.kleene"], "?")], [0, 1]);
    assert_eq!(
        [status(&["subset", "aa", "-"], "a*"), status(&["subset", "-", "aa"], "a*")],
        [0, 1]
    );
    sandbox.run(&["equiv", "-E", "-?a", "-a|a"]).fails_with(&["-a"]);
    sandbox.run(&["equiv", "-E", "-?a", "(-|)a"]).ok();
    sandbox.run(&["table", "absent.jff"]).fails_with(&["absent.jff"]);
}

#[test]
fn committed_output_can_be_checked() {
    let sandbox = Sandbox::new().with("t.kleene", LEXER);
    let check = ["rust", "t.kleene", "-o", "t.rs", "--check"];
    assert_eq!(sandbox.run(&check).status, 1);
    sandbox.run(&check[..4]).ok();
    sandbox.run(&check).ok();
    let (written, sandbox) =
        (sandbox.read("t.rs"), sandbox.with("t.kleene", LEXER.replace("Int", "Whole")));
    assert_eq!((sandbox.run(&check).status, sandbox.read("t.rs")), (1, written));
}

#[test]
fn a_failure_leaves_the_old_file_and_no_other() {
    let sandbox = Sandbox::new().with("out.txt", "old");
    sandbox.run(&["table", "(a", "-o", "out.txt"]).fails_with(&["never closed"]);
    sandbox.run(&["table", "a", "-o", "no/such/out.txt"]).fails_with(&["no/such/out.txt"]);
    assert_eq!(sandbox.read("out.txt"), "old");
    sandbox.run(&["table", "a", "-o", "out.txt"]).ok();
    assert!(sandbox.read("out.txt").starts_with("Minimal DFA"));
    assert_eq!(std::fs::read_dir(sandbox.path("")).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn output_goes_through_a_link_and_keeps_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let sandbox = Sandbox::new().with("real.txt", "old");
    std::fs::set_permissions(sandbox.path("real.txt"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("real.txt", sandbox.path("link.txt")).unwrap();
    sandbox.run(&["regex", "a", "-o", "link.txt"]).ok();
    assert!(sandbox.read("real.txt") == "a\n" && sandbox.path("link.txt").is_symlink());
    assert_eq!(sandbox.path("real.txt").metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::new();
    let mut child = sandbox.command(&["table", "a^{20000}"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn colour_follows_the_flag_and_the_environment() {
    let sandbox = Sandbox::new();
    let is_coloured = |arguments: &[&str], variables: &[&str]| {
        let mut command = sandbox.command(arguments);
        command.env_remove("NO_COLOR").envs(variables.iter().map(|name| (name, "1")));
        command.output().unwrap().stderr.contains(&0x1B)
    };
    for mistake in [["table", "("], ["table", "--nonsense"]] {
        assert!(!is_coloured(&mistake, &[]) && is_coloured(&mistake, &["CLICOLOR_FORCE"]));
        assert!(!is_coloured(&mistake, &["CLICOLOR_FORCE", "NO_COLOR"]));
        assert!(is_coloured(&[&["--color", "always"], &mistake[..]].concat(), &["NO_COLOR"]));
    }
}

#[test]
fn every_command_has_an_example_a_manual_page_and_completions() {
    let (help, completions) = (kleene(&["--help"]).ok(), kleene(&["completions", "fish"]).ok());
    let listing =
        help.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let names: Vec<&str> = listing
        .filter_map(|line| line[2..].split(' ').next())
        .filter(|it| !["", "help"].contains(it))
        .collect();
    assert_eq!(names.len(), 22);
    for name in names {
        assert!(kleene(&[name, "--help"]).ok().contains(&format!("\n  kleene {name} ")), "{name}");
        assert!(
            kleene(&["man", name]).ok().contains(&format!(".TH kleene-{name} 1"))
                && completions.contains(name),
            "{name}"
        );
    }
    assert_eq!(kleene(&["--version"]).ok(), format!("kleene {}\n", env!("CARGO_PKG_VERSION")));
}
