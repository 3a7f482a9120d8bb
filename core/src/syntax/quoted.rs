//! Text in double quotes, with Rust's escapes. Every format of ours quotes this way.

use super::hints;
use crate::diagnostic::{Diagnostic, Source, Span, shortened};
use crate::expr::Encoding;

/// A backslash that starts no escape, as a span of the quoted text.
#[derive(Debug, PartialEq)]
pub struct BadEscape(pub Span);

impl BadEscape {
    pub fn report(&self, source: &Source, inside: Span) -> Diagnostic {
        let span = Span::new(inside.start + self.0.start, inside.start + self.0.end);
        let unknown = || {
            source
                .error(span, format!("`{}` is not an escape", source.slice(span)))
                .help(r#"the escapes are \n \r \t \0 \\ \" \' \x7F and \u{10FFFF}"#)
        };
        hints::foreign_error(source, span.start, inside.end).unwrap_or_else(unknown)
    }
}

/// `text` in quotes, with anything invisible escaped.
pub fn quote(text: &str) -> String {
    format!("{text:?}")
}

/// The same, with `\xFF` for each byte that is not UTF-8.
pub fn quote_bytes(bytes: &[u8]) -> String {
    let mut out = String::from('"');
    for chunk in bytes.utf8_chunks() {
        let valid = quote(chunk.valid());
        out += &valid[1..valid.len() - 1];
        chunk.invalid().iter().for_each(|byte| out += &format!("\\x{byte:02X}"));
    }
    out + "\""
}

/// The start of some input, in quotes, for a message.
pub fn excerpt(input: &[u8]) -> String {
    match str::from_utf8(input) {
        Ok(text) => quote(&shortened(text)),
        Err(_) => shortened(&quote_bytes(input)),
    }
}

/// Where the first quote is that no backslash escapes.
pub fn closing_quote(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    text.find(|c| {
        let closes = c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        closes
    })
}

/// The meaning of what stands between a pair of quotes.
pub fn unescape(inside: &str) -> Result<String, BadEscape> {
    unescape_as(inside, Encoding::Text).map(|text| String::from_utf8_lossy(&text).into_owned())
}

/// The same as UTF-8. Over bytes, `\x80` to `\xFF` are single bytes.
pub fn unescape_as(inside: &str, encoding: Encoding) -> Result<Vec<u8>, BadEscape> {
    let (mut out, mut rest) = (Vec::new(), inside);
    while let Some((plain, escape)) = rest.split_once('\\') {
        out.extend(plain.bytes());
        if escape.starts_with(['\r', '\n']) {
            rest = escape.trim_start_matches([' ', '\t', '\n', '\r']);
            continue;
        }
        let is_byte = escape.starts_with('x');
        let is_allowed =
            |(c, _): &(char, usize)| c.is_ascii() || !is_byte || encoding == Encoding::Bytes;
        let Some((c, length)) = leading_escape(escape).filter(is_allowed) else {
            let at = inside.len() - escape.len();
            let length = escape.chars().next().map_or(0, char::len_utf8);
            return Err(BadEscape(Span::new(at - 1, at + length)));
        };
        if is_byte {
            out.push(c as u8);
        } else {
            out.extend(c.encode_utf8(&mut [0; 4]).bytes());
        }
        rest = &escape[length..];
    }
    out.extend(rest.bytes());
    Ok(out)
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
        'x' => (hex(text.get(1..3)?)?, 3),
        'u' => {
            let (digits, _) = text.strip_prefix("u{")?.split_once('}')?;
            (hex(&digits.replace('_', ""))?, digits.len() + 3)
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
    fn quoted_bytes_read_back() {
        let bytes = b"\xFF\xC3\xA9\xC3\"\n";
        assert_eq!(quote_bytes(bytes), r#""\xFFé\xC3\"\n""#);
        assert_eq!(unescape_as(r#"\xFFé\xC3\"\n"#, Encoding::Bytes), Ok(bytes.to_vec()));
    }

    #[test]
    fn a_continued_line_loses_only_the_blanks_that_rustc_drops() {
        assert_eq!(unescape("a\\\n \t\r\n b").as_deref(), Ok("ab"));
        for kept in ['\u{A0}', '\u{C}', '\u{3000}'] {
            assert_eq!(unescape(&format!("a\\\n {kept} b")), Ok(format!("a{kept} b")));
        }
    }

    #[test]
    fn a_bad_escape_has_its_place() {
        for bad in [r"ab\d", r"ab\xFF", r"ab\u{D800}", r"ab\u{+41}", r"ab\x4"] {
            assert_eq!(unescape(bad), Err(BadEscape(Span::new(2, 4))), "{bad}");
        }
    }
}
