//! What the text on a JFLAP transition means, and where JFLAP or its user would disagree.

use kleene_core::charset::CharSet;

use crate::formats::spelling::{bare_range, is_epsilon, symbol, word};
use crate::syntax::textbook::is_usual_symbol;

const SPACES: &str = "the spaces in this label are ignored, but JFLAP itself reads them as symbols";
const BLANK: &str = "this label is read as the symbol space, as in JFLAP; for ε, leave it empty";
const OR: &str =
    "a comma, `+` or `|` is read as \"or\", but JFLAP itself reads it as part of one string";
const TYPED_EPSILON: &str =
    "a typed λ, ε or `eps` is read as the empty string, but JFLAP itself reads it as symbols";
const BARE_RANGE: &str = "this is read as a range, but JFLAP itself needs brackets, as in [0-9]";
const CLASS: &str = "this is read as a whole class, but JFLAP itself reads only one range, \
    from the first character after `[` to the third";
const SIGNS: &str = "this label is one string of symbols, signs and spaces included, as in JFLAP";

#[derive(Default)]
pub(super) struct Label {
    /// The strings that it allows, each as a list of symbols.
    pub words: Vec<Vec<CharSet>>,
    pub warnings: Vec<&'static str>,
}

impl Label {
    /// White space that `is_escaped` in the XML was put there on purpose. So was a `0-9` without
    /// brackets, if the author `knows_ranges`.
    pub fn read(written: &str, is_escaped: bool, knows_ranges: bool) -> Label {
        let (mut label, text) = (Label::default(), written.trim());
        let is_one_blank = text.is_empty() && written.chars().count() == 1;
        if is_one_blank && (is_escaped || written != "\n") {
            label.warnings.extend((!is_escaped).then_some(BLANK));
            label.words.push(word(written));
            return label;
        }
        // A line break comes from a program that indents XML, and nobody typed it.
        if text != written && !written.contains('\n') {
            label.warnings.push(SPACES);
        }
        let parts = alternatives(text);
        label.warnings.extend((parts.len() > 1).then_some(OR));
        parts.into_iter().for_each(|part| label.add(part, knows_ranges));
        label
    }

    fn add(&mut self, part: &str, knows_ranges: bool) {
        let symbols = word(part);
        let is_letter = |chars: &CharSet| chars.only().is_some_and(char::is_alphanumeric);
        let (symbols, warning) = match (class(part), bare_range(part)) {
            (Some(chars), _) => (vec![chars], range(part).is_none().then_some(CLASS)),
            (_, Some(chars)) if !knows_ranges => (vec![chars], Some(BARE_RANGE)),
            _ if is_epsilon(part) => (Vec::new(), Some(TYPED_EPSILON)),
            _ if symbols.len() > 1 && !symbols.iter().all(is_letter) => (symbols, Some(SIGNS)),
            _ => (symbols, None),
        };
        self.words.push(symbols);
        self.warnings.extend(warning);
    }
}

/// The parts of `ab,c`, `a+b` or `a|b`, or else the whole label.
fn alternatives(text: &str) -> Vec<&str> {
    let by_commas = Vec::from_iter(text.split(',').map(str::trim));
    let by_signs = Vec::from_iter(text.split([',', '+', '|']).map(str::trim));
    match () {
        () if class(text).is_some() => vec![text],
        () if by_signs.iter().all(|part| part.parse().is_ok_and(char::is_alphanumeric)) => by_signs,
        () if by_commas.contains(&"") => vec![text],
        () => by_commas,
    }
}

/// Whether a label is like `b + ab*` or `0 1`: an exercise's symbols, with operators or spaces among them.
pub(super) fn is_expression(written: &str) -> bool {
    let is_operator = |c: char| "+|*()∪/; ".contains(c);
    let is_operand = |c: char| is_usual_symbol(c) || "ελ".contains(c);
    alternatives(written.trim()).iter().any(|part| {
        part.contains(is_operator)
            && part.contains(is_operand)
            && part.chars().all(|c| is_operator(c) || is_operand(c))
    })
}

/// JFLAP's `[a-z]`, whose ends need no escapes.
fn range(text: &str) -> Option<CharSet> {
    match text.chars().take(6).collect::<Vec<_>>()[..] {
        ['[', low, '-', high, ']'] if low <= high => Some(CharSet::from_sorted([low..=high])),
        _ => None,
    }
}

fn class(text: &str) -> Option<CharSet> {
    range(text).or_else(|| symbol(text).filter(|_| text.len() > 1 && text.starts_with('[')))
}
