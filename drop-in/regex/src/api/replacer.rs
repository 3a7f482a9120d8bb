//! What takes the place of a match.

use alloc::borrow::Cow;

use super::super::{Haystack, Owned, append};
use super::bytes_of;
use super::captures::Captures;

/// What takes the place of a match: a template for [`Captures::expand`], a closure that is given the
/// groups, or [`NoExpand`].
pub trait Replacer {
    /// Appends to `result` what replaces one match.
    fn replace_append(&mut self, captures: &Captures<'_>, result: &mut Owned);

    /// The replacement, if it is the same for every match. Groups are then not filled in.
    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        None
    }

    /// A replacer that borrows this one, which can then be used again.
    fn by_ref(&mut self) -> ReplacerRef<'_, Self> {
        ReplacerRef(self)
    }
}

macro_rules! templates {
    ($($Template:ty),*) => {$(
        impl Replacer for $Template {
            fn replace_append(&mut self, captures: &Captures<'_>, result: &mut Owned) {
                captures.expand(self, result);
            }

            fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
                (!bytes_of(self).contains(&b'$')).then(|| Cow::Borrowed(&self[..]))
            }
        }
    )*};
}

templates!(&Haystack, Owned, &Owned, Cow<'_, Haystack>, &Cow<'_, Haystack>);

impl<F: FnMut(&Captures<'_>) -> T, T: AsRef<Haystack>> Replacer for F {
    fn replace_append(&mut self, captures: &Captures<'_>, result: &mut Owned) {
        append(result, self(captures).as_ref());
    }
}

/// A replacement in which `$` means nothing.
#[derive(Clone, Debug)]
pub struct NoExpand<'s>(pub &'s Haystack);

impl Replacer for NoExpand<'_> {
    fn replace_append(&mut self, _: &Captures<'_>, result: &mut Owned) {
        append(result, self.0);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        Some(Cow::Borrowed(self.0))
    }
}

/// A borrowed replacer, from [`Replacer::by_ref`].
#[derive(Debug)]
pub struct ReplacerRef<'a, R: ?Sized>(&'a mut R);

impl<R: Replacer + ?Sized> Replacer for ReplacerRef<'_, R> {
    fn replace_append(&mut self, captures: &Captures<'_>, result: &mut Owned) {
        self.0.replace_append(captures, result);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, Haystack>> {
        self.0.no_expansion()
    }
}
