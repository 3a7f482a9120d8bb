//! The automata that a page shows, and what its script needs to know about them.

use std::collections::{HashMap, HashSet};

use kleene_core::diagnostic::Result;
use kleene_core::expr::Encoding;
use kleene_core::limits::Budget;
use serde_json::{Value, json};

use super::thompson;
use crate::stages::{Definition, Language};
use crate::view::refine::Refinement;
use crate::view::{Stage, View, word_text};

/// The stages that lead to a language's minimal DFA.
pub(crate) struct Stages {
    /// In order, ending with the minimal DFA. A DFA that was given has no NFA before it.
    pub views: Vec<View>,
    pub budget: Budget,
    encoding: Encoding,
}

impl Stages {
    /// `complete` overrides whether the DFAs that are built show their dead states.
    pub fn of(language: &Language, complete: Option<bool>) -> Result<Self> {
        let first = language.view(Stage::Nfa, complete)?;
        let mut stages = Stages::minimal_only(language, complete)?;
        let mut minimal = stages.views.remove(0);
        stages.views = match &language.definition {
            _ if language.given_dfa().is_some() => vec![first.as_dfa()],
            Definition::Automaton(_) => {
                let dfa = subset_dfa(language, complete)?;
                name_after_members(&mut minimal, &dfa);
                vec![first, dfa]
            }
            _ => vec![first, language.view(Stage::Dfa, complete)?],
        };
        stages.views.push(minimal);
        Ok(stages)
    }

    /// The last stage alone, for when the earlier ones are too large to show.
    pub fn minimal_only(language: &Language, complete: Option<bool>) -> Result<Self> {
        let views = vec![language.view(Stage::Min, complete)?];
        Ok(Stages { views, budget: language.budget().clone(), encoding: language.encoding() })
    }

    /// The script's `Lesson`.
    pub fn lesson(&self, language: &Language) -> Result<Value> {
        let minimisation = match &self.views[..] {
            [.., dfa, minimal] => minimisation(dfa, minimal, &self.budget)?,
            _ => Value::Null,
        };
        Ok(json!({
            "machines": Value::from_iter(self.views.iter().map(machine)),
            "thompson": thompson::steps(language, &self.views[0])?,
            "minimisation": minimisation,
            "epsilon": self.views[0].epsilon,
            "readsBytes": self.encoding == Encoding::Bytes,
        }))
    }

    /// The script's `Trace`: where each automaton stands after each symbol of a word.
    pub fn trace(&self, word: &str) -> Value {
        let symbols: Vec<char> = self.encoding.decode(word.as_bytes()).chars().collect();
        let walk = |view: &View| {
            let mut states = view.epsilon_closure([view.start]);
            let mut stops = vec![json!({ "states": states, "column": null })];
            for &symbol in &symbols {
                let column = column_of(view, symbol);
                let moved = column.map(|column| view.moved(&states, column));
                states = view.epsilon_closure(moved.unwrap_or_default());
                stops.push(json!({ "states": states, "column": column }));
            }
            stops
        };
        json!({ "symbols": symbols, "walks": Value::from_iter(self.views.iter().map(walk)) })
    }
}

/// The subset DFA of an automaton from a file, in names that its author has not used.
fn subset_dfa(language: &Language, complete: Option<bool>) -> Result<View> {
    let mut dfa = language.subset_dfa()?;
    if complete == Some(false) {
        dfa.transitions.retain(|step| dfa.states[step.to].id.is_some());
        dfa.remove_unreachable();
    }
    Ok(dfa)
}

/// Names each state after the first that is merged into it, since `q0` may be the author's.
fn name_after_members(minimal: &mut View, dfa: &View) {
    for (state, merged) in dfa.states.iter().zip(merged_into(dfa, minimal)).rev() {
        if let Some(merged) = merged {
            minimal.states[merged].name.clone_from(&state.name);
        }
    }
}

fn column_of(view: &View, symbol: char) -> Option<usize> {
    view.columns.iter().position(|column| column.chars.contains(symbol))
}

/// For each column of `from`, the column of `to` that reads its first symbol.
fn matching_columns(from: &View, to: &View) -> Vec<Option<usize>> {
    from.columns.iter().map(|column| column_of(to, column.chars.chars().next()?)).collect()
}

/// The state of `minimal` that each state of `dfa` becomes, found by walking both together.
fn merged_into(dfa: &View, minimal: &View) -> Vec<Option<usize>> {
    let columns = matching_columns(dfa, minimal);
    let mut merged = vec![None; dfa.states.len()];
    merged[dfa.start] = Some(minimal.start);
    let mut pending = vec![(dfa.start, minimal.start)];
    while let Some((state, twin)) = pending.pop() {
        for step in dfa.transitions_from(state) {
            let column = step.on.and_then(|on| columns[on]);
            let twin_step = minimal.transitions_from(twin).iter().find(|it| it.on == column);
            if let (Some(twin_step), None) = (twin_step, merged[step.to]) {
                merged[step.to] = Some(twin_step.to);
                pending.push((step.to, twin_step.to));
            }
        }
    }
    merged
}

/// The script's `Minimisation`. It goes by names, since the rounds are made on a tidied copy.
fn minimisation(dfa: &View, minimal: &View, budget: &Budget) -> Result<Value> {
    let mut tidy = dfa.clone();
    let unreachable = if dfa.entries.is_empty() { tidy.remove_unreachable() } else { Vec::new() };
    let dead = tidy.add_dead_state(budget)?;
    let name = |state: usize| &tidy.states[state].name[..];
    let mut refinement = Refinement::new(&tidy);
    let mut rounds = Vec::new();
    loop {
        let names = |block: Vec<usize>| Vec::from_iter(block.into_iter().map(name));
        let splits = refinement.splits().into_iter().map(|split| {
            json!({ "word": word_text(&split.word), "states": [name(split.accepts), name(split.rejects)] })
        });
        let blocks = Vec::from_iter(refinement.blocks().into_iter().map(names));
        rounds.push(json!({ "blocks": blocks, "splits": Value::from_iter(splits) }));
        if !refinement.refine() {
            break;
        }
    }

    let merged = merged_into(&tidy, minimal);
    let mut members = HashMap::<usize, Vec<&str>>::new();
    for (state, merged) in merged.iter().enumerate() {
        if let Some(merged) = merged {
            members.entry(*merged).or_default().push(name(state));
        }
    }
    // Where a lexer's rules look around, the compiler tells apart more than the table shows.
    let agrees = HashSet::<_>::from_iter(&merged).len() == refinement.blocks().len();
    let members = (0..minimal.states.len()).map(|state| members.remove(&state).unwrap_or_default());
    Ok(json!({
        "unreachable": unreachable,
        "dead": dead,
        "rounds": if agrees { rounds } else { Vec::new() },
        "members": Vec::from_iter(members),
    }))
}

/// A view as the script's `Machine`.
fn machine(view: &View) -> Value {
    let columns = view
        .columns
        .iter()
        .map(|column| json!({ "label": column.label, "boundaries": column.chars.boundaries() }));
    let states = view.states.iter().enumerate().map(|(index, state)| {
        let moves = view.transitions_from(index).iter().map(|step| (step.on, step.to));
        json!({
            "name": state.name,
            "accepting": state.accepting,
            "token": state.token,
            "subset": Vec::from_iter(state.subset.iter().flatten().map(|member| member.index())),
            "moves": Vec::from_iter(moves),
        })
    });
    json!({
        "stage": view.stage.name(),
        "start": view.start,
        "starts": 1 + view.entries.len(),
        "columns": Value::from_iter(columns),
        "states": Value::from_iter(states),
    })
}
