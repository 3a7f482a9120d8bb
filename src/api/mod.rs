//! The library's public types: thin wrappers that hide those of `kleene-core`, which may change.

#[cfg(feature = "course")]
pub(crate) mod course;
#[cfg(feature = "formats")]
mod diagrams;
#[cfg(feature = "formats")]
mod files;
pub(crate) mod limits;

use kleene_core::automata::subset::{Keep, determinize};
use kleene_core::automata::{Scope, dfa, nfa};
use kleene_core::codegen::names;
use kleene_core::diagnostic::{Diagnostic, Source};
use kleene_core::search::pattern::CompiledPattern;
use kleene_core::{codegen, expr};

use crate::constructions::thompson::thompson;
use crate::module::{Automaton, Module};
use crate::syntax::{self, Options, Syntax};
use crate::{Construction, Error, Limits, report};

/// A regular expression, parsed and ready to compile.
///
/// ```
/// let dfa = kleene::Expr::regex(r"\w+@\w+")?.compile()?;
/// assert!(dfa.accepts("zoë@example"));
/// # Ok::<(), kleene::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expr(pub(crate) expr::Expr);

/// A nondeterministic finite automaton with ε-moves.
///
/// ```
/// use kleene::{Construction, Expr};
///
/// let nfa = Expr::textbook("(a+b)*abb")?.to_nfa(Construction::Dragon)?;
/// assert_eq!(nfa.state_count(), 11);
/// assert!(nfa.accepts("babb"));
/// # Ok::<(), kleene::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Nfa(pub(crate) nfa::Nfa);

/// A deterministic finite automaton.
///
/// ```
/// let dfa = kleene::Expr::textbook("(0+1)*01")?.compile()?;
/// assert_eq!(dfa.state_count(), 3);
/// assert!(dfa.accepts("1101") && !dfa.accepts("10"));
/// # Ok::<(), kleene::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Dfa(pub(crate) dfa::Dfa);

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
        Ok(Expr(syntax::parse(&source, (0..text.len()).into(), syntax, options)?))
    }

    /// A report for each part of the text that another tool would read in another way.
    ///
    /// ```
    /// let expr = kleene::Expr::regex("a++")?;
    /// assert!(expr.warnings().any(|warning| warning.contains("possessive")));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.0.warnings.iter().map(report::plain)
    }

    /// Sets the limits on every automaton built from this expression.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Expr {
        self.0.budget.limits = limits.0;
        self
    }

    /// The ε-NFA, by Thompson's construction as one of three books gives it.
    ///
    /// # Errors
    ///
    /// If the NFA passes the [`Limits`].
    pub fn to_nfa(&self, construction: Construction) -> Result<Nfa, Error> {
        Ok(Nfa(thompson(&self.0, construction)?))
    }

    /// The minimal DFA.
    ///
    /// # Errors
    ///
    /// If an automaton on the way passes the [`Limits`].
    pub fn compile(&self) -> Result<Dfa, Error> {
        Ok(Dfa(self.0.minimal(Scope::Whole)?))
    }
}

impl Nfa {
    /// Whether the whole of `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        self.0.accepts(word)
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.0.state_count()
    }

    /// The DFA of the subset construction, with a state for each reachable set of NFA states.
    ///
    /// # Errors
    ///
    /// If the DFA passes the [`Limits`].
    pub fn determinize(&self) -> Result<Dfa, Error> {
        Ok(Dfa(determinize(&self.0, Keep::All)?))
    }
}

impl Dfa {
    /// Whether the whole of `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        self.0.accepts(word)
    }

    /// The number of states, as a table shows them: a textbook expression's DFA counts a dead state
    /// if it needs one, and one from programmer syntax does not.
    pub fn state_count(&self) -> usize {
        self.0.state_count()
    }

    /// The DFA with the fewest states for the same language.
    pub fn minimize(&self) -> Dfa {
        Dfa(self.0.minimize())
    }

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
        let automaton = Automaton::Pattern(Box::new(CompiledPattern::of_dfa(self.0.minimize())));
        let module = Module { name: name.into(), doc: Vec::new(), automaton };
        Ok(crate::module::generate("a DFA", &[module], codegen::Options::default())?)
    }
}
