//! Searches for an untangled arrangement of a small automaton in a few rows.
//!
//! Layers put each state at its distance from the start, however the other edges then run. Here
//! states swap cells for as long as that roughly lowers the price of straight edges between them.

use std::ops::RangeInclusive;

use petgraph::graph::NodeIndex;
use petgraph::visit::EdgeRef;

use super::measure::Measured;
use super::place::below_the_rest;
use super::placement::{Cell, Placement};
use super::skeleton::busy_dead_state;
use crate::diagram::model::{Diagram, Outline};

/// Fewer states do not tangle, and more take too long.
const SIZES: RangeInclusive<usize> = 4..=20;
const SWAPS_PER_STATE: i32 = 250;
/// How much worse the first swaps may make things. The allowance falls to nothing.
const FIRST_ALLOWANCE: i32 = 70;

const CROSSING: i32 = 60;
/// An edge that has to bend round a state, outside the lattice or within it.
const OUTER_ARC: i32 = 6;
const INNER_ARC: i32 = 55;
/// For each column that an edge goes back, where no edge comes the other way.
const BACKWARDS: i32 = 2;
/// What it is worth for an accepting state to be one column further right.
const RIGHTWARDS: i32 = 8;
const MOST_GOALS: usize = 2;
/// For each cell of an edge's length.
const LENGTH: f64 = 10.0;
/// How much less cluttered than layers an arrangement must be, since layers read left to right.
const HANDICAP: f64 = 20.0;

/// The best arrangements found, in two rows and then in more. Each is a search of its own.
pub(super) fn candidates(measured: &Measured) -> impl Iterator<Item = Placement> {
    let states = measured.radii.len();
    // Rows, and columns to spare.
    let shapes: &[(usize, usize)] = match states {
        _ if !SIZES.contains(&states) => &[],
        ..=8 => &[(2, 0), (2, 1), (3, 1), (3, 2)],
        9..=12 => &[(2, 0), (3, 1), (3, 2), (4, 1), (4, 2), (5, 2)],
        _ => &[(3, 1), (4, 1), (4, 2), (5, 2), (6, 3)],
    };
    let arrange = move |&(rows, spare): &(usize, usize)| {
        let lattice = Lattice::new(measured.diagram, rows, states.div_ceil(rows) + spare);
        let mut placement = Placement::lattice(measured, &lattice.settle(), -HANDICAP);
        if let Some(dead) = busy_dead_state(measured.diagram) {
            placement.centres[dead.index()] = placement.centres[measured.diagram.start.index()];
            placement.centres[dead.index()] = below_the_rest(measured, &placement.centres, dead);
        }
        placement
    };
    shapes.iter().map(arrange)
}

/// The one or two edges between a pair of states.
struct Tie {
    ends: [usize; 2],
    edges: i32,
}

struct Lattice {
    /// The cell of each state, and then the empty cells.
    cells: Vec<Cell>,
    states: usize,
    start: usize,
    last_row: i32,
    /// The accepting states, if they are few enough to stand together at the right.
    goals: Vec<usize>,
    ties: Vec<Tie>,
    /// How each tie runs at present.
    courses: Vec<Course>,
}

/// How a tie runs, from its left end to its right.
#[derive(Clone, Copy)]
struct Course {
    ends: [Cell; 2],
    /// Whether it is an arc above the first row or below the last.
    is_outside: bool,
}

impl Lattice {
    fn new(diagram: &Diagram, rows: usize, columns: usize) -> Self {
        let cell = |at: usize| Cell { column: (at / rows) as i32, row: (at % rows) as i32 };
        let mut cells: Vec<_> = (0..rows * columns).map(cell).collect();
        let (states, start) = (diagram.graph.node_count(), diagram.start.index());
        cells.swap(0, start);
        let mut ties: Vec<Tie> = Vec::new();
        let dead = busy_dead_state(diagram);
        let edges = diagram.graph.edge_references().filter(|edge| Some(edge.target()) != dead);
        for edge in edges.filter(|edge| edge.source() != edge.target()) {
            let (from, to) = (edge.source().index(), edge.target().index());
            match ties.iter_mut().find(|tie| tie.ends == [to, from]) {
                Some(opposite) => opposite.edges += 1,
                None => ties.push(Tie { ends: [from, to], edges: 1 }),
            }
        }
        let accepts =
            |state: &usize| diagram.graph[NodeIndex::new(*state)].outline == Outline::Double;
        let mut goals = Vec::from_iter((0..states).filter(accepts));
        goals.truncate(if goals.len() > MOST_GOALS { 0 } else { MOST_GOALS });
        let mut lattice = Lattice {
            cells,
            states,
            start,
            last_row: rows as i32 - 1,
            goals,
            ties,
            courses: Vec::new(),
        };
        lattice.courses = lattice.ties.iter().map(|tie| lattice.course(tie)).collect();
        lattice
    }

    /// The cheapest cells seen in a run of swaps. The start never leaves the first column.
    fn settle(mut self) -> Vec<Cell> {
        let swaps = SWAPS_PER_STATE * self.states as i32;
        let (mut dice, mut affected) = (Dice(1), Vec::new());
        let (mut price, mut lowest, mut best) = (0, 0, self.cells.clone());
        for left in (0..swaps).rev() {
            let moved = [dice.below(self.states), dice.below(self.cells.len())];
            let allowance = dice.below(1 + (FIRST_ALLOWANCE * left / swaps) as usize) as i32;
            if moved.contains(&self.start) && moved.iter().any(|&cell| self.cells[cell].column > 0)
            {
                continue;
            }
            let touches = |tie: &usize| self.ties[*tie].ends.iter().any(|end| moved.contains(end));
            affected.clear();
            affected.extend((0..self.ties.len()).filter(touches));
            let before = self.price_around(moved, &affected, i32::MAX);
            self.swap(moved, &affected);
            let change = self.price_around(moved, &affected, before + allowance) - before;
            if change > allowance {
                self.swap(moved, &affected);
                continue;
            }
            price += change;
            if price < lowest {
                lowest = price;
                best.clone_from(&self.cells);
            }
        }
        best.truncate(self.states);
        // Of two mirror images, the one with the start nearer the top.
        if 2 * best[self.start].row > self.last_row {
            best.iter_mut().for_each(|cell| cell.row = self.last_row - cell.row);
        }
        best
    }

    fn swap(&mut self, [one, other]: [usize; 2], affected: &[usize]) {
        self.cells.swap(one, other);
        for &tie in affected {
            self.courses[tie] = self.course(&self.ties[tie]);
        }
    }

    /// The part of the price that depends on where two states are, whose ties are `affected`. It is
    /// exact only up to `most`.
    fn price_around(&self, moved: [usize; 2], affected: &[usize], most: i32) -> i32 {
        let accepting = moved.iter().filter(|state| self.goals.contains(state));
        let mut price: i32 = accepting.map(|&state| -RIGHTWARDS * self.cells[state].column).sum();
        price += affected
            .iter()
            .map(|&tie| self.price_alone(&self.ties[tie], self.courses[tie]))
            .sum::<i32>();
        for (place, &tie) in affected.iter().enumerate() {
            if price > most {
                break;
            }
            for (other, &course) in self.courses.iter().enumerate() {
                if self.courses[tie].crosses(course) && !affected[..=place].contains(&other) {
                    price += CROSSING * self.ties[tie].edges * self.ties[other].edges;
                }
            }
        }
        price
    }

    fn course(&self, tie: &Tie) -> Course {
        let (from, to) = (self.cells[tie.ends[0]], self.cells[tie.ends[1]]);
        let is_on_rim = from.row == to.row && (from.row == 0 || from.row == self.last_row);
        Course {
            ends: if from.column <= to.column { [from, to] } else { [to, from] },
            is_outside: is_on_rim && (from.column - to.column).abs() > 1,
        }
    }

    fn price_alone(&self, tie: &Tie, course: Course) -> i32 {
        let (from, to) = (self.cells[tie.ends[0]], self.cells[tie.ends[1]]);
        let (across, down) = (to.column - from.column, to.row - from.row);
        let passes_a_cell = (2..=5).any(|step| across % step == 0 && down % step == 0);
        let arc = match (course.is_outside, passes_a_cell) {
            (true, _) => OUTER_ARC,
            (false, true) => INNER_ARC,
            (false, false) => 0,
        };
        let length = (LENGTH * f64::from(across * across + down * down).sqrt()) as i32;
        let backwards = if tie.edges == 1 { BACKWARDS * (-across).max(0) } else { 0 };
        tie.edges * (length + arc) + backwards
    }
}

impl Course {
    fn crosses(self, other: Self) -> bool {
        let ([a, b], [c, d]) = (self.ends, other.ends);
        if b.column <= c.column || d.column <= a.column {
            return false;
        }
        if self.is_outside || other.is_outside {
            let ascends = |p: Cell, q: Cell, r: Cell, s: Cell| {
                p.column < q.column && q.column < r.column && r.column < s.column
            };
            let share_a_side = self.is_outside && other.is_outside && a.row == c.row;
            return share_a_side && (ascends(a, c, b, d) || ascends(c, a, d, b));
        }
        turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0
    }
}

/// Positive or negative by the side of the line from `a` to `b` that `point` is on.
fn turn(a: Cell, b: Cell, point: Cell) -> i32 {
    (b.column - a.column) * (point.row - a.row) - (b.row - a.row) * (point.column - a.column)
}

/// A fixed sequence of throws, so that an automaton is always drawn the same way.
struct Dice(u32);

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (self.0 >> 16) as usize % limit
    }
}
