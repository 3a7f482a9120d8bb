//! The shape of the enum. rustc has parsed it already, so it is well formed.

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};

use crate::cursor::{Attribute, Cursor, Fragment};
use crate::problems::{Error, Result};

pub struct Item {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    pub variants: Vec<Variant>,
}

pub enum Parameter {
    /// Its name without the `'`, and its bounds with their `:`.
    Lifetime(Ident, TokenStream),
    Type(Ident),
}

impl Parameter {
    pub fn lifetime(&self) -> Option<&Ident> {
        match self {
            Parameter::Lifetime(name, _) => Some(name),
            Parameter::Type(_) => None,
        }
    }
}

pub struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub fields: Fields,
    pub has_discriminant: bool,
}

#[derive(Clone, Copy)]
pub enum Fields {
    None,
    One,
    /// Any that a rule cannot fill.
    Other(Span),
}

impl Item {
    pub fn read(input: TokenStream) -> Result<Item> {
        let mut input = Cursor::new(input, Span::call_site());
        let (attributes, visibility) = (input.attributes(), input.visibility());
        if input.eat("enum").is_none() {
            return Err(Error::new(input.span(), "a lexer can be derived only for an enum"));
        }
        let name = input.ident("a name")?;
        let parameters = parameters(&mut input)?;
        let Some(TokenTree::Group(body)) = input.last() else {
            return Err(Error::new(name.span(), "expected variants"));
        };
        let (mut body, mut variants) = (Cursor::inside(&body), Vec::new());
        while !body.is_empty() {
            variants.push(variant(&mut body)?);
            body.separator()?;
        }
        Ok(Item { attributes, visibility, name, parameters, variants })
    }
}

fn parameters(input: &mut Cursor) -> Result<Vec<Parameter>> {
    let mut parameters = Vec::new();
    if input.eat("<").is_none() {
        return Ok(parameters);
    }
    while input.eat(">").is_none() {
        input.attributes();
        if input.is(0, "const") {
            return Err(Error::new(input.span(), "a `const` parameter is not supported"));
        }
        let is_lifetime = input.eat("'").is_some();
        let (name, bounds) = (input.ident("a parameter")?, input.fragment(Fragment::Type));
        parameters.push(match is_lifetime {
            true => Parameter::Lifetime(name, bounds),
            false => Parameter::Type(name),
        });
        input.eat(",");
    }
    Ok(parameters)
}

fn variant(input: &mut Cursor) -> Result<Variant> {
    let (attributes, name) = (input.attributes(), input.ident("a variant")?);
    let fields = if let Some(tuple) = input.group(Delimiter::Parenthesis) {
        let mut types = Cursor::inside(&tuple);
        let has_first = !types.fragment(Fragment::Type).is_empty();
        types.eat(",");
        if has_first && types.is_empty() { Fields::One } else { Fields::Other(tuple.span()) }
    } else {
        input.group(Delimiter::Brace).map_or(Fields::None, |named| Fields::Other(named.span()))
    };
    let has_discriminant = input.eat("=").is_some();
    if has_discriminant {
        input.fragment(Fragment::Expression);
    }
    Ok(Variant { attributes, name, fields, has_discriminant })
}
