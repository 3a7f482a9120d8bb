//! Errors and warnings, as tokens that make rustc report them.

use proc_macro::{Literal, Span, TokenStream, TokenTree};

use crate::template::fill_at;

pub type Result<T, E = Error> = std::result::Result<T, E>;

pub struct Error {
    span: Span,
    message: String,
}

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Error { span, message: message.into() }
    }

    pub fn into_tokens(self) -> TokenStream {
        fill_at(self.span, "::core::compile_error! { $message }", &[("message", &self.literal())])
    }

    /// A stable macro has no way to warn, but to use something that is deprecated. This is a block.
    pub fn into_warning(self) -> TokenStream {
        let template = "{ #[deprecated = $message] struct Rule; let _ = Rule; }";
        fill_at(self.span, template, &[("message", &self.literal())])
    }

    fn literal(&self) -> TokenStream {
        let mut literal = Literal::string(&self.message);
        literal.set_span(self.span);
        TokenTree::from(literal).into()
    }
}

/// Fills in what may be given only once.
pub fn set<T>(slot: &mut Option<T>, value: T, span: Span, what: &str) -> Result<()> {
    match slot.replace(value) {
        None => Ok(()),
        Some(_) => Err(Error::new(span, format!("{what} is given twice"))),
    }
}
