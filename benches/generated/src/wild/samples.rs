//! Makes texts that a pattern matches, and texts that it nearly does.

use regex::Regex;
use regex_syntax::hir::{Class, Hir, HirKind};

use crate::support::Random;

/// How many of each kind are wanted, and how many tries there are for each.
const WANTED: usize = 100;
const TRIES: usize = 10;
/// The most turns of a repetition beyond its fewest.
const MOST_EXTRA_TURNS: u32 = 12;

/// Assertions are ignored in making these, so each is then checked.
pub fn matching(regex: &Regex, random: &mut Random) -> Vec<String> {
    let hir = regex_syntax::parse(regex.as_str()).expect("it has been compiled");
    let sample = |_| {
        let mut text = String::new();
        write(&hir, random, &mut text);
        text
    };
    (0..WANTED * TRIES).map(sample).filter(|text| regex.is_match(text)).take(WANTED).collect()
}

/// Each is a matching text, spoilt as near its end as will do.
pub fn nearly_matching(regex: &Regex, matching: &[String]) -> Vec<String> {
    let spoilt = |text: &String| {
        let changes = text.char_indices().rev().flat_map(|(at, old)| {
            ["~", "\n"].map(|new| [&text[..at], new, &text[at + old.len_utf8()..]].concat())
        });
        changes.into_iter().find(|text| !regex.is_match(text))
    };
    matching.iter().filter_map(spoilt).collect()
}

fn write(hir: &Hir, random: &mut Random, text: &mut String) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => *text += &String::from_utf8_lossy(&literal.0),
        HirKind::Class(class) => text.extend(member(class, random)),
        HirKind::Capture(group) => write(&group.sub, random, text),
        HirKind::Concat(parts) => parts.iter().for_each(|part| write(part, random, text)),
        HirKind::Alternation(parts) => write(&parts[random.below(parts.len())], random, text),
        HirKind::Repetition(repetition) => {
            let extra = repetition.max.map_or(u32::MAX, |most| most - repetition.min);
            let extra = random.below(1 + extra.min(MOST_EXTRA_TURNS) as usize);
            (0..repetition.min as usize + extra).for_each(|_| write(&repetition.sub, random, text));
        }
    }
}

/// A printable ASCII character of the class, or else its first.
fn member(class: &Class, random: &mut Random) -> Option<char> {
    let ranges: Vec<_> = match class {
        Class::Unicode(class) => class.iter().map(|it| it.start()..=it.end()).collect(),
        Class::Bytes(class) => class.iter().map(|it| it.start().into()..=it.end().into()).collect(),
    };
    let printable: Vec<char> =
        (' '..='~').filter(|c| ranges.iter().any(|it| it.contains(c))).collect();
    match printable.len() {
        0 => ranges.first().map(|range| *range.start()),
        count => Some(printable[random.below(count)]),
    }
}
