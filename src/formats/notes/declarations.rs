//! Statements of an automaton's parts: `F = {q1}`, `Start state: q0`, `q1 is accepting`, and the
//! five-tuple itself.

use hashbrown::HashSet;
use kleene_core::diagnostic::{Source, Span};

use super::marks::Marks;
use super::names::{self, split_outside_brackets};
use super::plain::plain;
use super::vocabulary::Part;
use super::{inside_brackets, is_prose, without_bullet};
use crate::formats::blueprint::Blueprint;

/// No statement of a part is longer than this, and a longer line is not worth searching for one.
const LONGEST_KEY: usize = 80;

/// What is said of one part.
#[derive(Clone)]
pub(in crate::formats) struct Declaration {
    pub part: Part,
    /// The text after the key.
    pub value: String,
    pub span: Span,
}

impl Declaration {
    pub fn members(&self) -> Vec<String> {
        match self.part {
            Part::Alphabet => names::members(&self.value),
            _ => names::states(&self.value),
        }
    }

    /// Whether it may give only a letter of the five-tuple, as `Accepting states: F` does.
    pub fn is_placeholder(&self) -> bool {
        self.value.is_empty()
            || self.part != Part::Start && Part::of_letter(&self.value) == Some(self.part)
    }
}

/// A line without its markup, bullet and comment, cut into statements at semicolons, at full stops,
/// and at commas that come between two of them.
pub(in crate::formats) fn statements(line: &str) -> Vec<String> {
    let line = plain(line).replace("&=", "=").replace('\n', "; ");
    // A row of a table of two columns is a key and its value.
    let cells = line.strip_prefix('|').and_then(|row| row.strip_suffix('|')?.split_once('|'));
    let keyed = cells
        .filter(|(_, value)| !value.contains('|'))
        .map(|(key, value)| format!("{}: {value}", key.trim()));
    let line = without_bullet(keyed.as_ref().unwrap_or(&line).trim_start_matches('&').trim());
    let end = [" //", "\t//", " ←", " <-", " % "].iter().filter_map(|sign| line.find(sign)).min();
    let line = line[..end.unwrap_or(line.len())]
        .replace(". ", "; ")
        .replace(" & δ(", "; δ(")
        .replace(" & ", " ");
    let clauses = split_outside_brackets(&line, |c| c == ';').into_iter().flat_map(between_ands);
    clauses.flat_map(between_commas).collect()
}

/// Whether `text` says something of something.
fn has_verb(text: &str) -> bool {
    text.contains(['=', ':', '→', '>']) || text.contains(" is ") || text.contains(" are ")
}

/// `p is the start and F = {q}` is two statements, but `p and q are final` is one.
fn between_ands(text: &str) -> Vec<&str> {
    let (mut clauses, mut start, mut end, mut is_whole) = (Vec::new(), 0, 0, false);
    for piece in text.split(" and ") {
        if is_whole && has_verb(piece) {
            clauses.push(&text[start..end - " and ".len()]);
            start = end;
        }
        is_whole |= has_verb(piece);
        end += piece.len() + " and ".len();
    }
    clauses.push(&text[start..]);
    clauses
}

/// `δ(p,a) = q, r, δ(p,b) = p` is two statements, and so is `(p,a,q), (p,b,p)`.
pub(in crate::formats) fn between_commas(text: &str) -> Vec<String> {
    let (mut statements, mut is_whole): (Vec<String>, bool) = (Vec::new(), false);
    for piece in split_outside_brackets(text, |c| c == ',') {
        let is_tuple = piece.starts_with('(') && piece.matches(',').count() > 1;
        let is_statement = has_verb(piece) || is_tuple;
        match statements.last_mut() {
            Some(last) if !(is_whole && is_statement) => last.extend([", ", piece]),
            _ => statements.push(piece.into()),
        }
        is_whole |= is_statement;
    }
    statements
}

/// The parts that one statement gives.
pub(in crate::formats) fn declarations(statement: &str, span: Span) -> Vec<Declaration> {
    let found = tuple(statement).or_else(|| keyed(statement).map(|one| vec![one]));
    let found = found.or_else(|| sentence(statement)).unwrap_or_default();
    found
        .into_iter()
        .map(|(part, value)| Declaration { part, value: value.trim().into(), span })
        .collect()
}

/// `Start: q0`, `F = {q1}`, or both at once, as in `Final states: F = {q1}`.
fn keyed(statement: &str) -> Option<(Part, &str)> {
    fn split(text: &str) -> Option<(&str, &str)> {
        let (key, value) =
            text.split_once([':', '=']).filter(|(key, _)| key.len() < LONGEST_KEY)?;
        Some((key.trim(), value.trim_start_matches([':', '=']).trim()))
    }
    let (key, value) = split(statement).filter(|_| !statement.contains("::="))?;
    let part = match key {
        // Authors use these for either of two parts.
        "S" if value.contains(',') => Part::States,
        "S" => Part::Start,
        "f" | "t" | "T" if value.starts_with("{(") => Part::Transitions,
        "A" if value.starts_with('{') && statement.contains('=') => Part::Accepting,
        _ => Part::of_phrase(key)?,
    };
    // `F: 0 -> G` gives the transitions of a state.
    let has_arrow = value.contains(['>', '→']);
    let is_of_state = key.is_ascii()
        && key.len() <= 3
        && statement[key.len()..].trim_start().starts_with(':')
        && (has_arrow || value.contains(':') || value.is_empty() && part == Part::Start);
    // `q0: nothing read yet` says what a state is for.
    if is_of_state
        || part == Part::Start
            && Part::of_letter(key).is_some()
            && is_prose(value)
            && statement[key.len()..].starts_with(':')
    {
        return None;
    }
    let remark = [" is ", " are ", " — ", " – ", " -- ", " where "]
        .iter()
        .filter_map(|sign| value.find(sign))
        .min();
    let value =
        if part == Part::Transitions { value } else { &value[..remark.unwrap_or(value.len())] };
    let is_letter = |key: &str| key.chars().count() <= 3 && !key.contains(['(', ',', ' ']);
    match split(value) {
        Some((key, value)) if is_letter(key) && part != Part::Transitions => Some((part, value)),
        _ if value.starts_with('>') => None,
        // `F: the set of final states` explains a letter, and gives nothing.
        _ if part != Part::Transitions && is_explanation(value) => None,
        _ => Some((part, value)),
    }
}

fn is_explanation(value: &str) -> bool {
    let outside = value.split(['{', '[', '(']).next().unwrap_or_default();
    is_prose(outside)
        && !outside.contains(',')
        && outside
            .split(' ')
            .any(|word| matches!(word, "the" | "of" | "is" | "state" | "states" | "set"))
}

/// `The start state is q0`, `q1 and q2 are accepting`, and `F = {q1} is the set of final states`.
fn sentence(statement: &str) -> Option<Vec<(Part, &str)>> {
    let statement = statement.trim_end_matches('.');
    let (subject, rest) = statement.split_once(" is ").or(statement.split_once(" are "))?;
    let is_list =
        |text: &str| !is_prose(&text.replace(" and ", " ")) && !Marks::strip(text).1.is_empty();
    if subject.len() < LONGEST_KEY
        && let Some(part) = Part::of_phrase(subject).filter(|_| is_prose(subject))
    {
        return is_list(rest).then(|| vec![(part, rest)]);
    }
    let subject = without_opening(subject);
    let subject = subject.split('∈').next().filter(|it| !it.contains(['⊆', '⊂', '=']))?;
    let said = rest.replace("both ", "").replace("also ", "");
    if said.len() > LONGEST_KEY || Part::of_phrase(&said).is_none() || !is_list(subject) {
        return None;
    }
    let marks = Marks::of_words(&said)?;
    let parts = [marks.start.then_some(Part::Start), marks.accepting.then_some(Part::Accepting)];
    Some(parts.into_iter().flatten().map(|part| (part, subject)).collect())
}

/// `Here state p` as `p`.
fn without_opening(mut subject: &str) -> &str {
    const OPENINGS: [&str; 12] = [
        "and", "here", "where", "with", "while", "so", "then", "thus", "only", "the", "state",
        "states",
    ];
    while let Some((first, rest)) = subject.split_once(' ')
        && OPENINGS.iter().any(|word| first.trim_end_matches(',').eq_ignore_ascii_case(word))
    {
        subject = rest;
    }
    subject
}

/// `M = ({p,q}, {0,1}, δ, p, {q})`. A member that is only a letter such as `F` is given elsewhere.
fn tuple(statement: &str) -> Option<Vec<(Part, &str)>> {
    let written = statement[statement.find('(')?..].trim_end_matches(['.', ':', ',']);
    let written = *split_outside_brackets(written, char::is_whitespace).first()?;
    let members = split_outside_brackets(inside_brackets(written)?, |c| c == ',');
    let is_set = |member: &str| member.starts_with('{') || member == "∅";
    let is_delta = |member: &str| {
        member.contains('(') || matches!(member, "δ" | "Δ" | "d" | "delta" | "f" | "T")
    };
    use Part::*;
    let parts: &[Part] = match members[..] {
        [.., "F"] if !members.iter().any(|member| is_set(member)) => {
            let start = members.iter().find(|member| names::loose(member) == "q0");
            return Some(Vec::from_iter(start.map(|&start| (Tuple, start))));
        }
        [_, _, third, _, _] if is_delta(third) => {
            &[States, Alphabet, Transitions, Start, Accepting]
        }
        [_, _, _, fourth, _] if is_delta(fourth) => {
            &[States, Alphabet, Start, Transitions, Accepting]
        }
        [_, _, _, _, fifth] if is_delta(fifth) => {
            &[States, Alphabet, Start, Accepting, Transitions]
        }
        [_, _, "P" | "R", _] => &[States, Alphabet, Transitions, Start],
        [_, _, _, "P" | "R"] => &[States, Alphabet, Start, Transitions],
        [_, _, _, _, _, _, ..] if members.iter().any(|member| is_delta(member)) => &[Memory],
        _ => return None,
    };
    let given = parts.iter().copied().zip(members);
    let mut given: Vec<_> =
        given.filter(|&(part, value)| is_set(value) || matches!(part, Start | Memory)).collect();
    // Some books put the alphabet first.
    if let [(States, first), (Alphabet, second), ..] = given[..]
        && let Some(&(_, start)) = given.iter().find(|(part, _)| *part == Start)
        && let [false, true] =
            [first, second].map(|set| names::members(set).iter().any(|it| it == start))
    {
        (given[0].0, given[1].0) = (Alphabet, States);
    }
    Some(given)
}

/// What all the declarations in some text say.
#[derive(Clone, Default)]
pub(in crate::formats) struct Declared(pub Vec<Declaration>);

impl Declared {
    /// Every member that is given for a part, with where, or `None` if the part is never given.
    pub fn members(&self, part: Part) -> Option<Vec<(String, Span)>> {
        let mut given = self.0.iter().filter(|it| it.part == part).peekable();
        given.peek()?;
        Some(given.flat_map(|it| it.members().into_iter().map(|name| (name, it.span))).collect())
    }

    /// The declarations that name a start.
    pub fn start_lines(&self) -> impl Iterator<Item = &Declaration> {
        self.0.iter().filter(|it| it.part == Part::Start && !it.value.is_empty())
    }

    /// Start lines that stand together give several starts. One further on that names another state
    /// may be about another automaton.
    pub fn check_one_start(&self, blueprint: &mut Blueprint, source: &Source) {
        let mut lines = self.start_lines().peekable();
        let Some(first) = lines.next().filter(|_| lines.peek().is_some()) else { return };
        let known: HashSet<String> =
            blueprint.names().iter().map(|name| names::key(name)).collect();
        let starts = |line: &Declaration| {
            let keys = line.members().into_iter().map(|name| names::key(&name));
            HashSet::<String>::from_iter(keys.filter(|key| known.contains(key)))
        };
        let (mut given, mut last) = (starts(first), first.span);
        for line in lines {
            let between = source.text().get(last.end..line.span.start).unwrap_or_default();
            let more = starts(line);
            if !given.is_empty() && !more.is_subset(&given) && !between.trim().is_empty() {
                let error =
                    source.error(line.span, "this names another start").also(last, "than this");
                let help = "if the automaton has several starts, name them on one line";
                return blueprint.doubts.refuse(|| error.help(help));
            }
            given.extend(more);
            last = line.span;
        }
    }

    pub fn first(&self, part: Part) -> Option<&Declaration> {
        self.0.iter().find(|it| it.part == part)
    }
}
