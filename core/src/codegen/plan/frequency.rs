//! A rough model of how often each byte occurs in the texts that a pattern is used on.

use crate::codegen::byte_set::ByteSet;

/// For each byte, the share of a text that all the bytes before it make up.
pub struct Frequencies([f64; 257]);

impl Frequencies {
    /// Prose and code, in which letters get rarer in their usual order in English. A pattern that
    /// `is_beyond_ascii` will be used on text in its own script, where lead bytes are everywhere.
    pub fn new(is_beyond_ascii: bool) -> Self {
        const LETTERS: &[u8] = b"etaoinshrdlcumwfgypbvkxjqz";
        let letter = |byte: u8| {
            LETTERS.iter().take_while(|&&it| it != byte).fold(0.095, |share, _| share * 0.87)
        };
        let other_scripts = if is_beyond_ascii { 1.0 } else { 0.005 };
        let share = |byte: u8| match byte {
            b' ' => 0.16,
            b'a'..=b'z' => letter(byte),
            b'A'..=b'Z' => letter(byte.to_ascii_lowercase()) / 20.0,
            b'\n' | b'.' | b',' => 0.012,
            b'"' | b'\'' | b'(' | b')' | b'-' | b'_' | b':' | b'=' | b'/' => 0.008,
            b'0'..=b'9' => 0.002,
            b'!'..=b'~' | b'\t' | b'\r' => 0.001,
            // In Cyrillic and Greek these end the capitals.
            0x90..=0xAF => other_scripts * 0.005,
            0x80..=0xBF => other_scripts * 0.016,
            0xCE..=0xD1 | 0xD7..=0xD9 => other_scripts * 0.2,
            0xC3..=0xC5 | 0xE0..=0xED => other_scripts * 0.05,
            0xC2..=0xF4 => other_scripts * 0.005,
            _ => 0.0001,
        };
        let mut before = [0.0; 257];
        (0..=u8::MAX).for_each(|byte| {
            before[usize::from(byte) + 1] = before[usize::from(byte)] + share(byte)
        });
        Frequencies(before)
    }

    pub fn share(&self, bytes: ByteSet) -> f64 {
        // The model adds up to more than 1, so a large set is judged beside the bytes outside it.
        let inside = self.weight(bytes);
        inside / (inside + (self.0[256] - inside).min(1.0 - inside.min(0.75)))
    }

    pub fn weight(&self, bytes: ByteSet) -> f64 {
        let of_range =
            |(low, high): (u8, u8)| self.0[usize::from(high) + 1] - self.0[usize::from(low)];
        bytes.ranges().into_iter().map(|range| of_range(range.into_inner())).sum()
    }
}
