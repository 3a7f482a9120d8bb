//! What tables, lists and grammars share when people write them by hand: markup, marks on states,
//! and lines such as `F = {q1}`.

pub(super) mod declarations;
pub(super) mod marks;
pub(super) mod names;
pub(super) mod plain;
pub(super) mod vocabulary;

use kleene_core::diagnostic::{Source, Span};

/// Each line of `text` without the white space around it, and its span up to its last character.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (Span, &str)> {
    text.split_inclusive('\n').scan(0, |at, line| {
        let span = Span::new(*at, *at + line.trim_end().len());
        *at += line.len();
        Some((span, line.trim()))
    })
}

/// The length of `text` without the blanks that stand for what has been read.
pub(super) fn filled_bytes(text: &str) -> usize {
    lines(text).map(|(_, line)| line.len() + 1).sum()
}

/// The extension of a file's name, in lower case.
pub(super) fn extension(source: &Source) -> String {
    source.name().rsplit_once('.').unwrap_or_default().1.to_lowercase()
}

/// Whether a line opens or closes a block of code in Markdown.
pub(super) fn is_fence(line: &str) -> bool {
    let after =
        |sign: &str| line.strip_prefix(sign).map(|rest| rest.trim_start_matches(['`', '~']));
    after("```").or(after("~~~")).is_some_and(|language| !language.contains(['`', '(', '*']))
}

/// What is between each pair of fences. The last block may be left open.
pub(super) fn fenced_blocks(text: &str) -> impl Iterator<Item = Span> {
    let mut fences = lines(text).filter(|(_, line)| is_fence(line)).map(|(span, _)| span);
    std::iter::from_fn(move || {
        Some(Span::new(fences.next()?.end, fences.next().map_or(text.len(), |close| close.start)))
    })
}

pub(super) fn is_comment(line: &str) -> bool {
    line.len() > 1 && ["#", "%", ";", "//"].iter().any(|sign| line.starts_with(sign))
        || is_fence(line)
}

/// Whether a line such as `## Question 2` or `(b)` opens one of several answers.
pub(super) fn is_numbered_title(line: &str) -> bool {
    const WORDS: &str = "question exercise problem part task answer solution ex hw automaton dfa nfa \
        grammar example ejemplo exemplo ejercicio exercício exercice esercizio aufgabe";
    let title = line.trim_matches(['#', '*', '/', '%', '=', '-', ' ', ':']);
    let mut words = vocabulary::words(title).skip_while(|word| word == "worked");
    let is_number = |word: &str| {
        // A letter numbers `Part b:`, but not `part I played`.
        let is_set_off = title.contains([':', ')']) || title.split(' ').count() == 2;
        word.starts_with(|c: char| c.is_ascii_digit()) || word.len() == 1 && is_set_off
    };
    match (words.next(), words.next()) {
        (Some(word), Some(number)) => {
            vocabulary::is_among(WORDS, &word)
                && is_number(&number)
                && !title.contains(['>', '→', '='])
        }
        (Some(number), None) => number.len() == 1 && title.ends_with(')'),
        _ => false,
    }
}

/// Whether a line opens a part of a document, in any of the usual ways.
pub(super) fn is_heading(line: &str) -> bool {
    ["# ", "## ", "### ", r"\section", r"\subsection", r"\question"]
        .iter()
        .any(|it| line.starts_with(it))
        || is_numbered_title(line)
}

/// What LaTeX's `comment` environments hide.
pub(super) fn comment_environments(text: &str) -> Vec<Span> {
    let mut rest = lines(text);
    let next = || {
        let (first, _) = rest.find(|(_, line)| line.starts_with(r"\begin{comment}"))?;
        rest.find(|(_, line)| line.starts_with(r"\end{comment}")).map(|(last, _)| first.to(last))
    };
    std::iter::from_fn(next).collect()
}

/// The lines that tell where a rejected word ends, as `Final state: q1` does above `Result: rejected`.
pub(super) fn ends_of_runs(text: &str) -> impl Iterator<Item = Span> {
    let filled = move || lines(text).filter(|(_, line)| !line.is_empty());
    let with_next = filled().zip(filled().skip(1).map(|(_, next)| next).chain([""]));
    let ends_run = |line: &str, next: &str| {
        let (line, verdict) =
            (line.to_lowercase(), Vec::from_iter(vocabulary::words(next).take(4)));
        let is_denied =
            ["rejected", "not accept", "not an accept", "∉"].iter().any(|it| line.contains(it));
        let is_rejected =
            verdict.len() < 4 && verdict.last().is_some_and(|last| last == "rejected");
        !line.contains("final states") && (is_denied || is_rejected)
    };
    let is_trace = move |((_, line), next): &((Span, &str), &str)| {
        (line.contains("inal state") || line.contains("inal State")) && ends_run(line, next)
    };
    with_next.filter(is_trace).map(|((span, _), _)| span)
}

/// A line without the bullet, number or quotation mark that makes it part of a list.
pub(super) fn without_bullet(mut line: &str) -> &str {
    while let Some((first, rest)) = line.split_once([' ', '\t']) {
        let number = first.strip_suffix(['.', ')']).map(|it| it.trim_start_matches('('));
        let is_number = number.is_some_and(|it| it.parse::<u8>().is_ok());
        if !is_number && !matches!(first, "-" | "*" | "+" | "•" | "◦" | "·" | ">") {
            break;
        }
        line = rest.trim_start();
    }
    line
}

/// What is between the brackets, if one pair of them is around all of `text`.
pub(super) fn inside_brackets(text: &str) -> Option<&str> {
    let pairs = [('{', '}'), ('[', ']'), ('(', ')'), ('⟨', '⟩')];
    pairs.into_iter().find_map(|(open, close)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        let step =
            |depth: usize, c| (depth + usize::from(c == open)).checked_sub(usize::from(c == close));
        (inside.chars().try_fold(0, step) == Some(0)).then(|| inside.trim())
    })
}

/// `text` without a pair of quotes around it.
pub(super) fn unquoted(text: &str) -> &str {
    let pairs = [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”')];
    let inside = |(open, close)| text.strip_prefix(open)?.strip_suffix(close);
    pairs
        .into_iter()
        .find_map(inside)
        .filter(|it: &&str| it.chars().count() == 1 || !it.contains(['\'', '"']))
        .unwrap_or(text)
}

/// Whether `text` has enough words in it to be a sentence or a title.
pub(super) fn is_prose(text: &str) -> bool {
    let is_long_word = |word: &&str| {
        let word = word.trim_end_matches([',', '.', ':', '!', '?']);
        word.chars().all(char::is_alphabetic) && word.chars().count() > 2
    };
    text.split_whitespace().filter(is_long_word).nth(1).is_some()
}

/// Whether `text` is only letters and digits, as nearly every cell of a large table is.
pub(super) fn is_word(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}
