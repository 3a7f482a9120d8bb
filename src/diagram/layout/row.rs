//! Recognises the automata that read best as one row, with every other edge an arc.

use petgraph::Direction::{Incoming, Outgoing};
use petgraph::graph::NodeIndex;

use super::geometry::Point;
use super::measure::Measured;
use super::place::below_the_rest;
use super::placement::{Figure, Placement, room_for_arrow};
use super::skeleton::dead_state;
use crate::diagram::model::Diagram;

/// Layers draw fewer states well enough.
const SHORTEST: usize = 3;
/// Two or three numbers may rise by chance.
const FEWEST_AMOUNTS: usize = 4;
/// Layers draw a search for a substring of up to three symbols well enough.
const SHORTEST_SEARCH: usize = 5;
/// With more edges than this for each state, the arcs would hide each other.
const MOST_EDGES_PER_STATE: usize = 4;

pub(super) fn placement(measured: &Measured) -> Option<Placement> {
    let diagram = measured.diagram;
    let dead = dead_state(diagram);
    let live = Vec::from_iter(diagram.graph.node_indices().filter(|&node| Some(node) != dead));
    if live.len() < SHORTEST || diagram.graph.edge_count() > MOST_EDGES_PER_STATE * live.len() {
        return None;
    }
    let row = Row { diagram, dead, live };
    let order = row.by_amount().or_else(|| row.by_progress()).or_else(|| row.by_precedence())?;

    let mut centres = vec![Point::default(); measured.radii.len()];
    for pair in order.windows(2) {
        let [left, right] = [pair[0], pair[1]].map(NodeIndex::index);
        let gap = room_for_arrow(measured.label_size(pair[0], pair[1])).x;
        centres[right].x = centres[left].x + measured.radii[left] + gap + measured.radii[right];
    }
    if let Some(dead) = dead {
        centres[dead.index()] = below_the_rest(measured, &centres, dead);
    }
    Some(Placement { centres, figure: Figure::Row(order), merit: 0.0 })
}

struct Row<'a> {
    diagram: &'a Diagram,
    dead: Option<NodeIndex>,
    live: Vec<NodeIndex>,
}

impl Row<'_> {
    /// The live states that one edge leads to, or comes from, other than `node` itself.
    fn neighbours(
        &self,
        node: NodeIndex,
        direction: petgraph::Direction,
    ) -> impl Iterator<Item = NodeIndex> {
        let all = self.diagram.graph.neighbors_directed(node, direction);
        all.filter(move |&other| other != node && Some(other) != self.dead)
    }

    /// States named for sums of money, such as `5¢` and `10¢`, where a coin never makes the sum less.
    /// Only the largest sum, or a return to the start, may go back.
    fn by_amount(&self) -> Option<Vec<NodeIndex>> {
        let amount = |node: NodeIndex| {
            let name = &self.diagram.graph[node].name;
            name.trim_matches(|c: char| !c.is_ascii_digit()).replace('.', "").parse::<u32>().ok()
        };
        // A last state such as `vend` has no sum.
        let mut order = self.live.clone();
        order.sort_by_key(|&node| amount(node).unwrap_or(u32::MAX));
        let amounts = Vec::from_iter(order.iter().filter_map(|&node| amount(node)));
        let goes_forwards = |(place, &node): (usize, &NodeIndex)| {
            self.neighbours(node, Outgoing).all(|next| !order[1..place.max(1)].contains(&next))
        };
        let is_sequence = order[0] == self.diagram.start
            && order.len() >= FEWEST_AMOUNTS
            && amounts.len() + 1 >= order.len()
            && amounts.windows(2).all(|pair| pair[0] + 1 < pair[1])
            && order[..order.len() - 1].iter().enumerate().all(goes_forwards);
        is_sequence.then_some(order)
    }

    /// A search for a substring: each state leads to just one that is further on, and otherwise back.
    /// With a single way back it is a counter, which is drawn as a ring.
    fn by_progress(&self) -> Option<Vec<NodeIndex>> {
        let mut is_placed = vec![false; self.diagram.graph.node_count()];
        let (mut order, mut ways_back) = (vec![self.diagram.start], 0);
        while let Some(&last) = order.last().filter(|last| !is_placed[last.index()]) {
            is_placed[last.index()] = true;
            let (back, onwards): (Vec<_>, Vec<_>) =
                self.neighbours(last, Outgoing).partition(|next| is_placed[next.index()]);
            ways_back += back.len();
            match onwards[..] {
                [] => {}
                [next] => order.push(next),
                _ => return None,
            }
        }
        let closes_cycle = self.neighbours(*order.last()?, Outgoing).next().is_some();
        (order.len() == self.live.len()
            && order.len() >= SHORTEST_SEARCH
            && !(ways_back == 1 && closes_cycle))
            .then_some(order)
    }

    /// The only order in which every edge goes forwards, if there is just one.
    fn by_precedence(&self) -> Option<Vec<NodeIndex>> {
        let nodes = self.diagram.graph.node_indices();
        let mut waiting = Vec::from_iter(nodes.map(|node| self.neighbours(node, Incoming).count()));
        let mut order = vec![self.diagram.start];
        while order.len() < self.live.len() {
            let mut ready = Vec::new();
            for next in self.neighbours(*order.last()?, Outgoing) {
                waiting[next.index()] -= 1;
                ready.extend((waiting[next.index()] == 0).then_some(next));
            }
            let [next] = ready[..] else { return None };
            order.push(Some(next).filter(|&next| next != self.diagram.start)?);
        }
        (self.neighbours(self.diagram.start, Incoming).count() == 0).then_some(order)
    }
}
