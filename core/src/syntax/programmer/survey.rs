//! Looks over a pattern before it is translated, for what the translation forgets or cannot afford.

use regex_syntax::ast::{self, Ast};

use super::Pattern;
use super::extensions::Extensions;
use crate::diagnostic::{Diagnostic, Result, Setting, Span};
use crate::expr::{Encoding, ExprBuilder, Group};
use crate::limits::{MAX_NESTING, too_deep};

#[derive(Default)]
pub(super) struct Findings {
    /// The first lazy operator.
    pub lazy: Option<Span>,
    /// The first `^` or `$` that is not under `(?m)`.
    pub text_anchor: Option<Span>,
    /// Every group, even one that the translation drops, as it does in `(a){0}`.
    pub groups: Vec<Group>,
}

/// Checks the limits, and tells `builder` the names of classes.
pub(super) fn survey(
    ast: &Ast,
    extensions: &Extensions,
    pattern: Pattern,
    builder: &mut ExprBuilder,
) -> Result<Findings> {
    let found = Findings::default();
    let (flags, outer_flags) = (Flags { is_unicode: true, is_multiline: false }, Vec::new());
    let survey = Survey {
        pattern,
        extensions,
        builder,
        flags,
        outer_flags,
        found,
        classes: 0,
        folds_case: false,
    };
    ast::visit(ast, survey)
}

/// The flags that change what an assertion means.
#[derive(Clone, Copy)]
struct Flags {
    is_unicode: bool,
    is_multiline: bool,
}

struct Survey<'a> {
    pattern: Pattern<'a>,
    extensions: &'a Extensions,
    builder: &'a mut ExprBuilder,
    flags: Flags,
    /// The flags outside each group that is open.
    outer_flags: Vec<Flags>,
    found: Findings,
    /// The cost so far of the large classes, each of which the translation will copy.
    classes: usize,
    folds_case: bool,
}

impl Survey<'_> {
    /// Counts a class that may have thousands of characters. Folding its case visits each of them.
    fn count_class(&mut self, span: &ast::Span, is_slow_to_fold: bool) -> Result<()> {
        const MOST: usize = 40_000;
        const COST_OF_FOLDING: usize = 50;
        if self.flags.is_unicode {
            self.classes += if self.folds_case && is_slow_to_fold { COST_OF_FOLDING } else { 1 };
        }
        if self.classes > MOST {
            let error =
                self.pattern.error(span, "this pattern passes the limit on large classes".into());
            return Err(error
                .help("write the class once, with a count or as a `let`")
                .about(Setting::PatternFile));
        }
        Ok(())
    }

    fn set_flags(&mut self, flags: &ast::Flags) {
        self.folds_case |= flags.flag_state(ast::Flag::CaseInsensitive) == Some(true);
        let Flags { is_unicode, is_multiline } = &mut self.flags;
        *is_unicode = flags.flag_state(ast::Flag::Unicode).unwrap_or(*is_unicode);
        *is_multiline = flags.flag_state(ast::Flag::MultiLine).unwrap_or(*is_multiline);
    }

    fn assertion(&mut self, assertion: &ast::Assertion) -> Result<()> {
        use ast::AssertionKind::{EndLine, EndText, StartLine, StartText};
        let span = self.pattern.locate(&assertion.span);
        match assertion.kind {
            StartLine | EndLine if !self.flags.is_multiline => {
                self.found.text_anchor.get_or_insert(span);
            }
            StartLine | EndLine | StartText | EndText => {}
            _ if self.flags.is_unicode && self.builder.encoding == Encoding::Bytes => {
                let written = self.pattern.source.slice(span);
                let message = format!("a Unicode `{written}` cannot be tested over bytes");
                let help = format!("write `(?-u:{written})`, to which words are ASCII");
                return Err(self.pattern.source.error(span, message).help(help));
            }
            _ => {}
        }
        Ok(())
    }

    fn unicode_class(&mut self, class: &ast::ClassUnicode) -> Result<()> {
        let written = self.pattern.source.slice(self.pattern.locate(&class.span));
        if let Some(name) = written.get(2..) {
            self.builder
                .class_names
                .insert(format!(r"\p{}", name.replace(char::is_whitespace, "")));
        }
        self.count_class(&class.span, true)
    }
}

impl ast::Visitor for Survey<'_> {
    type Output = Findings;
    type Err = Diagnostic;

    fn finish(self) -> Result<Findings> {
        Ok(self.found)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<()> {
        match ast {
            Ast::Group(group) if self.outer_flags.len() == MAX_NESTING => {
                return Err(self.pattern.error(&group.span, too_deep()));
            }
            Ast::Group(group) => {
                self.outer_flags.push(self.flags);
                group.flags().into_iter().for_each(|flags| self.set_flags(flags));
                let (name, span) = match &group.kind {
                    ast::GroupKind::CaptureIndex(number)
                        if self.extensions.of_group(*number).is_some() =>
                    {
                        return Ok(());
                    }
                    ast::GroupKind::CaptureIndex(_) => (None, &group.span),
                    ast::GroupKind::CaptureName { name, .. } => (Some(&name.name), &name.span),
                    ast::GroupKind::NonCapturing(_) => return Ok(()),
                };
                let span = self.pattern.locate(span);
                self.found.groups.push(Group { name: name.cloned(), span });
            }
            Ast::Flags(set) => self.set_flags(&set.flags),
            Ast::Assertion(assertion) => self.assertion(assertion)?,
            Ast::ClassUnicode(class) => self.unicode_class(class)?,
            Ast::ClassPerl(class) => self.count_class(&class.span, false)?,
            Ast::Repetition(repetition) if !repetition.greedy => {
                self.found.lazy.get_or_insert(self.pattern.locate(&repetition.op.span));
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<()> {
        if let Ast::Group(_) = ast {
            self.flags = self.outer_flags.pop().unwrap_or(self.flags);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ast::ClassSetItem) -> Result<()> {
        match item {
            ast::ClassSetItem::Unicode(class) => self.unicode_class(class),
            ast::ClassSetItem::Perl(class) => self
                .count_class(&class.span, class.negated || class.kind == ast::ClassPerlKind::Word),
            ast::ClassSetItem::Range(range) if range.end.c > '\u{FFF}' => {
                self.count_class(&range.span, true)
            }
            ast::ClassSetItem::Bracketed(class) if class.negated => {
                self.count_class(&class.span, true)
            }
            _ => Ok(()),
        }
    }
}
