//! Every public method beside the `regex` crate's, over text and bytes, compiled and made at run time.

use std::borrow::Cow;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe, RefUnwindSafe, UnwindSafe};
use std::sync::{LazyLock, Once};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1956), failure_persistence: None, ..Config::default() }
}

thread_local!(static EXPECTS_PANIC: Cell<bool> = const { Cell::new(false) });

/// The result of a call that may panic. A backtrace for each would take most of the tests' time.
fn unless_it_panics<T>(call: impl FnOnce() -> T) -> Option<T> {
    static HUSH: Once = Once::new();
    HUSH.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !EXPECTS_PANIC.get() {
                report(info);
            }
        }));
    });
    EXPECTS_PANIC.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(call));
    EXPECTS_PANIC.set(false);
    result.ok()
}

/// Each expression beside what `Debug` makes of its value.
macro_rules! shown {
    ($($value:expr),+ $(,)?) => {
        vec![$(format!("{} gives {:?}", stringify!($value), $value)),+]
    };
}

/// Defines the same calls on the types of one module of one crate.
macro_rules! calls {
    ($name:ident, $api:path, $Haystack:ty, $Owned:ty, $as_haystack:ident) => {
        mod $name {
            use api::{Captures, NoExpand, Regex, Replacer};
            use $api as api;

            use super::*;

            /// Writes the length of the result so far, and has no `no_expansion` of its own.
            #[derive(Debug)]
            struct Counter(usize);

            impl Replacer for Counter {
                fn replace_append(&mut self, captures: &Captures<'_>, result: &mut $Owned) {
                    self.0 += captures[0].len();
                    captures.expand(result.len().to_string().as_ref(), result);
                }
            }

            fn owned(result: Cow<'_, $Haystack>) -> (bool, Cow<'_, $Haystack>) {
                (matches!(result, Cow::Owned(_)), result)
            }

            pub fn pattern(re: &Regex) -> Vec<String> {
                fn has_auto_traits<T: Send + Sync + UnwindSafe + RefUnwindSafe + Unpin>(_: &T) {}
                let empty: &$Haystack = "".as_ref();
                has_auto_traits(&(re.clone(), re.captures(empty), re.find_iter(empty)));
                let locations = re.capture_locations();
                shown![
                    (re, re.as_str(), format!("{re} {re:>9} {re:#?}")),
                    (re.captures_len(), re.static_captures_len()),
                    (re.capture_names().len(), re.capture_names().collect::<Vec<_>>()),
                    (locations.len(), locations.get(0), NoExpand(empty)),
                    unless_it_panics(|| re.is_match_at(empty, 2)),
                    unless_it_panics(|| re.find_at(empty, 2)),
                ]
            }

            pub fn search(re: &Regex, text: &$Haystack, start: usize, limit: usize) -> Vec<String> {
                let mut locations = re.capture_locations();
                let mut read = |start: Option<usize>| {
                    let found = match start {
                        Some(start) => re.captures_read_at(&mut locations, text, start),
                        None => re.captures_read(&mut locations, text),
                    };
                    (found, Vec::from_iter((0..=locations.len()).map(|group| locations.get(group))))
                };
                let mut spent = re.find_iter(text);
                shown![
                    (re.is_match(text), re.is_match_at(text, start)),
                    (
                        re.shortest_match(text).is_some(),
                        re.shortest_match_at(text, start).is_some()
                    ),
                    (re.find(text), re.find_at(text, start)),
                    re.find(text).map(|m| (m.start(), m.end(), m.range(), m.len(), m.is_empty())),
                    re.find(text).map(|m| (
                        m.$as_haystack(),
                        <&$Haystack>::from(m),
                        format!("{m:#?}")
                    )),
                    re.find(text).map(std::ops::Range::from),
                    re.find(text) == re.find_at(text, start),
                    (spent.by_ref().collect::<Vec<_>>(), spent.next(), spent.size_hint()),
                    (re.captures(text), format!("{:#?}", re.captures_at(text, start))),
                    re.captures_iter(text).collect::<Vec<_>>(),
                    re.captures(text).map(|groups| self::groups(&groups)),
                    (read(None), read(Some(start)), read(Some(text.len()))),
                    re.split(text).collect::<Vec<_>>(),
                    (
                        re.splitn(text, limit).size_hint(),
                        re.splitn(text, limit).collect::<Vec<_>>()
                    ),
                ]
            }

            fn groups(groups: &Captures) -> Vec<String> {
                shown![
                    (groups.len(), groups.get_match(), groups.get(1), groups.get(usize::MAX)),
                    (groups.name("n"), groups.name("missing"), groups.name("1")),
                    (groups.iter().len(), groups.iter().collect::<Vec<_>>()),
                    (unless_it_panics(|| &groups[1]), unless_it_panics(|| &groups["n"])),
                    (
                        unless_it_panics(|| groups.extract::<0>()),
                        unless_it_panics(|| groups.extract::<1>())
                    ),
                    unless_it_panics(|| groups.extract::<2>()),
                ]
            }

            pub fn replace(
                re: &Regex,
                text: &$Haystack,
                with: &$Haystack,
                limit: usize,
            ) -> Vec<String> {
                let (mut counter, mut expanded) = (Counter(0), with.to_owned());
                re.captures_iter(text).for_each(|groups| groups.expand(with, &mut expanded));
                let twice = |groups: &Captures| groups[0].repeat(2);
                let (lent, held) = (&with.to_owned(), &Cow::Borrowed(with));
                shown![
                    expanded,
                    (owned(re.replace(text, with)), owned(re.replace_all(text, with))),
                    (re.replacen(text, limit, lent), re.replacen(text, limit, lent.clone())),
                    (re.replacen(text, limit, held), re.replacen(text, limit, held.clone())),
                    (
                        owned(re.replacen(text, limit, NoExpand(with))),
                        re.replacen(text, limit, twice)
                    ),
                    (re.replace_all(text, counter.by_ref()), counter.by_ref()),
                    ({ with }.no_expansion(), { with }.by_ref().no_expansion()),
                ]
            }

            /// Each bit of `flags` turns one setting away from its default.
            pub fn build(
                patterns: &[String],
                flags: u16,
                text: &$Haystack,
                start: usize,
            ) -> Vec<String> {
                let flag = |bit: u16| flags >> bit & 1 == 1;
                macro_rules! built {
                    ($builder:expr) => {
                        $builder
                            .unicode(!flag(0))
                            .case_insensitive(flag(1))
                            .multi_line(flag(2))
                            .dot_matches_new_line(flag(3))
                            .crlf(flag(4))
                            .line_terminator(if flag(5) { b' ' } else { b'\n' })
                            .swap_greed(flag(6))
                            .ignore_whitespace(flag(7))
                            .octal(flag(8))
                            .nest_limit(if flag(9) { 2 } else { 250 })
                            .size_limit(if flag(10) { 2_000 } else { 1 << 20 })
                            .dfa_size_limit(if flag(11) { 0 } else { 1 << 20 })
                            .clone()
                            .build()
                    };
                }
                let joined = patterns.concat();
                let used =
                    |re: Regex| (search(&re, text, start, 2), re.shortest_match_at(text, start));
                let set = |set: api::RegexSet| {
                    let matches = set.matches_at(text, start);
                    shown![
                        (&set, set.len(), set.is_empty(), set.patterns()),
                        (set.is_match(text), set.is_match_at(text, start), set.matches(text)),
                        (matches.matched_any(), matches.matched_all(), matches.len()),
                        (matches.matched(1), matches.matched(9)),
                        (Vec::from_iter(&matches), Vec::from_iter(matches.iter().rev())),
                        Vec::from_iter(matches.clone()),
                        Vec::from_iter(matches.clone().into_iter().rev()),
                    ]
                };
                shown![
                    built!(api::RegexBuilder::new(&joined)).map(used),
                    built!(api::RegexSetBuilder::new(patterns)).map(set),
                    (
                        api::RegexSet::new(patterns),
                        api::RegexSet::empty(),
                        api::RegexSet::default()
                    ),
                    (
                        joined.parse::<Regex>(),
                        Regex::try_from(&joined[..]),
                        Regex::try_from(joined.clone())
                    ),
                    Regex::new(&joined).map(|re| pattern(&re)).map_err(|error| error.to_string()),
                ]
            }
        }
    };
}

calls!(our_text, kleene_regex, str, String, as_str);
calls!(their_text, regex, str, String, as_str);
calls!(our_bytes, kleene_regex::bytes, [u8], Vec<u8>, as_bytes);
calls!(their_bytes, regex::bytes, [u8], Vec<u8>, as_bytes);

/// Defines two lists of the same patterns: compiled by us, and by the `regex` crate.
macro_rules! patterns {
    ($ours:ident, $theirs:ident, [$($home:ident)?]: $($pattern:literal $($simd:ident)?,)+) => {
        patterns!(@ $ours, $theirs, (kleene_regex $(::$home)?), (regex $(::$home)?): $($pattern $($simd)?,)+);
    };
    (@ $ours:ident, $theirs:ident, ($($our:tt)+), ($($their:tt)+): $($pattern:literal $($simd:ident)?,)+) => {
        static $ours: &[&$($our)+::Regex] = {
            use $($our)+::regex as compiled;
            &[$(compiled!($pattern $(, $simd)?)),+]
        };
        static $theirs: LazyLock<Vec<$($their)+::Regex>> = LazyLock::new(|| {
            $ours.iter().map(|ours| ours.as_str().parse().unwrap()).collect()
        });
    };
}

// They lead to every engine, to both tables of Unicode, and to slots on the heap.
patterns! { OUR_TEXT, THEIR_TEXT, []:
    "", "a", "a*", "ab|a", r"\b", r"(?<n>\w+)\s*(\d)?", r"(a)|(?<n>b)", r"(a)|b", r"^(a+)(b)?(?:ba1)?", r"(?m)^(.*?)$",
    r"(?i)(k)(?<n>é|я)*" simd, r"\p{Cyrillic}+|[^\s\S]", r"(\w) ?(b*)$", r"(a){0}", r"(?<n>a){0}(b)(a){0}", "a|a+b",
    "(?:a{7})+b|a", "(?:a{250})+b|a", r"([ab]*)a([ab]{14})|a", r"([ab]*)a(?:[ab]{14})(?:1{600})?|a", "ab ba" simd,
    "(a)?(b)?(1)?( )?(a)?(b)?(1)?( )?(a)?(b)?(1)?( )?(a)?(b)?(1)?(?<n> )?(.)",
}

patterns! { OUR_BYTES, THEIR_BYTES, [bytes]:
    "", r"(?s-u)(.*)", r"(?<n>\w+)\s*(\d)?", r"(?-u)(?<n>[\x80-\xFF]+)|\b", r"(.)(?-u:\xFF)" simd, r"^(a)|(b)$", "a|a+b",
}

fn texts() -> impl Strategy<Value = String> {
    let pieces = select(
        &["a", "b", "ab", "ba", " ", "1", "é", "Я", "\u{212A}", "𝄞", "\n", "\r\n", "'\""][..],
    );
    let stretch = (pieces, select(&[1, 1, 1, 1, 2, 40, 300][..]))
        .prop_map(|(piece, times)| piece.repeat(times));
    prop::collection::vec(stretch, 0..7).prop_map(|stretches| stretches.concat())
}

fn templates() -> impl Strategy<Value = String> {
    let pieces = select(&["$", "0", "1", "2", "n", "{", "}", "é", "-", "$n", "${1}", "+"][..]);
    prop::collection::vec(pieces, 0..6).prop_map(|pieces| pieces.concat())
}

/// A text with some of its bytes overwritten.
fn spoilt(texts: impl Strategy<Value = String>) -> impl Strategy<Value = Vec<u8>> {
    let edits = prop::collection::vec((any::<Index>(), prop_oneof![Just(0xFF), any::<u8>()]), 0..3);
    (texts, edits).prop_map(|(text, edits)| {
        let mut bytes = text.into_bytes();
        for (place, byte) in edits.into_iter().take(bytes.len()) {
            *place.get_mut(&mut bytes) = byte;
        }
        bytes
    })
}

/// Pieces of patterns, some of which cannot be read.
fn pattern_lists() -> impl Strategy<Value = Vec<String>> {
    let pieces = [
        "a",
        "B",
        " ",
        "é",
        ".",
        r"\w",
        "(?<n>b)",
        "(a|)",
        "+",
        "*?",
        "|",
        "^",
        "$",
        r"\b",
        r"\141",
        "(",
        r"\xFF",
        "((((a))))",
    ];
    let pattern =
        prop::collection::vec(select(pieces.to_vec()), 0..3).prop_map(|pieces| pieces.concat());
    prop::collection::vec(pattern, 0..3)
}

#[track_caller]
fn agree(ours: Vec<String>, theirs: Vec<String>, pattern: &str) {
    ours.iter().zip(&theirs).for_each(|(ours, theirs)| assert_eq!(ours, theirs, "for {pattern}"));
    assert_eq!(ours.len(), theirs.len(), "the number of results for {pattern}");
}

#[test]
fn patterns_describe_themselves_alike() {
    for (ours, theirs) in OUR_TEXT.iter().zip(&*THEIR_TEXT) {
        agree(our_text::pattern(ours), their_text::pattern(theirs), ours.as_str());
    }
    for (ours, theirs) in OUR_BYTES.iter().zip(&*THEIR_BYTES) {
        agree(our_bytes::pattern(ours), their_bytes::pattern(theirs), ours.as_str());
    }
}

#[test]
fn every_byte_is_shown_and_every_character_escaped_alike() {
    let bytes: Vec<u8> = (0..=255).chain("é\u{301}\u{85}".bytes()).collect();
    let (ours, theirs) = (OUR_BYTES[1].find(&bytes), THEIR_BYTES[1].find(&bytes));
    assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
    let text: String = ('\0'..'\u{100}').collect();
    assert_eq!(kleene_regex::escape(&text), regex::escape(&text));
}

#[test]
fn a_compiled_pattern_may_look_around() {
    let prices = kleene_regex::regex!(r"(?<=total.*)(?<![\d.])\d+(?=\.(\d+) EUR)");
    let text = "1.5 EUR, total 20.25 EUR, 3.5 USD";
    assert_eq!(prices.replace_all(text, "<$0|$1>"), "1.5 EUR, total <20|25>.25 EUR, 3.5 USD");
    assert_eq!(prices.find_at(text, 15).map(|it| it.range()), Some(15..17));
    let set = kleene_regex::regex_set![r"\d(?=.*GBP)", r"(?<=USD.*)\d", r"\d(?!.*EUR)"];
    assert_eq!(Vec::from_iter(set.matches(text)), [2]);
}

#[test]
fn arrays_are_templates() {
    let (ours, theirs, text) = (OUR_BYTES[2], &THEIR_BYTES[2], b"ab 1");
    assert_eq!(ours.replace(text, b"<$n>"), theirs.replace(text, b"<$n>"));
    assert_eq!(ours.replace(text, *b"$2$$"), theirs.replace(text, *b"$2$$"));
    assert_eq!(ours.replace(text, *b"-"), ours.replace(text, b"-"));
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn compiled_patterns_agree_over_text(text in texts(), with in templates(), start: Index, limit in 0..4usize) {
        let start = start.index(text.len() + 2);
        for (ours, theirs) in OUR_TEXT.iter().zip(&*THEIR_TEXT) {
            let pattern = ours.as_str();
            agree(our_text::search(ours, &text, start, limit), their_text::search(theirs, &text, start, limit), pattern);
            agree(our_text::replace(ours, &text, &with, limit), their_text::replace(theirs, &text, &with, limit), pattern);
        }
    }

    #[test]
    fn compiled_patterns_agree_over_bytes(text in spoilt(texts()), with in spoilt(templates()), start: Index, limit in 0..4usize) {
        let start = start.index(text.len() + 2);
        for (ours, theirs) in OUR_BYTES.iter().zip(&*THEIR_BYTES) {
            let pattern = ours.as_str();
            agree(our_bytes::search(ours, &text, start, limit), their_bytes::search(theirs, &text, start, limit), pattern);
            agree(our_bytes::replace(ours, &text, &with, limit), their_bytes::replace(theirs, &text, &with, limit), pattern);
        }
    }

    /// Engines may differ in which end they give, so this checks only that it is the end of a match.
    #[test]
    fn a_shortest_match_ends_a_match_no_later_than_the_first(text in texts()) {
        for ours in OUR_TEXT {
            let Some(end) = ours.shortest_match(&text) else { continue };
            let rest = text[end..].chars().count();
            let ending_there = format!(r"(?:{ours})(?s:.){{{rest}}}\z");
            prop_assert!(end <= ours.find(&text).unwrap().end(), "{ours}");
            prop_assert!(rest > 3 || regex::Regex::new(&ending_there).unwrap().is_match(&text), "{ours}");
        }
    }

    #[test]
    fn patterns_made_at_run_time_agree(
        patterns in pattern_lists(), flags in any::<[u16; 2]>(), text in texts(), bytes in spoilt(texts()), start in 0..2usize,
    ) {
        let (flags, pattern) = (flags[0] & flags[1], patterns.concat());
        agree(our_text::build(&patterns, flags, &text, start), their_text::build(&patterns, flags, &text, start), &pattern);
        agree(our_bytes::build(&patterns, flags, &bytes, start), their_bytes::build(&patterns, flags, &bytes, start), &pattern);
    }
}
