//! What the automata of every version of JFLAP share: states with ids, and labels.

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::diagnostic::{Diagnostic, Result, shortened};
use kleene_core::limits::Budget;
use roxmltree::Node;

use super::labels::{Label, is_expression};
use super::xml::{Xml, text};
use crate::formats::blueprint::Blueprint;

pub(super) struct Machine<'a> {
    xml: &'a Xml<'a>,
    budget: &'a Budget,
    pub blueprint: Blueprint,
    ids: HashMap<String, StateId>,
    /// Whether some label has brackets, which shows that the author knows how JFLAP writes a range.
    knows_ranges: bool,
}

impl<'a> Machine<'a> {
    pub fn new(xml: &'a Xml<'a>, budget: &'a Budget) -> Self {
        let knows_ranges = ["<read>[", "<input>["].iter().any(|it| xml.source.text().contains(it));
        Machine { xml, budget, blueprint: Blueprint::default(), ids: HashMap::new(), knows_ranges }
    }

    pub fn state(&mut self, element: Node, key: &str, name: Option<&str>) -> Result<StateId> {
        let (key, name) = (key.trim(), name.map(str::trim).filter(|name| !name.is_empty()));
        let id = self.blueprint.state(name.map_or(format!("q{key}"), String::from), false);
        match self.ids.insert(key.into(), id) {
            Some(_) => {
                Err(self.xml.error(element, format!("two states have the id `{}`", shortened(key))))
            }
            None => Ok(id),
        }
    }

    pub fn state_with_id(&self, key: &str, element: Node) -> Result<StateId> {
        let missing = || format!("no <state> has the id `{}`", shortened(key.trim()));
        self.ids.get(key.trim()).copied().ok_or_else(|| self.xml.error(element, missing()))
    }

    pub fn check_marks(&mut self, automaton: Node) -> Result<()> {
        let place = self.xml.place(automaton);
        if self.blueprint.starts.is_empty() {
            let error = place.error("the automaton has no start state");
            return Err(error.help("in JFLAP, right-click a state and choose Initial"));
        }
        if self.blueprint.starts.len() > 1 {
            let message = "a word may begin at any start state, but JFLAP itself keeps only one";
            self.blueprint.doubts.warn(message, || place.clone());
        }
        self.blueprint.expect_accepting(&place, "in JFLAP, right-click a state and choose Final");
        Ok(())
    }

    pub fn transition(&mut self, from: StateId, label: Option<Node>, to: StateId) -> Result<()> {
        let Some(element) = label else {
            self.blueprint.edge(from, None, to);
            return Ok(());
        };
        self.blueprint.check_room(element.range().len(), self.budget)?;
        let (written, is_escaped) = (text(element), self.xml.written(element).contains("&#"));
        if is_expression(&written) {
            self.blueprint.doubts.refuse_unless_symbols(&written, || {
                self.xml
                    .error(element, "this label could be an expression, or one string as JFLAP reads it")
                    .help("for an expression, draw its states; for the string, give each symbol an arrow")
            });
        }
        let label = Label::read(&written, is_escaped, self.knows_ranges);
        for message in label.warnings {
            self.blueprint.doubts.warn(message, || self.xml.place(element));
        }
        label.words.iter().for_each(|word| self.blueprint.path(from, word, to));
        Ok(())
    }
}

/// The error for a file of JFLAP's that is of some other type.
pub(super) fn refusal(xml: &Xml, element: Node, kind: &str) -> Diagnostic {
    let thing = match kind {
        "pda" => "a pushdown automaton".into(),
        "turing" | "turingbb" | "block_tm" => "a Turing machine".into(),
        _ if kind.starts_with("mealy") => "a Mealy machine".into(),
        _ if kind.starts_with("moore") => "a Moore machine".into(),
        _ => "something else".to_owned(),
    };
    let message = format!(
        "this JFLAP file holds {thing} (type `{}`), not a finite automaton",
        shortened(kind)
    );
    xml.error(element, message).note("JFLAP 7's expressions and linear grammars can be read too")
}
