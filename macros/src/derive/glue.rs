//! Writes the `impl` that joins an enum to its automaton.
//!
//! A module cannot name what is declared in a function. So the automaton's module knows nothing of
//! the enum, and all that the user wrote stays outside, where it was written.

use proc_macro::{Ident, Span, TokenStream, TokenTree};

use super::generics::{Generics, regrouped};
use super::item::Item;
use super::maker::{Maker, kind_name};
use super::plain;
use super::rule::{Rule, Target};
use super::settings::{Settings, Way};
use crate::problems::Error;
use crate::template::{Holes, fill, fill_at, one, parse, sealed};
use crate::tokens::is;

/// With only a hint, a large `lex` is not inlined even into its one caller, and loses a quarter of its speed.
///
/// A constant or a static of the user's would take the place of a variable with its name, even here.
const TEMPLATE: &str = "
    $allowed
    #[automatically_derived]
    impl<$declared> $module::Rules<$s> for $token {
        type Extras = $extras;
        type Error = $error;
        type Source = $module::Source;
        $more

        #[cfg_attr(not(debug_assertions), inline(always))]
        fn lex(
            __lexer: &mut $module::Lexer<$s, Self>,
        ) -> ::core::option::Option<::core::result::Result<Self, $error>> {
            $skipped
            loop {
                let __kind = __lexer.__scan::<$module::Engine>()?;
                $constants
                let __outcome: $module::Outcome<Self, $error> = match __kind {
                    $arms
                    _ => {
                        __lexer.__widen::<$module::Engine>();
                        $module::Outcome::Rejected
                    }
                };
                return ::core::option::Option::Some(match __outcome {
                    $module::Outcome::Token(__token) => ::core::result::Result::Ok(__token),
                    $module::Outcome::Error(__error) => ::core::result::Result::Err(__error),
                    $module::Outcome::Rejected => ::core::result::Result::Err($new_error),
                    $module::Outcome::Skipped => {
                        __lexer.__pass_over();
                        continue;
                    }
                });
            }
        }
    }";

/// Returns a token that has no value.
const CONSTANTS: &str = "
    if let ::core::option::Option::Some(__plain) = $module::Plain::of(__kind) {
        return $module::constant($module::Plain::NEEDS_TABLE, match __plain { $arms });
    }";

pub struct Glue<'a> {
    /// The automaton's. It must also have `Rules`, the trait to implement, and `Lexer`.
    pub module: Ident,
    pub item: &'a Item,
    pub settings: &'a Settings,
    pub generics: &'a Generics,
    pub makers: &'a [Maker<'a>],
    pub rules: &'a [Rule],
}

impl Glue<'_> {
    /// The `impl` of the trait, with `more` of its items.
    pub fn rules(&self, more: &TokenStream) -> TokenStream {
        let new_error = match &self.settings.error_callback {
            Some(callback) => self.call(callback),
            None => parse("::core::default::Default::default()"),
        };
        let count = self.plain_variants().len();
        let plain_arms = (0..count).map(|kind| self.arm("Plain", kind, self.variant(kind)));
        let template = if count > 0 { CONSTANTS } else { "" };
        let constants = self.fill(template, &[("arms", &plain_arms.collect())]);
        let others = count..self.makers.len();
        let arms = others.map(|kind| self.arm("Kind", kind, self.outcome(kind)));
        let holes = [
            ("allowed", &self.settings.allowed),
            ("error", &self.type_or_unit(&self.settings.error)),
            ("more", more),
            ("skipped", &self.skipped_variants()),
            ("constants", &constants),
            ("arms", &arms.collect()),
            ("new_error", &new_error),
        ];
        self.fill(TEMPLATE, &holes)
    }

    /// An item that has rustc show the warnings.
    pub fn warnings(&self, warnings: Vec<Error>) -> TokenStream {
        let warnings = warnings.into_iter().map(Error::into_warning).collect();
        let holes = [("allowed", &self.settings.allowed), ("warnings", &warnings)];
        fill("$allowed const _: () = { $warnings };", &holes)
    }

    /// The template may also use `$module`, the enum as `$token` with its parameters `$declared`, the
    /// source's lifetime `$s`, and `$extras`.
    pub fn fill(&self, template: &str, holes: &Holes) -> TokenStream {
        let Glue { item, generics, .. } = self;
        let parts = [("name", &one(item.name.clone())), ("arguments", &generics.arguments)];
        let common = [
            ("module", &one(self.module.clone())),
            ("token", &self.without_logos(fill("$name<$arguments>", &parts))),
            ("declared", &generics.declared),
            ("s", &generics.source()),
            ("extras", &self.type_or_unit(&self.settings.extras)),
        ];
        fill(template, &[&common, holes].concat())
    }

    /// What the module has in either way. `source` must bring the compiler's `automaton` into scope.
    ///
    /// It allows no lint of rustc's, since the user may have forbidden it, and none is reported in
    /// another crate's macro. Vector code still owns up to its `unsafe`.
    pub fn module_contents(&self, source: &str) -> TokenStream {
        let allows = |line: &str| line.trim().starts_with("#[allow(") && !line.contains("unsafe");
        let source: String = source.split_inclusive('\n').filter(|line| !allows(line)).collect();
        let text = if self.settings.options.bytes { "[u8]" } else { "str" };
        sealed(&format!(
            "/// What is lexed.\npub type Source = {text};\n{source}\n{}\n\
             #[doc(hidden)] pub use self::automaton::{{Engine, Kind, derived::outcome::*}};",
            plain::source(self.item, &self.plain_variants()),
        ))
    }

    fn type_or_unit(&self, given: &Option<TokenStream>) -> TokenStream {
        let written = given.as_ref().map(|given| self.generics.in_type(given));
        written.map_or_else(|| parse("()"), |written| self.without_logos(written))
    }

    fn module_at(&self, span: Span) -> TokenStream {
        let mut module = self.module.clone();
        module.set_span(span);
        one(module)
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
        let template = format!("$module::{of_enum}::{} => $value,", kind_name(kind));
        fill(&template, &[("module", &one(self.module.clone())), ("value", &value)])
    }

    fn variant(&self, kind: usize) -> TokenStream {
        self.path_to(self.makers[kind].target)
    }

    fn path_to(&self, target: &Target) -> TokenStream {
        match target {
            Target::Skip => TokenStream::new(),
            Target::Unit(name) | Target::Value(name) => {
                fill("Self::$variant", &[("variant", &one(name.clone()))])
            }
        }
    }

    /// It stands at the callback or the variant, where rustc is to report a wrong type.
    fn outcome(&self, kind: usize) -> TokenStream {
        let Maker { target, callback } = self.makers[kind];
        let template = match (target, callback) {
            (Target::Skip, _) => "$module::skipped($result)",
            (Target::Unit(_), _) => "$module::unit($variant, $result)",
            (Target::Value(_), Some(_)) => "$module::value($variant, $result)",
            (Target::Value(_), None) => "$module::Outcome::Token($variant($result))",
        };
        let variant = self.variant(kind);
        let [_, span] = ends(callback.unwrap_or(&variant));
        let result =
            callback.map_or_else(|| fill_at(span, "__lexer.slice()", &[]), |it| self.call(it));
        let holes = [("module", &self.module_at(span)), ("variant", &variant), ("result", &result)];
        fill_at(span, template, &holes)
    }

    /// A closure goes through a function, whose bounds tell it the type of its parameter.
    fn call(&self, callback: &TokenStream) -> TokenStream {
        let callback = self.without_logos(self.generics.in_expression(callback));
        let first = callback.clone().into_iter().next();
        let is_closure = first.is_some_and(|first| is(&first, "|") || is(&first, "move"));
        let template =
            if is_closure { "$module::call(__lexer, $callback)" } else { "$callback(__lexer)" };
        let [start, end] = ends(&callback);
        fill_at(end, template, &[("module", &self.module_at(start)), ("callback", &callback)])
    }

    /// Turns each path that starts with `logos::` or `kleene_macros::` to the lexer's module, if there is
    /// no crate for it to lead to.
    fn without_logos(&self, written: TokenStream) -> TokenStream {
        if self.settings.way == Way::Linked {
            return written;
        }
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
