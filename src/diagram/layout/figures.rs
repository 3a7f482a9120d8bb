//! Recognises the automata that books draw as a figure: a product as a grid, a counter as a ring.

use std::f64::consts::PI;

use petgraph::graph::NodeIndex;
use petgraph::visit::EdgeRef;

use super::geometry::Point;
use super::measure::Measured;
use super::place::below_the_rest;
use super::placement::{Cell, Figure, Placement, pitch};
use super::skeleton::dead_state;
use crate::diagram::model::Diagram;

/// How much clutter a figure is worth, for each state in it.
const GRID_MERIT: f64 = 70.0;
const RING_MERIT: f64 = 8.0;
/// A shorter cycle looks better in a row.
const SMALLEST_RING: usize = 5;
/// The same, for a cycle that no one symbol goes round.
const SMALLEST_MIXED_RING: usize = 7;
/// Many a large automaton has some cycle through all its states, which shows nothing of its structure.
const LARGEST_MIXED_RING: usize = 24;
/// How many of the start's symbols are tried as the directions of a figure.
const MOST_SYMBOLS: usize = 4;

/// The figures that a diagram fits.
pub(super) fn candidates(measured: &Measured) -> Vec<Placement> {
    let walker = Walker { diagram: measured.diagram, dead: dead_state(measured.diagram) };
    let grid = grid_of_pairs(measured).or_else(|| grid_of_counters(measured, &walker));
    grid.into_iter().chain(ring(measured, &walker)).collect()
}

/// Follows symbols through a diagram, never into its dead state.
struct Walker<'a> {
    diagram: &'a Diagram,
    dead: Option<NodeIndex>,
}

/// The states that a walk passes, and which of them it then comes back to.
struct Walk {
    states: Vec<NodeIndex>,
    returns_to: Option<usize>,
}

impl Walker<'_> {
    fn live_states(&self) -> usize {
        self.diagram.graph.node_count() - usize::from(self.dead.is_some())
    }

    /// The symbols that leave the start, in order.
    fn symbols(&self) -> Vec<&str> {
        let edges = self.diagram.graph.edges(self.diagram.start);
        let mut symbols: Vec<_> = edges.flat_map(|edge| edge.weight().split(',')).collect();
        symbols.sort_unstable();
        symbols.truncate(MOST_SYMBOLS);
        symbols
    }

    /// Reads `symbol` again and again. Without one, it takes any edge, to a new state if it can.
    fn walk(&self, from: NodeIndex, symbol: Option<&str>) -> Walk {
        let reads = |label: &str| symbol.is_none_or(|it| label.split(',').any(|part| part == it));
        let mut states = vec![from];
        loop {
            let edges = self.diagram.graph.edges(states[states.len() - 1]);
            let targets = edges.filter(|edge| reads(edge.weight())).map(|edge| edge.target());
            let visit = |target| states.iter().position(|&state| state == target);
            let live = targets.filter(|&target| Some(target) != self.dead);
            match live.map(|target| (visit(target), target)).min() {
                Some((None, next)) => states.push(next),
                end => return Walk { states, returns_to: end.and_then(|(visit, _)| visit) },
            }
        }
    }
}

/// A product whose states are named for their pairs: a row for each `p` of `[p,q]`, and a column
/// for each `q`.
fn grid_of_pairs(measured: &Measured) -> Option<Placement> {
    let graph = &measured.diagram.graph;
    let (mut rows, mut columns, mut cells) = (Vec::new(), Vec::new(), Vec::new());
    for node in graph.node_weights() {
        let (first, second) = pair(&node.name)?;
        let cell = Cell { row: number(&mut rows, first), column: number(&mut columns, second) };
        if cells.contains(&cell) {
            return None;
        }
        cells.push(cell);
    }
    let is_full = rows.len().min(columns.len()) > 1 && rows.len() * columns.len() < 2 * cells.len();
    is_full.then(|| grid(measured, cells))
}

/// The halves of `[p,q]` or `(p,q)`, either of which may be a pair itself.
fn pair(name: &str) -> Option<(&str, &str)> {
    let inside = name.strip_prefix(['[', '(', '⟨'])?.strip_suffix([']', ')', '⟩'])?;
    let mut depth = 0;
    inside.split_once(|c| {
        depth += i32::from("[({⟨".contains(c)) - i32::from("])}⟩".contains(c));
        c == ',' && depth == 0
    })
}

/// The place of `name` in `known`, to which it is added if it is new.
fn number<'a>(known: &mut Vec<&'a str>, name: &'a str) -> i32 {
    let place = known.iter().position(|&other| other == name).unwrap_or(known.len());
    known.extend((place == known.len()).then_some(name));
    place as i32
}

/// A product under any names, in which one symbol moves across and another moves down.
fn grid_of_counters(measured: &Measured, walker: &Walker) -> Option<Placement> {
    let symbols = walker.symbols();
    let mut directions = symbols.iter().flat_map(|a| symbols.iter().map(move |b| (*a, *b)));
    let cells = directions.find_map(|(across, down)| counter_cells(walker, across, down))?;
    let mut placement = grid(measured, cells);
    if let Some(dead) = walker.dead {
        placement.centres[dead.index()] = below_the_rest(measured, &placement.centres, dead);
    }
    Some(placement)
}

fn counter_cells(walker: &Walker, across: &str, down: &str) -> Option<Vec<Cell>> {
    let lines = |along, then| -> Vec<Vec<NodeIndex>> {
        let heads = walker.walk(walker.diagram.start, Some(along)).states;
        heads.into_iter().map(|head| walker.walk(head, Some(then)).states).collect()
    };
    let (rows, columns) = (lines(down, across), lines(across, down));
    if rows.len().min(columns.len()) < 2 || rows.len() * columns.len() != walker.live_states() {
        return None;
    }
    let mut cells = vec![None; walker.diagram.graph.node_count()];
    for (row, states) in rows.iter().enumerate() {
        for (column, state) in states.iter().enumerate() {
            columns.get(column)?.get(row).filter(|&other| other == state)?;
            cells[state.index()] = Some(Cell { column: column as i32, row: row as i32 });
        }
    }
    let is_whole = cells.iter().flatten().count() == walker.live_states();
    let corner = Cell { column: 0, row: 0 };
    is_whole.then(|| cells.into_iter().map(|cell| cell.unwrap_or(corner)).collect())
}

/// A grid, turned so that it is no taller than it is wide.
fn grid(measured: &Measured, mut cells: Vec<Cell>) -> Placement {
    if cells.iter().map(|cell| cell.row).max() > cells.iter().map(|cell| cell.column).max() {
        for cell in &mut cells {
            *cell = Cell { column: cell.row, row: cell.column };
        }
    }
    Placement::lattice(measured, &cells, GRID_MERIT * cells.len() as f64)
}

/// A cycle through every live state, or through all but a tail that leads to it from the left.
/// The dead state goes in the middle.
fn ring(measured: &Measured, walker: &Walker) -> Option<Placement> {
    let mut symbols = walker.symbols().into_iter().map(Some).chain([None]);
    let (states, tail) = symbols.find_map(|symbol| {
        let Walk { states, returns_to } = walker.walk(walker.diagram.start, symbol);
        let (tail, smallest) = (returns_to?, symbol.map_or(SMALLEST_MIXED_RING, |_| SMALLEST_RING));
        let fits = states.len() == walker.live_states() && states.len() - tail >= smallest;
        (fits && (symbol.is_some() || states.len() <= LARGEST_MIXED_RING)).then_some((states, tail))
    })?;
    let (pitch, length) = (pitch(measured).x, (states.len() - tail) as f64);
    let around_dead = if walker.dead.is_some() { pitch } else { 0.0 };
    let radius = (0.45 * pitch / (PI / length).sin()).max(around_dead).round();
    let mut centres = vec![Point::default(); measured.radii.len()];
    for (index, state) in states.iter().enumerate() {
        let past_tail = index as f64 - tail as f64;
        centres[state.index()] = if index < tail {
            Point::new(past_tail * pitch - radius, 0.0)
        } else {
            Point::towards(180.0 - 360.0 * past_tail / length) * radius
        };
    }
    let figure = Figure::Ring(states[tail..].to_vec());
    Some(Placement { centres, figure, merit: RING_MERIT * length })
}
