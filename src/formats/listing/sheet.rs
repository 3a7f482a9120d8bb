//! Sorts the lines of a file into declarations, transitions and everything else.

use std::cmp::Ordering;

use hashbrown::HashSet;
use kleene_core::diagnostic::{Result, Span};
use kleene_core::limits::Budget;

use super::line::{Heading, is_bare_title, is_rule, statements_of};
use super::moves::Move;
use crate::formats::notes::declarations::{Declaration, Declared, between_commas, declarations};
use crate::formats::notes::names::{find_outside_brackets, key, members, split_outside_brackets};
use crate::formats::notes::vocabulary::Part;
use crate::formats::notes::{filled_bytes, inside_brackets, is_comment, is_prose, lines};

#[derive(Clone, Default)]
pub(super) struct Sheet {
    pub(super) declared: Declared,
    pub(super) moves: Vec<(Move, Span)>,
    pub(super) unread: Vec<(String, Span)>,
    /// The lines of the start and of the accepting state, if they have no keys and could be the other way round.
    pub(super) swappable: Option<[Span; 2]>,
    /// The lines that give the values under a heading.
    value_lines: Vec<Span>,
    /// The part whose heading the next lines are under.
    section: Option<Part>,
    /// The state that the next transitions leave, if they do not say.
    context: Option<String>,
    /// The bytes of that name over all the transitions that got a copy, and the most that there may be.
    inherited: usize,
    most_inherited: usize,
    declared_names: HashSet<String>,
}

impl Sheet {
    pub fn of(text: &str, budget: &Budget) -> Result<Sheet> {
        const BYTES_PER_BYTE: usize = 60;
        /// Later passes copy each transition's state again.
        const COPIES: usize = 4;
        budget.check_memory(filled_bytes(text).saturating_mul(BYTES_PER_BYTE))?;
        let mut sheet = Sheet { most_inherited: budget.limits.memory / COPIES, ..Sheet::default() };
        for (span, line) in lines(text) {
            sheet.line(line, span);
            budget.check_memory(sheet.inherited.saturating_mul(COPIES))?;
        }
        sheet.find_bare_keys();
        Ok(sheet)
    }

    /// Whether this is more likely a list than a table with a mistake in it.
    pub fn is_convincing(&self) -> bool {
        // One line such as `R = a* b c` or `L(M) = a*` names an expression.
        if let [(only, _)] = &self.moves[..]
            && self.declared.0.iter().all(|declared| declared.part == Part::Transitions)
            && [&only.from, &only.to].iter().any(|field| field.contains(['*', '+', '∪', '|']))
            && !only.from.starts_with('→')
        {
            return false;
        }
        let has_heading = self.declared.first(Part::Transitions).is_some();
        let is_firm = |(read, _): &(Move, Span)| read.is_firm && !read.from.starts_with('→');
        // A table has one row for each state.
        let sources: HashSet<&String> = self.moves.iter().map(|(read, _)| &read.from).collect();
        let has_repeats = self.has_declarations() && self.moves.len() > sources.len() + 1;
        // A table's start row is like `-> p p q`, and the table may have some of its moves written out below it.
        let has_start_row =
            self.moves.iter().any(|(read, _)| !read.is_firm && read.from.starts_with('→'));
        let has_firm_move = !has_start_row && self.moves.iter().any(is_firm);
        self.has_moves() && (has_heading || has_repeats || has_firm_move)
    }

    fn has_moves(&self) -> bool {
        self.moves.iter().any(|(read, _)| read.has_symbol())
    }

    /// Whether most lines are transitions, rather than parts of an expression.
    pub fn is_mostly_moves(&self) -> bool {
        let is_short = |read: &Move| !read.to.contains(',') && !read.from.contains(['(', '*', '+']);
        let count =
            self.moves.iter().filter(|(read, _)| is_short(read) && read.has_symbol()).count();
        count > 1 && 2 * count > self.moves.len() + self.unread.len()
    }

    /// The lines that are read.
    pub fn spans(&self) -> Vec<Span> {
        let declared = self.declared.0.iter().map(|declaration| declaration.span);
        let moves = self.moves.iter().map(|(_, span)| *span);
        declared.chain(moves).chain(self.value_lines.iter().copied()).collect()
    }

    /// One key alone may only be the name of an expression, as in `S = a*`.
    pub fn has_declarations(&self) -> bool {
        let parts = [Part::Start, Part::Accepting, Part::States];
        let count = parts.iter().filter(|&&part| self.declared.first(part).is_some()).count();
        count + usize::from(!self.moves.is_empty()) > 1
    }

    /// The keys of the members of some parts.
    pub(super) fn keys(&self, parts: &[Part]) -> HashSet<String> {
        let given = parts.iter().flat_map(|&part| self.declared.members(part)).flatten();
        given.map(|(name, _)| key(&name)).collect()
    }

    /// The keys of the states that are declared, or that a transition leaves.
    pub(super) fn known_states(&self) -> HashSet<String> {
        let mut known = self.keys(&[Part::States, Part::Start, Part::Accepting]);
        known.extend(self.moves.iter().map(|(read, _)| key(&read.from)));
        known
    }

    fn line(&mut self, line: &str, span: Span) {
        let awaits_value = self.awaits_value();
        let heading = Heading::of(line).filter(|heading| heading.is_marked || !awaits_value);
        if line.is_empty() || line.eq_ignore_ascii_case("end") && !awaits_value {
            self.section = self.section.filter(|_| awaits_value);
        } else if let Some(Heading { part, .. }) = heading.filter(|_| !self.is_about_a_state(line))
        {
            self.declare(Declaration { part, value: String::new(), span });
        } else if !is_comment(line) && (awaits_value || !is_rule(line) && !is_bare_title(line)) {
            statements_of(line).iter().for_each(|statement| self.statement(statement, span));
        }
    }

    /// Whether a key has been given with nothing after it yet.
    fn awaits_value(&self) -> bool {
        let is_empty = |last: &Declaration| last.value.trim_matches(['{', ' ']).is_empty();
        self.section.is_some_and(|part| part != Part::Transitions)
            && self.declared.0.last().is_some_and(is_empty)
    }

    /// Among the transitions, `start:` and `start: a -> q` are about a state of that name.
    fn is_about_a_state(&self, statement: &str) -> bool {
        let Some((name, rest)) = statement.split_once(':') else { return false };
        let is_nested = rest.contains(':') || rest.is_empty() && self.declared_names.contains(name);
        let has_arrow =
            rest.contains(['>', '→']) && rest.trim_start().starts_with(char::is_alphanumeric);
        Part::of_phrase(name) != Some(Part::Transitions)
            && (has_arrow || is_nested && self.section == Some(Part::Transitions))
    }

    fn statement(&mut self, statement: &str, span: Span) {
        let found = declarations(statement, span);
        if !found.is_empty() && !self.is_about_a_state(statement) {
            found.into_iter().for_each(|declaration| self.declare(declaration));
        } else if self.is_value(statement)
            && let Some(last) = self.declared.0.last_mut()
        {
            last.value.extend([" ", statement, ","]);
            self.value_lines.push(span);
            self.section = self.section.filter(|_| !statement.ends_with('}'));
        } else {
            self.transitions(statement, span);
        }
    }

    /// Whether a statement lists more of the part whose heading it is under.
    fn is_value(&self, statement: &str) -> bool {
        if matches!(self.section, None | Some(Part::Transitions)) {
            return false;
        }
        match Move::read(statement, None) {
            Some(read) if read.is_firm => false,
            _ if self.awaits_value() => true,
            read => !is_prose(statement) && !read.is_some_and(|read| read.has_symbol()),
        }
    }

    fn declare(&mut self, declaration: Declaration) {
        let (part, value, span) = (declaration.part, declaration.value.clone(), declaration.span);
        let is_open = value.is_empty() || value.starts_with('{') && !value.contains('}');
        self.section = (is_open || part == Part::Transitions).then_some(part);
        self.context = None;
        self.declared_names.extend(declaration.members());
        self.declared.0.push(declaration);
        if part == Part::Transitions && !value.contains('×') && !value.contains(" x ") {
            self.transitions(&value, span);
        }
    }

    fn transitions(&mut self, text: &str, span: Span) {
        let clauses = split_outside_brackets(without_braces(text), |c| c == ';');
        for statement in clauses.into_iter().flat_map(between_commas) {
            match block(&statement) {
                Some((state, inside)) => {
                    self.context = Some(state.into());
                    between_commas(inside).iter().for_each(|one| self.transition(one, span));
                }
                None => self.transition(&statement, span),
            }
        }
    }

    fn transition(&mut self, statement: &str, span: Span) {
        if let Some(("", state)) = find_outside_brackets(statement, &["-->", "->", "→"])
            && members(state).len() == 1
        {
            return self.declared.0.push(Declaration {
                part: Part::Start,
                value: state.into(),
                span,
            });
        }
        self.inherited =
            self.inherited.saturating_add(self.context.as_ref().map_or(0, String::len));
        if self.inherited > self.most_inherited {
            return;
        }
        match Move::read(statement, self.context.as_deref()) {
            Some(read) => {
                let names_state = statement
                    .strip_prefix(&read.from)
                    .is_some_and(|rest| rest.trim_start().starts_with(':'));
                if names_state {
                    self.context = Some(read.from.clone());
                }
                self.moves.push((read, span));
            }
            None => self.unread.push((statement.into(), span)),
        }
    }
}

/// Transitions without the braces around them all, which other lines may open or close.
fn without_braces(text: &str) -> &str {
    let text = text.trim_end_matches([',', '.', ' ']);
    match text.matches('{').count().cmp(&text.matches('}').count()) {
        Ordering::Greater => text.trim_matches('{'),
        Ordering::Less => text.strip_suffix('}').unwrap_or(text),
        Ordering::Equal => inside_brackets(text)
            .filter(|inside| inside.contains(['(', '>', '→', ':']))
            .unwrap_or(text),
    }
}

/// The state and the transitions in `p: {a: q, b: p}`. After a bare `p:` they are on the next lines.
fn block(statement: &str) -> Option<(&str, &str)> {
    let (state, rest) = find_outside_brackets(statement, &[":"])?;
    let inside = inside_brackets(rest).filter(|inside| inside.contains([':', '>', '→']));
    (!state.contains([' ', ',']) && (rest.is_empty() || inside.is_some()))
        .then(|| (state, inside.unwrap_or_default()))
}
