//! Writes the lexer's module, and the `impl`s that join the enum to it.
//!
//! A module cannot name what is declared in a function. So the module knows nothing of the enum,
//! and all that the user wrote stays outside, where it was written.

use kleene::macros;
use proc_macro::{Ident, Literal, Span, TokenStream, TokenTree};

use super::generics::{Generics, regrouped};
use super::item::Item;
use super::maker::{Maker, kind_name};
use super::plain;
use super::rule::{Rule, Target};
use super::settings::Settings;
use crate::problems::Error;
use crate::template::{Holes, fill, fill_at, one, parse, sealed};
use crate::tokens::{is, name_of};

/// What the module offers of the run-time.
const EXPORTS: &str = "
    pub use self::automaton::derived::filter::{Filter, FilterResult, Skip, skip};
    pub use self::automaton::derived::morph::{Derived, Morph};
    pub use self::automaton::derived::{Lexer, Rules, Span, SpannedIter};
    #[doc(hidden)]
    pub use self::automaton::derived::{morph::Registry, outcome::*};
    #[doc(hidden)]
    pub use self::automaton::{Engine, Kind};";

const TEMPLATE: &str = "
    #[doc = $summary]
    #[allow(dead_code, unused_imports, unreachable_pub, clippy::all, clippy::pedantic)]
    $visibility mod $module { $source }

    #[allow(unused_imports, unreachable_pub)]
    $visibility use $module::Morph as _;

    $allowed
    const _: () = { $warnings };

    $allowed
    #[automatically_derived]
    impl<$declared> $module::Rules<$s> for $token {
        type Extras = $extras;
        type Error = $error;
        type Automaton = $module::Engine;

        #[inline(always)]
        #[allow(unused_variables, unreachable_code, unreachable_patterns)]
        fn token(
            kind: $module::Kind,
            lexer: &mut $module::Lexer<$s, Self>,
        ) -> $module::Made<Self, $error> {
            $skipped
            match $module::Plain::of(kind) {
                ::core::option::Option::Some(plain) => {
                    $module::constant($module::Plain::NEEDS_TABLE, match plain { $plain_arms })
                }
                _ => match kind { $arms _ => $module::unmatched(lexer) },
            }
        }

        #[inline(always)]
        #[allow(unused_variables)]
        fn error(lexer: &mut $module::Lexer<$s, Self>) -> $error { $new_error }
    }

    #[doc(hidden)]
    #[automatically_derived]
    impl<$declared> ::core::ops::Add<$token> for $module::Registry<$s, $module::Source> {
        type Output = ($module::Lexer<$s, $token>, $extras);

        fn add(self, _: $token) -> Self::Output { match self.0 {} }
    }

    #[allow(dead_code, unreachable_pub)]
    impl<$declared> $token {
        /// An iterator of the tokens of `source`.
        #[inline]
        pub fn lexer(source: &$s $module::Source) -> $module::Lexer<$s, Self>
        where
            <Self as $module::Rules<$s>>::Extras: ::core::default::Default,
        {
            $module::Lexer::new(source)
        }

        /// The same, with these extras.
        #[inline]
        pub fn lexer_with_extras(
            source: &$s $module::Source,
            extras: $extras,
        ) -> $module::Lexer<$s, Self> {
            $module::Lexer::with_extras(source, extras)
        }
    }";

pub struct Glue<'a> {
    pub item: &'a Item,
    pub settings: &'a Settings,
    pub generics: &'a Generics,
    pub makers: &'a [Maker<'a>],
    pub rules: &'a [Rule],
}

impl Glue<'_> {
    pub fn write(&self, source: &str, warnings: Vec<Error>) -> TokenStream {
        let Glue { item, settings, generics, .. } = self;
        let type_or_unit = |given: &Option<_>| {
            given.as_ref().map_or_else(|| parse("()"), |it| generics.in_type(it))
        };
        let new_error = match &settings.error_callback {
            Some(callback) => self.call(callback),
            None => parse("::core::default::Default::default()"),
        };
        let summary = format!("The lexer of `{}`, and what its callbacks return.", item.name);
        let count = self.plain_variants().len();
        let (plain, others) = (0..count, count..self.makers.len());
        let plain_arms = plain.map(|kind| self.arm("Plain", kind, self.variant(kind)));
        let arms = others.map(|kind| self.arm("Kind", kind, self.outcome(kind)));
        let holes = [
            ("summary", &one(Literal::string(&summary))),
            ("visibility", &item.visibility),
            ("source", &self.module_contents(source)),
            ("allowed", &settings.allowed),
            ("declared", &generics.declared),
            ("s", &generics.source()),
            ("token", &self.fill("$name<$arguments>", &[("arguments", &generics.arguments)])),
            ("extras", &type_or_unit(&settings.extras)),
            ("error", &type_or_unit(&settings.error)),
            ("warnings", &warnings.into_iter().map(Error::into_warning).collect()),
            ("skipped", &self.skipped_variants()),
            ("plain_arms", &plain_arms.collect()),
            ("arms", &arms.collect()),
            ("new_error", &new_error),
        ];
        self.fill(TEMPLATE, &holes)
    }

    /// Every template can use `$name` and `$module`.
    fn fill(&self, template: &str, holes: &Holes) -> TokenStream {
        let (name, module) = (one(self.item.name.clone()), one(self.module()));
        fill(template, &[&[("name", &name), ("module", &module)], holes].concat())
    }

    fn module(&self) -> Ident {
        let name = || format!("{}_lexer", snake_case(&name_of(&self.item.name)));
        self.settings.module.clone().unwrap_or_else(|| Ident::new(&name(), Span::call_site()))
    }

    fn module_at(&self, span: Span) -> TokenStream {
        let mut module = self.module();
        module.set_span(span);
        one(module)
    }

    fn module_contents(&self, source: &str) -> TokenStream {
        let text = if self.settings.options.bytes { "[u8]" } else { "str" };
        sealed(&format!(
            "/// What is lexed.\npub type Source = {text};\n\
             use self::generated::{} as automaton;\nmod generated {{\n{source}}}\n{}\n{EXPORTS}",
            macros::MODULE,
            plain::source(self.item, &self.plain_variants()),
        ))
    }

    /// The variants of the first kinds, whose tokens are constants.
    fn plain_variants(&self) -> Vec<&Ident> {
        self.makers.iter().map_while(Maker::plain_variant).collect()
    }

    /// Mentions the variants of `logos::skip`, which rustc would otherwise call unused.
    fn skipped_variants(&self) -> TokenStream {
        let skipping = self.rules.iter().filter(|rule| rule.only_skips());
        let variants = skipping.map(|rule| self.path_to(&rule.target)).filter(|it| !it.is_empty());
        variants.map(|variant| fill("let _ = $variant;", &[("variant", &variant)])).collect()
    }

    fn arm(&self, of_enum: &str, kind: usize, value: TokenStream) -> TokenStream {
        let pattern = parse(&format!("{of_enum}::{}", kind_name(kind)));
        self.fill("$module::$pattern => $value,", &[("pattern", &pattern), ("value", &value)])
    }

    fn variant(&self, kind: usize) -> TokenStream {
        self.path_to(self.makers[kind].target)
    }

    fn path_to(&self, target: &Target) -> TokenStream {
        match target {
            Target::Skip => TokenStream::new(),
            Target::Unit(name) | Target::Value(name) => {
                self.fill("Self::$variant", &[("variant", &one(name.clone()))])
            }
        }
    }

    /// It stands at the callback or the variant, where rustc is to report a wrong type.
    fn outcome(&self, kind: usize) -> TokenStream {
        let Maker { target, callback } = self.makers[kind];
        let template = match (target, callback) {
            (Target::Skip, _) => "$module::skipped($result).settle(lexer)",
            (Target::Unit(_), _) => "$module::unit($variant, $result).settle(lexer)",
            (Target::Value(_), Some(_)) => "$module::value($variant, $result).settle(lexer)",
            (Target::Value(_), None) => "$module::plain($variant($result))",
        };
        let variant = self.variant(kind);
        let [_, span] = ends(callback.unwrap_or(&variant));
        let result =
            callback.map_or_else(|| fill_at(span, "lexer.slice()", &[]), |it| self.call(it));
        let holes = [("module", &self.module_at(span)), ("variant", &variant), ("result", &result)];
        fill_at(span, template, &holes)
    }

    /// A closure goes through a function, whose bounds tell it the type of its parameter.
    fn call(&self, callback: &TokenStream) -> TokenStream {
        let callback = self.without_logos(self.generics.in_expression(callback));
        let first = callback.clone().into_iter().next();
        let is_closure = first.is_some_and(|first| is(&first, "|") || is(&first, "move"));
        let template =
            if is_closure { "$module::call(lexer, $callback)" } else { "$callback(lexer)" };
        let [start, end] = ends(&callback);
        fill_at(end, template, &[("module", &self.module_at(start)), ("callback", &callback)])
    }

    /// Turns each path that starts with `logos::` or `kleene_macros::` to the lexer's module.
    fn without_logos(&self, written: TokenStream) -> TokenStream {
        let (mut tokens, mut rewritten) = (written.into_iter().peekable(), Vec::new());
        while let Some(token) = tokens.next() {
            let is_crate = (is(&token, "logos") || is(&token, "kleene_macros"))
                && tokens.peek().is_some_and(starts_separator);
            let before = match &rewritten[..] {
                [before @ .., first, _] if starts_separator(first) => Some(before),
                _ => None,
            };
            let is_inner = matches!(before, Some([.., TokenTree::Ident(_)]));
            if is_crate && !is_inner {
                rewritten.truncate(before.map_or(rewritten.len(), <[_]>::len));
                rewritten.extend(self.module_at(token.span()));
            } else if let TokenTree::Group(group) = &token {
                rewritten.push(regrouped(group, self.without_logos(group.stream())));
            } else {
                rewritten.push(token);
            }
        }
        rewritten.into_iter().collect()
    }
}

/// Whether a token is the first half of `::`.
fn starts_separator(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(it) if *it == ':' && it.spacing() == proc_macro::Spacing::Joint)
}

/// The places of the first and the last of some tokens, but with our own local variables. rustc
/// joins them into the place of an expression that begins at one and ends at the other.
fn ends(tokens: &TokenStream) -> [Span; 2] {
    let ours = |token: TokenTree| Span::mixed_site().located_at(token.span());
    let [mut first, last] = [tokens.clone().into_iter(), tokens.clone().into_iter()];
    [first.next(), last.last()].map(|token| token.map_or(Span::mixed_site(), ours))
}

/// `JSONToken` as `json_token`.
fn snake_case(name: &str) -> String {
    let (chars, mut snake) = (Vec::from_iter(name.chars()), String::new());
    for (at, c) in chars.iter().enumerate() {
        let previous = at.checked_sub(1).map_or('_', |before| chars[before]);
        let starts_word =
            !previous.is_uppercase() || chars.get(at + 1).is_some_and(|it| it.is_lowercase());
        if c.is_uppercase() && previous != '_' && starts_word {
            snake.push('_');
        }
        snake.extend(c.to_lowercase());
    }
    snake
}
