//! Finds the rules of a grammar among the lines of a file.

use kleene_core::diagnostic::Span;

use crate::formats::notes::declarations::{Declared, declarations, statements};
use crate::formats::notes::names::{loose, split_outside_brackets};
use crate::formats::notes::plain::plain;
use crate::formats::notes::vocabulary::Part;
use crate::formats::notes::{is_comment, is_numbered_title, is_prose, lines, without_bullet};
use crate::formats::spelling::is_epsilon;

const ARROWS: [&str; 8] = ["::=", "-->", "->", "→", "⟶", "=>", "⇒", "–>"];
pub(super) const LONGEST_VARIABLE: usize = 60;

/// One variable's alternatives, still as text.
pub(super) struct Rule {
    pub left: String,
    pub right: String,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Sheet {
    pub rules: Vec<Rule>,
    pub declared: Declared,
    /// The first line with an arrow that is not a rule.
    pub stray: Option<Span>,
    /// Lines such as `A = b`, which may be meant as rules.
    pub equations: Vec<Span>,
}

fn split_rule(text: &str) -> Option<(&str, &str)> {
    let found = ARROWS.iter().filter_map(|arrow| Some((text.find(arrow)?, arrow.len())));
    let (at, length) = found.min_by_key(|&(at, _)| at)?;
    Some((text[..at].trim_end_matches([' ', '\t', '&']).trim(), text[at + length..].trim()))
}

fn is_variable(name: &str) -> bool {
    let is_word = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || "_'′’".contains(c));
    let has_context = name.starts_with(char::is_lowercase)
        && name.len() < 4
        && name.contains(char::is_uppercase)
        && !name.starts_with('q');
    !has_context
        && name.len() <= LONGEST_VARIABLE
        && (is_word || name.starts_with('<') && name.ends_with('>'))
}

impl Sheet {
    /// Reads up to the end of the first grammar.
    pub fn of(text: &str) -> Sheet {
        let mut sheet = Sheet::default();
        let mut follows_gap = false;
        for (span, line) in lines(text) {
            if !sheet.rules.is_empty() && is_numbered_title(line) {
                break;
            }
            // Quotes and classes have escapes of their own.
            let is_literal =
                line.contains(['"', '[']) && !line.contains('$') || line.contains("\"$\"");
            let shown = if is_literal { line.into() } else { plain(line) };
            let shown = without_bullet(shown.split(" //").next().unwrap_or_default().trim());
            if line.is_empty() || is_comment(line) {
                follows_gap = true;
            } else if let Some(last) =
                sheet.rules.last_mut().filter(|last| last.goes_on_with(shown))
            {
                last.right += shown;
                last.span = last.span.to(span);
            } else if let Some((left, right)) = split_rule(shown) {
                if std::mem::take(&mut follows_gap) && sheet.is_defined_again(left, right) {
                    break;
                }
                sheet.add_rules(shown, span);
            } else {
                follows_gap = true;
                let found =
                    Vec::from_iter(statements(line).iter().flat_map(|it| declarations(it, span)));
                let gives_start = found.iter().any(|declaration| declaration.part == Part::Start);
                if gives_start
                    && !sheet.rules.is_empty()
                    && sheet.declared.first(Part::Start).is_some()
                {
                    break;
                }
                sheet.equations.extend((found.is_empty() && !is_prose(shown)).then_some(span));
                sheet.declared.0.extend(found);
            }
        }
        sheet
    }

    /// Nobody lists the start's alternatives with bars, and then more of them with bars further down.
    fn is_defined_again(&self, left: &str, right: &str) -> bool {
        let is_same = |first: &Rule| first.left == loose(left) && first.right.contains('|');
        right.contains('|') && self.rules.first().is_some_and(is_same)
    }

    /// Whether it has productions, rather than arrows with labels.
    pub fn is_grammar(&self) -> bool {
        let is_sentence = |rule: &&Rule| is_prose(&rule.right) && !rule.right.contains(['|', '<']);
        let mut rules = self.rules.iter().filter(|rule| !is_sentence(rule));
        !rules.clone().all(Rule::is_labelled) && rules.any(Rule::is_telling)
    }

    /// A remark such as `Yes → 1` is a grammar too, but it has no `S`, and its first rule leads nowhere.
    pub fn may_be_remarks(&self) -> bool {
        const LONGEST_REMARK: usize = 200;
        let is_named_in =
            |first: &Rule| self.rules.iter().any(|rule| first.right.contains(&rule.left));
        let is_telling = |rule: &Rule| rule.left == "S" || rule.right.contains('|');
        !self.rules.iter().any(is_telling)
            && !self
                .rules
                .first()
                .is_some_and(|first| first.right.len() > LONGEST_REMARK || is_named_in(first))
    }

    /// A line may hold several rules, and may open or close `P = { … }`.
    fn add_rules(&mut self, text: &str, span: Span) {
        let key = text.split_once(['=', ':']).filter(|(key, rest)| {
            Part::of_phrase(key.trim()) == Some(Part::Transitions) && split_rule(rest).is_some()
        });
        let mut text = key
            .map_or(text, |(_, rest)| rest)
            .trim_start_matches([' ', '{'])
            .trim_end_matches([',', ';', '.', ' ']);
        if text.matches('}').count() > text.matches('{').count() {
            text = text.strip_suffix('}').unwrap_or(text);
        }
        let pieces = split_outside_brackets(text, |c| c == ',' || c == ';');
        let are_rules = pieces.iter().all(|piece| split_rule(piece).is_some());
        for piece in if are_rules { pieces } else { vec![text] } {
            match split_rule(without_bullet(piece)) {
                Some((left, right)) if is_variable(left) => {
                    self.rules.push(Rule { left: loose(left), right: right.into(), span });
                }
                _ if is_prose(piece) => {}
                _ => self.stray = self.stray.or(Some(span)),
            }
        }
    }
}

impl Rule {
    /// Whether the next line has more alternatives, with a bar on one side of the line break.
    fn goes_on_with(&self, next: &str) -> bool {
        let is_more =
            || split_rule(next).is_none() && !next.contains(['=', ':']) && !is_prose(next);
        next.starts_with('|') && !next.ends_with('|') || self.right.ends_with('|') && is_more()
    }

    /// Whether it is more like `A -> B (0)`, which is a transition.
    fn is_labelled(&self) -> bool {
        let right = &self.right;
        let is_move = right.starts_with(char::is_alphanumeric)
            && right.ends_with(')')
            && right.contains(" (");
        !right.contains('"') && (is_move || right.contains([':', '=']) || right.contains(" on "))
    }

    fn is_telling(&self) -> bool {
        !self.left.starts_with(char::is_lowercase)
            || self.right.contains('|')
            || is_epsilon(&self.right)
    }
}

/// LaTeX and HTML may hide an arrow.
pub(super) fn may_have_rules(text: &str) -> bool {
    split_rule(text).is_some() || text.contains(['\\', '&'])
}

pub(in crate::formats) fn starts_rule(text: &str) -> bool {
    split_rule(text).is_some_and(|(left, _)| is_variable(left))
}
