//! An automaton as a file describes it, before its alphabet is split into classes.

use std::collections::BTreeMap;
use std::sync::Arc;

use hashbrown::HashSet;

use crate::automata::alphabet::{Alphabet, Universe};
use crate::automata::draft::Draft;
use crate::automata::nfa::Nfa;
use crate::automata::{RuleId, StateId};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Place, Result, listed, shortened};
use crate::expr::Expr;
use crate::limits::Budget;
use crate::view::Position;

/// The work of finding out what one byte of a label means.
pub(super) const STEPS_PER_LABEL_BYTE: usize = 32;

/// What a file says about its automaton that an [`Nfa`] does not keep.
#[derive(Clone, Debug, Default)]
pub(crate) struct Particulars {
    /// Where the author put each of the first states.
    pub positions: Vec<Option<Position>>,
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
    /// Whether the file lists its alphabet, so that an `e` in it is no doubt a symbol.
    pub has_sure_alphabet: bool,
    /// Where a bare `e` or `E` first stands as a label, which many people type for ε.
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
        let edges = (self.edges.len() + self.open_edges.len()) * BYTES_PER_EDGE;
        // A name is kept in the list of names, and in the set of those that are taken.
        budget.check_memory(states.saturating_add(edges + 2 * self.name_bytes))
    }

    /// Warns of a reading that the author may not have meant, once for each kind.
    pub fn doubt(&mut self, kind: &'static str, warning: impl FnOnce() -> Diagnostic) {
        if self.doubts.iter().all(|(known, _)| *known != kind) {
            self.doubts.push((kind, warning()));
        }
    }

    /// Warns if no state accepts, since the mark for that may have gone unrecognised.
    pub fn expect_accepting(&mut self, place: &Place, how: &str) {
        if self.accepting.is_empty() {
            let warning =
                place.source.warning(place.span, "no state is accepting, so no word is accepted");
            self.doubt("accepting", || warning.help(format!("to make a state accepting, {how}")));
        }
    }

    /// Notes a label that was written without quotes, in case it is a letter that may mean ε.
    pub fn notice_label(&mut self, label: &str, place: impl FnOnce() -> Place) {
        if matches!(label, "e" | "E") && self.doubtful_letter.is_none() {
            self.doubtful_letter = label.chars().next().map(|letter| (letter, place()));
        }
    }

    pub fn finish(
        mut self,
        budget: Budget,
        alphabet: Option<&CharSet>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<(Nfa, Particulars)> {
        self.check_room(0, &budget)?;
        self.settle_letter(alphabet);
        self.close_edges(alphabet, &budget)?;
        let start = self.single_start();
        warnings.extend(self.doubts.drain(..).map(|(_, warning)| warning));

        let mut sets: Vec<&CharSet> = self.symbols.keys().collect();
        sets.sort_by_key(|set| self.symbols[*set]);
        let universe = universe(&sets, alphabet, &budget.place)?;
        let alphabet = Arc::new(Alphabet::new(universe, &sets, Vec::new(), &budget)?);

        let mut draft = Draft::default();
        draft.states = self.names.len();
        draft.starts.push(start);
        self.accepting.iter().for_each(|&state| draft.accept(state, RuleId::default()));
        // A transition that is written twice is no choice.
        let mut seen = HashSet::new();
        for &(from, symbol, to) in self.edges.iter().filter(|&edge| seen.insert(edge)) {
            draft.edge(from, symbol.map(|symbol| alphabet.label_of_set(symbol)), to);
        }
        draft.check(&budget)?;
        let nfa = draft.finish(&alphabet, Arc::default(), &budget);
        Ok((Nfa { names: self.names.into(), ..nfa }, self.particulars))
    }

    /// An `e` is ε if a given alphabet lacks it. Otherwise it is a symbol, and is suspect unless it
    /// follows `d`, or ε is written some other way as well.
    fn settle_letter(&mut self, alphabet: Option<&CharSet>) {
        let Some((letter, place)) = self.doubtful_letter.take() else { return };
        let previous = char::from(letter as u8 - 1);
        let is_plain = self.has_sure_alphabet
            || self.symbols.keys().any(|chars| chars.contains(previous))
            || self.edges.iter().any(|(_, symbol, _)| symbol.is_none());
        match alphabet.map(|given| given.contains(letter)) {
            Some(false) => self.read_as_epsilon(letter),
            None if !is_plain => self.doubt("letter", || {
                let message = format!("`{letter}` is read as a symbol, not as ε");
                let help = "for the empty string write `ε` or `eps`; `--alphabet` settles it too";
                place.source.warning(place.span, message).help(help)
            }),
            _ => {}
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

    fn close_edges(&mut self, alphabet: Option<&CharSet>, budget: &Budget) -> Result<()> {
        let given = alphabet.into_iter().flat_map(CharSet::chars).map(CharSet::single);
        let excluded = CharSet::union_of(self.open_edges.iter().map(|(_, chars, _)| chars));
        let excluded = excluded.chars().map(CharSet::single);
        let mut all: Vec<CharSet> =
            self.symbols.keys().cloned().chain(given).chain(excluded).collect();
        all.sort_unstable();
        all.dedup();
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

fn universe(sets: &[&CharSet], given: Option<&CharSet>, place: &Place) -> Result<Universe> {
    let used = CharSet::union_of(sets.iter().copied());
    match given {
        Some(given) => {
            match used.difference(given).chars().next() {
                Some(c) => Err(place
                    .error(format!("this automaton reads {c:?}, which is not in the alphabet"))),
                None => Ok(Universe::Symbols(given.clone())),
            }
        }
        None if sets.iter().all(|set| set.only().is_some()) => Ok(Universe::Symbols(used)),
        None => Ok(Universe::Columns(used)),
    }
}
