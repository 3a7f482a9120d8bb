//! Collecting into a `Vec`, in a way that is cheap to compile.
//!
//! Every user's build compiles this crate, and rustc compiles a dozen functions anew for each call of
//! `collect`. That is kept for the longest lists, where it matters that one gets exactly its room.

pub(crate) trait CollectVec: Iterator + Sized {
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::new();
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> CollectVec for I {}
