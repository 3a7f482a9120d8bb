//! PNG and PDF. Both are set in fonts that ship with the crate, so they come out the same everywhere.
//!
//! ```text
//! Sheet ── scene ──▶ shapes and glyphs ──▶ png, pdf
//! ```

mod fonts;
mod pdf;
mod png;
mod scene;

use std::collections::BTreeSet;

pub(super) use fonts::Fonts;
use kleene_core::diagnostic::{Diagnostic, shortened, spell_out};
pub(super) use pdf::pdf;
pub(super) use png::png;
pub(super) use scene::Scene;

use super::model::Diagram;

/// Writes each character that the fonts lack as an escape, and warns if there is one.
pub(super) fn spell_out_missing(diagram: &mut Diagram, fonts: &Fonts) -> Option<Diagnostic> {
    let mut missing = BTreeSet::new();
    diagram.rewrite(|text| {
        missing.extend(text.chars().filter(|&c| !fonts.has(c)));
        *text = spell_out(text, |c| !fonts.has(c));
    });
    let example = missing.first()?.escape_default();
    let message = format!("the shipped fonts lack “{}”", shortened(&String::from_iter(missing)));
    let warning = Diagnostic::warning(message).note(format!("each is written like {example}"));
    Some(warning.help("an SVG uses the fonts of whoever views it"))
}
