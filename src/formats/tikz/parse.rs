//! The statements of a picture, applied to a drawing as they are read.

use hashbrown::HashMap;
use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, shortened};
use kleene_core::limits::Budget;
use kleene_core::syntax::programmer::class_bytes;

use super::macros::Macros;
use super::scan::{Scanner, refusal};
use super::style::{Look, Styles};
use super::text::{SIZES, printed};
use crate::formats::drawing::{Arrow, Drawing, Node, Tips, first_line, unknown_key};

/// Commands that may stand between statements, and draw nothing.
const COSMETIC: [&str; 5] = ["centering", "sf", "tt", "sffamily", "ttfamily"];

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

/// An environment that is open, inside a picture or around one.
#[derive(Default)]
struct Scope<'a> {
    look: Look<'a>,
    /// The number of styles that were defined before it.
    styles: usize,
}

pub(super) struct Parser<'a> {
    scanner: Scanner<'a>,
    budget: &'a Budget,
    macros: Macros<'a>,
    styles: Styles<'a>,
    /// The document, and then each environment that is open.
    scopes: Vec<Scope<'a>>,
    ids: HashMap<&'a str, usize>,
    drawing: Drawing,
    /// The bytes that the text so far takes, with its classes.
    work: usize,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a Source, budget: &'a Budget) -> Self {
        let (macros, styles, ids, drawing, work) = Default::default();
        let (scanner, scopes) = (Scanner::new(source, Span::default()), vec![Scope::default()]);
        Parser { scanner, budget, macros, styles, scopes, ids, drawing, work }
    }

    /// Takes note of the macros, colours and styles that some text outside the pictures defines.
    pub fn read_settings(&mut self, text: Span) -> Result<()> {
        self.scanner = Scanner::new(self.scanner.source, text);
        while let Some(command) = self.scanner.skip_to_command() {
            self.macros.note(command, &self.scanner);
            match command {
                "begin" => self.open_scope(),
                "end" => self.close_scopes(self.scopes.len() - 1),
                _ => _ = self.setting(command)?,
            }
            self.check_room()?;
        }
        Ok(())
    }

    pub fn read_picture(&mut self, picture: Span) -> Result<Drawing> {
        let depth = self.scopes.len();
        self.scanner = Scanner::new(self.scanner.source, picture);
        self.open_scope();
        let mut outcome = Ok(());
        while outcome.is_ok() && !self.scanner.is_finished() {
            outcome = self.statement();
        }
        self.close_scopes(depth);
        self.ids.clear();
        let drawing = std::mem::take(&mut self.drawing);
        outcome.map(|()| drawing)
    }

    fn open_scope(&mut self) {
        self.scopes.push(Scope { look: self.inherited(), styles: self.styles.count() });
    }

    /// Closes all but `depth` scopes, and never the document's.
    fn close_scopes(&mut self, depth: usize) {
        if let Some(outermost) = self.scopes.drain(depth.clamp(1, self.scopes.len())..).next() {
            self.styles.go_back_to(outermost.styles);
        }
    }

    fn statement(&mut self) -> Result<()> {
        if self.scanner.take(";") {
            return Ok(());
        }
        let start = self.scanner.offset();
        let command = self.scanner.command().ok_or_else(|| self.scanner.unexpected("a command"))?;
        match command {
            "node" | "coordinate" | "path" | "useasboundingbox" | "draw" => {
                // A style that a path defines ends with it.
                let styles = self.styles.count();
                let here = matches!(command, "node" | "coordinate").then(|| self.node(start));
                self.path(here.transpose()?, command == "draw")?;
                self.styles.go_back_to(styles);
                Ok(())
            }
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

    /// Reads the rest of a command that defines styles or a colour, and says whether it is one.
    fn setting(&mut self, command: &str) -> Result<bool> {
        match command {
            "tikzset" => {
                let (options, mut look) = (self.scanner.required_group('{')?, self.inherited());
                self.styles.apply(options, &mut look, self.budget)?;
                self.scopes.last_mut().into_iter().for_each(|scope| scope.look = look.inherited());
            }
            "tikzstyle" => {
                let name = self.scanner.required_group('{')?;
                let is_appended = self.scanner.take("+");
                self.scanner.take("=");
                self.styles.define(name, self.scanner.required_group('[')?, is_appended);
            }
            "definecolor" | "providecolor" | "colorlet" => {
                self.scanner.group('[')?;
                self.styles.define(self.scanner.group('{')?.unwrap_or_default(), "color", false);
                while self.scanner.group('{')?.is_some() {}
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn environment(&mut self, is_opened: bool, start: usize) -> Result<()> {
        let every = match self.scanner.required_group('{')? {
            "tikzpicture" => "every picture",
            "scope" => "every scope",
            name => {
                return Err(self.refusal(start, &format!("`{}` is not followed", shortened(name))));
            }
        };
        if is_opened {
            self.open_scope();
            let look = self.options(self.inherited(), every)?;
            self.scopes.last_mut().into_iter().for_each(|scope| scope.look = look.inherited());
        } else {
            self.close_scopes(self.scopes.len() - 1);
        }
        self.check_room()
    }

    fn inherited(&self) -> Look<'a> {
        self.scopes.last().map(|scope| scope.look.inherited()).unwrap_or_default()
    }

    /// `look`, after the styles `every` and any options that come next.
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
        let mut look =
            self.options(Look { unknown_key: None, ..self.inherited() }, "every node")?;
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
        let is_faint = !look.has_outline || look.is_hidden || look.is_transparent;
        self.ids.extend(id.map(|id| (id, self.drawing.nodes.len())));
        self.drawing.nodes.push(Node {
            id: id.unwrap_or_default().into(),
            text: text.into(),
            is_faint: is_faint && !look.is_double,
            is_speck: is_faint && text.is_empty(),
            is_double: look.is_double,
            is_initial: look.is_initial,
            style: shortened(&look.styling.join(",")),
            unknown_key: look.unknown_key.map(shortened),
            span,
            ..Node::default()
        });
        self.drawing.nodes.len() - 1
    }

    /// The operations of a path, up to its semicolon. An `edge` shows even if its path `is_drawn` not.
    fn path(&mut self, mut here: Point, is_drawn: bool) -> Result<()> {
        let mut look = Look { has_outline: is_drawn, ..self.inherited() };
        self.styles.apply("every path", &mut look, self.budget)?;
        let mut lines: Vec<Line> = Vec::new();
        // Whether the last line ends here, so that a node labels it.
        let mut is_after_line = false;
        while !self.scanner.take(";") {
            let start = self.scanner.offset();
            let tips = look.tips;
            look = self.options(look, "")?;
            if look.tips != tips && !lines.is_empty() {
                return Err(
                    self.refusal(start, "these tips come after a line that they may apply to")
                );
            } else if self.scanner.take("circle") {
                let reason = "it has circles at bare coordinates, as the FSM designer exports, and not nodes";
                return Err(self.refusal(start, reason));
            } else if self.scanner.take("edge") {
                // An edge is a path of its own.
                let own = Look { has_outline: true, ..look.clone() };
                let own = self.options(own, "every path, every edge")?;
                lines.push(self.line(here, own, start)?);
                is_after_line = true;
            } else if ["to", "--", "|-", "-|", ".."]
                .iter()
                .any(|operation| self.scanner.take(operation))
            {
                let own = self.options(look.clone(), "every to")?;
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
        if let Some(key) = look.unknown_key {
            return Err(unknown_key(self.scanner.source, span, key));
        }
        if !look.has_outline || look.is_hidden || look.is_transparent {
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
        // The tips are often set in a preamble that we never see, but a bare line could be a decoration.
        let is_move = !label.trim().is_empty() || self.drawing.nodes[from].is_faint;
        let tips = look.tips.unwrap_or(Tips { at_head: is_move, ..Tips::FORWARD });
        self.drawing.add(
            Arrow { from, to, label: Some(label.into()), span },
            tips,
            self.scanner.source,
        )?;
        self.check_room()
    }

    fn refusal(&self, start: usize, reason: &str) -> Diagnostic {
        refusal(self.scanner.source, self.scanner.span_from(start), reason)
    }

    fn check_room(&self) -> Result<()> {
        const BYTES_PER_ITEM: usize = 400;
        let items = self.drawing.nodes.len()
            + self.drawing.arrows.len()
            + self.scopes.len()
            + self.styles.count();
        self.budget.check_work(self.styles.work)?;
        self.budget.check_memory(self.work.saturating_add(items * BYTES_PER_ITEM))
    }
}
