//! Lowers the terms of a pattern file into expression nodes, following names as it goes.

use std::collections::{BTreeMap, BTreeSet};

use hashbrown::{HashMap, HashSet};
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, Source, Span};
use kleene_core::expr::{Encoding, ExprBuilder, Node, NodeId};
use kleene_core::syntax::{programmer, quoted};

use super::habits::Habit;
use crate::syntax::file::ast::{File, Shape, Term, TermId};
use crate::syntax::file::flex;
use crate::syntax::{Options, Syntax, textbook};

/// Looking for a near name costs a pass over all names, so only the first few errors do it.
const MOST_SUGGESTIONS: usize = 100;

/// What a name stands for.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    /// `None` if its definition has a syntax error. It is text unless it is declared `bytes`.
    Term(Option<TermId>, Encoding),
    /// A lexer or a set, by its keyword.
    Block(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Waiting,
    Started,
    /// `None` if an error was reported for it, or for anything it uses.
    Done(Option<NodeId>),
}

pub(super) struct Lowering<'a> {
    pub source: &'a Source,
    pub file: &'a File,
    pub names: HashMap<&'a str, (Span, Meaning)>,
    /// The kinds of token of every lexer, which expressions cannot refer to.
    pub token_names: HashSet<&'a str>,
    pub builder: ExprBuilder,
    pub diagnostics: Vec<Diagnostic>,
    /// The alphabet of each textbook term.
    pub alphabets: BTreeMap<TermId, CharSet>,
    /// The terms of `regex` items, whose groups are of use even if a lexer refers to them too.
    pub regex_bodies: BTreeSet<TermId>,
    /// Where each term first shows each habit.
    pub habits: HashMap<(TermId, Habit), Span>,
    /// The offsets of those that have been warned of.
    pub warned_habits: HashSet<usize>,
    /// The offsets of the attributes that have had an effect.
    pub used_attributes: HashSet<usize>,
    /// For each term, how far it has come as text and as bytes.
    progress: Vec<[Progress; 2]>,
}

impl<'a> Lowering<'a> {
    pub fn new(source: &'a Source, file: &'a File, diagnostics: Vec<Diagnostic>) -> Self {
        Lowering {
            source,
            file,
            names: HashMap::new(),
            token_names: HashSet::new(),
            builder: ExprBuilder::new(source),
            diagnostics,
            alphabets: BTreeMap::new(),
            regex_bodies: BTreeSet::new(),
            habits: HashMap::new(),
            warned_habits: HashSet::new(),
            used_attributes: HashSet::new(),
            progress: vec![[Progress::Waiting; 2]; file.terms.len()],
        }
    }

    /// Keeps the error, if there is one.
    pub fn report<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.diagnostics.push(error)).ok()
    }

    pub fn term(&self, id: TermId) -> &'a Term {
        &self.file.terms[id.index()]
    }

    /// The node of a term, in the builder's encoding. Each term is lowered once in that, however
    /// often a name refers to it.
    pub fn lower(&mut self, root: TermId) -> Option<NodeId> {
        let mut pending = vec![(root, false)];
        while let Some((id, operands_done)) = pending.pop() {
            if operands_done {
                let node = self.build_once(id);
                self.set_progress(id, Progress::Done(node));
            } else if self.progress(id) == Progress::Waiting {
                self.set_progress(id, Progress::Started);
                pending.push((id, true));
                let term = self.term(id);
                pending.extend(term.shape.operands().iter().rev().map(|&operand| (operand, false)));
                if let Shape::Name = term.shape
                    && let Some(&(_, Meaning::Term(Some(body), declared))) =
                        self.names.get(self.source.slice(term.span))
                    && self.can_use(declared)
                {
                    pending.push((body, false));
                }
            }
        }
        self.done(root)
    }

    fn progress(&self, id: TermId) -> Progress {
        self.progress[id.index()][self.builder.encoding as usize]
    }

    fn set_progress(&mut self, id: TermId, progress: Progress) {
        self.progress[id.index()][self.builder.encoding as usize] = progress;
    }

    /// Whether an item over bytes has used this term, and none over text has.
    pub fn is_only_bytes(&self, id: TermId) -> bool {
        matches!(self.progress[id.index()], [Progress::Waiting, Progress::Done(_)])
    }

    /// Text can be spelt in bytes, but bytes may be no text.
    fn can_use(&self, declared: Encoding) -> bool {
        declared == Encoding::Text || self.builder.encoding == Encoding::Bytes
    }

    /// Builds a term whose operands are done. If it has been built in the other encoding, what was
    /// said of it then is not said again.
    fn build_once(&mut self, id: TermId) -> Option<NodeId> {
        let known = self.diagnostics.len();
        let node = self.build(id).filter(|&node| {
            let size = self.builder.check_size(node);
            self.report(size).is_some()
        });
        if let [Progress::Done(other), _] | [_, Progress::Done(other)] = self.progress[id.index()]
            && (other.is_none() || node.is_some())
        {
            self.diagnostics.truncate(known);
        }
        node
    }

    fn done(&self, id: TermId) -> Option<NodeId> {
        match self.progress(id) {
            Progress::Done(node) => node,
            _ => None,
        }
    }

    fn build(&mut self, id: TermId) -> Option<NodeId> {
        let Term { shape, span } = self.term(id);
        let span = *span;
        let parts: Vec<NodeId> =
            shape.operands().iter().map(|&id| self.done(id)).collect::<Option<_>>()?;
        self.inherit_habits(id, shape.operands());
        let node = match shape {
            Shape::Broken => return None,
            Shape::Name => return self.follow(id, span),
            Shape::Literal => self.literal(span).map(|text| self.builder.literal(&text, span)),
            Shape::Programmer => self.programmer(id, span.inside()),
            Shape::Textbook => self.textbook(id, span.inside()),
            Shape::Concat(_) => Ok(self.builder.concat(parts, span)),
            Shape::Union(_) => Ok(self.builder.union(parts, span)),
            Shape::Intersection(_) => {
                Ok(self.builder.push(Node::Intersection([parts[0], parts[1]]), span))
            }
            Shape::Difference(_) => {
                Ok(self.builder.push(Node::Difference([parts[0], parts[1]]), span))
            }
            Shape::Complement(_) => Ok(self.builder.all_but(parts[0], span)),
            Shape::Until(_) => Ok(self.builder.until(parts[0], span)),
            Shape::Repeat(_, count) => Ok(self.builder.repeat(parts[0], *count, span)),
        };
        self.report(node)
    }

    /// The text of the quoted literal at `span`.
    pub fn literal(&mut self, span: Span) -> Result<Vec<u8>> {
        let inside = span.inside();
        self.diagnostics.extend(flex::disguised_octal(self.source, inside));
        let text = quoted::unescape_as(self.source.slice(inside), self.builder.encoding);
        text.map_err(|bad| bad.report(self.source, inside))
    }

    fn inherit_habits(&mut self, id: TermId, parts: &[TermId]) {
        for habit in Habit::ALL {
            let first = parts.iter().find_map(|&part| self.habits.get(&(part, habit))).copied();
            self.note_habit(id, habit, first);
        }
    }

    fn note_habit(&mut self, id: TermId, habit: Habit, place: Option<Span>) {
        self.habits.extend(place.map(|span| ((id, habit), span)));
    }

    fn programmer(&mut self, id: TermId, span: Span) -> Result<NodeId> {
        let quotes = flex::flex_quotes(self.source, span);
        let part = programmer::parse(self.source, span, &mut self.builder);
        let part = part.map_err(|error| match quotes {
            Some(quotes) => error.help(flex::unquoting(self.source, quotes)),
            None => error,
        })?;
        self.note_habit(id, Habit::TextAnchor, part.text_anchor);
        self.note_habit(id, Habit::NamedGroup, part.group_name);
        self.note_habit(id, Habit::FlexQuotes, quotes);
        self.diagnostics.extend(part.warnings);
        Ok(part.root)
    }

    fn textbook(&mut self, id: TermId, span: Span) -> Result<NodeId> {
        let (node, alphabet) = textbook::parse(
            self.source,
            span,
            Syntax::Textbook,
            &Options::default(),
            &mut self.builder,
        )?;
        self.alphabets.insert(id, alphabet);
        Ok(node)
    }

    fn follow(&mut self, id: TermId, span: Span) -> Option<NodeId> {
        let name = self.source.slice(span);
        let error = match self.names.get(name) {
            Some(&(defined, Meaning::Term(_, declared))) if !self.can_use(declared) => self
                .source
                .error(span, format!("`{name}` is over bytes, but it is used in an item over text"))
                .also(defined, "defined here")
                .help("write `bytes` before the item that uses it"),
            Some(&(_, Meaning::Term(body, _))) if self.progress(body?) != Progress::Started => {
                self.inherit_habits(id, &[body?]);
                if self.regex_bodies.contains(&body?) {
                    self.habits.remove(&(id, Habit::NamedGroup));
                }
                return self.done(body?);
            }
            Some(&(defined, Meaning::Term(..))) => self
                .source
                .error(span, format!("`{name}` is defined in terms of itself"))
                .also(defined, "defined here")
                .help("a regular language has no recursion: repeat with `*` or `+`, or nest with lexer modes"),
            Some(&(defined, Meaning::Block(kind))) => self
                .source
                .error(span, format!("`{name}` is a {kind}, and cannot be part of an expression"))
                .also(defined, "defined here"),
            None => self.unknown(span),
        };
        self.report(Err(error))
    }

    pub fn unknown(&self, span: Span) -> Diagnostic {
        let name = self.source.slice(span);
        if name == "trailing" {
            return (self.source.error(span, "`trailing` can stand only in a rule of a lexer"))
                .help(
                    "name the two parts, and join them in the rule: `Label = word trailing colon;`",
                );
        }
        let error = self.source.error(span, format!("`{name}` is not defined"));
        if self.token_names.contains(name) {
            let part = name.to_ascii_lowercase() + "_text";
            return error.note(format!("`{name}` is a token, and an expression cannot use one")).help(
                format!("name its expression outside the lexer, as `let {part} = …;`, and use that in both places"),
            );
        }
        self.suggest(error, name, self.names.keys().copied())
    }

    pub fn suggest<'k>(
        &self,
        error: Diagnostic,
        misspelt: &str,
        known: impl Iterator<Item = &'k str>,
    ) -> Diagnostic {
        if self.diagnostics.len() < MOST_SUGGESTIONS {
            error.suggest(misspelt, known)
        } else {
            error
        }
    }
}
