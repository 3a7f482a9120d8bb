//! Generated patterns against the interpreter and the `regex` crate.

use std::collections::BTreeSet;

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::codegen::plan::branches::Branches;
use kleene_core::search::plan::pattern::PatternPlan;
use kleene_core::search::plan::whole::Walk;
use kleene_runtime::search::Starts;
use kleene_runtime::tabled::probing::{Test, Windows};
use kleene_runtime::tabled::{Filling, Finder};
use kleene_runtime::whole::pieces::RUN_UP;

use super::random::Random;
use super::searching::{
    ENGINES, Engine, FOR_LONG_TEXTS, Groups, compile, compiled, first_matches, interpret,
};
use super::{Case, check};
use crate::interpret::whole::accepts_each;

/// Its lazy fields make the ordered DFA explode, but not the plain one.
macro_rules! log {
    () => {
        r#"^(.*?) +(.*?) +(.*?) +(-|\[[^\[]*\]) +" *((\w+) +(.*?) +(.*?) *|.*?) *" +(-|\d+) +(-|\d+)(?: +"(.*?)" +"(.*?)")? *$"#
    };
}

/// Patterns that lead to each way of walking and of finding candidates, each with a text for it.
const CHOSEN: &[(&str, &str)] = &[
    ("(0|1)*01", "0110100110010110100101100110100101"),
    (r"\d{4}-\d\d-\d\d", "2026-12-20 ٢٠٢٦-12-20 2026-12-2"),
    ("[0-9a-f]{8}(-[0-9a-f]{4}){1,2}", "0123abcd-0000-ffff 0123abcd-0000"),
    ("[01]*1[01]{8}", "0101010101010101011100000000 1111111111"),
    (r"(\w{0,12}\W)*\w*", "Ещё немного текста, 変数と文字, and 𝄞 ASCII too, до конца"),
    (
        r"\w+\s+Holmes",
        "said Mr. Holmes to Sherlock  Holmes, and then he said Holmes once again to é Holmes",
    ),
    (
        "(?i)sherlock|watson",
        "No ſherlocK here but SHERLOCK, a long way before the end, where there is a Watson",
    ),
    ("Холмс", "Шерлок Холмс и ещё много-много слов до второго слова Холмс"),
    ("a|a+b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa aaaaaaaaaaaaaaaaaaaaaaab"),
    (r"^ab|\bc\B", "ab cc ab c"),
    ("^a+", "aaa a"),
    (
        "(alder)|(aspen)|(beech)|(birch)|(cedar)|(hazel)|(holly)|(larch)|(lime)|maple|olive|pear|pine|plane|rowan|teak|thorn|willow",
        "an alder, a pear and a thorn stood a long way from the lime, the teak, the ash and the willow",
    ),
    (r"[^\s\S]", "a"),
    ("a*", "baaab"),
    (r"(\w+) ([a-c]*)$", "some words and then abc"),
    (
        r"<([^>]*)>(.*)",
        "a <tag that is longer than two blocks of bytes, which is é quite long> and the rest\n<>",
    ),
    (r"^(a+)(b)?(?:bcd)?", "aaabbc"),
    (r"(0{20})([ab]*)c", "0000000000000000000000000abc 000000000000000000000abab0c"),
    (r"([ab]*)a([ab]{14})", "abababbbabaabbbababaaabbb babababaaabbbaabab"),
    (log!(), r#"é - bob [1] "GET /a b 1.1" 200 - "x" "y" "#),
    (concat!(log!(), "|^x{1100}"), r#"a b c - "" 1 2"#),
    (
        r"(\w+) .{1,70}!.{1,9}\b(\w+)",
        "so é and then a gap that is longer than the states of one word of bits are! yes, я! no",
    ),
    (
        r"\w+ocks|\d+atso|[a-q]{9}x",
        "socks and a long way after them 12atso, atso, abcx, and at last abcdefghijx or éocks",
    ),
    (r"^(é|a){2,3}$", "éaéa"),
    (
        "Tom|Sawyer|Huck|Finn|Бекки",
        "Tim, Saw and Finn went a long way down the river before they met Бекки, and a longer one before Huck and Tom",
    ),
];

/// Each chosen and some random patterns with a text, as an item of its own name, under the DFAs and for most another engine.
fn items(keyword: &str, random: Vec<String>) -> Vec<(String, String, &'static str, Engine)> {
    let chosen = CHOSEN.iter().map(|&(pattern, text)| (pattern.to_owned(), text));
    let chosen = chosen.filter(|(pattern, _)| keyword == "regex" || !pattern.contains("*?"));
    let patterns = chosen.chain(random.into_iter().map(|pattern| (pattern, "")));
    let engines = |(index, it): (usize, (String, &'static str))| {
        let simulated = ENGINES[1..].get(index % 3).copied();
        [Engine::Dfas].into_iter().chain(simulated).map(move |engine| (it.clone(), engine))
    };
    let item = |(index, ((pattern, text), engine))| {
        (format!("{keyword} p{index} = /{pattern}/;"), pattern, text, engine)
    };
    patterns.enumerate().flat_map(engines).enumerate().map(item).collect()
}

#[test]
fn generated_searches_agree_with_the_interpreter() {
    let mut random = Random::new(2);
    let items = items("search", (0..10).map(|_| random.pattern(4)).collect());
    let case = |(written, pattern, text, engine): (String, String, &str, Engine)| {
        let (module, texts) = (compile(&written, engine), random.texts(&[text]));
        let whole = regex::Regex::new(&format!("^(?:{pattern})$")).unwrap();
        let words: Vec<&[u8]> = texts.iter().map(String::as_bytes).collect();
        let verdicts: Vec<bool> = texts.iter().map(|text| whole.is_match(text)).collect();
        assert_eq!(accepts_each(compiled(&module), &words).unwrap(), verdicts, "{written}");
        let answer = |(matches, text): (Vec<Groups>, String)| {
            let matches: Vec<_> = matches.into_iter().flatten().flatten().collect();
            let answer = ([whole.is_match(&text); 3], !matches.is_empty(), matches);
            (text, format!("{answer:?}"))
        };
        let texts = interpret(&module, &texts, &[]).into_iter().zip(texts).map(answer).collect();
        Case { module, written, texts }
    };
    let report = r#"macro_rules! report { ($p:ident, $text:ident) => {{
        let mut matcher = $p::Matcher::new();
        $text.as_bytes().chunks(1 + $text.len() % 11).for_each(|piece| matcher.feed(piece));
        let accepts = [$p::accepts($text), $p::accepts_const($text), matcher.accepts()];
        format!("{:?}", (accepts, $p::is_match($text), $p::find_iter($text).collect::<Vec<_>>()))
    }} }"#;
    check(items.into_iter().map(case).collect(), report);
}

#[test]
fn generated_regexes_agree_with_the_regex_crate() {
    let mut random = Random::new(8);
    let items = items("regex", (0..10).map(|_| random.regex(4)).collect());
    let case = |(written, pattern, text, engine): (String, String, &str, Engine)| {
        let texts = random.texts(&[text]);
        let answer = |(matches, text): (Vec<Groups>, String)| {
            let spans: Vec<_> = matches.iter().flat_map(|groups| groups[0].clone()).collect();
            (text, format!("{:?}", (!matches.is_empty(), spans, matches)))
        };
        let texts =
            first_matches(&pattern, true, &texts).into_iter().zip(texts).map(answer).collect();
        Case { module: compile(&written, engine), written, texts }
    };
    let report = r#"macro_rules! report { ($p:ident, $text:ident) => {{
        let spans: Vec<_> = $p::find_iter($text).map(|it| it.range()).collect();
        let groups = |it: $p::Captures| it.iter().map(|it| it.map(|it| it.range())).collect::<Vec<_>>();
        format!("{:?}", ($p::is_match($text), spans, $p::captures_iter($text).map(groups).collect::<Vec<_>>()))
    }} }"#;
    check(items.into_iter().map(case).collect(), report);
}

/// Long enough to be walked in pieces. A long run of `x` makes a guess wrong.
#[test]
fn long_texts_are_accepted_as_by_the_dfa() {
    let mut random = Random::new(9);
    let patterns: [(&str, &[&str]); 4] = [
        ("[01]*1[01]{4}", &["0", "1"]),
        (r"(\w{0,12}\W)*\w*", &["ab ", "я ", "変数 ", "𝄞", "word "]),
        (r"(\w{0,12}\W)*\w*", &["ab ", "слово "]),
        ("[01x]*1(x*[01]){4}x*", &["0", "1", &"x".repeat(RUN_UP)]),
    ];
    let case = |(index, (pattern, pieces)): (usize, (&str, &[&str]))| {
        let written = format!("pattern p{index} = /{pattern}/;");
        let module = compile(&written, Engine::Dfas);
        assert!(strategies(&written).contains(&"pieces"), "{written}");
        let text = |round: usize| {
            let mut text = String::new();
            while text.len() < 26_000 {
                text += if round % 4 == 3 && random.below(6_000) == 0 {
                    "0000000000000"
                } else {
                    random.pick(pieces)
                };
            }
            let accepted = compiled(&module).whole.as_ref().unwrap().accepts(&text);
            (text, accepted.to_string())
        };
        let texts: Vec<(String, String)> = (0..40).map(text).collect();
        assert!(
            ["true", "false"].iter().all(|answer| texts.iter().any(|it| it.1 == *answer)),
            "{written}"
        );
        Case { module, written, texts }
    };
    let report =
        "macro_rules! report { ($p:ident, $text:ident) => { $p::accepts($text).to_string() } }";
    check(patterns.into_iter().enumerate().map(case).collect(), report);
}

fn strategies(item: &str) -> Vec<&'static str> {
    let (module, arena) = (compile(item, Engine::Dfas), Arena::default());
    let [plan, vector_plan] = [false, true].map(|simd| {
        PatternPlan::new(&arena, compiled(&module), Options { simd, ..Options::default() }).unwrap()
    });
    let mut names = vec![match &plan.whole {
        None => "simulation",
        Some(whole) => match whole.walk {
            Walk::Shifts => "shifts",
            Walk::Layers(_) => "layers",
            Walk::Columns if whole.table.states() > 256 => "wide columns",
            Walk::Columns | Walk::Table => "columns",
        },
    }];
    names.extend(plan.whole.as_ref().is_some_and(|whole| whole.in_pieces).then_some("pieces"));
    let Some((search, with_vectors)) = plan.search.zip(vector_plan.search) else { return names };
    names.extend(with_vectors.nibbles.is_some().then_some("nibbles"));
    names.extend((!with_vectors.pattern.required.is_empty()).then_some("required bytes"));
    let pattern = search.pattern;
    names.push(match pattern.starts {
        _ if matches!(pattern.windows, Some(Windows { test: Test::Buckets(_), .. })) => "buckets",
        Starts::Anywhere => "anywhere",
        Starts::First(_, usize::MAX) => "first",
        Starts::First(..) => "first, if short",
        Starts::BeforeWindow(_) => "before a window",
        Starts::AtWindow => "at a window",
    });
    names.push(match &pattern.finder {
        Finder::Forwards(forwards) if !forwards.scanner.idle.is_empty() => "skipping",
        Finder::Forwards(forwards) if forwards.restarts => "restarting",
        Finder::Forwards(forwards) if forwards.backwards.is_some() => "there and back",
        Finder::Forwards(_) => "forwards",
        Finder::Backwards(_) => "backwards",
        Finder::Simulation(simulation) if simulation.earliest.is_some() => "earliest end",
        Finder::Simulation(_) => "parallel",
    });
    names.push(match &pattern.filling {
        Filling::Nothing => "no groups",
        Filling::Tagged(dfa) => Branches::plan(&dfa.scanner.table, Some(dfa.on_edge))
            .map_or("tagged table", |_| "tagged code"),
        Filling::Parallel(_) => "two passes",
        Filling::Threads(_) => "slots",
    });
    names
}

#[test]
fn the_chosen_patterns_reach_every_strategy() {
    let of_pattern = |(pattern, _): &(&str, &str)| strategies(&format!("regex p = /{pattern}/;"));
    let reached: BTreeSet<&str> = CHOSEN.iter().flat_map(of_pattern).collect();
    assert_eq!(reached.len(), 26, "{reached:?}");
}

#[test]
fn each_alternative_has_a_window_of_its_own() {
    let names = strategies(r"regex p = /\w+ocks|\d+atso/;");
    assert!(names.contains(&"before a window"), "{names:?}");
}

/// The texts are long enough for required bytes to be looked for, and for a match to be read in parts.
#[test]
fn generated_regexes_agree_with_the_regex_crate_on_long_texts() {
    let mut random = Random::new(12);
    let case = |(index, (pattern, pieces)): (usize, &(&str, &[&str]))| {
        let (written, texts) =
            (format!("regex p{index} = /{pattern}/;"), random.long_texts(pieces));
        let answers = first_matches(pattern, true, &texts).into_iter().map(|it| format!("{it:?}"));
        let texts = texts.iter().cloned().zip(answers).collect();
        Case { module: compile(&written, Engine::Dfas), written, texts }
    };
    let report = r#"macro_rules! report { ($p:ident, $text:ident) => {{
        let groups = |it: $p::Captures| it.iter().map(|it| it.map(|it| it.range())).collect::<Vec<_>>();
        format!("{:?}", $p::captures_iter($text).map(groups).collect::<Vec<_>>())
    }} }"#;
    check(FOR_LONG_TEXTS.iter().enumerate().map(case).collect(), report);
}

#[test]
fn a_long_literal_is_found_without_starting_again() {
    for pattern in ["a{1000}b", "(?:a{100})*b"] {
        let names = strategies(&format!("search p = /{pattern}/;"));
        assert!(names.contains(&"there and back"), "/{pattern}/ is {names:?}");
    }
}
