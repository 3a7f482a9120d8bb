//! Prints a picture as SVG.
//!
//! Colours are attributes, which every viewer and slide program reads, and a style sheet swaps
//! them where the viewer asks for a dark scheme. The picture brings its own paper, so it is
//! legible on any background either way.

use std::fmt::{self, Display, Formatter};

use super::layout::geometry::{Curve, Point, Rect};
use super::layout::text::{Block, Line, Span};
use super::layout::{Arrow, Disc, RING_GAP, rounded};
use super::model::Outline;
use super::sheet::{
    BASELINE, DASHES, LINE_WIDTH, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Sheet, shaft_and_head,
};
use crate::formats::escape::xml;

const SERIF: &str = "'Times New Roman', 'Liberation Serif', Times, serif";
const TYPEWRITER: &str = "Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const DARK_SCHEME: &str = "@media (prefers-color-scheme: dark) { .kleene { color: #e6edf3 } .kleene .paper { fill: #0d1117 } }";

/// A picture as an `<svg>` element, which is also a whole SVG file.
pub(super) struct Svg<'a>(pub Sheet<'a>);

impl Display for Svg<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let picture = self.0.picture;
        open(f, self.0.paper(), &picture.caption)?;
        if let Some((state, curve)) = picture.start {
            writeln!(f, r#"<g class="start" data-start="{state}">{}</g>"#, Headed(curve))?;
        }
        for arrow in &picture.arrows {
            edge(f, arrow, picture.start.is_some())?;
        }
        for (index, disc) in picture.discs.iter().enumerate() {
            state(f, index, disc)?;
        }
        if let Some((text, centre)) = self.0.caption() {
            writeln!(f, r#"<g class="caption" opacity="0.7">{}</g>"#, Text(&text, centre))?;
        }
        writeln!(f, "</svg>")
    }
}

fn open(f: &mut Formatter, page: Rect, caption: &[String]) -> fmt::Result {
    let [x, y, width, height] =
        [page.min.x, page.min.y, page.size().x, page.size().y].map(f64::round);
    writeln!(
        f,
        r##"<svg xmlns="http://www.w3.org/2000/svg" class="kleene" role="img" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}" color="#1f2328" fill="currentColor" stroke-width="{LINE_WIDTH}" font-family="{SERIF}" text-anchor="middle">
<title>{title}</title>
<style>{DARK_SCHEME}</style>
<rect class="paper" x="{x}" y="{y}" width="{width}" height="{height}" rx="6" fill="#fff"/>"##,
        title = xml(&caption.join("; ")),
    )
}

fn edge(f: &mut Formatter, arrow: &Arrow, has_head: bool) -> fmt::Result {
    let shade = if arrow.is_faint { r#" opacity="0.55""# } else { "" };
    write!(f, r#"<g class="edge" data-from="{}" data-to="{}"{shade}>"#, arrow.from, arrow.to)?;
    if has_head {
        Headed(arrow.curve).fmt(f)?;
    } else {
        Stroked(arrow.curve).fmt(f)?;
    }
    if let Some(label) = &arrow.label {
        Text(&label.text, label.rect.centre()).fmt(f)?;
    }
    writeln!(f, "</g>")
}

fn state(f: &mut Formatter, index: usize, disc: &Disc) -> fmt::Result {
    let (centre, radius) = (disc.circle.centre, disc.circle.radius);
    let ring = |radius: f64, paint: &str| {
        let (x, y) = (Px(centre.x), Px(centre.y));
        format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" stroke="currentColor" {paint}/>"#)
    };
    let paper = r##"class="paper" fill="#fff""##;
    let [dash, gap] = DASHES;
    let rings = match disc.outline {
        Outline::Single => ring(radius, paper),
        Outline::Double => ring(radius, paper) + &ring(radius - RING_GAP, r#"fill="none""#),
        Outline::Dashed => ring(radius, &format!(r#"{paper} stroke-dasharray="{dash} {gap}""#)),
    };
    writeln!(f, r#"<g class="state" data-state="{index}">{rings}{}</g>"#, Text(&disc.text, centre))
}

/// A curve without an arrowhead.
struct Stroked(Curve);

impl Display for Stroked {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self(Curve([a, b, c, d])) = self;
        write!(f, r#"<path d="M{a} C{b} {c} {d}" fill="none" stroke="currentColor"/>"#)
    }
}

/// A curve that ends in an arrowhead.
struct Headed(Curve);

impl Display for Headed {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let (shaft, [tip, left, notch, right]) = shaft_and_head(self.0);
        write!(f, r#"{}<polygon points="{tip} {left} {notch} {right}"/>"#, Stroked(shaft))
    }
}

/// A block of text, centred on a point.
struct Text<'a>(&'a Block, Point);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let Self(block, centre) = self;
        for (line, offset) in block.rows() {
            // `dominant-baseline` would centre the line, but slide programs ignore it.
            let size = line.role.size();
            let (x, y) = (Px(centre.x), Px(centre.y + offset + BASELINE * size));
            write!(f, r#"<text x="{x}" y="{y}" font-size="{size}""#)?;
            if line.role.is_typewriter() {
                write!(f, r#" font-family="{TYPEWRITER}""#)?;
            }
            write!(f, ">")?;
            spans(f, line)?;
            write!(f, "</text>")?;
        }
        Ok(())
    }
}

fn spans(f: &mut Formatter, line: &Line) -> fmt::Result {
    let (small, drop) = (Px(SUBSCRIPT_SIZE * line.role.size()), SUBSCRIPT_DROP * line.role.size());
    // After a subscript, the next span climbs back to the baseline.
    let mut climb = String::new();
    for span in line.spans() {
        let dy = std::mem::take(&mut climb);
        match span {
            Span::Plain(text) if dy.is_empty() => f.write_str(&xml(text))?,
            Span::Plain(text) => write!(f, "<tspan{dy}>{}</tspan>", xml(text))?,
            Span::Variable(letter, subscript) => {
                write!(f, r#"<tspan{dy} font-style="italic">{letter}</tspan>"#)?;
                if !subscript.is_empty() {
                    write!(
                        f,
                        r#"<tspan dy="{}" font-size="{small}">{subscript}</tspan>"#,
                        Px(drop)
                    )?;
                    climb = format!(r#" dy="{}""#, Px(-drop));
                }
            }
        }
    }
    Ok(())
}

/// A length, to a tenth of a pixel.
struct Px(f64);

impl Display for Px {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        rounded(self.0, 1).fmt(f)
    }
}

impl Display for Point {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        write!(f, "{},{}", Px(self.x), Px(self.y))
    }
}
