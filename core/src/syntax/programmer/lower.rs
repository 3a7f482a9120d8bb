//! From `regex-syntax`'s tree to ours.

use std::convert::Infallible;
use std::sync::LazyLock;

use regex_syntax::hir::{self, Class, Hir, HirKind, Look};

use super::extensions::{Extension, Extensions};
use super::{char_set, class};
use crate::charset::CharSet;
use crate::diagnostic::Span;
use crate::expr::{Count, ExprBuilder, LookAround, NodeId, Side};

static WORD: LazyLock<CharSet> = LazyLock::new(|| class(r"\w").unwrap_or_default());
static ASCII_WORD: LazyLock<CharSet> = LazyLock::new(|| class(r"(?-u)\w").unwrap_or_default());

/// The pattern stands at `span`, and `lazy` is the place to blame for a lazy repetition in it.
pub(super) fn lower(
    hir: &Hir,
    extensions: &Extensions,
    span: Span,
    lazy: Span,
    builder: &mut ExprBuilder,
) -> NodeId {
    let Ok(root) = hir::visit(hir, Lowering { builder, extensions, span, lazy, done: Vec::new() });
    root
}

struct Lowering<'a> {
    builder: &'a mut ExprBuilder,
    extensions: &'a Extensions,
    span: Span,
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
            HirKind::Literal(hir::Literal(bytes)) => self.builder.literal(bytes, self.span),
            HirKind::Class(class @ Class::Bytes(_)) => self.builder.symbol(char_set(class)),
            HirKind::Class(class) => self.builder.set(char_set(class)),
            HirKind::Look(look) => self.look(*look),
            HirKind::Capture(group) => match self.extensions.of_group(group.index) {
                Some((Extension::Look { side, is_negated }, span)) => {
                    self.builder.look_around(LookAround { side, is_negated, body: parts[0], span })
                }
                Some((Extension::Possessive(count), span)) => {
                    self.builder.possessive(parts[0], count, span)
                }
                None => {
                    self.builder.annotate(parts[0], |it| it.captures.push(group.index as usize - 1))
                }
            },
            HirKind::Concat(_) => self.builder.concat(parts, self.span),
            HirKind::Alternation(_) => self.builder.union(parts, self.span),
            &HirKind::Repetition(hir::Repetition { min, max, greedy, .. }) => {
                let node = self.builder.repeat(parts[0], Count { min, max }, self.span);
                if !greedy && max != Some(min) {
                    self.builder.mark_lazy(node, self.lazy);
                }
                if !self.extensions.is_empty() {
                    self.builder.annotate(node, |it| it.ends_after_empty_turn = true);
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
            let parts: Vec<_> = conditions
                .into_iter()
                .map(|(side, chars, at_edge)| self.builder.assert(side, chars, at_edge))
                .collect();
            branches.push(self.builder.concat(parts, self.span));
        }
        self.builder.union(branches, self.span)
    }
}
