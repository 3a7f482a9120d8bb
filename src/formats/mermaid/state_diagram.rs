//! The statements of a state diagram, which is entered from `[*]` and left to it.

use std::slice::Iter;

use kleene_core::diagnostic::{Diagnostic, Result, Span};

use super::chart::{Chart, shown};
use crate::formats::drawing::Tips;
use crate::formats::label;
use crate::formats::notes::marks::Marks;
use crate::formats::notes::names::is_short_name;
use crate::formats::notes::vocabulary::Part;
use crate::formats::spelling::is_epsilon;

const OUTSIDE: &str = "[*]";

pub(super) fn parse<'a>(lines: &[(Span, &'a str)], chart: &mut Chart<'a>) -> Result<()> {
    let mut lines = lines.iter();
    while let Some(&(span, line)) = lines.next() {
        chart.line = Span::new(span.end - line.len(), span.end);
        let line = line.split("%%").next().unwrap_or_default().trim_end_matches([' ', ';']);
        let (head, text) = split_at_colon(line);
        if line.is_empty() || line.starts_with("note \"") || chart.setting(line)?.is_some() {
            continue;
        } else if let Some((_, id)) =
            head.strip_prefix("note ").and_then(|it| it.split_once(" of "))
        {
            let note =
                text.map_or_else(|| note_below(&mut lines, chart), |text| Ok(text.into()))?;
            describe(chart, id, &note)?;
        } else if let Some(declared) = line.strip_prefix("state ").filter(|_| !head.contains("->"))
        {
            declare(chart, declared.trim())?;
        } else if let Some((from, to)) = head.split_once("-->").or(head.split_once("->")) {
            transition(chart, from.trim(), &shown(text.unwrap_or_default()), to.trim())?;
        } else {
            describe(chart, head, text.unwrap_or_default())?;
        }
    }
    Ok(())
}

/// The lines up to `end note`.
fn note_below(lines: &mut Iter<(Span, &str)>, chart: &Chart) -> Result<String> {
    let mut note = Vec::new();
    for &(_, line) in lines {
        if line == "end note" {
            return Ok(note.join("\n"));
        }
        note.push(line);
    }
    Err(chart.source.error(chart.line, "this note has no `end note`"))
}

/// The text on each side of the first `:` that is no part of a `:::class`.
fn split_at_colon(line: &str) -> (&str, Option<&str>) {
    let is_alone = |&at: &usize| !line[..at].ends_with(':') && !line[at + 1..].starts_with("::");
    match line.match_indices(':').map(|(at, _)| at).find(is_alone) {
        Some(at) => (line[..at].trim(), Some(line[at + 1..].trim())),
        None => (line, None),
    }
}

/// The state `p`, or `p:::class`.
fn state<'a>(chart: &mut Chart<'a>, written: &'a str) -> Result<usize> {
    let (id, class) =
        written.split_once(":::").map_or((written, None), |(id, class)| (id, Some(class)));
    let id = id.trim();
    if id.is_empty()
        || id.contains("--")
        || id.contains(|c: char| c.is_whitespace() || "<>|()".contains(c))
        || id.ends_with('{')
    {
        return Err(unreadable(chart));
    }
    class.into_iter().for_each(|class| chart.add_class(id, class.trim()));
    chart.node(id)
}

/// What follows the word `state`: `p`, `p : text` or `"text" as p`.
fn declare<'a>(chart: &mut Chart<'a>, declared: &'a str) -> Result<()> {
    let alias = declared.strip_prefix('"').and_then(|rest| rest.rsplit_once("\" as "));
    let (id, text) = alias.map_or_else(|| split_at_colon(declared), |(text, id)| (id, Some(text)));
    let index = describe(chart, id, text.unwrap_or_default())?;
    if let Some((text, _)) = alias.filter(|(text, _)| is_short_name(text) && !text.is_empty()) {
        chart.nodes[index].text = Marks::strip(text).1.into();
    }
    Ok(())
}

/// A description or a note makes a state accept if it says only that, as `Final state` and `q1 (accept)` do.
fn describe<'a>(chart: &mut Chart<'a>, id: &'a str, text: &str) -> Result<usize> {
    let (index, text) = (state(chart, id)?, shown(text));
    let node = &mut chart.nodes[index];
    let accepts = |line: &str| {
        let is_mark =
            Part::of_phrase(line).is_some() && Marks::of_words(line).is_some_and(|it| it.accepting);
        is_mark || line.ends_with(')') && Marks::strip(line).0.accepting
    };
    node.is_double |= text.lines().any(accepts);
    node.caption.extend([" ", &text]);
    Ok(index)
}

fn transition<'a>(chart: &mut Chart<'a>, from: &'a str, label: &str, to: &'a str) -> Result<()> {
    let reads = !is_epsilon(label) && label::is_symbolic(label::without_remarks(label));
    match (from == OUTSIDE, to == OUTSIDE) {
        (false, false) => {
            let [from, to] = [state(chart, from)?, state(chart, to)?];
            return chart.link(&[from], label, Some(Tips::FORWARD), &[to]);
        }
        (true, true) => return Err(unreadable(chart)),
        _ if reads => {
            let error = chart
                .source
                .error(chart.line, "`[*]` is no state, so this arrow cannot read a symbol");
            return Err(error.help("add a state for it, as in `[*] --> p` and `p --> q : a`"));
        }
        (true, _) => state(chart, to).map(|index| chart.nodes[index].is_initial = true)?,
        (_, true) => state(chart, from).map(|index| chart.nodes[index].is_double = true)?,
    }
    Ok(())
}

fn unreadable(chart: &Chart) -> Diagnostic {
    let error = chart.source.error(chart.line, "this line of the state diagram cannot be read");
    error
        .note("a state may not hold others, or be a fork or a choice")
        .help("write a transition as `p --> q : a`")
}
