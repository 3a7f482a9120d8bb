//! What a pattern reads.

use ::core::fmt::Debug;
use ::core::ops::{Index, Range};

/// `str`, or `[u8]`.
pub trait Text:
    AsRef<[u8]> + Index<Range<usize>, Output = Self> + Debug + PartialEq + 'static
{
}

impl Text for str {}

impl Text for [u8] {}
