//! Automata as files: each format is written from a [`View`] and read into a [`blueprint::Blueprint`].

mod alphabet;
mod attempt;
pub(crate) mod blueprint;
mod doubts;
mod drawing;
pub(crate) mod escape;
mod expression;
mod foreign;
pub(crate) mod grammar;
mod graphviz;
pub(crate) mod grid;
mod jflap;
mod json;
mod label;
mod leftovers;
mod listing;
mod mermaid;
mod notes;
pub(crate) mod plain_rust;
mod read;
mod readers;
mod reading;
mod spelling;
mod survey;
pub(crate) mod table;
mod tikz;

pub(crate) use alphabet::written_alphabet;
pub(crate) use blueprint::Particulars;
use grid::Markup;
use kleene_core::diagnostic::{Diagnostic, Result};
use kleene_core::limits::Budget;
pub(crate) use label::label_symbols;
pub(crate) use read::{Choice, read};
pub(crate) use readers::{EXTENSIONS, InputFormat};
pub(crate) use reading::Contents;

use crate::view::View;

/// How to write an automaton. Every format reads back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Format {
    /// An aligned table, as in a textbook
    #[default]
    Text,
    /// A table for spreadsheets
    Csv,
    /// A Markdown table
    Markdown,
    /// A LaTeX tabular
    Latex,
    /// States and transitions, for programs
    Json,
    /// A JFLAP file
    Jff,
    /// A right-linear grammar
    Grammar,
}

pub(crate) fn write(view: &View, format: Format, budget: &Budget) -> Result<String> {
    match format {
        Format::Text => table::write(view, Markup::Text, budget),
        Format::Markdown => table::write(view, Markup::Markdown, budget),
        Format::Latex => table::write(view, Markup::Latex, budget),
        Format::Csv => table::write_csv(view, budget),
        Format::Json => json::write(view, budget),
        Format::Jff => jflap::write(view, budget),
        Format::Grammar => grammar::write(view, budget),
    }
}

/// Warnings of what other programs will make of a view in this format.
pub(crate) fn caveats(view: &View, format: Format) -> Vec<Diagnostic> {
    if format == Format::Jff { jflap::caveats(view) } else { Vec::new() }
}
