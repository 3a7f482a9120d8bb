//! Seeded random patterns and texts, and the slow, plain way to match them.

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::{Anchored, Input, MatchKind};

const ATOMS: &[&str] = &[
    "a",
    "b",
    "c",
    "ab",
    " ",
    "0",
    "-",
    "é",
    "[ab]",
    "[a-c]",
    "[^a]",
    "[0-9]",
    ".",
    r"\w",
    r"\s",
    r"[^\n]",
    "[я変𝄞]",
    "[a-z]",
    r"\n",
];
const ASSERTIONS: &[&str] =
    &[r"\b", r"\B", "^", "$", "(?m:^)", "(?m:$)", r"(?-u:\b)", r"\b{end}", "(?Rm:$)"];
const PIECES: &[&str] =
    &["a", "a", "b", "c", "ab", " ", "0", "-", "é", "я", "変", "𝄞", "\n", "\r", "z"];

pub struct Random(TestRng);

impl Random {
    pub fn new(seed: u8) -> Self {
        Random(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound)
    }

    pub fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.below(choices.len())]
    }

    pub fn pattern(&mut self, depth: usize) -> String {
        match if depth == 0 { 0 } else { self.below(12) } {
            0..=1 => self.pick(ATOMS).into(),
            2 => self.pick(ASSERTIONS).to_owned() + &self.pattern(depth - 1),
            3 => self.pattern(depth - 1) + self.pick(ASSERTIONS),
            4..=7 => self.pattern(depth - 1) + &self.pattern(depth - 1),
            8 => format!("(?:{}|{})", self.pattern(depth - 1), self.pattern(depth - 1)),
            _ => format!(
                "(?:{}){}",
                self.pattern(depth - 1),
                self.pick(&["*", "+", "+", "?", "{2,3}"])
            ),
        }
    }

    /// A pattern with groups, lazy repetitions and empty alternatives.
    pub fn regex(&mut self, depth: usize) -> String {
        match if depth == 0 { 0 } else { self.below(12) } {
            0 => self.pattern(1),
            1..=2 => format!("({})", self.regex(depth - 1)),
            3 => format!("({}|)", self.regex(depth - 1)),
            4 => format!("(?:|{})", self.regex(depth - 1)),
            5..=7 => self.regex(depth - 1) + &self.regex(depth - 1),
            8 => format!("(?:({})|{})", self.regex(depth - 1), self.regex(depth - 1)),
            _ => {
                let operator =
                    self.pick(&["*", "+", "?", "{2,}", "{1,3}", "*?", "+?", "??", "{0,2}?"]);
                format!("({}{}){operator}", self.pick(&["", "?:"]), self.regex(depth - 1))
            }
        }
    }

    /// A text of this many pieces, some of them repeated up to `longest_run` times.
    pub fn text(&mut self, pieces: usize, longest_run: usize) -> String {
        let piece = |_| {
            let times = if self.below(4) == 0 { 1 + self.below(longest_run) } else { 1 };
            self.pick(PIECES).repeat(times)
        };
        (0..pieces).map(piece).collect()
    }

    /// Texts of some thousands of bytes. Each is mostly the first piece, with the others ever rarer.
    pub fn long_texts(&mut self, pieces: &[&str]) -> Vec<String> {
        let mut text = |rarity: usize| {
            let piece = |_| if self.below(rarity) == 0 { self.pick(pieces) } else { pieces[0] };
            (0..5_000 / pieces[0].len()).map(piece).collect()
        };
        [3, 30, 100, 300, 1_000, 10_000].map(&mut text).into()
    }

    /// Short texts, long ones with runs, and one cut off after each character, so that some text
    /// ends at and around every block boundary.
    pub fn texts(&mut self, extra: &[&str]) -> Vec<String> {
        let mut texts: Vec<String> = (0..30).map(|length| self.text(length % 10, 2)).collect();
        texts.extend((0..10).map(|_| self.text(25, 70)));
        let cut = self.text(40, 20);
        for text in extra.iter().copied().chain([&cut[..]]) {
            texts.extend(
                text.char_indices()
                    .take(200)
                    .flat_map(|(at, _)| [text[..at].into(), text[at..].into()]),
            );
        }
        texts
    }
}

/// Says whether a pattern matches exactly one span of a text, with the rest of the text as context.
pub struct Oracle(PikeVM, Cache);

impl Oracle {
    pub fn new(pattern: &str) -> Self {
        let vm = PikeVM::builder()
            .configure(PikeVM::config().match_kind(MatchKind::All))
            .build(pattern)
            .unwrap();
        let cache = vm.create_cache();
        Oracle(vm, cache)
    }

    /// The end of every match that starts at `start`, longest first.
    pub fn ends(&mut self, text: &str, start: usize) -> Vec<usize> {
        let (mut ends, mut most) = (Vec::new(), Some(text.len()));
        while let Some(limit) = most.filter(|&limit| limit >= start) {
            let input = Input::new(text).range(start..limit).anchored(Anchored::Yes);
            let end = self.0.find(&mut self.1, input).map(|found| found.end());
            ends.extend(end);
            most = end.and_then(|end| end.checked_sub(1));
        }
        ends
    }
}
