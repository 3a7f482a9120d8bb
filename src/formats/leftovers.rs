//! Tells what a line outside an automaton says of it.
//!
//! Notes often repeat a transition or name the start again. Such a line matters only if it says
//! something that the automaton does not.

use std::cell::OnceCell;

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::automata::nfa::Nfa;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::Span;

use super::label::{self, Choice};
use super::listing::Move;
use super::notes::declarations::{Declaration, declarations, statements};
use super::notes::marks::Marks;
use super::notes::names::{is_short_name, key, states};
use super::notes::vocabulary::{Part, is_among};
use super::notes::{is_comment, is_prose};
use super::spelling::{is_epsilon, is_nothing};

/// A sentence with one of these may give a transition, and with one of the second, a loop.
const MOVING_WORDS: &str = "from to go goes move moves transition";
const STAYING_WORDS: &str = "stay stays remain remains loop loops";
/// In a sentence, a symbol follows one of these. Any other `a` is an article, and any other `1` a number.
const READING_WORDS: &str = "on input read reads reading see sees symbol with";
/// These may stand around a state and its mark, as in `We mark p as accepting`.
const MARKING_WORDS: &str = "we it machine automaton mark make should must be as at from well note";
const DENYING_WORDS: &str = "no not never cannot if would instead";

/// What a statement says of one automaton.
#[derive(Clone, Copy, PartialEq)]
enum Testimony {
    Unrelated,
    True,
    /// It gives "a move" or "a mark" that the automaton lacks.
    News(&'static str),
}

/// Automata that lines can be compared with.
pub(super) struct Witnesses<'a>(Vec<Known<'a>>);

impl<'a> Witnesses<'a> {
    pub fn new(automata: impl Iterator<Item = &'a Nfa>) -> Self {
        Witnesses(automata.map(|nfa| Known { nfa, states: OnceCell::new() }).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The work of comparing this much text with them all.
    pub fn cost(&self, bytes: usize) -> usize {
        const STEPS_PER_BYTE: usize = 32;
        bytes.saturating_mul(STEPS_PER_BYTE * self.0.len())
    }

    /// What a line gives that these automata lack, unless it is true of one of them or of `others`.
    pub fn news(&self, line: &str, others: &Witnesses) -> Option<&'static str> {
        statements_in(line).iter().find_map(|statement| match self.hear(statement) {
            Testimony::News(news) if others.hear(statement) != Testimony::True => Some(news),
            _ => None,
        })
    }

    /// Whether `sketch` has moves, and one of these has them all and its marks, under the same names.
    pub fn include(&self, sketch: &Nfa, has_start: bool) -> bool {
        let includes = |known: &Known| {
            let twin = |state: StateId| known.state(&sketch.names.of(state));
            let has_edge = |(from, label, to): (StateId, Option<_>, StateId)| {
                let symbol = label.and_then(|it| {
                    sketch.alphabet.chars(*sketch.alphabet.classes(it).first()?).readable_member()
                });
                twin(from).zip(twin(to)).is_some_and(|(from, to)| known.has_edge(from, symbol, to))
            };
            let mut accepting = sketch.ids().filter(|&state| sketch.is_accepting(state));
            sketch.edges().all(has_edge)
                && accepting
                    .all(|state| twin(state).is_some_and(|twin| known.nfa.is_accepting(twin)))
                && (!has_start || twin(sketch.start()).is_some_and(|twin| known.is_start(twin)))
        };
        sketch.edges().next().is_some() && self.0.iter().any(includes)
    }

    /// The same for a text that could not be read: whether it says something true of these, and nothing false.
    pub fn bear_out(&self, text: &str) -> bool {
        let statements = text.lines().filter(|_| !self.is_empty()).flat_map(statements_in);
        let heard = Vec::from_iter(statements.map(|statement| self.hear(&statement)));
        heard.contains(&Testimony::True) && !heard.iter().any(|it| matches!(it, Testimony::News(_)))
    }

    fn hear(&self, statement: &str) -> Testimony {
        let mut verdict = Testimony::Unrelated;
        for known in &self.0 {
            match known.hear(statement) {
                Testimony::Unrelated => {}
                Testimony::News(news) => verdict = Testimony::News(news),
                truth => return truth,
            }
        }
        verdict
    }
}

fn statements_in(line: &str) -> Vec<String> {
    if is_comment(line.trim()) { Vec::new() } else { statements(line) }
}

/// The states that the first line such as `F = {q1}` lists, if they are all among `names`.
pub(super) fn declared_accepting<'t>(
    lines: impl Iterator<Item = &'t str>,
    names: &[String],
) -> Vec<StateId> {
    let ids: HashMap<String, StateId> =
        names.iter().enumerate().map(|(index, name)| (key(name), StateId::new(index))).collect();
    let declared = lines.flat_map(statements_in).flat_map(|it| declarations(&it, Span::default()));
    let mut lists = declared.filter(|it| it.part == Part::Accepting).map(|it| it.members());
    let known = |list: Vec<String>| list.iter().map(|name| ids.get(&key(name)).copied()).collect();
    lists
        .find_map(|list| Some(list).filter(|it| !it.is_empty()).and_then(known))
        .unwrap_or_default()
}

struct Known<'a> {
    nfa: &'a Nfa,
    /// Each state by its key. Most files have no line that needs this.
    states: OnceCell<HashMap<String, StateId>>,
}

impl Known<'_> {
    fn state(&self, written: &str) -> Option<StateId> {
        let by_key = || self.nfa.ids().map(|id| (key(&self.nfa.names.of(id)), id)).collect();
        self.states.get_or_init(by_key).get(&key(written)).copied()
    }

    fn hear(&self, statement: &str) -> Testimony {
        let declared = declarations(statement, Span::default());
        if declared.iter().any(|it| self.lacks_mark(it)) || self.gives_unread_mark(statement) {
            return Testimony::News("a mark");
        } else if !declared.is_empty() {
            return Testimony::True;
        }
        // `δ*(p, a)` and `⊢*` stand for any number of moves, and `δ'` for another automaton's.
        if ["^", "⊢", "*(", "'(", "′("].iter().any(|sign| statement.contains(sign)) {
            return Testimony::Unrelated;
        }
        let has_move = match Move::read(statement, None).filter(|it| label::is_simple(&it.label)) {
            Some(read) if read.is_firm => self.has_move(&read),
            read => {
                read.and_then(|read| self.has_move(&read)).or_else(|| self.has_told_move(statement))
            }
        };
        match has_move {
            Some(true) => Testimony::True,
            Some(false) => Testimony::News("a move"),
            None if self.is_second_start(statement) || self.lacks_told_mark(statement) => {
                Testimony::News("a mark")
            }
            None => Testimony::Unrelated,
        }
    }

    fn is_start(&self, state: StateId) -> bool {
        let start = self.nfa.start();
        state == start || self.nfa.epsilon[start.index()].contains(&state)
    }

    fn lacks_mark(&self, declaration: &Declaration) -> bool {
        let members = declaration.members();
        members.iter().any(|name| match (declaration.part, self.state(name)) {
            (Part::Start, Some(state)) => !self.is_start(state),
            (Part::Start, None) => {
                members.len() == 1 && is_short_name(name) && Part::of_letter(name).is_none()
            }
            (Part::Accepting, Some(state)) => !self.nfa.is_accepting(state),
            _ => false,
        })
    }

    /// Where no state accepts, a key that we do not know, as in `Koncové stavy: q1`, may be what says so.
    fn gives_unread_mark(&self, statement: &str) -> bool {
        let Some((name, list)) = statement.split_once([':', '=']) else { return false };
        let listed = states(list);
        !listed.is_empty()
            && !name.contains(['(', ',', '>', '→'])
            && Part::of_phrase(name.trim()).is_none()
            && self.state(name.trim()).is_none()
            && listed.iter().all(|name| self.state(name).is_some())
            && !self.nfa.ids().any(|state| self.nfa.is_accepting(state))
    }

    /// Whether a sentence only gives one state a mark, and the state lacks it.
    fn lacks_told_mark(&self, statement: &str) -> bool {
        let (named, words): (Vec<_>, Vec<_>) = names_in(statement)
            .filter(|name| !is_among(MARKING_WORDS, name))
            .partition(|name| self.state(name).is_some() && !is_among("a", name));
        let [name] = named[..] else { return false };
        let (Some(state), phrase) = (self.state(name), words.join(" ")) else { return false };
        // A sign such as `∉` or `?` may take the mark back.
        let is_plain = statement.chars().all(|c| c.is_alphanumeric() || " .,:_'".contains(c));
        let marks =
            Marks::of_words(&phrase).filter(|_| is_plain && Part::of_phrase(&phrase).is_some());
        marks.is_some_and(|marks| {
            marks.start && !self.is_start(state) || marks.accepting && !self.nfa.is_accepting(state)
        })
    }

    /// A row such as `-> r  p  q`, cut off from its table.
    fn is_second_start(&self, statement: &str) -> bool {
        let (marks, row) = Marks::strip(statement.trim_start_matches(['|', ' ']));
        let mut cells = names_in(row);
        marks.start
            && !is_prose(row)
            && cells.next().is_some_and(|name| self.state(name).is_none_or(|id| !self.is_start(id)))
            && cells.any(|name| self.state(name).is_some())
    }

    /// Whether it has all that a transition gives, if that leaves one of its states.
    fn has_move(&self, read: &Move) -> Option<bool> {
        let from = self.state(&read.from).filter(|_| read.is_firm || !is_nothing(&read.label))?;
        let names =
            if self.state(&read.to).is_some() { vec![read.to.clone()] } else { states(&read.to) };
        let targets = Vec::from_iter(names.iter().map_while(|name| self.state(name)));
        if targets.is_empty() {
            let is_stranger = matches!(&names[..], [only] if read.is_firm && is_short_name(only));
            // Turning an automaton into an expression begins with an ε-move to a new state.
            return (is_stranger && !is_epsilon(&read.label)).then_some(false);
        }
        let has = |choice: &Choice| match choice {
            Choice::Word(word) => {
                let symbol = word.first().and_then(CharSet::readable_member);
                targets.iter().all(|&to| self.has_edge(from, symbol, to))
            }
            Choice::AnySymbol | Choice::OtherSymbol => true,
        };
        Some(label::choices(&read.label).iter().all(has))
    }

    /// Whether it has the one move that a sentence tells of, if one does.
    fn has_told_move(&self, statement: &str) -> Option<bool> {
        let names = Vec::from_iter(names_in(statement));
        let says = |list: &str| names.iter().any(|name| is_among(list, name));
        let is_bare_triple = names.len() == 3 && !statement.contains(['(', '{', '|']);
        let is_formula = is_bare_triple
            || statement.contains(['>', '→'])
            || statement.contains("δ(")
            || says("edge");
        let (mut states, mut symbols) = (Vec::new(), Vec::new());
        for (at, name) in names.iter().enumerate() {
            let is_read =
                names[at.saturating_sub(2)..at].iter().any(|it| is_among(READING_WORDS, it));
            let is_article =
                *name == "a" && names.get(at + 1).is_some_and(|next| !is_short_name(next));
            let symbol = name.parse().ok().filter(|&c| self.nfa.alphabet.class_of(c).is_some());
            match self.state(name) {
                Some(state) if symbol.is_none() => states.push(state),
                _ if !is_read && (!is_formula || is_article) => {}
                _ => symbols.extend(if is_epsilon(name) { Some(None) } else { symbol.map(Some) }),
            }
        }
        let [from, to] = match states[..] {
            _ if says(DENYING_WORDS) || statement.contains('∪') => return None,
            [only] if says(STAYING_WORDS) => [only, only],
            [from, to] if is_formula || says(MOVING_WORDS) || says(STAYING_WORDS) => [from, to],
            _ => return None,
        };
        // A sentence may name the target first.
        let joins = |&on: &Option<char>| {
            self.has_edge(from, on, to) || !is_formula && self.has_edge(to, on, from)
        };
        symbols.sort_unstable();
        symbols.dedup();
        (!symbols.is_empty()).then(|| symbols.iter().any(joins))
    }

    fn has_edge(&self, from: StateId, symbol: Option<char>, to: StateId) -> bool {
        match symbol.map(|symbol| self.nfa.alphabet.class_of(symbol)) {
            Some(class) => {
                class.is_some_and(|class| self.nfa.targets(from, class).any(|it| it == to))
            }
            None => from == to || self.nfa.epsilon[from.index()].contains(&to),
        }
    }
}

fn names_in(text: &str) -> impl Iterator<Item = &str> {
    let pieces = text.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c));
    pieces.map(super::notes::unquoted).filter(|name| !name.is_empty())
}
