//! Reads automata from Mermaid flowcharts. Its state diagrams are lists of transitions.

use hashbrown::{HashMap, HashSet};

use super::attempt::{Attempt, Page};
use super::blueprint::Blueprint;
use super::drawing::{self, Advice, Arrow, Drawing, Node, Tips, first_line};
use super::notes::marks::Marks;
use super::notes::plain::{plain, without_entities, without_html};
use super::notes::{is_fence, lines};
use crate::diagnostic::{Diagnostic, Result, Source, Span};
use crate::limits::Budget;
use crate::syntax::programmer::class_bytes;

const ADVICE: Advice = Advice {
    start: "draw an arrow to it from a blank node: `start[ ] --> q0`",
    accepting: "give it a double circle: `q1(((q1)))`",
};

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
/// Statements that change nothing about states and arrows.
const COSMETIC: [&str; 5] = ["end", "direction", "click", "accTitle", "accDescr"];
/// Styles that leave a node without an outline, or a link without a line.
const HIDING: [&str; 7] = [
    "stroke:none",
    "stroke:transparent",
    "stroke:#fff",
    "stroke:white",
    "stroke-width:0",
    "display:none",
    "opacity:0",
];

pub(super) fn attempts(Page { source, budget, .. }: Page) -> Vec<Attempt> {
    let mut rest = lines(source.text()).skip_while(|(_, line)| body_after_header(line).is_none());
    let Some((header, _)) = rest.next() else { return Vec::new() };
    let is_inside = |line: &str| !is_fence(line) && body_after_header(line).is_none();
    let last = rest.take_while(|(_, line)| is_inside(line)).last();
    let chart = header.to(last.map_or(header, |(span, _)| span));
    vec![Attempt::on_block(chart, read(source, header, chart, budget))]
}

/// What follows `flowchart LR` on its line, if a line starts so.
fn body_after_header(line: &str) -> Option<&str> {
    let (header, body) = line.split_once(';').unwrap_or((line, ""));
    let words = Vec::from_iter(header.split_whitespace().take(3));
    matches!(words[..], ["flowchart"] | ["flowchart" | "graph", "LR" | "RL" | "TD" | "TB" | "BT"])
        .then_some(body)
}

fn read(source: &Source, header: Span, chart: Span, budget: &Budget) -> Result<Blueprint> {
    let mut parser = Parser { source, budget, rest: "", line: header, chart: Chart::default() };
    for (span, line) in lines(source.slice(chart)) {
        parser.line = Span::new(chart.start + span.end - line.len(), chart.start + span.end);
        parser.rest = body_after_header(line).unwrap_or(line);
        while !parser.rest.is_empty() && !parser.rest.starts_with("%%") {
            parser.statement()?;
        }
    }
    let Chart { ids, subgraphs, links, .. } = &parser.chart;
    let boxes = HashSet::<usize>::from_iter(subgraphs.iter().filter_map(|id| ids.get(id).copied()));
    let mut visible = links.iter().filter(|(_, tips)| tips.is_some());
    if let Some((link, _)) =
        visible.find(|(link, _)| boxes.contains(&link.from) || boxes.contains(&link.to))
    {
        return Err(source.error(link.span, "this link joins a subgraph, which is not a state"));
    }
    drawing::read(&parser.chart.finish(), &source.place(header), &ADVICE, budget)
}

#[derive(Default)]
struct Chart<'a> {
    nodes: Vec<Node>,
    ids: HashMap<&'a str, usize>,
    /// Each link, with its tips unless it is invisible. `linkStyle` goes by these numbers.
    links: Vec<(Arrow, Option<Tips>)>,
    /// A class may be defined after nodes are put in it.
    memberships: Vec<(&'a str, &'a str)>,
    hiding_classes: HashSet<&'a str>,
    hidden_nodes: Vec<&'a str>,
    subgraphs: Vec<&'a str>,
    /// The bytes of labels, counted for each link that has one.
    work: usize,
}

impl Chart<'_> {
    fn finish(mut self) -> Drawing {
        for (id, class) in self.memberships {
            let Some(&index) = self.ids.get(id) else { continue };
            self.nodes[index].is_double |= Marks::of_words(class).is_some_and(|it| it.accepting);
            self.hidden_nodes.extend(self.hiding_classes.contains(class).then_some(id));
        }
        for &index in self.hidden_nodes.iter().filter_map(|id| self.ids.get(id)) {
            self.nodes[index].is_faint = true;
        }
        self.nodes
            .iter_mut()
            .for_each(|node| node.is_speck = node.is_faint && node.text.is_empty());
        let mut drawing = Drawing { nodes: self.nodes, arrows: Vec::new() };
        for (arrow, tips) in self.links {
            tips.into_iter().zip([arrow]).for_each(|(tips, arrow)| drawing.add(arrow, tips));
        }
        drawing
    }
}

struct Parser<'a> {
    source: &'a Source,
    budget: &'a Budget,
    line: Span,
    /// What is left of the line.
    rest: &'a str,
    chart: Chart<'a>,
}

impl<'a> Parser<'a> {
    fn statement(&mut self) -> Result<()> {
        self.check_room(1)?;
        self.rest = self.rest.trim_start_matches([' ', '\t', ';']);
        let keyword = self.rest.split([' ', '\t', ';', ':']).next().unwrap_or_default();
        if COSMETIC.contains(&keyword)
            || ["subgraph", "style", "classDef", "class", "linkStyle"].contains(&keyword)
        {
            let statement;
            (statement, self.rest) = self.rest.split_once(';').unwrap_or((self.rest, ""));
            return self.style(keyword, statement[keyword.len()..].trim());
        }
        if self.rest.is_empty() || self.rest.starts_with("%%") {
            return Ok(());
        }
        let mut tails = self.nodes()?;
        while !self.rest.is_empty() && !self.rest.starts_with([';', '%']) {
            let (label, tips) = self.link()?;
            let heads = self.nodes()?;
            let count = tails.len().saturating_mul(heads.len());
            let cost = label.len().saturating_add(class_bytes(&label)).saturating_mul(count);
            self.chart.work = self.chart.work.saturating_add(cost);
            self.check_room(count)?;
            let label = Some(label.into());
            for &from in &tails {
                let arrow = |&to| Arrow { from, to, label: Option::clone(&label), span: self.line };
                self.chart.links.extend(heads.iter().map(|to| (arrow(to), tips)));
            }
            tails = heads;
        }
        if self.rest.starts_with('%') && !self.rest.starts_with("%%") {
            return Err(self.unexpected("a link such as `-->`"));
        }
        Ok(())
    }

    fn style(&mut self, keyword: &str, arguments: &'a str) -> Result<()> {
        let (names, value) = arguments.split_once([' ', '\t']).unwrap_or((arguments, ""));
        self.check_room(names.len())?;
        let hides = value.split(',').any(|style| {
            let style = style.replace(' ', "").replace("#ffffff", "#fff");
            HIDING.contains(&style.trim_end_matches("px"))
        });
        let chart = &mut self.chart;
        for name in names.split(',') {
            match keyword {
                "subgraph" => chart.subgraphs.extend(name.split('[').next()),
                "class" => chart.memberships.push((name, value.trim())),
                "classDef" if hides => _ = chart.hiding_classes.insert(name),
                "style" if hides => chart.hidden_nodes.push(name),
                "linkStyle" if hides => {
                    let link = name.parse::<usize>().ok().and_then(|at| chart.links.get_mut(at));
                    link.into_iter().for_each(|(_, tips)| *tips = None);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// One node, or several joined by `&`.
    fn nodes(&mut self) -> Result<Vec<usize>> {
        let mut nodes = vec![self.node()?];
        while self.take("&") {
            nodes.push(self.node()?);
        }
        Ok(nodes)
    }

    fn node(&mut self) -> Result<usize> {
        self.check_room(1)?;
        let id = self.name();
        if id.is_empty() {
            return Err(self.unexpected("a node"));
        }
        let Chart { nodes, ids, .. } = &mut self.chart;
        let index = *ids.entry(id).or_insert_with(|| {
            nodes.push(Node { id: id.into(), text: id.into(), span: self.line, ..Node::default() });
            nodes.len() - 1
        });
        if self.take("@{") {
            let properties = self.text_until("}")?;
            self.set_properties(index, properties);
        } else if let Some((open, close)) = SHAPES.into_iter().find(|(open, _)| self.take(open)) {
            let text = shown(self.text_until(close)?);
            let node = &mut self.chart.nodes[index];
            (node.text, node.is_double) = (first_line(&text).into(), open == "(((");
        }
        if self.take(":::") {
            let class = self.name();
            self.chart.memberships.push((id, class));
        }
        self.take("");
        Ok(index)
    }

    /// The inside of `@{ shape: dbl-circ, label: "p" }`.
    fn set_properties(&mut self, index: usize, properties: &str) {
        let node = &mut self.chart.nodes[index];
        for (key, value) in properties.split(',').filter_map(|it| it.split_once(':')) {
            match (key.trim(), value.trim()) {
                ("label", text) => node.text = first_line(&shown(text)).into(),
                ("shape", "dbl-circ" | "double-circle") => node.is_double = true,
                ("shape", "sm-circ" | "small-circle" | "start" | "f-circ" | "text") => {
                    node.is_faint = true
                }
                _ => {}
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
            let error =
                self.source.error(self.line, "this link has no arrow, so it has no direction");
            return Err(error.help("write `-->`, or `~~~` for a link that only places its ends"));
        }
        if self.take("|") {
            label = self.text_until("|")?;
        }
        let tips = if points_back { Tips::Both } else { Tips::Forward };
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
        let at = self.line.end - self.rest.len();
        let message = format!("this is not a valid Mermaid flowchart: expected {wanted}");
        self.source.error(Span::new(at, at), message)
    }

    fn check_room(&self, more: usize) -> Result<()> {
        const BYTES_PER_ITEM: usize = 400;
        let Chart {
            nodes, links, memberships, hidden_nodes, hiding_classes, subgraphs, work, ..
        } = &self.chart;
        let styles =
            memberships.len() + hidden_nodes.len() + hiding_classes.len() + subgraphs.len();
        let items = (nodes.len() + links.len() + styles).saturating_add(more);
        self.budget.check_work(*work)?;
        self.budget.check_memory(items.saturating_mul(BYTES_PER_ITEM))
    }
}

/// A label as Mermaid shows it: without its quotes, HTML and mathematics, and with `#35;` as `#`.
fn shown(written: &str) -> String {
    let unquoted =
        written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(written);
    let has_markup = unquoted.starts_with('`') || unquoted.contains("$$");
    let text = if has_markup { plain(unquoted).into() } else { without_html(unquoted) };
    let mut pieces = text.split('#');
    let mut out = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let sign = if piece.starts_with(|c: char| c.is_ascii_digit()) { "&#" } else { "&" };
        let entity = format!("{sign}{piece}");
        match without_entities(&entity) {
            decoded if decoded != entity => out += &decoded,
            _ => out.extend(["#", piece]),
        }
    }
    out.replace('\u{2060}', "")
}
