//! The public methods that lead from one stage of the pipeline to the next.

#[cfg(feature = "course")]
pub(crate) mod builder;
#[cfg(feature = "course")]
pub(crate) mod questions;
#[cfg(feature = "course")]
pub(crate) mod states;

use crate::automata::compile::Scope;
use crate::automata::subset::{Keep, determinize};
use crate::diagnostic::{Diagnostic, Source};
use crate::items::pattern::CompiledPattern;
use crate::items::{Automaton, Module, names};
use crate::syntax::{self, Options, Syntax};
use crate::{Construction, Dfa, Error, Expr, Limits, Nfa, rust};

impl Expr {
    /// Reads an expression as a textbook writes it, such as `(0+1)*01`. Its alphabet is the symbols
    /// that it uses.
    ///
    /// # Errors
    ///
    /// If it has a syntax error, could mean two languages as `ab U ba` could, or is nested too deeply
    /// or expands too far.
    pub fn textbook(text: &str) -> Result<Expr, Error> {
        Self::parse(text, Syntax::Textbook, &Options::default())
    }

    /// Reads a textbook expression over the given symbols, which `Σ` and `~` then range over.
    ///
    /// ```
    /// let not_all_a = kleene::Expr::textbook_over("~(a*)", "ab")?.compile()?;
    /// assert!(not_all_a.accepts("aab") && !not_all_a.accepts("aac"));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Expr::textbook`], or if it uses a symbol that is not in `alphabet`.
    pub fn textbook_over(text: &str, alphabet: &str) -> Result<Expr, Error> {
        let options = Options { alphabet: Some(alphabet.chars().collect()), ..Options::default() };
        Self::parse(text, Syntax::Textbook, &options)
    }

    /// Reads a pattern in the syntax of the `regex` crate, without slashes around it.
    ///
    /// # Errors
    ///
    /// If it has a syntax error, or is nested too deeply or expands too far.
    pub fn regex(pattern: &str) -> Result<Expr, Error> {
        Self::parse(pattern, Syntax::Programmer, &Options::default())
    }

    fn parse(text: &str, syntax: Syntax, options: &Options) -> Result<Expr, Error> {
        let source = Source::new("<expression>", text);
        Ok(syntax::parse(&source, (0..text.len()).into(), syntax, options)?)
    }

    /// A report for each part of the text that another tool would read in another way.
    ///
    /// ```
    /// let expr = kleene::Expr::regex("a++")?;
    /// assert!(expr.warnings().any(|warning| warning.contains("possessive")));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.warnings.iter().map(ToString::to_string)
    }

    /// Sets the limits on every automaton built from this expression.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Expr {
        self.budget.limits = limits;
        self
    }

    /// The ε-NFA, by Thompson's construction as one of three books gives it.
    ///
    /// # Errors
    ///
    /// If the NFA passes the [`Limits`].
    pub fn to_nfa(&self, construction: Construction) -> Result<Nfa, Error> {
        Ok(self.thompson(construction)?)
    }

    /// The minimal DFA.
    ///
    /// # Errors
    ///
    /// If an automaton on the way passes the [`Limits`].
    pub fn compile(&self) -> Result<Dfa, Error> {
        Ok(self.minimal(Scope::Whole)?)
    }
}

impl Nfa {
    /// The DFA of the subset construction, with a state for each reachable set of NFA states.
    ///
    /// # Errors
    ///
    /// If the DFA passes the [`Limits`].
    pub fn determinize(&self) -> Result<Dfa, Error> {
        Ok(determinize(self, Keep::All)?)
    }
}

impl Dfa {
    /// Rust source for a module called `name`, with `accepts` and `accepts_const`.
    ///
    /// ```
    /// let source = kleene::Expr::regex("[0-9]+")?.compile()?.to_rust("number")?;
    /// assert!(source.contains("pub mod number {"));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `name` cannot name a module, or the source passes the memory limit.
    pub fn to_rust(&self, name: &str) -> Result<String, Error> {
        if let Some(objection) = names::objection(name) {
            return Err(Diagnostic::error(objection).into());
        }
        let automaton = Automaton::Pattern(Box::new(CompiledPattern::of_dfa(self.minimize())));
        let module = Module { name: name.into(), doc: Vec::new(), automaton };
        Ok(rust::generate("a DFA", &[module], rust::Options::default())?)
    }
}

#[cfg(feature = "formats")]
mod files {
    use crate::diagnostic::Source;
    use crate::formats::{self, Choice, Contents};
    use crate::syntax::{Options, Syntax};
    use crate::view::{Layout, View};
    use crate::{Construction, Dfa, Error, Format, Nfa};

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
            match formats::read(&source, &Choice::default(), &Options::default(), &mut Vec::new())?
            {
                Contents::Automaton(nfa, _) => Ok(*nfa),
                Contents::Expression(expr, Syntax::Jflap) => expr.to_nfa(Construction::default()),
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
            Ok(formats::write(&View::of_nfa(self, Layout::default())?, format, &self.budget)?)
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
            Ok(formats::write(&View::of_dfa(self, Layout::default())?, format, &self.budget)?)
        }
    }
}
