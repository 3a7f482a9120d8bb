//! The methods of a `regex` item, called side by side with those of the `regex` crate.

use regex::{Captures, NoExpand, Regex};

use super::searching::{Engine, compile};
use super::{Case, check};

/// Gives the source of a list of calls on `$re`, and a function that makes them on a real `Regex`.
macro_rules! calls {
    ($text:ident: $($method:ident $arguments:tt $(.$then:ident $more:tt)*,)+) => {(
        concat!("format!(\"{:?}\", [", $("format!(\"{:?}\", re::", stringify!($method $arguments $(.$then $more)*), "),",)+ "])"),
        |re: &Regex, $text: &str| format!("{:?}", [$(format!("{:?}", re.$method $arguments $(.$then $more)*)),+]),
    )};
}

#[test]
#[allow(clippy::redundant_closure_for_method_calls)]
fn code_written_for_the_regex_crate_gives_the_same_results() {
    let (source, expected) = calls!(text:
        is_match_at(text, text.len()),
        find(text).map(|it| (it.start(), it.end(), it.len(), it.is_empty(), it.as_str())),
        find_at(text, text.len().min(1)).map(|it| it.range()),
        captures(text).map(|it| (it.len(), it[0].to_owned(), it.name("n").map(|it| it.as_str()), it.get(9).is_none())),
        captures_at(text, text.len().min(2)).map(|it| it.get_match().range()),
        captures_len(),
        capture_names().fold(String::new(), |all, it| all + it.unwrap_or("-")),
        split(text).map(String::from).reduce(|all, it| all + "|" + &it),
        splitn(text, 2).map(String::from).reduce(|all, it| all + "|" + &it),
        splitn(text, 0).count(),
        replace(text, "[$0]").to_string(),
        replacen(text, 2, String::from("$n")).to_string(),
        replace_all(text, "$1a ${1}a $2$n ${n} $$1 $ $- ${ ${} ${+1} ${nope} $99999999999999999999 é$é $").to_string(),
        replace_all(text, NoExpand("$1")).to_string(),
        replace_all(text, |it: &Captures| it[0].to_uppercase()).to_string(),
    );
    let case = |(index, pattern): (usize, &str)| {
        let (written, regex) =
            (format!("regex p{index} = /{pattern}/;"), Regex::new(pattern).unwrap());
        let texts = ["", "a", "ab, é,,b", ",a1 b22,", "xyz"]
            .map(|text| (text.into(), expected(&regex, text)));
        Case { module: compile(&written, Engine::Dfas), written, texts: texts.into() }
    };
    let report = format!(
        "macro_rules! report {{ ($p:ident, $text:ident) => {{{{ use $p::{{self as re, Captures, NoExpand}}; let text = $text; {source} }}}} }}"
    );
    let patterns = [r"([a-z])(?<n>\d+)?", r"\s*,\s*", "(?<n>)", "^(a)|(?<n>b)$"];
    check(patterns.into_iter().enumerate().map(case).collect(), &report);
}

#[test]
fn named_groups_become_fields_and_bytes_stay_bytes() {
    let names =
        r"regex names = /(?<type>a)(?<self>b)?(?<a.b>c)(?<a_b>d)(?<_>e)(?<größe>f)+(?:(?<x>g)|h)/;";
    let bytes = r"bytes regex bytes = /(?<high>(?-u:[\x80-\xFF]))!/;";
    let case = |written: &str, text: &str, answer: &str| Case {
        module: compile(written, Engine::Dfas),
        written: written.into(),
        texts: vec![(text.into(), answer.into())],
    };
    let report = r#"macro_rules! report {
        (names, $text:ident) => {{
            let groups = names::captures($text).unwrap().groups();
            let certain: [&str; 5] = [groups.r#type, groups.a_b_, groups.a_b, groups.__, groups.größe];
            assert_eq!(names::replace_all($text, "${a.b}"), "c");
            format!("{certain:?} {:?} {:?}", groups.self_, groups.x)
        }};
        (bytes, $text:ident) => {{
            let (text, mut replaced) = ($text.as_bytes(), Vec::new());
            bytes::replace_all(text, b"<$high>").for_each(|piece| replaced.extend_from_slice(piece));
            let (whole, [high]) = bytes::captures(text).unwrap().extract();
            format!("{whole:?} {high:?} {replaced:?} {}", bytes::accepts(&text[1..]))
        }};
    }"#;
    let cases = vec![
        case(names, "acdeffg", r#"["a", "c", "d", "e", "f"] None Some("g")"#),
        case(bytes, "é!", "[169, 33] [169] [195, 60, 169, 62] true"),
    ];
    check(cases, report);
}

#[test]
fn a_replacement_is_formatted_as_a_string_is() {
    let report = r#"macro_rules! report {
        (text, $text:ident) => {{
            let numbered = || {
                let mut count = 0;
                text::replace_all($text, move |_: &text::Captures| { count += 1; count.to_string() })
            };
            let (ours, string) = (text::replace_all($text, "é'"), $text.replace('a', "é'"));
            macro_rules! same { ($ours:expr, $string:expr, $format:literal) => {
                assert_eq!(format!($format, $ours), format!($format, $string));
            } }
            same!(ours, string, "{0:6}|{0:>6}|{0:-^9}|{0:.1}|{0:>7.3}|{0:.0}|{0:?}|{0:#?}");
            same!(ours, string, "{0:256}|{0:257}|{0:*>700}|{0:^700}|{0:^300.4}");
            same!(numbered(), numbered().to_string(), "{:>9}");
            format!("{ours:>4.3}")
        }};
        (bytes, $text:ident) => { format!("{:?}", bytes::replace_all($text.as_bytes(), b"xy")) };
    }"#;
    let case = |written: &str, texts: &[(&str, &str)]| Case {
        module: compile(written, Engine::Dfas),
        written: written.into(),
        texts: texts.iter().map(|&(text, answer)| (text.into(), answer.into())).collect(),
    };
    let long = "𝄞a".repeat(100);
    let texts = [("", "    "), ("ab", " é'b"), ("a\"\t\u{301}aa", " é'\""), (&long, " 𝄞é'")];
    let bytes = case("bytes regex bytes = /a/;", &[("ab", "[120, 121, 98]")]);
    check(vec![case("regex text = /a/;", &texts), bytes], report);
}

#[test]
fn threads_can_share_a_lexer_and_ask_it_for_lines() {
    let report = r#"macro_rules! report { ($l:ident, $text:ident) => {{
        fn shared<T: Sync + std::panic::RefUnwindSafe>(lexer: &T) -> &T { lexer }
        let lexer = $l::lex($text);
        let (lexer, tokens) = (shared(&lexer), Vec::from_iter(lexer.clone()));
        let is_right = |at: usize| lexer.line_column(tokens[at]) == (1 + at / 3, 1 + at % 3);
        let ask = |step: usize| (0..20_000).all(|turn| is_right(turn * step % tokens.len()));
        let answers = std::thread::scope(|threads| {
            [1, 7].map(|step| threads.spawn(move || ask(step))).map(|thread| thread.join().unwrap())
        });
        format!("{answers:?}")
    }} }"#;
    let written = r#"lexer t { A = "é"; skip "\n"; }"#;
    let texts = vec![("ééé\n".repeat(5), "[true, true]".into())];
    check(
        vec![Case { module: compile(written, Engine::Dfas), written: written.into(), texts }],
        report,
    );
}
