//! XML documents, and the places of their elements in a source.

use kleene_core::diagnostic::{Diagnostic, Place, Result, Source, Span, shortened};
use kleene_core::limits::Budget;
use roxmltree::{Document, Node};

/// JFLAP's own files are a few elements deep. The XML parser recurses, so it needs a bound.
const MAX_DEPTH: usize = 64;

pub(super) struct Xml<'a> {
    pub source: &'a Source,
    /// Where the XML starts in the source.
    offset: usize,
    document: Document<'a>,
}

impl<'a> Xml<'a> {
    pub fn parse(source: &'a Source, budget: &Budget) -> Result<Self> {
        /// What the parsed document takes, if the file is nothing but short tags.
        const BYTES_PER_BYTE: usize = 40;
        budget.check_memory(source.text().len().saturating_mul(BYTES_PER_BYTE))?;
        budget.check_work(comparisons(source.text()))?;
        let offset = source.trimmed().start;
        Ok(Xml { source, offset, document: parse(source, offset)? })
    }

    pub fn root(&self) -> Node<'_, 'a> {
        self.document.root_element()
    }

    pub fn required<'n>(&self, parent: Node<'n, 'a>, tag: &str) -> Result<Node<'n, 'a>> {
        let missing = || format!("this <{}> has no <{tag}>", shortened(parent.tag_name().name()));
        child(parent, tag).ok_or_else(|| self.error(parent, missing()))
    }

    /// The element, or as much of it as is on its first line.
    pub fn span(&self, element: Node) -> Span {
        let start = self.offset + element.range().start;
        Span::new(start, start + self.written(element).lines().next().map_or(0, str::len))
    }

    /// The element as it stands in the source.
    pub fn written(&self, element: Node) -> &str {
        &self.source.text()[self.offset..][element.range()]
    }

    pub fn error(&self, element: Node, message: impl Into<String>) -> Diagnostic {
        self.source.error(self.span(element), message)
    }

    pub fn place(&self, element: Node) -> Place {
        self.source.place(self.span(element))
    }
}

fn parse(source: &Source, offset: usize) -> Result<Document<'_>> {
    let text = &source.text()[offset..];
    let here = |at: usize| Span::new(offset + at, offset + at);
    if let Some(at) = text.find("<!ENTITY") {
        let message = "XML entities are refused, because they can expand past any limit";
        return Err(source.error(here(at), message).note("JFLAP writes none"));
    }
    if let Some(at) = too_deep(text) {
        return Err(
            source.error(here(at), format!("elements nest past the limit of {MAX_DEPTH} levels"))
        );
    }
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    Document::parse_with_options(text, options).map_err(|error| {
        let roxmltree::TextPos { row, col } = error.pos();
        let line: usize = text.split_inclusive('\n').take(row as usize - 1).map(str::len).sum();
        let column: usize = text[line..].chars().take(col as usize - 1).map(char::len_utf8).sum();
        source.error(
            here(line + column),
            format!("this is not a JFLAP file: {}", shortened(&error.to_string())),
        )
    })
}

/// At most how many names the parser compares or copies. It goes through the namespaces for each
/// element and attribute, and through an element's attributes for each of them.
fn comparisons(text: &str) -> usize {
    let namespaces = text.matches("xmlns").count();
    let in_element = |element: &str| {
        let attributes = element.matches('=').count();
        (1 + attributes).saturating_mul(namespaces + attributes)
    };
    text.split('<').map(in_element).fold(0, usize::saturating_add)
}

/// The offset of the first element that is more than [`MAX_DEPTH`] deep.
fn too_deep(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (0usize, 0);
    loop {
        at += text[at..].find('<')?;
        let rest = &text[at..];
        let opaque = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>"), ("<!", "")];
        if let Some((open, close)) = opaque.iter().find(|(open, _)| rest.starts_with(open)) {
            at += open.len() + rest[open.len()..].find(close)?;
            continue;
        }
        let mut quote = None;
        let end = rest.find(|c| {
            quote = if quote == Some(c) { None } else { quote.or("\"'".contains(c).then_some(c)) };
            c == '>' && quote.is_none()
        })?;
        depth = if rest.starts_with("</") {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!rest[..end].ends_with('/'))
        };
        if depth > MAX_DEPTH {
            return Some(at);
        }
        at += end;
    }
}

pub(super) fn children<'n, 'a>(
    parent: Node<'n, 'a>,
    tag: &str,
) -> impl Iterator<Item = Node<'n, 'a>> {
    parent.children().filter(move |node| node.has_tag_name(tag))
}

pub(super) fn child<'n, 'a>(parent: Node<'n, 'a>, tag: &str) -> Option<Node<'n, 'a>> {
    children(parent, tag).next()
}

pub(super) fn text(element: Node) -> String {
    element.children().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

/// The number in a child such as `<x>`.
pub(super) fn number(parent: Node, tag: &str) -> Option<f64> {
    text(child(parent, tag)?).trim().parse().ok()
}
