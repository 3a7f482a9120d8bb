//! Tells which lines, of those that a reader passed over, look like part of an automaton.
//!
//! Notes often repeat a transition or name the start again. Such a line matters only if it says
//! something that the automaton does not.

use hashbrown::{HashMap, HashSet};

use super::listing::Move;
use super::notes::declarations::{Declaration, declarations, statements};
use super::notes::marks::Marks;
use super::notes::names::{key, states};
use super::notes::vocabulary::{Part, words};
use super::notes::{is_comment, is_prose, lines};
use super::spelling::is_epsilon;
use crate::automata::StateId;
use crate::automata::nfa::Nfa;
use crate::diagnostic::Span;

/// A sentence with one of these may give a transition.
const MOVING_WORDS: [&str; 7] = ["from", "go", "goes", "move", "moves", "stay", "stays"];
/// A longer line is a paragraph, or data.
const LONGEST_LINE: usize = 400;
/// Each line is compared with all the moves of the states that it names, so both are limited.
const MOST_LINES: usize = 1000;
const MOST_NAMES: usize = 8;

/// The offset of the first line of `remainder` that adds to `nfa`, or contradicts it.
pub(super) fn first_news(remainder: &str, nfa: &Nfa) -> Option<usize> {
    let is_content = |line: &str| (1..=LONGEST_LINE).contains(&line.len()) && !is_comment(line);
    let content = || lines(remainder).filter(|(_, line)| is_content(line)).take(MOST_LINES);
    content().next()?;
    let known = Known { nfa, states: nfa.ids().map(|id| (key(&nfa.names.of(id)), id)).collect() };
    let is_news = |line: &str| statements(line).iter().any(|statement| known.is_news(statement));
    content().find(|(_, line)| is_news(line)).map(|(span, _)| span.start)
}

struct Known<'a> {
    nfa: &'a Nfa,
    states: HashMap<String, StateId>,
}

impl Known<'_> {
    fn state(&self, written: &str) -> Option<StateId> {
        self.states.get(&key(written)).copied()
    }

    fn is_news(&self, statement: &str) -> bool {
        let declared = declarations(statement, Span::default());
        if !declared.is_empty() {
            return declared.iter().any(|declaration| self.lacks_mark(declaration));
        }
        Move::read(statement, None).is_some_and(|read| self.names_stranger(&read))
            || self.is_second_start(statement)
            || self.lacks_move(statement)
    }

    /// Whether it is plainly one transition on one of the symbols, at a state that the automaton lacks.
    fn names_stranger(&self, read: &Move) -> bool {
        let is_symbol = |c: char| self.nfa.alphabet.class_of(c).is_some();
        let [to] = &states(&read.to)[..] else { return false };
        read.is_firm
            && (read.label.parse().is_ok_and(is_symbol) || is_epsilon(&read.label))
            && [&read.from, to].iter().all(|name| is_short_name(name))
            && (self.state(&read.from).is_none()
                || self.state(to).or(self.state(&read.to)).is_none())
    }

    fn is_start(&self, state: StateId) -> bool {
        let start = self.nfa.start();
        state == start || self.nfa.epsilon[start.index()].contains(&state)
    }

    fn lacks_mark(&self, declaration: &Declaration) -> bool {
        declaration.members().iter().any(|name| match (declaration.part, self.state(name)) {
            (Part::Start, Some(state)) => !self.is_start(state),
            (Part::Start, None) => is_short_name(name) && Part::of_letter(name).is_none(),
            (Part::Accepting, Some(state)) => !self.nfa.is_accepting(state),
            _ => false,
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

    /// Whether it names a state, a symbol and a later state, but no move that the automaton has.
    fn lacks_move(&self, statement: &str) -> bool {
        let is_sentence = is_prose(statement);
        let tells_of_move = || words(statement).any(|word| MOVING_WORDS.contains(&&word[..]));
        // `δ*(p, a)` and `⊢*` stand for any number of moves.
        if statement.contains(['^', '⊢'])
            || statement.contains("*(")
            || is_sentence && !tells_of_move()
        {
            return false;
        }
        let may_be_state = |name: &&str| !is_sentence || name.contains(char::is_alphabetic);
        let names = names_in(statement).filter(may_be_state);
        let states = Vec::from_iter(names.filter_map(|name| self.state(name)).take(MOST_NAMES));
        let class_of = |name: &str| match name.parse::<char>() {
            _ if is_epsilon(name) => Some(None),
            symbol => self.nfa.alphabet.class_of(symbol.ok()?).map(Some),
        };
        let symbols: HashSet<_> =
            names_in(statement).filter_map(class_of).take(MOST_NAMES).collect();
        let joins = |(index, &from): (usize, &StateId)| {
            let is_later = |to: &StateId| states[index + 1..].contains(to);
            symbols.iter().any(|&symbol| match symbol {
                Some(class) => self.nfa.targets(from, class).any(|to| is_later(&to)),
                None => self.nfa.epsilon[from.index()].iter().any(is_later),
            })
        };
        let has_three_parts =
            states.len() > 1 && !symbols.is_empty() && names_in(statement).count() > 2;
        has_three_parts && !states.iter().enumerate().any(joins)
    }
}

/// Whether `name` is like `p` or `q12`, and no word of a sentence.
fn is_short_name(name: &str) -> bool {
    let key = key(name);
    key.chars().all(char::is_alphanumeric) && key.chars().filter(|c| c.is_alphabetic()).count() < 2
}

fn names_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c)).filter(|name| !name.is_empty())
}
