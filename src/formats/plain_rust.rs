//! A DFA as Rust that a person would write: an enum of its states, and one `match`.
//!
//! The layout is rustfmt's with its default settings, which the limits on widths here keep to.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use kleene_core::charset::CharSet;
use kleene_core::codegen::names::{identifier, objection};
use kleene_core::diagnostic::{Diagnostic, Result, counted, printable};
use kleene_core::expr::Encoding;

use crate::view::View;

/// Nobody reads more than these.
const MOST_STATES: usize = 100;
const MOST_LINES: usize = 5000;
/// A class with more ranges than this gets a function.
const MOST_RANGES: usize = 6;
/// With longer names, one range might not fit on its line.
const LONGEST_NAME: usize = 14;
/// rustfmt's limits on a line, and on the arguments of a call.
const LINE_WIDTH: usize = 100;
const ARGUMENTS_WIDTH: usize = 60;

/// A module called `name` for a minimal DFA.
pub(crate) fn write(view: &View, encoding: Encoding, name: &str) -> Result<String> {
    if view.states.len() > MOST_STATES {
        return Err(too_large(&counted(view.states.len(), "state")));
    }
    let mut printer = Printer {
        view,
        encoding,
        variants: variants(view),
        classes: Vec::new(),
        lines: Vec::new(),
    };
    printer.line(0, format!("// {}", printable(&view.caption.join(". ")).trim_end()));
    printer.line(0, format!("pub mod {} {{", identifier(name)));
    printer.body();
    printer.line(0, "}");
    if printer.lines.len() > MOST_LINES {
        return Err(too_large(&format!("over {} of source", counted(MOST_LINES, "line"))));
    }
    Ok(printer.lines.join("\n") + "\n")
}

fn too_large(size: &str) -> Diagnostic {
    Diagnostic::error(format!("with {size}, this DFA is too large to read as plain Rust"))
}

/// Each state's own name if Rust can spell it, and otherwise `S` and its number.
fn variants(view: &View) -> Vec<String> {
    let is_usable = |name: &str| {
        name.len() <= LONGEST_NAME && objection(name).is_none() && identifier(name) == name
    };
    let variant = |(number, name): (usize, &String)| {
        if is_usable(name) {
            return name.clone();
        }
        let taken = |candidate: &String| view.states.iter().any(|state| state.name == *candidate);
        let mut candidates = (number..).step_by(view.states.len()).map(|it| format!("S{it}"));
        candidates.find(|candidate| !taken(candidate)).unwrap_or_default()
    };
    view.states.iter().map(|state| &state.name).enumerate().map(variant).collect()
}

struct Printer<'a> {
    view: &'a View,
    encoding: Encoding,
    variants: Vec<String>,
    /// The classes that have a function, each with the name of that.
    classes: Vec<(CharSet, String)>,
    lines: Vec<String>,
}

impl Printer<'_> {
    fn line(&mut self, depth: usize, text: impl AsRef<str>) {
        self.lines.push(format!("{}{}", "    ".repeat(depth), text.as_ref()).trim_end().into());
    }

    fn for_encoding(&self, text: &'static str, bytes: &'static str) -> &'static str {
        if self.encoding == Encoding::Text { text } else { bytes }
    }

    fn body(&mut self) {
        let view = self.view;
        let parameter = self.for_encoding("&str", "&[u8]");
        let is_stuck = |state: usize| {
            view.transitions_from(state).iter().all(|it| Some(it.to) == self.dead_state())
        };
        // With no move to make there is nothing to match on.
        if is_stuck(view.start) {
            let (text, result) = if view.states[view.start].accepting {
                ("text", "text.is_empty()")
            } else {
                ("_text", "false")
            };
            self.line(1, format!("pub fn accepts({text}: {parameter}) -> bool {{"));
            self.line(2, result);
            return self.line(1, "}");
        }
        self.states();
        self.line(0, "");
        self.line(1, format!("pub fn accepts(text: {parameter}) -> bool {{"));
        self.line(2, format!("let mut state = State::{};", self.variants[view.start]));
        self.line(2, self.for_encoding("for c in text.chars() {", "for &c in text {"));
        self.line(3, "state = match (state, c) {");
        self.arms();
        self.line(3, "};");
        self.line(2, "}");
        self.verdict();
        self.line(1, "}");
        for (chars, name) in std::mem::take(&mut self.classes) {
            self.class(&chars, &name);
        }
    }

    /// A rejecting state that nothing leads out of, if the table shows one.
    fn dead_state(&self) -> Option<usize> {
        let is_dead = |&state: &usize| {
            !self.view.states[state].accepting
                && self.view.transitions_from(state).iter().all(|it| it.to == state)
        };
        (0..self.view.states.len()).find(is_dead)
    }

    fn states(&mut self) {
        let is_camel_case =
            |name: &String| name.starts_with(char::is_uppercase) && !name.contains('_');
        // Clippy has views on words that are all capitals, or that all begin or end alike.
        let is_word = |name: &String| name.trim_end_matches(|c: char| c.is_ascii_digit()).len() > 1;
        if !self.variants.iter().all(is_camel_case) {
            self.line(1, "#[allow(non_camel_case_types)]");
        }
        if self.variants.iter().any(|name| is_word(name) && name != "dead") {
            self.line(1, "#[allow(clippy::enum_variant_names, clippy::upper_case_acronyms)]");
        }
        self.line(1, "enum State {");
        for (state, variant) in self.view.states.iter().zip(self.variants.clone()) {
            if state.name != variant {
                self.line(2, format!("// {:?}", state.name));
            }
            self.line(2, format!("{variant},"));
        }
        self.line(1, "}");
    }

    /// An arm for each pair of states, and a last one for whatever leads nowhere.
    fn arms(&mut self) {
        let (view, dead) = (self.view, self.dead_state());
        let mut needs_last_arm = dead.is_some();
        for from in (0..view.states.len()).filter(|&state| Some(state) != dead) {
            let mut classes = BTreeMap::<usize, CharSet>::new();
            for step in view.transitions_from(from).iter().filter(|step| Some(step.to) != dead) {
                let chars = classes.entry(step.to).or_default();
                *chars = chars.union(&CharSet::union_of(step.on.map(|on| &view.columns[on].chars)));
            }
            let is_total = CharSet::union_of(classes.values()) == self.encoding.universe();
            needs_last_arm |= !is_total;
            let mut arms = Vec::from_iter(classes);
            arms.sort_by_key(|(_, chars)| chars.chars().next());
            // Where every character leads somewhere, the largest class is simply the rest.
            let largest = (0..arms.len()).filter(|_| is_total).max_by_key(|&arm| arms[arm].1.len());
            let rest = largest.map(|arm| arms.remove(arm));
            arms.iter().for_each(|(to, chars)| self.arm(from, chars, *to));
            rest.into_iter().for_each(|(to, _)| self.line(4, self.arm_text(from, "_)", to)));
        }
        if needs_last_arm {
            let outcome =
                dead.map_or("return false".into(), |it| format!("State::{}", self.variants[it]));
            self.line(4, format!("_ => {outcome},"));
        }
    }

    fn arm_text(&self, from: usize, pattern_end: &str, to: usize) -> String {
        format!("(State::{}, {pattern_end} => State::{},", self.variants[from], self.variants[to])
    }

    fn arm(&mut self, from: usize, chars: &CharSet, to: usize) {
        if chars.ranges().len() > MOST_RANGES {
            let guard = format!("_) if {}(c)", self.function_for(chars));
            return self.line(4, self.arm_text(from, &guard, to));
        }
        let room = LINE_WIDTH - 4 * 4 - self.arm_text(from, ")", to).len();
        let room = room.min(ARGUMENTS_WIDTH - "State::, ".len() - self.variants[from].len());
        let mut patterns: Vec<String> = Vec::new();
        for range in chars.ranges().map(|range| self.pattern(range)) {
            match patterns.last_mut().filter(|last| last.len() + " | ".len() + range.len() <= room)
            {
                Some(last) => last.extend([" | ", &range]),
                None => patterns.push(range),
            }
        }
        patterns
            .iter()
            .for_each(|pattern| self.line(4, self.arm_text(from, &format!("{pattern})"), to)));
    }

    fn pattern(&self, range: RangeInclusive<char>) -> String {
        let [first, last] = [*range.start(), *range.end()].map(|c| self.literal(c));
        if first == last { first } else { format!("{first}..={last}") }
    }

    fn literal(&self, c: char) -> String {
        match self.encoding {
            Encoding::Text => format!("{c:?}"),
            Encoding::Bytes if c.is_ascii_graphic() || " \t\n\r".contains(c) => format!("b{c:?}"),
            Encoding::Bytes => format!("0x{:02X}", c as u32),
        }
    }

    fn function_for(&mut self, chars: &CharSet) -> String {
        if let Some((_, name)) = self.classes.iter().find(|(known, _)| known == chars) {
            return name.clone();
        }
        let name = match &self.view.labeller().class(chars)[..] {
            r"\w" => "is_word".into(),
            r"\d" => "is_digit".into(),
            r"\s" => "is_space".into(),
            r"\W" => "is_not_word".into(),
            r"\D" => "is_not_digit".into(),
            r"\S" => "is_not_space".into(),
            r"\p{L}" => "is_letter".into(),
            _ => format!("is_in_class_{}", self.classes.len() + 1),
        };
        self.classes.push((chars.clone(), name));
        self.function_for(chars)
    }

    fn verdict(&mut self) {
        let accepting =
            self.view.states.iter().zip(&self.variants).filter(|(state, _)| state.accepting);
        let accepting = Vec::from_iter(accepting.map(|(_, variant)| format!("State::{variant}")));
        let pattern = accepting.join(" | ");
        if "state, ".len() + pattern.len() <= ARGUMENTS_WIDTH {
            return self.line(2, format!("matches!(state, {pattern})"));
        }
        self.line(2, "matches!(");
        self.line(3, "state,");
        if 3 * 4 + pattern.len() < LINE_WIDTH {
            self.line(3, pattern);
        } else {
            self.line(3, &accepting[0]);
            accepting[1..].iter().for_each(|state| self.line(4, format!("| {state}")));
        }
        self.line(2, ")");
    }

    fn class(&mut self, chars: &CharSet, name: &str) {
        let unit = self.for_encoding("char", "u8");
        self.line(0, "");
        self.line(1, format!("// {}", printable(&self.view.labeller().class(chars))));
        self.line(1, format!("fn {name}(c: {unit}) -> bool {{"));
        self.line(2, format!("const RANGES: &[({unit}, {unit})] = &["));
        for range in chars.ranges().take(MOST_LINES.saturating_sub(self.lines.len())) {
            self.line(
                3,
                format!("({}, {}),", self.literal(*range.start()), self.literal(*range.end())),
            );
        }
        self.line(2, "];");
        self.line(2, "RANGES.iter().any(|&(low, high)| low <= c && c <= high)");
        self.line(1, "}");
    }
}
