//! The engines that run what `kleene` compiles: whole-text matching, searching, groups and lexing.
//!
//! The compiler prints tables and direct code, which implement the traits here. This crate reaches
//! a program in one of two ways. It is *linked* into the drop-in crates and the `kleene` command, and
//! it is *embedded* in each generated file, which gets one copy of the [`source`] that it uses.
//!
//! Nothing here is for use by hand. Each dependent requires one exact version, so anything may
//! change in any release.

// Embedded code has another root and no Cargo features. So outside this file there is no path from
// the crate's root and no `cfg(feature)`, and a standard macro is called as `::core::name!`.

#![no_std]
#![deny(unsafe_code)]

pub mod around;
pub mod classes;
pub mod cursor;
pub mod derived;
#[cfg(feature = "alloc")]
pub mod heap;
pub mod lanes;
pub mod lexer;
#[cfg(feature = "alloc")]
pub mod linked;
#[cfg(feature = "alloc")]
pub mod mode_stack;
pub mod nfa;
pub mod oracle;
pub mod parallel;
pub mod regex;
pub mod rows;
pub mod runs;
pub mod scanner;
pub mod search;
#[cfg(feature = "alloc")]
pub mod set;
pub mod source;
pub mod table;
#[cfg(feature = "alloc")]
pub mod tabled;
pub mod tagged;
pub mod template;
pub mod text;
#[cfg(feature = "simd")]
#[allow(unsafe_code)]
pub mod vector;
pub mod whole;
#[cfg(feature = "alloc")]
pub mod words;
