//! Text in double quotes, with Rust's escapes. Every format of ours quotes this way.

use crate::diagnostic::{Diagnostic, Source, Span};

/// A backslash that starts no escape, as a span of the quoted text.
#[derive(Debug, PartialEq)]
pub(crate) struct BadEscape(pub Span);

impl BadEscape {
    pub fn report(&self, source: &Source, inside: Span) -> Diagnostic {
        let span = Span::new(inside.start + self.0.start, inside.start + self.0.end);
        source
            .error(span, format!("`{}` is not an escape", source.slice(span)))
            .help(r#"the escapes are \n \r \t \0 \\ \" \' \x7F and \u{10FFFF}"#)
    }
}

/// `text` in quotes, with anything invisible escaped.
pub(crate) fn quote(text: &str) -> String {
    format!("{text:?}")
}

/// The meaning of what stands between a pair of quotes.
pub(crate) fn unescape(inside: &str) -> Result<String, BadEscape> {
    let (mut out, mut rest) = (String::new(), inside);
    while let Some((plain, escape)) = rest.split_once('\\') {
        out.push_str(plain);
        if escape.starts_with(['\r', '\n']) {
            rest = escape.trim_start();
            continue;
        }
        let Some((c, length)) = leading_escape(escape) else {
            let at = inside.len() - escape.len();
            let length = escape.chars().next().map_or(0, char::len_utf8);
            return Err(BadEscape(Span::new(at - 1, at + length)));
        };
        out.push(c);
        rest = &escape[length..];
    }
    Ok(out + rest)
}

/// The character that the text after a backslash stands for, and the length of that text.
fn leading_escape(text: &str) -> Option<(char, usize)> {
    let hex = |digits: &str| {
        let valid = digits.bytes().all(|b| b.is_ascii_hexdigit());
        char::from_u32(u32::from_str_radix(digits, 16).ok().filter(|_| valid)?)
    };
    Some(match text.chars().next()? {
        'n' => ('\n', 1),
        'r' => ('\r', 1),
        't' => ('\t', 1),
        '0' => ('\0', 1),
        c @ ('\\' | '"' | '\'') => (c, 1),
        'x' => (hex(text.get(1..3)?).filter(char::is_ascii)?, 3),
        'u' => {
            let (digits, _) = text.strip_prefix("u{")?.split_once('}')?;
            (hex(digits)?, digits.len() + 3)
        }
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quoting_reads_back() {
        let text = "a\"b\\c\n\r\t\0'é\u{301}\u{200b}\u{7f}𝄞";
        let quoted = quote(text);
        assert_eq!(unescape(&quoted[1..quoted.len() - 1]).as_deref(), Ok(text));
    }

    #[test]
    fn a_bad_escape_has_its_place() {
        for bad in [r"ab\d", r"ab\xFF", r"ab\u{D800}", r"ab\u{+41}", r"ab\x4"] {
            assert_eq!(unescape(bad), Err(BadEscape(Span::new(2, 4))), "{bad}");
        }
    }
}
