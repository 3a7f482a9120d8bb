//! The steps of Thompson's construction, as the page's script shows them.

use std::collections::{BTreeSet, HashSet};

use kleene_core::diagnostic::Result;
use serde_json::{Value, json};

use crate::constructions::thompson::Operator;
use crate::stages::subexpressions::{Length, Subexpression};
use crate::stages::{Definition, Language};
use crate::view::View;

/// Each step lists all that is built so far, so their size grows as the square of this.
const MOST_STATES: usize = 300;

type Edge = [usize; 2];

/// The script's `Thompson`, or null if `nfa` was not built in that way.
pub(super) fn steps(language: &Language, nfa: &View) -> Result<Value> {
    let Definition::Expression(expr) = &language.definition else { return Ok(Value::Null) };
    if !nfa.is_thompson || nfa.states.len() > MOST_STATES {
        return Ok(Value::Null);
    }
    let parts = language.subexpressions(expr, Length::Whole)?;
    let Some(whole) = parts.last() else { return Ok(Value::Null) };
    let mut offsets = vec![0; parts.len()];
    for (index, part) in parts.iter().enumerate().rev() {
        for (&operand, within) in part.fragment.operands.iter().zip(&part.operand_offsets) {
            offsets[operand] = offsets[index] + within;
        }
    }
    let listed: HashSet<Edge> = parts.iter().flat_map(listed_edges).collect();
    let (mut steps, mut states_of) = (Vec::new(), Vec::<BTreeSet<usize>>::new());
    for (part, offset) in parts.iter().zip(offsets) {
        let fragment = &part.fragment;
        let edges = match fragment.operator {
            Operator::Spliced(_) => unlisted_edges(nfa, fragment.start.index(), &listed),
            _ => listed_edges(part).collect(),
        };
        let accepting = Vec::from_iter(fragment.accepting.iter().map(|state| state.index()));
        let inherited = fragment.operands.iter().flat_map(|&operand| &states_of[operand]);
        let own = edges.iter().flatten().chain(&accepting);
        let states: BTreeSet<usize> =
            inherited.chain(own).copied().chain([fragment.start.index()]).collect();
        // JavaScript counts in UTF-16.
        let place =
            [offset, offset + part.text.len()].map(|at| whole.text[..at].encode_utf16().count());
        steps.push(json!({
            "rule": part.rule, "place": place, "states": states, "edges": edges,
            "start": fragment.start.index(), "accepting": accepting,
        }));
        states_of.push(states);
    }
    Ok(json!({ "expression": whole.text, "steps": steps }))
}

fn listed_edges(part: &Subexpression) -> impl Iterator<Item = Edge> {
    part.fragment.edges.iter().map(|(from, to)| [from.index(), to.index()])
}

/// The edges of a DFA that was spliced in at `start`, which no fragment lists.
fn unlisted_edges(nfa: &View, start: usize, listed: &HashSet<Edge>) -> Vec<Edge> {
    let (mut edges, mut pending, mut seen) = (BTreeSet::new(), vec![start], HashSet::from([start]));
    while let Some(from) = pending.pop() {
        for step in
            nfa.transitions_from(from).iter().filter(|step| !listed.contains(&[from, step.to]))
        {
            edges.insert([from, step.to]);
            pending.extend(seen.insert(step.to).then_some(step.to));
        }
    }
    edges.into_iter().collect()
}
