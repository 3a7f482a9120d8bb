//! What an automaton asks about the text around a place, where one character does not tell.

/// Answers the *questions* of a pattern about one text. Each is whether a look-around's body matches.
pub trait Oracle {
    fn holds(&mut self, question: usize, at: usize) -> bool;

    /// Whether more text could change any answer so far.
    fn has_met_the_end(&self) -> bool {
        false
    }

    /// Whether it has read so far that it needs to keep notes. With no room for them, its answers are void.
    fn needs_notes(&self) -> bool {
        false
    }
}

/// For automata that ask nothing.
impl Oracle for () {
    #[inline(always)]
    fn holds(&mut self, _: usize, _: usize) -> bool {
        false
    }
}

/// Words in which an oracle keeps what it has learnt of a text. They start as zeros.
pub trait Notebook {
    fn words(&mut self) -> &mut [usize];

    /// Makes sure of this many words, and says whether it could.
    fn reserve(&mut self, words: usize) -> bool;
}

impl Notebook for &mut [usize] {
    #[inline(always)]
    fn words(&mut self) -> &mut [usize] {
        self
    }

    fn reserve(&mut self, words: usize) -> bool {
        words <= self.len()
    }
}
