//! The `regex` crate's syntax: `regex-syntax` reads it, and its tree is lowered into ours.
//! [`extensions`] adds look-around.

mod extensions;
mod lower;
mod survey;

use regex_syntax::hir::{self, Class, Hir, HirKind};
use regex_syntax::{ast, is_meta_character};

use super::{check_room, hints};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Result, Setting, Source, Span};
use crate::expr::{Encoding, Expr, ExprBuilder, NodeId};
use crate::limits::{Limits, MAX_EXPRESSION, check_length, too_deep};

/// A pattern, which may be part of a pattern file.
pub struct Part {
    pub root: NodeId,
    /// The first `^` or `$` that is not under `(?m)`.
    pub text_anchor: Option<Span>,
    /// The name of the first group that has one.
    pub group_name: Option<Span>,
    pub warnings: Vec<Diagnostic>,
}

/// Parses the pattern at `span`, which excludes any slashes around it.
pub fn parse(source: &Source, span: Span, builder: &mut ExprBuilder) -> Result<Part> {
    let pattern = Pattern { source, span };
    let (text, mut warnings) = (source.slice(span), Vec::new());
    check_length(source, span, MAX_EXPRESSION)?;
    if let Some(root) = word_list(text, span, builder) {
        return Ok(Part { root, text_anchor: None, group_name: None, warnings });
    }
    check_length(source, span, MAX_EXPRESSION / 4)?;
    let (ast, extensions) = extensions::parse(pattern, &mut warnings)?;
    let survey::Findings { lazy, groups, text_anchor } =
        survey::survey(&ast, &extensions, pattern, builder)?;
    let hir = pattern.translate(&ast, builder.encoding)?;
    let root = lower::lower(&hir, &extensions, span, lazy.unwrap_or(span), builder);
    let group_name = groups.iter().find(|group| group.name.is_some()).map(|group| group.span);
    let root =
        if groups.is_empty() { root } else { builder.annotate(root, |it| it.declares = groups) };
    Ok(Part { root, text_anchor, group_name, warnings })
}

/// The pattern at `span` as an expression of its own, within the default limits.
pub fn expr(source: &Source, span: Span, encoding: Encoding) -> Result<Expr> {
    check_room(source, span, Limits::new())?;
    let mut builder = ExprBuilder::new(source);
    builder.encoding = encoding;
    let Part { root, warnings, .. } = parse(source, span, &mut builder)?;
    Ok(Expr { warnings, ..builder.finish(&[root], span, Limits::new())? })
}

/// A pattern as `regex-syntax` translates it, for what other crates work out from that. It has nothing in
/// place of each look-around, and comes with whether there is any.
pub fn hir(source: &Source, span: Span) -> Result<(Hir, bool)> {
    let pattern = Pattern { source, span };
    let (mut ast, extensions) = extensions::parse(pattern, &mut Vec::new())?;
    extensions.leave_out(&mut ast);
    Ok((pattern.translate(&ast, Encoding::Bytes)?, !extensions.is_empty()))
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
pub fn class(pattern: &str) -> Option<CharSet> {
    match regex_syntax::parse(pattern).ok()?.kind() {
        HirKind::Class(class) => Some(char_set(class)),
        HirKind::Literal(hir::Literal(bytes)) => {
            let text = str::from_utf8(bytes).ok()?;
            (text.chars().count() == 1).then(|| text.chars().collect())
        }
        _ => None,
    }
}

/// Whether `pattern` has a group or sets a flag. In a bracket class, `(?` does neither.
pub fn has_flags(pattern: &str) -> bool {
    pattern.contains("(?")
        && !matches!(ast::parse::Parser::new().parse(pattern), Ok(ast::Ast::ClassBracketed(_)))
}

/// About what the Unicode classes in `text` take once they are read: `\w` is some 800 ranges.
pub fn class_bytes(text: &str) -> usize {
    let bytes = |after_backslash: &str| match after_backslash.bytes().next() {
        Some(b'w' | b'W' | b'p' | b'P') => 6 << 10,
        Some(b'd' | b'D') => 600,
        _ => 0,
    };
    text.split('\\').skip(1).map(bytes).fold(0, usize::saturating_add)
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

    fn translate(self, ast: &ast::Ast, encoding: Encoding) -> Result<Hir> {
        let mut translator =
            hir::translate::TranslatorBuilder::new().utf8(encoding == Encoding::Text).build();
        translator
            .translate(self.source.slice(self.span), ast)
            .map_err(|error| self.translation_error(&error))
    }

    fn translation_error(self, error: &hir::Error) -> Diagnostic {
        let report = self.error(error.span(), error.kind().to_string());
        match error.kind() {
            hir::ErrorKind::InvalidUtf8 => report
                .help("to match bytes, write `bytes` before the item, or give `--bytes`")
                .about(Setting::Bytes),
            _ => report,
        }
    }

    fn syntax_error(self, error: &ast::Error) -> Diagnostic {
        use ast::ErrorKind::*;
        // The parser stops up to two characters into what another tool would take.
        let at = self.locate(error.span()).start;
        let mut starts = (at.saturating_sub(2).max(self.span.start)..=at).rev();
        let foreign = starts.find_map(|start| {
            let opener = self.source.text().get(start..at)?;
            let is_inside = matches!(opener, "" | "{" | "(?");
            let foreign =
                is_inside.then(|| hints::foreign_error(self.source, start, self.span.end));
            foreign.flatten().or_else(|| hints::backtracking(self.source, start, self.span.end))
        });
        if let Some(foreign) = foreign {
            return foreign;
        }
        let report = self.error(error.span(), error.kind().to_string());
        match error.kind() {
            NestLimitExceeded(_) => self.error(error.span(), too_deep()),
            DecimalInvalid => self.error(error.span(), "this count passes the limit".into()),
            UnsupportedBackreference => {
                hints::back_reference(self.source, self.locate(error.span()))
            }
            _ => match error.auxiliary_span() {
                Some(first) => report.also(self.locate(first), "first used here"),
                None => report,
            },
        }
    }
}
