//! The shipped fonts, which `fonts/subset.py` cuts and `fonts/LICENSE` credits.

use kleene_core::diagnostic::{Diagnostic, Result};
use ttf_parser::{Face, GlyphId};

macro_rules! shipped {
    ($($name:literal),*) => {
        [$(($name, include_bytes!(concat!("../../../fonts/", $name, ".ttf")))),*]
    };
}

/// In the order of [`Style`].
const FILES: [(&str, &[u8]); 4] =
    shipped!("KleeneSerif", "KleeneItalic", "KleeneMono", "KleeneSigns");

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Style {
    Serif,
    Italic,
    Typewriter,
    Signs,
}

pub(super) struct Font {
    pub name: &'static str,
    pub file: &'static [u8],
    pub face: Face<'static>,
}

impl Font {
    /// A length in the font's own units, in ems.
    pub fn ems(&self, units: impl Into<f64>) -> f64 {
        units.into() / f64::from(self.face.units_per_em())
    }

    /// In ems.
    pub fn advance(&self, glyph: GlyphId) -> f64 {
        self.ems(self.face.glyph_hor_advance(glyph).unwrap_or_default())
    }
}

pub(in crate::diagram) struct Fonts(Vec<Font>);

impl Fonts {
    pub fn new() -> Result<Self> {
        let parse = |(name, file)| match Face::parse(file, 0) {
            Ok(face) => Ok(Font { name, file, face }),
            Err(error) => Err(Diagnostic::error(format!("cannot read the font {name}: {error}"))),
        };
        FILES.into_iter().map(parse).collect::<Result<_>>().map(Self)
    }

    pub fn has(&self, c: char) -> bool {
        self.glyph(c, Style::Serif).is_some()
    }

    pub(super) fn get(&self, style: Style) -> &Font {
        &self.0[style as usize]
    }

    /// The glyph for `c` in the style wanted, or failing that in another.
    pub(super) fn glyph(&self, c: char, wanted: Style) -> Option<(Style, GlyphId)> {
        let styles = [wanted, Style::Serif, Style::Signs, Style::Typewriter];
        styles.into_iter().find_map(|style| Some((style, self.get(style).face.glyph_index(c)?)))
    }
}
