//! What the enum's parameters are when it is lexed, and which lifetime is the source's.

use proc_macro::{Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};

use super::item::Parameter;
use super::settings::{Settings, SourceLifetime};
use crate::problems::{Error, Result};
use crate::template::{fill, one};
use crate::tokens::is;

pub struct Generics {
    /// What goes inside `impl<…>`.
    pub declared: TokenStream,
    /// What goes inside `Token<…>`.
    pub arguments: TokenStream,
    /// The source's lifetime, without its `'`.
    source: Ident,
    /// The enum's only lifetime, where that is the source's without being told. As in logos it is
    /// then called `'s`, but its own name works too.
    renamed: Option<String>,
}

impl Generics {
    pub fn new(parameters: &[Parameter], settings: &Settings) -> Result<Self> {
        let (source, renamed) = source_lifetime(parameters, settings)?;
        let (declared, arguments) = (TokenStream::new(), TokenStream::new());
        let mut generics = Generics { declared, arguments, source, renamed };
        if !matches!(settings.lifetime, Some(SourceLifetime::Named(_))) {
            generics.declared = fill("$source,", &[("source", &generics.source())]);
        }
        for parameter in parameters {
            let argument = match parameter {
                Parameter::Lifetime(..) if generics.renamed.is_some() => generics.source(),
                Parameter::Lifetime(name, bounds) => {
                    let holes = [("name", &lifetime(name)), ("bounds", bounds)];
                    generics.declared.extend(fill("$name $bounds,", &holes));
                    lifetime(name)
                }
                Parameter::Type(name) => generics.in_type(concrete_type(name, settings)?),
            };
            generics.arguments.extend(fill("$argument,", &[("argument", &argument)]));
        }
        for (name, _) in &settings.types {
            if !parameters.iter().any(|it| matches!(it, Parameter::Type(it) if same(it, name))) {
                return Err(Error::new(name.span(), format!("the enum has no parameter `{name}`")));
            }
        }
        Ok(generics)
    }

    pub fn source(&self) -> TokenStream {
        lifetime(&self.source)
    }

    /// A type of the user's, in which a reference without a lifetime borrows from the source.
    pub fn in_type(&self, written: &TokenStream) -> TokenStream {
        self.rewrite(written.clone(), true)
    }

    pub fn in_expression(&self, written: &TokenStream) -> TokenStream {
        self.rewrite(written.clone(), false)
    }

    fn rewrite(&self, written: TokenStream, fills_in: bool) -> TokenStream {
        let (mut tokens, mut rewritten) = (written.into_iter().peekable(), Vec::new());
        // Inside `fn(&T) -> &U` and `Fn(&T)`, a missing lifetime means something else.
        let mut fills_in = fills_in;
        while let Some(token) = tokens.next() {
            fills_in &= !["fn", "Fn", "FnMut", "FnOnce"].iter().any(|word| is(&token, word));
            let is_lifetime = rewritten.last().is_some_and(|last| is(last, "'"));
            let is_bare = is(&token, "&") && !tokens.peek().is_some_and(|next| is(next, "'"));
            rewritten.push(match token {
                TokenTree::Group(group) => {
                    regrouped(&group, self.rewrite(group.stream(), fills_in))
                }
                TokenTree::Ident(name) if is_lifetime && self.is_source(&name, fills_in) => {
                    self.source.clone().into()
                }
                _ => token,
            });
            if is_bare && fills_in {
                rewritten.extend(self.source());
            }
        }
        rewritten.into_iter().collect()
    }

    fn is_source(&self, lifetime: &Ident, fills_in: bool) -> bool {
        let name = lifetime.to_string();
        fills_in && name == "_" || Some(name) == self.renamed
    }
}

/// The source's lifetime, and any that is renamed to it.
fn source_lifetime(
    parameters: &[Parameter],
    settings: &Settings,
) -> Result<(Ident, Option<String>)> {
    let own: Vec<&Ident> = parameters.iter().filter_map(Parameter::lifetime).collect();
    let new = |name: &str| Ident::new(name, Span::call_site());
    match (&settings.lifetime, &own[..]) {
        (None, []) => Ok((new("s"), None)),
        (None, [only]) => Ok((new("s"), Some(only.to_string()))),
        (None, [first, second, ..]) => Err(Error::new(
            second.span(),
            format!(
                "with several lifetimes, one must be named as the source's\n\
                 help: add `#[{}(lifetime = '{first})]`, or `lifetime = none`",
                settings.way.attribute(),
            ),
        )),
        (Some(SourceLifetime::Named(name)), _) if own.iter().any(|it| same(it, name)) => {
            Ok((name.clone(), None))
        }
        (Some(SourceLifetime::Named(name)), _) => {
            Err(Error::new(name.span(), format!("the enum has no lifetime `'{name}`")))
        }
        (Some(SourceLifetime::Fresh), _) => {
            let mut name = String::from("s");
            while own.iter().any(|it| it.to_string() == name) {
                name.push('_');
            }
            Ok((new(&name), None))
        }
    }
}

fn concrete_type<'a>(parameter: &Ident, settings: &'a Settings) -> Result<&'a TokenStream> {
    let mut given = settings.types.iter().filter(|(name, _)| same(name, parameter));
    match (given.next(), given.next()) {
        (Some((_, concrete)), None) => Ok(concrete),
        (_, Some((again, _))) => Err(Error::new(again.span(), format!("`{again}` is given twice"))),
        (None, None) => Err(Error::new(
            parameter.span(),
            format!(
                "the lexer needs to know what `{parameter}` is\n\
                 help: add `#[{}(type {parameter} = …)]`",
                settings.way.attribute(),
            ),
        )),
    }
}

fn same(one: &Ident, other: &Ident) -> bool {
    one.to_string() == other.to_string()
}

fn lifetime(name: &Ident) -> TokenStream {
    [one(Punct::new('\'', Spacing::Joint)), one(name.clone())].into_iter().collect()
}

/// A group with other contents, in the same place.
pub fn regrouped(group: &Group, contents: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), contents);
    new.set_span(group.span());
    new.into()
}
