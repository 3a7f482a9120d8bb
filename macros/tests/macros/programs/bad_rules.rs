use kleene_macros::Lexer;

#[derive(Lexer)]
#[kleene(skip " *")]
pub enum Clashing {
    #[regex("[0-9]+")]
    Decimal,
    #[regex("[0-9a-f]+")]
    Hexadecimal,
    #[token("")]
    Empty,
    #[token("if")]
    If,
    #[token("IF", ignore(case))]
    Loud,
}

#[derive(Lexer)]
pub enum Unreadable {
    #[regex("[a-")]
    Unclosed,
    #[regex(b"\xFF")]
    Byte,
    #[regex("a(?>b)")]
    Lookahead,
}

#[derive(Lexer)]
#[logos(subpattern digit = "[0-9]")]
pub enum Misspelt {
    #[regex("(?&digti)+")]
    Number,
}

#[derive(Lexer)]
#[logos(subpattern open = "(a")]
pub enum InSubpattern {
    #[regex("(?&open))")]
    Group,
}

#[derive(Lexer)]
#[logos(subpattern own = "a(?&own)?")]
pub enum Recursive {}

#[derive(Lexer)]
pub enum Doubtful {
    #[regex("[a-z]+", priority = 9)]
    Word,
    #[token("if")]
    If,
    #[regex("<.*?>")]
    Tag,
    #[regex("0^")]
    Nothing,
}

#[derive(Lexer)]
#[allow(deprecated)]
pub enum Meant {
    #[regex("<.*?>")]
    Tag,
}

#[derive(Lexer)]
pub enum Crowded {
    #[regex("[a-c]+")]
    Low,
    #[regex("[b-d]+")]
    High,
    #[regex("bb", priority = 3)]
    Pair,
    #[regex("c+", priority = 4)]
    Run,
    #[regex("x+", priority = 5)]
    Apart,
}

/// A lexer with errors can still be used without more.
pub fn count(lexer: &mut clashing_lexer::Lexer<Clashing>) -> usize {
    lexer.count() + Unreadable::lexer("").count()
}
