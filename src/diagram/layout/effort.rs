//! How hard to look for a tidy picture. Comparing lines with each other takes quadratic time.

use crate::diagram::model::{Diagram, Form};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// Every skeleton is tried, and edges avoid each other.
    Thorough,
    /// Two skeletons are tried, and edges avoid crossing but may run close together.
    Brisk,
    /// Edges avoid states, and labels avoid states and labels.
    Least,
}

/// What one round over the edges settles.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Round {
    /// Routes, by their crossings alone, which is enough to compare placements.
    Crossings,
    Routes,
    Labels,
    Both,
}

/// The factor by which the nodes move apart, and the rounds to make over the edges.
pub(super) type Attempt = (f64, &'static [Round]);

impl Effort {
    pub fn for_diagram(diagram: &Diagram) -> Self {
        let graph = &diagram.graph;
        // Edges that share a state run close together, and take the longest to compare.
        let crowding: usize =
            graph.node_indices().map(|node| graph.neighbors_undirected(node).count().pow(2)).sum();
        match (diagram.form, graph.edge_count(), crowding) {
            (_, 0..=80, 0..=1400) | (Form::Thompson, 0..=200, 0..=1400) => Self::Thorough,
            (_, 0..=400, _) => Self::Brisk,
            _ => Self::Least,
        }
    }

    /// How to sketch each placement, so as to choose the likeliest.
    pub fn glance(self) -> Attempt {
        use Round::Crossings;
        (1.0, if self == Self::Thorough { &[Crossings, Crossings] } else { &[Crossings] })
    }

    /// How to sketch a likely placement, and then how to try the best one again.
    pub fn attempts(self) -> (Attempt, &'static [Attempt]) {
        use Round::{Both, Labels, Routes};
        const QUICK: &[Round] = &[Routes, Labels];
        const ROUTES_FIRST: &[Round] = &[Routes, Both, Labels];
        // This keeps labels in the middle of their edges, but in a tangle they block good routes.
        const LABELS_EARLY: &[Round] = &[Both, Both, Labels];
        match self {
            Self::Thorough => ((1.0, ROUTES_FIRST), &[(1.0, LABELS_EARLY), (1.25, ROUTES_FIRST)]),
            Self::Brisk | Self::Least => ((1.0, QUICK), &[]),
        }
    }

    /// How many placements get more than a glance.
    pub fn finalists(self) -> usize {
        if self == Self::Thorough { 3 } else { 1 }
    }

    /// How many courses that miss every state are tried for an edge.
    pub fn most_courses(self) -> usize {
        if self == Self::Thorough { usize::MAX } else { 3 }
    }

    pub fn minds_lines(self) -> bool {
        self != Self::Least
    }
}
