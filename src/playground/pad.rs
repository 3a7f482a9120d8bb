//! The answers for the tab in which the reader draws.

use kleene_core::diagnostic::{Diagnostic, Result, Source, Span};
use kleene_core::limits::{Budget, Limits};
use serde_json::{Value, json};

use super::edit::{Change, Sketchpad};
use super::pictures::Pictures;
use crate::diagram::draw::Medium;
use crate::report::Error;
use crate::stages::{Definition, Language};
use crate::view::{Position, Stage, View};

/// The automaton to draw on: the one that was given, or else the minimal DFA of an expression.
fn view_of(language: &Language) -> Result<View> {
    let is_given = matches!(language.definition, Definition::Automaton(_));
    language.view(if is_given { Stage::Nfa } else { Stage::Min }, Some(false))
}

/// The picture of an automaton with each state's name and each arrow's label. Any other input has none.
pub(super) fn show(
    language: Option<&Language>,
    pictures: &Pictures,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Value, Error> {
    let Some(language) = language.filter(|it| matches!(it.definition, Definition::Automaton(_)))
    else {
        return Ok(json!({ "svg": null, "names": [], "labels": [] }));
    };
    let view = view_of(language)?;
    let svg = pictures.drawing(Medium::Svg).figure(&view, warnings)?.svg;
    let label = |on: Option<usize>| match on.map(|column| &view.columns[column].label[..]) {
        Some(",") => "[,]",
        symbol => symbol.unwrap_or(view.epsilon),
    };
    let labels = view.transitions.iter().map(|step| json!([step.from, step.to, label(step.on)]));
    let names = Vec::from_iter(view.states.iter().map(|state| &state.name));
    Ok(json!({ "svg": svg, "names": names, "labels": Value::from_iter(labels) }))
}

/// The input after a change. `centres` says where the page shows each state.
pub(super) fn change(
    language: Option<&Language>,
    centres: &[[f64; 2]],
    change: &Change,
    limits: Limits,
) -> Result<Value, Error> {
    let mut view = language.map(view_of).transpose()?;
    for (state, &[x, y]) in view.iter_mut().flat_map(|view| &mut view.states).zip(centres) {
        state.position = Some(Position { x, y });
    }
    let mut pad = view.map(Sketchpad::of).unwrap_or_default();
    pad.apply(change)?;
    let budget = Budget { limits, place: Source::new("the drawing", "").place(Span::default()) };
    Ok(json!({ "source": pad.to_text(&budget)? }))
}
