//! From a Rust literal to programmer syntax.

use std::fmt::Write;

use hashbrown::HashMap;

use super::{Origin, Problem};
use crate::diagnostic::Diagnostic;
use crate::expr::Encoding;
use crate::limits::MAX_EXPRESSION;
use crate::syntax::quoted::unescape_as;

/// The value of a string literal, or of a byte string.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(crate) origin: Origin,
    pub(crate) value: Vec<u8>,
    is_byte_string: bool,
    /// Letters such as `i`, which were written after the literal.
    pub flags: String,
}

/// Each subpattern's name, and the group that takes the place of `(?&name)`.
pub(crate) type Subpatterns<'a> = HashMap<&'a str, String>;

impl Pattern {
    /// Reads a literal as rustc spells it, unless it is of some other type.
    pub fn from_literal(written: &str, origin: Origin) -> Option<Self> {
        let (prefix, rest) = written.split_once('"')?;
        let inside = rest.trim_end_matches('#').strip_suffix('"')?;
        let value = match prefix.trim_end_matches('#') {
            "" => unescape_as(inside, Encoding::Text).ok()?,
            "b" => unescape_as(inside, Encoding::Bytes).ok()?,
            "r" | "br" => inside.into(),
            _ => return None,
        };
        Some(Pattern {
            origin,
            value,
            is_byte_string: prefix.starts_with('b'),
            flags: String::new(),
        })
    }

    pub fn from_text(text: &str, origin: Origin) -> Self {
        Pattern { origin, value: text.into(), is_byte_string: false, flags: String::new() }
    }

    /// The text of `concat!`'s arguments, unless one is a byte string or its value is not plain to see.
    pub fn from_concatenation(literals: &[String], origin: Origin) -> Option<Self> {
        let mut value = Vec::new();
        for written in literals {
            let quoted = written.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
            value.extend(match (quoted, written.parse::<u128>()) {
                (Some(character), _) => unescape_as(character, Encoding::Text).ok()?,
                (_, Ok(number)) => number.to_string().into(),
                _ => Self::from_literal(written, origin).filter(|part| !part.is_byte_string)?.value,
            });
        }
        Some(Pattern { origin, value, is_byte_string: false, flags: String::new() })
    }

    /// The value, which is UTF-8 unless it is a byte string.
    pub fn value(&self) -> &[u8] {
        &self.value
    }

    /// Whether it was written with a `b`, which turns Unicode off.
    pub fn is_byte_string(&self) -> bool {
        self.is_byte_string
    }

    /// The pattern that its value spells.
    pub(crate) fn as_regex(&self, ignores_case: bool) -> String {
        let mut regex = String::from(flags(ignores_case, self.is_byte_string));
        if !self.flags.is_empty() {
            _ = write!(regex, "(?{})", self.flags);
        }
        if !self.is_byte_string {
            return regex + &String::from_utf8_lossy(&self.value);
        }
        let mut is_escaped = false;
        for &byte in &self.value {
            match byte {
                ..0x80 => regex.push(byte.into()),
                _ if is_escaped => _ = write!(regex, "x{byte:02X}"),
                _ => _ = write!(regex, "\\x{byte:02X}"),
            }
            is_escaped = byte == b'\\' && !is_escaped;
        }
        regex
    }

    /// The pattern that matches just its value.
    pub(crate) fn as_token(&self, ignores_case: bool) -> String {
        match str::from_utf8(&self.value) {
            Ok(text) if !(self.is_byte_string && ignores_case) => {
                flags(ignores_case, false).to_owned() + &regex_syntax::escape(text)
            }
            _ => {
                let mut regex = String::from(flags(ignores_case, true));
                self.value.iter().for_each(|byte| _ = write!(regex, "\\x{byte:02X}"));
                regex
            }
        }
    }

    /// [`Pattern::as_regex`], with each `(?&name)` written out.
    pub(crate) fn expanded(
        &self,
        ignores_case: bool,
        subpatterns: &Subpatterns,
    ) -> Result<String, Problem> {
        let refusal = |error: Diagnostic| Problem {
            origin: Some(self.origin),
            message: error.parts().collect::<Vec<_>>().join("\n"),
        };
        let regex = self.as_regex(ignores_case);
        let (mut expanded, mut rest) = (String::new(), &regex[..]);
        while let Some((before, name, after)) = first_reference(rest) {
            let Some(group) = subpatterns.get(name) else {
                let error = Diagnostic::error(format!("there is no subpattern `{name}` yet"));
                return Err(refusal(error.suggest(name, subpatterns.keys().copied())));
            };
            expanded.extend([before, group]);
            if expanded.len() > MAX_EXPRESSION / 4 {
                let limit = crate::limits::size_text(MAX_EXPRESSION / 4);
                let message = format!("with its subpatterns, this passes the limit of {limit}");
                return Err(refusal(Diagnostic::error(message)));
            }
            rest = after;
        }
        Ok(expanded + rest)
    }

    /// The group that stands for it as a subpattern. It is Unicode or not wherever it is used.
    pub(crate) fn as_group(&self, expanded: &str) -> String {
        match expanded.strip_prefix(flags(false, true)) {
            Some(body) if self.is_byte_string => format!("(?-u:{body})"),
            _ => format!("(?u:{expanded})"),
        }
    }
}

fn flags(ignores_case: bool, is_byte_string: bool) -> &'static str {
    match (ignores_case, is_byte_string) {
        (false, false) => "",
        (true, false) => "(?i)",
        (false, true) => "(?-u)",
        (true, true) => "(?i-u)",
    }
}

/// What comes before the first `(?&name)` that is not escaped, the name, and what comes after.
fn first_reference(regex: &str) -> Option<(&str, &str, &str)> {
    regex.match_indices("(?&").find_map(|(at, opener)| {
        let (before, rest) = (&regex[..at], &regex[at + opener.len()..]);
        let backslashes = before.len() - before.trim_end_matches('\\').len();
        let after = rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        let name = &rest[..rest.len() - after.len()];
        (backslashes % 2 == 0).then_some((before, name, after.strip_prefix(')')?))
    })
}
