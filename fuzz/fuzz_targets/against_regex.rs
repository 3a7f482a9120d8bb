//! The first line is a pattern and the rest is a text. Matching and searching agree with `regex`.

#![no_main]

use kleene::{Expr, Limits};
use regex::RegexBuilder;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (pattern, text) = input.split_once('\n').unwrap_or((input, ""));
    let build = |pattern: &str| RegexBuilder::new(pattern).size_limit(1 << 18).build();
    let (expr, anywhere) = match (Expr::regex(pattern), build(pattern)) {
        (Ok(expr), Ok(regex)) => (expr, regex),
        (Err(error), Ok(_)) => return assert!(error.to_string().contains("limit"), "{error}"),
        (_, Err(_)) => return,
    };
    let expr = expr.with_limits(Limits::new().max_states(500).max_memory(1 << 20));
    // Under the flag `x`, a comment would swallow the anchor.
    if let (Ok(dfa), Ok(whole)) = (expr.compile(), build(&format!(r"\A(?:{pattern})\z"))) {
        assert_eq!(dfa.accepts(text), whole.is_match(text));
    }
    // Both are leftmost, so the first matches start together, and ours is at least as long.
    if let Ok(matches) = kleene::unstable::find_all(&expr, text) {
        let (ours, theirs) = (matches.first(), anywhere.find(text));
        assert_eq!(ours.map(|it| it.start), theirs.map(|it| it.start()));
        assert!(ours.map(|it| it.end) >= theirs.map(|it| it.end()));
    }
});
