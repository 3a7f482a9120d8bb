//! Goes on with another enum's rules.
//!
//! Two derived lexers each embed a copy of this, and so know each other only through the traits of
//! `core`. `S` is the type of the source.

use super::super::{Progress, Span};
use super::Logos;
use super::lexer::Lexer;

/// The source, the current token's span, and whether more text may follow.
type Place<'s, S> = (&'s S, Span, bool);

/// It has no values. For each enum, `Registry + Enum` is the type `(its lexer, its extras)`.
pub type Registry<'s, S> = (::core::convert::Infallible, &'s S);

/// Any enum that derives `Lexer` over the same kind of source.
pub trait Derived<'s, S: ?Sized + 's> {
    /// The `Lexer` of its own module.
    type Lexer: From<(Place<'s, S>, Self::Extras)>;
    /// The extras of that.
    type Extras;
}

impl<'s, S: ?Sized + 's, T, L: From<(Place<'s, S>, X)>, X> Derived<'s, S> for T
where
    Registry<'s, S>: ::core::ops::Add<T, Output = (L, X)>,
{
    type Lexer = L;
    type Extras = X;
}

#[doc(hidden)]
impl<'s, T: Logos<'s>> From<(Place<'s, T::Source>, T::Extras)> for Lexer<'s, T> {
    #[inline]
    fn from(((source, span, is_partial), extras): (Place<'s, T::Source>, T::Extras)) -> Self {
        Lexer { progress: Progress::new(span, is_partial), ..Self::with_extras(source, extras) }
    }
}

impl<'s, T: Logos<'s>> Lexer<'s, T> {
    /// The lexer of the enum `U`, at the same token. This stands in for [`Morph::morph`] where
    /// that trait is not in scope.
    #[inline]
    pub fn morph<U: Derived<'s, T::Source>>(&self) -> U::Lexer
    where
        T::Extras: Clone + Into<U::Extras>,
    {
        self.clone().morph_map_extras::<U, _>(Into::into)
    }

    /// The same, with what `map` makes of the extras.
    #[inline]
    pub fn morph_map_extras<U: Derived<'s, T::Source>, F: FnOnce(T::Extras) -> U::Extras>(
        self,
        map: F,
    ) -> U::Lexer {
        From::from(((self.source, self.span(), self.progress.is_partial), map(self.extras)))
    }

    /// The same, with these extras.
    #[inline]
    pub fn morph_with_extras<U: Derived<'s, T::Source>>(self, extras: U::Extras) -> U::Lexer {
        self.morph_map_extras::<U, _>(|_| extras)
    }

    /// The same, with the default extras.
    #[inline]
    pub fn morph_default_extras<U: Derived<'s, T::Source, Extras: Default>>(self) -> U::Lexer {
        self.morph_with_extras::<U>(Default::default())
    }
}

/// Lets `morph` infer its enum from the lexer `L` that is wanted, as an inherent method could not.
/// It is in scope in the enum's own module.
pub trait Morph<'s, S: ?Sized + 's, Extras, L, E> {
    /// The lexer of the enum `U`, at the same token.
    fn morph<U: Derived<'s, S, Lexer = L>>(self) -> L
    where
        L: Iterator<Item = Result<U, E>>,
        Extras: Into<U::Extras>;
}

impl<'s, T: Logos<'s>, L, E> Morph<'s, T::Source, T::Extras, L, E> for Lexer<'s, T> {
    #[inline]
    fn morph<U: Derived<'s, T::Source, Lexer = L>>(self) -> L
    where
        L: Iterator<Item = Result<U, E>>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras::<U, _>(Into::into)
    }
}
