//! Holds the flat data of plans. The run-time's types only borrow what they read, so that they can be constants.

use bumpalo::Bump;
use hashbrown::HashMap;
use kleene_runtime::rows::Rows;

#[derive(Default)]
pub struct Arena(Bump);

/// Nothing in it is dropped, so it takes only what owns no memory.
impl Arena {
    pub(crate) fn value<T>(&self, value: T) -> &T {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.0.alloc(value)
    }

    pub(crate) fn list<T>(&self, items: impl IntoIterator<Item = T>) -> &[T] {
        const { assert!(!std::mem::needs_drop::<T>()) };
        self.0.alloc_slice_fill_iter(Vec::from_iter(items))
    }

    pub(crate) fn copy<T: Copy>(&self, items: &[T]) -> &[T] {
        self.0.alloc_slice_copy(items)
    }

    pub(crate) fn text(&self, text: &str) -> &str {
        self.0.alloc_str(text)
    }

    /// Stores each distinct row once, however often it is listed.
    pub(crate) fn rows(&self, all: impl Iterator<Item = Vec<u32>>) -> Rows<'_> {
        let (mut places, mut listed) = (HashMap::new(), Vec::new());
        for row in all {
            let fresh = places.len();
            listed.push(*places.entry(row).or_insert(fresh));
        }
        let width = match places.keys().flatten().max() {
            None | Some(..0x100) => 1,
            Some(..0x1_0000) => 2,
            Some(_) => 4,
        };
        let mut distinct: Vec<&[u8]> = vec![&[]; places.len()];
        for (row, place) in places {
            let mut bytes = Vec::with_capacity(width * row.len());
            for number in row {
                bytes.extend_from_slice(&number.to_le_bytes()[..width]);
            }
            distinct[place] = self.copy(&bytes);
        }
        Rows { width, list: self.list(listed.into_iter().map(|place| distinct[place])) }
    }
}
