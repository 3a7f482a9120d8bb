//! Automata as JSON: our own, Automatarium's and automata-lib's.

mod automata_lib;
mod automatarium;
mod own;
mod parse;

use hashbrown::HashSet;
use kleene_core::diagnostic::{Result, Source, Span, shortened};
use kleene_core::limits::Budget;
pub(super) use own::write;
use parse::{Entries, error_at, parse};
use serde::de::IgnoredAny;

use super::attempt::{Attempt, Attempts, Page};
use super::blueprint::Blueprint;
use super::foreign;
use super::notes::vocabulary::Part;
use super::notes::{extension, fenced_blocks, is_comment, lines};

/// JSON among notes is taken for an automaton if a key of it begins in one of these ways.
const START_KEYS: [&str; 4] = ["\"start", "\"initial", "\"Start", "\"transitions"];

pub(super) fn attempts(page: Page) -> Attempts {
    let Page { source, budget, .. } = page;
    let text = source.text();
    let attempt = |block: Span, outcome: Result<Blueprint>| {
        let is_automaton = START_KEYS.iter().any(|key| source.slice(block).contains(key));
        Attempt { is_incidental: !is_automaton, ..Attempt::on_block(block, outcome) }
    };
    if opens_object(text) {
        return Ok(vec![attempt(source.trimmed(), read(source, budget))]);
    }
    let is_json = |block: &Span| opens_object(source.slice(*block));
    let mut blocks = Vec::from_iter(fenced_blocks(text).filter(is_json));
    if blocks.is_empty() {
        blocks.extend(below_comments(text).filter(is_json));
    }
    if blocks.is_empty() && (page.is_named || extension(source) == "json") {
        return Ok(Vec::from_iter(read(source, budget).err().map(Attempt::guess)));
    }
    page.each_block(blocks, |block, alone| attempt(block, read(alone, budget)))
}

/// All that follows the lines of comment at the top of a text.
fn below_comments(text: &str) -> Option<Span> {
    let (first, _) = lines(text).find(|(_, line)| !line.is_empty() && !is_comment(line))?;
    Some(Span::new(first.start, text.len()))
}

fn opens_object(text: &str) -> bool {
    let key = text.trim_start().strip_prefix('{').and_then(|it| it.trim_start().strip_prefix('"'));
    key.and_then(|key| key.split_once('"'))
        .is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Each layout is known by the key that gives its start.
fn read(source: &Source, budget: &Budget) -> Result<Blueprint> {
    const BYTES_PER_VALUE: usize = 40;
    let text = source.text();
    let values = text.bytes().filter(|byte| b",[{".contains(byte)).count();
    budget.check_memory(values.saturating_mul(BYTES_PER_VALUE).saturating_add(text.len()))?;
    let Entries(entries) = parse::<Entries<IgnoredAny>>(source)?;
    let keys: HashSet<&str> = entries.iter().map(|(key, _)| &key[..]).collect();
    let has_one_of = |names: &[&str]| names.iter().any(|name| keys.contains(name));
    let is_automatarium = has_one_of(&["initialState", "projectType", "config"]);
    let is_automata_lib = has_one_of(&["initial_state", "start_state"]);
    if keys.contains("start") || keys.contains("version") && !is_automatarium && !is_automata_lib {
        let says_accepting = |key: &&&str| Part::of_phrase(key) == Some(Part::Accepting);
        if let Some(key) = keys.iter().filter(says_accepting).min() {
            let error = error_at(
                source,
                key,
                format!("`{}` is not a key of kleene's JSON", shortened(key)),
            );
            return Err(error.help("give each such state `\"accepting\": true`"));
        }
        own::read(source, budget)
    } else if let Some(kind) = foreign::other_tool(text) {
        Err(foreign::refusal(&budget.place, kind))
    } else if is_automatarium {
        automatarium::read(source, budget)
    } else if is_automata_lib {
        automata_lib::read(source, budget)
    } else {
        Err(budget.place.error("this JSON names no start state, so it is no automaton").note(
            "kleene's own has the key `start`, automata-lib's `initial_state`, and Automatarium's \
             `initialState`",
        ))
    }
}
