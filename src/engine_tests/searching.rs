//! The interpreter against brute force and the `regex` crate, with DFAs and with the NFA.

use std::convert::Infallible;
use std::ops::Range;

use kleene_core::automata::engines::{Dfas, Preference, TooLarge};
use kleene_core::automata::ordered::OrderedNfa;
use kleene_core::diagnostic::Source;
use kleene_core::limits::Limits;
use kleene_core::search::pattern::{CompiledPattern, Searching};
use kleene_core::search::positions::Positions;
use kleene_runtime::nfa;

use super::random::{Oracle, Random};
use crate::interpret::search::{Progress, with_interpreter};
use crate::module::{Automaton, Module};
use crate::pattern_file::PatternFile;

pub(super) type Groups = Vec<Option<Range<usize>>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Engine {
    Dfas,
    Parallel,
    Threads,
}

pub(super) const ENGINES: [Engine; 3] = [Engine::Dfas, Engine::Parallel, Engine::Threads];

pub(super) fn compile(item: &str, engine: Engine) -> Module {
    let file = PatternFile::read(
        &Source::new("test.kleene", item),
        Limits { states: 5_000, ..Limits::new() },
    );
    let mut module =
        file.check(|_, _, _| ()).unwrap_or_else(|error| panic!("{error}")).modules.remove(0);
    if let Automaton::Pattern(pattern) = &mut module.automaton
        && engine != Engine::Dfas
    {
        pattern.whole = Err(TooLarge::ToBuild);
        take_dfas_away(pattern.searching.as_mut().unwrap(), pattern.nfa.as_ref().unwrap(), engine);
    }
    module
}

pub(super) fn take_dfas_away(searching: &mut Searching, nfa: &OrderedNfa, engine: Engine) {
    searching.dfas = Err(TooLarge::ToBuild);
    searching.tagged.iter_mut().for_each(|tagged| *tagged = Err(TooLarge::ToBuild));
    let positions = Positions::new(nfa, searching.preference == Preference::Longest);
    searching.positions = positions.filter(|_| engine == Engine::Parallel);
}

pub(super) fn compiled(module: &Module) -> &CompiledPattern {
    let Automaton::Pattern(compiled) = &module.automaton else { unreachable!() };
    compiled
}

/// The groups of each match in each text, when it arrives cut at those of `cuts` that it allows.
pub(super) fn interpret(
    module: &Module,
    texts: &[impl AsRef<[u8]>],
    cuts: &[usize],
) -> Vec<Vec<Groups>> {
    let CompiledPattern { searching: Some(searching), nfa: Some(nfa), alphabet, .. } =
        compiled(module)
    else {
        unreachable!()
    };
    with_interpreter(searching, nfa, |interpreter| {
        let search = |text: &[u8]| {
            let allows = |cut: &usize| {
                text.get(*cut).is_some_and(|&it| alphabet.universe.encoding().starts_character(it))
            };
            let ends = cuts.iter().copied().filter(allows).map(|cut| (cut, false));
            let (mut start, mut progress, mut matches) = (0, Progress::default(), Vec::new());
            // As the command does, this drops all but one character of what no look-behind can reach.
            let mut dropped = 0;
            for (end, has_ended) in ends.chain([(text.len(), true)]) {
                let piece = &text[dropped..end];
                let take = |found, notes: &mut _| {
                    let groups = interpreter.groups(piece, found, notes).into_iter();
                    matches.push(
                        groups
                            .map(|it| it.map(|it| dropped + it.start..dropped + it.end))
                            .collect(),
                    );
                    Ok::<_, Infallible>(())
                };
                let Ok(decided) =
                    interpreter.each_match(piece, start - dropped, has_ended, &mut progress, take);
                start = dropped + decided;
                dropped = (dropped..dropped + interpreter.furthest_behind(piece, decided))
                    .rfind(allows)
                    .unwrap_or(dropped);
            }
            matches
        };
        texts.iter().map(|text| search(text.as_ref())).collect()
    })
}

pub(super) fn longest_matches(oracle: &mut Oracle, text: &str) -> Vec<Range<usize>> {
    let mut matches: Vec<Range<usize>> = Vec::new();
    for start in (0..=text.len()).filter(|&start| text.is_char_boundary(start)) {
        let last_end = matches.last().map(|last| last.end);
        if last_end.is_none_or(|end| start >= end) {
            let end =
                oracle.ends(text, start).first().copied().filter(|&end| Some(end) != last_end);
            matches.extend(end.map(|end| start..end));
        }
    }
    matches
}

fn texts(random: &mut Random) -> Vec<String> {
    (0..12).map(|length| random.text(length, if length % 4 == 3 { 50 } else { 2 })).collect()
}

/// Checks the matches of an item under every engine, in whole texts and in pieces.
pub(super) fn check(
    item: &str,
    texts: &[impl AsRef<[u8]>],
    expected: &[Vec<Groups>],
    random: &mut Random,
) {
    let mut cuts: Vec<usize> = (0..30).map(|most| random.below(2 + most * most / 4)).collect();
    cuts.sort_unstable();
    for engine in ENGINES {
        let module = compile(item, engine);
        let dfas = compiled(&module).searching.as_ref().map(|it| &it.dfas);
        let reads_from_the_end = matches!(dfas, Some(Ok(Dfas::Backwards(_))));
        for cuts in [&[], &cuts[..]].into_iter().take(if reads_from_the_end { 1 } else { 2 }) {
            for ((found, expected), text) in
                interpret(&module, texts, cuts).iter().zip(expected).zip(texts)
            {
                let text = text.as_ref().escape_ascii();
                assert_eq!(found, expected, "{item} by {engine:?} on \"{text}\" cut at {cuts:?}");
            }
        }
    }
}

#[test]
fn a_search_finds_what_brute_force_does() {
    let mut random = Random::new(1);
    for _ in 0..200 {
        let (pattern, texts) = (random.pattern(4), texts(&mut random));
        let mut oracle = Oracle::new(&pattern);
        let matches = |text: &String| {
            longest_matches(&mut oracle, text).into_iter().map(|it| vec![Some(it)]).collect()
        };
        let expected: Vec<Vec<Groups>> = texts.iter().map(matches).collect();
        check(&format!("search p = /{pattern}/;"), &texts, &expected, &mut random);
    }
}

/// By regex-automata's Pike VM, which defines what the `regex` crate means.
pub(super) fn first_matches(
    pattern: &str,
    is_text: bool,
    texts: &[impl AsRef<[u8]>],
) -> Vec<Vec<Groups>> {
    use regex_automata::nfa::thompson::pikevm::PikeVM;
    use regex_automata::nfa::thompson::{self};
    let syntax = regex_automata::util::syntax::Config::new().utf8(is_text);
    let vm = PikeVM::builder()
        .syntax(syntax)
        .thompson(thompson::Config::new().utf8(is_text))
        .build(pattern)
        .unwrap();
    let mut cache = vm.create_cache();
    let groups = |captures: regex_automata::util::captures::Captures| {
        captures.iter().map(|it| it.map(|it| it.range())).collect()
    };
    texts
        .iter()
        .map(|text| vm.captures_iter(&mut cache, text.as_ref()).map(groups).collect())
        .collect()
}

#[test]
fn a_regex_finds_the_groups_that_the_regex_crate_does() {
    let mut random = Random::new(6);
    let awkward = [
        "(|a)*",
        "(a*?)+",
        "(a|ab)(c|bcd)?",
        "(?:(a)|b)*",
        r"(\b|a)+",
        "(a*)*?b",
        "((a)|(b)|(c))+",
        "(a?){3}(a*)",
    ];
    let patterns: Vec<String> = (0..300).map(|_| random.regex(4)).collect();
    for pattern in awkward.into_iter().chain(patterns.iter().map(String::as_str)) {
        let texts = texts(&mut random);
        check(
            &format!("regex p = /{pattern}/;"),
            &texts,
            &first_matches(pattern, true, &texts),
            &mut random,
        );
    }
}

/// Patterns, and pieces for texts that are full of their windows, or in which their matches are long.
pub(super) const FOR_LONG_TEXTS: &[(&str, &[&str])] = &[
    ("[A-Z].*zzzz", &["z", "A", "\n"]),
    ("[0-9][a-z]+zzz[a-z]+[0-9]", &["z", "1", " "]),
    ("(z{30})é.?!z", &["z", "é!", "éя!", "!"]),
    ("[a-q][^u-z]{20}x", &["b", "x", "xxxx", "é"]),
    (r"\dx{20}", &["x", "1", "٢"]),
    (r"(\w+)ocks|(\d+)qz|é(.{2})jj", &["qz ", "socks", "1qz", "éяяjj", "jj"]),
    ("(?s)(a.*?)b(.{0,12}a.{12})(é*)", &["é", "a", "b", "aé"]),
    (r"(?s)^(.*)\b(a.{12})(.*?)(b|$)", &["я", " a", "b"]),
];

#[test]
fn long_texts_hide_no_match() {
    let mut random = Random::new(13);
    for (pattern, pieces) in FOR_LONG_TEXTS {
        let texts = random.long_texts(pieces);
        let expected = first_matches(pattern, true, &texts);
        assert!(expected.iter().any(|matches| !matches.is_empty()), "{pattern}");
        check(&format!("regex p = /{pattern}/;"), &texts, &expected, &mut random);
    }
}

#[test]
fn a_regex_over_bytes_does_too() {
    let mut random = Random::new(7);
    let has_unicode_boundary = |pattern: &String| {
        pattern.replace(r"(?-u:\b)", "").contains(r"\b") || pattern.contains(r"\B")
    };
    let patterns: Vec<String> = (0..100)
        .map(|_| random.regex(3) + random.pick(&["", r"(?-u:.)", r"|(?-u:\xFF)"]))
        .collect();
    for pattern in patterns.iter().filter(|it| !has_unicode_boundary(it)) {
        let spoil = |text: String| {
            text.bytes().map(|it| if random.below(9) == 0 { 0xFF } else { it }).collect()
        };
        let texts: Vec<Vec<u8>> =
            texts(&mut Random::new(pattern.len() as u8)).into_iter().map(spoil).collect();
        check(
            &format!("bytes regex p = /{pattern}/;"),
            &texts,
            &first_matches(pattern, false, &texts),
            &mut random,
        );
    }
}

#[test]
fn groups_wait_for_the_character_after_their_match() {
    let module = compile(r"regex p = /(0\b)|./;", Engine::Dfas);
    let expected = [[[Some(0..1), None], [Some(1..2), Some(1..2)]]];
    assert_eq!(interpret(&module, &["00"], &[1]), expected);
}

#[test]
fn groups_are_numbered_across_parts() {
    let item = r#"let pair = /(a)(b){0}/; regex p = pair ("x" | /(?<c>c)/)+ pair /(d*?)/ /(d*)/;"#;
    let texts = ["acxadd", "axa"];
    let expected = first_matches("(a)(b){0}(?:x|(c))+(a)(b){0}(d*?)(d*)", true, &texts);
    check(item, &texts, &expected, &mut Random::new(0));
}

#[test]
fn a_search_may_use_every_operator() {
    let expected = [[3..7, 8..12].map(|range| vec![Some(range)])];
    for (more, is_simulated) in [("", false), ("| /[01]*1[01]{14}/", true)] {
        let item = format!(r#"search p = (/\b[a-z]+\b/ - "if") | "<" until ">" {more};"#);
        let module = compile(&item, Engine::Dfas);
        assert_eq!(compiled(&module).whole.is_err(), is_simulated);
        assert_eq!(interpret(&module, &["if iffy <if> <"], &[2, 5, 10]), expected, "{item}");
    }
}

/// On texts this long, quadratic time would never finish.
#[test]
fn finding_all_matches_takes_linear_time() {
    for (item, unit, count) in [
        ("search p = /a|a+b/;", "a", 60_000),
        ("regex p = /.*[^A-Z]|[A-Z]/;", "A", 60_000),
        ("search p = /(aaa)*b/;", "a", 0),
        (r"regex p = /\w{5}.*!/;", "ab ", 0),
        (r"search p = /\bx.*y\b|x/;", "x yyy", 1),
        (r"regex p = /[a-z]+ing\d/;", "ing", 0),
        (r"regex p = /\dx{900}/;", "x", 0),
    ] {
        for engine in ENGINES {
            let text = unit.repeat(60_000 / unit.len());
            assert_eq!(interpret(&compile(item, engine), &[text], &[])[0].len(), count, "{item}");
        }
    }
}

#[test]
fn a_small_nfa_whose_dfa_is_too_large_is_stepped_in_parallel() {
    let method = |pattern: &str| {
        compiled(&compile(&format!("regex p = /{pattern}/;"), Engine::Dfas)).methods().remove(1).1
    };
    assert!(method("a.{1,100}b.{1,200}c").starts_with("a bit-parallel NFA of 305 states"));
    assert!(method("a.{1,1000}b.{1,200}c").starts_with("simulating the NFA"));
}

/// Each start leaves a failed run of its own, until the counts come round. Stepping them all beside
/// each scan would take minutes.
#[test]
fn many_failed_runs_cost_no_more_than_their_number() {
    for pattern in ["(?:a{400})+b|a", "a{400}a*c|(?:a{400})+b|a"] {
        let module = compile(&format!("regex p = /{pattern}/;"), Engine::Dfas);
        assert_eq!(interpret(&module, &["a".repeat(5_000)], &[])[0].len(), 5_000, "{pattern}");
    }
}

/// The texts are long enough for checkpoints at three distances to move, and the runs merge, part and
/// succeed between them.
#[test]
fn failed_runs_hide_no_match() {
    let mut random = Random::new(11);
    let patterns = ["(?:[aé]{7})+b|[aé]", "(?:(?:a{3})+é|a{2})+b|a|é", r"[aé]*?(?:aé{2})+b\b|a"];
    for pattern in patterns {
        let mut text = |rarity: usize| -> String {
            let letter = |_| match random.below(rarity) {
                0 => random.pick(&["b", "b ", "c"]),
                _ => random.pick(&["a", "a", "aaa", "é"]),
            };
            (0..3_000).map(letter).collect()
        };
        let texts = [30, 300, 1_000, 3_000].map(&mut text);
        let module = compile(&format!("regex p = /{pattern}/;"), Engine::Dfas);
        assert!(
            interpret(&module, &texts, &[]) == first_matches(pattern, true, &texts),
            "{pattern}"
        );
    }
}

#[test]
fn many_groups_are_filled_in_a_few_at_a_time() {
    const GROUPS: usize = 600;
    let scratch = |groups: usize| nfa::groups::words(4 * groups, groups, 2 + 2 * groups);
    assert!(scratch(GROUPS) < 2 * GROUPS * GROUPS, "one pass would do");
    assert!(scratch(200_000) <= 10 * scratch(20_000));
    let (pattern, texts) = ("(a)?(b)?".repeat(GROUPS / 2), ["ab".repeat(140) + "bbaa"]);
    let module = compile(&format!("regex p = /{pattern}/;"), Engine::Threads);
    assert!(interpret(&module, &texts, &[]) == first_matches(&pattern, true, &texts));
}
