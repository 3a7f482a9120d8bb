//! JFLAP's `.jff` files.

mod read;
mod write;

pub(super) use read::{Document, expression, read};
pub(super) use write::write;
