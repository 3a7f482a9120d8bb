//! Changes to an automaton that the reader draws. The page only says what was clicked.
//!
//! A drawing is kept as the text of the input, in JSON with positions, so all else reads it as it
//! would any automaton.

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, shortened};
use kleene_core::limits::Budget;
use serde::Deserialize;

use crate::formats::blueprint::Blueprint;
use crate::formats::{self, Format, label_symbols};
use crate::syntax::Options;
use crate::view::{Layout, Position, State, View};

/// States are numbered as in the picture.
#[derive(Deserialize)]
#[serde(tag = "change", rename_all = "lowercase")]
pub(super) enum Change {
    /// Only takes the automaton as it is shown.
    Keep,
    Add {
        x: f64,
        y: f64,
    },
    Rename {
        state: usize,
        name: String,
    },
    Delete {
        state: usize,
    },
    Start {
        state: usize,
    },
    /// Makes a state accept if it does not, and reject if it does.
    Toggle {
        state: usize,
    },
    /// Replaces the transitions between two states. With no label there are none.
    Connect {
        from: usize,
        to: usize,
        label: Option<String>,
    },
}

struct Transition {
    from: usize,
    on: Option<CharSet>,
    to: usize,
}

#[derive(Default)]
pub(super) struct Sketchpad {
    states: Vec<State>,
    start: usize,
    transitions: Vec<Transition>,
}

impl Sketchpad {
    pub fn of(view: View) -> Self {
        let transitions = view.transitions.iter().map(|step| Transition {
            from: step.from,
            on: step.on.map(|column| view.columns[column].chars.clone()),
            to: step.to,
        });
        Sketchpad { transitions: transitions.collect(), start: view.start, states: view.states }
    }

    pub fn apply(&mut self, change: &Change) -> Result<()> {
        match change {
            Change::Keep => {}
            &Change::Add { x, y } => {
                let names = (0..=self.states.len()).map(|number| format!("q{number}"));
                let name = names.into_iter().find(|name| !self.has_state(name)).unwrap_or_default();
                self.states.push(State {
                    name,
                    position: Some(Position { x, y }),
                    ..State::default()
                });
            }
            Change::Rename { state, name } => {
                let name = name.trim();
                if name.is_empty() {
                    return Err(Diagnostic::error("a state needs a name"));
                }
                if self.state(*state)?.name != name && self.has_state(name) {
                    return Err(Diagnostic::error(format!(
                        "another state is called `{}`",
                        shortened(name)
                    )));
                }
                self.state(*state)?.name = name.into();
            }
            &Change::Delete { state } => self.delete(state)?,
            &Change::Start { state } => self.start = self.state(state).map(|_| state)?,
            &Change::Toggle { state } => self.state(state)?.accepting ^= true,
            &Change::Connect { from, to, ref label } => {
                self.state(from.max(to))?;
                let symbols = label.as_deref().map(label_symbols).transpose()?.unwrap_or_default();
                self.transitions.retain(|old| (old.from, old.to) != (from, to));
                self.transitions.extend(symbols.into_iter().map(|on| Transition { from, on, to }));
            }
        }
        Ok(())
    }

    /// If the start is deleted, the first state that is left takes its place.
    fn delete(&mut self, gone: usize) -> Result<()> {
        self.state(gone)?;
        self.states.remove(gone);
        let renumbered = |state: usize| state - usize::from(state > gone);
        self.start = if self.start == gone { 0 } else { renumbered(self.start) };
        self.transitions.retain(|step| step.from != gone && step.to != gone);
        for step in &mut self.transitions {
            (step.from, step.to) = (renumbered(step.from), renumbered(step.to));
        }
        Ok(())
    }

    fn has_state(&self, name: &str) -> bool {
        self.states.iter().any(|state| state.name == name)
    }

    fn state(&mut self, index: usize) -> Result<&mut State> {
        self.states
            .get_mut(index)
            .ok_or_else(|| Diagnostic::error("that state is no longer in the drawing"))
    }

    /// The drawing as JSON, or nothing once its last state is gone.
    pub fn to_text(&self, budget: &Budget) -> Result<String> {
        if self.states.is_empty() {
            return Ok(String::new());
        }
        let mut blueprint = Blueprint::default();
        let ids = Vec::from_iter(
            self.states.iter().map(|state| blueprint.state(state.name.clone(), state.accepting)),
        );
        blueprint.starts.push(ids[self.start]);
        for Transition { from, on, to } in &self.transitions {
            let symbol = on.clone().map(|chars| blueprint.symbol(chars));
            blueprint.edge(ids[*from], symbol, ids[*to]);
        }
        let (nfa, _) = blueprint.finish(budget, &Options::default(), &mut Vec::new())?;
        let mut view = View::of_nfa(&nfa, Layout::default())?;
        for (shown, drawn) in view.states.iter_mut().zip(&self.states) {
            shown.position = drawn.position;
        }
        formats::write(&view, Format::Json, budget)
    }
}
