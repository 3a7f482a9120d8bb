//! Writes a scene as a PDF of one page, cut to its size. The text can be searched and copied.

use std::collections::BTreeMap;

use kleene_core::diagnostic::{Diagnostic, Result};
use miniz_oxide::deflate::compress_to_vec_zlib;
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Content, Filter, Finish as _, Name, Pdf, Rect, Ref, Str, TextStr};
use subsetter::GlyphRemapper;
use ttf_parser::GlyphId;

use super::fonts::{Font, Style};
use super::scene::{Finish, Grey, Run, Scene, Shape};
use crate::diagram::layout::geometry::{Curve, Point};
use crate::diagram::layout::rounded;
use crate::diagram::sheet::{DASHES, LINE_WIDTH};

const POINTS_PER_PIXEL: f64 = 0.75;
/// The longest side of a page, in points. A larger picture is scaled down to it.
const LONGEST_SIDE: f64 = 14_400.0;
const COMPRESSION: u8 = 6;
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub(in crate::diagram) fn pdf(scene: &Scene) -> Result<Vec<u8>> {
    let scale = POINTS_PER_PIXEL.min(LONGEST_SIDE / scene.size.x.max(scene.size.y));
    let [width, height] = pair(scene.size * scale);
    let mut content = Content::new();
    content.transform([scale as f32, 0.0, 0.0, -scale as f32, 0.0, height]);
    content.set_line_width(LINE_WIDTH as f32);
    scene.shapes.iter().for_each(|it| shape(&mut content, it));
    let mut subsets = BTreeMap::<Style, Subset>::new();
    for it in &scene.runs {
        run(&mut content, it, scene.fonts.get(it.style), subsets.entry(it.style).or_default());
    }

    let mut file = File { pdf: Pdf::new(), next: Ref::new(1) };
    let [catalog, pages, page, contents, info] = file.reserve();
    let mut fonts = Vec::new();
    for (&style, subset) in &subsets {
        let font = scene.fonts.get(style);
        fonts.push((Name(font.name.as_bytes()), file.embed(font, subset)?));
    }
    file.stream(contents, &content.finish());
    file.pdf.catalog(catalog).pages(pages);
    file.pdf.pages(pages).kids([page]).count(1);
    file.pdf.document_info(info).title(TextStr(&scene.title)).creator(TextStr("kleene"));
    let mut page = file.pdf.page(page);
    page.parent(pages).contents(contents).media_box(Rect::new(0.0, 0.0, width, height));
    page.resources().fonts().pairs(fonts);
    page.finish();
    // pdfLaTeX warns of a figure whose version is later than its own.
    file.pdf.set_version(1, 5);
    Ok(file.pdf.finish())
}

fn pair(point: Point) -> [f32; 2] {
    [point.x, point.y].map(|length| rounded(length, 2) as f32)
}

fn shade(grey: Grey) -> f32 {
    f32::from(grey) / f32::from(Grey::MAX)
}

fn shape(content: &mut Content, shape: &Shape) {
    for (index, Curve(points)) in shape.curves.iter().enumerate() {
        let [start, a, b, end] = points.map(pair);
        // The graphics state cannot change once a path has begun.
        if index == 0 {
            content.set_stroke_gray(shade(shape.grey));
            match shape.finish {
                Finish::Solid => content.set_dash_pattern([], 0.0),
                Finish::Dashed => content.set_dash_pattern(DASHES.map(|it| it as f32), 0.0),
                Finish::Filled => content.set_fill_gray(shade(shape.grey)),
            };
            content.move_to(start[0], start[1]);
        }
        content.cubic_to(a[0], a[1], b[0], b[1], end[0], end[1]);
    }
    match shape.finish {
        Finish::Solid | Finish::Dashed => content.stroke(),
        Finish::Filled => content.fill_nonzero(),
    };
}

fn run(content: &mut Content, run: &Run, font: &Font, subset: &mut Subset) {
    let mut codes = Vec::new();
    for &(glyph, c) in &run.glyphs {
        let code = subset.codes.remap(glyph.0);
        subset.characters.insert(code, c);
        codes.extend(code.to_be_bytes());
    }
    let [x, y] = pair(run.origin);
    content.set_fill_gray(shade(run.grey)).begin_text();
    content.set_font(Name(font.name.as_bytes()), run.size as f32);
    content.set_text_matrix([1.0, 0.0, 0.0, -1.0, x, y]).show(Str(&codes)).end_text();
}

/// The part of a font that the page uses.
#[derive(Default)]
struct Subset {
    codes: GlyphRemapper,
    characters: BTreeMap<u16, char>,
}

impl Subset {
    /// Six capitals that tell this subset from another of its font, in a document with both.
    fn tag(&self) -> String {
        let mix = |hash: u32, glyph: u16| hash.wrapping_mul(31).wrapping_add(glyph.into());
        let hash = self.codes.remapped_gids().fold(0, mix);
        (0..6).map(|place| char::from(b'A' + (hash / 26u32.pow(place) % 26) as u8)).collect()
    }
}

struct File {
    pdf: Pdf,
    next: Ref,
}

impl File {
    fn reserve<const N: usize>(&mut self) -> [Ref; N] {
        std::array::from_fn(|_| self.next.bump())
    }

    fn stream(&mut self, id: Ref, data: &[u8]) {
        self.pdf.stream(id, &compress_to_vec_zlib(data, COMPRESSION)).filter(Filter::FlateDecode);
    }

    fn embed(&mut self, font: &Font, subset: &Subset) -> Result<Ref> {
        let [whole, glyphs, descriptor, program, to_unicode] = self.reserve();
        let tagged = format!("{}+{}", subset.tag(), font.name);
        let name = Name(tagged.as_bytes());
        let mut composite = self.pdf.type0_font(whole);
        composite.base_font(name).encoding_predefined(Name(b"Identity-H"));
        composite.descendant_font(glyphs).to_unicode(to_unicode);
        composite.finish();

        let width = |glyph| (1000.0 * font.advance(GlyphId(glyph))) as f32;
        let mut cid = self.pdf.cid_font(glyphs);
        cid.subtype(CidFontType::Type2).base_font(name).system_info(IDENTITY);
        cid.font_descriptor(descriptor).cid_to_gid_map_predefined(Name(b"Identity"));
        cid.widths().consecutive(0, subset.codes.remapped_gids().map(width));
        cid.finish();

        let length = |units: i16| (1000.0 * font.ems(units)) as f32;
        let bounds = font.face.global_bounding_box();
        let [left, bottom, right, top] =
            [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(length);
        let (ascent, descent) = (length(font.face.ascender()), length(font.face.descender()));
        let mut metrics = self.pdf.font_descriptor(descriptor);
        metrics.name(name).flags(FontFlags::SYMBOLIC).bbox(Rect::new(left, bottom, right, top));
        metrics.italic_angle(font.face.italic_angle()).ascent(ascent).descent(descent);
        metrics.cap_height(ascent).stem_v(80.0).font_file2(program);
        metrics.finish();

        let mut characters = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        subset.characters.iter().for_each(|(&code, &c)| characters.pair(code, c));
        self.stream(to_unicode, &characters.finish());
        let cut = subsetter::subset(font.file, 0, &subset.codes)
            .map_err(|error| Diagnostic::error(format!("cannot embed {}: {error}", font.name)))?;
        self.stream(program, &cut);
        Ok(whole)
    }
}
