//! `match`: testing whole words.

use std::ffi::OsString;

use clap::Args;
use kleene_core::automata::Scope;
use kleene_core::automata::dfa::Dfa;
use kleene_core::automata::nfa::Nfa;
use kleene_core::automata::simulate::Closure;
use kleene_core::diagnostic::Result;
use kleene_core::expr::Encoding;
use kleene_core::syntax::quoted::quote_bytes;

use super::operand::{Operand, Purpose};
use super::session::{Output, Session};
use super::stream::Input;
use super::{Outcome, arguments};
use crate::stages::word_in;
use crate::view::word_text;

/// Say whether each word is in the language
#[derive(Args)]
#[command(after_help = "Examples:
  kleene match '(0+1)*01' 1101 10 ''
  kleene match '/\\w+@\\w+/' < addresses.txt")]
pub(super) struct Match {
    #[command(flatten)]
    operand: Operand,
    /// [default: the lines of standard input]
    #[arg(value_name = "WORD")]
    words: Vec<OsString>,
}

impl Match {
    pub fn run(self, session: &Session) -> Outcome {
        let words =
            self.words.iter().map(|it| arguments::word(it)).collect::<Result<Vec<_>, _>>()?;
        let language = self.operand.load(session, Purpose::Strings)?;
        let (chooser, encoding) = (language.chooser()?, language.encoding());
        let nfa = chooser.plain(Scope::Whole)?;
        // The NFA always answers. A DFA is worth building only for a stream of words.
        let dfa = words.is_empty().then(|| chooser.whole().ok()).flatten();
        let mut judge =
            Judge { closure: Closure::new(&nfa), nfa, dfa, encoding, has_rejected: false };
        let mut output = session.open_output()?;
        for word in &words {
            judge.write_verdict(&mut output, word.as_bytes())?;
        }
        if words.is_empty() {
            self.operand.check_stdin_is_free()?;
            Input::open(session, None, encoding)?.each_piece(&mut output, |piece, output| {
                let has_mark =
                    piece.start == 0 && piece.text.is_some_and(|it| it.starts_with('\u{FEFF}'));
                let mut at = if has_mark { '\u{FEFF}'.len_utf8() } else { piece.start };
                while let Some(length) = memchr::memchr(b'\n', &piece.bytes[at..]) {
                    let line = &piece.bytes[at..at + length];
                    judge.write_verdict(output, line.strip_suffix(b"\r").unwrap_or(line))?;
                    at += length + 1;
                }
                if piece.is_last && at < piece.bytes.len() {
                    judge.write_verdict(output, &piece.bytes[at..])?;
                }
                Ok(at)
            })?;
        }
        output.finish()?;
        Ok((!judge.has_rejected).into())
    }
}

struct Judge {
    nfa: Nfa,
    closure: Closure,
    dfa: Option<Dfa>,
    encoding: Encoding,
    has_rejected: bool,
}

impl Judge {
    fn write_verdict(&mut self, output: &mut Output, written: &[u8]) -> Result<()> {
        let alphabet = &self.nfa.alphabet;
        let decoded = self.encoding.decode(written);
        let word = &*word_in(alphabet, &decoded);
        let is_accepted = match &self.dfa {
            Some(dfa) => dfa.accepts(word),
            None => self.nfa.accepts_with(&mut self.closure, word),
        };
        self.has_rejected |= !is_accepted;
        output.write(if is_accepted { "accept " } else { "reject " })?;
        output.write(match self.encoding {
            Encoding::Bytes if !written.is_ascii() => quote_bytes(written).to_string(),
            _ => word_text(word),
        })?;
        let may_be_strange = !is_accepted && alphabet.universe.is_named();
        if let Some(c) = word.chars().find(|&c| may_be_strange && alphabet.class_of(c).is_none()) {
            write!(output, "  ({c:?} is not in the alphabet)")?;
        }
        output.write("\n")
    }
}
