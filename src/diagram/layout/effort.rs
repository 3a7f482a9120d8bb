//! How hard to look for a tidy picture. Comparing lines with each other takes quadratic time.

use crate::diagram::model::{Diagram, Form};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// Every skeleton is tried, and edges avoid each other.
    Thorough,
    /// Edges avoid states, and labels avoid everything.
    Brisk,
    /// Edges avoid states, and labels avoid states and labels.
    Least,
}

/// What one round over the edges settles.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Round {
    Routes,
    Labels,
    Both,
}

impl Effort {
    pub fn for_diagram(diagram: &Diagram) -> Self {
        match (diagram.form, diagram.graph.edge_count()) {
            // Most edges of Thompson's construction are short, and meet few others.
            (_, 0..=80) | (Form::Thompson, 0..=200) => Self::Thorough,
            (_, 0..=400) => Self::Brisk,
            _ => Self::Least,
        }
    }

    pub fn skeletons(self) -> usize {
        if self == Self::Thorough { usize::MAX } else { 1 }
    }

    pub fn rounds(self) -> &'static [Round] {
        match self {
            Self::Thorough => &[Round::Routes, Round::Both, Round::Both, Round::Labels],
            Self::Brisk | Self::Least => &[Round::Routes, Round::Labels],
        }
    }

    pub fn minds_lines(self, round: Round) -> bool {
        self == Self::Thorough || self == Self::Brisk && round == Round::Labels
    }
}
