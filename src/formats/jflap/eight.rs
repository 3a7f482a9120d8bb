//! Reads the finite automata of JFLAP 8, in which each part of the five-tuple is a `<structure>`.

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::Result;
use kleene_core::limits::Budget;
use roxmltree::Node;

use super::machine::Machine;
use super::xml::{Xml, child, children, number, text};
use crate::formats::blueprint::Blueprint;
use crate::formats::spelling::is_epsilon;

/// The types of `<structure>` that only hold another, along with its layout.
const WRAPPERS: [&str; 2] = ["editor_panel", "transition_graph"];

pub(super) fn read(xml: &Xml, budget: &Budget) -> Result<Blueprint> {
    let mut structures = xml.root().descendants().filter(|node| node.has_tag_name("structure"));
    let is_wrapper = |node: &Node| WRAPPERS.contains(&node.attribute("type").unwrap_or_default());
    let automaton = structures.find(|node| !is_wrapper(node)).unwrap_or(xml.root());
    match automaton.attribute("type").unwrap_or_default() {
        "fsa" => {}
        other => return Err(super::machine::refusal(xml, automaton, other)),
    }
    let members = |kind: &'static str, tag: &'static str| {
        let parts =
            children(automaton, "structure").filter(move |it| it.attribute("type") == Some(kind));
        parts.flat_map(move |part| children(part, tag))
    };
    let id_of = |state| xml.required(state, "id").map(text);

    let mut machine = Machine::new(xml, budget);
    for state in members("state_set", "state") {
        machine.state(state, &id_of(state)?, child(state, "name").map(text).as_deref())?;
    }
    for state in members("start_state", "state").filter(|state| child(*state, "id").is_some()) {
        let id = machine.state_with_id(&id_of(state)?, state)?;
        machine.blueprint.starts.push(id);
    }
    for state in members("final_states", "state") {
        let id = machine.state_with_id(&id_of(state)?, state)?;
        machine.blueprint.accepting.push(id);
    }
    machine.check_marks(automaton)?;
    for transition in members("transition_set", "fsa_trans") {
        let [from, to] = ["from", "to"].map(|tag| {
            let end = xml.required(transition, tag)?;
            machine.state_with_id(&id_of(end)?, end)
        });
        machine.transition(from?, child(transition, "input"), to?)?;
    }
    // The alphabet also lists any comma or space that was typed in a label.
    for symbol in members("input_alph", "symbol").map(text).filter(|it| !is_epsilon(it)) {
        let chars: CharSet = symbol.chars().collect();
        if symbol.chars().count() == 1 && symbol.chars().all(char::is_alphanumeric) {
            machine.blueprint.symbol(chars);
        }
    }
    for entry in xml.root().descendants().filter(|node| node.has_tag_name("state_point")) {
        if let Some((state, point)) = child(entry, "state").zip(child(entry, "point"))
            && let Ok(id) = machine.state_with_id(&text(state), state)
        {
            machine.blueprint.place(id, number(point, "x"), number(point, "y"));
        }
    }
    Ok(machine.blueprint)
}
