//! Reading and writing automata as text.

use kleene_core::diagnostic::Source;

use crate::formats::{self, Choice, Contents};
use crate::syntax::{Options, Syntax};
use crate::view::{Layout, View};
use crate::{Construction, Dfa, Error, Expr, Format, Nfa};

impl Nfa {
    /// Reads an automaton from a table, a list of transitions, a linear grammar, JSON, or a file of
    /// JFLAP, Automatarium, automata-lib, Graphviz, TikZ or Mermaid.
    ///
    /// ```
    /// let nfa = kleene::Nfa::parse(
    ///     "      0      1
    ///      -> p  {p,q}  p
    ///       * q  -      -",
    /// )?;
    /// assert!(nfa.accepts("10"));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not an automaton in one of those formats, holds several, or could mean two languages.
    pub fn parse(text: &str) -> Result<Nfa, Error> {
        let source = Source::new("<automaton>", text.trim_start_matches('\u{FEFF}'));
        match formats::read(&source, &Choice::default(), &Options::default(), &mut Vec::new())? {
            Contents::Automaton(nfa, _) => Ok(Nfa(*nfa)),
            Contents::Expression(expr, Syntax::Jflap) => {
                Expr(*expr).to_nfa(Construction::default())
            }
            Contents::Expression(expr, _) => Err((expr.budget.place)
                .error("this is no automaton or grammar")
                .help("for an expression, call `Expr::textbook`")
                .into()),
        }
    }

    /// The transition table.
    ///
    /// # Errors
    ///
    /// If the table passes the memory limit.
    pub fn to_table(&self, format: Format) -> Result<String, Error> {
        Ok(formats::write(&View::of_nfa(&self.0, Layout::default())?, format, &self.0.budget)?)
    }
}

impl Dfa {
    /// The transition table.
    ///
    /// ```
    /// let table = kleene::Expr::textbook("a*")?.compile()?.to_table(kleene::Format::Csv)?;
    /// assert_eq!(table, "state,a\n>*q0,q0\n");
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the table passes the memory limit.
    pub fn to_table(&self, format: Format) -> Result<String, Error> {
        Ok(formats::write(&View::of_dfa(&self.0, Layout::default())?, format, &self.0.budget)?)
    }
}
