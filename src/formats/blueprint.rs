//! An automaton as a file describes it, before its alphabet is split into classes.

use std::collections::BTreeMap;
use std::sync::Arc;

use hashbrown::HashSet;

use super::spelling::resembles_epsilon;
use crate::automata::alphabet::{Alphabet, Universe};
use crate::automata::draft::Draft;
use crate::automata::nfa::Nfa;
use crate::automata::{RuleId, StateId};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Place, Result, listed, shortened};
use crate::expr::Expr;
use crate::limits::Budget;
use crate::syntax::Options;
use crate::view::Position;

/// The work of finding out what one byte of a label means.
pub(super) const STEPS_PER_LABEL_BYTE: usize = 32;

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
    Expression(Box<Expr>),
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
    /// Whether the file lists its alphabet, so that an `e` in it is no doubt a symbol.
    pub has_sure_alphabet: bool,
    /// Whether it is laid out as our own tables are, in which a letter such as `Ɛ` is that letter.
    pub may_be_ours: bool,
    /// Where `Σ` first stands as a label.
    pub any_symbol: Option<Place>,
    /// Where a letter that many people type for ε, such as `e` or `Ɛ`, first stands as a bare label.
    doubtful_letter: Option<(char, Place)>,
    /// What could have been read in another way, each under the name of its kind.
    doubts: Vec<(&'static str, Diagnostic)>,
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
        const BYTES_PER_STATE: usize = 300;
        const BYTES_PER_EDGE: usize = 48;
        self.requested = self.requested.saturating_add(more);
        budget.check_work(self.requested.saturating_mul(STEPS_PER_LABEL_BYTE))?;
        let states = self.names.len().saturating_add(more).saturating_mul(BYTES_PER_STATE);
        let edges =
            (self.edges.len() + self.open_edges.len() + self.default_edges.len()) * BYTES_PER_EDGE;
        // A name is kept in the list of names, and in the set of those that are taken.
        budget.check_memory(states.saturating_add(edges + 2 * self.name_bytes))
    }

    /// Warns of a reading that the author may not have meant, once for each kind.
    pub fn doubt(&mut self, kind: &'static str, warning: impl FnOnce() -> Diagnostic) {
        if self.doubts.iter().all(|(known, _)| *known != kind) {
            self.doubts.push((kind, warning()));
        }
    }

    pub fn warn(&mut self, place: &Place, message: &'static str) {
        self.doubt(message, || place.warning(message));
    }

    /// Warns if no state accepts, since the mark for that may have gone unrecognised.
    pub fn expect_accepting(&mut self, place: &Place, how: &str) {
        if self.accepting.is_empty() {
            let warning = place.warning("no state is accepting, so no word is accepted");
            self.doubt("accepting", || warning.help(format!("to make a state accepting, {how}")));
        }
    }

    /// Notes a label that was written without quotes, in case it is a letter that may mean ε.
    pub fn notice_label(&mut self, label: &str, place: impl FnOnce() -> Place) {
        if (matches!(label, "e" | "E" | "€") || resembles_epsilon(label))
            && self.doubtful_letter.is_none()
        {
            self.doubtful_letter = label.chars().next().map(|letter| (letter, place()));
        }
    }

    pub fn finish(
        mut self,
        budget: &Budget,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<(Nfa, Particulars)> {
        let alphabet = options.alphabet.as_ref();
        self.check_room(0, budget)?;
        self.settle_letter(alphabet);
        self.open_default_edges(alphabet.unwrap_or(&options.other_symbols), budget)?;
        let listed = self.has_sure_alphabet.then(CharSet::default);
        self.close_edges(alphabet.or(listed.as_ref()), &options.other_symbols, budget)?;
        let start = self.single_start();
        warnings.extend(self.doubts.drain(..).map(|(_, warning)| warning));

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

    /// A doubtful letter is ε if a given alphabet lacks it, and is a symbol if its neighbours in an
    /// alphabet are, or ε is written some other way as well. Otherwise `Ɛ` is ε and `e` a symbol.
    fn settle_letter(&mut self, alphabet: Option<&CharSet>) {
        let Some((letter, place)) = self.doubtful_letter.take() else { return };
        let is_neighbour = |other: char| match letter {
            'e' | 'E' => other as u32 + 1 == letter as u32,
            '€' => other != letter && !other.is_ascii_alphanumeric(),
            _ => other != letter && other.is_alphabetic() && !other.is_ascii(),
        };
        let is_plain = self.has_sure_alphabet
            || self
                .symbols
                .keys()
                .flat_map(CharSet::ranges)
                .any(|range| is_neighbour(*range.start()) || is_neighbour(*range.end()))
            || self.edges.iter().any(|(_, symbol, _)| symbol.is_none());
        let is_epsilon = match alphabet {
            Some(given) => !given.contains(letter),
            None => !is_plain && !matches!(letter, 'e' | 'E' | '€') && !self.may_be_ours,
        };
        if is_epsilon {
            self.read_as_epsilon(letter);
        }
        if alphabet.is_none() && !is_plain {
            let reading = if is_epsilon { "ε, not as a symbol" } else { "a symbol, not as ε" };
            let help = "for the empty string write `ε` or `eps`; `--alphabet` settles it too";
            self.doubt("letter", || {
                place.warning(format!("`{letter}` is read as {reading}")).help(help)
            });
        }
    }

    fn read_as_epsilon(&mut self, letter: char) {
        let Some(gone) = self.symbols.remove(&CharSet::single(letter)) else { return };
        let renumber = |number: usize| number - usize::from(number > gone);
        self.symbols.values_mut().for_each(|number| *number = renumber(*number));
        for (_, symbol, _) in &mut self.edges {
            *symbol = symbol.filter(|&number| number != gone).map(renumber);
        }
    }

    fn open_default_edges(&mut self, further: &CharSet, budget: &Budget) -> Result<()> {
        if self.default_edges.is_empty() {
            return Ok(());
        }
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
            if alphabet.difference(&taken).is_empty() && is_live[to.index()] {
                let warning = place.warning(
                    "`other` stands for no symbol, since each one that is used has an arrow",
                );
                self.doubt("other", || warning.help("name them all with `--alphabet 01`"));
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
        if let Some(place) = self.any_symbol.take().filter(|_| stated.is_none() && all.len() < 2) {
            let count = if all.is_empty() { "are none" } else { "is only one" };
            let message = format!("`Σ` stands for the symbols that are used, and there {count}");
            self.doubt("Σ", || place.warning(message).help("name them all with `--alphabet 01`"));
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
