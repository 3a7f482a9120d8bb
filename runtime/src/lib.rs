// Embedded code has another root and no Cargo features. So outside this file there is no path from
// the crate's root and no `cfg(feature)`, and a standard macro is called as `::core::name!`.

#![doc = include_str!("../README.md")]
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
