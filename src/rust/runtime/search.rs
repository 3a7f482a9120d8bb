/// Whether `text` holds a match anywhere.
#[inline]
#[must_use]
pub fn is_match(text: &str) -> bool {
    find(text).is_some()
}

/// The leftmost match in `text`, and of those the longest, as a range of bytes.
#[inline]
#[must_use]
pub fn find(text: &str) -> Option<::core::ops::Range<usize>> {
    find_iter(text).next()
}

/// Each successive match in `text`. Finding them all takes time linear in its length.
#[inline]
pub fn find_iter(text: &str) -> Matches<'_> {
    Matches { text, at: 0, candidates_end: 0, last_end: None, runs: Runs::new() }
}

/// The iterator that [`find_iter`] returns.
#[derive(Clone, Debug)]
#[must_use]
pub struct Matches<'a> {
    text: &'a str,
    /// The next start to try. Those before `candidates_end` are known to be worth trying.
    at: usize,
    candidates_end: usize,
    last_end: Option<usize>,
    runs: Runs,
}

impl Iterator for Matches<'_> {
    type Item = ::core::ops::Range<usize>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let bytes = self.text.as_bytes();
        loop {
            if self.at >= self.candidates_end {
                let candidates = candidates(bytes, self.at);
                (self.at, self.candidates_end) = candidates.unwrap_or((usize::MAX, 0));
                candidates?;
            }
            let start = self.at;
            self.at += 1;
            if !self.text.is_char_boundary(start) {
                continue;
            }
            let (rule, end) = self.runs.longest(bytes, start, start_state(0, bytes, start));
            // An empty match may not touch the match before it.
            if rule != NO_RULE && self.last_end != Some(end) {
                (self.at, self.last_end) = (self.at.max(end), Some(end));
                return Some(start..end);
            }
        }
    }
}

impl ::core::iter::FusedIterator for Matches<'_> {}
