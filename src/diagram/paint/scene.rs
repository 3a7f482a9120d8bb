//! Reduces a sheet to outlines and glyphs, in pixels from its top left corner.

use ttf_parser::GlyphId;

use super::fonts::{Fonts, Style};
use crate::diagram::layout::geometry::{Circle, Curve, Point};
use crate::diagram::layout::text::{Block, Line, Span};
use crate::diagram::layout::{Disc, RING_GAP};
use crate::diagram::model::Outline;
use crate::diagram::sheet::{BASELINE, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Sheet, shaft_and_head};

/// A shade of grey, from 0 for black to 255 for white.
pub(super) type Grey = u8;
pub(super) const PAPER: Grey = 255;
pub(super) const INK: Grey = 0;
const CAPTION: Grey = 90;
const FAINT: Grey = 125;

/// Shapes are painted in order, and then the text.
pub(in crate::diagram) struct Scene<'a> {
    pub(super) fonts: &'a Fonts,
    pub(super) title: String,
    pub(super) size: Point,
    pub(super) shapes: Vec<Shape>,
    pub(super) runs: Vec<Run>,
    corner: Point,
}

/// Curves that follow on from each other.
pub(super) struct Shape {
    pub curves: Vec<Curve>,
    pub finish: Finish,
    pub grey: Grey,
}

#[derive(Clone, Copy)]
pub(super) enum Finish {
    Solid,
    Dashed,
    Filled,
}

/// Glyphs of one font and size, along a baseline from `origin`.
pub(super) struct Run {
    pub style: Style,
    pub size: f64,
    pub grey: Grey,
    pub origin: Point,
    pub glyphs: Vec<(GlyphId, char)>,
}

impl<'a> Scene<'a> {
    pub fn new(sheet: Sheet, fonts: &'a Fonts) -> Self {
        let (picture, paper) = (sheet.picture, sheet.paper());
        let mut scene = Scene {
            fonts,
            title: picture.caption.join("; "),
            size: paper.size(),
            shapes: Vec::new(),
            runs: Vec::new(),
            corner: paper.min,
        };
        if let Some((_, curve)) = picture.start {
            scene.arrow(curve, INK);
        }
        for arrow in &picture.arrows {
            let grey = if arrow.is_faint { FAINT } else { INK };
            match picture.start {
                Some(_) => scene.arrow(arrow.curve, grey),
                None => scene.shape(&[arrow.curve], Finish::Solid, grey),
            }
            if let Some(label) = &arrow.label {
                scene.text(&label.text, label.rect.centre(), grey);
            }
        }
        picture.discs.iter().for_each(|disc| scene.state(disc));
        if let Some((text, centre)) = sheet.caption() {
            scene.text(&text, centre, CAPTION);
        }
        scene
    }

    fn shape(&mut self, curves: &[Curve], finish: Finish, grey: Grey) {
        let moved = |curve: &Curve| Curve(curve.0.map(|point| point - self.corner));
        self.shapes.push(Shape { curves: curves.iter().map(moved).collect(), finish, grey });
    }

    fn arrow(&mut self, curve: Curve, grey: Grey) {
        let (shaft, corners) = shaft_and_head(curve);
        let sides = [0, 1, 2, 3].map(|side| Curve::line(corners[side], corners[(side + 1) % 4]));
        self.shape(&[shaft], Finish::Solid, grey);
        self.shape(&sides, Finish::Filled, grey);
    }

    fn state(&mut self, Disc { circle, outline, text }: &Disc) {
        let ring = if *outline == Outline::Dashed { Finish::Dashed } else { Finish::Solid };
        self.shape(&quarters(*circle), Finish::Filled, PAPER);
        self.shape(&quarters(*circle), ring, INK);
        if *outline == Outline::Double {
            self.shape(
                &quarters(Circle { radius: circle.radius - RING_GAP, ..*circle }),
                ring,
                INK,
            );
        }
        self.text(text, circle.centre, INK);
    }

    fn text(&mut self, block: &Block, centre: Point, grey: Grey) {
        for (line, offset) in block.rows() {
            let (runs, width) = self.set(line, grey);
            let baseline = offset + BASELINE * line.role.size();
            let start = centre - self.corner + Point::new(-width / 2.0, baseline);
            self.runs.extend(runs.into_iter().map(|run| Run { origin: run.origin + start, ..run }));
        }
    }

    /// The runs of a line that starts at the origin, and its width.
    fn set(&self, line: &Line, grey: Grey) -> (Vec<Run>, f64) {
        let em = line.role.size();
        let plain = if line.role.is_typewriter() { Style::Typewriter } else { Style::Serif };
        let (mut runs, mut x) = (Vec::<Run>::new(), 0.0);
        let mut add = |text: &str, wanted: Style, size: f64, y: f64| {
            for c in text.chars() {
                let Some((style, glyph)) = self.fonts.glyph(c, wanted) else { continue };
                match runs.last_mut().filter(|run| (run.style, run.size) == (style, size)) {
                    Some(run) => run.glyphs.push((glyph, c)),
                    None => {
                        let (origin, glyphs) = (Point::new(x, y), vec![(glyph, c)]);
                        runs.push(Run { style, size, grey, origin, glyphs });
                    }
                }
                x += size * self.fonts.get(style).advance(glyph);
            }
        };
        for span in line.spans() {
            match span {
                Span::Plain(text) => add(text, plain, em, 0.0),
                Span::Variable(letter, subscript) => {
                    add(letter, Style::Italic, em, 0.0);
                    add(subscript, plain, SUBSCRIPT_SIZE * em, SUBSCRIPT_DROP * em);
                }
            }
        }
        (runs, x)
    }
}

/// A circle as four curves.
fn quarters(Circle { centre, radius }: Circle) -> [Curve; 4] {
    /// The distance to the control points of a quarter circle, in radii.
    const REACH: f64 = 0.5523;
    [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].map(|(x, y)| {
        let (from, to) = (Point::new(x, y) * radius, Point::new(-y, x) * radius);
        Curve([from, from + to * REACH, to + from * REACH, to].map(|point| centre + point))
    })
}
