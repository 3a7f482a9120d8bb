//! Undoes what PDFs, Word and input methods do to characters.
//!
//! NFKC would be the obvious tool, but it also turns `⁺` into `+` and `²` into `2`.

use std::borrow::Cow;
use std::ops::Range;

use kleene_core::diagnostic::{Source, Span};
use unicode_normalization::char::compose;

/// Text with look-alike characters replaced, which remembers where each came from.
pub(super) struct Folded<'a> {
    pub text: Cow<'a, str>,
    start: usize,
    /// For each byte of `text`, the character it came from. Empty if nothing could change.
    origins: Vec<Span>,
}

impl<'a> Folded<'a> {
    pub fn new(source: &'a Source, span: Span) -> Self {
        let original = source.slice(span);
        if original.is_ascii() {
            return Folded { text: original.into(), start: span.start, origins: Vec::new() };
        }
        let (mut text, mut origins) = (String::new(), Vec::new());
        let mut chars = original.char_indices().peekable();
        while let Some((offset, mut c)) = chars.next() {
            let start = span.start + offset;
            let mut end = start + c.len_utf8();
            while let Some(&(_, mark)) = chars.peek()
                && let Some(letter) = accented(fold(c), mark)
            {
                (c, end) = (letter, end + mark.len_utf8());
                chars.next();
            }
            match expansion(c) {
                Some(several) => text.push_str(several),
                None => text.push(fold(c)),
            }
            origins.resize(text.len(), Span::new(start, end));
        }
        Folded { text: text.into(), start: span.start, origins }
    }

    /// Where a non-empty range of the folded text stands in the source.
    pub fn locate(&self, range: Range<usize>) -> Span {
        if self.origins.is_empty() {
            return Span::new(self.start + range.start, self.start + range.end);
        }
        self.origins[range.start].to(self.origins[range.end - 1])
    }
}

/// The one letter that a letter and a combining accent make. A bar may be meant as a complement, so
/// it is left to be refused.
fn accented(letter: char, mark: char) -> Option<char> {
    compose(letter, mark).filter(|_| letter.is_alphabetic() && mark != '\u{304}')
}

/// `text` with each letter and its combining accents as one character, where Unicode has one.
pub(crate) fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        let letter = out.chars().next_back().filter(|last| last.is_alphabetic());
        let joined = letter.and_then(|letter| compose(letter, c));
        if joined.is_some() {
            out.pop();
        }
        out.push(joined.unwrap_or(c));
    }
    out.into()
}

/// Ligatures, and characters that take no room.
fn expansion(c: char) -> Option<&'static str> {
    Some(match c {
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => "",
        '\u{2060}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' => "",
        'ﬀ' => "ff",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ﬃ' => "ffi",
        'ﬄ' => "ffl",
        _ => return None,
    })
}

/// The plain character that `c` looks like.
pub(crate) fn fold(c: char) -> char {
    const LATIN: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    // Unicode repeats each mathematical alphabet once for every font.
    let cyclic = |first: char, alphabet: &str| {
        let index = (c as usize - first as usize) % alphabet.chars().count();
        alphabet.chars().nth(index).unwrap_or(c)
    };
    match c {
        '！'..='～' => char::from_u32(c as u32 - '！' as u32 + '!' as u32).unwrap_or(c),
        '𝐀'..='𝚣' => cyclic('𝐀', LATIN),
        '𝚨'..='𝟉' => cyclic('𝚨', GREEK),
        '𝟎'..='𝟿' => cyclic('𝟎', "0123456789"),
        'ℎ' => 'h',
        '“' | '”' | '„' => '"',
        '‐' | '‑' | '‒' | '–' | '—' | '−' | '∖' | '⧵' => '-',
        '∗' | '⋆' | '★' | '✱' | '⁎' | '﹡' => '*',
        '∣' | '│' | '¦' | 'ǀ' | '⏐' => '|',
        '·' | '∘' | '⋅' | '∙' | '•' | '◦' | '○' | '・' => '·',
        '⋃' | '∨' => '∪',
        '⋂' | '∧' => '∩',
        '∼' | '˜' => '~',
        '￢' => '¬',
        'ˆ' => '^',
        '﹢' => '+',
        '⁄' | '∕' => '/',
        '【' => '[',
        '】' => ']',
        '、' => ',',
        'ɛ' | 'Ɛ' | 'ℇ' | '∊' | 'є' | 'Є' | 'ℰ' => 'ε',
        '⌀' | 'ɸ' => '∅',
        'Ʃ' => 'Σ',
        // Word's Symbol font, which lives in the private use area.
        '\u{F028}'..='\u{F02B}' => cyclic('\u{F028}', "()*+"),
        '\u{F065}' | '\u{F0CE}' | '\u{F06C}' | '\u{F04C}' => 'ε',
        '\u{F0C6}' | '\u{F066}' | '\u{F046}' => '∅',
        '\u{F053}' | '\u{F0E5}' => 'Σ',
        '\u{F0C8}' => '∪',
        '\u{F0C7}' => '∩',
        '\u{F0D7}' | '\u{F0B7}' => '·',
        _ => c,
    }
}

/// Whether folding leaves `c` as it is.
pub(super) fn is_kept(c: char) -> bool {
    c.is_ascii() || (expansion(c).is_none() && fold(c) == c)
}
