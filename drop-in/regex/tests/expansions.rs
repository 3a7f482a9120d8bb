//! What `regex!` expands to compiles where lints are forbidden, and no usual name means what it usually does.

#![no_implicit_prelude]
#![forbid(unsafe_code, dead_code, unused_imports, unreachable_pub, unused_variables, unused_mut)]
#![deny(warnings, rust_2018_idioms, unused_qualifications, clippy::all, clippy::pedantic)]

extern crate kleene_regex as renamed;

use renamed::{Regex, bytes, regex};

#[allow(non_camel_case_types)]
struct usize;
struct Option(usize);
#[allow(non_upper_case_globals)]
const at: Option = Option(usize);

macro_rules! anchored {
    ($inner:literal) => {
        regex!(::core::concat!("^(?:", $inner, concat!(')', "{", 2, "}"), r"$",))
    };
}

const CONSTANT: &Regex = regex!(r"(\w+)-(?<text>\$\p{Greek}*)");
static STATIC: [&Regex; 3] =
    [anchored!("a|b"), regex!("holmes|watson", simd,), regex!("[ab]*a([ab]{14})")];

#[test]
fn a_pattern_can_stand_wherever_a_constant_can() {
    let Option(usize) = at;
    ::std::assert_eq!(&CONSTANT.captures("a-$λ").unwrap()["text"], "$λ");
    ::std::assert_eq!(STATIC[0].as_str(), "^(?:a|b){2}$");
    ::std::assert_eq!(STATIC.map(|pattern| pattern.is_match("ab")), [true, false, false]);
    ::std::assert!(bytes::regex!(r"(?-u)\xFF").is_match(b"\xFF"));
}

#[test]
fn the_macros_of_lazy_regex_are_as_clean() {
    use ::std::option::Option::Some;

    let (text, captures) = ("k=1", 7);
    let found = renamed::regex_switch!(text,
        "^$" => { 0 }
        "(?<sign>!)" => ::std::panic!("{sign}"),
        "#" => return,
        "(?<key>k)=(?<unused>.)" => key.len() + text.len() + captures,
    );
    ::std::assert_eq!(found, Some(11));
    ::std::assert_eq!(renamed::regex_if!("(?<key>k)", text, { key }), Some("k"));
    ::std::assert_eq!(renamed::regex_captures!("k", text), Some("k"));
    ::std::assert_eq!(renamed::regex_replace!("k", text, |_| text), "k=1=1");
    ::std::assert_eq!(renamed::regex_remove_all!("=", text), "k1");
}
