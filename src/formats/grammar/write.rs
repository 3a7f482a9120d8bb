//! Writes an automaton as a right-linear grammar.

use kleene_core::diagnostic::{Result, printable};
use kleene_core::limits::Budget;
use kleene_core::syntax::quoted::quote;

use crate::formats::spelling::{is_epsilon, resembles_epsilon};
use crate::view::{Column, Transition, View};

/// The productions of an automaton, with a variable for each state that can lead to acceptance.
pub(crate) struct Productions<'a> {
    view: &'a View,
    /// The start, and then the other states that have a variable.
    pub states: Vec<usize>,
    variables: Vec<Option<String>>,
}

impl<'a> Productions<'a> {
    /// States that are named by capitals keep them. Otherwise the start is `S`.
    pub fn new(view: &'a View) -> Self {
        let mut states = Vec::from_iter(view.leading_to_acceptance());
        states.retain(|&state| state != view.start);
        states.insert(0, view.start);
        let is_capital =
            |state: &usize| matches!(view.states[*state].name.as_bytes(), [b'A'..=b'Z']);
        let has_other_s = states[1..].iter().any(|&state| view.states[state].name == "S");
        let keeps_names = states.iter().all(is_capital) && !has_other_s;
        const LETTERS: &str = "SABCDEFGHIJKLMNOPQRTUVWXYZ";
        let mut variables = vec![None; view.states.len()];
        for (number, &state) in states.iter().enumerate() {
            variables[state] = Some(match number {
                _ if keeps_names => view.states[state].name.clone(),
                _ if states.len() <= LETTERS.len() || number == 0 => {
                    LETTERS[number..=number].into()
                }
                _ => format!("A{number}"),
            });
        }
        Productions { view, states, variables }
    }

    pub fn variable(&self, state: usize) -> Option<&str> {
        self.variables[state].as_deref()
    }

    /// The right side that a transition gives, unless it can lead to no acceptance.
    pub fn right_side(&self, step: &Transition) -> Option<String> {
        let symbol = step.on.map(|column| terminal(&self.view.columns[column]));
        Some(symbol.unwrap_or_default() + self.variable(step.to)?)
    }

    /// `S → aA | ε`. With no word to derive, the start has only itself.
    pub fn rule(&self, state: usize) -> String {
        let variable = self.variable(state).unwrap_or_default();
        let steps = self.view.transitions_from(state).iter();
        let mut choices = Vec::from_iter(steps.filter_map(|step| self.right_side(step)));
        choices.extend(self.view.states[state].accepting.then(|| self.view.epsilon.into()));
        format!(
            "{variable} → {}",
            if choices.is_empty() { variable.into() } else { choices.join(" | ") }
        )
    }

    /// `S = q0, A = q1`, for the variables that are not simply the names of their states.
    pub fn legend(&self) -> Option<String> {
        let pairs = self.states.iter().map(|&state| {
            (self.variable(state).unwrap_or_default(), &self.view.states[state].name)
        });
        let renamed = pairs.filter(|(variable, name)| variable != name);
        let entries = Vec::from_iter(
            renamed.map(|(variable, name)| format!("{variable} = {}", printable(name))),
        );
        (!entries.is_empty()).then(|| entries.join(", "))
    }
}

fn terminal(Column { chars, label }: &Column) -> String {
    match chars.only().map(String::from) {
        Some(symbol)
            if symbol.chars().all(|c| c.is_ascii_digit() || c.is_lowercase())
                && !is_epsilon(&symbol)
                && !resembles_epsilon(&symbol) =>
        {
            symbol
        }
        Some(symbol) => quote(&symbol),
        None if label.starts_with('[') => label.clone(),
        None => format!("[{label}]"),
    }
}

pub(in crate::formats) fn write(view: &View, budget: &Budget) -> Result<String> {
    let productions = Productions::new(view);
    let comments = view.caption.iter().take(1).cloned().chain(productions.legend());
    let mut out: String = comments.map(|line| format!("# {line}\n")).collect();
    for &state in &productions.states {
        out.extend([&productions.rule(state), "\n"]);
        budget.check_memory(2 * out.len())?;
    }
    Ok(out)
}
