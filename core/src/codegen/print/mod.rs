//! Writes flat data out as Rust, whatever item it is for. No printer makes a choice that affects speed.

pub mod branches;
pub mod code;
pub mod doc;
mod embedding;
pub mod looks;
pub mod shared;
pub mod tables;

use kleene_runtime::classes::Classes;

/// A program uses only part of a module, and the names in it are the user's. A plain `rustfmt::skip`
/// would be looked for in an item named `rustfmt`.
pub const ATTRIBUTES: &str = "\
    #[allow(dead_code, unused_imports, non_snake_case, elided_lifetimes_in_paths, unreachable_pub, \
    clippy::module_inception, clippy::pedantic)]\n\
    #[cfg_attr(any(), rustfmt::skip)]";

pub fn text_type(classes: &Classes) -> &'static str {
    if classes.reads_bytes() { "[u8]" } else { "str" }
}
