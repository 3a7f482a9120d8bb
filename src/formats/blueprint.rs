//! An automaton as a file describes it, before its alphabet is split into classes.

use std::collections::BTreeMap;
use std::sync::Arc;

use hashbrown::HashSet;
use kleene_core::automata::alphabet::{Alphabet, Universe};
use kleene_core::automata::draft::Draft;
use kleene_core::automata::nfa::Nfa;
use kleene_core::automata::{RuleId, StateId};
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Place, Result, Setting, listed, shortened};
use kleene_core::expr::Expr;
use kleene_core::limits::Budget;

use super::doubts::Doubts;
use crate::syntax::textbook::unknown_alphabet;
use crate::syntax::{Options, Syntax};
use crate::view::Position;

/// The work of finding out what one byte of a label means.
pub(super) const STEPS_PER_LABEL_BYTE: usize = 32;
const BYTES_PER_STATE: usize = 300;
pub(super) const BYTES_PER_EDGE: usize = 48;

/// What a file says about its automaton that an [`Nfa`] does not keep.
#[derive(Clone, Debug, Default)]
pub(crate) struct Particulars {
    /// Where the author put each of the first states.
    pub positions: Vec<Option<Position>>,
    /// Whether those are in the units of our own pictures.
    pub has_exact_positions: bool,
    /// What it has that no DFA has, if reading turned that into ordinary states and moves.
    pub liberty: Option<String>,
}

/// What a reader finds.
pub(super) enum Document {
    Automaton(Box<Blueprint>),
    /// Moves with no start, and the error for that. They may only repeat another automaton's.
    Sketch(Box<Blueprint>, Diagnostic),
    Expression(Box<Expr>, Syntax),
}

impl From<Blueprint> for Document {
    fn from(blueprint: Blueprint) -> Self {
        Document::Automaton(Box::new(blueprint))
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Blueprint {
    names: Vec<String>,
    taken: HashSet<String>,
    pub starts: Vec<StateId>,
    pub accepting: Vec<StateId>,
    pub particulars: Particulars,
    /// The sets of characters that it mentions, each with its number.
    symbols: BTreeMap<CharSet, usize>,
    edges: Vec<(StateId, Option<usize>, StateId)>,
    /// Edges on every symbol but some, which wait until the alphabet is known.
    open_edges: Vec<(StateId, CharSet, StateId)>,
    /// Edges labelled `other`, which wait until every other edge is known.
    default_edges: Vec<(StateId, StateId, Place)>,
    pub(super) doubts: Doubts,
    /// The length of all the names.
    name_bytes: usize,
    /// All that readers have asked room for, which measures their work.
    requested: usize,
}

impl Blueprint {
    /// Adds a state. If its name is taken, it gets its number added.
    pub fn state(&mut self, mut name: String, accepting: bool) -> StateId {
        let id = StateId::new(self.names.len());
        while !self.taken.insert(name.clone()) {
            name = format!("{name}_{}", id.index());
        }
        self.name_bytes += name.len();
        self.names.push(name);
        self.accepting.extend(accepting.then_some(id));
        id
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn place(&mut self, state: StateId, x: Option<f64>, y: Option<f64>) {
        let positions = &mut self.particulars.positions;
        positions.resize(positions.len().max(state.index() + 1), None);
        let position = x.zip(y).filter(|(x, y)| x.is_finite() && y.is_finite());
        positions[state.index()] = position.map(|(x, y)| Position { x, y });
    }

    /// Makes `chars` part of the alphabet, and returns the number that edges know it by.
    pub fn symbol(&mut self, chars: CharSet) -> usize {
        let fresh = self.symbols.len();
        *self.symbols.entry(chars).or_insert(fresh)
    }

    /// An edge on a symbol, or an ε-move.
    pub fn edge(&mut self, from: StateId, symbol: Option<usize>, to: StateId) {
        self.edges.push((from, symbol, to));
    }

    pub fn edge_on_all_but(&mut self, from: StateId, excluded: CharSet, to: StateId) {
        self.open_edges.push((from, excluded, to));
    }

    /// An edge on every symbol that has no other edge from `from`.
    pub fn default_edge(&mut self, from: StateId, to: StateId, place: Place) {
        self.default_edges.push((from, to, place));
    }

    /// An edge that reads a whole string, through a new state after each symbol but the last.
    pub fn path(&mut self, from: StateId, word: &[CharSet], to: StateId) {
        let Some((last, before)) = word.split_last() else { return self.edge(from, None, to) };
        if !before.is_empty() && self.particulars.liberty.is_none() {
            let (name, length) = (shortened(&self.names[from.index()]), word.len());
            self.particulars.liberty =
                Some(format!("state {name} reads {length} symbols in one move"));
        }
        let mut at = from;
        for chars in before {
            let next = self.state(format!("t{}", self.names.len()), false);
            let symbol = self.symbol(chars.clone());
            self.edge(at, Some(symbol), next);
            at = next;
        }
        let symbol = self.symbol(last.clone());
        self.edge(at, Some(symbol), to);
    }

    /// Refuses if this would not fit with `more` states or edges added. Asking counts as work, since a
    /// long label that is read again and again may add next to nothing.
    pub fn check_room(&mut self, more: usize, budget: &Budget) -> Result<()> {
        self.requested = self.requested.saturating_add(more);
        budget.check_work(self.requested.saturating_mul(STEPS_PER_LABEL_BYTE))?;
        budget.check_memory(more.saturating_mul(BYTES_PER_STATE).saturating_add(self.bytes()))
    }

    pub fn bytes(&self) -> usize {
        let edges = self.edges.len() + self.open_edges.len() + self.default_edges.len();
        // A name is kept in the list of names, and in the set of those that are taken.
        self.names.len() * BYTES_PER_STATE + edges * BYTES_PER_EDGE + 2 * self.name_bytes
    }

    /// Warns, if no state turns out to accept, of `how` to mark one.
    pub fn expect_accepting(&mut self, place: &Place, how: &str) {
        let warning = place.warning("no state is accepting, so no word is accepted");
        self.doubts.if_none_accepts =
            Some(warning.help(format!("to make a state accepting, {how}")));
    }

    pub fn finish(
        mut self,
        budget: &Budget,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<(Nfa, Particulars)> {
        let alphabet = options.alphabet.as_ref();
        self.check_room(0, budget)?;
        self.doubts.settle(!self.accepting.is_empty(), options, warnings)?;
        self.settle_letters(options)?;
        self.open_default_edges(options, budget)?;
        let listed = self.doubts.has_sure_alphabet.then(CharSet::default);
        self.close_edges(alphabet.or(listed.as_ref()), &options.other_symbols, budget)?;
        let start = self.single_start();

        let mut sets: Vec<&CharSet> = self.symbols.keys().collect();
        sets.sort_by_key(|set| self.symbols[*set]);
        let universe = universe(&sets, options, &budget.place)?;
        let alphabet = Arc::new(Alphabet::new(universe, &sets, Vec::new(), budget)?);

        let mut draft = Draft::default();
        draft.states = self.names.len();
        draft.starts.push(start);
        self.accepting.iter().for_each(|&state| draft.accept(state, RuleId::default()));
        // A transition that is written twice is no choice.
        let mut seen = HashSet::new();
        for &(from, symbol, to) in self.edges.iter().filter(|&edge| seen.insert(edge)) {
            draft.edge(from, symbol.map(|symbol| alphabet.label_of_set(symbol)), to);
        }
        draft.check(budget)?;
        let nfa = draft.finish(&alphabet, Arc::default(), budget);
        Ok((Nfa { names: self.names.into(), ..nfa }, self.particulars))
    }

    fn settle_letters(&mut self, options: &Options) -> Result<()> {
        for (letter, place) in std::mem::take(&mut self.doubts.letters) {
            let symbols = CharSet::union_of(self.symbols.keys());
            if self.doubts.is_epsilon(letter, &place, &symbols, self.is_total(letter), options)? {
                self.read_as_epsilon(letter);
            }
        }
        Ok(())
    }

    /// Whether each state has one move on `letter`, as in a DFA, and some move leads elsewhere.
    fn is_total(&self, letter: char) -> bool {
        let symbol = self.symbols.get(&CharSet::single(letter)).copied();
        let moves = || self.edges.iter().filter(|edge| edge.1.is_some() && edge.1 == symbol);
        let sources: HashSet<StateId> = moves().map(|edge| edge.0).collect();
        [sources.len(), moves().count()] == [self.names.len(); 2] && moves().any(|it| it.0 != it.2)
    }

    fn read_as_epsilon(&mut self, letter: char) {
        let Some(gone) = self.symbols.remove(&CharSet::single(letter)) else { return };
        let renumber = |number: usize| number - usize::from(number > gone);
        self.symbols.values_mut().for_each(|number| *number = renumber(*number));
        for (_, symbol, _) in &mut self.edges {
            *symbol = symbol.filter(|&number| number != gone).map(renumber);
        }
    }

    fn open_default_edges(&mut self, options: &Options, budget: &Budget) -> Result<()> {
        if self.default_edges.is_empty() {
            return Ok(());
        }
        let is_stated =
            options.alphabet.is_some() || options.has_key || self.doubts.has_sure_alphabet;
        let further = options.alphabet.as_ref().unwrap_or(&options.other_symbols);
        let mut sets = vec![CharSet::default(); self.symbols.len()];
        self.symbols.iter().for_each(|(chars, &number)| sets[number] = chars.clone());
        let alphabet = CharSet::union_of(&sets).union(further);
        let mut read_in = vec![Vec::new(); self.names.len()];
        let mut is_live = vec![false; self.names.len()];
        self.accepting.iter().for_each(|state| is_live[state.index()] = true);
        for &(from, symbol, to) in &self.edges {
            read_in[from.index()].extend(symbol);
            is_live[from.index()] |= from != to;
        }
        for (from, to, place) in std::mem::take(&mut self.default_edges) {
            self.check_room(read_in[from.index()].len(), budget)?;
            let taken =
                CharSet::union_of(read_in[from.index()].iter().map(|&symbol| &sets[symbol]));
            if !is_stated && alphabet.difference(&taken).is_empty() && is_live[to.index()] {
                let message =
                    "`other` stands for no symbol, since each one that is used has an arrow";
                return Err(place
                    .error(message)
                    .help("name all the symbols with `--alphabet 01`")
                    .about(Setting::Alphabet));
            }
            self.edge_on_all_but(from, taken, to);
        }
        Ok(())
    }

    /// `Σ` ranges over its own symbols and a stated alphabet, or without one, over `others` too.
    fn close_edges(
        &mut self,
        stated: Option<&CharSet>,
        others: &CharSet,
        budget: &Budget,
    ) -> Result<()> {
        let given = stated.unwrap_or(others).chars().map(CharSet::single);
        let excluded = CharSet::union_of(self.open_edges.iter().map(|(_, chars, _)| chars));
        let excluded = excluded.difference(&CharSet::union_of(self.symbols.keys()));
        let excluded = excluded.chars().map(CharSet::single);
        let mut all: Vec<CharSet> =
            self.symbols.keys().cloned().chain(given).chain(excluded).collect();
        all.sort_unstable();
        all.dedup();
        let used = CharSet::union_of(&all);
        if let Some(place) = self
            .doubts
            .any_symbol
            .as_ref()
            .filter(|_| stated.is_none() && used.len() < 2 && !self.doubts.is_ours)
        {
            return Err(unknown_alphabet(place, &used));
        }
        for (from, excluded, to) in std::mem::take(&mut self.open_edges) {
            self.check_room(all.len(), budget)?;
            for chars in &all {
                let symbol = self.symbol(chars.clone());
                self.edges.extend(chars.intersection(&excluded).is_empty().then_some((
                    from,
                    Some(symbol),
                    to,
                )));
            }
        }
        Ok(())
    }

    /// The start, or a new state with an ε-move to each of several.
    fn single_start(&mut self) -> StateId {
        let mut starts = std::mem::take(&mut self.starts);
        starts.sort_unstable();
        starts.dedup();
        if let [only] = starts[..] {
            return only;
        }
        let names: Vec<&String> = starts.iter().map(|start| &self.names[start.index()]).collect();
        self.particulars.liberty =
            Some(format!("{} are all start states", shortened(&listed(&names, "and"))));
        let new = self.state("start".into(), false);
        starts.into_iter().for_each(|start| self.edge(new, None, start));
        new
    }
}

fn universe(sets: &[&CharSet], options: &Options, place: &Place) -> Result<Universe> {
    let used = CharSet::union_of(sets.iter().copied());
    let widened = used.union(&options.other_symbols);
    match &options.alphabet {
        Some(given) => {
            match used.difference(given).chars().next() {
                Some(c) => Err(place
                    .error(format!("this automaton reads {c:?}, which is not in the alphabet"))),
                None => Ok(Universe::Symbols(given.clone())),
            }
        }
        None if sets.iter().all(|set| set.only().is_some()) => Ok(Universe::Symbols(widened)),
        None => Ok(Universe::Columns(widened)),
    }
}
