//! Space that is too large for the stack: that of a large NFA, or what grows with the text.

extern crate alloc;

use super::oracle::Notebook;

pub type Words = alloc::vec::Vec<usize>;
pub type Bytes = alloc::vec::Vec<u8>;

pub fn zeroed(words: usize) -> Words {
    alloc::vec![0; words]
}

impl Notebook for &mut Words {
    #[inline(always)]
    fn words(&mut self) -> &mut [usize] {
        self
    }

    fn reserve(&mut self, words: usize) -> bool {
        self.resize(words.max(self.len()), 0);
        true
    }
}
