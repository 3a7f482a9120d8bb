#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Modes {
    current: Mode,
}

impl Modes {
    /// Nothing is ever pushed, so this always returns to `main`.
    #[inline]
    fn pop(&mut self) {
        self.current = Mode::Main;
    }
}
