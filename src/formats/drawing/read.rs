//! The automaton that a drawing shows.

use kleene_core::automata::StateId;
use kleene_core::diagnostic::{Place, Result, Span};
use kleene_core::limits::Budget;

use super::{Arrow, Drawing, Node, unknown_key};
use crate::formats::attempt::{Attempt, Page};
use crate::formats::blueprint::{Blueprint, Document};
use crate::formats::label;
use crate::formats::notes::marks::Marks;
use crate::formats::notes::vocabulary::{Part, words};
use crate::formats::spelling::is_epsilon;

/// What differs between the languages that drawings are written in.
pub(in crate::formats) struct Dialect {
    /// How to mark the start, and an accepting state.
    pub start: &'static str,
    pub accepting: &'static str,
    /// A picture that cannot be parsed is taken for an automaton if it has one of these.
    pub signs: &'static [&'static str],
    /// What every picture that we write has.
    pub ours: &'static str,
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

/// The attempt on one `block` of a text, given what was parsed of it.
pub(in crate::formats) fn attempt(
    page: Page,
    block: Span,
    parsed: Result<Drawing>,
    dialect: &Dialect,
) -> Attempt {
    let text = page.source.slice(block);
    let is_automaton = match &parsed {
        Ok(drawing) => looks_like_automaton(drawing),
        Err(_) => dialect.signs.iter().any(|sign| text.contains(sign)),
    };
    let first_line = text.lines().next().unwrap_or_default().trim_end();
    let place = &page.source.place(Span::new(block.start, block.start + first_line.len()));
    let outcome = parsed.and_then(|drawing| {
        let has_double = drawing.nodes.iter().any(|node| node.is_double);
        let mut reader =
            Reader { place, drawing: &drawing, has_double, blueprint: Blueprint::default() };
        reader.blueprint.doubts.is_ours = text.contains(dialect.ours);
        reader.read(dialect, page.budget)
    });
    Attempt { is_incidental: !is_automaton, ..Attempt::on_block(block, outcome) }
}

/// Whether it marks a state, or has a symbol on an arrow.
fn looks_like_automaton(Drawing { nodes, arrows, .. }: &Drawing) -> bool {
    let is_telling = |arrow: &Arrow| {
        nodes[arrow.from].is_speck || arrow.label.as_deref().is_some_and(label::is_simple)
    };
    nodes.iter().any(|node| node.is_double || node.is_initial) || arrows.iter().any(is_telling)
}

fn says_start(text: &str) -> bool {
    words(text).any(|word| word.len() > 3 && Part::of_word(&word) == Some(Part::Start))
}

fn says_accepting(node: &Node) -> bool {
    let says = |text: &&String| Marks::of_words(text).unwrap_or(Marks::strip(text).0).accepting;
    [&node.text, &node.caption].iter().any(says)
}

/// The text in a node, or its id if it shows none.
fn name(node: &Node) -> &str {
    [&node.text, node.id.trim()].into_iter().find(|name| !name.is_empty()).unwrap_or("unnamed")
}

struct Reader<'a> {
    place: &'a Place,
    drawing: &'a Drawing,
    /// Whether any node has a double circle.
    has_double: bool,
    blueprint: Blueprint,
}

impl Reader<'_> {
    fn read(mut self, dialect: &Dialect, budget: &Budget) -> Result<Document> {
        let (Drawing { nodes, arrows, surprises }, source) = (self.drawing, &self.place.source);
        self.blueprint.check_room(nodes.len(), budget)?;
        let roles = self.roles();
        let mut has_arrow = Vec::from_iter(nodes.iter().map(|node| node.is_initial));
        arrows.iter().for_each(|arrow| (has_arrow[arrow.from], has_arrow[arrow.to]) = (true, true));
        let is_live = |&at: &usize| has_arrow[at] && matches!(roles[at], Role::State(_));
        let states = || (0..nodes.len()).filter(is_live).map(|at| &nodes[at]);
        if let Some((node, key)) =
            states().filter(|it| !it.is_double).find_map(|it| Some((it, it.unknown_key.as_ref()?)))
        {
            return Err(unknown_key(source, node.span, key));
        }
        let may_omit_epsilon = self.may_omit_epsilon(&roles, &has_arrow);
        for arrow in arrows {
            self.blueprint.check_room(arrow.label.as_deref().map_or(0, str::len), budget)?;
            self.arrow(arrow, &roles, may_omit_epsilon)?;
        }
        if self.blueprint.starts.is_empty() && !self.start_by_name(&roles) {
            let error = self.place.error("this drawing has no start state").help(dialect.start);
            return Ok(Document::Sketch(Box::new(self.blueprint), error));
        }
        self.blueprint.expect_accepting(self.place, dialect.accepting);
        let first_style = states().next().map(|first| &first.style);
        let stands_out = |node: &&Node| Some(&node.style) != first_style || says_accepting(node);
        if let Some(node) = states().find(stands_out).filter(|_| !self.blueprint.doubts.is_ours) {
            let error = source
                .error(node.span, "no state is accepting, but this one differs from the others");
            let help = format!("to make a state accepting, {}", dialect.accepting);
            self.blueprint.doubts.if_none_accepts = Some(error.help(help));
        }
        for &(span, message) in surprises {
            self.blueprint.doubts.warn(message, || source.place(span));
        }
        Ok(self.blueprint.into())
    }

    /// A node is a state, unless it does not look like one and only has bare arrows one way.
    fn roles(&mut self) -> Vec<Role> {
        let Drawing { nodes, arrows, .. } = self.drawing;
        let [mut is_entered, mut is_left, mut reads] = [(); 3].map(|()| vec![false; nodes.len()]);
        for arrow in arrows {
            (is_left[arrow.from], is_entered[arrow.to]) = (true, true);
            // A start arrow may have a word beside it.
            let is_from_nowhere = nodes[arrow.from].is_speck;
            let is_caption = |text: &str| {
                says_start(text)
                    || is_from_nowhere && (is_epsilon(text.trim()) || !label::is_symbolic(text))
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

    /// An arrow with no label is an ε-move, unless the author writes ε on others, labels none at all, or
    /// has put a symbol loose in the picture.
    fn may_omit_epsilon(&self, roles: &[Role], has_arrow: &[bool]) -> bool {
        let Drawing { nodes, arrows, .. } = self.drawing;
        let is_loose_symbol =
            |at: usize| !has_arrow[at] && nodes[at].is_faint && label::is_simple(&nodes[at].text);
        let moves = arrows.iter().filter(|arrow| roles[arrow.from] != Role::Entry);
        let labels = || moves.clone().filter_map(|arrow| arrow.label.as_deref());
        labels().next().is_some()
            && !labels().any(|label| is_epsilon(label.trim()))
            && !(0..nodes.len()).any(is_loose_symbol)
    }

    fn arrow(&mut self, arrow: &Arrow, roles: &[Role], may_omit_epsilon: bool) -> Result<()> {
        let (place, nodes) = (self.place.source.place(arrow.span), &self.drawing.nodes);
        match (roles[arrow.from], &arrow.label, roles[arrow.to]) {
            (Role::Entry, _, Role::State(to)) => self.blueprint.starts.push(to),
            (Role::State(_), _, Role::Exit) if nodes[arrow.from].is_double => {}
            // Some schools mark an accepting state so, but then they draw no double circles.
            (Role::State(from), _, Role::Exit) => {
                let is_remark =
                    !nodes[arrow.to].is_speck && nodes[arrow.to].text != nodes[arrow.to].id;
                if self.has_double || is_remark && !says_accepting(&nodes[arrow.to]) {
                    let error = place
                        .error("this arrow leads to no state, and could mark an accepting one");
                    return Err(error.help("give the state a double circle, or take the arrow out"));
                }
                self.blueprint.accepting.push(from);
            }
            (Role::State(from), Some(text), Role::State(to)) => {
                let is_bare = self.blueprint.doubts.is_ours || label::is_simple(text);
                let text = if is_bare { text } else { label::without_remarks(text) };
                self.blueprint.arrow(from, text, to, &place)?;
            }
            (Role::State(from), None, Role::State(to)) if may_omit_epsilon => {
                self.blueprint.edge(from, None, to)
            }
            (Role::State(_), None, Role::State(_)) => {
                let error = place.error("this arrow has no label");
                return Err(error.help("give it its symbol, or `ε` for the empty string"));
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
        let (Some((_, &Role::State(id))), None) = (called.next(), called.next()) else {
            return false;
        };
        self.blueprint.starts.push(id);
        true
    }
}
