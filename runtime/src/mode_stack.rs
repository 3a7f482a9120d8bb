//! The modes of a lexer that pushes them.

extern crate alloc;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modes<Mode> {
    pub current: Mode,
    pub pushed: alloc::vec::Vec<Mode>,
}

impl<Mode: Default> Modes<Mode> {
    #[inline]
    pub fn push(&mut self, mode: Mode) {
        self.pushed.push(::core::mem::replace(&mut self.current, mode));
    }

    #[inline]
    pub fn pop(&mut self) {
        self.current = self.pushed.pop().unwrap_or_default();
    }
}
