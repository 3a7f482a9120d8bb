//! Whether a whole text matches, by a DFA. A step must wait for the one before, so each way of
//! walking shortens that wait: `shifts` for up to ten states, `layers` if every word is short, and
//! otherwise `columns`. `pieces` overlaps the waits, where the last few bytes read are enough to guess the state.

pub mod api;
pub mod columns;
pub mod layers;
pub mod matcher;
pub mod pieces;
pub mod shifts;

use super::classes::{Classes, MOST_LONE_COLOURS};
use super::table::{DEAD, Table};

/// A way to step a DFA. It may number the states as it likes, and calls the result a place.
pub trait Walk {
    type Place: Copy + PartialEq;

    fn place(&self, state: usize) -> Self::Place;

    fn state(&self, place: Self::Place) -> usize;

    fn read_class(&self, place: Self::Place, class: usize) -> Self::Place;

    /// Only for a byte that decides its class alone.
    fn read_byte(&self, place: Self::Place, byte: u8) -> Self::Place;

    #[inline(always)]
    fn is_dead(&self, place: Self::Place) -> bool {
        place == self.place(DEAD)
    }
}

impl Walk for Table<'_> {
    type Place = usize;

    #[inline(always)]
    fn place(&self, state: usize) -> usize {
        state
    }

    #[inline(always)]
    fn state(&self, place: usize) -> usize {
        place
    }

    #[inline(always)]
    fn read_class(&self, place: usize, class: usize) -> usize {
        self.next(place, class)
    }

    #[inline(always)]
    fn read_byte(&self, place: usize, byte: u8) -> usize {
        self.next(place, self.classes.of_lone_byte(byte as usize))
    }
}

/// The state that a text leads to.
#[inline(always)]
pub fn read<W: Walk>(table: &Table, walk: &W, state: usize, mut rest: &[u8]) -> usize {
    let mut place = [walk.place(state)];
    while rest.len() >= 8 {
        read_eight(&table.classes, walk, &mut place, rest, 0);
        if walk.is_dead(place[0]) {
            return DEAD;
        }
        rest = &rest[8..];
    }
    for at in 0..rest.len() {
        place[0] = read_one(&table.classes, walk, place[0], rest, at);
    }
    walk.state(place[0])
}

/// Reads the character that begins at `at`, if one does.
#[inline(always)]
fn read_one<W: Walk>(
    classes: &Classes,
    walk: &W,
    place: W::Place,
    bytes: &[u8],
    at: usize,
) -> W::Place {
    match bytes[at] {
        0x80..0xC0 if classes.unicode.is_some() => place,
        0xC0.. if classes.unicode.is_some() => walk.read_class(place, classes.at(bytes, at).0),
        byte => walk.read_byte(place, byte),
    }
}

/// Reads eight bytes for each of several walks, which start `stride` bytes apart.
#[inline(always)]
fn read_eight<W: Walk, const N: usize>(
    classes: &Classes,
    walk: &W,
    places: &mut [W::Place; N],
    bytes: &[u8],
    stride: usize,
) {
    const TOP_BITS: u64 = 0x8080_8080_8080_8080;
    let word =
        |lane: usize| bytes[lane * stride..].first_chunk().map_or(0, |&it| u64::from_ne_bytes(it));
    let is_ascii = || (0..N).fold(0, |all, lane| all | word(lane)) & TOP_BITS == 0;
    let long_leads = |word: u64| word & (word << 1) & (word << 2) & TOP_BITS;
    let is_short = || (0..N).fold(0, |all, lane| all | long_leads(word(lane))) == 0;
    let has_ninth = bytes.len() > (N - 1) * stride + 8;
    match classes.unicode.filter(|_| !is_ascii()) {
        None => each_of_eight(places, stride, |place, at| walk.read_byte(place, bytes[at])),
        Some(unicode)
            if has_ninth && classes.of_colour.len() <= MOST_LONE_COLOURS && is_short() =>
        {
            each_of_eight(
                places,
                stride,
                #[inline(always)]
                |place, at| walk.read_byte(place, unicode.lone_byte(bytes[at], bytes[at + 1])),
            );
        }
        Some(_) => each_of_eight(
            places,
            stride,
            #[inline(always)]
            |place, at| read_one(classes, walk, place, bytes, at),
        ),
    }
}

#[inline(always)]
fn each_of_eight<P: Copy, const N: usize>(
    places: &mut [P; N],
    stride: usize,
    read: impl Fn(P, usize) -> P,
) {
    for at in 0..8 {
        for (lane, place) in places.iter_mut().enumerate() {
            *place = read(*place, lane * stride + at);
        }
    }
}
