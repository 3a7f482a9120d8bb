#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

mod lexer;
#[doc(hidden)]
pub mod scratch;
pub mod source;

/// Implements [`Logos`](trait@Logos) for an enum, from the rules on its variants.
///
/// | On a variant | Matches |
/// |---|---|
/// | `#[token("text")]` | the text as it stands |
/// | `#[regex("pattern")]` | the pattern, in the syntax of the `regex` crate |
///
/// After the literal, or a `concat!` of literals, a rule may have a callback, `priority = N` and
/// `ignore(case)`. The longest match wins, and then the higher priority.
///
/// | On the enum, in `#[logos(…)]` | Does |
/// |---|---|
/// | `skip "…"`, `skip("…", …)` | passes over what the pattern matches |
/// | `extras = Type` | gives the lexer a field for callbacks to use |
/// | `error = Type`, `error(Type, callback)` | replaces `()` as the error |
/// | `subpattern name = "…"` | defines `(?&name)` |
/// | `utf8 = false` | lexes `&[u8]` |
/// | `lifetime = 'a`, `type T = Type` | says what the enum's parameters are |
/// | `crate = path` | says where this crate is, if Cargo.toml does not |
/// | `simd` | adds vector code, which is faster on long strings and comments |
#[cfg(feature = "export_derive")]
#[doc(inline)]
pub use kleene_macros::__Logos as Logos;
pub use kleene_runtime::derived::Span;
pub use kleene_runtime::derived::filter::{Filter, FilterResult, Skip};
pub use lexer::{Lexer, Logos, SpannedIter, skip};
pub use source::Source;

#[cfg(doctest)]
#[doc = include_str!("../MANUAL.md")]
struct Manual;

/// Declares the module of an enum's automaton. Only from here can that name this crate, wherever the user has it.
#[doc(hidden)]
#[macro_export]
macro_rules! __automaton {
    (mod $name:ident { $($contents:tt)* }) => {
        #[allow(clippy::all, clippy::pedantic)]
        mod $name {
            pub use $crate::{__runtime as runtime, Lexer, Logos as Rules, scratch};
            $($contents)*
        }
    };
}

#[doc(hidden)]
pub use kleene_runtime as __runtime;
