//! Indented lines of Rust.

use std::fmt::{self, Display, Write};
use std::ops::RangeInclusive;

use crate::codegen::byte_set::ByteSet;

/// Lists wrap at about this column.
const WIDTH: usize = 100;

#[derive(Default)]
pub struct Code {
    text: String,
    depth: usize,
    /// Whether small tables too are written for rustc alone, since nobody will read them.
    pub is_terse: bool,
}

impl Code {
    /// Writes each line of `text` at the current depth. Indenting by tabs makes a file a fifth smaller.
    pub fn lines(&mut self, text: &str) {
        for line in text.lines() {
            if !line.is_empty() {
                let text = line.trim_start_matches("    ");
                (0..self.depth + (line.len() - text.len()) / 4).for_each(|_| self.text.push('\t'));
                self.text.push_str(text);
            }
            self.text.push('\n');
        }
    }

    /// Writes `text` after a blank line, unless it comes first in its block.
    pub fn item(&mut self, text: &str) {
        self.gap();
        self.lines(text);
    }

    /// Leaves a blank line, unless a block has just opened.
    pub fn gap(&mut self) {
        if !self.text.ends_with("{\n") {
            self.text.push('\n');
        }
    }

    /// Writes `body` one level deeper, and then `close`.
    pub fn inside(&mut self, close: &str, body: impl FnOnce(&mut Self)) {
        self.depth += 1;
        body(self);
        self.depth -= 1;
        self.lines(close);
    }

    /// Writes `open`, the items with commas between them, and `close`: on one line if they fit.
    pub fn list(
        &mut self,
        open: &str,
        mut items: impl ExactSizeIterator<Item: Display>,
        close: &str,
    ) {
        let count = items.len();
        let mut write_next =
            |text: &mut String| items.next().map_or(Ok(()), |item| write!(text, "{item}"));
        self.list_by(open, count, &mut write_next, close);
    }

    /// All of [`Code::list`] that need not be compiled again for each type of item.
    fn list_by(
        &mut self,
        open: &str,
        count: usize,
        write_next: &mut dyn FnMut(&mut String) -> fmt::Result,
        close: &str,
    ) {
        /// A list longer than this is for rustc alone, so it goes without spaces.
        const LONG: usize = 16;
        let comma = if count > LONG { "," } else { ", " };
        let (mut joined, mut breaks) = (String::new(), vec![0]);
        let room = WIDTH - 4 * (self.depth + 1);
        for _ in 0..count {
            let before = joined.len();
            _ = write_next(&mut joined);
            joined += comma;
            if joined.len() - breaks[breaks.len() - 1] > room && before > 0 {
                breaks.push(before);
            }
        }
        if open.len() + joined.len() + close.len() <= room + 4 {
            return self.lines(&format!("{open}{}{close}", joined.trim_end_matches(comma)));
        }
        breaks.push(joined.len());
        self.lines(open);
        self.inside(close, |code| {
            breaks.windows(2).for_each(|it| code.lines(joined[it[0]..it[1]].trim_end()))
        });
    }

    /// Writes a byte string as an element of a list, in several lines. With the `operator` `*`, it is an array.
    pub fn byte_string(&mut self, operator: &str, bytes: &[u8]) {
        let (mut text, mut line_start) = (format!("{operator}b\""), 0);
        for &byte in bytes {
            if text.len() - line_start > WIDTH {
                text.push_str("\\\n");
                line_start = text.len();
            }
            match byte {
                0 => text.push_str("\\0"),
                b'A'..=b'Z' | b'a'..=b'z' => text.push(byte.into()),
                _ => _ = write!(text, "\\x{byte:02X}"),
            }
        }
        self.lines(&(text + "\","));
    }

    pub fn finish(self) -> String {
        self.text
    }
}

/// `Some` of an expression, or `None`.
pub(crate) fn optional(value: Option<impl Display>) -> String {
    value.map_or("None".into(), |value| format!("Some({value})"))
}

/// A number, where the largest stands for no bound on any target.
pub(crate) fn bound(most: usize) -> String {
    if most == usize::MAX { "usize::MAX".into() } else { most.to_string() }
}

/// The smallest unsigned type that holds `most`.
pub(crate) fn integer_type(most: usize) -> &'static str {
    match most {
        ..0x100 => "u8",
        0x100..0x10000 => "u16",
        _ => "u32",
    }
}

/// A byte as a literal.
pub(crate) fn byte(byte: u8) -> String {
    match byte {
        b'"' => "b'\"'".into(),
        b' '..=b'~' | b'\t' | b'\n' | b'\r' => format!("b'{}'", byte.escape_ascii()),
        _ => format!("0x{byte:02X}"),
    }
}

/// A set as the list of its ranges, such as `[(b'0', b'9')]`.
pub(crate) fn ranges(set: ByteSet) -> String {
    let pair =
        |range: &RangeInclusive<u8>| format!("({}, {})", byte(*range.start()), byte(*range.end()));
    format!("[{}]", set.ranges().iter().map(pair).collect::<Vec<_>>().join(", "))
}
