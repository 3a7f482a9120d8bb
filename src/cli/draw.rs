//! `dot` and `draw`.

use clap::Subcommand;

use super::Outcome;
use super::session::Session;
use crate::diagnostic::{Diagnostic, Result};
use crate::view::View;
use crate::view::tree::Tree;

#[derive(Subcommand)]
pub(super) enum Command {}

impl Command {
    pub fn run(self, _session: &Session) -> Outcome {
        match self {}
    }
}

/// Whether `-o` names a kind of picture.
pub(super) fn wants_picture(session: &Session) -> bool {
    matches!(session.output_extension().as_deref(), Some("svg" | "tex" | "mmd" | "dot" | "html"))
}

/// Draws an automaton to the file named by `-o`.
pub(super) fn write_view(_session: &Session, _view: &View) -> Result<()> {
    Err(Diagnostic::error("this build cannot draw"))
}

/// Draws a tree to the file named by `-o`.
pub(super) fn write_tree(_session: &Session, _tree: &Tree) -> Result<()> {
    Err(Diagnostic::error("this build cannot draw"))
}
