//! The statements of a picture, applied to a drawing as they are read.

use hashbrown::HashMap;

use super::macros::Macros;
use super::scan::{Scanner, refusal};
use super::style::{Look, Styles};
use super::text::{SIZES, printed};
use crate::diagnostic::{Diagnostic, Result, Source, Span, shortened};
use crate::formats::drawing::{Arrow, Drawing, Node, Tips, first_line};
use crate::limits::Budget;
use crate::syntax::programmer::class_bytes;

/// Commands that may stand between statements, and draw nothing.
const COSMETIC: [&str; 5] = ["centering", "sf", "tt", "sffamily", "ttfamily"];

pub(super) fn parse(source: &Source, picture: Span, budget: &Budget) -> Result<Drawing> {
    let (macros, styles, scopes, ids, drawing, work) = Default::default();
    let scanner = Scanner::new(source, Span::new(0, picture.start));
    let mut parser = Parser { scanner, budget, macros, styles, scopes, ids, drawing, work };
    parser.scopes.push(Look::default());
    while let Some(command) = parser.scanner.skip_to_command() {
        parser.macros.note(command, &parser.scanner);
        parser.setting(command)?;
    }
    parser.scanner = Scanner::new(source, picture);
    while !parser.scanner.is_finished() {
        parser.statement()?;
    }
    Ok(parser.drawing)
}

/// A place that a path passes through: a node, or `None` for a bare coordinate.
type Point = Option<usize>;

/// A line of a path, which may still get a label from a node after its end.
struct Line<'a> {
    from: Point,
    to: Point,
    look: Look<'a>,
    labels: Vec<String>,
    span: Span,
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    budget: &'a Budget,
    macros: Macros<'a>,
    styles: Styles<'a>,
    /// What the options of the preamble, the picture and each open scope say.
    scopes: Vec<Look<'a>>,
    ids: HashMap<&'a str, usize>,
    drawing: Drawing,
    /// The bytes that the text so far takes, with its classes.
    work: usize,
}

impl<'a> Parser<'a> {
    fn statement(&mut self) -> Result<()> {
        if self.scanner.take(";") {
            return Ok(());
        }
        let start = self.scanner.offset();
        let command = self.scanner.command().ok_or_else(|| self.scanner.unexpected("a command"))?;
        match command {
            "node" | "coordinate" => {
                let here = self.node(start)?;
                self.path(Some(here), false)
            }
            "path" | "useasboundingbox" => self.path(None, false),
            "draw" => self.path(None, true),
            "begin" | "end" => self.environment(command == "begin", start),
            _ if self.setting(command)?
                || SIZES.contains(&command)
                || COSMETIC.contains(&command) =>
            {
                Ok(())
            }
            _ => Err(self.refusal(start, &format!("`\\{}` is not followed", shortened(command)))),
        }
    }

    /// Reads the rest of a command that defines styles, and says whether it is one.
    fn setting(&mut self, command: &str) -> Result<bool> {
        if command == "tikzset" {
            let options = self.scanner.required_group('{')?;
            let mut look = self.inherited();
            self.styles.apply(options, &mut look, self.budget)?;
            self.scopes.last_mut().into_iter().for_each(|scope| scope.tips = look.tips);
        } else if command == "tikzstyle" {
            let name = self.scanner.required_group('{')?;
            let is_appended = self.scanner.take("+");
            self.scanner.take("=");
            self.styles.define(name, self.scanner.required_group('[')?, is_appended);
        }
        Ok(matches!(command, "tikzset" | "tikzstyle"))
    }

    fn environment(&mut self, is_opened: bool, start: usize) -> Result<()> {
        let name = self.scanner.required_group('{')?;
        if !matches!(name, "tikzpicture" | "scope") {
            return Err(self.refusal(start, &format!("`{}` is not followed", shortened(name))));
        }
        if is_opened {
            let look = self.options(self.inherited(), "")?;
            self.scopes.push(look);
        } else if self.scopes.len() > 1 {
            self.scopes.pop();
        }
        self.check_room()
    }

    /// What a path or a node takes from the scope that it is in.
    fn inherited(&self) -> Look<'a> {
        Look { tips: self.scopes.last().and_then(|scope| scope.tips), ..Look::default() }
    }

    /// `look`, after the style `every` and any options that come next.
    fn options(&mut self, mut look: Look<'a>, every: &'a str) -> Result<Look<'a>> {
        let start = self.scanner.offset();
        self.styles.apply(every, &mut look, self.budget)?;
        while let Some(options) = self.scanner.group('[')? {
            self.styles.apply(options, &mut look, self.budget)?;
        }
        match look.unfollowed {
            Some(key) => Err(self.refusal(start, &format!("`{}` is not followed", shortened(key)))),
            None => Ok(look),
        }
    }

    /// The options, name, position and text of a node, which may come in any order until the text.
    fn node_parts(&mut self) -> Result<(Look<'a>, String)> {
        let mut look = self.options(Look::default(), "every node")?;
        loop {
            let start = self.scanner.offset();
            if self.scanner.take("at") {
                let place = self.scanner.required_group('(')?.trim();
                let is_state = |&index: &usize| !self.drawing.nodes[index].is_faint;
                if look.has_outline && self.ids.get(place).is_some_and(is_state) {
                    return Err(self.refusal(start, "this node is drawn on top of another"));
                }
            } else if let Some(name) = self.scanner.group('(')? {
                look.name = Some(name);
            } else {
                // Only a `\coordinate` has no text.
                let written = self.scanner.group('{')?.unwrap_or_default();
                return Ok((look, self.text(written, start)?));
            }
            look = self.options(look, "")?;
        }
    }

    fn text(&mut self, written: &str, start: usize) -> Result<String> {
        const BYTES_PER_BYTE: usize = 40;
        let mut expanded = String::new();
        for piece in self.macros.expand(written) {
            self.work += (1 + piece.len()) * BYTES_PER_BYTE;
            self.check_room()?;
            expanded += piece;
        }
        let text = printed(&expanded).map_err(|command| {
            self.refusal(start, &format!("the meaning of `\\{}` is not known", shortened(&command)))
        })?;
        self.work = self.work.saturating_add(class_bytes(&text));
        self.check_room().map(|()| text)
    }

    fn node(&mut self, start: usize) -> Result<usize> {
        let (look, text) = self.node_parts()?;
        Ok(self.add_node(look, &text, self.scanner.span_from(start)))
    }

    fn add_node(&mut self, look: Look<'a>, text: &str, span: Span) -> usize {
        let (id, text) = (look.name.map(str::trim), first_line(text));
        let is_faint = !look.has_outline || look.is_hidden;
        self.ids.extend(id.map(|id| (id, self.drawing.nodes.len())));
        self.drawing.nodes.push(Node {
            id: id.unwrap_or_default().into(),
            text: text.into(),
            is_faint: is_faint && !look.is_double,
            is_speck: is_faint && text.is_empty(),
            is_double: look.is_double,
            is_initial: look.is_initial,
            span,
            ..Node::default()
        });
        self.drawing.nodes.len() - 1
    }

    /// The operations of a path, up to its semicolon. An `edge` shows even if its path `is_drawn` not.
    fn path(&mut self, mut here: Point, is_drawn: bool) -> Result<()> {
        let mut look = Look { has_outline: is_drawn, ..self.inherited() };
        let mut lines: Vec<Line> = Vec::new();
        // Whether the last line ends here, so that a node labels it.
        let mut is_after_line = false;
        while !self.scanner.take(";") {
            let start = self.scanner.offset();
            look = self.options(look, "")?;
            if self.scanner.take("edge") {
                let own = self.options(Look { has_outline: true, ..look.clone() }, "every edge")?;
                lines.push(self.line(here, own, start)?);
                is_after_line = true;
            } else if ["to", "--", "|-", "-|", ".."]
                .iter()
                .any(|operation| self.scanner.take(operation))
            {
                let own = self.options(look.clone(), "")?;
                let mut line = self.line(here, own, start)?;
                here = line.to;
                // A line that turns a corner is one arrow.
                if let Some(first) =
                    lines.pop_if(|last| is_after_line && last.to.is_none() && line.from.is_none())
                {
                    let later = std::mem::replace(&mut line.labels, first.labels);
                    line.labels.extend(later);
                    line.from = first.from;
                }
                lines.push(line);
                is_after_line = true;
            } else if self.scanner.take("node") || self.scanner.take("coordinate") {
                let (node, text) = self.node_parts()?;
                match lines.last_mut().filter(|_| is_after_line && !node.has_outline) {
                    Some(line) => line.labels.push(text),
                    None => here = Some(self.add_node(node, &text, self.scanner.span_from(start))),
                }
            } else if self.scanner.offset() == start {
                (here, is_after_line) = (self.point(None)?, false);
            }
            self.budget.check_memory(lines.len().saturating_mul(size_of::<Line>() * 4))?;
        }
        lines.into_iter().try_for_each(|line| self.draw(line))
    }

    /// The rest of a line: its labels, any control points, and its end.
    fn line(&mut self, from: Point, mut look: Look<'a>, start: usize) -> Result<Line<'a>> {
        let mut labels = Vec::new();
        for quote in std::mem::take(&mut look.quotes) {
            labels.push(self.text(quote, start)?);
        }
        loop {
            if self.scanner.take("node") {
                labels.push(self.node_parts()?.1);
            } else if self.scanner.take("controls") || self.scanner.take("and") {
                self.point(from)?;
            } else if !self.scanner.take("..") {
                let named = self.point(from)?;
                let to = if look.is_loop { from } else { named };
                return Ok(Line { from, to, look, labels, span: self.scanner.span_from(start) });
            }
        }
    }

    /// `(p)`, `(p.north)` or a coordinate. A loop ends at `()`, which is where it started.
    fn point(&mut self, from: Point) -> Result<Point> {
        let start = self.scanner.offset();
        let is_relative = self.scanner.take("++") || self.scanner.take("+");
        let wanted = "a node's name in brackets, `edge`, `to` or `;`";
        let name = self.scanner.group('(')?.ok_or_else(|| self.scanner.unexpected(wanted))?.trim();
        let node = name.rsplit_once('.').map_or(name, |(node, _anchor)| node);
        match self.ids.get(name).or(self.ids.get(node)) {
            _ if name.is_empty() => Ok(from),
            Some(&index) if !is_relative => Ok(Some(index)),
            _ if is_relative || name.contains([',', ':', '$', '[', '|']) => Ok(None),
            _ => Err(self.refusal(start, &format!("no node is called `{}`", shortened(name)))),
        }
    }

    fn draw(&mut self, Line { from, to, look, labels, span }: Line) -> Result<()> {
        if !look.has_outline || look.is_hidden {
            return Ok(());
        }
        let label = labels.join("\n");
        let refuse = |reason| Err(refusal(self.scanner.source, span, reason));
        if from.is_none() && to.is_none() {
            return refuse("this line joins coordinates, not named nodes");
        }
        if label.contains('…') && label.trim() != "…" {
            return refuse("this label leaves out some of its symbols");
        }
        let [from, to] =
            [from, to].map(|end| end.unwrap_or_else(|| self.add_node(Look::default(), "", span)));
        let arrow = Arrow { from, to, label: Some(label.into()), span };
        self.drawing.add(arrow, look.tips.unwrap_or(Tips::Forward));
        self.check_room()
    }

    fn refusal(&self, start: usize, reason: &str) -> Diagnostic {
        refusal(self.scanner.source, self.scanner.span_from(start), reason)
    }

    fn check_room(&self) -> Result<()> {
        const BYTES_PER_ITEM: usize = 400;
        let items = self.drawing.nodes.len() + self.drawing.arrows.len() + self.scopes.len();
        self.budget.check_memory(self.work.saturating_add(items * BYTES_PER_ITEM))
    }
}
