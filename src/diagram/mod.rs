//! Diagrams of automata and trees.
//!
//! ```text
//! View, Tree ── build ──▶ Diagram ── layout ──▶ Picture
//!                         dot, mermaid          svg, tikz, paint, page
//! ```

pub(crate) mod build;
mod dot;
#[cfg(feature = "draw")]
pub(crate) mod draw;
#[cfg(feature = "draw")]
mod layout;
#[cfg(feature = "draw")]
mod mermaid;
pub(crate) mod model;
#[cfg(feature = "playground")]
pub(crate) mod page;
#[cfg(feature = "paint")]
mod paint;
mod positions;
#[cfg(feature = "draw")]
mod sheet;
#[cfg(feature = "draw")]
mod svg;
#[cfg(feature = "draw")]
mod tikz;
