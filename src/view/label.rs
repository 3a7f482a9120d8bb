//! Short, exact names for sets of characters: `\w`, not 700 ranges.

use std::cell::{OnceCell, RefCell};

use kleene_core::charset::CharSet;
use kleene_core::expr::Encoding;
use kleene_core::syntax::programmer;

use crate::syntax::textbook::fold;

/// Classes that are tried for every label, besides those that the source mentions.
const COMMON: [&str; 6] = [r"\w", r"\d", r"\s", r"\p{L}", r"\p{Lu}", r"\p{Ll}"];
/// A set with no more ranges than this is simply listed.
const FEW_RANGES: usize = 5;
/// The most named classes in one label.
const MOST_NAMES: usize = 5;

/// Labels sets in programmer syntax, so that every label reads back as the same set.
pub(crate) struct Labeller {
    mentioned: Vec<String>,
    encoding: Encoding,
    named: OnceCell<Vec<(String, CharSet)>>,
    /// The label of each large class so far. Finding one takes hundreds of passes over the class.
    found: RefCell<Vec<(CharSet, String)>>,
}

impl Labeller {
    pub fn new(mentioned: &[String]) -> Self {
        let (named, found) = Default::default();
        Labeller { mentioned: mentioned.to_vec(), encoding: Encoding::Text, named, found }
    }

    /// Over bytes, U+0080 to U+00FF stand for the bytes with those values.
    pub fn over(self, encoding: Encoding) -> Self {
        Labeller { encoding, ..self }
    }

    /// One visible character as itself, and anything else as a class.
    pub fn label(&self, chars: &CharSet) -> String {
        match chars.only().filter(|c| c.is_ascii() || self.encoding == Encoding::Text) {
            Some(c) if is_visible(c) && !"εϵλΛ∈Σ∑".contains(fold(c)) => c.into(),
            _ => self.class(chars),
        }
    }

    /// A class such as `[a-z]`, `\d` or `[\w--\d]`.
    pub fn class(&self, chars: &CharSet) -> String {
        if self.encoding == Encoding::Bytes && !chars.is_empty() {
            return byte_class(chars);
        }
        if let Some((_, label)) = self.found.borrow().iter().find(|(known, _)| known == chars) {
            return label.clone();
        }
        let others = chars.complement();
        match chars.only() {
            Some(c) if !is_visible(c) && c != ' ' => return escape(c),
            _ if chars.is_empty() => return r"[^\s\S]".into(),
            _ if others.is_empty() => return r"[\s\S]".into(),
            _ if chars.ranges().len() <= FEW_RANGES => return listed(chars),
            _ => {}
        }
        // Every common class reaches far beyond ASCII, so none would shorten such a label.
        let is_ascii = |set: &CharSet| set.first_from('\u{80}').is_none();
        let needs_no_names = self.mentioned.is_empty() && (is_ascii(chars) || is_ascii(&others));
        let describe = |set| if needs_no_names { members(set) } else { self.describe(set) };
        let (positive, negative) = (describe(chars), describe(&others));
        let is_name = |text: &str| self.named().iter().any(|(name, _)| name == text);
        let label = match () {
            () if is_name(&positive) => positive,
            () if is_name(&negative) => negated(&negative),
            () if positive.len() <= negative.len() => format!("[{positive}]"),
            () => format!("[^{negative}]"),
        };
        self.found.borrow_mut().push((chars.clone(), label.clone()));
        label
    }

    /// The inside of a class: names and ranges, then `--` and the names and ranges taken out again.
    fn describe(&self, target: &CharSet) -> String {
        // An intersection of two classes looks like neither, so also start from one that covers it.
        let covers = self.named().iter().filter(|(_, chars)| target.difference(chars).is_empty());
        let cover = covers.min_by_key(|(_, chars)| chars.len());
        let starts = cover.map(|(name, chars)| Sketch::default().adding(name, chars)).into_iter();
        let texts =
            [Sketch::default()].into_iter().chain(starts).map(|start| self.refine(start, target));
        texts.min_by_key(String::len).unwrap_or_default()
    }

    /// Adds names greedily, for as long as each shortens what is left to list.
    fn refine(&self, mut best: Sketch, target: &CharSet) -> String {
        for _ in 0..MOST_NAMES {
            let options = self
                .named()
                .iter()
                .flat_map(|(name, chars)| [best.adding(name, chars), best.removing(name, chars)]);
            match options.min_by_key(|option| option.cost(target)) {
                Some(option) if option.cost(target) < best.cost(target) => best = option,
                _ => break,
            }
        }
        let (missing, surplus) = best.errors(target);
        let removed = best.removed_names + &members(&surplus);
        let kept = best.added_names + &members(&missing);
        if removed.is_empty() { kept } else { format!("{kept}--{removed}") }
    }

    fn named(&self) -> &[(String, CharSet)] {
        const MOST_MENTIONED: usize = 12;
        self.named.get_or_init(|| {
            let mentioned = self.mentioned.iter().take(MOST_MENTIONED).map(String::as_str);
            let classes =
                mentioned.chain(COMMON).filter_map(|name| Some((name, programmer::class(name)?)));
            let both = |(name, chars): (&str, CharSet)| {
                [(negated(name), chars.complement()), (name.into(), chars)]
            };
            classes.flat_map(both).collect()
        })
    }
}

/// A first approximation of a set, from named classes alone.
#[derive(Clone, Default)]
struct Sketch {
    added_names: String,
    removed_names: String,
    added: CharSet,
    removed: CharSet,
}

impl Sketch {
    fn adding(&self, name: &str, chars: &CharSet) -> Self {
        Sketch {
            added_names: self.added_names.clone() + name,
            added: self.added.union(chars),
            ..self.clone()
        }
    }

    fn removing(&self, name: &str, chars: &CharSet) -> Self {
        let removed_names = self.removed_names.clone() + name;
        Sketch { removed_names, removed: self.removed.union(chars), ..self.clone() }
    }

    /// The characters that must still be added, and those that must still be removed.
    fn errors(&self, target: &CharSet) -> (CharSet, CharSet) {
        (target.difference(&self.added), self.added.difference(&self.removed).difference(target))
    }

    /// About how long the label would be. What is removed cannot be added back.
    fn cost(&self, target: &CharSet) -> usize {
        if !self.removed.intersection(target).is_empty() {
            return usize::MAX;
        }
        let (missing, surplus) = self.errors(target);
        self.added_names.len()
            + self.removed_names.len()
            + 4 * (missing.ranges().len() + surplus.ranges().len())
    }
}

/// `\w` and `\W`, each to the other.
fn negated(name: &str) -> String {
    let flip = |c: char| {
        if c.is_ascii_lowercase() { c.to_ascii_uppercase() } else { c.to_ascii_lowercase() }
    };
    name.chars().enumerate().map(|(at, c)| if at == 1 { flip(c) } else { c }).collect()
}

/// A bracket class of plain ranges, whose meaning depends on no version of Unicode. Python and
/// most other engines read it as we do.
pub(crate) fn listed(chars: &CharSet) -> String {
    let others = chars.complement();
    if others.ranges().len() < chars.ranges().len() && !others.is_empty() {
        return format!("[^{}]", members(&others));
    }
    format!("[{}]", members(chars))
}

fn byte_class(bytes: &CharSet) -> String {
    let escape = |c: char| if c.is_ascii() { escape(c) } else { format!("\\x{:02X}", c as u32) };
    let others = Encoding::Bytes.universe().difference(bytes);
    match bytes.only() {
        Some(c) if !matches!(c, ' '..='~') => escape(c),
        _ if others.ranges().len() < bytes.ranges().len() && !others.is_empty() => {
            format!("[^{}]", escaped_members(&others, escape))
        }
        _ => format!("[{}]", escaped_members(bytes, escape)),
    }
}

fn members(chars: &CharSet) -> String {
    escaped_members(chars, escape)
}

fn escaped_members(chars: &CharSet, escape: fn(char) -> String) -> String {
    let range = |range: std::ops::RangeInclusive<char>| match range.clone().count() {
        1 | 2 => range.map(escape).collect(),
        _ => format!("{}-{}", escape(*range.start()), escape(*range.end())),
    };
    chars.ranges().map(range).collect()
}

/// One character as it is written inside a class.
pub(crate) fn escape(c: char) -> String {
    match c {
        '\\' | '[' | ']' | '^' | '-' | '&' | '~' => format!("\\{c}"),
        '\n' | '\r' | '\t' => c.escape_default().collect(),
        _ if c == ' ' || is_visible(c) => c.into(),
        '\0'..='\u{FF}' => format!("\\x{:02X}", c as u32),
        '\0'..='\u{FFFF}' => format!("\\u{:04X}", c as u32),
        _ => format!("\\U{:08X}", c as u32),
    }
}

/// Whether `c` shows as a mark of its own.
pub(crate) fn is_visible(c: char) -> bool {
    c.is_ascii_graphic() || (!c.is_whitespace() && c.escape_debug().len() == 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_are_short_and_read_back() {
        let labeller = Labeller::new(&[r"\p{Greek}".into()]);
        let cases = [
            r"\w",
            r"\D",
            r"[\w--\d]",
            r"[\w\-.]",
            r"[^\w\s@]",
            r"\p{Greek}",
            r"[\p{Greek}&&\p{Lu}]",
            r"[\w--_a-f]",
            r"[^\n]",
            r"[\s\S]",
            r"[\]\\^ ]",
            r"\x00",
            r"[\p{Greek}--\w]",
            r"[\s--\n]",
        ];
        for written in cases {
            let chars = programmer::class(written).unwrap();
            let label = labeller.class(&chars);
            assert!(label.len() <= written.len() + 2, "{written} became {label}");
            assert_eq!(programmer::class(&label), Some(chars.clone()), "{written} became {label}");
            assert_eq!(programmer::class(&listed(&chars)), Some(chars), "{written}");
        }
    }

    #[test]
    fn all_but_some_of_ascii_is_a_negated_class() {
        let label = r#"[^\x00-\x1F"acegi]"#;
        assert_eq!(Labeller::new(&[]).class(&programmer::class(label).unwrap()), label);
    }
}
