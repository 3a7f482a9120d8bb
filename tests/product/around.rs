//! Look-around at the command line: as a language, in streams, and where it is refused.

use crate::sandbox::{Sandbox, kleene};

#[test]
fn a_pattern_with_look_around_has_a_language_like_any_other() {
    let plain = "/1?0(?:0|10)*1?/";
    assert!(kleene(&["equiv", "/(?=.*0)(?!.*11)[01]+/", plain]).ok().starts_with("equivalent"));
}

#[test]
fn what_is_not_regular_is_refused_with_the_reason() {
    for (pattern, parts) in [
        ("/(?>a)/", ["atomic groups", "x+(?!x)"]),
        (r"/(a)(?=\1)/", ["backreferences", "not regular"]),
        ("/(?(1)a|b)/", ["conditional groups", "alternatives"]),
        ("/(?:ab)++(?=c)/", ["possessively", "(?:ab)+"]),
        ("/b(?=a/", ["unclosed group", "1:3"]),
    ] {
        kleene(&["match", pattern, "a"]).fails_with(&parts);
    }
    let arguments = ["find", "/c(?<=x[ab]{14}a[ab]*c)/", "--max-states", "100"];
    Sandbox::new().pipe(&arguments, "c").fails_with(&["look-around", "100", "1:3"]);
}

#[test]
fn a_repetition_is_possessive_only_beside_look_around() {
    let repeated = kleene(&["match", "/a++a/", "aa"]);
    assert!(repeated.out.starts_with("accept") && repeated.err.contains("possessive"));
    let possessive = kleene(&["match", "/(?=a)a++a/", "aa"]);
    assert!(possessive.out.starts_with("reject") && possessive.err.is_empty());
}

#[test]
fn bounded_look_around_streams_in_less_memory_than_the_text() {
    let sandbox = Sandbox::new().with("in", "width=80px height=2em\n".repeat(20_000));
    let find = |pattern| sandbox.run(&["find", pattern, "in", "--max-memory", "300000"]);
    let found = find(r"/(?<=th=)\d+(?=px)/").ok();
    assert_eq!(found.lines().filter(|line| line.ends_with("\"80\"")).count(), 20_000);
    find(r"/(?s)width(?=.*!)/").fails_with(&["--max-memory"]);
}
