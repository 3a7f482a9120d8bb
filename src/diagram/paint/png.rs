//! Paints a scene as a greyscale PNG. The `zeno` crate works out how much of each dot is covered.

use kleene_core::diagnostic::{Diagnostic, Result};
use ttf_parser::OutlineBuilder;
use zeno::{Cap, Command, Fill, Mask, PathBuilder, Stroke, Style, Transform};

use super::scene::{Finish, Grey, PAPER, Run, Scene, Shape};
use crate::diagram::layout::geometry::Curve;
use crate::diagram::sheet::{DASHES, LINE_WIDTH};

/// Dots to each pixel of the layout: enough for print, and fewer only if the picture is huge.
const SCALES: [f64; 3] = [3.0, 2.0, 1.0];
const MOST_DOTS: f64 = 40e6;
/// Browsers show nothing wider or taller.
const LONGEST_SIDE: f64 = 32_000.0;
const PIXELS_PER_METRE: f64 = 96.0 / 0.0254;

pub(in crate::diagram) fn png(scene: &Scene) -> Result<Vec<u8>> {
    let too_large =
        || Diagnostic::error("the picture is too large for a PNG").help("draw it as SVG or PDF");
    let fits = |scale: &f64| {
        let size = scene.size * *scale;
        size.x * size.y <= MOST_DOTS && size.x.max(size.y) <= LONGEST_SIDE
    };
    let scale = SCALES.into_iter().find(fits).ok_or_else(too_large)?;
    let [width, height] = [scene.size.x, scene.size.y].map(|side| (side.round() * scale) as usize);
    let mut canvas = Canvas { greys: vec![PAPER; width * height], width, height, scale };
    for shape in &scene.shapes {
        canvas.shape(shape);
    }
    for run in &scene.runs {
        canvas.run(scene, run);
    }
    encode(&canvas, &scene.title)
        .map_err(|error| Diagnostic::error(format!("cannot make a PNG: {error}")))
}

struct Canvas {
    greys: Vec<Grey>,
    width: usize,
    height: usize,
    scale: f64,
}

impl Canvas {
    fn shape(&mut self, shape: &Shape) {
        let mut path: Vec<Command> = Vec::new();
        for Curve(points) in &shape.curves {
            let [start, a, b, end] =
                points.map(|point| point * self.scale).map(|dot| [dot.x as f32, dot.y as f32]);
            if path.is_empty() {
                path.move_to(start);
            }
            path.curve_to(a, b, end);
        }
        let dashes = DASHES.map(|length| (length * self.scale) as f32);
        let mut stroke = Stroke::new((LINE_WIDTH * self.scale) as f32);
        stroke.cap(Cap::Butt);
        let style = match shape.finish {
            Finish::Solid => stroke.into(),
            Finish::Dashed => stroke.dash(&dashes, 0.0).into(),
            Finish::Filled => Fill::NonZero.into(),
        };
        self.paint(&path, style, None, shape.grey);
    }

    fn run(&mut self, scene: &Scene, run: &Run) {
        let font = scene.fonts.get(run.style);
        let (size, mut origin) = (run.size * self.scale, run.origin * self.scale);
        let unit = (size * font.ems(1)) as f32;
        for &(glyph, _) in &run.glyphs {
            let mut pen = Pen(Vec::new());
            font.face.outline_glyph(glyph, &mut pen);
            let place = Transform::new(unit, 0.0, 0.0, -unit, origin.x as f32, origin.y as f32);
            self.paint(&pen.0, Fill::NonZero.into(), Some(place), run.grey);
            origin.x += size * font.advance(glyph);
        }
    }

    fn paint(&mut self, path: &[Command], style: Style, place: Option<Transform>, grey: Grey) {
        let (coverage, area) = Mask::new(path).style(style).transform(place).render();
        let within = |at: i32, limit| usize::try_from(at).ok().filter(|&at| at < limit);
        for (y, row) in (area.top..).zip(coverage.chunks(area.width.max(1) as usize)) {
            for (x, &cover) in (area.left..).zip(row).filter(|(_, cover)| **cover > 0) {
                if let (Some(x), Some(y)) = (within(x, self.width), within(y, self.height)) {
                    let dot = &mut self.greys[y * self.width + x];
                    *dot = blend(*dot, grey, cover);
                }
            }
        }
    }
}

fn blend(under: Grey, over: Grey, cover: u8) -> Grey {
    let [under, over, cover, whole] = [under, over, cover, u8::MAX].map(u32::from);
    ((under * (whole - cover) + over * cover) / whole) as Grey
}

/// The file records its resolution, so that a document shows it at the size of the SVG.
fn encode(canvas: &Canvas, title: &str) -> Result<Vec<u8>, png::EncodingError> {
    let density = (canvas.scale * PIXELS_PER_METRE).round() as u32;
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, canvas.width as u32, canvas.height as u32);
    encoder.set_color(png::ColorType::Grayscale);
    encoder.set_filter(png::Filter::Up);
    let resolution = png::PixelDimensions { xppu: density, yppu: density, unit: png::Unit::Meter };
    encoder.set_pixel_dims(Some(resolution));
    encoder.add_itxt_chunk("Title".into(), title.into())?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&canvas.greys)?;
    writer.finish()?;
    Ok(file)
}

/// Takes down a glyph's outline.
struct Pen(Vec<Command>);

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to([x, y]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to([x, y]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to([x1, y1], [x, y]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.curve_to([x1, y1], [x2, y2], [x, y]);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
