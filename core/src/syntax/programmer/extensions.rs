//! Look-around and possessive repetition, which `regex-syntax` does not have.
//!
//! It still reads all that is around and inside them. Its parser stops at each look-around, which is then
//! disguised as a group of the same length, so every span stays right. In the tree, each extension becomes
//! a capturing group with a number that no pattern can reach, since translation keeps those.

use regex_syntax::ast::{self, Ast, GroupKind, RepetitionKind, RepetitionRange};

use super::Pattern;
use crate::diagnostic::{Diagnostic, Result, Setting, Span, shortened};
use crate::expr::{Count, Side};
use crate::limits::MAX_NESTING;

const FIRST_NUMBER: u32 = 1 << 30;
/// The most bytes that may be parsed again, over all the look-arounds of a pattern.
const MOST_PARSED_AGAIN: usize = 16 << 20;
/// At run time, each look-around inside another takes a few frames of the stack.
const DEEPEST: usize = 50;

#[derive(Clone, Copy)]
pub(super) enum Extension {
    Look { side: Side, is_negated: bool },
    Possessive(Count),
}

/// The extensions that a pattern uses, each with its place. It has none unless it has a look-around.
#[derive(Default)]
pub(super) struct Extensions(Vec<(Extension, Span)>);

impl Extensions {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// What the capturing group with this number stands for, unless it is a true one.
    pub fn of_group(&self, number: u32) -> Option<(Extension, Span)> {
        Some(self.0[number.checked_sub(FIRST_NUMBER)? as usize])
    }

    /// Makes a tree one of the `regex` crate's, with its shortest match as long as before.
    pub fn leave_out(&self, tree: &mut Ast) {
        let mut pending = vec![tree];
        while let Some(node) = pending.pop() {
            let span = *node.span();
            if let Ast::Group(group) = node
                && let Some((extension, _)) = group.capture_index().and_then(|it| self.of_group(it))
            {
                let times =
                    if let Extension::Possessive(count) = extension { count.min } else { 0 };
                let kind = RepetitionKind::Range(RepetitionRange::Exactly(times));
                let ast = std::mem::replace(&mut group.ast, Box::new(Ast::empty(span)));
                let op = ast::RepetitionOp { span, kind };
                *node = Ast::repetition(ast::Repetition { span, op, greedy: true, ast });
                continue;
            }
            pending.extend(children(node));
        }
    }

    fn add(&mut self, extension: Extension, span: Span) -> GroupKind {
        self.0.push((extension, span));
        GroupKind::CaptureIndex(FIRST_NUMBER + self.0.len() as u32 - 1)
    }
}

/// The tree of a pattern, and what its stand-in groups stand for.
pub(super) fn parse(pattern: Pattern, warnings: &mut Vec<Diagnostic>) -> Result<(Ast, Extensions)> {
    let (mut tree, looks) = parse_disguised(pattern)?;
    let mut extensions = Extensions::default();
    // Each node with the number of look-arounds that it is in.
    let mut pending = vec![(&mut tree, 0)];
    while let Some((node, mut depth)) = pending.pop() {
        if let Ast::Group(group) = node
            && let Ok(place) = looks.binary_search_by_key(&group.span.start.offset, |look| look.0)
        {
            group.kind = extensions.add(looks[place].1, pattern.locate(&group.span));
            depth += 1;
            if depth > DEEPEST {
                let message = format!("look-arounds nest past the limit of {DEEPEST} levels");
                return Err(pattern.error(&group.span, message));
            }
        } else if let Some(inner) = doubled_repetition(node) {
            let span = *node.span();
            if looks.is_empty() {
                warnings.extend(warnings.is_empty().then(|| not_possessive(pattern, &span, inner)));
            } else {
                let possessive = Extension::Possessive(possessive_count(pattern, &span, inner)?);
                let kind = extensions.add(possessive, pattern.locate(&span));
                *node = Ast::group(ast::Group { span, kind, ast: inner.ast.clone() });
            }
        }
        pending.extend(children(node).iter_mut().rev().map(|child| (child, depth)));
    }
    Ok((tree, extensions))
}

fn children(node: &mut Ast) -> &mut [Ast] {
    match node {
        Ast::Group(group) => std::slice::from_mut(&mut group.ast),
        Ast::Repetition(repetition) => std::slice::from_mut(&mut repetition.ast),
        Ast::Concat(concat) => &mut concat.asts,
        Ast::Alternation(alternation) => &mut alternation.asts,
        _ => &mut [],
    }
}

/// The tree with each look-around as a plain group, and the offset of each, in order.
fn parse_disguised(pattern: Pattern) -> Result<(Ast, Vec<(usize, Extension)>)> {
    let mut text = pattern.source.slice(pattern.span).to_owned();
    let (mut looks, mut parsed_again) = (Vec::new(), 0);
    loop {
        // Its own limit also counts unions and concatenations as nesting, so `survey` checks instead.
        let mut parser =
            ast::parse::ParserBuilder::new().nest_limit(5 * MAX_NESTING as u32).build();
        let opener = match parser.parse(&text) {
            Ok(tree) => return Ok((tree, looks)),
            Err(error) if *error.kind() == ast::ErrorKind::UnsupportedLookAround => *error.span(),
            Err(error) => return Err(pattern.syntax_error(&error)),
        };
        let end = opener.end.offset;
        let (side, disguise) = if text[..end - 1].ends_with('<') {
            (Side::Behind, "?s:")
        } else {
            (Side::Ahead, "?:")
        };
        let is_negated = text[..end].ends_with('!');
        looks.push((opener.start.offset, Extension::Look { side, is_negated }));
        text.replace_range(end - disguise.len()..end, disguise);
        parsed_again += end;
        if parsed_again > MOST_PARSED_AGAIN {
            let message = "a pattern of this length passes the limit on look-arounds".into();
            return Err(pattern
                .error(&opener, message)
                .help("join shorter ones in a pattern file")
                .about(Setting::PatternFile));
        }
    }
}

/// The repetition that a `+` follows directly, as in `x*+`.
fn doubled_repetition(node: &Ast) -> Option<&ast::Repetition> {
    let Ast::Repetition(outer) = node else { return None };
    let Ast::Repetition(inner) = &*outer.ast else { return None };
    (outer.op.kind == RepetitionKind::OneOrMore && outer.greedy && inner.greedy).then_some(inner)
}

fn count(repetition: &ast::Repetition) -> Count {
    match repetition.op.kind {
        RepetitionKind::ZeroOrOne => Count::OPTIONAL,
        RepetitionKind::ZeroOrMore => Count::STAR,
        RepetitionKind::OneOrMore => Count::PLUS,
        RepetitionKind::Range(RepetitionRange::Exactly(times)) => Count::exactly(times),
        RepetitionKind::Range(RepetitionRange::AtLeast(min)) => Count { min, max: None },
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => Count { min, max: Some(max) },
    }
}

fn is_one_character(node: &Ast) -> bool {
    use Ast::{ClassBracketed, ClassPerl, ClassUnicode, Dot, Literal};
    matches!(node, Literal(_) | Dot(_) | ClassUnicode(_) | ClassPerl(_) | ClassBracketed(_))
}

fn possessive_count(pattern: Pattern, span: &ast::Span, inner: &ast::Repetition) -> Result<Count> {
    if is_one_character(&inner.ast) {
        return Ok(count(inner));
    }
    let written = pattern.written(&inner.span);
    Err(pattern
        .error(span, "only one character or class can be repeated possessively".into())
        .note("in a pattern with look-around, a `+` after a repetition makes it possessive, as in PCRE2")
        .help(format!("an automaton never backtracks, so `{written}` is as fast; to repeat that, write `(?:{written})+`")))
}

/// The warning for `x*+` in a pattern that has no look-around, and so means what it does to `regex`.
fn not_possessive(pattern: Pattern, span: &ast::Span, inner: &ast::Repetition) -> Diagnostic {
    let (written, item) = (pattern.written(&inner.span), pattern.written(inner.ast.span()));
    let message =
        format!("`{written}+` repeats `{written}` here, and is not possessive as in PCRE2");
    let possessive = match count(inner) {
        _ if !is_one_character(&inner.ast) => {
            format!("there is no possessive form; try `{written}`")
        }
        Count { max: None, .. } => {
            format!("for the possessive meaning, write `{written}(?!{item})`")
        }
        Count { min, max: Some(max) } if min == max => {
            format!("for the possessive meaning, write `{written}`")
        }
        Count { min, max: Some(max) } => format!(
            "for the possessive meaning, write `(?:{item}{{{max}}}|{item}{{{min},{}}}(?!{item}))`",
            max - 1
        ),
    };
    (pattern.source.warning(pattern.locate(span), message))
        .help(format!("for the repetition, as in the `regex` crate, write `(?:{written})+`"))
        .help(possessive)
}

impl Pattern<'_> {
    fn written(self, inner: &ast::Span) -> String {
        shortened(self.source.slice(self.locate(inner)))
    }
}
