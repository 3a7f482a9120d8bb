//! The names of a table's rows, and the states that a cell means.

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::syntax::quoted::unescape;

use crate::formats::notes::marks::Marks;
use crate::formats::notes::names::{is_nowhere, loose, split_outside_brackets};
use crate::formats::notes::{inside_brackets, unquoted};
use crate::formats::spelling::is_nothing;

#[derive(Default)]
pub(super) struct States {
    /// The state that each name refers to, and whether that name was in quotes.
    exact: HashMap<String, (StateId, bool)>,
    /// The same by [`loose`] names, with `None` for one that several rows share.
    loosely: HashMap<String, Option<StateId>>,
}

/// The states in a cell, each with any marks that it has there.
pub(super) type Targets = Vec<(StateId, Marks)>;

impl States {
    /// Returns the state that had this name already, if one did.
    pub fn insert(&mut self, name: String, is_quoted: bool, id: StateId) -> Option<StateId> {
        if !is_quoted {
            self.loosely.entry(loose(&name)).and_modify(|known| *known = None).or_insert(Some(id));
        }
        self.exact.insert(name, (id, is_quoted)).map(|(first, _)| first)
    }

    /// The one state that `written` names.
    pub fn get(&self, written: &str) -> Option<(StateId, Marks)> {
        let find = |written: &str| {
            let (name, is_quoted) = name_of(written);
            match self.exact.get(&name) {
                Some(&(id, row_is_quoted)) => {
                    (is_quoted || !row_is_quoted || !is_nothing(&name) && !name.starts_with('{'))
                        .then_some(id)
                }
                None => *self.loosely.get(&loose(unquoted(&name)))?,
            }
        };
        if let Some(id) = find(written) {
            return Some((id, Marks::default()));
        }
        let (marks, name) = Marks::strip(written);
        Some((find(name)?, marks))
    }

    /// The states in a cell, or the first name in it that has no row.
    pub fn targets(&self, cell: &str) -> Result<Targets, String> {
        // A row may be called `{p,q}` or `∅`, in a table that came from a subset construction.
        if let Some(only) = self.get(cell) {
            return Ok(vec![only]);
        }
        let (name, is_quoted) = name_of(cell);
        let set = if is_quoted && name.starts_with('{') { &name } else { cell };
        let braced = set.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let inside =
            braced.or(inside_brackets(set).filter(|_| set.starts_with('['))).unwrap_or(set);
        let mut targets = Vec::new();
        for member in split_outside_brackets(inside, |c| c == ',' || c == ';') {
            let spaced = || {
                split_outside_brackets(member, char::is_whitespace)
                    .into_iter()
                    .map(|it| self.get(it))
                    .collect()
            };
            match self.get(member).map(|only| vec![only]).or_else(spaced) {
                Some(found) => targets.extend(found),
                None if is_nowhere(member) => {}
                None => return Err(name_of(member).0),
            }
        }
        Ok(targets)
    }

    /// The states of `q0q1`, where names that end in digits are run together.
    pub fn run_together(&self, cell: &str) -> Option<Targets> {
        let cell = loose(inside_brackets(cell).unwrap_or(cell));
        let names = cell
            .as_bytes()
            .chunk_by(|before, next| !before.is_ascii_digit() || !next.is_ascii_alphabetic());
        names
            .map(|name| self.get(str::from_utf8(name).ok()?))
            .collect::<Option<Targets>>()
            .filter(|all| all.len() > 1)
    }
}

/// The name that a cell spells, and whether it is in quotes. `{p, q}` and `{p,q}` are one name.
pub(super) fn name_of(written: &str) -> (String, bool) {
    let inside = written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let is_one_string =
        |inside: &&str| !inside.replace(r"\\", "").replace(r#"\""#, "").contains('"');
    match inside.filter(is_one_string).and_then(|inside| unescape(inside).ok()) {
        Some(name) => (name, true),
        None if written.starts_with(['{', '[', '(']) => {
            (written.split_whitespace().collect(), false)
        }
        None => (written.into(), false),
    }
}
