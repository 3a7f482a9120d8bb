//! Lines and columns.

/// An offset, its line and its column.
type Place = [usize; 3];

const START: Place = [0, 1, 1];

/// Counts lines and columns, on or back, from the last offset that was asked about.
#[derive(Debug)]
pub struct Lines(Bookmark);

impl Default for Lines {
    #[inline]
    fn default() -> Self {
        Lines(Bookmark::new(START))
    }
}

impl Clone for Lines {
    #[inline]
    fn clone(&self) -> Self {
        Lines(Bookmark::new(self.0.get()))
    }
}

impl Lines {
    /// Both count from 1. A column is a character, or in bytes that are not text, a byte.
    #[inline]
    pub fn line_column(
        &self,
        offset: usize,
        is_newline: impl Fn(usize) -> bool,
        starts_column: impl Fn(usize) -> bool,
    ) -> (usize, usize) {
        let [mut from, mut line, mut column] = self.0.get();
        if offset < from {
            let lines_back = (offset..from).filter(|&at| is_newline(at)).count();
            if lines_back == 0 {
                column -= (offset..from).filter(|&at| starts_column(at)).count();
                from = offset;
            } else {
                let newline = (0..offset).rfind(|&at| is_newline(at));
                (from, line, column) = (newline.map_or(0, |at| at + 1), line - lines_back, 1);
            }
        }
        for at in from..offset {
            let width = usize::from(starts_column(at));
            (line, column) = if is_newline(at) { (line + 1, 1) } else { (line, column + width) };
        }
        self.0.set([offset, line, column]);
        (line, column)
    }
}

/// A processor that cannot compare and swap has no way to share one.
#[cfg(not(target_has_atomic = "ptr"))]
type Bookmark = ::core::cell::Cell<Place>;

#[cfg(target_has_atomic = "ptr")]
use self::shared::Bookmark;

#[cfg(target_has_atomic = "ptr")]
mod shared {
    use ::core::sync::atomic::Ordering::{Acquire, Relaxed, Release};
    use ::core::sync::atomic::{AtomicUsize, fence};

    use super::{Place, START};

    /// A place that threads can share, under a sequence lock. It only saves work, so nobody waits for
    /// it: a reader who meets a writer gets the start of the text, and a second writer gives up.
    #[derive(Debug)]
    pub struct Bookmark {
        /// It is odd during a write.
        version: AtomicUsize,
        place: [AtomicUsize; 3],
    }

    impl Bookmark {
        #[inline]
        pub fn new(place: Place) -> Self {
            Bookmark { version: AtomicUsize::new(0), place: place.map(AtomicUsize::new) }
        }

        #[inline]
        pub fn get(&self) -> Place {
            let before = self.version.load(Acquire) & !1;
            let place = self.place.each_ref().map(|number| number.load(Relaxed));
            fence(Acquire);
            if self.version.load(Relaxed) == before { place } else { START }
        }

        #[inline]
        pub fn set(&self, place: Place) {
            let before = self.version.load(Relaxed) & !1;
            if self.version.compare_exchange(before, before + 1, Acquire, Relaxed).is_ok() {
                fence(Release);
                self.place.iter().zip(place).for_each(|(slot, number)| slot.store(number, Relaxed));
                self.version.store(before.wrapping_add(2), Release);
            }
        }
    }
}
