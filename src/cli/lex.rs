//! `lex`: running a lexer on the user's text.

use std::borrow::Cow;
use std::ops::Range;
use std::path::{Path, PathBuf};

use clap::Args;
use kleene_core::diagnostic::{self, Diagnostic, Result};
use kleene_core::expr::Encoding;
use kleene_core::lexer::{Action, CompiledLexer, KindId, Mode, ModeId};
use kleene_core::limits::size_text;
use serde::Serialize;

use super::operand::pattern_file;
use super::session::{Output, Session};
use super::stream::{Input, JsonList, Piece, Place, WIDEST_NAME, write_place, write_quoted};
use super::{Outcome, Report};
use crate::files;
use crate::interpret::lexer::{LexerInterpreter, Modes, with_lexer};
use crate::pattern_file::{Body, PatternFile, conflicts};
use crate::report::Error;

/// Split a text into tokens, with a lexer from a pattern file
#[derive(Args)]
#[command(after_help = "Examples:
  kleene lex calc.kleene input.calc
  echo 'let x = 1' | kleene lex grammar.kleene:calc --format json")]
pub(super) struct Lex {
    /// A pattern file, as rules.kleene or rules.kleene:name
    lexer: String,
    /// [default: standard input]
    file: Option<PathBuf>,
    /// JSON is a list of {kind, text, start, end}, with offsets in bytes
    #[arg(long, value_enum, default_value_t)]
    format: Report,
    /// Lex bytes rather than text, as a `bytes lexer` does
    #[arg(long)]
    bytes: bool,
}

#[derive(Serialize)]
struct TokenReport<'a> {
    kind: &'a str,
    text: Cow<'a, str>,
    start: u64,
    end: u64,
}

impl Lex {
    pub fn run(self, session: &Session) -> Outcome {
        let compiled = self.compile(session)?;
        let input = Input::open(session, self.file.as_deref(), compiled.lexer.expr.encoding)?;
        let mut output = session.open_output()?;
        let mut listing = Listing::new(&compiled, self.format);
        with_lexer(&compiled, |lexer| {
            input.each_piece(&mut output, |piece, output| listing.add(lexer, piece, output))
        })??;
        let unclosed_mode = listing.unclosed_mode().filter(|_| !output.is_closed());
        let warnings = Vec::from_iter(listing.byte_order_mark().into_iter().chain(unclosed_mode));
        listing.json.map_or(Ok(()), |list| list.close(&mut output))?;
        output.finish()?;
        session.report(&warnings);
        Ok(listing.is_clean.into())
    }

    fn compile(&self, session: &Session) -> Result<CompiledLexer, Error> {
        let (path, name) = pattern_file(&self.lexer).unwrap_or((Path::new(&self.lexer), None));
        let encoding = if self.bytes { Encoding::Bytes } else { Encoding::Text };
        let file =
            PatternFile::read_as(&files::read_source(path)?, session.limits, encoding).valid()?;
        let item = file.select(name, |item| matches!(item.body, Body::Lexer(_)))?;
        let Body::Lexer(lexer) = &item.body else {
            let message = format!("`{}` is not a lexer", item.name);
            return Err(file.source.error(item.span, message).into());
        };
        let mut diagnostics = file.diagnostics.clone();
        let compiled = conflicts::compile(lexer, &mut diagnostics)?;
        session.report(&Error::unless_warnings(diagnostics)?);
        Ok(compiled)
    }
}

/// Writes the tokens of one piece after another.
struct Listing<'a> {
    compiled: &'a CompiledLexer,
    modes: Modes,
    /// Where the first of the modes that are still pushed was.
    first_push: Option<Place>,
    is_clean: bool,
    /// Whether the input starts with a byte-order mark that no rule matches.
    has_unmatched_mark: bool,
    /// Each kind's name, padded to its column.
    labels: Vec<String>,
    json: Option<JsonList>,
}

impl<'a> Listing<'a> {
    fn new(compiled: &'a CompiledLexer, format: Report) -> Self {
        let names = || compiled.lexer.kinds.iter().map(|kind| &kind.name);
        let width = names().map(String::len).fold(0, usize::max).min(WIDEST_NAME);
        Listing {
            compiled,
            modes: Modes::default(),
            first_push: None,
            is_clean: true,
            has_unmatched_mark: false,
            labels: names().map(|name| format!("{name:<width$}  ")).collect(),
            json: (format == Report::Json).then(JsonList::default),
        }
    }

    /// Returns how much of the piece it has lexed.
    fn add(
        &mut self,
        lexer: &LexerInterpreter,
        piece: &mut Piece,
        output: &mut Output,
    ) -> Result<usize> {
        let modes = std::mem::take(&mut self.modes);
        let mut lexemes = lexer.lexemes(modes, piece.bytes, piece.start, piece.is_last);
        while let Some((lexeme, start, end)) = lexemes.next_token() {
            if matches!(lexeme.action, Some(Action::Push(_))) && lexemes.modes.pushed.len() == 1 {
                self.first_push = Some(piece.place(start));
            }
            lexeme.kind.map_or(Ok(()), |kind| self.write(kind, start..end, piece, output))?;
        }
        self.modes = lexemes.modes;
        self.check_depth()?;
        piece.kept_from = Some(lexer.furthest_behind(piece.bytes, lexemes.at));
        Ok(lexemes.at)
    }

    fn write(
        &mut self,
        kind: KindId,
        span: Range<usize>,
        piece: &mut Piece,
        output: &mut Output,
    ) -> Result<()> {
        let (lexer, text) = (&self.compiled.lexer, &piece.bytes[span.clone()]);
        if kind == lexer.error_kind() {
            self.is_clean = false;
            let is_at_mark = piece.bytes[span.start..].starts_with("\u{FEFF}".as_bytes());
            self.has_unmatched_mark |= is_at_mark && piece.offset(span.start) == 0;
        }
        if let Some(list) = &mut self.json {
            let (kind, text) = (&lexer.kind(kind).name, String::from_utf8_lossy(text));
            let (start, end) = (piece.offset(span.start), piece.offset(span.end));
            return list.push(output, &TokenReport { kind, text, start, end });
        }
        write_place(output, piece.place(span.start))?;
        output.write(&self.labels[kind.index()])?;
        write_quoted(output, text)?;
        output.write("\n")
    }

    fn check_depth(&self) -> Result<()> {
        let limit = self.compiled.dfa.budget.limits.memory;
        if self.modes.pushed.len() * size_of::<ModeId>() > limit {
            let message =
                format!("the modes that are pushed pass the memory limit of {}", size_text(limit));
            return Err(Diagnostic::error(message).help("raise the limit with `--max-memory`"));
        }
        Ok(())
    }

    /// The mark is invisible, so its `Error` token alone would be a puzzle.
    fn byte_order_mark(&self) -> Option<Diagnostic> {
        let diagnostic::Place { source, span } = &self.compiled.lexer.expr.budget.place;
        let message = "the input starts with a byte-order mark, which no rule matches";
        let help = r"to pass over it here and in generated code, add the rule `skip /\A\u{FEFF}/;`";
        self.has_unmatched_mark.then(|| source.warning(*span, message).help(help))
    }

    /// The warning for an input that has ended with a mode pushed, and no rule for that.
    fn unclosed_mode(&self) -> Option<Diagnostic> {
        let lexer = &self.compiled.lexer;
        let Mode { name, span, ending, .. } = lexer.mode(self.modes.current);
        let place =
            self.first_push.filter(|_| !self.modes.pushed.is_empty() && ending.is_none())?;
        let message =
            format!("the input ends in mode `{name}`: the push at {place} is never popped");
        let help =
            "to make that a token, add `Error at end;` to the mode; to allow it, `skip at end;`";
        Some(lexer.expr.budget.place.source.warning(*span, message).help(help))
    }
}
