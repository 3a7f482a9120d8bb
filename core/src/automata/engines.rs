//! Chooses the automata that run a pattern: DFAs where they are of a reasonable size, and otherwise
//! the NFA, to be simulated.

use std::sync::Arc;

pub use kleene_runtime::search::Preference;

use super::Scope;
use super::alphabet::Alphabet;
use super::backwards::backwards;
use super::compile::Compiler;
use super::contexts::{ContextId, Contexts};
use super::dfa::Dfa;
use super::nfa::Nfa;
use super::ordered::construct::Detail;
use super::ordered::tagged::TaggedDfa;
use super::ordered::{OrderedNfa, tagged};
use super::product::{Operation, product};
use super::unanchored::{FROM_LATER, Until, unanchored};
use crate::diagnostic::Result;
use crate::expr::Expr;
use crate::limits::{Budget, Limits};

// What is reasonable for any DFA, and how much more for each state of its NFA: a long list of words
// is large either way. A DFA that explodes reaches these within a fraction of a second.
const STATES: [usize; 2] = [30_000, 2];
const WORK: [usize; 2] = [12_000_000, 400];
const CELLS: [usize; 2] = [400_000, 16];

/// The states that are reasonable for one of hundreds of patterns.
const FEW_STATES: [usize; 2] = [100, 2];

/// A scan that fails within this many characters costs less to start again than to read backwards.
const SHORT_FAILURE: usize = 16;

/// Why the NFA is simulated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TooLarge {
    ToBuild,
    ToShip,
}

pub type Choice<T> = std::result::Result<T, TooLarge>;

/// The DFAs that find a match.
#[derive(Clone)]
pub enum Dfas {
    /// Follows every start at once. The second DFA finds the start, if the first cannot tell.
    Unanchored(Dfa, Option<Box<Dfa>>),
    /// Is run again from each start.
    Anchored(Dfa),
    /// Reads from the end of the text, where every match ends.
    Backwards(Dfa),
    /// Ignores priorities, and so tells only where the earliest match ends. The NFA then finds the best.
    Earliest(Dfa),
}

#[derive(Clone)]
enum Subject<'a> {
    Expr(Arc<Compiler<'a>>),
    Nfa(&'a Nfa),
}

#[derive(Clone)]
pub struct Chooser<'a> {
    subject: Subject<'a>,
    /// The states of the NFA.
    size: usize,
    /// The user's limits, and the lower ones of what is reasonable.
    given: &'a Budget,
    budget: Budget,
    /// Whether a scan must be able to try just one start.
    is_for_member: bool,
}

impl<'a> Chooser<'a> {
    pub fn for_expr(expr: &'a Expr) -> Result<Self> {
        let compiler = Compiler::new(expr)?;
        let size = compiler.size();
        Ok(Self::new(Subject::Expr(compiler.into()), size, &expr.budget))
    }

    pub fn for_nfa(nfa: &'a Nfa) -> Self {
        Self::new(Subject::Nfa(nfa), nfa.state_count() + nfa.moves.items().len(), &nfa.budget)
    }

    fn new(subject: Subject<'a>, size: usize, given: &'a Budget) -> Self {
        let states = given.limits.states.min(scaled(STATES, size));
        let memory = given.limits.memory.min(scaled(WORK, size));
        let limits = Limits { states, memory, progress: None, ..given.limits };
        Chooser {
            subject,
            size,
            given,
            budget: Budget { limits, place: given.place.clone() },
            is_for_member: false,
        }
    }

    /// The same, for a member of a set.
    pub fn for_member(self) -> Self {
        Chooser { is_for_member: true, ..self }
    }

    /// The same, with only small DFAs.
    pub fn frugal(&self) -> Self {
        let mut frugal = self.clone();
        frugal.budget.limits.states = self.budget.limits.states.min(scaled(FEW_STATES, self.size));
        frugal
    }

    pub fn alphabet(&self) -> &Arc<Alphabet> {
        match &self.subject {
            Subject::Expr(compiler) => &compiler.alphabet,
            Subject::Nfa(nfa) => &nfa.alphabet,
        }
    }

    pub fn ordered(&self, detail: Detail) -> Result<OrderedNfa> {
        match &self.subject {
            Subject::Expr(compiler) => OrderedNfa::of_expr(compiler, detail),
            Subject::Nfa(nfa) => OrderedNfa::of_nfa(nfa),
        }
    }

    /// The minimal DFA for whole texts.
    pub fn whole(&self) -> Choice<Dfa> {
        let dfa = self.shipped(self.minimal(Scope::Whole))?;
        Ok(Dfa { budget: self.given.clone(), ..dfa })
    }

    /// With `has_whole_text` false, the text will come in pieces, and so cannot be read from its end.
    pub fn dfas(
        &self,
        nfa: &OrderedNfa,
        preference: Preference,
        has_whole_text: bool,
    ) -> Choice<Dfas> {
        if !nfa.questions.is_empty()
            && !self.is_for_member
            && nfa.matches_only_whole_texts()
            && let Ok(whole) = self.whole()
        {
            return Ok(Dfas::Anchored(accepting_at_the_end(whole, &nfa.contexts)));
        }
        let anchored = self.shipped(match preference {
            Preference::Longest => self.minimal(Scope::Anywhere),
            Preference::First => self.determinize(nfa, 0).map(|tagged| tagged.dfa.minimize()),
        });
        // A question is about one place, and the other DFAs keep no track of places.
        if !nfa.questions.is_empty() || self.is_for_member {
            return anchored.map(Dfas::Anchored);
        }
        let anchored = match anchored {
            Err(why) if preference == Preference::First => return self.earliest().ok_or(why),
            anchored => anchored?,
        };
        if nfa.is_anchored() {
            return Ok(Dfas::Anchored(anchored));
        }
        if has_whole_text
            && ends_with_text(&anchored)
            && let Ok(dfa) = self.shipped(backwards(&anchored))
        {
            return Ok(Dfas::Backwards(dfa));
        }
        Ok(match self.shipped(unanchored(&anchored, Until::Leftmost, self.given)) {
            Ok(dfa) if !dfa.accept.contains(&Some(FROM_LATER)) => Dfas::Unanchored(dfa, None),
            Ok(dfa) if !fails_soon(&anchored) => match self.shipped(backwards(&anchored)) {
                Ok(backwards) => Dfas::Unanchored(dfa, Some(Box::new(backwards))),
                Err(_) => Dfas::Anchored(anchored),
            },
            _ => Dfas::Anchored(anchored),
        })
    }

    fn earliest(&self) -> Option<Dfas> {
        let anchored = self.minimal(Scope::Anywhere).ok()?;
        self.shipped(unanchored(&anchored, Until::EarliestEnd, self.given)).ok().map(Dfas::Earliest)
    }

    /// Whether the first match at a place is always the longest there. It is not known to be if either
    /// DFA is too large.
    pub fn first_is_longest(&self) -> bool {
        let passed_over = || {
            let first = self.determinize(&self.ordered(Detail::Matches)?, 0)?.dfa;
            product(&self.minimal(Scope::Anywhere)?, &first, Operation::Difference)
        };
        passed_over().is_ok_and(|words| words.accept.iter().all(Option::is_none))
    }

    pub fn tagged(&self, nfa: &OrderedNfa) -> Choice<TaggedDfa> {
        let tagged = self.determinize(nfa, nfa.tags).map_err(|_| TooLarge::ToBuild)?;
        let cells = 2 * tagged.dfa.len() * nfa.alphabet.len() + tagged.on_edge.items().len();
        if cells > scaled(CELLS, self.size) { Err(TooLarge::ToShip) } else { Ok(tagged) }
    }

    pub fn plain(&self, scope: Scope) -> Result<Nfa> {
        self.plain_within(scope, self.given)
    }

    fn plain_within(&self, scope: Scope, budget: &Budget) -> Result<Nfa> {
        match &self.subject {
            Subject::Expr(compiler) => compiler.nfa_within(compiler.expr.root(), scope, budget),
            Subject::Nfa(nfa) => Ok(Nfa { budget: budget.clone(), ..Nfa::clone(nfa) }),
        }
    }

    fn minimal(&self, scope: Scope) -> Result<Dfa> {
        self.plain_within(scope, &self.budget)?.minimal()
    }

    fn determinize(&self, nfa: &OrderedNfa, tags: usize) -> Result<TaggedDfa> {
        let mut nfa = nfa.within(&self.budget);
        nfa.tags = tags;
        tagged::determinize(&nfa, self.given)
    }

    fn shipped(&self, dfa: Result<Dfa>) -> Choice<Dfa> {
        let dfa = dfa.map_err(|_| TooLarge::ToBuild)?;
        let fits = |columns: usize| dfa.len() * columns <= scaled(CELLS, self.size);
        if fits(dfa.alphabet.len())
            || (!dfa.asks_questions() && fits(dfa.equivalent_classes().len()))
        {
            Ok(dfa)
        } else {
            Err(TooLarge::ToShip)
        }
    }
}

fn scaled([base, per_state]: [usize; 2], size: usize) -> usize {
    base.saturating_add(size.saturating_mul(per_state))
}

/// A DFA for whole texts as one for searching, where the edge of the text is a context of its own.
fn accepting_at_the_end(whole: Dfa, contexts: &Arc<Contexts>) -> Dfa {
    let rules = |&rule| {
        contexts.ahead.ids().map(move |ahead| Option::filter(rule, |_| ahead == ContextId::EDGE))
    };
    let (starts, accept) =
        (vec![whole.start(); contexts.behind.len()], whole.accept.iter().flat_map(rules).collect());
    Dfa { contexts: contexts.clone(), starts, accept, ..whole }
}

/// Whether nothing matches before any character.
fn ends_with_text(dfa: &Dfa) -> bool {
    let mut contexts: Vec<_> =
        dfa.alphabet.ids().map(|it| dfa.contexts.ahead.of(Some(it))).collect();
    contexts.sort_unstable();
    contexts.dedup();
    let never_before = |&context| dfa.ids().all(|state| dfa.rule(state, context).is_none());
    !dfa.alphabet.universe.is_named() && contexts.iter().all(never_before)
}

/// Whether every scan matches or dies within a few characters.
fn fails_soon(dfa: &Dfa) -> bool {
    let mut unmatched = dfa.starts.clone();
    for _ in 0..=SHORT_FAILURE {
        unmatched.retain(|&state| dfa.rules(state).contains(&None));
        unmatched = unmatched.iter().flat_map(|&state| dfa.edges(state)).map(|it| it.to).collect();
        unmatched.sort_unstable();
        unmatched.dedup();
    }
    unmatched.is_empty()
}
