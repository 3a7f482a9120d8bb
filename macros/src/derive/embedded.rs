//! What `#[derive(Lexer)]` adds to an enum: a module that holds the run-time, and `Token::lexer`.

use kleene_core::expansion::MODULE;
use proc_macro::{Ident, Literal, Span, TokenStream};

use super::glue::Glue;
use super::item::Item;
use super::settings::Settings;
use crate::template::one;
use crate::tokens::name_of;

const TEMPLATE: &str = "
    #[doc = $summary]
    #[allow(clippy::all, clippy::pedantic)]
    $visibility mod $module {
        $contents
        pub use self::automaton::derived::Span;
        pub use self::automaton::derived::embedded::Logos as Rules;
        pub use self::automaton::derived::embedded::lexer::{Lexer, SpannedIter};
        pub use self::automaton::derived::embedded::morph::{Derived, Morph};
        pub use self::automaton::derived::filter::{Filter, FilterResult, Skip, skip};
        #[doc(hidden)]
        pub use self::automaton::derived::embedded::morph::Registry;
        #[doc(hidden)]
        pub type Scratch = <Engine as self::automaton::derived::Lexicon>::Scratch;
    }

    $visibility use $module::Morph as _;

    $rules

    #[doc(hidden)]
    #[automatically_derived]
    impl<$declared> ::core::ops::Add<$token> for $module::Registry<$s, $module::Source> {
        type Output = ($module::Lexer<$s, $token>, $extras);

        fn add(self, _: $token) -> Self::Output { match self.0 {} }
    }

    impl<$declared> $token {
        /// An iterator of the tokens of a source.
        #[inline]
        pub fn lexer(__source: &$s $module::Source) -> $module::Lexer<$s, Self>
        where
            <Self as $module::Rules<$s>>::Extras: ::core::default::Default,
        {
            $module::Lexer::new(__source)
        }

        /// The same, with these extras.
        #[inline]
        pub fn lexer_with_extras(
            __source: &$s $module::Source,
            __extras: $extras,
        ) -> $module::Lexer<$s, Self> {
            $module::Lexer::with_extras(__source, __extras)
        }
    }";

pub fn write(glue: &Glue, source: &str) -> TokenStream {
    let summary = format!("The lexer of `{}`, and what its callbacks return.", glue.item.name);
    let nested = format!("use self::generated::{MODULE};\nmod generated {{\n{source}}}");
    let scratch = glue.fill("type Scratch = $module::Scratch;", &[]);
    let holes = [
        ("summary", &one(Literal::string(&summary))),
        ("visibility", &glue.item.visibility),
        ("contents", &glue.module_contents(&nested)),
        ("rules", &glue.rules(&scratch)),
    ];
    glue.fill(TEMPLATE, &holes)
}

pub fn module_name(item: &Item, settings: &Settings) -> Ident {
    let name = || format!("{}_lexer", snake_case(&name_of(&item.name)));
    settings.module.clone().unwrap_or_else(|| Ident::new(&name(), Span::call_site()))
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
