//! `#[token(…)]`, `#[regex(…)]` and `skip(…)`.

use kleene_core::lexer::expansion;
use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::item::{Fields, Variant};
use crate::cursor::{Attribute, Cursor, Fragment};
use crate::origins::Origins;
use crate::problems::{Error, Result, set};
use crate::tokens::{is, name_of};

pub struct Rule {
    /// As yet without its kind.
    pub matching: expansion::Rule,
    pub target: Target,
    pub callback: Option<TokenStream>,
}

/// What a rule makes.
#[derive(Clone)]
pub enum Target {
    Skip,
    Unit(Ident),
    Value(Ident),
}

impl Rule {
    /// The rules of one variant.
    pub fn read_all(
        variant: &mut Variant,
        origins: &mut Origins,
        errors: &mut Vec<Error>,
    ) -> Vec<Rule> {
        let mut rules = Vec::new();
        for attribute in std::mem::take(&mut variant.attributes) {
            match Rule::of_attribute(attribute, variant, origins) {
                Ok(rule) => rules.extend(rule),
                Err(error) => errors.push(error),
            }
        }
        rules
    }

    fn of_attribute(
        Attribute { name, mut rest, .. }: Attribute,
        variant: &Variant,
        origins: &mut Origins,
    ) -> Result<Option<Rule>> {
        let Some(name) = name else { return Ok(None) };
        let refusal = |message: String| Err(Error::new(name.span(), message));
        let is_token = match &name.to_string()[..] {
            "token" => true,
            "regex" => false,
            "kleene" | "logos" => return refusal(format!("`#[{name}(…)]` goes on the enum")),
            "error" if rest.is_empty() => {
                return refusal("`#[error]` is not supported: an error is an `Err`".into());
            }
            _ => return Ok(None),
        };
        let Some(mut arguments) = rest.arguments() else {
            return refusal(format!("expected `#[{name}(\"…\")]`"));
        };
        let target = match variant.fields {
            Fields::None => Target::Unit(variant.name.clone()),
            Fields::One => Target::Value(variant.name.clone()),
            Fields::Other(span) => {
                let message = "a variant with a rule has no fields, or one without a name";
                return Err(Error::new(span, message));
            }
        };
        let mut rule = Rule::read(&mut arguments, target, origins)?;
        rule.matching.is_token = is_token;
        Ok(Some(rule))
    }

    /// A pattern, and all that follows it in `input`.
    pub fn read(input: &mut Cursor, target: Target, origins: &mut Origins) -> Result<Rule> {
        let mut rule = Rule::read_pattern(input, target, origins)?;
        input.separator()?;
        while !input.is_empty() {
            rule.read_argument(input)?;
            input.separator()?;
        }
        Ok(rule)
    }

    pub fn read_pattern(input: &mut Cursor, target: Target, origins: &mut Origins) -> Result<Rule> {
        let name = match &target {
            Target::Skip => "skip".into(),
            Target::Unit(name) | Target::Value(name) => name_of(name),
        };
        let matching = expansion::Rule {
            name,
            pattern: origins.pattern(input)?,
            is_token: false,
            ignores_case: false,
            allows_greedy: false,
            priority: None,
            kind: None,
        };
        Ok(Rule { matching, target, callback: None })
    }

    fn read_argument(&mut self, input: &mut Cursor) -> Result<()> {
        let span = input.span();
        if input.is(0, "ignore") && matches!(input.peek(1), Some(TokenTree::Group(_))) {
            input.next();
            self.matching.ignores_case = true;
            return ignored_case(input);
        }
        let mut name = String::from("callback");
        if matches!(input.peek(0), Some(TokenTree::Ident(_))) && input.is(1, "=") {
            name = input.ident("a name")?.to_string();
            input.next();
        }
        match &name[..] {
            "callback" => set(&mut self.callback, callback(input)?, span, "a callback"),
            "priority" => set(&mut self.matching.priority, number(input)?, span, "`priority`"),
            "allow_greedy" => input.boolean().map(|it| self.matching.allows_greedy = it),
            _ => Err(Error::new(
                span,
                format!(
                    "`{name}` is not supported here\n\
                     help: a rule may have `callback`, `priority`, `ignore(case)` and `allow_greedy`"
                ),
            )),
        }
    }

    /// Whether all that it does is to pass over its text.
    pub fn only_skips(&self) -> bool {
        match &self.callback {
            None => matches!(self.target, Target::Skip),
            Some(callback) => {
                let path = callback.to_string().replace(' ', "");
                let home = path.trim_start_matches(':').strip_suffix("::skip");
                matches!(home, Some("logos" | "kleene_lexer" | "kleene_macros"))
            }
        }
    }
}

pub fn callback(input: &mut Cursor) -> Result<TokenStream> {
    if matches!(input.peek(0), Some(TokenTree::Literal(_))) {
        return Err(input.expected("a closure, the name of a function, or `priority = …`"));
    }
    let written = input.required(Fragment::Expression, "a closure or the name of a function")?;
    Ok(as_logos_reads(written))
}

/// logos pastes in a closure's body. So that may be statements without braces, as in
/// `|lex| lex.extras += 1;`, or have parentheses that rustc would call unnecessary.
fn as_logos_reads(callback: TokenStream) -> TokenStream {
    let mut tokens = Vec::from_iter(callback);
    let second_bar = (0..tokens.len()).filter(|&at| is(&tokens[at], "|")).nth(1);
    let mut body = tokens.split_off(second_bar.map_or(tokens.len(), |bar| bar + 1));
    if body.iter().any(|token| is(token, ";")) {
        body = vec![Group::new(Delimiter::Brace, body.into_iter().collect()).into()];
    } else if let [TokenTree::Group(group)] = &mut body[..] {
        group.set_span(Span::mixed_site().located_at(group.span()));
    }
    tokens.into_iter().chain(body).collect()
}

fn number(input: &mut Cursor) -> Result<usize> {
    let missing = input.expected("a whole number");
    input.next().and_then(|token| token.to_string().replace('_', "").parse().ok()).ok_or(missing)
}

/// Reads the `(case)` of `ignore(case)`.
fn ignored_case(input: &mut Cursor) -> Result<()> {
    let mut flags = input.arguments().ok_or_else(|| input.expected("`(case)`"))?;
    if flags.is(0, "ascii_case") {
        let message = "`ascii_case` is not supported\n\
                       help: write `ignore(case)`, which on a byte string is ASCII alone";
        return Err(Error::new(flags.span(), message));
    }
    flags.expect("case")?;
    flags.eat(",");
    if flags.is_empty() { Ok(()) } else { Err(flags.expected("`)`")) }
}
