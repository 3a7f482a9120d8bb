//! `regex!` beside the `regex` crate.

use kleene_macros::regex;

/// What each method makes of a text. `$call` is `value.` or `module::`.
macro_rules! results {
    ($text:ident, $($call:tt)+) => {{
        let ranges = |it| Option::map(it, Into::<std::ops::Range<usize>>::into);
        let groups = $($call)+ captures_iter($text).map(|it| Vec::from_iter(it.iter().map(ranges)));
        format!(
            "{:?}",
            (
                ($($call)+ is_match($text), $($call)+ is_match_at($text, $text.len())),
                (ranges($($call)+ find($text)), ranges($($call)+ find_at($text, $text.len()))),
                Vec::from_iter($($call)+ find_iter($text).map(|it| it.range())),
                $($call)+ captures($text).map(|it| (it.len(), ranges(it.name("n")))),
                $($call)+ captures_at($text, $text.len()).map(|it| it[0].to_owned()),
                Vec::from_iter(groups),
                ($($call)+ captures_len(), Vec::from_iter($($call)+ capture_names())),
                Vec::from_iter($($call)+ split($text)),
                Vec::from_iter($($call)+ splitn($text, 2)),
            )
        )
    }};
}

const PIECES: &[&[u8]] = &[b"a", b"b", b"ab", b"1", b"=", b" ", b"\n", "é".as_bytes()];

regex! {
    /// A key and its value.
    pub(crate) pair = r"(?<n>\w+?)(?:=(\d*))?\b"
}

#[test]
fn a_value_and_a_module_do_what_the_regex_crate_does() {
    let value = regex!("(?m)^(?<n>a|ab)|b*\x20?$");
    let [of_value, of_module] = ["(?m)^(?<n>a|ab)|b* ?$", r"(?<n>\w+?)(?:=(\d*))?\b"]
        .map(|it| regex::Regex::new(it).unwrap());
    crate::for_random_texts(PIECES, |bytes| {
        let text = str::from_utf8(bytes).unwrap();
        assert_eq!(results!(text, value.), results!(text, of_value.));
        assert_eq!(results!(text, pair::), results!(text, of_module.));
        assert_eq!(value.replace(text, "<$n>"), of_value.replace(text, "<$n>").as_ref());
        assert_eq!(value.replacen(text, 2, "-"), of_value.replacen(text, 2, "-").as_ref());
        assert_eq!(value.replace_all(text, "$0$0"), of_value.replace_all(text, "$0$0").as_ref());
    });
}

#[test]
fn bytes_are_unicode_unless_the_pattern_is_a_byte_string() {
    let (unicode, raw) = (regex!(r"(?<n>.)\w", bytes, simd), regex!(b"(?<n>.)[\\w\xFF]"));
    let [of_unicode, of_raw] =
        [r"(?<n>.)\w", r"(?-u)(?<n>.)[\w\xFF]"].map(|it| regex::bytes::Regex::new(it).unwrap());
    crate::for_random_texts(&[b"a", b" ", b"\xC3", b"\xA9", b"\xC3\xA9", b"\xFF"], |text| {
        assert_eq!(results!(text, unicode.), results!(text, of_unicode.));
        assert_eq!(results!(text, raw.), results!(text, of_raw.));
    });
}

#[test]
fn a_value_has_no_size_and_the_rest_of_the_module() {
    const { assert!(regex!("a+").accepts_const("aa")) };
    let date = regex!(r"(?<year>[0-9]{4})(?:-(?<month>[0-9]{2}))?");
    assert_eq!(size_of_val(&date), 0);
    assert_eq!(format!("{date:?}"), r#"Regex("(?<year>[0-9]{4})(?:-(?<month>[0-9]{2}))?")"#);
    assert_eq!([date.accepts("2026"), date.accepts("2026-")], [true, false]);

    let groups = date.captures("in 2026-12").unwrap().groups();
    assert_eq!((groups.year, groups.month), ("2026", Some("12")));
    let text = "1999 2000 2001";
    assert_eq!(date.replace_with(text, |_| "$0"), "$0 2000 2001");
    assert_eq!(date.replacen_with(text, 2, |it| &it.groups().year[2..]), "99 00 2001");
    assert_eq!(date.replace_all_with(text, |it| it[0].replace('0', "")), "1999 2 21");

    let mut matcher = date.matcher();
    matcher.feed(b"20");
    assert!(!matcher.accepts());
    matcher.feed(b"26");
    assert!(matcher.accepts());
}

#[test]
fn a_module_may_stand_in_a_function_and_come_from_a_macro() {
    macro_rules! named {
        ($($name:ident $pattern:expr),*) => { $(regex!($name = $pattern);)* };
    }
    named!(r#type r#""\*/""#, automaton "\\$x \
        y");
    assert!(r#type::accepts("\"*/\"") && automaton::accepts("$x y"));
}

#[test]
fn a_pattern_may_look_around() {
    let thousands = regex!(r"(?<=\d)(?=(?:\d{3})+\b)");
    assert_eq!(thousands.replace_all("1234567 and 890", ","), "1,234,567 and 890");
    let value = regex!(r"(?<=(?<key>\w+)=)\d+");
    assert_eq!(value.captures("8 x=80").map(|it| it.groups().key), Some("x"));
}
