//! Makes a token, an error or nothing of whatever a callback returns.

use ::core::ops::ControlFlow;

use super::super::runs;
use super::super::table::DEAD;
use super::{Automaton, Lexer, Rules};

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

/// The same. The `match` that chose the token is kept apart from what follows if it `needs_table`.
#[inline(always)]
pub fn constant<T, E>(needs_table: bool, token: T) -> Made<T, E> {
    if needs_table {
        ::core::hint::black_box(());
    }
    plain(token)
}

/// The error takes in all that was read in the hope of a match.
#[inline(always)]
pub fn unmatched<'s, T: Rules<'s>>(lexer: &mut Lexer<'s, T>) -> Made<T, T::Error> {
    let end = reach::<T::Automaton>(lexer.source.as_ref(), lexer.start);
    lexer.bump(end.saturating_sub(lexer.end));
    Some(Err(T::error(lexer)))
}

/// How far the rules read from `start` before they give up. As in logos, that takes in a character
/// whose first byte could have gone on.
#[cold]
fn reach<A: Automaton>(bytes: &[u8], start: usize) -> usize {
    let automaton = A::default();
    let table = automaton.table();
    let run = runs::run(table, bytes, start, table.start(0, bytes, start));
    let Some(&first @ 0xC0..) = bytes.get(run.stop) else { return run.stop };
    let could_go_on = |(class, first_bytes): (usize, &u64)| {
        (first_bytes >> (first - 0xC0)) & 1 == 1 && table.next(run.state, class) != DEAD
    };
    let is_begun = A::FIRST_BYTES.iter().enumerate().any(could_go_on);
    run.stop + if is_begun { table.classes.at(bytes, run.stop).1 } else { 0 }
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
