//! The `regex` crate's syntax: `regex-syntax` reads it, and its tree is lowered into ours.

use std::convert::Infallible;
use std::sync::LazyLock;

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{self, Class, Hir, HirKind, Look};
use regex_syntax::is_meta_character;

use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Result, Source, Span};
use crate::expr::{Count, ExprBuilder, NodeId, Side};
use crate::limits::{MAX_NESTING, too_deep};

static WORD: LazyLock<CharSet> = LazyLock::new(|| class(r"\w").unwrap_or_default());
static ASCII_WORD: LazyLock<CharSet> = LazyLock::new(|| class(r"(?-u)\w").unwrap_or_default());

/// Parses the pattern at `span`, which excludes any slashes around it.
pub(crate) fn parse(source: &Source, span: Span, builder: &mut ExprBuilder) -> Result<NodeId> {
    let pattern = Pattern { source, span };
    let text = source.slice(span);
    if let Some(words) = word_list(text, span, builder) {
        return Ok(words);
    }
    // Its own limit also counts unions and concatenations as nesting, so `Survey` checks instead.
    let mut parser = ast::parse::ParserBuilder::new().nest_limit(5 * MAX_NESTING as u32).build();
    let ast = parser.parse(text).map_err(|error| pattern.syntax_error(&error))?;
    let survey = Survey { pattern, builder, depth: 0, lazy: None };
    let lazy = ast::visit(&ast, survey)?.unwrap_or(span);
    let hir = hir::translate::Translator::new()
        .translate(text, &ast)
        .map_err(|error| pattern.error(error.span(), error.kind().to_string()))?;
    let Ok(root) = hir::visit(&hir, Lowering { builder, span, lazy, done: Vec::new() });
    Ok(root)
}

/// A pattern that is nothing but literal words with `|` between them. Such lists can be huge, and
/// `regex-syntax` allocates a node for each character.
fn word_list(text: &str, span: Span, builder: &mut ExprBuilder) -> Option<NodeId> {
    let (mut words, mut word, mut chars) = (Vec::new(), Vec::new(), text.chars());
    loop {
        match chars.next() {
            Some('\\') => word.push(builder.char(chars.next().filter(|&c| is_meta_character(c))?)),
            Some('.' | '+' | '*' | '?' | '(' | ')' | '[' | ']' | '{' | '}' | '^' | '$') => {
                return None;
            }
            end @ (Some('|') | None) => {
                words.push(builder.concat(word.clone(), span));
                word.clear();
                if end.is_none() {
                    return Some(builder.union(words, span));
                }
            }
            Some(c) => word.push(builder.char(c)),
        }
    }
}

/// The characters of a pattern that matches exactly one, such as `\d` or `[^a-z]`.
pub(crate) fn class(pattern: &str) -> Option<CharSet> {
    match regex_syntax::parse(pattern).ok()?.kind() {
        HirKind::Class(class) => Some(char_set(class)),
        HirKind::Literal(hir::Literal(bytes)) => {
            let text = str::from_utf8(bytes).ok()?;
            (text.chars().count() == 1).then(|| text.chars().collect())
        }
        _ => None,
    }
}

fn char_set(class: &Class) -> CharSet {
    match class {
        Class::Unicode(class) => CharSet::from_sorted(class.iter().map(|r| r.start()..=r.end())),
        Class::Bytes(class) => {
            CharSet::from_sorted(class.iter().map(|r| r.start().into()..=r.end().into()))
        }
    }
}

#[derive(Clone, Copy)]
struct Pattern<'a> {
    source: &'a Source,
    span: Span,
}

impl Pattern<'_> {
    fn locate(self, inner: &ast::Span) -> Span {
        Span::new(self.span.start + inner.start.offset, self.span.start + inner.end.offset)
    }

    fn error(self, inner: &ast::Span, message: String) -> Diagnostic {
        self.source.error(self.locate(inner), message)
    }

    fn syntax_error(self, error: &ast::Error) -> Diagnostic {
        use ast::ErrorKind::*;
        let report = self.error(error.span(), error.kind().to_string());
        match error.kind() {
            NestLimitExceeded(_) => self.error(error.span(), too_deep()),
            DecimalInvalid => self.error(error.span(), "this count passes the limit".into()),
            UnsupportedBackreference => {
                report.note("a finite automaton cannot remember the text that a group matched")
            }
            UnsupportedLookAround => report.help(
                "pattern files have `&`, `-` and `~`, and lexer rules have `before` and `not before`",
            ),
            _ => match error.auxiliary_span() {
                Some(first) => report.also(self.locate(first), "first used here"),
                None => report,
            },
        }
    }
}

/// Collects what the translation to HIR forgets: nesting, class names, and the first lazy operator.
struct Survey<'a> {
    pattern: Pattern<'a>,
    builder: &'a mut ExprBuilder,
    depth: usize,
    lazy: Option<Span>,
}

impl Survey<'_> {
    fn name_class(&mut self, class: &ast::ClassUnicode) {
        let written = self.pattern.source.slice(self.pattern.locate(&class.span));
        if let Some(name) = written.get(2..) {
            self.builder
                .class_names
                .insert(format!(r"\p{}", name.replace(char::is_whitespace, "")));
        }
    }
}

impl ast::Visitor for Survey<'_> {
    type Output = Option<Span>;
    type Err = Diagnostic;

    fn finish(self) -> Result<Option<Span>> {
        Ok(self.lazy)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<()> {
        match ast {
            Ast::Group(group) if self.depth == MAX_NESTING => {
                return Err(self.pattern.error(&group.span, too_deep()));
            }
            Ast::Group(_) => self.depth += 1,
            Ast::ClassUnicode(class) => self.name_class(class),
            Ast::Repetition(repetition) if !repetition.greedy => {
                self.lazy.get_or_insert(self.pattern.locate(&repetition.op.span));
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<()> {
        self.depth -= usize::from(matches!(ast, Ast::Group(_)));
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ast::ClassSetItem) -> Result<()> {
        if let ast::ClassSetItem::Unicode(class) = item {
            self.name_class(class);
        }
        Ok(())
    }
}

struct Lowering<'a> {
    builder: &'a mut ExprBuilder,
    span: Span,
    /// The place to blame for a lazy repetition.
    lazy: Span,
    /// Lowered children that wait for their parent.
    done: Vec<NodeId>,
}

impl hir::Visitor for Lowering<'_> {
    type Output = NodeId;
    type Err = Infallible;

    fn finish(self) -> Result<NodeId, Infallible> {
        Ok(self.done[0])
    }

    fn visit_post(&mut self, hir: &Hir) -> Result<(), Infallible> {
        let parts = self.done.split_off(self.done.len() - hir.kind().subs().len());
        let node = match hir.kind() {
            HirKind::Empty => self.builder.epsilon(),
            HirKind::Literal(hir::Literal(bytes)) => {
                self.builder.literal(&String::from_utf8_lossy(bytes), self.span)
            }
            HirKind::Class(class) => self.builder.set(char_set(class)),
            HirKind::Look(look) => self.look(*look),
            HirKind::Capture(_) => parts[0],
            HirKind::Concat(_) => self.builder.concat(parts, self.span),
            HirKind::Alternation(_) => self.builder.union(parts, self.span),
            &HirKind::Repetition(hir::Repetition { min, max, greedy, .. }) => {
                let node = self.builder.repeat(parts[0], Count { min, max }, self.span);
                if !greedy && max != Some(min) {
                    self.builder.mark_lazy(node, self.lazy);
                }
                node
            }
        };
        self.done.push(node);
        Ok(())
    }
}

impl Lowering<'_> {
    /// Spells an anchor or a word boundary as alternatives, each a list of one-sided conditions.
    fn look(&mut self, look: Look) -> NodeId {
        use Side::{Ahead, Behind};
        let is = |side, chars: &CharSet| (side, chars.clone(), false);
        let is_not = |side, chars: &CharSet| (side, chars.complement(), true);
        let edge_or = |side, chars: &CharSet| (side, chars.clone(), true);
        let (nothing, lf, cr) = (CharSet::default(), CharSet::single('\n'), CharSet::single('\r'));
        let looks = hir::LookSet::singleton(look);
        let word = match () {
            () if looks.contains_word_unicode() => &*WORD,
            () if looks.contains_word_ascii() => &*ASCII_WORD,
            () => &nothing,
        };
        let word_start = vec![is_not(Behind, word), is(Ahead, word)];
        let word_end = vec![is(Behind, word), is_not(Ahead, word)];
        let alternatives = match look {
            Look::Start => vec![vec![edge_or(Behind, &nothing)]],
            Look::End => vec![vec![edge_or(Ahead, &nothing)]],
            Look::StartLF => vec![vec![edge_or(Behind, &lf)]],
            Look::EndLF => vec![vec![edge_or(Ahead, &lf)]],
            Look::StartCRLF => {
                vec![vec![edge_or(Behind, &lf)], vec![is(Behind, &cr), is_not(Ahead, &lf)]]
            }
            Look::EndCRLF => {
                vec![vec![edge_or(Ahead, &cr)], vec![is_not(Behind, &cr), is(Ahead, &lf)]]
            }
            Look::WordAscii | Look::WordUnicode => vec![word_start, word_end],
            Look::WordAsciiNegate | Look::WordUnicodeNegate => vec![
                vec![is(Behind, word), is(Ahead, word)],
                vec![is_not(Behind, word), is_not(Ahead, word)],
            ],
            Look::WordStartAscii | Look::WordStartUnicode => vec![word_start],
            Look::WordEndAscii | Look::WordEndUnicode => vec![word_end],
            Look::WordStartHalfAscii | Look::WordStartHalfUnicode => {
                vec![vec![is_not(Behind, word)]]
            }
            Look::WordEndHalfAscii | Look::WordEndHalfUnicode => vec![vec![is_not(Ahead, word)]],
        };
        let mut branches = Vec::new();
        for conditions in alternatives {
            let parts = conditions
                .into_iter()
                .map(|(side, chars, at_edge)| self.builder.assert(side, chars, at_edge))
                .collect();
            branches.push(self.builder.concat(parts, self.span));
        }
        self.builder.union(branches, self.span)
    }
}
