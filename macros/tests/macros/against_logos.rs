//! The same enums under logos's derive and both of ours, over random text.

/// Whatever is lexed, from the bytes of a text.
trait FromBytes {
    fn from_bytes(bytes: &[u8]) -> &Self;
}

impl FromBytes for str {
    fn from_bytes(bytes: &[u8]) -> &str {
        str::from_utf8(bytes).unwrap()
    }
}

impl FromBytes for [u8] {
    fn from_bytes(bytes: &[u8]) -> &[u8] {
        bytes
    }
}

/// Declares `Token` with each derive, and tests that all that a lexer shows is the same after every
/// step. The three differ only in their imports.
macro_rules! compare {
    ($name:ident, $token:ty, [$($piece:expr),+ $(,)?], $($items:tt)+) => {
        #[allow(dead_code, unused_imports)]
        mod $name {
            mod embedded {
                use kleene_macros::Lexer as Derive;
                use token_lexer::{Filter, FilterResult, Lexer, Skip, skip};
                $($items)+
                trace!($token);
            }

            mod linked {
                use kleene_lexer::{self as logos, Filter, FilterResult, Lexer, Logos as Derive, Skip, skip};
                $($items)+
                trace!($token);
            }

            mod theirs {
                use logos::{Filter, FilterResult, Lexer, Logos as Derive, Skip, skip};
                $($items)+
                trace!($token);
            }

            #[test]
            fn gives_the_same_tokens() {
                let pieces = Vec::leak(vec![$(AsRef::<[u8]>::as_ref($piece)),+]);
                crate::for_random_texts(pieces, |text| {
                    let expected = theirs::trace(text);
                    assert_eq!(embedded::trace(text), expected, "{}", text.escape_ascii());
                    assert_eq!(linked::trace(text), expected, "{}", text.escape_ascii());
                });
            }
        }
    };
}

macro_rules! trace {
    ($token:ty) => {
        pub fn trace(text: &[u8]) -> Vec<String> {
            let source = crate::against_logos::FromBytes::from_bytes(text);
            let (mut lexer, mut steps) = (<$token>::lexer(source), Vec::new());
            loop {
                let token = lexer.next();
                let seen = (lexer.span(), lexer.slice(), lexer.remainder().len(), &lexer.extras);
                steps.push(format!("{token:?} {seen:?}"));
                if token.is_none() {
                    return steps;
                }
            }
        }
    };
}

compare! {
    a_language, Token,
    ["let", "LET", "loop", "lo", "if", "in", "x", "_", "0", "12", ".", "..", "e", "-", ">", "=", " ",
     "\n", "\"", "\\", "/", "*", "é", "€", "0x", "f", "'"],

    #[derive(Derive, Clone, Copy, Debug)]
    #[logos(skip r"[ \n]+")]
    #[logos(skip(r"//[^\n]*", allow_greedy = true))]
    pub enum Token<'a> {
        #[token("let", ignore(case))] Let,
        #[token("loop")] Loop,
        #[token("if")] If,
        #[token("in")] In,
        #[regex("[a-zA-Zé_][a-zA-Zé_0-9]*")] Name(&'a str),
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
        #[regex("0x[0-9a-f]+", |lex| u8::from_str_radix(&lex.slice()[2..], 16).ok())]
        Int(u8),
        #[regex(r"[0-9]+\.[0-9]+(e-?[0-9]+)?", |lex| lex.slice().parse::<f64>().unwrap())] Real(f64),
        #[regex(r#""([^"\\\n]|\\.)*""#)] Text(&'a str),
        #[regex("'[^']'")] Char,
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/", logos::skip)] Comment,
        #[token("-")] #[token("*")] #[token("/")] Operator,
        #[token("->")] Arrow,
        #[token("=")] Equals,
        #[token("...")] Ellipsis,
        #[token(".")] Dot,
        Never(usize),
    }
}

compare! {
    priorities, Token, ["a", "b", "c", "foo", "bar", "hello", "é", "ü", "É", "k", "\u{212A}", "ß", "ẞ", "1"],

    #[derive(Derive, Debug)]
    pub enum Token {
        #[regex("[a-z]+")] Word,
        #[regex("(foo|hello)(bar)?")] Shortest,
        #[regex("a{2,3}b?")] Counted,
        #[regex("[ab]{3}c")] Classes,
        #[regex("[bc]+", priority = 3)] Raised,
        #[regex("cc|1", priority = 1)] Lowered,
        #[token("é")] ByItsBytes,
        #[regex("[éü]+", priority = 3)] Accents,
        #[regex("[éü]ü", priority = 5)] Pair,
        #[regex("éü|k1")] Outranked,
        #[regex("üé")] ByItsCharacters,
        #[token("kß", ignore(case))] Folded,
        #[regex("É1+", ignore(case))] FoldedRegex,
        #[regex("11+?k|1k|1kk", allow_greedy = true)] Longest,
    }
}

compare! {
    errors, Token, ["a", "b", "ab", "abc", "x", "é", "è", "я", "€", "₿", "中", "😀", "😁", "#", "\"", " ", "k", "m", "\n"],

    #[derive(Derive, Debug)]
    #[logos(skip " ", error(String, |lex| lex.slice().to_owned()))]
    pub enum Token {
        #[token("abcx")] Long,
        #[token("xé")] Two,
        #[token("x€€")] Three,
        #[token("😀😀")] Four,
        #[regex(r"#[\p{Cyrillic}中]+#")] Tag,
        #[regex("\"[a-z ]*\"")] Text,
        #[regex(r"k+(?-u:\b)")] Bounded,
        #[regex("(?m)m$")] LastOnLine,
    }
}

compare! {
    callbacks, Token, ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p", "q", "r", "s", "t", "1", "9", "[", "]", "\n", "?"],

    #[derive(Clone, Debug, Default, PartialEq)]
    pub enum Fault {
        #[default]
        Unknown,
        Number(std::num::ParseIntError),
        Said(&'static str),
    }

    impl From<std::num::ParseIntError> for Fault {
        fn from(error: std::num::ParseIntError) -> Self {
            Fault::Number(error)
        }
    }

    fn is_even<'s>(lex: &Lexer<'s, Token<'s>>) -> bool {
        lex.span().start.is_multiple_of(2)
    }

    fn checked<'s, T>(lex: &Lexer<'s, Token<'s>>, value: T) -> Result<T, Fault> {
        if is_even(lex) { Ok(value) } else { Err(Fault::Said("odd")) }
    }

    fn filtered<'s, T>(lex: &Lexer<'s, Token<'s>>, value: T) -> Filter<T> {
        if is_even(lex) { Filter::Emit(value) } else { Filter::Skip }
    }

    fn sifted<'s, T>(lex: &Lexer<'s, Token<'s>>, value: T) -> FilterResult<T, Fault> {
        match lex.span().start % 3 {
            0 => FilterResult::Emit(value),
            1 => FilterResult::Skip,
            _ => FilterResult::Error(Fault::Said("sifted")),
        }
    }

    fn bracketed<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
        lex.bump(lex.remainder().find(']')? + 1);
        Some(lex.slice())
    }

    #[derive(Derive, Debug)]
    #[logos(error = Fault, extras = (usize, Vec<&'s str>))]
    #[logos(skip("\n", |lex| lex.extras.0 += 1))]
    #[logos(skip("s", |lex| checked(lex, ())))]
    #[logos(skip("t", callback = |lex| checked(lex, Skip), priority = 9))]
    pub enum Token<'a> {
        #[token("a", |lex| lex.extras.1.push(lex.slice()))]
        #[token("b", is_even)]
        #[token("c", |lex| is_even(lex).then_some(()))]
        #[token("d", |lex| checked(lex, ()))]
        #[token("e", |_| Skip)]
        #[token("f", |lex| checked(lex, logos::Skip))]
        #[token("g", |lex| filtered(lex, ()))]
        #[token("h", |lex| sifted(lex, ()))]
        #[token("i", |_| Token::Number(1))]
        #[token("j", |lex| checked(lex, Token::Number(2)))]
        #[token("k", |lex| filtered(lex, Token::Number(3)))]
        #[token("l", |lex| sifted(lex, Token::Number(4)))]
        #[token("m", skip)]
        Unit,
        #[regex("[0-9]+", |lex| lex.slice().parse())]
        #[token("n", |_| 5)]
        #[token("q", |_| Filter::Skip)]
        #[token("r", |_| (Ok::<_, Fault>(8)))]
        #[token("o", |lex| filtered(lex, 6))]
        #[token("p", priority = 3, callback = |lex| sifted(lex, 7))]
        Number(u8),
        #[token("[", bracketed)]
        Bracketed(&'a str),
        #[token("]", |lex| lex.span().start < 3)]
        Early(bool),
    }
}

compare! {
    bytes, Token, [b"a", b"k", b"K", b"x", b"y", b"\xE9", b"\xC9", b"\xC3", b"\xA9", b"\xA8", "é", b"\xFF", b"\0"],

    #[derive(Derive, Debug)]
    #[logos(utf8 = false, subpattern text = "[^a]", subpattern byte = b"[^a]")]
    pub enum Token<'a> {
        #[token(b"k\xE9", ignore(case))] Folded,
        #[regex(b"\xFF[^a]+")] Run(&'a [u8]),
        #[token("éé")] Text,
        #[regex("[é-ü]a", priority = 3)] Class,
        #[regex(b"x(?&text)")] Character,
        #[regex("y(?&byte)")] Byte,
        #[token(b"\0")] Nul,
    }
}

compare! {
    subpatterns_and_parameters, Token<&str, u32>, ["a", "A", "z", "0", "1", "_", "(", "?", "&", ")", "-"],

    #[derive(Derive, Debug)]
    #[logos(type Text = &str, type Number = u32)]
    #[logos(subpattern letter = "a|z")]
    #[logos(subpattern word = r"(?&letter)(?:(?&letter)|[0-9])*")]
    pub enum Token<Text, Number> {
        #[regex("(?&word)(-(?&word))*")] Word(Text),
        #[regex("_(?&letter){2}", ignore(case))] Folded,
        #[regex("[0-9]+", |lex| lex.slice().parse().ok())] Number(Number),
        #[token("(?&a)")] Plain,
    }
}

compare! {
    paths_in_types, Token<std::ops::Range<usize>>, ["a", "b", "?"],

    #[derive(Derive, Debug)]
    #[logos(extras = Vec<logos::Span>, error(Option<logos::Span>, |lex| Some(lex.span())))]
    #[logos(type Place = logos::Span)]
    pub enum Token<Place> {
        #[regex("a+", |lex| lex.span())] Placed(Place),
        #[token("b", |lex| let span = lex.span(); lex.extras.push(span);)] Noted,
    }
}

compare! {
    morphing, Token, ["a", "b", "\"", "{", "}", " ", "\\"],

    #[derive(Derive, Clone, Debug)]
    #[logos(skip " +", extras = usize)]
    pub enum Token {
        #[regex("[ab]+")] Word,
        #[token("\"", quoted)] Quoted(Vec<Part>),
    }

    #[derive(Derive, Clone, Debug, PartialEq)]
    #[logos(extras = usize)]
    pub enum Part {
        #[regex(r#"[^"\\]+"#, |lex| lex.extras += 1)] Text,
        #[regex(r"\\[ab]", |_| Filter::Emit(()))] Escape,
        #[token("\"")] End,
    }

    fn quoted(lex: &mut Lexer<Token>) -> Option<Vec<Part>> {
        let mut inner = lex.clone().morph::<Part>();
        let parts = inner.by_ref().take_while(|part| *part != Ok(Part::End)).collect::<Result<_, _>>();
        *lex = inner.morph();
        parts.ok()
    }
}
