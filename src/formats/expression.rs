//! Finds the expression in a file, among its name, its alphabet, its comments and its fence.

use super::attempt::Page;
use super::foreign;
use super::label::{self, Choice};
use super::notes::declarations::{declarations, statements};
use super::notes::vocabulary::{Part, words};
use super::notes::{fenced_blocks, is_numbered_title, is_prose, lines};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Result, Source, Span};

/// The text that must be an expression.
pub(crate) struct Excerpt {
    /// The file, with blanks in place of everything else.
    pub source: Source,
    #[cfg_attr(not(feature = "playground"), expect(dead_code))]
    pub alphabet: Option<CharSet>,
}

/// Whether `text` is programmer syntax between slashes, which nothing else may take a piece of.
pub(super) fn is_pattern(text: &str) -> bool {
    text.starts_with('/') && text.ends_with('/') && !text.starts_with("// ")
}

pub(super) fn find(page: Page, warnings: &mut Vec<Diagnostic>) -> Result<Excerpt> {
    let Page { source: file, options, budget, .. } = page;
    let mut alphabet = options.alphabet.clone();
    if is_pattern(file.text().trim()) {
        return Ok(Excerpt { source: file.clone(), alphabet });
    }
    let mut hidden = Vec::new();
    let blocks = Vec::from_iter(fenced_blocks(file.text()).take(2));
    if let Some(&second) = blocks.get(1) {
        warnings.push(file.warning(second, "only the first fenced block in the file is read"));
    }
    let inside = blocks.first().copied().unwrap_or(Span::new(0, file.text().len()));
    let mut is_first = true;
    for (span, line) in lines(file.text()).filter(|(_, line)| !line.is_empty()) {
        let start = span.end - line.len();
        let is_outside = start < inside.start || start >= inside.end;
        if let Some(listed) = listed_alphabet(line) {
            if alphabet.get_or_insert_with(|| listed.clone()) != &listed {
                warnings.push(file.warning(span, "another alphabet is given, so this is not used"));
            }
            hidden.push(span);
        } else if is_outside || is_comment(line) || is_first && is_title(line) {
            hidden.push(span);
        } else if !line.starts_with('/') {
            if std::mem::take(&mut is_first) {
                hidden.extend(lead_in(file, Span::new(start, span.end), warnings));
            }
            hidden.extend(trailing_comment(line).map(|at| Span::new(start + at, span.end)));
        }
    }
    let source = Some(file.without(hidden)).filter(|rest| !rest.text().trim().is_empty());
    let source = source.unwrap_or_else(|| file.clone());
    match foreign::kind_of_remainder(source.text().trim()).filter(|_| !page.is_named) {
        Some(kind) => Err(foreign::refusal(&budget.place, kind)),
        None => Ok(Excerpt { source, alphabet }),
    }
}

/// The symbols of a line such as `Σ = {0, 1}`, if it says nothing else.
fn listed_alphabet(line: &str) -> Option<CharSet> {
    const LONGEST: usize = 1000;
    let [statement] = &statements(Some(line).filter(|it| it.len() < LONGEST)?)[..] else {
        return None;
    };
    let [declared] = &declarations(statement, Span::default())[..] else { return None };
    // `E = {a, b}` names an expression.
    if declared.part != Part::Alphabet || statement.starts_with('E') {
        return None;
    }
    let mut symbols = Vec::new();
    for choice in declared.members().iter().flat_map(|member| label::choices(member)) {
        let Choice::Word(word) = choice else { return None };
        symbols.extend(word);
    }
    Some(CharSet::union_of(&symbols)).filter(|symbols| !symbols.is_empty())
}

fn has_operator(text: &str) -> bool {
    text.contains(['*', '+', '|', '∪'])
}

fn is_comment(line: &str) -> bool {
    let rest = line.strip_prefix("//").or(line.strip_prefix(['#', '%']));
    rest.map(|rest| rest.trim_start_matches('#')).is_some_and(|rest| {
        rest.starts_with(' ') && rest.contains(char::is_alphabetic) && !has_operator(rest)
            || is_prose(rest)
    })
}

/// `Question 2`, or `My answer is:`, with the expression on a later line.
fn is_title(line: &str) -> bool {
    !has_operator(line)
        && (line.ends_with(':') || is_numbered_title(line) && !line.contains([':', '=', '(']))
}

/// Where a remark such as `# ends in 01` begins, after an expression.
fn trailing_comment(line: &str) -> Option<usize> {
    let start =
        [" # ", "\t# ", " // ", " % ", " -- "].iter().filter_map(|it| line.find(it)).min()?;
    let is_word = |word: String| word.len() > 2 && word.contains(|c: char| c > 'e' && c < 'x');
    let (before, remark) = line.split_at(start);
    (!before.contains('"') && !has_operator(remark) && words(remark).any(is_word)).then_some(start)
}

/// What comes before the expression on its first line: a bullet, a number, then a name or a few words.
fn lead_in(file: &Source, line: Span, warnings: &mut Vec<Diagnostic>) -> Vec<Span> {
    let (mut hidden, mut start) = (Vec::new(), line.start);
    let rest = |start: usize| file.slice(Span::new(start, line.end));
    if ["- ", "* ", "> ", "• "].iter().any(|bullet| rest(start).starts_with(bullet)) {
        start += rest(start).find(' ').unwrap_or(0) + 1;
        hidden.push(Span::new(line.start, start));
    }
    if let Some((number, after)) = rest(start).split_once(' ')
        && let Some(digits) = number.strip_suffix(['.', ')'])
        && (digits.parse::<u8>().is_ok() || digits.len() == 1 && number.ends_with(')'))
        && !after.contains('.')
    {
        let span = Span::new(start, start + number.len());
        hidden.push(span);
        if number.ends_with('.') {
            let warning = file.warning(span, "this is read as the number of the answer");
            warnings.push(warning.help("for a concatenation, take out the space after the dot"));
        }
        start = line.end - after.trim_start().len();
    }
    let text = rest(start);
    let end =
        text.find([':', '=']).map(|at| at + 1).or(text.find(" is ").map(|at| at + " is".len()));
    if let Some((name, after)) = end.map(|end| text.split_at(end)).filter(|it| is_name(it.0, it.1))
    {
        // Marks that open mathematics or code stay, for those that close it.
        let mut at = start;
        for piece in name.split_inclusive(['$', '`']) {
            let opener = if piece.starts_with(r"\(") || piece.starts_with(r"\[") { 2 } else { 0 };
            hidden.push(Span::new(at + opener, at + piece.trim_end_matches(['$', '`']).len()));
            at += piece.len();
        }
        // The rest of a bold `**Answer:**`.
        let is_bold = name.starts_with("**") && name.matches("**").count() == 1;
        hidden.extend((is_bold && after.starts_with("**")).then(|| Span::new(at, at + 2)));
    }
    hidden
}

/// Whether `R_2 =`, `Answer:` or `The expression is` only introduces the text after it.
fn is_name(written: &str, after: &str) -> bool {
    let name = super::notes::plain::plain(written.trim_start_matches('*'));
    let name = name.trim_end_matches([':', '=', '*']).trim();
    let is_words = name.chars().all(|c| c.is_alphanumeric() || " _()'’".contains(c));
    let is_one_letter = name.chars().count() == 1;
    // `S = aS | b` is meant as a grammar.
    let is_recursive = is_one_letter && after.contains(name) && !after.contains('\\');
    let is_introduction = written.ends_with([':', '=']) || name.split(' ').any(|it| it.len() > 3);
    name.starts_with(char::is_alphabetic)
        && is_words
        && is_introduction
        && !is_recursive
        && (is_one_letter || Part::of_phrase(name).is_none())
        && (has_operator(after) || after.contains(['\\', '$']) || !is_prose(after))
}
