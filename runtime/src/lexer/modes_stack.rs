extern crate alloc;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Modes {
    current: Mode,
    pushed: alloc::vec::Vec<Mode>,
}

impl Modes {
    #[inline]
    fn push(&mut self, mode: Mode) {
        self.pushed.push(self.current);
        self.current = mode;
    }

    #[inline]
    fn pop(&mut self) {
        self.current = self.pushed.pop().unwrap_or(Mode::Main);
    }
}

impl Lexer<'_> {
    /// Goes to `mode`, and remembers the current one.
    #[inline]
    pub fn push(&mut self, mode: Mode) {
        self.modes.push(mode);
    }

    /// Goes back to the mode that was last remembered, or with none, to `Mode::Main`.
    #[inline]
    pub fn pop(&mut self) {
        self.modes.pop();
    }
}
