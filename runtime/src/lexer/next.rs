impl Iterator for Lexer<'_> {
    type Item = Token;

    #[inline(always)]
    fn next(&mut self) -> Option<Token> {
        if let Some(token) = self.next_directly() { Some(token) } else { self.next_by_table() }
    }
}

impl ::core::iter::FusedIterator for Lexer<'_> {}

impl Lexer<'_> {
    /// The next token, unless direct code gives up or the text ends first.
    #[inline(always)]
    fn next_directly(&mut self) -> Option<Token> {
        let bytes = self.direct;
        // Direct code looks one byte past its token, and cannot know whether the end is real.
        let is_partial = self.is_partial;
        let is_decided = |end: usize| end < bytes.len() || !is_partial;
        let input = scan::Input { bytes, behind: self.behind };
        let mut start = self.at;
        while start < bytes.len() {
            let mode = self.modes.current as usize;
            let after = after_blanks(mode, bytes, start);
            if after >= bytes.len() {
                start = if is_decided(after) { after } else { start };
                break;
            }
            start = after;
            let (step, end) = scan_directly(mode, bytes, start);
            if !is_decided(end) {
                break;
            }
            let end = step.token_end(input, start, end);
            if let Some(kind) = step.apply(&mut self.modes, bytes, start, end) {
                self.at = end;
                return Some(Token { kind, start, end });
            } else if matches!(step, Step::Unsure) {
                break;
            }
            start = end;
        }
        self.at = start;
        None
    }

    /// The next token, whatever it takes.
    #[inline(always)]
    fn next_by_table(&mut self) -> Option<Token> {
        let (bytes, is_partial) = (bytes_of(self.text), self.is_partial);
        let input = scan::Input { bytes, behind: self.behind };
        while self.at < bytes.len() {
            let (mode, start) = (self.modes.current as usize, self.at);
            let (mut step, mut end) = (Step::Unsure, start);
            if self.failures.is_empty() {
                (step, end) = scan_by_table(input, mode, start, is_partial);
            }
            if matches!(step, Step::Unsure) {
                // Lending out a copy lets the compiler keep all of `self` in registers.
                let mut failures = self.failures.clone();
                (step, end) = scan_alongside(&mut failures, input, mode, start, is_partial);
                if matches!(step, Step::Unsure) {
                    return None;
                }
                self.direct = if failures.is_empty() { bytes } else { &bytes[..0] };
                self.failures = failures;
            }
            let end = step.token_end(input, start, end);
            self.at = end;
            if let Some(kind) = step.apply(&mut self.modes, bytes, start, end) {
                return Some(Token { kind, start, end });
            }
        }
        if is_partial || ::core::mem::replace(&mut self.has_ended, true) {
            return None;
        }
        ENDINGS[self.modes.current as usize].map(|kind| Token {
            kind,
            start: self.at,
            end: self.at,
        })
    }
}
