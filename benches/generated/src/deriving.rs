//! Derived lexers beside those of pattern files, and beside logos on the same enums.

use std::hint::black_box;

use crate::support::{heading, row};
use crate::{Digest, contest, inputs, ratio, speed};

/// A function that digests a text by a derived lexer. `$number` makes a number of each token.
macro_rules! by_derive {
    ($token:ty, $number:expr) => {
        |text| {
            let (mut digest, mut lexer) = (Digest::default(), <$token>::lexer(text));
            while let Some(token) = lexer.next() {
                digest.add(token.map_or(0xFFFF, $number), lexer.span().start, lexer.span().end);
            }
            digest
        }
    };
}

/// The same by the lexer of a pattern file.
macro_rules! by_file {
    ($lex:path, $number:expr) => {
        |text| {
            let mut digest = Digest::default();
            for token in $lex(text) {
                digest.add($number(token, text), token.start, token.end);
            }
            digest
        }
    };
}

/// logos, the pattern file, `#[derive(Lexer)]` and `kleene-lexer`.
type Engines = [fn(&str) -> Digest; 4];

macro_rules! engines {
    ($name:ident) => {
        mod $name {
            use kleene_lexer::Logos as _;
            use logos::Logos as _;

            use super::{Digest, Engines};

            include!(concat!(env!("OUT_DIR"), "/safe/", stringify!($name), ".rs"));

            mod theirs {
                use logos::Logos;
                include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_enum.rs"));
            }

            mod embedded {
                use kleene_macros::Lexer as Logos;
                include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_enum.rs"));
            }

            mod linked {
                use kleene_lexer::Logos;
                include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "_enum.rs"));
            }

            pub use $name::*;

            pub const ENGINES: Engines = [
                by_derive!(theirs::Kind, |kind| kind as usize),
                by_file!(lex, |token: Token, _| token.kind as usize),
                by_derive!(embedded::Kind, |kind| kind as usize),
                by_derive!(linked::Kind, |kind| kind as usize),
            ];
        }
    };
}

engines!(rust);
engines!(json);
engines!(prose);

/// JSON whose tokens hold values.
macro_rules! with_values {
    ($name:ident, $derive:path) => {
        mod $name {
            #[derive($derive)]
            #[logos(skip r"[ \t\r\n]+")]
            pub enum Token<'a> {
                #[regex(r"[\[\]{}:,]|true|false|null")]
                Fixed,
                #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
                Text(&'a str),
                #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse().ok())]
                Number(f64),
            }

            pub fn number(token: Token) -> usize {
                match token {
                    Token::Fixed => 0,
                    Token::Text(text) => text.len(),
                    Token::Number(number) => number.to_bits() as usize >> 8,
                }
            }
        }
    };
}

with_values!(their_values, logos::Logos);
with_values!(our_values, kleene_macros::Lexer);
with_values!(linked_values, kleene_lexer::Logos);

/// What a user of the pattern file would write to get the same values.
#[inline(always)]
fn value_of(token: json::Token, text: &str) -> usize {
    let slice = || &text[token.start..token.end];
    our_values::number(match token.kind {
        json::Kind::Str => our_values::Token::Text(slice()),
        json::Kind::Number => match slice().parse() {
            Ok(number) => our_values::Token::Number(number),
            Err(_) => return 0xFFFF,
        },
        _ => our_values::Token::Fixed,
    })
}

pub fn run() {
    use kleene_lexer::Logos as _;
    use logos::Logos as _;
    let values: Engines = [
        by_derive!(their_values::Token, their_values::number),
        by_file!(json::lex, value_of),
        by_derive!(our_values::Token, our_values::number),
        by_derive!(linked_values::Token, linked_values::number),
    ];
    let speeds = ["logos", "Pattern file", "`#[derive(Lexer)]`", "`kleene-lexer`"];
    heading("The derives, MB/s", &[&["Input"][..], &speeds, &["To the file", "To logos"]].concat());
    for crates in [&["syn"][..], &["regex-automata", "clap_builder"]] {
        measure(rust::ENGINES, &inputs::rust_source(crates));
    }
    inputs::json().iter().for_each(|input| measure(json::ENGINES, input));
    for (name, text) in inputs::json() {
        measure(values, &(format!("{name}, with values"), text));
    }
    measure(prose::ENGINES, &inputs::english());
}

fn measure(engines: Engines, (name, text): &(String, String)) {
    let mut runners = engines.map(|lex| move || black_box(lex(black_box(text))));
    let times = contest(name, &mut runners.iter_mut().map(|it| it as _).collect::<Vec<_>>());
    let speeds = times.iter().map(|&time| speed(text.len(), time));
    let ratios = [times[1], times[0]].map(|time| ratio(time / times[3]));
    row(name, &speeds.chain(ratios).collect::<Vec<_>>());
}
