//! What one line of a list is, before its statements are read.

use crate::formats::notes::declarations::statements;
use crate::formats::notes::is_numbered_title;
use crate::formats::notes::vocabulary::Part;

/// A line that only names a part, as `#states`, `[Start]` and `Final states` do.
pub(super) struct Heading {
    pub part: Part,
    /// Whether it has a sign that no state's name would.
    pub is_marked: bool,
}

impl Heading {
    pub fn of(line: &str) -> Option<Heading> {
        let title = line.trim_matches(|c: char| "#[]%:/* ".contains(c));
        let words: Vec<&str> = title.split(" (").next()?.split(' ').collect();
        // `start q0` and `start start` go on to name a state.
        let is_name = |word: &&str| word.len() < 2 || Part::of_letter(word).is_some();
        let has_value =
            words.iter().any(is_name) || matches!(words[..], [key, name] if key == name);
        if has_value || title.contains([':', '=']) {
            return None;
        }
        let is_marked = line.starts_with(['#', '[', '%', ':']) || line.starts_with("//");
        Some(Heading { part: Part::of_phrase(title)?, is_marked })
    }
}

pub(super) fn is_rule(line: &str) -> bool {
    line.len() > 1 && line.chars().all(|c| "-=+:|`_ {}".contains(c))
}

/// `Exercise 2`, with nothing after it that could be a field of a transition.
pub(super) fn is_bare_title(line: &str) -> bool {
    is_numbered_title(line) && line.split([' ', ',']).count() == 2
}

pub(super) fn statements_of(line: &str) -> Vec<String> {
    let line = without_remark(line);
    let is_one_row =
        line.matches(';').count() == 2 && !line.contains([',', ':', '=', '>', '→', ' ']);
    statements(&if is_one_row { line.replace(';', ",") } else { line.into() })
}

/// `#` is a symbol, unless a whole transition comes before it.
fn without_remark(line: &str) -> &str {
    let Some((before, _)) = line.rsplit_once(" #") else { return line };
    let fields = before.split([' ', ',']).filter(|field| !field.is_empty()).count();
    if fields > 2 && !before.ends_with(',') { before } else { line }
}
