//! From an automaton back to an expression, by state elimination.

use kleene_core::automata::alphabet::Universe;
use kleene_core::automata::nfa::Nfa;
use kleene_core::diagnostic::{Result, Setting};
use kleene_core::expr::{Encoding, Expr};
use kleene_core::limits::{Budget, Limits};

use super::closure::reverse;
use super::generalised::Graph;
use crate::syntax::textbook;
use crate::view::notation::{Binding, Dialect, MOST_SYMBOLS_SPELT, Notation, Writer};

/// A DFA is tried only if it has no more than this many states for each state of the NFA.
const MOST_GROWTH: usize = 4;

/// An expression for the language of `nfa`, in textbook syntax if its symbols were named.
///
/// No one automaton gives the shortest. "Ends in 01" is awkward from its DFA, and is `(0+1)*01` from
/// the DFA that reads backwards; so this tries both, and the NFA itself.
pub(crate) fn expression(nfa: &Nfa, notation: Option<Notation>) -> Result<String> {
    let dialect = dialect(nfa, notation)?;
    let bounded = |nfa: Nfa| {
        let states = nfa.budget.limits.states.min(MOST_GROWTH * nfa.state_count() + 100);
        let limits = Limits { states, memory: nfa.budget.limits.memory / 8, ..nfa.budget.limits };
        Nfa { budget: Budget { limits, ..nfa.budget }, ..nfa }
            .minimal()
            .ok()
            .map(|dfa| dfa.to_nfa())
    };
    let forwards = bounded(nfa.clone());
    let backwards = bounded(reverse(nfa)).map(|it| reverse(&it));
    let mut best = eliminate(nfa, dialect);
    for candidate in
        [backwards, forwards].iter().flatten().filter_map(|it| eliminate(it, dialect).ok())
    {
        if !best.as_ref().is_ok_and(|best| effort(best) < effort(&candidate)) {
            best = Ok(candidate);
        }
    }
    best
}

/// How hard an expression is to read: its length, with extra for operators that books leave out.
fn effort(expression: &str) -> usize {
    expression.chars().map(|c| if matches!(c, '⁺' | '?') { 2 } else { 1 }).sum()
}

pub(super) fn dialect(nfa: &Nfa, notation: Option<Notation>) -> Result<Dialect> {
    let mut classes = nfa.moves.items().iter().flat_map(|step| nfa.alphabet.classes(step.label));
    match (notation, &nfa.alphabet.universe) {
        (Some(_), _)
            if classes.any(|&class| nfa.alphabet.chars(class).len() > MOST_SYMBOLS_SPELT) =>
        {
            let message = format!(
                "a book's notation has no classes, and one here has over {MOST_SYMBOLS_SPELT} symbols"
            );
            Err(nfa
                .budget
                .place
                .error(message)
                .help("name the symbols that matter with `--alphabet`")
                .about(Setting::Alphabet))
        }
        (Some(notation), _) => Ok(Dialect::Book(notation)),
        (None, Universe::Symbols(_)) => Ok(Dialect::Compact),
        (None, _) => Ok(Dialect::Programmer),
    }
}

fn eliminate(nfa: &Nfa, dialect: Dialect) -> Result<String> {
    let mut graph = Graph::new(nfa, dialect)?;
    graph.remove_all(&[], |_, _| ())?;
    text(&graph.into_expr(nfa), dialect)
}

pub(super) fn text(expr: &Expr, dialect: Dialect) -> Result<String> {
    let (mut writer, most) = (Writer::new(expr, dialect), super::most_output(&expr.budget));
    let mut text = writer.text(expr.root(), Binding::Union, most);
    if dialect != Dialect::Programmer && textbook::is_doubtful(&text) {
        writer.quotes_letters = true;
        text = writer.text(expr.root(), Binding::Union, most);
    }
    super::check_output(text.len(), &expr.budget)?;
    Ok(match (dialect, expr.encoding) {
        (Dialect::Programmer, Encoding::Bytes) => format!("/(?-u){text}/"),
        (Dialect::Programmer, Encoding::Text) => format!("/{text}/"),
        _ => text,
    })
}
