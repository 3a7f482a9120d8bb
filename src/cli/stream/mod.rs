//! The user's text in pieces, so that a command holds only what it has not yet decided.

mod place;
mod reader;
mod results;

use std::path::Path;
use std::time::{Duration, Instant};

use kleene_core::diagnostic::{Diagnostic, Result};
use kleene_core::expr::Encoding;
use kleene_core::limits::size_text;
use place::Counter;
pub(super) use place::Place;
use reader::Reader;
pub(super) use results::{JsonList, WIDEST_NAME, write_place, write_quoted};

use super::session::{Output, STDIN, Session};
use crate::files;

/// The decided bytes that are kept for assertions to look behind at: room for any one character.
const CONTEXT: usize = 4;
/// An undecided stretch up to this long is cheap enough to read again after every read.
const SHORT: usize = 64 << 10;
/// After a longer one, the wait for more text may be this many times the time spent on it.
const PATIENCE: u32 = 4;

/// All the text that has been read and is undecided.
pub(super) struct Piece<'a> {
    /// At least one character of context unless the input starts here, and then the text itself.
    /// It holds whole characters of UTF-8, unless the input is bytes.
    pub bytes: &'a [u8],
    /// The same bytes, unless the input is bytes.
    pub text: Option<&'a str>,
    /// Where the context ends.
    pub start: usize,
    /// Whether the input ends where `bytes` do.
    pub is_last: bool,
    /// The first place that a look-behind may still read, if that is before what has been decided.
    pub kept_from: Option<usize>,
    dropped: u64,
    counter: &'a mut Counter,
}

impl Piece<'_> {
    /// The offset in the whole input of `bytes[at]`.
    pub fn offset(&self, at: usize) -> u64 {
        self.dropped + at as u64
    }

    /// The line and the column of `bytes[at]`, which may not precede any place asked for before.
    #[inline]
    pub fn place(&mut self, at: usize) -> Place {
        self.counter.move_to(self.bytes, at)
    }
}

pub(super) struct Input {
    name: String,
    reader: Reader,
    encoding: Encoding,
    most_undecided: usize,
    buffer: Vec<u8>,
    /// Where the undecided text starts in `buffer`.
    start: usize,
    /// The bytes of the input that come before `buffer`.
    dropped: u64,
    counter: Counter,
}

impl Input {
    /// Opens a file, or standard input for `-` or no path.
    pub fn open(session: &Session, path: Option<&Path>, encoding: Encoding) -> Result<Self> {
        let path = path.filter(|&path| path != Path::new("-"));
        let name = path.unwrap_or(Path::new(STDIN));
        Ok(Input {
            name: name.display().to_string(),
            reader: Reader::open(path).map_err(|error| files::failure("read", name, &error))?,
            encoding,
            most_undecided: session.limits.memory,
            buffer: Vec::new(),
            start: 0,
            dropped: 0,
            counter: Counter::new(encoding),
        })
    }

    /// Shows `decide` each piece, down to the last, which may be empty. It returns how far it has
    /// decided, and sees the rest again with more text after it. That takes linear time in all.
    ///
    /// What it writes is flushed before any wait for input. If nobody reads that, this stops early.
    pub fn each_piece(
        mut self,
        output: &mut Output,
        mut decide: impl FnMut(&mut Piece, &mut Output) -> Result<usize>,
    ) -> Result<()> {
        let mut spent = Duration::ZERO;
        while !output.is_closed() {
            let has_ended = !self.read(spent)?;
            let started = Instant::now();
            let (text, is_damaged) = match self.encoding {
                Encoding::Text => whole_characters(&self.buffer, has_ended),
                Encoding::Bytes => (None, false),
            };
            let bytes = text.map_or(&self.buffer[..], str::as_bytes);
            let (start, dropped, is_last) = (self.start, self.dropped, has_ended && !is_damaged);
            let counter = &mut self.counter;
            let mut piece =
                Piece { bytes, text, start, is_last, kept_from: None, dropped, counter };
            let decided = decide(&mut piece, output)?;
            let kept_from = piece.kept_from.unwrap_or(decided);
            output.flush()?;
            if is_damaged {
                return Err(self.not_utf8(bytes.len()));
            } else if is_last {
                break;
            }
            self.consume(decided, kept_from)?;
            spent = started.elapsed();
        }
        Ok(())
    }

    /// Adds to the buffer, and says whether the input goes on.
    fn read(&mut self, spent: Duration) -> Result<bool> {
        let undecided = self.buffer.len() - self.start.min(CONTEXT);
        // Reading a long stretch again after each read of a pipe would take quadratic time, and
        // waiting until it has doubled would hold back a result for as long as the writer pauses.
        let goes_on = if undecided <= SHORT {
            self.reader.read_once(&mut self.buffer)
        } else {
            let wanted = undecided.min(self.most_undecided.saturating_sub(undecided) + 1);
            self.reader.read_many(&mut self.buffer, wanted, PATIENCE * spent)
        };
        goes_on.map_err(|error| files::failure("read", Path::new(&self.name), &error))
    }

    /// Drops all but the context of what comes before `kept_from`.
    fn consume(&mut self, decided: usize, kept_from: usize) -> Result<()> {
        let place = self.counter.move_to(&self.buffer, decided);
        if self.buffer.len() - decided > self.most_undecided {
            let (name, limit) = (&self.name, size_text(self.most_undecided));
            let message = format!(
                "{name}:{place}: the text from here is still undecided at the memory limit of {limit}"
            );
            return Err(Diagnostic::error(message)
                .note("a line, a match or a token is held whole until its end is known")
                .help("raise the limit with `--max-memory`"));
        }
        if self.buffer.len() - kept_from > self.most_undecided {
            let (name, limit) = (&self.name, size_text(self.most_undecided));
            let message = format!(
                "{name}:{place}: a look-behind from here could read back past the memory limit of {limit}"
            );
            return Err(Diagnostic::error(message)
                .note("text is held for as long as a look-behind could still come to it")
                .help(
                    "keep the look-behind within a line, or raise the limit with `--max-memory`",
                ));
        }
        let is_boundary = |&at: &usize| self.encoding.starts_character(self.buffer[at]);
        let kept =
            (kept_from.saturating_sub(CONTEXT)..kept_from).find(is_boundary).unwrap_or(kept_from);
        self.buffer.drain(..kept);
        self.counter.forget(kept);
        self.dropped += kept as u64;
        self.start = decided - kept;
        Ok(())
    }

    fn not_utf8(&mut self, at: usize) -> Diagnostic {
        let (name, byte, offset) = (&self.name, self.buffer[at], self.dropped + at as u64);
        let line = self.counter.move_to(&self.buffer, at).line;
        let message =
            format!("{name} is not UTF-8: byte 0x{byte:02X} at offset {offset}, on line {line}");
        Diagnostic::error(message)
            .help("convert it with `iconv`, or read it as it is with `--bytes`")
    }
}

/// The UTF-8 that `bytes` start with, and whether what follows it can never become a character.
fn whole_characters(bytes: &[u8], has_ended: bool) -> (Option<&str>, bool) {
    match simdutf8::compat::from_utf8(bytes) {
        Ok(text) => (Some(text), false),
        Err(error) => {
            let text = simdutf8::basic::from_utf8(&bytes[..error.valid_up_to()]).ok();
            (text, has_ended || error.error_len().is_some())
        }
    }
}
