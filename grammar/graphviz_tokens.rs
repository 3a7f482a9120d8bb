// The tokens of the DOT language. src/formats/graphviz/token.rs includes this, and has its callbacks.

#[derive(logos::Logos, Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    /// White space or a comment, which the parser never sees. Unoptimised, logos would take a stack
    /// frame for each one in a row that it skipped.
    #[regex(r"[ \t\r\n\f]+")]
    #[regex("//|#", |lexer| extend_while(lexer, |c| c != '\n'))]
    #[token("/*", block_comment)]
    Blank,
    #[regex(r"[a-zA-Z0-9_.\u{80}-\u{10FFFF}]", |lexer| extend_while(lexer, is_in_word))]
    #[regex("-[0-9.]+")]
    Word,
    #[token("\"", quoted)]
    Quoted,
    #[token("<", html)]
    Html,
    #[token("->")]
    #[token("--")]
    Arrow,
    #[regex(r"[{}\[\];,=:+]", |lexer| lexer.slice().chars().next())]
    Sign(char),
}
