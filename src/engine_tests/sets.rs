//! Sets against each member run alone, in the interpreter and in generated code.

use std::convert::Infallible;
use std::ops::Range;

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::search::plan::set::SetPlan;

use super::random::Random;
use super::searching::{Engine, Groups, compile, first_matches, interpret, take_dfas_away};
use super::{Case, check};
use crate::interpret::search::Progress;
use crate::interpret::set::with_set;
use crate::module::{Automaton, Module};

/// The members that match, the first with its groups, and each successive match.
type Answer = (Vec<usize>, Option<(usize, Groups)>, Vec<(usize, Range<usize>)>);

const WORDS: &[&str] =
    &["xy", "xyz", "Xyz!", "skip", "quick fix", "QUICK", "a word of more than sixteen bytes", "яя"];
/// No set that has this is one DFA.
const TOO_LARGE: &str = "q[a-z]{1,40}j.{14}q";

fn member(random: &mut Random, is_text: bool) -> String {
    let word =
        |random: &mut Random| format!("(?{}:{})", random.pick(&["", "", "i"]), random.pick(WORDS));
    let member = match random.below(7) {
        0 | 1 => random.regex(2) + random.pick(&["", "[bc]", "0"]),
        2 => word(random) + &random.regex(2),
        3 => {
            random.pick(&["", "", "[a-z]+", r"\w{1,9}"]).to_owned()
                + &random.regex(2)
                + &word(random)
        }
        4 => format!("({}|{})[0-]?", word(random), word(random)),
        5 => format!("{}(.{{0,30}}){}", word(random), word(random)),
        _ => format!(r"\b{}{}", word(random), random.pick(&["$", r"\b", "(a*)"])),
    };
    if is_text {
        member
    } else {
        member.replace(r"\b{end}", "").replace(r"\b", r"(?-u:\b)").replace(r"\B", r"(?-u:\xFF)")
    }
}

fn texts(random: &mut Random) -> Vec<String> {
    let mut piece = |_| match random.below(8) {
        0..=2 => random.pick(WORDS).into(),
        3 => random
            .pick(&["XY", "ſ\u{212A}ip", "Quick Fix", "ЯЯ", "a word of more than sixteen bites"])
            .into(),
        _ => random.text(1, 30),
    };
    (0..14).map(|length| (0..length).map(&mut piece).collect()).collect()
}

fn compile_set(name: &str, members: &[String], is_text: bool, engine: Engine) -> (Module, String) {
    let lines: String = members.iter().map(|member| format!("    /{member}/;\n")).collect();
    let written = format!("{}set {name} {{\n{lines}}}", if is_text { "" } else { "bytes " });
    let mut module = compile(&written, Engine::Dfas);
    if let (Automaton::Set(set), Engine::Parallel | Engine::Threads) =
        (&mut module.automaton, engine)
    {
        set.searches.iter_mut().for_each(|(searching, nfa)| take_dfas_away(searching, nfa, engine));
    }
    (module, written)
}

/// `alone` gives the matches of one pattern in each text.
fn expected(members: &[String], alone: impl Fn(&str) -> Vec<Vec<Groups>>) -> Vec<Answer> {
    let each: Vec<Vec<Vec<Groups>>> = members.iter().map(|member| alone(member)).collect();
    let joined = members.iter().map(|member| format!("({member})")).collect::<Vec<_>>().join("|");
    // In the joined pattern, each member's groups come after one that is the whole of it.
    let mut wholes = vec![1];
    members.iter().for_each(|member| {
        wholes.push(
            wholes[wholes.len() - 1]
                + fancy_regex::Regex::new(&member.replace("(?-u:", "(?:")).unwrap().captures_len(),
        )
    });
    let answer = |(text, matches): (usize, Vec<Groups>)| {
        let matching: Vec<usize> =
            (0..members.len()).filter(|&member| !each[member][text].is_empty()).collect();
        let first = matching.first().map(|&member| (member, each[member][text][0].clone()));
        let with_member = |groups: Groups| {
            (0..).find_map(|member| Some((member, groups[wholes[member]].clone()?))).unwrap()
        };
        (matching, first, matches.into_iter().map(with_member).collect())
    };
    alone(&joined).into_iter().enumerate().map(answer).collect()
}

/// What the interpreter says of each text, when for `find_iter` it arrives cut at `cuts`.
fn interpret_set(module: &Module, texts: &[Vec<u8>], cuts: &[usize]) -> Vec<Answer> {
    let Automaton::Set(compiled) = &module.automaton else { unreachable!() };
    let options = Options { in_pieces: !cuts.is_empty(), ..Options::default() };
    let answers = with_set(compiled, options, |set| {
        let answer = |text: &Vec<u8>| {
            let allows = |cut: &usize| {
                text.get(*cut).is_some_and(|&it| compiled.set.all.encoding.starts_character(it))
            };
            let (mut start, mut progress, mut matches) = (0, Progress::default(), Vec::new());
            for (end, has_ended) in cuts
                .iter()
                .copied()
                .filter(allows)
                .map(|cut| (cut, false))
                .chain([(text.len(), true)])
            {
                let take = |member, found| {
                    matches.push((member, found));
                    Ok::<_, Infallible>(())
                };
                Ok(start) = set.each_match(&text[..end], start, has_ended, &mut progress, take);
            }
            let first = set.0.first(text);
            assert_eq!(set.0.first_member(text), first.as_ref().map(|(member, _)| *member));
            let first = first.map(|(member, span)| {
                (member, set.member(member).groups(text, span, &mut Vec::new()))
            });
            (set.matches(text), first, matches)
        };
        texts.iter().map(answer).collect()
    });
    answers.unwrap()
}

fn assert_agrees(module: &Module, written: &str, texts: &[Vec<u8>], expected: &[Answer]) {
    for cuts in [&[][..], &[1, 3, 4, 9, 20, 21, 40, 70, 100]] {
        for ((found, expected), text) in
            interpret_set(module, texts, cuts).iter().zip(expected).zip(texts)
        {
            assert_eq!(
                found,
                expected,
                "{written}\non \"{}\" cut at {cuts:?}",
                text.escape_ascii()
            );
        }
    }
}

fn random_members(random: &mut Random, round: usize, is_text: bool) -> Vec<String> {
    let mut members: Vec<String> =
        (0..[2, 5, 12][round % 3]).map(|_| member(random, is_text)).collect();
    members.extend((round % 2 == 1).then(|| TOO_LARGE.into()));
    members
}

#[test]
fn a_set_says_what_its_members_do_alone() {
    let mut random = Random::new(30);
    for round in 0..48 {
        let is_text = round % 8 < 6;
        let members = random_members(&mut random, round, is_text);
        let spoil = |text: String| {
            text.bytes().map(|it| if !is_text && it == b'\r' { 0xFF } else { it }).collect()
        };
        let texts: Vec<Vec<u8>> = texts(&mut random).into_iter().map(spoil).collect();
        let expected = expected(&members, |pattern| first_matches(pattern, is_text, &texts));
        for engine in [Engine::Dfas, [Engine::Parallel, Engine::Threads][round / 2 % 2]] {
            let (module, written) = compile_set("s", &members, is_text, engine);
            assert_agrees(&module, &written, &texts, &expected);
        }
    }
}

const LOOKING: [&str; 5] =
    [r"(?<=xy)z|(?<!quick )fix", r"\w+(?=(яя))", "sk(?!ip )", r"(?<=a.*)Xyz", "[0-9]+(?=-)"];

#[test]
fn a_member_may_look_around() {
    let (members, texts) = (LOOKING.map(String::from), texts(&mut Random::new(31)));
    let expected = expected(&members, |pattern| {
        interpret(&compile(&format!("regex p = /{pattern}/;"), Engine::Dfas), &texts, &[])
    });
    let (module, written) = compile_set("s", &members, true, Engine::Dfas);
    assert_agrees(
        &module,
        &written,
        &Vec::from_iter(texts.into_iter().map(String::into_bytes)),
        &expected,
    );
}

#[test]
fn generated_sets_agree_with_the_interpreter() {
    let (mut random, mut methods) = (Random::new(32), String::new());
    let case = |round: usize| {
        let mut members = random_members(&mut random, round, true);
        members.extend(LOOKING.iter().filter(|_| round == 5).map(|&member| member.into()));
        let (module, written) = compile_set(
            &format!("s{round}"),
            &members,
            true,
            if round == 1 { Engine::Threads } else { Engine::Dfas },
        );
        let Automaton::Set(compiled) = &module.automaton else { unreachable!() };
        methods += &format!(
            "{:?}",
            SetPlan::new(&Arena::default(), compiled, Options::default()).unwrap().methods()
        );
        let texts = texts(&mut random);
        let answers = interpret_set(
            &module,
            &Vec::from_iter(texts.iter().map(|text| text.clone().into_bytes())),
            &[],
        );
        let texts = texts
            .into_iter()
            .zip(answers)
            .map(|(text, answer)| (text, format!("{:?}", (answer.1.is_some(), answer))));
        Case { texts: texts.collect(), module, written }
    };
    let cases = (0..6).map(case).collect();
    for method in
        ["one DFA", "chooses among", "shared DFA", "alone", "apart", "bit-parallel", "simulating"]
    {
        assert!(methods.contains(method), "no set is run by {method}: {methods}");
    }
    let report = r#"macro_rules! report { ($s:ident, $text:ident) => {{
        let first = $s::first($text).map(|(member, it)| (member, it.iter().map(|it| it.map(|it| it.range())).collect::<Vec<_>>()));
        let matches: Vec<_> = $s::find_iter($text).map(|(member, it)| (member, it.range())).collect();
        format!("{:?}", ($s::is_match($text), ($s::matches($text).iter().collect::<Vec<_>>(), first, matches)))
    }} }"#;
    check(cases, report);
}

/// Members 2,048 apart share their bits in the filter's pass.
#[test]
fn thousands_of_members_are_told_apart() {
    let members = Vec::from_iter((0..2_100).map(|number| format!("<{number}>")));
    let (module, _) = compile_set("s", &members, true, Engine::Dfas);
    let answer = (vec![7, 2_060], Some((7, vec![Some(6..9)])), vec![(2_060, 0..6), (7, 6..9)]);
    assert_eq!(interpret_set(&module, &[b"<2060><7><2100>".into()], &[]), [answer]);
}

/// On texts this long, quadratic time would never finish.
#[test]
fn finding_all_matches_takes_linear_time() {
    for members in [["ab", "b(?:ab)*c"], ["(?:ab)+d", "ab"], ["ab", "(?:ab)+"], ["ab(?=.*d)", "ab"]]
    {
        let members = Vec::from_iter(members.into_iter().chain([TOO_LARGE]).map(String::from));
        for engine in super::searching::ENGINES {
            let (module, written) = compile_set("s", &members, true, engine);
            let text = ("ab".repeat(30_000) + "c").into_bytes();
            assert_eq!(interpret_set(&module, &[text], &[])[0].2.len(), 30_000, "{written}");
        }
    }
}
