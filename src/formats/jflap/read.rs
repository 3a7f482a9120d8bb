//! Reads JFLAP files.

use hashbrown::{HashMap, HashSet};
use roxmltree::Node;

use crate::automata::StateId;
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Result, Source, Span, shortened};
use crate::expr::Expr;
use crate::formats::blueprint::{Blueprint, is_epsilon, symbol};
use crate::limits::Budget;
use crate::syntax::quoted::quote;
use crate::syntax::{self, Options, Syntax};

/// JFLAP's own files are four elements deep. The XML parser recurses, so it needs a bound.
const MAX_DEPTH: usize = 64;

pub(in crate::formats) enum Document {
    Automaton(Blueprint),
    Expression(String),
}

pub(in crate::formats) fn read(
    source: &Source,
    budget: &Budget,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Document> {
    /// What the parsed document takes, if the file is nothing but short tags.
    const BYTES_PER_BYTE: usize = 40;
    budget.check_memory(source.text().len() * BYTES_PER_BYTE)?;
    let offset = source.trimmed().start;
    let xml = parse_xml(source, offset)?;
    let mut reader = Reader {
        source,
        offset,
        budget,
        warnings,
        blueprint: Blueprint::default(),
        ids: HashMap::new(),
        names: HashSet::new(),
        warned: HashSet::new(),
    };
    let root = xml.root_element();
    let kind = reader.required(root, "type")?;
    match text(kind).trim() {
        "fa" => reader.automaton(child(root, "automaton").unwrap_or(root))?,
        "re" => return Ok(Document::Expression(text(reader.required(root, "expression")?))),
        other => {
            let message = format!(
                "JFLAP type `{}` is not a finite automaton or an expression",
                shortened(other)
            );
            return Err(reader
                .error(kind, message)
                .note("only the types `fa` and `re` describe regular languages"));
        }
    }
    Ok(Document::Automaton(reader.blueprint))
}

/// Parses a JFLAP expression, in which `!` is ε and all but `( ) + *` is a symbol.
pub(in crate::formats) fn expression(
    file: &Source,
    written: &str,
    options: &Options,
) -> Result<Expr> {
    let translate = |c: char| match c {
        '!' | 'λ' | 'ε' => "ε".into(),
        '+' => "|".into(),
        '(' | ')' | '*' | '∅' | 'ø' | '0'..='9' => c.to_string(),
        _ if c.is_whitespace() || (c.is_ascii_alphabetic() && !"eUl".contains(c)) => c.to_string(),
        _ => quote(&c.to_string()),
    };
    let text: String = written.chars().map(translate).collect();
    let source = Source::new(format!("<expression> of {}", file.name()), text);
    syntax::parse(&source, source.trimmed(), Syntax::Textbook, options)
}

fn parse_xml(source: &Source, offset: usize) -> Result<roxmltree::Document<'_>> {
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
    roxmltree::Document::parse_with_options(text, options).map_err(|error| {
        let roxmltree::TextPos { row, col } = error.pos();
        let line: usize = text.split_inclusive('\n').take(row as usize - 1).map(str::len).sum();
        let column: usize = text[line..].chars().take(col as usize - 1).map(char::len_utf8).sum();
        source.error(
            here(line + column),
            format!("this is not a JFLAP file: {}", shortened(&error.to_string())),
        )
    })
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

fn child<'a, 'x>(parent: Node<'a, 'x>, tag: &str) -> Option<Node<'a, 'x>> {
    parent.children().find(|node| node.has_tag_name(tag))
}

fn text(element: Node) -> String {
    element.children().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

struct Reader<'a> {
    source: &'a Source,
    /// Where the XML starts in the source.
    offset: usize,
    budget: &'a Budget,
    warnings: &'a mut Vec<Diagnostic>,
    blueprint: Blueprint,
    ids: HashMap<String, StateId>,
    names: HashSet<String>,
    /// Each kind of warning is given once.
    warned: HashSet<&'static str>,
}

impl Reader<'_> {
    fn automaton(&mut self, parent: Node) -> Result<()> {
        let mut start = None;
        for element in parent.children().filter(|node| node.has_tag_name("state")) {
            let id = self.state(element)?;
            if child(element, "initial").is_some() {
                if let Some(first) = start.replace(element) {
                    return Err(self
                        .error(element, "a second start state")
                        .also(self.span(first), "the first"));
                }
                self.blueprint.start = id;
            }
        }
        if start.is_none() {
            let error = self.error(parent, "the automaton has no start state");
            return Err(error.help("in JFLAP, right-click a state and choose Initial"));
        }
        parent
            .children()
            .filter(|node| node.has_tag_name("transition"))
            .try_for_each(|it| self.transition(it))
    }

    fn state(&mut self, element: Node) -> Result<StateId> {
        let key = element
            .attribute("id")
            .ok_or_else(|| self.error(element, "this <state> has no `id`"))?
            .trim();
        let name = element.attribute("name").map(str::trim).filter(|name| !name.is_empty());
        let id = self.add_state(
            name.map_or(format!("q{key}"), String::from),
            child(element, "final").is_some(),
        );
        match self.ids.insert(key.into(), id) {
            Some(_) => {
                Err(self.error(element, format!("two states have the id `{}`", shortened(key))))
            }
            None => Ok(id),
        }
    }

    /// Names may repeat in JFLAP, so a repeated one gets the state's number added.
    fn add_state(&mut self, mut name: String, accepting: bool) -> StateId {
        while !self.names.insert(name.clone()) {
            name = format!("{name}_{}", self.blueprint.names.len());
        }
        self.blueprint.state(name, accepting)
    }

    fn transition(&mut self, element: Node) -> Result<()> {
        let [from, to] = ["from", "to"].map(|tag| {
            let end = self.required(element, tag)?;
            let key = text(end);
            let missing =
                || self.error(end, format!("no <state> has the id `{}`", shortened(key.trim())));
            self.ids.get(key.trim()).copied().ok_or_else(missing)
        });
        let (from, to) = (from?, to?);
        const BYTES_PER_STATE: usize = 300;
        self.budget
            .check_memory((self.blueprint.names.len() + element.range().len()) * BYTES_PER_STATE)?;
        let words = child(element, "read").map_or(vec![Vec::new()], |read| self.words(read));
        for mut word in words {
            let last = word.pop().map(|chars| self.blueprint.symbol(chars));
            let mut at = from;
            for chars in word {
                let name = format!("t{}", self.blueprint.names.len());
                let (symbol, next) = (self.blueprint.symbol(chars), self.add_state(name, false));
                self.blueprint.edge(at, Some(symbol), next);
                at = next;
            }
            self.blueprint.edge(at, last, to);
        }
        Ok(())
    }

    /// The strings that a `<read>` allows, each as a list of symbols.
    fn words(&mut self, read: Node) -> Vec<Vec<CharSet>> {
        let written = text(read);
        let written = if written == " " { &written } else { written.trim() };
        if let Some(class) = class(written) {
            return vec![vec![class]];
        }
        let mut parts: Vec<&str> = written.split(',').map(str::trim).collect();
        if parts.len() == 1 || parts.contains(&"") {
            parts = vec![written];
        } else {
            self.warn(
                read,
                "a comma is read as \"or\", but JFLAP itself reads it as part of one string",
            );
        }
        let word = |part: &str| match part.as_bytes() {
            _ if is_epsilon(part) && part.chars().count() == 1 => {
                self.warn(read, "a typed λ or ε is read as the empty string, but JFLAP itself reads it as a symbol");
                Vec::new()
            }
            bytes => {
                if matches!(bytes, [low, b'-', high] if low.is_ascii_alphanumeric() && low < high) {
                    self.warn(read, "this is read as a string of three symbols; a range needs brackets, as in [0-9]");
                }
                class(part).map_or_else(
                    || part.chars().map(CharSet::single).collect(),
                    |class| vec![class],
                )
            }
        };
        parts.into_iter().map(word).collect()
    }

    fn warn(&mut self, element: Node, message: &'static str) {
        if self.warned.insert(message) {
            self.warnings.push(self.source.warning(self.span(element), message));
        }
    }

    fn required<'a, 'x>(&self, parent: Node<'a, 'x>, tag: &str) -> Result<Node<'a, 'x>> {
        let missing = || format!("this <{}> has no <{tag}>", shortened(parent.tag_name().name()));
        child(parent, tag).ok_or_else(|| self.error(parent, missing()))
    }

    /// The element, or as much of it as is on its first line.
    fn span(&self, element: Node) -> Span {
        let start = self.offset + element.range().start;
        let written = &self.source.text()[start..self.offset + element.range().end];
        Span::new(start, start + written.lines().next().map_or(0, str::len))
    }

    fn error(&self, element: Node, message: impl Into<String>) -> Diagnostic {
        self.source.error(self.span(element), message)
    }
}

/// JFLAP's `[a-z]`, whose ends need no escapes, or any other bracket class.
fn class(text: &str) -> Option<CharSet> {
    match text.chars().take(6).collect::<Vec<_>>()[..] {
        ['[', low, '-', high, ']'] if low <= high => Some(CharSet::from_sorted([low..=high])),
        ['[', _, ..] => symbol(text),
        _ => None,
    }
}
