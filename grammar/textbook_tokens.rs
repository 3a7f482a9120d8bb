// The spellings in a textbook expression. src/syntax/textbook/scan.rs includes this, and has
// its callbacks.

#[derive(logos::Logos, Clone, Copy, PartialEq)]
#[logos(skip(r"\s", |lexer| extend_while(lexer, char::is_whitespace)))]
enum Lexeme {
    #[regex("[a-zA-Z]+")]
    Letters,
    #[token("\"", quoted)]
    Quoted,
    #[regex(r"\\[a-zA-Z]+")]
    Command,
    #[regex(r"\\[^a-zA-Z]")]
    Escape,
    #[regex("[⁰¹²³⁴⁵⁶⁷⁸⁹]", |lexer| extend_while(lexer, |c| RAISED_DIGITS.contains(c)))]
    Superscript,
    /// The marks around LaTeX's mathematics and Markdown's code.
    #[regex(r"\$\$?|`+")]
    Fence,
    #[regex(r"[^\s]", priority = 0)]
    Char,
}
