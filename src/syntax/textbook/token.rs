//! The tokens of a textbook expression.

use hashbrown::HashSet;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::Span;
use kleene_core::expr::Count;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Symbol(char),
    Epsilon,
    Empty,
    Any,
    Repeat(Count),
    Not,
    Dot,
    And,
    Minus,
    Union,
    Comma,
    Open(Bracket),
    Close(Bracket),

    // The rest are resolved before the parser runs.
    /// Union or "one or more".
    Plus,
    Caret,
    /// A symbol that was in quotes, and so is never an operator or a count.
    Quoted(char),
    /// A LaTeX command that sets its argument in another font.
    Font,
    /// A LaTeX command that changes the font for the rest of its group.
    FontSwitch,
    Overline,
}

impl Token {
    pub fn starts_operand(self) -> bool {
        self.is_atom() || matches!(self, Token::Open(_) | Token::Not)
    }

    pub fn ends_operand(self) -> bool {
        self.is_atom() || matches!(self, Token::Close(_) | Token::Repeat(_))
    }

    pub fn is_atom(self) -> bool {
        use Token::*;
        matches!(self, Symbol(_) | Quoted(_) | Epsilon | Empty | Any)
    }

    pub fn digit(self) -> Option<u32> {
        match self {
            Token::Symbol(c) => c.to_digit(10),
            _ => None,
        }
    }
}

/// A token, and where it stands in the text as the user wrote it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spanned {
    pub token: Token,
    pub span: Span,
}

/// The number that decimal digits spell. One too large to hold is past every limit anyway.
pub(super) fn number(digits: impl Iterator<Item = u32>) -> u32 {
    digits.fold(0, |number: u32, digit| number.saturating_mul(10).saturating_add(digit))
}

/// The symbols among `tokens`.
pub(super) fn symbols<'a>(tokens: impl Iterator<Item = &'a Spanned>) -> CharSet {
    let (mut seen_ascii, mut symbols) = ([false; 128], HashSet::new());
    for spanned in tokens {
        if let Token::Symbol(c) | Token::Quoted(c) = spanned.token
            && !seen_ascii.get_mut(c as usize).is_some_and(|seen| std::mem::replace(seen, true))
        {
            symbols.insert(c);
        }
    }
    symbols.into_iter().collect()
}
