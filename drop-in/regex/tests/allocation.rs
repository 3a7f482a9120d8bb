//! Searching allocates nothing. This has no test harness, whose threads would allocate beside it.

use std::alloc::System;
use std::hint::black_box;

use cap::Cap;
use kleene_regex::{Regex, regex, regex_set};

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

fn bytes_allocated(work: impl FnOnce() -> usize) -> usize {
    let before = ALLOCATOR.total_allocated();
    black_box(work());
    ALLOCATOR.total_allocated() - before
}

fn search_in_every_way(pattern: &Regex, text: &str) -> usize {
    let mut locations = pattern.clone().capture_locations();
    assert!(pattern.is_match(text) && pattern.captures_read(&mut locations, text).is_some());
    let groups = pattern.captures_iter(text).map(|groups| groups.iter().flatten().count());
    groups.sum::<usize>() + pattern.split(text).count() + pattern.replace_all("", "$0").len()
}

fn main() {
    let text = "a".repeat(2_000) + " width=80 é=1 abababababababab";
    for (engine, pattern) in [
        ("a tagged DFA", regex!(r"(?<key>\w+)=(\d+)")),
        ("fifteen groups", regex!("(a)(a)(a)(a)(a)(a)(a)(a)(a)(a)(a)(a)(a)(a)(a)")),
        ("failed runs", regex!("a|a+b")),
        ("an NFA", regex!(" ([ab]*)a([ab]{14})")),
    ] {
        assert_eq!(bytes_allocated(|| search_in_every_way(pattern, &text)), 0, "with {engine}");
    }
    for set in [regex_set!["=8", "b+c"], regex_set!["=8", "a[ab]{14}c", "é.{0,30}c"]] {
        let search = || set.matches(&text).iter().count() + set.first(&text).unwrap().0;
        assert_eq!(bytes_allocated(search), 0, "with {set:?}");
    }
    let large = regex!("(?:a{250})+b|d");
    assert_eq!(bytes_allocated(|| usize::from(large.find(&text).is_some())), 0);
    assert!(bytes_allocated(|| regex!("=").replace(&text, "").len()) > 0, "nothing is counted");
}
