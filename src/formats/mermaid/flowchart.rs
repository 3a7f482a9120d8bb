//! The statements of a flowchart.

use kleene_core::diagnostic::{Diagnostic, Result, Span};

use super::chart::{Chart, shown};
use crate::formats::drawing::{Tips, first_line};
use crate::formats::notes::names::split_outside_brackets;
use crate::formats::notes::unquoted;
use crate::formats::notes::vocabulary::is_among;

/// The names that `shape` may give: of a double circle, of what is too slight for a state, and of plain outlines.
const DOUBLE_SHAPES: &str = "dbl-circ double-circle doublecircle";
const FAINT_SHAPES: &str = "sm-circ small-circle start f-circ filled-circle junction text";
const PLAIN_SHAPES: &str = "circle circ rect rectangle proc process rounded event stadium pill terminal \
    diam diamond decision hex hexagon";

/// The brackets around a node's text. One that begins another comes after it.
const SHAPES: [(&str, &str); 10] = [
    ("(((", ")))"),
    ("((", "))"),
    ("([", "])"),
    ("[[", "]]"),
    ("[(", ")]"),
    ("{{", "}}"),
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    (">", "]"),
];

pub(super) fn parse<'a>(lines: &[(Span, &'a str)], chart: &mut Chart<'a>) -> Result<()> {
    for &(span, line) in lines {
        chart.line = Span::new(span.end - line.len(), span.end);
        let mut parser = Parser { rest: line, chart };
        while !parser.rest.is_empty() && !parser.rest.starts_with("%%") {
            parser.statement()?;
        }
    }
    Ok(())
}

struct Parser<'a, 'c> {
    /// What is left of the line.
    rest: &'a str,
    chart: &'c mut Chart<'a>,
}

impl<'a> Parser<'a, '_> {
    fn statement(&mut self) -> Result<()> {
        self.rest = self.rest.trim_start_matches([' ', '\t', ';']);
        if let Some(rest) = self.chart.setting(self.rest)? {
            self.rest = rest;
            return Ok(());
        }
        if self.rest.is_empty() || self.rest.starts_with("%%") {
            return Ok(());
        }
        let mut tails = self.nodes()?;
        while !self.rest.is_empty() && !self.rest.starts_with(';') && !self.rest.starts_with("%%") {
            let (label, tips) = self.link()?;
            let heads = self.nodes()?;
            self.chart.link(&tails, &label, tips, &heads)?;
            tails = heads;
        }
        Ok(())
    }

    /// One node, or several joined by `&`.
    fn nodes(&mut self) -> Result<Vec<usize>> {
        let mut nodes = vec![self.node()?];
        while self.take("&") {
            self.chart.check_room(nodes.len())?;
            nodes.push(self.node()?);
        }
        Ok(nodes)
    }

    fn node(&mut self) -> Result<usize> {
        let id = self.name();
        if id.is_empty() {
            return Err(self.unexpected("a node"));
        }
        let index = self.chart.node(id)?;
        if self.take("@{") {
            let properties = self.text_until("}")?;
            self.set_properties(index, properties);
        } else if let Some((open, close)) = SHAPES.into_iter().find(|(open, _)| self.take(open)) {
            let text = shown(self.text_until(close)?);
            let node = &mut self.chart.nodes[index];
            (node.text, node.is_double) = (first_line(&text).into(), open == "(((");
            (node.caption, node.style) = (text, open.into());
        }
        if self.take(":::") {
            let class = self.name();
            self.chart.add_class(id, class);
        }
        self.take("");
        Ok(index)
    }

    /// The inside of `@{ shape: dbl-circ, label: "p" }`.
    fn set_properties(&mut self, index: usize, properties: &str) {
        let node = &mut self.chart.nodes[index];
        for property in split_outside_brackets(properties, |c| c == ',') {
            let (key, value) = property.split_once(':').unwrap_or((property, ""));
            match (unquoted(key.trim()), unquoted(value.trim())) {
                ("label", text) => node.text = first_line(&shown(text)).into(),
                ("shape", shape) if is_among(DOUBLE_SHAPES, shape) => node.is_double = true,
                ("shape", shape) if is_among(FAINT_SHAPES, shape) => node.is_faint = true,
                ("shape", shape) if is_among(PLAIN_SHAPES, shape) => node.style = shape.into(),
                ("w" | "h" | "pos" | "constraint", _) => {}
                _ => node.unknown_key = Some(property.into()),
            }
        }
    }

    /// An id or a class. A hyphen is part of one only between two letters.
    fn name(&mut self) -> &'a str {
        self.take("");
        let is_letter = |c: char| c.is_alphanumeric() || "_'".contains(c);
        let belongs = |&(at, c): &(usize, char)| {
            is_letter(c) || c == '-' && at > 0 && self.rest[at + 1..].starts_with(is_letter)
        };
        let end =
            self.rest.char_indices().find(|it| !belongs(it)).map_or(self.rest.len(), |(at, _)| at);
        let name;
        (name, self.rest) = self.rest.split_at(end);
        name
    }

    /// `-->|a|` or `-- a -->`, with any kind of line: its label, and its tips if it shows.
    fn link(&mut self) -> Result<(String, Option<Tips>)> {
        let points_back = self.take("<");
        let mut line = self.stroke();
        let mut label = "";
        if matches!(line, "--" | "==" | "-.") && !self.rest.starts_with('>') {
            let closer = if line == "-." { ".-" } else { line };
            label = self.text_until(closer)?;
            line = closer;
            self.stroke();
        }
        if line.len() < 2 {
            return Err(self.unexpected("a link such as `-->`"));
        }
        if !self.take(">") && !line.starts_with('~') {
            let error = self
                .chart
                .source
                .error(self.chart.line, "this link has no arrow, so it has no direction");
            return Err(error.help("write `-->`, or `~~~` for a link that only places its ends"));
        }
        if self.take("|") {
            label = self.text_until("|")?;
        }
        let tips = Tips { at_tail: points_back, at_head: true };
        Ok((shown(label), Some(tips).filter(|_| !line.starts_with('~'))))
    }

    fn stroke(&mut self) -> &'a str {
        let after = self.rest.trim_start_matches(['-', '=', '.', '~']);
        let stroke = &self.rest[..self.rest.len() - after.len()];
        self.rest = after;
        stroke
    }

    /// The text before `closer`, which text in quotes may hold.
    fn text_until(&mut self, closer: &str) -> Result<&'a str> {
        self.take("");
        let quoted =
            self.rest.strip_prefix('"').and_then(|rest| rest.find('"')).map_or(0, |at| at + 2);
        let missing = || self.unexpected(&format!("`{closer}` after this"));
        let end = quoted + self.rest[quoted..].find(closer).ok_or_else(missing)?;
        let text = &self.rest[..end];
        self.rest = &self.rest[end + closer.len()..];
        Ok(text.trim())
    }

    /// Passes over blanks, and then over `sign` if that is next.
    fn take(&mut self, sign: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn unexpected(&self, wanted: &str) -> Diagnostic {
        let at = self.chart.line.end - self.rest.len();
        let message = format!("this is not a valid Mermaid flowchart: expected {wanted}");
        self.chart.source.error(Span::new(at, at), message)
    }
}
