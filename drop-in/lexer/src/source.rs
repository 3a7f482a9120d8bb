//! What a lexer can read.
//!
//! A derived lexer reads `str` or `[u8]`. A source of another type serves a [`Logos`](trait@crate::Logos)
//! that is written by hand.

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// A text, whose offsets are in bytes.
#[expect(clippy::len_without_is_empty, reason = "logos's trait has none")]
pub trait Source {
    /// A part of the text, such as a token's.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// The number of bytes.
    fn len(&self) -> usize;

    /// The bytes from `offset` on, unless there are too few to fill a `C`.
    ///
    /// ```
    /// use kleene_lexer::Source;
    ///
    /// assert_eq!(("let x".read(0), "let x".read(4)), (Some(b"let"), Some(b'x')));
    /// assert_eq!("let x".read::<&[u8; 2]>(4), None);
    /// ```
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// A part of the text, unless an end of `range` is no boundary.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// The same, for a range that is known to be right. No lexer calls it.
    ///
    /// # Safety
    ///
    /// [`Source::slice`] must give `Some` for `range`.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_>;

    /// Whether a token can start or end at `index`: it is not past the end, nor inside a character.
    fn is_boundary(&self, index: usize) -> bool;

    /// The first boundary from `index` on.
    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        index
    }
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline(always)]
    fn len(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        Source::read(self.as_bytes(), offset)
    }

    #[inline(always)]
    fn slice(&self, range: Range<usize>) -> Option<&str> {
        self.get(range)
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> &str {
        &self[range]
    }

    #[inline(always)]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }

    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&at| self.is_char_boundary(at)).unwrap_or(index)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline(always)]
    fn len(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        let bytes = self.get(offset..)?.get(..C::SIZE)?;
        #[cfg(feature = "forbid_unsafe")]
        return C::from_slice(bytes);
        // SAFETY: there are `C::SIZE` bytes, and they are borrowed for `'a`.
        #[cfg(not(feature = "forbid_unsafe"))]
        return Some(unsafe { C::from_ptr(bytes.as_ptr()) });
    }

    #[inline(always)]
    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> &[u8] {
        &self[range]
    }

    #[inline(always)]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        (**self).len()
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        (**self).read(offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        (**self).slice(range)
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        // SAFETY: the caller has made the same promise.
        unsafe { (**self).slice_unchecked(range) }
    }

    fn is_boundary(&self, index: usize) -> bool {
        (**self).is_boundary(index)
    }

    fn find_boundary(&self, index: usize) -> usize {
        (**self).find_boundary(index)
    }
}

/// What [`Source::read`] gives: a byte, or a reference to an array of them.
pub trait Chunk<'s>: Sized + Copy + PartialEq + Eq {
    /// The number of bytes.
    const SIZE: usize;

    /// The chunk that starts at `ptr`.
    ///
    /// # Safety
    ///
    /// [`Chunk::SIZE`] bytes there must be readable, and stay as they are for `'s`.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn from_ptr(ptr: *const u8) -> Self;

    /// The chunk at the start of `bytes`, unless they are too few.
    #[cfg(feature = "forbid_unsafe")]
    fn from_slice(bytes: &'s [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline(always)]
    unsafe fn from_ptr(ptr: *const u8) -> u8 {
        // SAFETY: the caller promises one byte.
        unsafe { *ptr }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline(always)]
    fn from_slice(bytes: &[u8]) -> Option<u8> {
        bytes.first().copied()
    }
}

impl<'s, const N: usize> Chunk<'s> for &'s [u8; N] {
    const SIZE: usize = N;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline(always)]
    unsafe fn from_ptr(ptr: *const u8) -> Self {
        // SAFETY: the caller promises `N` bytes for `'s`, and an array of bytes needs no alignment.
        unsafe { &*ptr.cast() }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline(always)]
    fn from_slice(bytes: &'s [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}
