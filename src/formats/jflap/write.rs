//! Writes JFLAP files.
//!
//! JFLAP 8 has no ranges. JFLAP 7 takes any label with a `[` for one, from the next UTF-16 unit to
//! the third, and follows no ε-move after it. So symbols are written one by one wherever that is
//! practical, and what no label can say goes in an element that JFLAP passes over.

use std::collections::{BTreeSet, VecDeque};
use std::ops::RangeInclusive;

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, Setting, shortened};
use kleene_core::limits::Budget;

use super::HIDDEN_RANGE;
use crate::formats::escape::xml;
use crate::formats::spelling::is_epsilon;
use crate::view::{Position, View};

const MARGIN: usize = 80;
const SPACING: (usize, usize) = (150, 110);
/// A class of up to this many characters is written as single symbols.
const SMALL_CLASS: usize = 256;
/// So are the ASCII ranges of a larger class, if they are no longer than `a-z`.
const SMALL_RANGE: usize = 26;

/// Part of a class, in the form that it is written in.
enum Piece {
    Symbol(char),
    Range(RangeInclusive<char>),
    Hidden(RangeInclusive<char>),
}

pub(in crate::formats) fn write(view: &View, budget: &Budget) -> Result<String> {
    let mut out = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n",
    );
    for (id, (state, Position { x, y })) in view.states.iter().zip(positions(view)).enumerate() {
        let initial = if id == view.start { "<initial/>" } else { "" };
        let accepting = if state.accepting { "<final/>" } else { "" };
        let name = xml(&state.name);
        out += &format!(
            "\t\t<state id=\"{id}\" name=\"{name}\"><x>{x:.1}</x><y>{y:.1}</y>{initial}{accepting}</state>\n"
        );
    }
    let columns: Vec<Vec<Piece>> = view.columns.iter().map(|it| pieces(&it.chars)).collect();
    for step in &view.transitions {
        let Some(column) = step.on else {
            out += &transition(step.from, "<read/>", step.to);
            continue;
        };
        for piece in &columns[column] {
            out += &elements(view, step.from, piece, step.to);
            budget.check_memory(2 * out.len())?;
        }
    }
    Ok(out + "\t</automaton>\n</structure>\n")
}

/// Warnings of what JFLAP will not read as it is meant.
pub(in crate::formats) fn caveats(view: &View) -> Vec<Diagnostic> {
    let used: BTreeSet<usize> = view.transitions.iter().filter_map(|step| step.on).collect();
    let (mut ranges, mut hidden) = (Vec::new(), Vec::new());
    for piece in used.into_iter().flat_map(|column| pieces(&view.columns[column].chars)) {
        match piece {
            Piece::Symbol(_) => {}
            Piece::Range(range) => ranges.push(CharSet::from_sorted([range])),
            Piece::Hidden(range) => hidden.push(CharSet::from_sorted([range])),
        }
    }
    let labeller = view.labeller();
    let warning = |sets: &[CharSet], problem: &str| {
        let chars = Some(CharSet::union_of(sets)).filter(|chars| !chars.is_empty())?;
        let warning =
            Diagnostic::warning(format!("{} {problem}", shortened(&labeller.label(&chars))));
        Some(
            warning
                .help("kleene reads the file back exactly; `--alphabet` keeps to fewer symbols")
                .about(Setting::Alphabet),
        )
    };
    let warnings = [
        warning(&hidden, "cannot be written for JFLAP, which will reject words that hold one"),
        warning(&ranges, "is written with ranges, which JFLAP 7 reads but JFLAP 8 does not"),
    ];
    warnings.into_iter().flatten().collect()
}

fn pieces(chars: &CharSet) -> Vec<Piece> {
    // What XML can hold, in one UTF-16 unit and in two.
    let narrow = ['\t'..='\n', '\r'..='\r', ' '..='\u{D7FF}', '\u{E000}'..='\u{FFFD}'];
    let mut writable = CharSet::from_sorted(narrow);
    let is_small = chars.len() <= SMALL_CLASS;
    if is_small {
        writable = writable.union(&CharSet::from_sorted(['\u{10000}'..=char::MAX]));
    }
    let single = |c: char| match c {
        _ if c == '[' || is_epsilon(c.encode_utf8(&mut [0; 4])) => Piece::Range(c..=c),
        _ => Piece::Symbol(c),
    };
    let mut pieces = Vec::new();
    for range in chars.intersection(&writable).ranges() {
        let is_short = range.end().is_ascii() && range.clone().count() <= SMALL_RANGE;
        if is_small || is_short || range.start() == range.end() {
            pieces.extend(range.map(single));
        } else {
            pieces.push(Piece::Range(range));
        }
    }
    pieces.extend(chars.difference(&writable).ranges().map(Piece::Hidden));
    pieces
}

fn elements(view: &View, from: usize, piece: &Piece, to: usize) -> String {
    let text = |c: char| match c {
        _ if c.is_whitespace() || c.is_control() => format!("&#{};", c as u32),
        _ => xml(&c.to_string()),
    };
    match piece {
        Piece::Symbol(c) => transition(from, &format!("<read>{}</read>", text(*c)), to),
        Piece::Range(range) => {
            let read = format!("<read>[{}-{}]</read>", text(*range.start()), text(*range.end()));
            view.epsilon_closure([to]).into_iter().map(|to| transition(from, &read, to)).collect()
        }
        Piece::Hidden(range) => {
            let (first, last) = (*range.start() as u32, *range.end() as u32);
            format!(
                "\t\t<{HIDDEN_RANGE} from=\"{from}\" to=\"{to}\" first=\"{first}\" last=\"{last}\"/>\n"
            )
        }
    }
}

fn transition(from: usize, read: &str, to: usize) -> String {
    format!("\t\t<transition><from>{from}</from><to>{to}</to>{read}</transition>\n")
}

/// The author's own positions, or else each state in the column of its distance from the start. Odd
/// columns sit half a row lower, so that JFLAP's straight edges do not run through other states.
fn positions(view: &View) -> Vec<Position> {
    if let Some(given) = view.states.iter().map(|state| state.position).collect::<Option<Vec<_>>>()
    {
        // JFLAP cannot scroll to the left of its origin, or above it.
        let shift = |least: f64| if least < 0.0 { MARGIN as f64 - least } else { 0.0 };
        let [left, top] = given.iter().fold([0.0; 2], |[x, y], at| [at.x.min(x), at.y.min(y)]);
        return given
            .iter()
            .map(|at| Position { x: at.x + shift(left), y: at.y + shift(top) })
            .collect();
    }
    let mut depths = vec![None; view.states.len()];
    depths[view.start] = Some(0);
    let mut queue = VecDeque::from([(view.start, 0)]);
    while let Some((state, depth)) = queue.pop_front() {
        for transition in view.transitions_from(state) {
            if depths[transition.to].is_none() {
                depths[transition.to] = Some(depth + 1);
                queue.push_back((transition.to, depth + 1));
            }
        }
    }
    let mut heights = vec![0; view.states.len()];
    let place = |depth: Option<usize>| {
        let column = depth.unwrap_or(0);
        heights[column] += 1;
        let y = (heights[column] - 1) * SPACING.1 + column % 2 * SPACING.1 / 2;
        Position { x: (MARGIN + column * SPACING.0) as f64, y: (MARGIN + y) as f64 }
    };
    depths.into_iter().map(place).collect()
}
