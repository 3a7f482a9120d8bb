//! A number of words that is known only at run time, and is mostly small.

use ::core::ops::{Deref, DerefMut};

use super::heap;

/// The most words that need no heap: the slots of 15 groups and the whole match.
const FEW: usize = 32;

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "the large one is there to spare the heap")]
pub enum Words {
    Few(usize, [usize; FEW]),
    Many(heap::Words),
}

impl Words {
    #[inline(always)]
    pub fn of(words: &[usize]) -> Self {
        let mut few = [0; FEW];
        let Some(front) = few.get_mut(..words.len()) else { return Words::Many(words.to_vec()) };
        front.copy_from_slice(words);
        Words::Few(words.len(), few)
    }

    #[inline]
    pub fn zeroed(count: usize) -> Self {
        if count <= FEW { Words::Few(count, [0; FEW]) } else { Words::Many(heap::zeroed(count)) }
    }
}

impl Deref for Words {
    type Target = [usize];

    #[inline]
    fn deref(&self) -> &[usize] {
        match self {
            Words::Few(count, words) => &words[..*count],
            Words::Many(words) => words,
        }
    }
}

impl DerefMut for Words {
    #[inline]
    fn deref_mut(&mut self) -> &mut [usize] {
        match self {
            Words::Few(count, words) => &mut words[..*count],
            Words::Many(words) => words,
        }
    }
}

impl AsMut<[usize]> for Words {
    #[inline]
    fn as_mut(&mut self) -> &mut [usize] {
        self
    }
}
