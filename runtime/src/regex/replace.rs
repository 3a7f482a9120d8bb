//! Replaces matches, handing out the result in pieces so that nothing is allocated.

use ::core::cell::RefCell;
use ::core::fmt::{self, Debug, Display};
use ::core::marker::PhantomData;

use super::super::template::{Reference, expand};
use super::captures::{Captures, captures};
use super::pieces::{self, DebugPieces, Sink};
use super::{Match, Regex};

/// What takes the place of a match: a template, a closure or [`NoExpand`]. `Kind` only tells
/// those apart.
pub trait Replacer<'a, R: Regex, Kind> {
    /// Writes what replaces one match.
    fn write(&mut self, groups: &Captures<'a, R>, sink: Sink<R::Text>) -> fmt::Result;
}

/// A replacement in which `$` means nothing.
#[derive(Clone, Copy, Debug)]
pub struct NoExpand<S>(pub S);

pub struct Template;
pub struct Closure;
pub struct Literal;

impl<'a, R: Regex, S: AsRef<R::Text>> Replacer<'a, R, Template> for S {
    fn write(&mut self, groups: &Captures<'a, R>, sink: Sink<R::Text>) -> fmt::Result {
        let group = |reference: Reference| match reference {
            Reference::Number(number) => groups.get(number).map(Match::text),
            Reference::Name(name) => groups.name(name).map(Match::text),
        };
        expand(S::as_ref(self), group, sink)
    }
}

impl<'a, R: Regex, F, S> Replacer<'a, R, Closure> for F
where
    F: FnMut(&Captures<'a, R>) -> S,
    S: AsRef<R::Text>,
{
    fn write(&mut self, groups: &Captures<'a, R>, sink: Sink<R::Text>) -> fmt::Result {
        sink(self(groups).as_ref())
    }
}

impl<'a, R: Regex, S: AsRef<R::Text>> Replacer<'a, R, Literal> for NoExpand<S> {
    fn write(&mut self, _: &Captures<'a, R>, sink: Sink<R::Text>) -> fmt::Result {
        sink(self.0.as_ref())
    }
}

/// A text with its matches replaced. The work is done each time that it is written out.
#[must_use]
pub struct Replaced<'a, R: Regex, With, Kind> {
    text: &'a R::Text,
    limit: usize,
    with: RefCell<With>,
    kind: PhantomData<Kind>,
}

/// A `limit` of 0 replaces every match.
#[inline]
pub fn replace<R: Regex, With, Kind>(
    text: &R::Text,
    limit: usize,
    with: With,
) -> Replaced<'_, R, With, Kind> {
    let limit = if limit == 0 { usize::MAX } else { limit };
    Replaced { text, limit, with: RefCell::new(with), kind: PhantomData }
}

impl<'a, R: Regex, With: Replacer<'a, R, Kind>, Kind> Replaced<'a, R, With, Kind> {
    /// Calls `take` with each piece of the result in turn.
    pub fn for_each(&self, mut take: impl FnMut(&R::Text)) {
        _ = self.write(&mut |piece| {
            take(piece);
            Ok(())
        });
    }

    fn write(&self, sink: Sink<R::Text>) -> fmt::Result {
        let (mut with, mut at) = (self.with.borrow_mut(), 0);
        for groups in captures::<R>(self.text, 0).take(self.limit) {
            sink(&self.text[at..groups.get_match().start])?;
            with.write(&groups, sink)?;
            at = groups.get_match().end;
        }
        sink(&self.text[at..self.text.as_ref().len()])
    }
}

impl<'a, R: Regex<Text = str>, With: Replacer<'a, R, Kind>, Kind> Display
    for Replaced<'a, R, With, Kind>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pieces::display(f, |sink: Sink<str>| self.write(sink))
    }
}

impl<'a, R: Regex, With: Replacer<'a, R, Kind>, Kind> Debug for Replaced<'a, R, With, Kind> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        R::Text::debug(f, |sink: Sink<R::Text>| self.write(sink))
    }
}

impl<'a, R: Regex, With: Replacer<'a, R, Kind>, Kind, S> PartialEq<S>
    for Replaced<'a, R, With, Kind>
where
    S: AsRef<R::Text>,
{
    fn eq(&self, other: &S) -> bool {
        let mut rest: &[u8] = other.as_ref().as_ref();
        let compared = self.write(&mut |piece| {
            rest = rest.strip_prefix(piece.as_ref()).ok_or(fmt::Error)?;
            Ok(())
        });
        compared.is_ok() && rest.is_empty()
    }
}
