//! Rust source as tokens: templates with holes, and the modules that the back end writes.

use proc_macro::{Group, Span, TokenStream, TokenTree};

use crate::tokens::is;

/// What takes the place of each `$name`.
pub type Holes<'a> = [(&'a str, &'a TokenStream)];

/// The template's local variables are hidden from the tokens that fill its holes.
pub fn fill(template: &str, holes: &Holes) -> TokenStream {
    fill_at(Span::mixed_site(), template, holes)
}

/// The same, with every token of the template at `span`.
pub fn fill_at(span: Span, template: &str, holes: &Holes) -> TokenStream {
    fill_stream(parse(template), span, holes)
}

fn fill_stream(template: TokenStream, span: Span, holes: &Holes) -> TokenStream {
    let (mut tokens, mut filled) = (template.into_iter(), Vec::new());
    while let Some(mut token) = tokens.next() {
        if is(&token, "$") {
            let name = tokens.next().map(|name| name.to_string());
            let hole = holes.iter().find(|hole| Some(hole.0) == name.as_deref());
            filled.extend(hole.expect("each hole of a template is given").1.clone());
            continue;
        }
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), fill_stream(group.stream(), span, holes)).into();
        }
        token.set_span(span);
        filled.push(token);
    }
    filled.into_iter().collect()
}

pub fn parse(source: &str) -> TokenStream {
    source.parse().expect("what kleene writes is Rust")
}

pub fn one(token: impl Into<TokenTree>) -> TokenStream {
    token.into().into()
}

/// The contents of a module, kept from what reaches into one from the user's crate:
/// `no_implicit_prelude`, and for a derive, types with the names of primitive ones.
pub fn sealed(source: &str) -> TokenStream {
    const PRELUDE: &str = "use ::core::{prelude::rust_2021::*, primitive::*};\n";
    let mut sealed = String::from(PRELUDE);
    for line in source.split_inclusive('\n') {
        sealed += line;
        let item = line.trim().trim_start_matches("pub ");
        if item.starts_with("mod ") && item.ends_with('{') {
            sealed += PRELUDE;
        }
    }
    parse(&sealed)
}
