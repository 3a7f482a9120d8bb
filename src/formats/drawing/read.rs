//! The automaton that a drawing shows.

use super::{Arrow, Drawing, Node};
use crate::automata::StateId;
use crate::diagnostic::{Place, Result};
use crate::formats::blueprint::Blueprint;
use crate::formats::label;
use crate::formats::notes::vocabulary::{Part, words};
use crate::formats::spelling::is_epsilon;
use crate::limits::Budget;

/// How to mark states in the drawing's own language.
pub(in crate::formats) struct Advice {
    pub start: &'static str,
    pub accepting: &'static str,
}

/// What a node is there for.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    State(StateId),
    /// The tail of a start arrow.
    Entry,
    /// The head of an arrow that marks an accepting state.
    Exit,
}

/// `place` is where the drawing begins.
pub(in crate::formats) fn read(
    drawing: &Drawing,
    place: &Place,
    advice: &Advice,
    budget: &Budget,
) -> Result<Blueprint> {
    let mut reader = Reader { place, drawing, blueprint: Blueprint::default() };
    reader.blueprint.check_room(drawing.nodes.len(), budget)?;
    let roles = reader.roles();
    for arrow in &drawing.arrows {
        reader.blueprint.check_room(arrow.label.as_deref().map_or(0, str::len), budget)?;
        reader.arrow(arrow, &roles)?;
    }
    if reader.blueprint.starts.is_empty() && !reader.start_by_name(&roles) {
        return Err(place.error("this drawing has no start state").help(advice.start));
    }
    reader.blueprint.expect_accepting(place, advice.accepting);
    Ok(reader.blueprint)
}

fn says_start(text: &str) -> bool {
    words(text).any(|word| word.len() > 3 && Part::of_word(&word) == Some(Part::Start))
}

/// The text in a node, or its id if it shows none.
fn name(node: &Node) -> &str {
    [&node.text, node.id.trim()].into_iter().find(|name| !name.is_empty()).unwrap_or("unnamed")
}

struct Reader<'a> {
    place: &'a Place,
    drawing: &'a Drawing,
    blueprint: Blueprint,
}

impl Reader<'_> {
    /// A node is a state, unless it does not look like one and only has bare arrows one way.
    fn roles(&mut self) -> Vec<Role> {
        let Drawing { nodes, arrows } = self.drawing;
        let [mut is_entered, mut is_left, mut reads] = [(); 3].map(|()| vec![false; nodes.len()]);
        for arrow in arrows {
            (is_left[arrow.from], is_entered[arrow.to]) = (true, true);
            // A start arrow may have a word beside it.
            let is_from_nowhere = nodes[arrow.from].is_speck;
            let is_caption = |text: &str| {
                says_start(text)
                    || is_from_nowhere && (is_epsilon(text.trim()) || !label::is_simple(text))
            };
            if arrow.label.as_deref().is_some_and(|text| !is_caption(text)) {
                (reads[arrow.from], reads[arrow.to]) = (true, true);
            }
        }
        let mut roles = Vec::new();
        for (index, node) in nodes.iter().enumerate() {
            let is_blank = node.text.is_empty();
            let is_marked = node.is_initial || node.is_double && !node.is_faint && !is_blank;
            let is_tail = node.is_faint || is_left[index] && (is_blank || says_start(name(node)));
            roles.push(match (is_entered[index], is_left[index]) {
                _ if reads[index] || is_marked => self.state(node),
                (false, _) if is_tail => Role::Entry,
                (true, false) if node.is_faint => Role::Exit,
                _ => self.state(node),
            });
        }
        roles
    }

    fn state(&mut self, node: &Node) -> Role {
        let id = self.blueprint.state(name(node).into(), node.is_double);
        self.blueprint.starts.extend(node.is_initial.then_some(id));
        Role::State(id)
    }

    fn arrow(&mut self, arrow: &Arrow, roles: &[Role]) -> Result<()> {
        let place = self.place.source.place(arrow.span);
        match (roles[arrow.from], &arrow.label, roles[arrow.to]) {
            (Role::Entry, _, Role::State(to)) => self.blueprint.starts.push(to),
            (Role::State(from), _, Role::Exit) => {
                self.blueprint.accepting.push(from);
                let message = "an arrow that leads to no state is read as marking an accepting one";
                self.blueprint.warn(&place, message);
            }
            (Role::State(from), Some(label), Role::State(to)) => {
                self.blueprint.arrow(from, label, to, &place)?;
            }
            (Role::State(from), None, Role::State(to)) => {
                self.blueprint.edge(from, None, to);
                self.blueprint.warn(&place, "an arrow with no label is read as an ε-move");
            }
            _ => {}
        }
        Ok(())
    }

    /// Without a start arrow, one state that is called the start will do.
    fn start_by_name(&mut self, roles: &[Role]) -> bool {
        let is_called_start =
            |node: &Node| [&node.id, &node.text, &node.caption].iter().any(|text| says_start(text));
        let mut called = self.drawing.nodes.iter().zip(roles).filter(|it| is_called_start(it.0));
        let (Some((node, &Role::State(id))), None) = (called.next(), called.next()) else {
            return false;
        };
        self.blueprint.starts.push(id);
        let message = "there is no start arrow, so this state is read as the start";
        self.blueprint.warn(&self.place.source.place(node.span), message);
        true
    }
}
