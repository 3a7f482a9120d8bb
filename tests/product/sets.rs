//! Sets of patterns, by way of `check`, `find` and `info`.

use crate::sandbox::{Run, Sandbox};

fn run(file: &str, command: &str, flags: &[&str]) -> Run {
    Sandbox::new().with("t.kleene", file).run(&[&[command, "t.kleene"], flags].concat())
}

#[test]
fn a_member_that_is_hidden_or_matches_nothing_is_warned_of() {
    let checked = run(r#"set t { Word = /[a-z]+/; If = "if"; /a^b/; /\d/; }"#, "check", &[]);
    insta::assert_snapshot!(checked.err + &checked.out);
    let allowed = r#"set t { Word = /[a-z]+/; #[allow(unreachable)] If = "if"; }"#;
    assert!(run(allowed, "check", &["--deny-warnings"]).ok().contains("0 warnings"));
}

#[test]
fn an_error_points_at_its_member() {
    for (members, parts) in [
        (r#"A = "a" B = "b";"#, ["expected `;`", "t.kleene:1:16"]),
        (r#"A = "a"; A = "b";"#, ["two members are named `A`", "t.kleene:1:18"]),
        (r#""a"; /(/;"#, ["unclosed group", "t.kleene:1:15"]),
        (r#""a"; /(?:b{100}){100}/; "c";"#, ["memory limit", "t.kleene:1:14"]),
    ] {
        let file = format!("set t {{ {members} }}");
        run(&file, "check", &["--max-memory", "100000"]).fails_with(&parts);
    }
}

#[test]
fn a_test_names_all_the_named_members_that_match() {
    let check = |test| run(&format!(r#"set t {{ A = "a"; B = "b"; "c"; }} {test}"#), "check", &[]);
    let passing = r#"test t "cba" gives A B; test t accepts "xc"; test t rejects "x";"#;
    assert!(check(passing).ok().contains("3 tests passed"));
    assert!(check(r#"test t "ab" gives A;"#).err.contains("`B` matches too"));
    assert!(check(r#"test t "a" gives C;"#).err.contains("no member named `C`"));
}

#[test]
fn find_gives_each_match_with_its_member() {
    let sandbox = Sandbox::new().with("t.kleene", r"set t { Hex = /0x\w+/; /[a-z]+(?<n>\d*)/; }");
    let find = |flags: &[&str]| sandbox.pipe(&[&["find", "t.kleene"], flags].concat(), "0x1f ab12");
    assert_eq!(
        find(&["--groups"]).ok(),
        "1:1      Hex  \"0x1f\"\n1:6      1    \"ab12\"  n=\"12\"\n"
    );
    let json =
        r#"[{"member":0,"name":"Hex","match":[0,4]},{"member":1,"name":null,"match":[5,9]}]"#;
    assert_eq!(find(&["--format", "json"]).ok().trim_end(), json);
}

#[test]
fn info_says_how_a_set_runs() {
    assert!(run(r#"set t { "a"; /b+/; }"#, "info", &[]).ok().contains("one DFA"));
    let exploding = run(r#"set t { /key.{0,20}a/; /word.{0,20}b/; }"#, "info", &[]).ok();
    assert!(exploding.contains("literals"), "{exploding}");
}

#[test]
fn an_attribute_on_a_member_s_line_hides_no_member() {
    let find = |line: &str| {
        let file = format!("let word = \"ab\";\nset s {{\n    {line}\n    /z/;\n}}");
        Sandbox::new().with("t.kleene", file).pipe(&["find", "t.kleene:s"], "ab z")
    };
    for member in ["/ab/;", "\"ab\";", "`ab`;", "word;", "word+;", "(word);", "\"a\"\n \"b\";"] {
        let found = find(&format!("#[allow(unreachable)] {member}")).ok();
        assert_eq!(found, "1:1      0  \"ab\"\n1:4      1  \"z\"\n", "{member}");
    }
    for slip in ["#[allow(unreachable)", "#![allow(unreachable)]", "#[ Allow (unreachable)]"] {
        find(&format!("{slip} /ab/;")).fails_with(&["begins like an attribute"]);
    }
    for remark in ["/ab/; #[allow(unreachable)]", "#[allow(unreachable)] if need be\n/ab/;"] {
        let run = find(remark);
        assert!(run.out.contains("1  \"z\"") && run.err.contains("is a comment"), "{}", run.err);
    }
}
