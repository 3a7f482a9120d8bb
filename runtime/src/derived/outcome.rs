//! Makes a token, an error or nothing of whatever a callback returns.

use ::core::ops::ControlFlow;

pub enum Outcome<T, E> {
    Token(T),
    Error(E),
    Skipped,
    /// No rule matches, or a callback gave `false` or `None`.
    Rejected,
}

impl<T, E> Outcome<T, E> {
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

/// A token that has no value. The `match` that chose it is kept apart from what follows if it `needs_table`.
#[inline(always)]
pub fn constant<T, E>(needs_table: bool, token: T) -> Option<Result<T, E>> {
    if needs_table {
        ::core::hint::black_box(());
    }
    Some(Ok(token))
}

#[inline(always)]
pub fn call<Lexer, R>(lexer: &mut Lexer, callback: impl FnOnce(&mut Lexer) -> R) -> R {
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

impl<V, E, R: Into<ControlFlow<Result<V, E>, [(); 0]>>> CallbackResultForValue<V, E, By<4>> for R {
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
