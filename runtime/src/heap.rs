//! Scratch space for an NFA that is too large to simulate on the stack.

extern crate alloc;

pub type Words = alloc::vec::Vec<usize>;

pub fn zeroed(words: usize) -> Words {
    alloc::vec![0; words]
}
