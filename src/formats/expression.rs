//! Finds the expressions in a file, among their names, their alphabet, their comments and their fences.

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, Setting, Source, Span};

use super::attempt::{Attempt, Attempts, Claim, Page};
use super::blueprint::Document;
use super::foreign;
use super::label::{self, Choice};
use super::notes::declarations::{declarations, statements};
use super::notes::vocabulary::{Part, words};
use super::notes::{fenced_blocks, is_numbered_title, is_prose, lines};
use crate::syntax::{self, Options};

/// Signs that join a line to the one before it or after it.
const JOINERS: [&str; 14] =
    ["+", "|", "∪", "∩", "&", "·", "∘", "-", ",", r"\cup", r"\mid", r"\cdot", r"\circ", r"\\"];

/// Whether `text` is programmer syntax between slashes, which nothing else may take a piece of.
pub(super) fn is_pattern(text: &str) -> bool {
    text.starts_with('/') && text.ends_with('/') && !text.starts_with("// ")
}

pub(super) fn attempts(page: Page) -> Attempts {
    let Page { source: file, budget, .. } = page;
    let mut sheet =
        if is_pattern(file.text().trim()) { Answers::default() } else { Answers::of(file) };
    if sheet.spans.is_empty() {
        (sheet.spans, sheet.hidden) = (vec![file.trimmed()], Vec::new());
    }
    let shown = file.without(std::mem::take(&mut sheet.hidden));
    let kind = foreign::kind_of_remainder(shown.text().trim()).filter(|_| !page.is_named);
    if let Some(kind) = kind {
        return Ok(vec![Attempt::guess(foreign::refusal(&budget.place, kind))]);
    }
    let attempt = |&span: &Span| {
        let (text, outcome) =
            (shown.slice(span), sheet.parse(span, Page { source: &shown, ..page }));
        let is_incidental =
            !has_operator(text) && (sheet.is_fenced || outcome.is_err() && is_prose(text));
        Attempt { is_incidental, ..Attempt::new(Claim::Plausible, [span], outcome) }
    };
    page.gather(sheet.spans.iter().map(attempt).map(Ok))
}

/// The lines of a file, sorted into expressions and everything else.
#[derive(Default)]
struct Answers {
    spans: Vec<Span>,
    hidden: Vec<Span>,
    alphabets: Vec<(Span, CharSet)>,
    /// Whether the file has fenced blocks, outside which nothing is an expression.
    is_fenced: bool,
}

impl Answers {
    fn of(file: &Source) -> Answers {
        let mut blocks = fenced_blocks(file.text()).peekable();
        let mut sheet = Answers { is_fenced: blocks.peek().is_some(), ..Answers::default() };
        let mut open: Option<OpenAnswer> = None;
        for (span, line) in lines(file.text()).filter(|(_, line)| !line.is_empty()) {
            let (start, indent) = (span.end - line.len(), span.range().len() - line.len());
            while blocks.next_if(|block| block.end <= start).is_some() {}
            let is_outside =
                sheet.is_fenced && blocks.peek().is_none_or(|block| start < block.start);
            if let Some(listed) = listed_alphabet(line) {
                sheet.alphabets.push((span, listed));
                sheet.hidden.push(span);
                continue;
            } else if is_outside || is_comment(line) || is_title(line) {
                open = open.filter(|_| !is_outside && !is_title(line));
                sheet.hidden.push(span);
                continue;
            }
            let remark = trailing_comment(line).filter(|_| !line.starts_with('/'));
            let mut text = &line[..remark.unwrap_or(line.len())];
            open = open.filter(|answer| answer.goes_on_with(text, indent));
            if open.is_none() {
                let lead_in = lead_in(file, Span::new(start, span.end));
                let skipped = lead_in.first().map_or(0, |first| first.end - start);
                open = Some(OpenAnswer { indent, is_listed: skipped > 0, ..OpenAnswer::default() });
                text = text.get(skipped..).unwrap_or_default();
                sheet.hidden.extend(lead_in);
                sheet.spans.push(span);
            }
            open.iter_mut().for_each(|answer| answer.add(text.trim()));
            sheet.spans.last_mut().into_iter().for_each(|answer| answer.end = span.end);
            sheet.hidden.extend(remark.map(|at| Span::new(start + at, span.end)));
        }
        sheet
    }

    fn parse(&self, span: Span, Page { source, options, is_named, .. }: Page) -> Result<Document> {
        let alphabet = match &options.alphabet {
            None => self.alphabet_for(span, source)?,
            given => given.clone(),
        };
        let options = Options { alphabet, ..options.clone() };
        // Advice on programmer syntax fits one line of it, and not some other kind of file.
        let is_meant = is_named || !source.slice(span).trim().contains(char::is_whitespace);
        match syntax::parse_either(source, span, &options) {
            Ok((expr, syntax)) => Ok(Document::Expression(Box::new(expr), syntax)),
            Err(error) => Err(if is_meant { error } else { as_no_automaton(error) }),
        }
    }

    /// The file's one alphabet. If it gives several, each must be above its expressions.
    fn alphabet_for(&self, answer: Span, source: &Source) -> Result<Option<CharSet>> {
        let Some((first, usual)) = self.alphabets.first() else { return Ok(None) };
        let Some((other, _)) = self.alphabets.iter().find(|(_, it)| it != usual) else {
            return Ok(Some(usual.clone()));
        };
        match self.alphabets.iter().rfind(|(span, _)| span.end <= answer.start) {
            Some((_, above)) if self.spans.len() > 1 && first.end <= self.spans[0].start => {
                Ok(Some(above.clone()))
            }
            _ => Err(source
                .error(*other, "this is a second alphabet")
                .also(*first, "the first")
                .help("keep one, or give `--alphabet`")
                .about(Setting::Alphabet)),
        }
    }
}

/// An expression that the next line may add to.
#[derive(Default)]
struct OpenAnswer {
    /// That of its first line.
    indent: usize,
    /// Whether it began with a bullet, a number or a name.
    is_listed: bool,
    open_brackets: usize,
    /// The `$`, `` ` `` or `/` that is still to be closed.
    open_mark: Option<char>,
    ends_with_joiner: bool,
    has_text: bool,
}

impl OpenAnswer {
    fn add(&mut self, line: &str) {
        if self.open_mark == Some('/') || !self.has_text && line.starts_with('/') {
            let is_closed = line.ends_with('/') && (self.has_text || line.len() > 1);
            self.open_mark = (!is_closed).then_some('/');
        } else {
            let opened = self.open_brackets + line.matches(['(', '[', '{']).count();
            self.open_brackets = opened.saturating_sub(line.matches([')', ']', '}']).count());
            for mark in line.replace("$$", "$").chars().filter(|c| "$`".contains(*c)) {
                self.open_mark = self.open_mark.xor(Some(mark));
            }
            self.ends_with_joiner = JOINERS.iter().any(|sign| line.ends_with(sign));
        }
        self.has_text |= !line.is_empty();
    }

    /// A line that nothing joins to this one, and that is not indented, is another answer.
    fn goes_on_with(&self, line: &str, indent: usize) -> bool {
        let is_unfinished = self.open_brackets > 0 || self.open_mark.is_some() || !self.has_text;
        let is_item = item_number(line).is_some() || self.is_listed && has_bullet(line);
        let is_joined = self.ends_with_joiner || JOINERS.iter().any(|sign| line.starts_with(sign));
        is_unfinished || !is_item && (is_joined || indent > self.indent)
    }
}

fn as_no_automaton(error: Diagnostic) -> Diagnostic {
    error
        .reworded(|setting, note| (setting != Setting::Slashes).then_some(note))
        .note("no automaton was found in this file, so it was read as an expression")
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

fn has_bullet(line: &str) -> bool {
    ["- ", "* ", "> ", "• "].iter().any(|bullet| line.starts_with(bullet))
}

/// The `2.`, `b)` or `(b)` that numbers a line, unless it could be a part of the expression.
fn item_number(line: &str) -> Option<&str> {
    let (number, after) = line.split_once(' ')?;
    let is_number = match number.strip_suffix(')').map(|it| (it, it.strip_prefix('('))) {
        Some((_, Some(mark))) => mark.len() == 1 && !after.contains(mark) && has_operator(after),
        Some((mark, None)) => mark.len() == 1 || mark.parse::<u8>().is_ok(),
        None => number.strip_suffix('.')?.parse::<u8>().is_ok() && !after.contains('.'),
    };
    is_number.then_some(number)
}

/// What comes before the expression on its first line: a bullet, a number, then a name or a few words.
fn lead_in(file: &Source, line: Span) -> Vec<Span> {
    let mut start = line.start;
    let rest = |start: usize| file.slice(Span::new(start, line.end));
    if has_bullet(rest(start)) {
        start += rest(start).find(' ').unwrap_or(0) + 1;
    }
    if let Some(number) = item_number(rest(start)) {
        start = line.end - rest(start + number.len()).trim_start().len();
    }
    let mut hidden = vec![Span::new(line.start, start)];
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
