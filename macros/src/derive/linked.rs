//! What `#[derive(Logos)]` adds to an enum: one `impl`, and an automaton that has no name outside it.

use proc_macro::{Ident, Span, TokenStream};

use super::dependency;
use super::glue::Glue;
use crate::template::parse;

const TEMPLATE: &str = "
    const _: () = {
        $home::__automaton! { mod $module { $vector $contents } }
        $rules
    };";

pub fn write(glue: &Glue, source: &str) -> TokenStream {
    let by_name = || parse(&format!("::{}", dependency::name()));
    // Without the feature `simd`, rustc then names it.
    let vector = if glue.settings.options.simd { "use self::runtime::vector as _;" } else { "" };
    let holes = [
        ("home", &glue.settings.home.clone().unwrap_or_else(by_name)),
        ("vector", &parse(vector)),
        ("contents", &glue.module_contents(source)),
        ("rules", &glue.rules(&TokenStream::new())),
    ];
    glue.fill(TEMPLATE, &holes)
}

/// Callbacks can see it, so it is no name that a user would choose.
pub fn module_name() -> Ident {
    Ident::new("__kleene", Span::call_site())
}
