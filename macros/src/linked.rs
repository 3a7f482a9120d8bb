//! The `regex!` and `regex_set!` of `kleene-regex`, which links the run-time and has one type for every pattern.

use kleene_core::expansion::{Options, Pattern};
use kleene_core::search::expansion::{self, Linked};
use proc_macro::{Span, TokenStream};

use crate::cursor::Cursor;
use crate::origins::{Origins, literal};
use crate::problems::{Error, Result};
use crate::template::{fill, one, parse, sealed};

/// It allows no lint, since the user may have forbidden it. rustc reports none in another crate's macro.
const TEMPLATE: &str = "{
    mod compiled {
        use $home::__private::{COMMON_UNICODE, runtime::{self, *}};
        $source
        pub static REGEX: $home::$Regex =
            $home::$Regex::__compiled(&linked::Program::of::<Engine>($pattern, $taking_part));
    }
    &compiled::REGEX
}";

const SET_TEMPLATE: &str = "{
    mod compiled {
        use $home::__private::{COMMON_UNICODE, CompiledSet, runtime::{self, *}};
        $source
        static COMPILED: CompiledSet = CompiledSet::new(SET, WRITTEN);
        pub static REGEX_SET: $home::$RegexSet = $home::$RegexSet::__compiled(&COMPILED);
    }
    &compiled::REGEX_SET
}";

/// The input is the crate's name, `text` or `bytes`, and then what the user wrote.
pub fn expand(input: TokenStream) -> Result<TokenStream, Vec<Error>> {
    let (mut input, mut origins) = (Cursor::new(input, Span::call_site()), Origins::default());
    let home = input.next().into_iter().collect();
    let (pattern, options) = read(&mut input, &mut origins).map_err(|error| vec![error])?;
    let Linked { source, groups_taking_part } = expansion::linked(&pattern, options)
        .map_err(|problems| origins.locate(problems, Span::call_site()))?;
    let holes = [
        ("home", &home),
        ("source", &sealed(&source)),
        ("Regex", &path("Regex", options)),
        ("pattern", &one(literal(&pattern))),
        ("taking_part", &parse(&format!("{groups_taking_part:?}"))),
    ];
    Ok(fill(TEMPLATE, &holes))
}

/// The same for a set.
pub fn expand_set(input: TokenStream) -> Result<TokenStream, Vec<Error>> {
    let (mut input, mut origins) = (Cursor::new(input, Span::call_site()), Origins::default());
    let home = input.next().into_iter().collect();
    let (patterns, options) = read_set(&mut input, &mut origins).map_err(|error| vec![error])?;
    let source = expansion::linked_set(&patterns, options)
        .map_err(|problems| origins.locate(problems, Span::call_site()))?;
    Ok(fill(
        SET_TEMPLATE,
        &[("home", &home), ("source", &sealed(&source)), ("RegexSet", &path("RegexSet", options))],
    ))
}

/// The path of a type within the crate.
fn path(name: &str, options: Options) -> TokenStream {
    parse(&format!("{}{name}", if options.bytes { "bytes::" } else { "" }))
}

fn read_set(input: &mut Cursor, origins: &mut Origins) -> Result<(Vec<Pattern>, Options)> {
    let (bytes, mut patterns) = (is_over_bytes(input)?, Vec::new());
    while !input.is_empty() {
        patterns.push(pattern(input, origins)?);
    }
    Ok((patterns, Options { bytes, simd: false }))
}

fn is_over_bytes(input: &mut Cursor) -> Result<bool> {
    Ok(input.ident("`text` or `bytes`")?.to_string() == "bytes")
}

/// Reads a pattern, and any comma after it.
fn pattern(input: &mut Cursor, origins: &mut Origins) -> Result<Pattern> {
    let not_text = input.expected("a string, even for a pattern over bytes");
    let pattern = Some(origins.pattern(input)?)
        .filter(|pattern| !pattern.is_byte_string())
        .ok_or(not_text)?;
    input.separator()?;
    Ok(pattern)
}

fn read(input: &mut Cursor, origins: &mut Origins) -> Result<(Pattern, Options)> {
    let (bytes, pattern) = (is_over_bytes(input)?, pattern(input, origins)?);
    let simd = input.eat("simd").is_some();
    if simd {
        input.separator()?;
    }
    if !input.is_empty() {
        return Err(input.expected("only `simd` after the pattern"));
    }
    Ok((pattern, Options { bytes, simd }))
}
