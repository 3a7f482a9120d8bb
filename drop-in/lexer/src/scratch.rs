//! The room in which a lexer marks its failed runs, which keeps its time linear.
//!
//! How much it needs depends on the enum's automaton, of which the trait `Logos` says nothing. So it
//! comes from the heap, once some scan has failed far past its match, or else has one size for all.
//!
//! This is for the derive, and may change in any release.

pub use room::*;

/// Gives `Scratch` a name that mentions an enum, as the run-time's `Lexer` needs.
pub trait AnyEnum {
    type Scratch: Clone;
}

impl<T> AnyEnum for T {
    type Scratch = Scratch;
}

#[cfg(feature = "alloc")]
mod room {
    extern crate alloc;

    pub type Scratch = alloc::boxed::Box<[usize]>;

    pub fn zeroed<const WORDS: usize>() -> Scratch {
        alloc::boxed::Box::new([0; WORDS])
    }

    /// For a lexer with a look-around of any length, whose room grows with the text.
    pub fn with_notes(words: usize) -> Scratch {
        alloc::vec![0; words].into()
    }
}

#[cfg(not(feature = "alloc"))]
mod room {
    const MOST_STATES: usize = 512;
    const MOST_WORDS: usize = kleene_runtime::runs::scratch_words(MOST_STATES);

    pub type Scratch = [usize; MOST_WORDS];

    pub fn zeroed<const WORDS: usize>() -> Scratch {
        const {
            assert!(
                WORDS <= MOST_WORDS,
                "a lexer this large needs the feature `alloc` of `kleene-lexer`"
            );
        }
        [0; MOST_WORDS]
    }

    /// Nothing has this trait. It turns a call of [`with_notes`] into advice.
    #[diagnostic::on_unimplemented(
        message = "a look-around of unbounded length needs the feature `alloc` of `kleene-lexer`"
    )]
    pub trait OnTheHeap {}

    pub fn with_notes(_: impl OnTheHeap) -> Scratch {
        [0; MOST_WORDS]
    }
}
