//! Reads the automata, grammars and expressions of JFLAP 7 and earlier.

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Result, Source};
use kleene_core::expr::Expr;
use kleene_core::limits::Budget;
use roxmltree::Node;

use super::HIDDEN_RANGE;
use super::machine::Machine;
use super::xml::{Xml, child, children, number, text};
use crate::formats::blueprint::Blueprint;
use crate::formats::grammar::{Grammar, Item, Production};
use crate::formats::spelling::is_epsilon;
use crate::syntax::textbook::composed;
use crate::syntax::{self, Options, Syntax};

pub(super) fn automaton(xml: &Xml, budget: &Budget) -> Result<Blueprint> {
    let parent = child(xml.root(), "automaton").unwrap_or(xml.root());
    let mut machine = Machine::new(xml, budget);
    for element in children(parent, "state") {
        let key = element
            .attribute("id")
            .ok_or_else(|| xml.error(element, "this <state> has no `id`"))?;
        let id = machine.state(element, key, element.attribute("name"))?;
        machine.blueprint.place(id, number(element, "x"), number(element, "y"));
        machine.blueprint.starts.extend(child(element, "initial").map(|_| id));
        machine.blueprint.accepting.extend(child(element, "final").map(|_| id));
    }
    machine.check_marks(parent)?;
    for element in children(parent, "transition") {
        let [from, to] = ["from", "to"].map(|tag| {
            let end = xml.required(element, tag)?;
            machine.state_with_id(&text(end), end)
        });
        machine.transition(from?, child(element, "read"), to?)?;
    }
    for element in children(parent, HIDDEN_RANGE) {
        let state =
            |name| machine.state_with_id(element.attribute(name).unwrap_or_default(), element);
        let (from, to) = (state("from")?, state("to")?);
        machine.blueprint.path(from, &[hidden_range(xml, element)?], to);
    }
    Ok(machine.blueprint)
}

fn hidden_range(xml: &Xml, element: Node) -> Result<CharSet> {
    match ["first", "last"].map(|name| char::from_u32(element.attribute(name)?.parse().ok()?)) {
        [Some(first), Some(last)] if first <= last => Ok(CharSet::from_sorted([first..=last])),
        _ => Err(xml.error(element, "`first` and `last` must be code points, in order")),
    }
}

/// A capital letter is a variable, and the first production's is the start.
pub(super) fn grammar(xml: &Xml, budget: &Budget) -> Result<Blueprint> {
    let (mut productions, mut blueprint) = (Vec::new(), Blueprint::default());
    for element in children(xml.root(), "production") {
        let left = text(xml.required(element, "left")?).trim().to_owned();
        if left.chars().count() != 1 || !left.chars().all(char::is_uppercase) {
            return Err(
                xml.error(element, "this grammar is not linear: a left side must be one variable")
            );
        }
        let right = child(element, "right").map(text).unwrap_or_default();
        blueprint.check_room(right.len(), budget)?;
        let is_typed =
            |c: char| c == '|' || c.is_whitespace() || is_epsilon(c.encode_utf8(&mut [0; 4]));
        if right.contains(is_typed) {
            let message = "`|` is read as \"or\", and a space, λ or ε as nothing, but JFLAP itself reads them as symbols";
            blueprint.doubts.warn(message, || xml.place(element));
        }
        let item = |c: char| match c.is_uppercase() {
            true => Item::Variable(c.into()),
            false => Item::Terminal(CharSet::single(c)),
        };
        let span = xml.span(element);
        for choice in composed(&right).split('|') {
            let right = choice.chars().filter(|&c| !is_typed(c)).map(item).collect();
            productions.push(Production { left: left.clone(), right, span });
        }
    }
    let Some(start) = productions.first().map(|first| first.left.clone()) else {
        return Err(xml.error(xml.root(), "this grammar has no production"));
    };
    Grammar { start, productions }.automaton(blueprint, budget)
}

/// Parses a JFLAP expression, in which `!` is ε and all but `( ) + *` is a symbol.
pub(super) fn expression(xml: &Xml, options: &Options) -> Result<Expr> {
    let written = text(xml.required(xml.root(), "expression")?);
    let source = Source::new(format!("<expression> of {}", xml.source.name()), composed(&written));
    syntax::parse(&source, source.trimmed(), Syntax::Jflap, options)
}
