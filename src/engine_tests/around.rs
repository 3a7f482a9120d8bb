//! Look-around against a backtracker and fancy-regex, in the interpreter and in generated code.

use super::backtracker::{Allowed, Pattern, all_matches};
use super::random::Random;
use super::searching::{self, ENGINES, Engine, Groups, compile, compiled, interpret};
use super::{Case, modules};
use crate::interpret::lexer::{Modes, with_lexer};
use crate::interpret::whole::accepts_each;
use crate::module::{Automaton, Module};

const ROUNDS: usize = 150;
const EVERYTHING: Allowed = Allowed { groups: true, laziness: true, only_the_common_ground: false };
const LANGUAGES: Allowed = Allowed { groups: false, laziness: false, ..EVERYTHING };

fn texts(random: &mut Random) -> Vec<String> {
    let mut text =
        |length| (0..length).map(|_| random.pick(&["a", "a", "b", "b", "é", " "])).collect();
    (0..22).map(|round| text(round / 2)).collect()
}

fn first_matches(pattern: &Pattern, text: &str) -> Vec<Groups> {
    all_matches(text, |start| pattern.first(text, start))
}

fn fancy_matches(pattern: &str, text: &str) -> Vec<Groups> {
    let regex = fancy_regex::Regex::new(pattern).unwrap();
    let groups =
        |found: fancy_regex::Captures<str>| found.iter().map(|it| Some(it?.range())).collect();
    regex.captures_iter(text).map(Result::unwrap).map(groups).collect()
}

#[test]
fn a_regex_finds_the_groups_that_a_backtracker_does() {
    let mut random = Random::new(20);
    for _ in 0..ROUNDS {
        let (pattern, texts) = (Pattern::random(&mut random, EVERYTHING), texts(&mut random));
        let expected: Vec<_> = texts.iter().map(|text| first_matches(&pattern, text)).collect();
        searching::check(&format!("regex p = /{}/;", pattern.tree), &texts, &expected, &mut random);
    }
}

#[test]
fn and_that_fancy_regex_does() {
    let mut random = Random::new(21);
    for _ in 0..ROUNDS / 3 {
        let allowed = Allowed { only_the_common_ground: true, ..EVERYTHING };
        let (pattern, texts) =
            (Pattern::random(&mut random, allowed).tree.to_string(), &texts(&mut random)[15..]);
        let expected: Vec<_> = texts.iter().map(|text| fancy_matches(&pattern, text)).collect();
        searching::check(&format!("regex p = /{pattern}/;"), texts, &expected, &mut random);
    }
}

#[test]
fn a_search_finds_the_longest_matches_and_accepts_their_language() {
    let mut random = Random::new(22);
    for round in 0..ROUNDS {
        let [pattern, other] = [(); 2].map(|()| Pattern::random(&mut random, LANGUAGES));
        let (operator, texts) = (["", "", "&", "-"][round % 4], texts(&mut random));
        let ends = |text: &str, start| {
            let (mut ends, others) = (pattern.ends(text, start), other.ends(text, start));
            ends.retain(|end| operator.is_empty() || others.contains(end) == (operator == "&"));
            ends
        };
        let item = match operator {
            "" => format!("search p = /{}/;", pattern.tree),
            _ => format!("search p = /{}/ {operator} /{}/;", pattern.tree, other.tree),
        };
        let longest = |text: &String| {
            all_matches(text, |start| Some(vec![Some(start..*ends(text, start).iter().max()?)]))
        };
        searching::check(
            &item,
            &texts,
            &texts.iter().map(longest).collect::<Vec<_>>(),
            &mut random,
        );
        let verdicts: Vec<bool> =
            texts.iter().map(|text| ends(text, 0).contains(&text.len())).collect();
        let words: Vec<&[u8]> = texts.iter().map(String::as_bytes).collect();
        for engine in [Engine::Dfas, Engine::Threads] {
            assert_eq!(
                accepts_each(compiled(&compile(&item, engine)), &words).unwrap(),
                verdicts,
                "{item} on {texts:?}"
            );
        }
    }
}

/// Each has a strategy or a rule of its own, and a text.
const CHOSEN: &[(&str, &str)] = &[
    (
        r"(?<=Mr\. )\w+",
        "Mr Smith, and a long way after him in this text, é Mr. Holmes and Mr. Ünal",
    ),
    (
        r"(?<=Холмс |Ватсон)[^ ]",
        "Шерлок Холмс и ещё много-много слов до второго слова Ватсон, Холмс",
    ),
    (r"\w+(?=@example)", "one@exam two@example, and a long way after them in this text, é@example"),
    (r"(?<=(a)|(ba))c", "bac ac"),
    (r"(?:(?=(a)|(b)).)+", "ab ba aab"),
    (r"(?=(\w+(?<=(é.))))", "aébéc"),
    (r"^(?=(.*b))(?=.*é)(?!.*!)(.{3,})$", "aébb"),
    (
        r"<!--((?!-->).)*-->",
        "<!-- a - b -- c, for longer than two blocks of bytes are long é --> <!---->",
    ),
    (r"'(?i:s|ll)|\p{L}++|\p{N}{1,3}+|\s++$|\s+(?!\S)|\s", "It's   12345 é  "),
    (
        r"(?=a)a(?=b)|(?=c)(?=d)|(?!e)(?!f)(?!g)(?!h)(?!i)(?!j)(?!k)(?!l)(?!m)(?!n)(?!o)(?!p)(?!q)(?!r)(?!s)\w",
        "abcefstq",
    ),
];

#[test]
fn generated_regexes_agree_with_the_models() {
    let mut random = Random::new(23);
    let mut cases = Vec::new();
    let mut add = |pattern: &str, texts: Vec<(String, Vec<Groups>)>| {
        for engine in [Engine::Dfas, Engine::Threads] {
            let written = format!("regex p{} = /{pattern}/;", cases.len());
            let language = compiled(&compile(&written, Engine::Dfas)).whole.clone().unwrap();
            let answer = |(text, matches): &(String, Vec<Groups>)| {
                (
                    text.clone(),
                    format!("{:?}", ([language.accepts(text); 2], !matches.is_empty(), matches)),
                )
            };
            cases.push(Case {
                module: compile(&written, engine),
                texts: texts.iter().map(answer).collect(),
                written,
            });
        }
    };
    for (pattern, text) in CHOSEN {
        let texts: Vec<String> = text
            .char_indices()
            .flat_map(|(at, _)| [&text[at..], &text[..at]])
            .step_by(3)
            .map(String::from)
            .collect();
        let expected: Vec<_> = texts.iter().map(|text| fancy_matches(pattern, text)).collect();
        searching::check(&format!("regex p = /{pattern}/;"), &texts, &expected, &mut random);
        add(pattern, texts.into_iter().zip(expected).collect());
    }
    for _ in 0..10 {
        let pattern = Pattern::random(&mut random, EVERYTHING);
        let with_matches = |text: String| (text.clone(), first_matches(&pattern, &text));
        add(&pattern.tree.to_string(), texts(&mut random).into_iter().map(with_matches).collect());
    }
    let report = r#"macro_rules! report { ($p:ident, $text:ident) => {{
        let mut matcher = $p::Matcher::new();
        $text.as_bytes().chunks(3).for_each(|piece| matcher.feed(piece));
        let groups = |it: $p::Captures| it.iter().map(|it| it.map(|it| it.range())).collect::<Vec<_>>();
        let matches: Vec<_> = $p::captures_iter($text).map(groups).collect();
        format!("{:?}", ([$p::accepts($text), matcher.accepts()], $p::is_match($text), matches))
    }} }"#;
    super::check(cases, report);
}

#[test]
fn over_bytes_a_look_around_reads_the_utf8_of_its_classes() {
    let mut random = Random::new(24);
    for _ in 0..ROUNDS / 5 {
        let (pattern, texts) = (Pattern::random(&mut random, EVERYTHING), texts(&mut random));
        let written = format!("bytes regex p = /{}(?:.|$)/;", pattern.tree);
        if !written.contains(r"\b") {
            let expected =
                interpret(&compile(&written["bytes ".len()..], Engine::Dfas), &texts, &[]);
            searching::check(&written, &texts, &expected, &mut random);
        }
    }
}

/// The runs are long enough for every place to be answered in one pass.
#[test]
fn noted_answers_are_those_of_the_runs() {
    let mut random = Random::new(25);
    let patterns = [
        (r"(a)(?=[^z]*z[^z]*$)", r"(a)[^z]*z[^z]*$"),
        (r"(a)(?=(?:(?!éé)[^z])*z)", r"(a)é?(?:[^zé]é?)*z"),
    ];
    for (pattern, plain) in patterns {
        let plain = regex::Regex::new(&format!("^{plain}")).unwrap();
        for text in random.long_texts(&["a", "z", "é", "éé"]) {
            let starts =
                text.match_indices('a').map(|(at, _)| at).filter(|&at| plain.is_match(&text[at..]));
            let expected = vec![starts.map(|at| vec![Some(at..at + 1); 2]).collect()];
            searching::check(&format!("regex p = /{pattern}/;"), &[text], &expected, &mut random);
        }
    }
    for text in random.long_texts(&["a", "z", "é", "\n"]) {
        let is_after_z = |at: usize| text[..at].rsplit('\n').next().unwrap().contains("za");
        let starts = text.match_indices('a').map(|(at, _)| at).filter(|&at| !is_after_z(at));
        let expected = vec![starts.map(|at| vec![Some(at..at + 1)]).collect()];
        searching::check("regex p = /(?<!z(?=a(?s:.)).+)a/;", &[&text], &expected, &mut random);
    }
}

/// On texts this long, quadratic time would never finish.
#[test]
fn finding_all_matches_takes_linear_time() {
    let nested = (0..6).fold(String::from("a"), |inner, _| format!("(?=(?:{inner}){{7}})a"));
    for (pattern, count) in [
        ("a(?=.*[b-z])", 60_000),
        ("(?<!z.*)a", 60_000),
        ("(a)(?=(?:a(?<!z.*))*z)", 60_000),
        ("(?:a(?=a*z))+b|a", 60_000),
        (&nested, 59_964),
    ] {
        for engine in ENGINES.into_iter().step_by(2) {
            let module = compile(&format!("regex p = /{pattern}/;"), engine);
            assert_eq!(
                interpret(&module, &["a".repeat(60_000) + "z"], &[])[0].len(),
                count,
                "{pattern}"
            );
        }
    }
}

/// The kind and the span of each token, when the text arrives cut at `cuts`.
fn lex(module: &Module, text: &str, cuts: &[usize]) -> Vec<(usize, usize, usize)> {
    let Automaton::Lexer(compiled) = &module.automaton else { unreachable!() };
    let ends = cuts.iter().filter(|&&cut| text.is_char_boundary(cut)).map(|&cut| (cut, false));
    let (mut at, mut tokens) = (0, Vec::new());
    let lexed = with_lexer(compiled, |lexer| {
        for (end, is_last) in ends.chain([(text.len(), true)]) {
            let mut lexemes = lexer.lexemes(Modes::default(), &text.as_bytes()[..end], at, is_last);
            while let Some((lexeme, start, end)) = lexemes.next_token() {
                tokens.push((lexeme.kind.unwrap().index(), start, end));
            }
            at = lexemes.at;
        }
    });
    lexed.map(|()| tokens).unwrap()
}

#[test]
fn a_lexer_takes_the_longest_match_whose_look_arounds_hold() {
    let (mut random, mut cases) = (Random::new(26), Vec::new());
    for round in 0..ROUNDS / 2 {
        let [first, second, context] = [(); 3].map(|()| Pattern::random(&mut random, LANGUAGES));
        let written = format!(
            "lexer l{round} {{ A = /{}/ - \"\"; B = /{}/ - \"\" trailing /{}/; C = /[ab]+/; }}",
            first.tree, second.tree, context.tree
        );
        let Some(module) = modules(&written).and_then(|mut modules| modules.pop()) else {
            continue;
        };
        let mut answers = Vec::new();
        for text in texts(&mut random) {
            let (mut at, mut tokens) = (0, Vec::new());
            while let Some(next) = text[at..].chars().next() {
                // Each candidate is the end of its match, its rank, and the end of its token.
                let ends = |pattern: &Pattern| {
                    pattern.ends(&text, at).into_iter().filter(move |&end| end > at)
                };
                let mut candidates: Vec<_> = ends(&first).map(|end| (end, 3, end)).collect();
                for token_end in ends(&second) {
                    candidates.extend(
                        context.ends(&text, token_end).into_iter().map(|end| (end, 2, token_end)),
                    );
                }
                let word_end = text.len() - text[at..].trim_start_matches(['a', 'b']).len();
                candidates.extend((word_end > at).then_some((word_end, 1, word_end)));
                let (_, rank, end) =
                    candidates.into_iter().max().unwrap_or((0, 0, at + next.len_utf8()));
                tokens.push((3 - rank, std::mem::replace(&mut at, end), end));
            }
            for cuts in [&[][..], &[1, 2, 4, 5, 8]] {
                assert_eq!(
                    lex(&module, &text, cuts),
                    tokens,
                    "{written} on {text:?} cut at {cuts:?}"
                );
            }
            answers.push((text, format!("{tokens:?}")));
        }
        cases.extend((cases.len() < 12).then_some(Case { module, written, texts: answers }));
    }
    let written = String::from("lexer far { A = /a(?=.*[b-z])(?<!é.*)/; B = /(?s)./; }");
    let (module, text) = (modules(&written).unwrap().remove(0), "a".repeat(60_000) + "z");
    let tokens: Vec<_> =
        (0..text.len()).map(|at| (usize::from(at == 60_000), at, at + 1)).collect();
    assert!(lex(&module, &text, &[]) == tokens);
    cases.push(Case { module, written, texts: vec![(text, format!("{tokens:?}"))] });
    let report = r#"macro_rules! report { ($l:ident, $text:ident) => {
        format!("{:?}", $l::lex($text).map(|it| (it.kind as usize, it.start, it.end)).collect::<Vec<_>>())
    } }"#;
    super::check(cases, report);
}
