//! What both kinds of diagram have: nodes with ids, links, classes and styles.

use hashbrown::{HashMap, HashSet};
use kleene_core::diagnostic::{Result, Source, Span, shortened};
use kleene_core::limits::Budget;
use kleene_core::syntax::programmer::class_bytes;

use crate::formats::drawing::{Arrow, Drawing, Node, Tips};
use crate::formats::notes::marks::Marks;
use crate::formats::notes::plain::{plain, without_entities, without_html};

/// Statements that change nothing about states and arrows.
const COSMETIC: &str = "end direction Direction click accTitle accDescr hide scale";
const STYLING: [&str; 5] = ["subgraph", "style", "classDef", "class", "linkStyle"];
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

pub(super) struct Chart<'a> {
    pub source: &'a Source,
    budget: &'a Budget,
    /// The line that is being read.
    pub line: Span,
    pub nodes: Vec<Node>,
    ids: HashMap<String, usize>,
    /// Each link, with its tips unless it is invisible. `linkStyle` goes by these numbers.
    links: Vec<(Arrow, Option<Tips>)>,
    /// Each node's classes, and its own styles. They may come before the node, or the class's definition.
    classes: Vec<(&'a str, &'a str)>,
    styles: Vec<(&'a str, &'a str)>,
    hiding_classes: HashSet<&'a str>,
    subgraphs: Vec<&'a str>,
    /// The bytes of labels, counted for each link that has one.
    work: usize,
}

impl<'a> Chart<'a> {
    pub fn new(source: &'a Source, budget: &'a Budget) -> Self {
        let (line, nodes, ids, links, classes, styles, hiding_classes, subgraphs, work) =
            Default::default();
        Chart {
            source,
            budget,
            line,
            nodes,
            ids,
            links,
            classes,
            styles,
            hiding_classes,
            subgraphs,
            work,
        }
    }

    /// The node with this id, which is added if it is new.
    pub fn node(&mut self, id: &str) -> Result<usize> {
        self.check_room(1)?;
        Ok(*self.ids.entry_ref(id).or_insert_with(|| {
            self.nodes.push(Node {
                id: id.into(),
                text: id.into(),
                span: self.line,
                ..Node::default()
            });
            self.nodes.len() - 1
        }))
    }

    pub fn add_class(&mut self, id: &'a str, class: &'a str) {
        self.classes.push((id, class));
    }

    /// Joins each of `tails` to each of `heads`.
    pub fn link(
        &mut self,
        tails: &[usize],
        label: &str,
        tips: Option<Tips>,
        heads: &[usize],
    ) -> Result<()> {
        let count = tails.len().saturating_mul(heads.len());
        let cost = label.len().saturating_add(class_bytes(label)).saturating_mul(count);
        self.work = self.work.saturating_add(cost);
        self.check_room(count)?;
        let label = Some(label.into());
        for &from in tails {
            let arrow = |&to| Arrow { from, to, label: Option::clone(&label), span: self.line };
            self.links.extend(heads.iter().map(|to| (arrow(to), tips)));
        }
        Ok(())
    }

    /// Reads a statement such as `class q1 accepting`, if `text` starts with one, and returns what follows it.
    pub fn setting(&mut self, text: &'a str) -> Result<Option<&'a str>> {
        let keyword = text.split([' ', '\t', ';', ':']).next().unwrap_or_default();
        let is_linked = text[keyword.len()..].trim_start().starts_with("--");
        if is_linked || !COSMETIC.split(' ').any(|it| it == keyword) && !STYLING.contains(&keyword)
        {
            return Ok(None);
        }
        let (statement, rest) = text.split_once(';').unwrap_or((text, ""));
        let arguments = statement[keyword.len()..].trim();
        // A list of names may have spaces after its commas.
        let is_gap = |&(at, _): &(usize, &str)| !arguments[..at].ends_with([',', ' ']);
        let end =
            arguments.match_indices([' ', '\t']).find(is_gap).map_or(arguments.len(), |(at, _)| at);
        let (names, value) = (&arguments[..end], arguments[end..].trim());
        self.check_room(names.len())?;
        let is_hidden = hides(value);
        for name in names.split(',').map(str::trim) {
            match keyword {
                "subgraph" => self.subgraphs.extend(name.split('[').next()),
                "class" => self.classes.push((name, value)),
                "style" => self.styles.push((name, value)),
                "classDef" if is_hidden => _ = self.hiding_classes.insert(name),
                "linkStyle" if is_hidden => {
                    let link = name.parse::<usize>().ok().and_then(|at| self.links.get_mut(at));
                    link.into_iter().for_each(|(_, tips)| *tips = None);
                }
                _ => {}
            }
        }
        self.work = self.work.saturating_add(names.len().saturating_mul(value.len()));
        Ok(Some(rest))
    }

    pub fn finish(mut self) -> Result<Drawing> {
        self.check_room(0)?;
        let classes = self.classes.iter().map(|&(id, class)| (id, class, true));
        for (id, look, is_class) in
            classes.chain(self.styles.iter().map(|&(id, it)| (id, it, false)))
        {
            let Some(node) = self.ids.get(id).map(|&index| &mut self.nodes[index]) else {
                continue;
            };
            // A class has no meaning but its name, and is the only mark that older versions offer.
            node.is_double |= is_class && Marks::of_words(look).is_some_and(|it| it.accepting);
            node.is_faint |=
                if is_class { self.hiding_classes.contains(look) } else { hides(look) };
            node.style = shortened(&format!("{},{look}", node.style));
        }
        self.nodes
            .iter_mut()
            .for_each(|node| node.is_speck = node.is_faint && node.text.is_empty());
        let boxes =
            HashSet::<&usize>::from_iter(self.subgraphs.iter().filter_map(|&id| self.ids.get(id)));
        let mut drawing = Drawing { nodes: self.nodes, ..Drawing::default() };
        for (arrow, tips) in self.links.into_iter().filter_map(|(arrow, tips)| Some((arrow, tips?)))
        {
            if boxes.contains(&arrow.from) || boxes.contains(&arrow.to) {
                return Err(self
                    .source
                    .error(arrow.span, "this link joins a subgraph, which is not a state"));
            }
            drawing.add(arrow, tips, self.source)?;
        }
        Ok(drawing)
    }

    pub fn check_room(&self, more: usize) -> Result<()> {
        const BYTES_PER_ITEM: usize = 500;
        let Chart { nodes, links, classes, styles, hiding_classes, subgraphs, work, .. } = self;
        let looks = classes.len() + styles.len() + hiding_classes.len() + subgraphs.len();
        let items = (nodes.len() + links.len() + looks).saturating_add(more);
        self.budget.check_work(*work)?;
        self.budget.check_memory(items.saturating_mul(BYTES_PER_ITEM))
    }
}

fn hides(styles: &str) -> bool {
    styles.split(',').any(|style| {
        let style = style.replace(' ', "").replace("#ffffff", "#fff");
        HIDING.contains(&style.trim_end_matches("px"))
    })
}

/// A label as Mermaid shows it: without its quotes, HTML and mathematics, and with `#35;` as `#`.
pub(super) fn shown(written: &str) -> String {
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
