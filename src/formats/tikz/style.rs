//! What the options in square brackets say about a node or an arrow.

use hashbrown::HashMap;
use kleene_core::diagnostic::Result;
use kleene_core::limits::Budget;

use super::keys;
use super::scan::outside_braces;
use crate::formats::drawing::Tips;

/// All that matters of some options.
#[derive(Clone, Default)]
pub(super) struct Look<'a> {
    pub has_outline: bool,
    pub is_hidden: bool,
    /// Unlike `is_hidden`, a later `draw` does not undo this.
    pub is_transparent: bool,
    pub is_double: bool,
    pub is_initial: bool,
    /// A loop goes back to where it starts, whichever node the path names next.
    pub is_loop: bool,
    pub tips: Option<Tips>,
    pub name: Option<&'a str>,
    /// The labels that the `quotes` library takes, as in `edge["a"]`.
    pub quotes: Vec<&'a str>,
    /// The options that give it a colour, a line or a shape.
    pub styling: Vec<&'a str>,
    /// An option that could turn an arrow round, or mark a state.
    pub unknown_key: Option<&'a str>,
    /// An option that could draw anything.
    pub unfollowed: Option<&'a str>,
}

/// The styles that are in force, each with its lists of options. A colour is a style that does nothing.
#[derive(Default)]
pub(super) struct Styles<'a> {
    defined: HashMap<&'a str, Vec<&'a str>>,
    /// What each definition replaced, which comes back when its scope ends.
    replaced: Vec<(&'a str, Option<Vec<&'a str>>)>,
    /// The bytes of options that have been looked through.
    pub work: usize,
}

const STEPS_PER_BYTE: usize = 64;

impl<'a> Styles<'a> {
    pub fn define(&mut self, name: &'a str, options: &'a str, is_appended: bool) {
        let name = name.trim().trim_start_matches("/tikz/");
        let mut lists = self.defined.get(name).filter(|_| is_appended).cloned().unwrap_or_default();
        lists.push(options);
        self.work = self.work.saturating_add(lists.len() * STEPS_PER_BYTE);
        self.replaced.push((name, self.defined.insert(name, lists)));
    }

    /// The number of definitions so far, which [`Styles::go_back_to`] takes.
    pub fn count(&self) -> usize {
        self.replaced.len()
    }

    pub fn go_back_to(&mut self, count: usize) {
        for (name, old) in self.replaced.drain(count.min(self.count())..).rev() {
            match old {
                Some(lists) => self.defined.insert(name, lists),
                None => self.defined.remove(name),
            };
        }
    }

    /// Applies a list of options to `look`, and takes note of any styles that it defines. A style that
    /// uses itself runs into the limit on work.
    pub fn apply(&mut self, options: &'a str, look: &mut Look<'a>, budget: &Budget) -> Result<()> {
        // Each list waits with the argument of its style, which stands for `#1`.
        let mut pending = vec![(options, "")];
        while let Some((list, argument)) = pending.pop() {
            // A label in quotes may hold commas, and may have options of its own after it.
            let quoted = list.trim_start().strip_prefix('"').and_then(|rest| rest.split_once('"'));
            let (option, rest) = split_at_first(quoted.map_or(list, |(_, after)| after), ',');
            self.work = self.work.saturating_add((list.len() - rest.len() + 1) * STEPS_PER_BYTE);
            budget.check_work(self.work)?;
            pending.extend(Some((rest, argument)).filter(|_| !rest.is_empty()));
            let (key, value) = split_at_first(option, '=');
            let (key, value) = (key.trim().trim_start_matches("/tikz/"), unbraced(value));
            match (quoted, key, key.split_once("/.")) {
                (Some((label, _)), ..) => look.quotes.push(label),
                (_, "#1", _) => pending.push((argument, "")),
                (_, "style", _) => pending.push((value, argument)),
                (_, "nodes", _) => self.define("every node", value, true),
                (.., Some((_, "default" | "initial"))) => {}
                (.., Some((name, "style"))) => self.define(name, value, false),
                (.., Some((name, "append style" | "prefix style"))) => {
                    self.define(name, value, true)
                }
                // Any other handler makes a key that runs code, so it stands for one that is unknown.
                (.., Some((name, handler))) => self.define(name, handler, false),
                _ => {
                    let lists = self.defined.get(key).map_or(&[][..], Vec::as_slice);
                    if !look.set(key, value, option) && lists.is_empty() {
                        look.unknown_key = Some(key);
                    }
                    self.work = self.work.saturating_add(lists.len() * STEPS_PER_BYTE);
                    pending.extend((key == "state").then_some(("every state", "")));
                    pending.extend(lists.iter().rev().map(|&list| (list, value)));
                }
            }
        }
        Ok(())
    }
}

impl<'a> Look<'a> {
    /// What a path takes from the scope that it is in.
    pub fn inherited(&self) -> Look<'a> {
        let Look { tips, is_transparent, unknown_key, .. } = *self;
        Look { tips, is_transparent, unknown_key, ..Look::default() }
    }

    /// Takes one `option`, and says whether its key is one of TikZ's own that we know.
    fn set(&mut self, key: &'a str, value: &'a str, option: &'a str) -> bool {
        let (first_word, more) = key.split_once(char::is_whitespace).unwrap_or((key, ""));
        let more = more.trim_start();
        let is_side = matches!(more, "" | "above" | "below" | "left" | "right");
        let is_mark = is_side || matches!(more, "by arrow" | "by double" | "by diamond");
        match (first_word, more) {
            ("initial", _) if is_mark => self.is_initial = true,
            ("accepting", _) if is_mark => self.is_double = true,
            ("double", "" | "distance") => self.is_double = value != "none",
            ("state", "" | "without output") => self.has_outline = true,
            ("loop", _) if is_side => self.is_loop = true,
            ("draw", "") => {
                (self.has_outline, self.is_hidden) = (true, matches!(value, "none" | "white"));
                self.styling.push(value);
            }
            ("opacity", "") | ("draw", "opacity") => self.is_transparent = value.parse() == Ok(0.0),
            ("transparent", "") => self.is_transparent = true,
            ("white", "") => self.is_hidden = true,
            ("name", "") => self.name = Some(value),
            ("arrows", "") => return tips(value).map(|tips| self.tips = Some(tips)).is_some(),
            ("edge", "label" | "label'") => self.quotes.push(value),
            ("join" | "matrix", "")
            | ("edge", "node")
            | ("append", "after command")
            | ("insert", "path") => self.unfollowed = Some(key),
            _ if key.starts_with('\\') => self.unfollowed = Some(key),
            // We ask for the styles that begin with `every`. A key with a `/` is another package's.
            ("" | "every", _) => {}
            _ if keys::places(key) || key.contains('/') => {}
            _ if keys::styles(key) => self.styling.push(option.trim()),
            _ => return tips(option).map(|tips| self.tips = Some(tips)).is_some(),
        }
        true
    }
}

/// The tips that an option such as `->`, `<->` or `{Stealth}-` gives, if it is one.
fn tips(option: &str) -> Option<Tips> {
    let (dash, _) = outside_braces(option).find(|&(_, c)| c == '-')?;
    Some(Tips {
        at_tail: keys::points_outwards(&option[..dash], '<')?,
        at_head: keys::points_outwards(&option[dash + 1..], '>')?,
    })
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
