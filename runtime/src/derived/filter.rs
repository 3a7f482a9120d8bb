//! What callbacks return. A `Skip` or a filter reaches a lexer as a `ControlFlow`, so that those
//! of one enum's module serve for every enum.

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

/// It skips with another type than a `Filter` does, so that the `T` of a `Filter::Skip` can be inferred.
impl<T, E, F: Into<E>> From<FilterResult<T, F>> for ControlFlow<Result<T, E>, [(); 0]> {
    #[inline]
    fn from(filter: FilterResult<T, F>) -> Self {
        match filter {
            FilterResult::Emit(value) => ControlFlow::Break(Ok(value)),
            FilterResult::Skip => ControlFlow::Continue([]),
            FilterResult::Error(error) => ControlFlow::Break(Err(error.into())),
        }
    }
}
