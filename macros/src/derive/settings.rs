//! `#[kleene(…)]` and `#[logos(…)]`, which mean the same.

use kleene_core::expansion::{Options, Pattern};
use proc_macro::{Ident, Span, TokenStream, TokenTree};

use super::rule::{self, Rule, Target};
use crate::cursor::{Attribute, Cursor, Fragment};
use crate::origins::Origins;
use crate::problems::{Error, Result, set};
use crate::tokens::name_of;

/// How the run-time reaches the user's crate.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Way {
    /// As source, from `#[derive(Lexer)]`.
    #[default]
    Embedded,
    /// As a dependency of `kleene-lexer`, from `#[derive(Logos)]`.
    Linked,
}

impl Way {
    /// The name of the attribute to advise.
    pub fn attribute(self) -> &'static str {
        match self {
            Way::Embedded => "kleene",
            Way::Linked => "logos",
        }
    }
}

#[derive(Default)]
pub struct Settings {
    pub way: Way,
    pub options: Options,
    pub skips: Vec<Rule>,
    pub subpatterns: Vec<(String, Pattern)>,
    pub extras: Option<TokenStream>,
    pub error: Option<TokenStream>,
    pub error_callback: Option<TokenStream>,
    pub lifetime: Option<SourceLifetime>,
    /// What each type parameter stands for.
    pub types: Vec<(Ident, TokenStream)>,
    pub module: Option<Ident>,
    /// The path of `kleene-lexer`.
    pub home: Option<TokenStream>,
    /// The enum's `#[allow(…)]`, which holds for its callbacks and our warnings too.
    pub allowed: TokenStream,
    is_utf8: Option<bool>,
}

pub enum SourceLifetime {
    /// One of the enum's, without its `'`.
    Named(Ident),
    /// `lifetime = none`.
    Fresh,
}

impl Settings {
    pub fn read(
        way: Way,
        attributes: &mut Vec<Attribute>,
        origins: &mut Origins,
        errors: &mut Vec<Error>,
    ) -> Settings {
        let mut settings = Settings { way, ..Settings::default() };
        for Attribute { tokens, name, mut rest } in attributes.drain(..) {
            let Some(name) = name else { continue };
            let refusal = |message| Err(Error::new(name.span(), message));
            let outcome = match (&name.to_string()[..], rest.arguments()) {
                ("kleene" | "logos", Some(mut list)) => settings.read_list(&mut list, origins),
                ("kleene" | "logos", None) => refusal(format!("expected `#[{name}(…)]`")),
                ("token" | "regex", _) => refusal(format!("`#[{name}(…)]` goes on a variant")),
                ("allow", _) => {
                    settings.allowed.extend(tokens);
                    continue;
                }
                _ => continue,
            };
            errors.extend(outcome.err());
        }
        settings.options.bytes = settings.is_utf8 == Some(false);
        settings
    }

    fn read_list(&mut self, input: &mut Cursor, origins: &mut Origins) -> Result<()> {
        while !input.is_empty() {
            let name = input.ident("a setting, such as `skip` or `extras`")?;
            self.read_setting(&name, input, origins)?;
            input.separator()?;
        }
        Ok(())
    }

    fn read_setting(
        &mut self,
        name: &Ident,
        input: &mut Cursor,
        origins: &mut Origins,
    ) -> Result<()> {
        let (span, quoted, is_linked) = (name.span(), format!("`{name}`"), self.way == Way::Linked);
        match &name.to_string()[..] {
            "skip" => self.skips.push(match input.arguments() {
                Some(mut arguments) => Rule::read(&mut arguments, Target::Skip, origins)?,
                None => Rule::read_pattern(input, Target::Skip, origins)?,
            }),
            "subpattern" => self.read_subpattern(input, origins)?,
            "extras" => set(&mut self.extras, assigned_type(input)?, span, &quoted)?,
            "error" => self.read_error(input, span)?,
            "utf8" => set(&mut self.is_utf8, assigned(input)?.boolean()?, span, &quoted)?,
            "lifetime" => set(&mut self.lifetime, lifetime(assigned(input)?)?, span, &quoted)?,
            "type" => self.types.push((input.ident("a type parameter")?, assigned_type(input)?)),
            "module" if !is_linked => {
                set(&mut self.module, assigned(input)?.ident("a name")?, span, &quoted)?;
            }
            "crate" if is_linked => set(&mut self.home, path(assigned(input)?)?, span, &quoted)?,
            // logos too writes nothing there, but under its feature `debug`.
            "export_dir" if is_linked => {
                _ = assigned(input)?.required(Fragment::Expression, "a folder")?;
            }
            "simd" => self.options.simd = input.eat("=").is_none() || input.boolean()?,
            other => {
                let message =
                    format!("{quoted} is not supported\nhelp: {}", advice(other, self.way));
                return Err(Error::new(span, message));
            }
        }
        Ok(())
    }

    fn read_subpattern(&mut self, input: &mut Cursor, origins: &mut Origins) -> Result<()> {
        let name = input.ident("the subpattern's name")?;
        if self.subpatterns.iter().any(|(known, _)| *known == name_of(&name)) {
            return Err(Error::new(name.span(), format!("the subpattern `{name}` is given twice")));
        }
        self.subpatterns.push((name_of(&name), origins.pattern(assigned(input)?)?));
        Ok(())
    }

    /// `= Type`, `(Type)` or `(Type, callback)`.
    fn read_error(&mut self, input: &mut Cursor, span: Span) -> Result<()> {
        let Some(mut arguments) = input.arguments() else {
            return set(&mut self.error, assigned_type(input)?, span, "`error`");
        };
        set(&mut self.error, arguments.required(Fragment::Type, "a type")?, span, "`error`")?;
        arguments.separator()?;
        if arguments.is(0, "callback") && arguments.is(1, "=") {
            arguments.nth(1);
        } else if arguments.is_empty() {
            return Ok(());
        }
        self.error_callback = Some(rule::callback(&mut arguments)?);
        arguments.separator()?;
        if arguments.is_empty() { Ok(()) } else { Err(arguments.expected("`)`")) }
    }
}

fn advice(unsupported: &str, way: Way) -> String {
    match unsupported {
        "crate" => "remove it, since the lexer uses no crate".into(),
        "module" => "remove it, since every enum has the crate's one `Lexer`".into(),
        "source" => "the source is `str`, or `[u8]` with `utf8 = false`".into(),
        "export_dir" => "remove it. `kleene draw` draws the lexers of pattern files".into(),
        _ => format!(
            "the settings are `skip`, `extras`, `error`, `subpattern`, `utf8`, `lifetime`, `type`, \
             `{}` and `simd`",
            if way == Way::Linked { "crate" } else { "module" },
        ),
    }
}

fn path(input: &mut Cursor) -> Result<TokenStream> {
    if matches!(input.peek(0), Some(TokenTree::Literal(_))) {
        return Err(input.expected("a path, without quotes"));
    }
    input.required(Fragment::Type, "a path")
}

/// Passes the `=` before a value.
fn assigned(input: &mut Cursor) -> Result<&mut Cursor> {
    input.expect("=").map(|_| input)
}

fn assigned_type(input: &mut Cursor) -> Result<TokenStream> {
    assigned(input)?.required(Fragment::Type, "a type")
}

fn lifetime(input: &mut Cursor) -> Result<SourceLifetime> {
    match () {
        () if input.eat("none").is_some() => Ok(SourceLifetime::Fresh),
        () if input.eat("'").is_some() => input.ident("a lifetime").map(SourceLifetime::Named),
        () => Err(input.expected("a lifetime, or `none`")),
    }
}
