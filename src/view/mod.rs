//! Automata as people see them: named states and labelled columns. Every table and diagram is
//! printed from a [`View`], so none of them knows about classes, contexts or missing dead states.

mod build;
pub(crate) mod label;
pub(crate) mod notation;
pub(crate) mod refine;
mod transform;
pub(crate) mod tree;

pub(crate) use build::Layout;
use kleene_core::automata::StateId;
use kleene_core::automata::nfa::StateNames;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::counted;
use kleene_core::expr::Encoding;
use kleene_core::syntax::quoted::quote;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    Nfa,
    Dfa,
    Min,
}

impl Stage {
    /// As `--stage` and JSON spell it.
    pub fn name(self) -> &'static str {
        match self {
            Stage::Nfa => "nfa",
            Stage::Dfa => "dfa",
            Stage::Min => "min",
        }
    }
}

/// States and columns are referred to by their indices.
#[derive(Clone, Debug)]
pub(crate) struct View {
    pub stage: Stage,
    /// Lines that say what this is. The first is a title.
    pub caption: Vec<String>,
    /// Disjoint sets of characters, in alphabetical order.
    pub columns: Vec<Column>,
    /// Whether the columns are symbols that the user named, rather than classes of Unicode.
    pub has_named_symbols: bool,
    pub states: Vec<State>,
    pub start: usize,
    /// Other places to start, in a lexer whose rules look behind.
    pub entries: Vec<Entry>,
    /// Sorted by source, then by column with ε last.
    pub transitions: Vec<Transition>,
    /// Whether it has the shape that Thompson's construction gives.
    pub is_thompson: bool,
    /// Whether the positions of its states are in the units of our own pictures.
    pub has_exact_positions: bool,
    /// The `\p{…}` classes that the source mentions.
    pub class_names: Vec<String>,
    encoding: Encoding,
    /// The sign for the empty string.
    pub epsilon: &'static str,
    /// What the title says that this is for.
    subject: String,
    nfa_names: StateNames,
}

#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub chars: CharSet,
    pub label: String,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub name: String,
    pub accepting: bool,
    /// In a lexer, what it accepts.
    pub token: Option<String>,
    /// At stage `dfa`, its NFA states in order.
    pub subset: Option<Vec<StateId>>,
    /// The state of the automaton that it shows, or `None` for a dead state that was added.
    pub id: Option<StateId>,
    /// Where its author drew it, when a file that says so is shown as given.
    pub position: Option<Position>,
}

/// The centre of a state in pixels, with `y` growing downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Position {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub state: usize,
    /// When this is the start, as in `after \w`.
    pub label: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Transition {
    pub from: usize,
    /// A column, or `None` for ε.
    pub on: Option<usize>,
    pub to: usize,
}

impl View {
    /// The names of the NFA states in `state`, at stage `dfa`.
    pub fn subset_names(&self, state: &State) -> Option<Vec<String>> {
        Some(state.subset.as_ref()?.iter().map(|&member| self.nfa_names.of(member)).collect())
    }

    pub fn labeller(&self) -> label::Labeller {
        label::Labeller::new(&self.class_names).over(self.encoding)
    }

    pub fn transitions_from(&self, state: usize) -> &[Transition] {
        let rest = &self.transitions[self.transitions.partition_point(|it| it.from < state)..];
        &rest[..rest.iter().take_while(|it| it.from == state).count()]
    }

    pub fn has_epsilon_moves(&self) -> bool {
        self.transitions.iter().any(|transition| transition.on.is_none())
    }

    /// What kind of automaton this is, for a title.
    pub fn kind(&self) -> &'static str {
        let forks = |pair: &[Transition]| (pair[0].from, pair[0].on) == (pair[1].from, pair[1].on);
        match self.stage {
            Stage::Nfa if self.has_epsilon_moves() && self.epsilon == "λ" => "λ-NFA",
            Stage::Nfa if self.has_epsilon_moves() => "ε-NFA",
            Stage::Nfa if self.transitions.windows(2).any(forks) => "NFA",
            Stage::Nfa => "Automaton",
            Stage::Dfa if self.states[0].subset.is_some() => "Subset DFA",
            Stage::Dfa => "DFA",
            Stage::Min => "Minimal DFA",
        }
    }

    /// Starts the caption with what kind of automaton this is, and what it is for.
    pub fn titled(mut self, kind: &str, subject: &str) -> Self {
        let states = counted(self.states.len(), "state");
        self.caption.insert(0, format!("{kind} for {subject}, with {states}"));
        self.subject = subject.into();
        self
    }
}

/// `{a,b}`, or `∅`.
pub(crate) fn set_text<S: std::borrow::Borrow<str>>(members: &[S]) -> String {
    if members.is_empty() { "∅".into() } else { format!("{{{}}}", members.join(",")) }
}

/// A word as it is shown in prose: bare if that is unmistakable, and `ε` if it is empty.
pub(crate) fn word_text(word: &str) -> String {
    let is_plain = |c: char| c != '"' && label::is_visible(c);
    match word {
        "" => "ε".into(),
        _ if word != "ε" && word.chars().all(is_plain) => word.into(),
        _ => quote(word),
    }
}
