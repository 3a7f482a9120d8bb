//! Builds look-arounds, and leaves to an assertion all that the nearest character decides.
//!
//! An assertion costs nothing at run time, where a look-around runs an automaton of its own. So `(?!\S)`
//! becomes an assertion outright, and `(?!-->)` is looked into only before a `-`.

use super::{Count, ExprBuilder, LookAround, Node, NodeId, Side};
use crate::charset::CharSet;
use crate::diagnostic::Span;

/// Some of what can stand beside a position: characters, and the edge of the text.
#[derive(Clone, Default, PartialEq)]
struct Neighbours {
    chars: CharSet,
    edge: bool,
}

impl Neighbours {
    fn add(&mut self, more: &Neighbours) {
        self.chars = self.chars.union(&more.chars);
        self.edge |= more.edge;
    }
}

/// What the neighbour on one side says about whether a node matches on that side.
#[derive(Clone, Default)]
struct Opening {
    /// It can match only beside these, unless it `may_be_empty`.
    possible: Neighbours,
    may_be_empty: bool,
    /// It is sure to match beside these.
    certain: Neighbours,
    has_groups: bool,
}

impl ExprBuilder {
    pub fn look_around(&mut self, look: LookAround) -> NodeId {
        let LookAround { side, is_negated, body, span } = look;
        let Opening { mut possible, may_be_empty, certain, has_groups } = self.opening(body, side);
        if may_be_empty {
            possible = self.any_neighbour();
        }
        let captures = has_groups && !is_negated;
        if possible == certain && !captures {
            return self.beside(side, &possible, is_negated);
        }
        // PCRE2 tries the alternatives of a look-behind in order, whatever their lengths.
        if let Node::Union(alternatives) = self.node(body).clone()
            && captures
            && side == Side::Behind
            && !self.is_captured(body)
        {
            let each = |body| self.push(Node::Look(LookAround { body, ..look }), span);
            let looks: Vec<_> = alternatives.into_iter().map(each).collect();
            return self.union(looks, span);
        }
        let asked = self.push(Node::Look(look), span);
        // Telling characters apart behind would multiply the states of every DFA.
        if side == Side::Behind || possible == self.any_neighbour() {
            return asked;
        }
        let hopeful = self.beside(side, &possible, false);
        let mut ways = vec![self.concat(vec![hopeful, asked], span)];
        ways.extend(is_negated.then(|| self.beside(side, &possible, true)));
        self.union(ways, span)
    }

    /// As many of a `character` as `count` allows, and never fewer: `x{2,5}+` is `x{5}|x{2,4}(?!x)`.
    pub fn possessive(&mut self, character: NodeId, count: Count, span: Span) -> NodeId {
        let mut ways = Vec::new();
        ways.extend(count.max.map(|max| self.repeat(character, Count::exactly(max), span)));
        if count.max != Some(count.min) {
            let fewer = Count { max: count.max.map(|max| max - 1), ..count };
            let no_more = LookAround { side: Side::Ahead, is_negated: true, body: character, span };
            let parts = vec![self.repeat(character, fewer, span), self.look_around(no_more)];
            ways.push(self.concat(parts, span));
        }
        self.union(ways, span)
    }

    fn beside(&mut self, side: Side, neighbours: &Neighbours, is_negated: bool) -> NodeId {
        let Neighbours { chars, edge } = neighbours;
        self.assert(
            side,
            if is_negated { chars.complement() } else { chars.clone() },
            *edge != is_negated,
        )
    }

    fn any_neighbour(&self) -> Neighbours {
        Neighbours { chars: self.encoding.universe(), edge: true }
    }

    fn opening(&self, root: NodeId, side: Side) -> Opening {
        let (mut pending, mut done) = (vec![(root, false)], Vec::new());
        while let Some((id, has_its_parts)) = pending.pop() {
            let children = self.node(id).children();
            if !has_its_parts {
                pending.push((id, true));
                pending.extend(children.iter().rev().map(|&child| (child, false)));
                continue;
            }
            let mut parts: Vec<Opening> = done.split_off(done.len() - children.len());
            if side == Side::Behind {
                parts.reverse();
            }
            let has_groups = self.is_captured(id) || parts.iter().any(|part| part.has_groups);
            done.push(Opening { has_groups, ..self.opening_of(self.node(id), &parts, side) });
        }
        done.remove(0)
    }

    /// `parts` are the openings of the node's children, the nearest first.
    fn opening_of(&self, node: &Node, parts: &[Opening], side: Side) -> Opening {
        let mut opening = Opening::default();
        match node {
            Node::Symbol(chars) => opening.possible.chars = chars.clone(),
            Node::Assert(assertion) if assertion.side == side => {
                opening.possible =
                    Neighbours { chars: assertion.chars.clone(), edge: assertion.at_edge };
            }
            Node::Union(_) | Node::Repeat(..) => {
                parts.iter().for_each(|part| opening.possible.add(&part.possible));
                opening.may_be_empty = parts.iter().any(|part| part.may_be_empty);
            }
            Node::Concat(_) => {
                let first_to_read = parts.iter().position(|part| !part.may_be_empty);
                let nearest = &parts[..first_to_read.map_or(parts.len(), |place| place + 1)];
                nearest.iter().for_each(|part| opening.possible.add(&part.possible));
                opening.may_be_empty = first_to_read.is_none();
            }
            _ => opening.may_be_empty = true,
        }
        match node {
            Node::Symbol(_) | Node::Assert(_) => opening.certain = opening.possible.clone(),
            Node::Epsilon | Node::Repeat(_, Count { min: 0, .. }) => {
                (opening.certain, opening.may_be_empty) = (self.any_neighbour(), true);
            }
            Node::Union(_) | Node::Repeat(_, Count { min: 1, .. }) => {
                parts.iter().for_each(|part| opening.certain.add(&part.certain));
            }
            _ => {}
        }
        opening
    }
}
