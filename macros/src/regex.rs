//! `regex!`.

use kleene_core::expansion::{MODULE, Options, Pattern};
use kleene_core::search::expansion;
use proc_macro::{Ident, Span, TokenStream};

use crate::cache::remembered;
use crate::cursor::Cursor;
use crate::origins::{Origins, literal};
use crate::problems::{Error, Result};
use crate::template::{fill, one, parse, sealed};

const ADVICE: &str = ", since a macro cannot see the value of a name
help: write the literal here. To build patterns from named parts, put them in a pattern file";

struct Input {
    /// `None` for a value.
    module: Option<Module>,
    pattern: Pattern,
    options: Options,
}

struct Module {
    attributes: TokenStream,
    visibility: TokenStream,
    name: Ident,
}

pub fn expand(input: TokenStream) -> Result<TokenStream, Vec<Error>> {
    let mut origins = Origins::with_advice(ADVICE);
    let Input { module, pattern, options } =
        read(&mut Cursor::new(input, Span::call_site()), &mut origins).map_err(|it| vec![it])?;
    let as_value = module.is_none();
    let generated = remembered(&("regex", &pattern, options, as_value), || {
        expansion::regex(&pattern, options, as_value)
    })
    .map_err(|problems| origins.locate(problems, Span::call_site()))?;
    let (source, warnings) = (generated.source, origins.warnings(generated.warnings));
    Ok(match module {
        Some(module) => as_module(module, &source, &warnings),
        None => as_expression(&source, &pattern, &warnings),
    })
}

fn read(input: &mut Cursor, origins: &mut Origins) -> Result<Input> {
    let attributes: TokenStream = input.attributes().into_iter().map(|it| it.tokens).collect();
    let visibility = input.visibility();
    let mut module = None;
    if input.is(1, "=") || !attributes.is_empty() || !visibility.is_empty() {
        module = Some(Module { attributes, visibility, name: input.ident("a module's name")? });
        input.expect("=")?;
    }
    let pattern = origins.pattern(input)?;
    let mut options = Options { bytes: pattern.is_byte_string(), simd: false };
    input.separator()?;
    while !input.is_empty() {
        match () {
            () if input.eat("bytes").is_some() => options.bytes = true,
            () if input.eat("simd").is_some() => options.simd = true,
            () => return Err(input.expected("`bytes` or `simd`")),
        }
        input.separator()?;
    }
    Ok(Input { module, pattern, options })
}

fn as_module(
    Module { attributes, visibility, name }: Module,
    source: &str,
    warnings: &TokenStream,
) -> TokenStream {
    let summary = source.lines().skip_while(|line| !line.starts_with("///"));
    let summary: Vec<&str> = summary.take_while(|line| line.starts_with("///")).collect();
    let template = "
        $attributes
        #[doc = \"\"]
        $summary
        #[allow(unused_imports, unreachable_pub)]
        $visibility mod $name {
            pub use self::generated::$inner::*;
            mod generated { $source }
            const _: () = { $warnings };
        }";
    let holes = [
        ("attributes", &attributes),
        ("summary", &parse(&summary.join("\n"))),
        ("visibility", &visibility),
        ("name", &one(name)),
        ("inner", &parse(MODULE)),
        ("source", &sealed(source)),
        ("warnings", warnings),
    ];
    fill(template, &holes)
}

/// The value's type is the run-time's, with a `Debug` that shows the pattern.
fn as_expression(source: &str, pattern: &Pattern, warnings: &TokenStream) -> TokenStream {
    let template = "{
        #[allow(clippy::all, dead_code)]
        mod kleene_regex {
            $source

            impl ::core::fmt::Debug for $inner::value::Regex<$inner::Engine> {
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    let pattern: &$written = $literal;
                    f.debug_tuple(\"Regex\").field(&pattern).finish()
                }
            }
        }
        $warnings
        kleene_regex::$inner::value::Regex(kleene_regex::$inner::Engine)
    }";
    let holes = [
        ("written", &parse(if pattern.is_byte_string() { "[u8]" } else { "str" })),
        ("literal", &one(literal(pattern))),
        ("source", &sealed(source)),
        ("warnings", warnings),
        ("inner", &parse(MODULE)),
    ];
    fill(template, &holes)
}
