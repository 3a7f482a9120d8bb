//! What a derived lexer does besides giving logos's tokens.

use std::collections::BTreeMap;

use kleene_macros::Lexer;

mod tokens {
    use kleene_macros::Lexer;

    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[kleene(skip " +", extras = u8)]
    pub enum Outer {
        #[regex("[a-z]+")]
        Word,
        #[token("<")]
        Open,
    }

    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[kleene(extras = u32, module = inside)]
    pub enum Inner {
        #[regex(r"\b[a-z]")]
        First,
        #[regex(r"\B[a-z]")]
        Later,
        #[token("\u{3_E}")]
        Close,
    }
}

use tokens::{Inner, Outer, inside, outer_lexer};

#[test]
fn a_lexer_morphs_outside_its_module_and_keeps_its_place() {
    let mut outer = Outer::lexer_with_extras("a <bc> d", 7);
    assert_eq!(outer.nth(1), Some(Ok(Outer::Open)));
    let mut inner: inside::Lexer<Inner> = outer.morph::<Inner>();
    assert_eq!((inner.slice(), inner.extras), ("<", 7));
    let three: Vec<_> = inner.by_ref().take(3).flatten().collect();
    assert_eq!(three, [Inner::First, Inner::Later, Inner::Close]);

    let mapped = inner.clone().morph_map_extras::<Outer, _>(|it| it as u8 + 1);
    let given = inner.clone().morph_with_extras::<Outer>(3);
    let mut plain = inner.morph_default_extras::<Outer>();
    assert_eq!([mapped.extras, given.extras, plain.extras], [8, 3, 0]);
    assert_eq!((plain.next(), plain.span()), (Some(Ok(Outer::Word)), 7..8));
}

#[test]
fn a_morphed_lexer_sees_the_text_behind_it() {
    let mut outer = Outer::lexer("ab");
    outer.bump(1);
    assert_eq!(outer.morph::<Inner>().next(), Some(Ok(Inner::Later)));
}

#[test]
fn a_partial_lexer_stops_before_what_could_go_on() {
    let mut lexer = outer_lexer::Lexer::<Outer>::new_partial("ab <  cd").spanned();
    let tokens: Vec<_> = lexer.by_ref().collect();
    assert_eq!(tokens, [(Ok(Outer::Word), 0..2), (Ok(Outer::Open), 3..4)]);
    assert_eq!((lexer.span(), lexer.remainder()), (6..6, "cd"));
    assert_eq!((*lexer).morph::<Outer>().next(), None);
}

#[test]
fn a_lexer_knows_its_line_and_column() {
    let mut lexer = Outer::lexer("a\né bc");
    assert_eq!(lexer.nth(3), Some(Ok(Outer::Word)));
    assert_eq!([lexer.line_column_at(lexer.span().end), lexer.line_column()], [(2, 5), (2, 3)]);
}

#[test]
#[should_panic = "between characters"]
fn a_bump_into_a_character_panics() {
    Outer::lexer("é").bump(1);
}

/// With going back, this would take 5 × 10¹⁰ steps.
#[test]
fn failed_scans_are_not_repeated() {
    #[derive(Lexer, PartialEq)]
    enum Token {
        #[token("a")]
        One,
        #[regex("a+b")]
        Run,
        #[regex("c+d")]
        Other,
    }
    let count = 300_000;
    assert_eq!(Token::lexer(&"a".repeat(count)).filter(|it| *it == Ok(Token::One)).count(), count);
    assert_eq!(Token::lexer(&"c".repeat(count)).count(), 1);
}

#[test]
fn callbacks_and_types_are_any_rust() {
    type Table<'a> = BTreeMap<&'a str, usize>;

    #[derive(Lexer, Debug, PartialEq)]
    #[kleene(extras = BTreeMap<&'a str, usize>, error(usize, callback = |lex| lex.span().end), simd)]
    #[repr(u8)]
    enum Token<'a> {
        #[regex("[a-z]+", Self::intern)]
        Name(usize) = 1 << 2,
        #[regex("[0-9]+", |lex| { let n: u8 = lex.slice().parse().ok()?; n.checked_mul(2) })]
        Twice(u8),
        #[token("<", |lex| lex.span().start < 3, priority = 5)]
        #[token(">", |lex| lex.span().start as u8 > 9, priority = 5)]
        Placed,
        #[token("!", |lex: &mut token_lexer::Lexer<'a, Self>| -> Result<&'a str, u8> { Ok(lex.slice()) })]
        Typed(&'a str),
        #[token("?", |_| Err::<Result<u8, u8>, u8>(9))]
        Error(Result<u8, u8>),
        #[token(" ", ::logos::skip)]
        r#Self_,
    }

    impl<'a> Token<'a> {
        fn intern(lex: &mut token_lexer::Lexer<'a, Self>) -> usize {
            let (name, next) = (lex.slice(), lex.extras.len());
            *lex.extras.entry(name).or_insert(next)
        }
    }

    let mut lexer = Token::lexer("<b a b 4 200<>!");
    let tokens: Vec<_> = lexer.by_ref().collect();
    let [b, a] = [0, 1].map(|number| move || Ok(Token::Name(number)));
    let (placed, typed) = (|| Ok(Token::Placed), Ok(Token::Typed("!")));
    assert_eq!(
        tokens,
        [placed(), b(), a(), b(), Ok(Token::Twice(8)), Err(12), Err(13), placed(), typed]
    );
    assert_eq!(lexer.extras, Table::from([("a", 1), ("b", 0)]));
}

#[test]
fn the_source_may_have_a_lifetime_of_its_own() {
    #[derive(Lexer, Debug, PartialEq)]
    #[logos(lifetime = none, extras = &'s [String], error(&str, |lex| lex.slice()))]
    enum Looked<'s> {
        #[regex("[0-9]", |lex| lex.extras.get(lex.slice().parse::<usize>().ok()?))]
        Up(&'s String),
    }

    #[derive(Lexer, Debug, PartialEq)]
    #[logos(lifetime = 'b, extras = &'a str)]
    enum Two<'a: 'b, 'b> {
        #[token("a", |lex| lex.extras)]
        Given(&'a str),
        #[token("b")]
        Read(&'b str),
    }

    let names = [String::from("zero")];
    let outlives_its_source =
        Looked::lexer_with_extras(&String::from("0"), &names).flatten().next();
    assert_eq!(outlives_its_source, Some(Looked::Up(&names[0])));
    assert_eq!(Looked::lexer_with_extras("1", &names).next(), Some(Err("1")));
    let tokens: Vec<_> = Two::lexer_with_extras("ab", "x").flatten().collect();
    assert_eq!(tokens, [Two::Given("x"), Two::Read("b")]);
}

#[test]
fn an_enum_may_come_from_a_macro() {
    macro_rules! keywords {
        ($visibility:vis $name:ident, $extras:ty, $callback:expr; $($text:literal $variant:ident),*) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[kleene(extras = $extras)]
            $visibility enum $name { $(#[token($text, $callback)] $variant),* }
        };
    }
    keywords!(pub(crate) SQLWord, Vec<usize>, |lexer| lexer.extras.push(lexer.span().end); "as" As, r"\" Slash);
    let mut lexer: sql_word_lexer::Lexer<_> = SQLWord::lexer(r"as\");
    assert_eq!(Vec::from_iter(lexer.by_ref().flatten()), [SQLWord::As, SQLWord::Slash]);
    assert_eq!(lexer.extras, [2, 3]);
}

#[test]
fn variants_need_not_be_numbered_like_their_rules() {
    macro_rules! check {
        ($($before:ident)? $(= $number:literal)?) => {{
            #[derive(Lexer, Debug, PartialEq)]
            #[allow(dead_code)]
            enum Token {
                $($before,)?
                #[token("a")]
                A $(= $number)?,
                #[token("b")]
                B,
                #[token("c", |_| true)]
                C,
            }
            let tokens = Vec::from_iter(Token::lexer("bac?"));
            assert_eq!(tokens, [Ok(Token::B), Ok(Token::A), Ok(Token::C), Err(())]);
        }};
    }
    check!();
    check!(= 7);
    check!(Unused);
}

#[test]
fn a_rule_may_look_around() {
    #[derive(Lexer, Debug, PartialEq)]
    #[kleene(skip "[ (]")]
    enum Word {
        #[regex(r"[a-z]+(?= *\()", priority = 9)]
        Call,
        #[regex("(?<=let +)[a-z]+", priority = 8)]
        Binding,
        #[regex("[a-z]+")]
        Name,
    }
    let words = Vec::from_iter(Word::lexer("let  x f  (y").flatten());
    assert_eq!(words, [Word::Name, Word::Binding, Word::Call, Word::Name]);
}
