//! What the options in square brackets say about a node or an arrow.

use hashbrown::HashMap;

use super::scan::outside_braces;
use crate::diagnostic::Result;
use crate::formats::drawing::Tips;
use crate::formats::notes::marks::Marks;
use crate::limits::Budget;

/// All that matters of some options.
#[derive(Clone, Default)]
pub(super) struct Look<'a> {
    pub has_outline: bool,
    pub is_hidden: bool,
    pub is_double: bool,
    pub is_initial: bool,
    /// A loop goes back to where it starts, whichever node the path names next.
    pub is_loop: bool,
    pub tips: Option<Tips>,
    pub name: Option<&'a str>,
    /// The labels that the `quotes` library takes, as in `edge["a"]`.
    pub quotes: Vec<&'a str>,
    /// An option that could draw anything.
    pub unfollowed: Option<&'a str>,
}

/// The styles that a document has defined, each with its lists of options.
#[derive(Default)]
pub(super) struct Styles<'a> {
    defined: HashMap<&'a str, Vec<&'a str>>,
    /// The bytes of options that have been looked through.
    work: usize,
}

impl<'a> Styles<'a> {
    pub fn define(&mut self, name: &'a str, options: &'a str, is_appended: bool) {
        let lists = self.defined.entry(name.trim()).or_default();
        lists.truncate(if is_appended { usize::MAX } else { 0 });
        lists.push(options);
    }

    /// Applies a list of options to `look`, and takes note of any styles that it defines. A style that
    /// uses itself runs into the limit on work.
    pub fn apply(&mut self, options: &'a str, look: &mut Look<'a>, budget: &Budget) -> Result<()> {
        const STEPS_PER_BYTE: usize = 64;
        let mut pending = vec![options];
        while let Some(list) = pending.pop() {
            // A label in quotes may hold commas.
            let quoted = list.trim_start().strip_prefix('"').and_then(|rest| rest.split_once('"'));
            let (option, rest) = quoted.unwrap_or_else(|| split_at_first(list, ','));
            self.work = self.work.saturating_add((1 + option.len()) * STEPS_PER_BYTE);
            budget.check_work(self.work)?;
            pending.extend(Some(rest).filter(|rest| !rest.is_empty()));
            if quoted.is_some() {
                look.quotes.push(option);
                continue;
            }
            let (key, value) = split_at_first(option, '=');
            let (key, value) = (key.trim(), unbraced(value));
            if let Some((name, handler)) = key.split_once("/.") {
                self.define(name, value, handler.starts_with("append"));
                continue;
            }
            look.set(key, value);
            let lists = self.defined.get(key).map_or(&[][..], Vec::as_slice);
            // A style such as `final` may be defined in a file that we never see.
            if let Some(marks) =
                Marks::of_words(key).filter(|_| lists.is_empty() && !key.contains(' '))
            {
                look.is_initial |= marks.start;
                look.is_double |= marks.accepting;
            }
            self.work = self.work.saturating_add(lists.len() * STEPS_PER_BYTE);
            pending.extend(lists.iter().rev());
            pending.extend((key == "state").then_some("every state"));
        }
        Ok(())
    }
}

impl<'a> Look<'a> {
    fn set(&mut self, key: &'a str, value: &'a str) {
        let (first_word, more) = key.split_once(' ').unwrap_or((key, ""));
        // `initial above` marks a state, but `initial text` only says how a mark looks.
        let is_mark =
            matches!(more, "" | "above" | "below" | "left" | "right") || more.starts_with("by ");
        match first_word {
            "initial" => self.is_initial |= is_mark,
            "accepting" => self.is_double |= is_mark,
            "double" => self.is_double = value != "none",
            "state" => self.has_outline = true,
            "loop" => self.is_loop = true,
            "draw" | "opacity" if more.is_empty() || more == "opacity" => {
                self.is_hidden = matches!(value, "none" | "white" | "0");
                self.has_outline |= key == "draw";
            }
            "name" if more.is_empty() => self.name = Some(value),
            "arrows" => self.tips = tips(value).or(self.tips),
            "edge" if more.starts_with("label") => self.quotes.push(value),
            "join" | "matrix" | "edge" | "append" | "insert" => self.unfollowed = Some(key),
            _ if key.starts_with('\\') => self.unfollowed = Some(key),
            _ => self.tips = tips(key).or(self.tips),
        }
    }
}

/// The tips that an option such as `->`, `<->` or `{Stealth}-` gives.
fn tips(option: &str) -> Option<Tips> {
    let (dash, _) = outside_braces(option).find(|&(_, c)| c == '-')?;
    let is_tip = |end: &str| !matches!(end.trim(), "" | "|" | "*" | "o");
    match [&option[..dash], &option[dash + 1..]].map(is_tip) {
        [true, true] => Some(Tips::Both),
        [true, false] => Some(Tips::Back),
        [false, _] => Some(Tips::Forward),
    }
}

/// The text on each side of the first `sign` that is outside braces, or all of it and nothing.
fn split_at_first(text: &str, sign: char) -> (&str, &str) {
    let found = outside_braces(text).find(|&(_, c)| c == sign);
    found.map_or((text, ""), |(at, _)| (&text[..at], &text[at + 1..]))
}

fn unbraced(value: &str) -> &str {
    let value = value.trim();
    value.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(value)
}
