//! The first line is a pattern and the rest is a text. Matches and groups agree with `regex`, and
//! so do the places where the pattern is found by looking ahead or behind.

#![no_main]

use kleene::unstable::{Groups, find_all};
use kleene::{Expr, Limits};
use regex::{Captures, Regex, RegexBuilder};

fn build(pattern: &str) -> Result<Regex, regex::Error> {
    RegexBuilder::new(pattern).size_limit(1 << 18).build()
}

fn limits() -> Limits {
    Limits::new().max_states(500).max_memory(1 << 20)
}

/// Each kind of look-around holds just where `regex` finds a match that starts, or ends, there.
fn check_looking_around(pattern: &str, text: &str) -> Option<()> {
    // Beside look-around, a `+` after a repetition means something else. Spaces may part the two.
    let dense = String::from_iter(pattern.split_whitespace());
    if text.len() > 30 || ["*+", "++", "?+", "}+", "#"].iter().any(|it| dense.contains(it)) {
        return None;
    }
    let places = Vec::from_iter((0..=text.len()).filter(|&at| text.is_char_boundary(at)));
    let (mut starts, mut ends) = (Vec::new(), Vec::new());
    for (before, after) in (0..places.len()).zip((0..places.len()).rev()) {
        starts.push(build(&format!(r"\A(?s:.){{{before}}}(?:{pattern})")).ok()?.is_match(text));
        ends.push(build(&format!(r"(?:{pattern})(?s:.){{{after}}}\z")).ok()?.is_match(text));
    }
    for (opener, is_found, is_wanted) in
        [("=", &starts, true), ("!", &starts, false), ("<=", &ends, true), ("<!", &ends, false)]
    {
        let expr = Expr::regex(&format!("(?{opener}{pattern})")).ok()?.with_limits(limits());
        let ours = find_all(&expr, text, true).ok()?;
        let theirs = places.iter().zip(is_found).filter(|(_, is_found)| **is_found == is_wanted);
        assert_eq!(
            Vec::from_iter(ours.iter().map(|groups| groups[0].clone())),
            Vec::from_iter(theirs.map(|(&at, _)| Some(at..at))),
        );
    }
    Some(())
}

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (pattern, text) = input.split_once('\n').unwrap_or((input, ""));
    let (expr, anywhere) = match (Expr::regex(pattern), build(pattern)) {
        (Ok(expr), Ok(regex)) => (expr, regex),
        (Err(error), Ok(_)) => return assert!(error.to_string().contains("limit"), "{error}"),
        // It has look-around, which `regex` refuses. It must at least run.
        (Ok(expr), Err(_)) => return drop(find_all(&expr.with_limits(limits()), text, true)),
        (Err(_), Err(_)) => return,
    };
    check_looking_around(pattern, text);
    let expr = expr.with_limits(limits());
    // Under the flag `x`, a comment would swallow the anchor.
    if let (Ok(dfa), Ok(whole)) = (expr.compile(), build(&format!(r"\A(?:{pattern})\z"))) {
        assert_eq!(dfa.accepts(text), whole.is_match(text));
    }
    // `regex` leaves out the groups at the end that can never take part, as in `(a){0}`.
    let trimmed = |mut groups: Groups| {
        while groups.pop_if(|group| group.is_none()).is_some() {}
        groups
    };
    let groups = |found: Captures| found.iter().map(|group| Some(group?.range())).collect();
    let theirs: Vec<Groups> = anywhere.captures_iter(text).map(groups).map(trimmed).collect();
    // With no states allowed, the NFA is simulated.
    for expr in [expr.clone(), expr.with_limits(Limits::new().max_states(0).max_memory(1 << 20))] {
        let (Ok(first), Ok(longest)) = (find_all(&expr, text, true), find_all(&expr, text, false))
        else {
            continue;
        };
        assert_eq!(first.into_iter().map(trimmed).collect::<Vec<_>>(), theirs);
        // Both are leftmost, so the first matches start together, and the longest is at least as long.
        let [longest, first] = [&longest, &theirs].map(|matches| matches.first()?[0].clone());
        assert_eq!(longest.as_ref().map(|it| it.start), first.as_ref().map(|it| it.start));
        assert!(longest.map(|it| it.end) >= first.map(|it| it.end));
    }
});
