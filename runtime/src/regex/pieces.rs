//! Formats a text that exists only as a series of pieces, just as if it were one string.

use ::core::fmt::{self, Alignment, Formatter, Write};

use super::super::text::Text;

/// Takes the next piece of a text.
pub type Sink<'s, T> = &'s mut dyn FnMut(&T) -> fmt::Result;

/// Gives each piece of a text to a sink.
pub trait Pieces<T: ?Sized>: Fn(Sink<T>) -> fmt::Result {}

impl<T: ?Sized, F: Fn(Sink<T>) -> fmt::Result> Pieces<T> for F {}

/// Up to this width, the pieces are gone through once.
const WIDEST_HELD: usize = 256;

/// Displays the pieces with the formatter's precision, width, fill and alignment.
pub fn display(f: &mut Formatter<'_>, pieces: impl Pieces<str>) -> fmt::Result {
    let (precision, width) = (f.precision(), f.width().unwrap_or(0));
    let truncated = |sink: Sink<str>| {
        let Some(mut room) = precision else { return pieces(sink) };
        pieces(&mut |piece| {
            let end = piece.char_indices().nth(room).map_or(piece.len(), |(end, _)| end);
            room -= piece[..end].chars().count();
            sink(&piece[..end])
        })
    };
    match width {
        0 => truncated(&mut |piece| f.write_str(piece)),
        1..=WIDEST_HELD => pad_by_holding(f, width, truncated),
        _ => pad_by_counting(f, width, truncated),
    }
}

/// Holds the text back until it is seen to fill the width, so that a closure is called only once.
fn pad_by_holding(f: &mut Formatter<'_>, width: usize, pieces: impl Pieces<str>) -> fmt::Result {
    let (mut held, mut length, mut missing) = ([0; 4 * WIDEST_HELD], 0, width);
    pieces(&mut |piece| {
        missing -= piece.chars().take(missing).count();
        if missing > 0 {
            held[length..][..piece.len()].copy_from_slice(piece.as_bytes());
            length += piece.len();
            return Ok(());
        }
        f.write_str(as_text(&held[..::core::mem::take(&mut length)])?)?;
        f.write_str(piece)
    })?;
    if missing > 0 { f.pad(as_text(&held[..length])?) } else { Ok(()) }
}

fn as_text(bytes: &[u8]) -> Result<&str, fmt::Error> {
    ::core::str::from_utf8(bytes).map_err(|_| fmt::Error)
}

fn pad_by_counting(f: &mut Formatter<'_>, width: usize, pieces: impl Pieces<str>) -> fmt::Result {
    let mut missing = width;
    pieces(&mut |piece| {
        missing -= piece.chars().take(missing).count();
        Ok(())
    })?;
    let before = match f.align() {
        Some(Alignment::Right) => missing,
        Some(Alignment::Center) => missing / 2,
        _ => 0,
    };
    (0..before).try_for_each(|_| f.write_char(f.fill()))?;
    pieces(&mut |piece| f.write_str(piece))?;
    (before..missing).try_for_each(|_| f.write_char(f.fill()))
}

/// A kind of text whose `Debug` output can be made from its pieces.
pub trait DebugPieces: Text {
    /// Shows the pieces as `Debug` shows the whole.
    fn debug(f: &mut Formatter<'_>, pieces: impl Pieces<Self>) -> fmt::Result;
}

impl DebugPieces for str {
    fn debug(f: &mut Formatter<'_>, pieces: impl Pieces<str>) -> fmt::Result {
        f.write_char('"')?;
        pieces(&mut |piece| {
            piece.chars().try_for_each(|c| match c {
                '\'' => f.write_char(c),
                _ => ::core::write!(f, "{}", c.escape_debug()),
            })
        })?;
        f.write_char('"')
    }
}

impl DebugPieces for [u8] {
    fn debug(f: &mut Formatter<'_>, pieces: impl Pieces<[u8]>) -> fmt::Result {
        let mut list = f.debug_list();
        pieces(&mut |piece| {
            list.entries(piece);
            Ok(())
        })?;
        list.finish()
    }
}
