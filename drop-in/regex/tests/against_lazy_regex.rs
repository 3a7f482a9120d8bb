//! One program over every macro of lazy-regex gives the same results with that crate and with ours.

/// Defines `results`, with all of a crate's macros and re-exports in scope.
macro_rules! program {
    ($module:ident, $home:ident) => {
        mod $module {
            use std::borrow::Cow;
            use std::num::ParseIntError;

            use $home::*;

            static SHARED: Lazy<Regex> = lazy_regex!("^ab+$"i);
            static SHARED_BYTES: [Lazy<BytesRegex>; 2] = [lazy_regex!("B+"iB), bytes_lazy_regex!(r"\d")];

            fn command(text: &str) -> Result<Option<String>, ParseIntError> {
                Ok(regex_switch!(text,
                    "^stop$" => "halt".to_owned(),
                    r"^go (?<steps>\w+)(?: (?<way>\w+))?$" => {
                        format!("{}/{way}", steps.parse::<u8>()?)
                    }
                    r"(?<unused>b)(a)"i => [1, 2].iter().map(|n| n.to_string()).collect::<Vec<_>>().join("|"),
                    r"(?<word>\w+)$"m => word.to_uppercase(),
                ))
            }

            fn shout(captures: &Captures) -> String {
                captures[0].to_uppercase()
            }

            pub fn results(text: &str) -> Vec<String> {
                let (bytes, mut results) = (text.as_bytes(), Vec::new());
                let mut note = |result: &dyn std::fmt::Debug| results.push(format!("{result:?}"));
                let flagged: [&regex::Regex; 6] = [
                    regex!("a.b"),
                    regex!("a.b"s),
                    regex!("^b"m),
                    regex!("a+"U),
                    regex!(r#"a \s b # "gap""#xi),
                    regex!("(?-i)a|É"i),
                ];
                note(&flagged.map(|it| (it.as_str(), it.find(text).map(|found| found.range()))));
                note(&[regex!("a"B).is_match(bytes), bytes_regex!("A"i).is_match(bytes)]);
                note(&(SHARED.is_match(text), SHARED_BYTES.each_ref().map(|it| it.is_match(bytes))));

                note(&[regex_is_match!("b$", text), bytes_regex_is_match!("b$", bytes,)]);
                note(&regex_find!(r"\d+", text));
                note(&[regex_find!(r"\w+"B, bytes), bytes_regex_find!(r"(?-u)\xC3", bytes)]);
                note(&regex_captures!("a+", text));
                note(&regex_captures!(r"(\w)(?<digit>\d)?(x){0}", &text.to_lowercase()).map(|it| it.2.len()));
                note(&bytes_regex_captures!(r"(a)|(b)", bytes));
                let pairs = regex_captures_iter!(r"(\w)(\d)", text).map(|it| it.extract::<2>());
                note(&pairs.collect::<Vec<_>>());

                let mut count = 0;
                note(&regex_replace_all!(r"(\w)(\d)?", text, |_, letter, digit| {
                    count += 1;
                    format!("{digit}{letter}{count}")
                }));
                note(&regex_replace_all!("a", text, move |_| {
                    count += 1;
                    count.to_string()
                }));
                note(&[regex_replace!("b+"i, text, "[$0]"), regex_replace!("a", text, shout)]);
                note(&bytes_regex_replace!("(a)", bytes, |_, a: &[u8]| [a, a].concat()));
                note(&bytes_regex_replace_all!("a", bytes, b"-"));

                let removed = [
                    regex_remove!("a", text),
                    regex_remove_all!("a", text),
                    regex_remove_all!(r"\s+", text),
                    remove_match(regex!("b$"), text),
                    remove_all_matches(regex!("."), text),
                ];
                note(&removed.map(|left| (matches!(left, Cow::Borrowed(_)), left)));
                note(&[bytes_regex_remove!("a", bytes), bytes_regex_remove_all!("b*", bytes)]);
                note(&bytes_remove_match(bytes_regex!("b"), bytes));
                note(&bytes_remove_all_matches(bytes_regex!("b"), bytes));

                note(&regex_if!(r"(?<letter>\w)(?<digit>\d)?", text, { (letter, digit.len()) }));
                note(&bytes_regex_if!("(?<run>a+)", bytes, run.len()));
                note(&command(text));
                note(&bytes_regex_switch!(bytes, "(?<run>b+)" => run.len(), "a" => 0));
                results
            }
        }
    };
}

program!(theirs, lazy_regex);
program!(ours, kleene_regex);

#[test]
fn every_macro_agrees() {
    let texts = [
        "", "a", "aba", "aabaa", "ABB", "a\nb", "A b", "é", "a1 b2 c", " a  b ", "stop", "go 3",
        "go 4 up", "go far", "? hm\n?", "?", "xBa",
    ];
    for text in texts {
        assert_eq!(ours::results(text), theirs::results(text), "on {text:?}");
    }
}

#[test]
fn a_switch_reads_its_text_once_and_may_name_a_group_by_a_keyword() {
    let mut texts = ["b=1", "a"].into_iter();
    let found = kleene_regex::regex_switch!(texts.next().unwrap(),
        "a" => "",
        r"(?<type>\w)=(?<a.b>\d)" => r#type,
    );
    assert_eq!((found, texts.next()), (Some("b"), Some("a")));
}
