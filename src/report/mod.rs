//! Diagnostics as a person reads them, each with the line of source that it is about.

mod render;

use std::fmt;

use kleene_core::diagnostic::Diagnostic;
pub(crate) use render::*;

/// Why something could not be read or compiled.
///
/// `Display` prints every problem found, each with the line of source it is about.
///
/// ```
/// let error = kleene::Expr::textbook("(0+1").unwrap_err();
/// assert!(error.to_string().contains("`(` is never closed"));
/// ```
#[derive(Clone)]
pub struct Error {
    pub(crate) diagnostics: Vec<Diagnostic>,
}

impl Error {
    /// The diagnostics in reading order: as warnings if that is all they are, or else as an error.
    pub(crate) fn unless_warnings(
        mut diagnostics: Vec<Diagnostic>,
    ) -> Result<Vec<Diagnostic>, Error> {
        diagnostics.sort_by_key(|it| it.span().map(|span| span.start));
        if diagnostics.iter().any(Diagnostic::is_error) {
            Err(Error { diagnostics })
        } else {
            Ok(diagnostics)
        }
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Error { diagnostics: vec![diagnostic] }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rendered: Vec<String> = self.diagnostics.iter().map(plain).collect();
        f.write_str(&rendered.join("\n\n"))
    }
}

/// The same as `Display`, so that `unwrap` and `?` in `main` show a readable report.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
