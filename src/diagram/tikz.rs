//! Prints a picture for TikZ's `automata` library, much as a person would write it.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Formatter};

use super::layout::geometry::{Curve, Point};
use super::layout::route::{LOOP_REACH, Route, loop_angles};
use super::layout::text::{Block, Line, Role, Span};
use super::layout::{Arrow, Disc, Label, Picture};
use super::model::Outline;
use crate::formats::escape::{latex, latex_font_encoding};

/// At this scale, 10 to 11 point type takes the room that the layout left for text.
const CM_PER_PIXEL: f64 = 0.024;
/// TeX's lengths end at 575 cm, and TikZ adds them together.
const LARGEST_CM: f64 = 250.0;
/// TikZ overflows in working out a much longer `bend`, so one gets its control points instead.
const LONGEST_BEND_CM: f64 = 25.0;
const LIBRARIES: &str = r"\usetikzlibrary{automata, arrows.meta}";

pub(super) struct Tikz<'a> {
    pub picture: &'a Picture,
    /// Whether to write a whole document, rather than a picture to `\input`.
    pub standalone: bool,
}

impl Tikz<'_> {
    pub fn fits_tex(&self) -> bool {
        let size = self.picture.bounds().size();
        size.x.max(size.y) * CM_PER_PIXEL <= LARGEST_CM
    }

    /// The line of preamble that pdfLaTeX needs for the letters in the picture, if it needs one.
    fn font_package(&self) -> Option<String> {
        let Picture { discs, arrows, .. } = self.picture;
        let labels = arrows.iter().flat_map(|arrow| &arrow.label).map(|label| &label.text);
        let written =
            String::from_iter(discs.iter().map(|disc| &disc.text).chain(labels).map(text));
        let encodings = BTreeSet::from_iter(written.chars().filter_map(latex_font_encoding));
        let list = Vec::from_iter(encodings).join(",");
        (!list.is_empty()).then(|| format!(r"\usepackage[{list}]{{fontenc}}"))
    }

    fn picture(&self, f: &mut Formatter) -> fmt::Result {
        let Picture { discs, arrows, start, .. } = self.picture;
        let origin = discs[0].circle.centre;
        let smallest = discs.iter().map(|disc| disc.circle.radius).fold(f64::INFINITY, f64::min);
        writeln!(
            f,
            r"\begin{{tikzpicture}}[semithick, >={{Stealth[round]}}, initial text=, double distance=1.5pt,"
        )?;
        writeln!(
            f,
            "    inner sep=3pt, every state/.style={{inner sep=0pt, minimum size={}cm}}]",
            Cm(2.0 * smallest)
        )?;
        for (index, disc) in discs.iter().enumerate() {
            let position = pair(disc.circle.centre - origin);
            let is_start = start.is_some_and(|(state, _)| state == index);
            let options = state_options(disc, is_start, smallest).join(", ");
            writeln!(f, r"  \node[{options}] (s{index}) at {position} {{{}}};", text(&disc.text))?;
        }
        if !arrows.is_empty() {
            write!(f, r"  \path{}", if start.is_some() { "[->]" } else { "" })?;
            for arrow in arrows {
                let shape = shape(arrow, discs[arrow.from].circle.radius, origin);
                let label = arrow.label.as_ref().map(label).unwrap_or_default();
                let options =
                    Vec::from_iter(shape.into_iter().chain(arrow.is_faint.then(|| "gray".into())));
                let options = if options.is_empty() {
                    String::new()
                } else {
                    format!("[{}]", options.join(", "))
                };
                write!(f, "\n    (s{}) edge{options}{label} (s{})", arrow.from, arrow.to)?;
            }
            writeln!(f, ";")?;
        }
        writeln!(f, r"\end{{tikzpicture}}")
    }
}

impl Display for Tikz<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        for line in &self.picture.caption {
            writeln!(f, "% {line}")?;
        }
        if !self.standalone {
            writeln!(f, r"% The preamble needs \usepackage{{tikz}} and {LIBRARIES}")?;
            if let Some(package) = self.font_package() {
                writeln!(f, "% For these letters, pdfLaTeX also needs {package}")?;
            }
            return self.picture(f);
        }
        writeln!(f, "\\documentclass[tikz, border=6pt]{{standalone}}\n{LIBRARIES}")?;
        self.font_package().iter().try_for_each(|package| writeln!(f, "{package}"))?;
        writeln!(f, r"\begin{{document}}")?;
        self.picture(f)?;
        writeln!(f, r"\end{{document}}")
    }
}

fn state_options(disc: &Disc, is_start: bool, usual_radius: f64) -> Vec<String> {
    let radius = disc.circle.radius;
    let options = [
        Some("state".into()),
        is_start.then(|| "initial".into()),
        (disc.outline == Outline::Double).then(|| "accepting".into()),
        (disc.outline == Outline::Dashed).then(|| "dashed".into()),
        (radius > usual_radius).then(|| format!("minimum size={}cm", Cm(2.0 * radius))),
        (disc.text.0.len() > 1).then(|| r"align=center, font=\scriptsize".into()),
    ];
    options.into_iter().flatten().collect()
}

fn shape(arrow: &Arrow, radius: f64, origin: Point) -> Option<String> {
    let Curve([start, first, second, end]) = arrow.curve;
    Some(match arrow.route {
        Route::Bend { .. } if (end - start).length() * CM_PER_PIXEL > LONGEST_BEND_CM => {
            format!("controls={{{} and {}}}", pair(first - origin), pair(second - origin))
        }
        Route::Straight => return None,
        Route::Bend { left, looseness } => {
            let side = if left > 0.0 { "left" } else { "right" };
            let looseness =
                if looseness == 1.0 { String::new() } else { format!(", looseness={looseness}") };
            format!("bend {side}={}{looseness}", left.abs())
        }
        Route::Loop { degrees } => {
            let [leaving, entering] = loop_angles(degrees, radius);
            format!("loop, out={leaving}, in={entering}, distance={}cm", Cm(LOOP_REACH))
        }
    })
}

fn label(Label { text: block, spot, .. }: &Label) -> String {
    let word = |sign: f64, words: [&'static str; 2]| {
        (sign != 0.0).then_some(words[usize::from(sign > 0.0)])
    };
    let side = [word(spot.side.y, ["above", "below"]), word(spot.side.x, ["left", "right"])];
    let shift = spot.side.unit() * spot.push;
    let options = [
        Some(Vec::from_iter(side.into_iter().flatten()).join(" ")),
        (spot.along != 0.5).then(|| format!("pos={}", spot.along)),
        (spot.push > 0.0).then(|| format!("shift={{{}}}", pair(shift))),
        (block.0.len() > 1).then(|| "align=center".into()),
    ];
    format!(
        " node[{}] {{{}}}",
        Vec::from_iter(options.into_iter().flatten()).join(", "),
        text(block)
    )
}

fn text(block: &Block) -> String {
    let styled = |line: &Line| match line.role {
        Role::Name if block.0.len() > 1 => format!(r"\normalsize {}", spans(line)),
        Role::Speck => format!(r"\Large\texttt{{{}}}", spans(line)),
        role if role.is_typewriter() => format!(r"\texttt{{{}}}", spans(line)),
        _ => spans(line),
    };
    block.0.iter().map(styled).collect::<Vec<_>>().join(r" \\ ")
}

fn spans(line: &Line) -> String {
    let span = |span| match span {
        Span::Plain(text) => latex(text),
        Span::Variable(letter, "") => format!("${letter}$"),
        Span::Variable(letter, subscript) => format!("${letter}_{{{subscript}}}$"),
    };
    line.spans().into_iter().map(span).collect()
}

/// Coordinates for TikZ, whose y grows upwards.
fn pair(point: Point) -> String {
    format!("({}, {})", Cm(point.x), Cm(-point.y))
}

/// A length in pixels, written in centimetres.
struct Cm(f64);

impl Display for Cm {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        super::layout::rounded(self.0 * CM_PER_PIXEL, 2).fmt(f)
    }
}
