// The tokens of a pattern file. src/syntax/file/token.rs includes this, and has its callbacks.

#[derive(logos::Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip(r"[\s\u{FEFF}\u{200B}]", |lexer| extend_while(lexer, is_blank)))]
pub(crate) enum Token {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    /// A name becomes a keyword by its place in a statement.
    Keyword(Keyword),
    #[token("\"", |lexer| close(lexer, literal_length))]
    Literal,
    #[token("/", |lexer| close(lexer, pattern_length))]
    Programmer,
    #[token("`", |lexer| close(lexer, textbook_length))]
    Textbook,
    /// Text that is no token. It parses as an atom, so that it causes only one error.
    Broken,
    /// Starts a comment or an attribute, neither of which the parser sees.
    #[token("#")]
    Hash,
    #[token("*", |_| Count::STAR)]
    #[token("+", |_| Count::PLUS)]
    #[token("?", |_| Count::OPTIONAL)]
    #[regex(r"\{[0-9]+(,[0-9]*)?\}", |lexer| count(lexer.slice()))]
    #[regex(r"\{([a-zA-Z_][a-zA-Z0-9_-]*|[-+])\}", |_| None)]
    Repeat(Count),
    #[token("=")]
    Equals,
    #[token(";")]
    Semicolon,
    #[token("->")]
    Arrow,
    #[token("|")]
    Bar,
    #[token("&")]
    Ampersand,
    #[token("-")]
    Minus,
    #[token("~")]
    Tilde,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
}
