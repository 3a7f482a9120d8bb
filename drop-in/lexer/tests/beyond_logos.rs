//! What logos does not have: lines and columns, `concat!`, look-around, vector code and linear time.

use kleene_lexer::{Lexer, Logos};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

macro_rules! quoted {
    ($name:ident, $quote:literal) => {
        #[derive(Logos, Debug, PartialEq)]
        #[logos(skip " +", simd)]
        enum $name {
            #[regex(concat!($quote, "[^", $quote, "]*", $quote))]
            Text,
            #[token(concat!("\n", '-'))]
            Item,
        }
    };
}

quoted!(Token, "'");

#[derive(Logos)]
#[logos(utf8 = false)]
enum Bytes {}

#[test]
fn a_pattern_may_be_joined_from_literals() {
    let tokens: Vec<_> = Token::lexer("'longer than one vector' \n-").spanned().collect();
    assert_eq!(tokens, [(Ok(Token::Text), 0..24), (Ok(Token::Item), 25..27)]);
}

#[test]
fn lines_and_columns_are_right_in_whatever_order_they_are_asked_for() {
    let config =
        Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let texts =
        prop::collection::vec(prop::sample::select(vec!["a", "é", "😀", "\n", "\r"]), 0..20);
    let places = prop::collection::vec(any::<prop::sample::Index>(), 0..20);
    let test = |(pieces, places): (Vec<&str>, Vec<prop::sample::Index>)| {
        let text = pieces.concat();
        let (chars, bytes) = (Token::lexer(&text), Lexer::<Bytes>::new(text.as_bytes()));
        for place in places {
            let before = pieces[..place.index(pieces.len() + 1)].concat();
            let (line, last) = (before.split('\n').count(), before.rsplit('\n').next().unwrap());
            prop_assert_eq!(chars.line_column_at(before.len()), (line, last.chars().count() + 1));
            prop_assert_eq!(bytes.line_column_at(before.len()), (line, last.len() + 1));
        }
        Ok(())
    };
    TestRunner::new(config).run(&(texts, places), test).unwrap();
}

/// Counting from the start each time would take 10¹¹ steps.
#[test]
fn asking_for_each_end_and_then_its_start_is_cheap() {
    let count = 150_000;
    let text = "'a' ".repeat(count) + &"'\n' ".repeat(count);
    let (mut lexer, mut last) = (Token::lexer(&text), None);
    while lexer.next().is_some() {
        last = Some([lexer.line_column_at(lexer.span().end), lexer.line_column()]);
        lexer = lexer.morph();
    }
    assert_eq!(last, Some([(count + 1, 2), (count, 3)]));
}

#[test]
#[should_panic = "between characters"]
fn an_offset_past_the_end_has_no_line() {
    Token::lexer("a").line_column_at(2);
}

/// With going back, this would take 5 × 10¹⁰ steps.
#[test]
fn failed_scans_are_not_repeated() {
    #[derive(Logos, PartialEq)]
    enum Run {
        #[token("a")]
        One,
        #[regex("(aaa)+b")]
        Many,
    }
    let count = 300_000;
    assert_eq!(Run::lexer(&"a".repeat(count)).filter(|it| *it == Ok(Run::One)).count(), count);
}

#[test]
fn a_rule_may_look_around_by_any_length() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip "[ ;]")]
    enum Word {
        #[regex("(?<=let +)[a-z]+(?=.*;)", priority = 9)]
        Binding,
        #[regex("[a-z]+")]
        Name,
    }
    let text = "let  x ".repeat(500) + "; let y";
    let words = Vec::from_iter(Word::lexer(&text).flatten());
    assert_eq!(words.iter().filter(|word| **word == Word::Binding).count(), 500);
    assert_eq!(words[1000..], [Word::Name, Word::Name]);
}
