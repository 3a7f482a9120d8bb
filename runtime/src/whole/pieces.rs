//! Walks several pieces of a long text at once, guessing the state at the start of each from the
//! bytes just before it. A piece whose guess was wrong is walked again.

use super::super::table::{DEAD, Table};
use super::{Walk, read_eight, read_one};

const PIECES: usize = 6;
/// Not a power of two, so that the pieces do not compete for the same lines of the cache.
const PIECE: usize = 2056;
/// The bytes that a guess is made from.
pub const RUN_UP: usize = 48;

/// The pieces, and enough more to finish a character and to be sure of a next byte.
type Stretch = [u8; PIECES * PIECE + 4];

/// The state that a text leads to.
#[inline(always)]
pub fn read<W: Walk>(table: &Table, walk: &W, mut state: usize, mut rest: &[u8]) -> usize {
    while let (Some(stretch), true) = (rest.first_chunk(), state != DEAD) {
        state = walk.state(read_stretch(table, walk, walk.place(state), stretch));
        rest = &rest[PIECES * PIECE..];
    }
    super::read(table, walk, state, rest)
}

#[inline(always)]
fn read_stretch<W: Walk>(table: &Table, walk: &W, first: W::Place, stretch: &Stretch) -> W::Place {
    let (classes, start) = (&table.classes, walk.place(table.start_after(0, table.classes.edge)));
    let mut guesses = [first; PIECES];
    guesses[1..].fill(start);
    for back in (1..=RUN_UP).rev() {
        for (piece, guess) in guesses.iter_mut().enumerate().skip(1) {
            let next = read_one(classes, walk, *guess, stretch, piece * PIECE - back);
            *guess = if walk.is_dead(next) { start } else { next };
        }
    }
    let mut places = guesses;
    for block in 0..PIECE / 8 {
        let bytes = &stretch[8 * block..][..(PIECES - 1) * PIECE + 12];
        read_eight(classes, walk, &mut places, bytes, PIECE);
        if walk.is_dead(places[0]) {
            return places[0];
        }
    }
    let mut place = places[0];
    for piece in 1..PIECES {
        place = if place == guesses[piece] {
            places[piece]
        } else {
            let bytes = piece * PIECE..(piece + 1) * PIECE;
            bytes.fold(place, |place, at| read_one(classes, walk, place, stretch, at))
        };
    }
    place
}
