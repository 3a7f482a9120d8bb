// What callbacks return. A `Skip` or a filter reaches a lexer as a `ControlFlow`, so that those
// of one enum's module serve for every enum.

use ::core::ops::ControlFlow;

/// What a callback returns to pass over its match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// What a callback returns if it only sometimes makes a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// A token, or its value.
    Emit(T),
    /// No token.
    Skip,
}

/// What a callback returns if it may also fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// A token, or its value.
    Emit(T),
    /// No token.
    Skip,
    /// An error.
    Error(E),
}

/// A callback that passes over its match.
#[inline]
pub fn skip<L>(_: &mut L) -> Skip {
    Skip
}

impl From<Skip> for ControlFlow<()> {
    #[inline]
    fn from(_: Skip) -> Self {
        ControlFlow::Continue(())
    }
}

impl<T> From<Filter<T>> for ControlFlow<T> {
    #[inline]
    fn from(filter: Filter<T>) -> Self {
        match filter {
            Filter::Emit(value) => ControlFlow::Break(value),
            Filter::Skip => ControlFlow::Continue(()),
        }
    }
}

impl<T, E, F: Into<E>> From<FilterResult<T, F>> for ControlFlow<Result<T, E>> {
    #[inline]
    fn from(filter: FilterResult<T, F>) -> Self {
        match filter {
            FilterResult::Emit(value) => ControlFlow::Break(Ok(value)),
            FilterResult::Skip => ControlFlow::Continue(()),
            FilterResult::Error(error) => ControlFlow::Break(Err(error.into())),
        }
    }
}

#[doc(hidden)]
pub use self::outcome::{Made, call, constant, plain, skipped, unit, unmatched, value};

#[doc(hidden)]
mod outcome {
    use super::{ControlFlow, Lexer, Rules, automaton};

    /// What a match comes to, or `None` if it is skipped.
    pub type Made<T, E> = Option<Result<T, E>>;

    pub enum Outcome<T, E> {
        Token(T),
        Error(E),
        Skipped,
        /// A callback gave `false` or `None`.
        Rejected,
    }

    impl<T, E> Outcome<T, E> {
        #[inline(always)]
        pub fn settle<'s>(self, lexer: &mut Lexer<'s, T>) -> Made<T, E>
        where
            T: Rules<'s, Error = E>,
        {
            match self {
                Outcome::Token(token) => Some(Ok(token)),
                Outcome::Error(error) => Some(Err(error)),
                Outcome::Skipped => None,
                Outcome::Rejected => Some(Err(T::error(lexer))),
            }
        }

        #[inline(always)]
        fn and_then<U>(self, then: impl FnOnce(T) -> Outcome<U, E>) -> Outcome<U, E> {
            match self {
                Outcome::Token(value) => then(value),
                Outcome::Error(error) => Outcome::Error(error),
                Outcome::Skipped => Outcome::Skipped,
                Outcome::Rejected => Outcome::Rejected,
            }
        }
    }

    #[inline(always)]
    pub fn plain<T, E>(token: T) -> Made<T, E> {
        Some(Ok(token))
    }

    /// The same, where the `match` that chose the token is to be kept apart from what follows.
    #[inline(always)]
    pub fn constant<T, E>(token: T) -> Made<T, E> {
        if super::Plain::NEEDS_TABLE {
            ::core::hint::black_box(());
        }
        plain(token)
    }

    /// The error takes in all that was read in the hope of a match.
    #[inline(always)]
    pub fn unmatched<'s, T: Rules<'s>>(lexer: &mut Lexer<'s, T>) -> Made<T, T::Error> {
        lexer.bump(automaton::reach(lexer.source, lexer.start).saturating_sub(lexer.end));
        Some(Err(T::error(lexer)))
    }

    #[inline(always)]
    pub fn call<'s, T: Rules<'s>, R>(
        lexer: &mut Lexer<'s, T>,
        callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
    ) -> R {
        callback(lexer)
    }

    #[inline(always)]
    pub fn value<V, T, E, By>(
        variant: impl FnOnce(V) -> T,
        result: impl CallbackResultForValue<V, E, By>,
    ) -> Outcome<T, E> {
        result.outcome().and_then(|value| Outcome::Token(variant(value)))
    }

    #[inline(always)]
    pub fn unit<T, E, By>(token: T, result: impl CallbackResultForUnit<T, E, By>) -> Outcome<T, E> {
        result.outcome(token)
    }

    #[inline(always)]
    pub fn skipped<T, E, By>(result: impl CallbackResultForUnit<NoToken, E, By>) -> Outcome<T, E> {
        result.outcome(NoToken).and_then(|_| Outcome::Skipped)
    }

    /// What a `skip` has in place of a variant.
    pub struct NoToken;

    // The traits are named to be read in rustc's errors: `no_implicit_prelude` rules out `diagnostic`.
    // `By` only keeps the implementations of a trait from overlapping.
    pub struct By<const WAY: u8, Inner = ()>(Inner);

    pub trait CallbackResultForValue<V, E, By> {
        fn outcome(self) -> Outcome<V, E>;
    }

    impl<V, E> CallbackResultForValue<V, E, By<0>> for V {
        #[inline(always)]
        fn outcome(self) -> Outcome<V, E> {
            Outcome::Token(self)
        }
    }

    impl<V, E> CallbackResultForValue<V, E, By<1>> for Option<V> {
        #[inline(always)]
        fn outcome(self) -> Outcome<V, E> {
            self.map_or(Outcome::Rejected, Outcome::Token)
        }
    }

    impl<V, E, F: Into<E>> CallbackResultForValue<V, E, By<2>> for Result<V, F> {
        #[inline(always)]
        fn outcome(self) -> Outcome<V, E> {
            self.map_or_else(|error| Outcome::Error(error.into()), Outcome::Token)
        }
    }

    impl<V, E, R: Into<ControlFlow<V>>> CallbackResultForValue<V, E, By<3>> for R {
        #[inline(always)]
        fn outcome(self) -> Outcome<V, E> {
            self.into().break_value().map_or(Outcome::Skipped, Outcome::Token)
        }
    }

    impl<V, E, R: Into<ControlFlow<Result<V, E>>>> CallbackResultForValue<V, E, By<4>> for R {
        #[inline(always)]
        fn outcome(self) -> Outcome<V, E> {
            let settled = |result: Result<V, E>| result.map_or_else(Outcome::Error, Outcome::Token);
            self.into().break_value().map_or(Outcome::Skipped, settled)
        }
    }

    pub trait CallbackResultForUnit<T, E, By> {
        fn outcome(self, token: T) -> Outcome<T, E>;
    }

    impl<T, E> CallbackResultForUnit<T, E, By<0>> for bool {
        #[inline(always)]
        fn outcome(self, token: T) -> Outcome<T, E> {
            if self { Outcome::Token(token) } else { Outcome::Rejected }
        }
    }

    impl<T, E, Way, R: CallbackResultForValue<(), E, Way>> CallbackResultForUnit<T, E, By<1, Way>>
        for R
    {
        #[inline(always)]
        fn outcome(self, token: T) -> Outcome<T, E> {
            CallbackResultForValue::outcome(self).and_then(|()| Outcome::Token(token))
        }
    }

    impl<T, E, Way, R: CallbackResultForValue<T, E, Way>> CallbackResultForUnit<T, E, By<2, Way>>
        for R
    {
        #[inline(always)]
        fn outcome(self, _: T) -> Outcome<T, E> {
            CallbackResultForValue::outcome(self)
        }
    }

    impl<T, E, R: Into<ControlFlow<()>>, F: Into<E>> CallbackResultForUnit<T, E, By<3>>
        for Result<R, F>
    {
        #[inline(always)]
        fn outcome(self, token: T) -> Outcome<T, E> {
            let inner = <Self as CallbackResultForValue<R, E, By<2>>>::outcome(self);
            inner
                .and_then(<R as CallbackResultForValue<(), E, By<3>>>::outcome)
                .and_then(|()| Outcome::Token(token))
        }
    }
}
