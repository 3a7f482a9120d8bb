//! The shapes in which people write one transition.

use crate::formats::label::{self, without_remarks};
use crate::formats::notes::names::{find_outside_brackets, split_outside_brackets};
use crate::formats::notes::{inside_brackets, is_prose, unquoted};
use crate::formats::spelling::is_epsilon;

const ARROWS: [&str; 9] = ["-->", "->", "–>", "—>", "→", "⟶", "↦", "=>", "⇒"];
const EQUALS: [&str; 6] = [":=", "=", "∋", ">", " goes to ", " to "];
const DASHES: [char; 4] = ['-', '–', '—', '─'];

/// The label of `p, -> q`, which leaves out the symbol.
const BLANK: &str = "''";

/// A transition as it is written. The label and the target may each be a list.
#[derive(Clone)]
pub(in crate::formats) struct Move {
    pub from: String,
    pub label: String,
    pub to: String,
    /// Whether the layout shows which is the label, as `p a q` does not.
    pub is_firm: bool,
}

impl Move {
    fn firm(from: &str, label: &str, to: &str) -> Option<Move> {
        let [from, label, to] = [from, label, to].map(|text| text.trim().to_owned());
        let is_one_state =
            split_outside_brackets(from.trim_start_matches(['*', ' ']), char::is_whitespace).len()
                == 1;
        (is_one_state && !label.is_empty() && !is_prose(&label)).then_some(Move {
            from,
            label,
            to,
            is_firm: true,
        })
    }

    /// Whether a field that could be the label holds only single symbols.
    pub fn has_symbol(&self) -> bool {
        label::is_simple(&self.label) || !self.is_firm && label::is_simple(&self.to)
    }

    /// The same fields in the order `p q a`.
    pub fn swapped(&self) -> Move {
        Move { label: self.to.clone(), to: self.label.clone(), ..self.clone() }
    }

    /// Reads a statement. One that gives only a symbol and a target is about the state `context`.
    pub fn read(statement: &str, context: Option<&str>) -> Option<Move> {
        let text = statement.trim_end_matches([',', '.', ' ']);
        let text = inside_brackets(text).unwrap_or(text);
        if let Some(rest) = ARROWS.iter().find_map(|arrow| text.strip_prefix(arrow)) {
            let read = Move::unmarked(rest.trim(), None)?;
            return Some(Move { from: format!("→{}", read.from), ..read });
        }
        Move::unmarked(text, context)
    }

    fn unmarked(text: &str, context: Option<&str>) -> Option<Move> {
        if let Some((left, right)) = find_outside_brackets(text, &ARROWS) {
            return labelled_arrow(left, right)
                .or_else(|| function(left, right))
                .or_else(|| label_last(left, right))
                .or_else(|| nested(context?, left, right));
        }
        if let Some((left, right)) = find_outside_brackets(text, &EQUALS) {
            return function(left, right).or_else(|| nested(context?, left, right));
        }
        if let Some((left, right)) = find_outside_brackets(text, &[":"]) {
            let nested = || nested(context?, left, right);
            return function(left, right)
                .or_else(nested)
                .or_else(|| fields(&format!("{left} {right}")));
        }
        fields(text)
    }
}

/// `p -a-> q` and `p --(a)--> q`.
fn labelled_arrow(left: &str, right: &str) -> Option<Move> {
    let (from, label) = left.split_once(DASHES)?;
    let label = label.trim_matches(DASHES).trim();
    let label = inside_brackets(label).filter(|inside| label::is_simple(inside)).unwrap_or(label);
    Move::firm(from, label, right)
        .filter(|_| !from.contains([',', '(', ':']) || from.trim_end().ends_with(['}', ')']))
}

/// `δ(p, a) = q`, `(p, a) -> q`, `p, a -> q`, `p on a goes to q` and `p(a) = q`.
fn function(left: &str, right: &str) -> Option<Move> {
    let left = left.replace("][", ", ");
    let mut arguments = left.trim_start_matches("From ").trim_start_matches("from ").trim();
    if let Some(at) = arguments.find(['(', '['])
        && let (name, bracketed) = arguments.split_at(at)
        && !name.trim().contains([' ', ','])
        && let Some(inside) = inside_brackets(bracketed)
    {
        if split_outside_brackets(inside, |c| c == ',' || c == ' ').len() < 2
            && !inside.ends_with(',')
        {
            // `λ[p] = {p, q}` gives a closure, and `L(M) = …` a language.
            let is_closure = is_epsilon(name.trim()) && !label::is_simple(inside);
            let is_language = name.trim() == "L" && inside.starts_with(char::is_uppercase);
            return Move::firm(name, inside, right).filter(|_| !is_closure && !is_language);
        }
        // The extended function says where a whole word leads, and defines nothing.
        if name.contains(['*', '^', '\u{302}']) || name.contains("hat") {
            return None;
        }
        arguments = inside;
    }
    let (from, label) = find_outside_brackets(arguments, &[",", ":", " ", "\t"])?;
    if label.is_empty() && arguments.ends_with(',') {
        return Move::firm(from, BLANK, right);
    }
    Move::firm(from, without_remarks(label), right)
}

/// `p -> q (a)`, `p -> q : a`, `p -> q on a` and `p -> a -> q`.
fn label_last(from: &str, right: &str) -> Option<Move> {
    if let Some((label, to)) = find_outside_brackets(right, &ARROWS) {
        return Move::firm(from, label, to);
    }
    if let Some((to, label)) =
        find_outside_brackets(right, &[":", " on ", " with ", " by ", " via ", " | ", " / "])
    {
        return Move::firm(from, without_remarks(label), to);
    }
    if let Some(at) = right.rfind(['(', '[']).filter(|&at| at > 0)
        && let Some(inside) = inside_brackets(&right[at..])
    {
        let label =
            inside.strip_prefix("label").map_or(inside, |rest| rest.trim_start_matches([' ', '=']));
        return Move::firm(from, without_remarks(label.trim_matches('"')), &right[..at]);
    }
    let (to, label) = find_outside_brackets(right, &[",", " "]).filter(|_| !is_prose(right))?;
    Some(Move { is_firm: false, ..Move::firm(from, to, label)? })
}

/// `a -> q`, under a line that names the state.
fn nested(from: &str, label: &str, to: &str) -> Option<Move> {
    Move::firm(from, without_remarks(label), to).filter(|read| label::is_simple(&read.label))
}

/// `p a q`, `p,a,q` and `(p, a), q`, or the same with the symbol last.
fn fields(text: &str) -> Option<Move> {
    let text = text.trim_matches(['|', ' ']);
    let is_gap = |c: char| c.is_whitespace() || c == '|';
    let glued = text.replace(", ", ",");
    let mut fields = match text.contains('|') {
        true => split_outside_brackets(text, |c| c == '|'),
        false => split_outside_brackets(&glued, is_gap),
    };
    if fields.len() != 3 {
        fields = split_outside_brackets(text, |c| is_gap(c) || c == ',');
    }
    match fields[..] {
        [pair, to] if pair.starts_with('(') => function(pair, to),
        [from, label, ref to @ ..] if !to.is_empty() => {
            let is_firm = unquoted(label) != label && unquoted(from) == from;
            Some(Move { is_firm, ..Move::firm(from, label, &to.join(","))? })
        }
        _ => None,
    }
}
