//! Typed 32-bit indices, and the flat list of lists that automata are stored in.

use std::ops::{Index, Range};

/// Declares an index type that cannot be mixed up with any other.
#[macro_export]
macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        // Build scripts run unoptimised, where only `inline(always)` removes these calls.
        impl $name {
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

/// A list of lists, in two allocations.
#[derive(Clone, Debug)]
pub struct Rows<T> {
    /// Row `i` is `items[bounds[i]..bounds[i + 1]]`. Items past the last bound form an open row.
    bounds: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Rows<T> {
    fn default() -> Self {
        Rows { bounds: vec![0], items: Vec::new() }
    }
}

impl<T: Copy> Rows<T> {
    /// Sorts `(row, item)` pairs into `rows` rows, keeping their order within each row.
    pub fn grouped(rows: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self
    where
        T: Default,
    {
        let mut bounds = vec![0u32; rows + 2];
        pairs.clone().for_each(|(row, _)| bounds[row + 2] += 1);
        for row in 2..bounds.len() {
            bounds[row] += bounds[row - 1];
        }
        let mut items = vec![T::default(); bounds[rows + 1] as usize];
        pairs.for_each(|(row, item)| {
            items[bounds[row + 1] as usize] = item;
            bounds[row + 1] += 1;
        });
        bounds.pop();
        Rows { bounds, items }
    }

    /// Adds an item to the open row.
    #[inline(always)]
    pub fn push(&mut self, item: T) {
        self.items.push(item);
    }

    #[inline(always)]
    pub fn close_row(&mut self) {
        self.bounds.push(self.items.len() as u32);
    }

    pub fn push_row(&mut self, row: &[T]) {
        self.items.extend_from_slice(row);
        self.close_row();
    }
}

impl<T> Rows<T> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The items of all rows.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Where a row is among the items.
    #[inline(always)]
    pub fn extent(&self, row: usize) -> Range<usize> {
        let bounds = self.bounds.as_slice();
        bounds[row] as usize..bounds[row + 1] as usize
    }
}

impl<T> Index<usize> for Rows<T> {
    type Output = [T];

    #[inline(always)]
    fn index(&self, row: usize) -> &[T] {
        &self.items[self.extent(row)]
    }
}
