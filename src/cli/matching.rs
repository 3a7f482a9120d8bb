//! `match`, `find` and `lex`: running an automaton on the user's text.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::ops::Range;
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use super::operand::{Operand, Purpose, pattern_file};
use super::session::{STDIN, Session};
use super::{Outcome, Report, arguments};
use crate::automata::compile::Scope;
use crate::automata::nfa::Nfa;
use crate::automata::scan::Scanner;
use crate::automata::simulate::Closure;
use crate::diagnostic::{Diagnostic, Error};
use crate::files;
use crate::items::{Body, PatternFile};
use crate::syntax::quoted::quote;
use crate::view::word_text;

/// `ε` stands for the empty word, wherever it cannot be a symbol.
pub(super) fn word_in<'a>(nfa: &Nfa, written: &'a str) -> &'a str {
    if written == "ε" && nfa.alphabet.class_of('ε').is_none() { "" } else { written }
}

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
        let mut nfa = self.operand.load(session, Purpose::Strings)?.quick_nfa()?;
        let is_typed =
            self.words.is_empty() && io::stdin().is_terminal() && session.output().is_none();
        let mut input = String::new();
        if self.words.is_empty() {
            self.operand.check_stdin_is_free()?;
            input = if is_typed { input } else { session.read_text(None)? };
        }
        // The NFA always answers. A DFA is worth only as much work as there is text to match.
        const BYTES_OF_DFA_PER_BYTE: usize = 64;
        nfa.budget.limits.memory = session.limits.memory.min(BYTES_OF_DFA_PER_BYTE * input.len());
        let (dfa, mut closure) = (nfa.minimal().ok(), Closure::new(&nfa));
        let mut all_accepted = true;
        let mut verdict = |written: &str| {
            let word = word_in(&nfa, written);
            let accepted = dfa
                .as_ref()
                .map_or_else(|| nfa.accepts_with(&mut closure, word), |dfa| dfa.accepts(word));
            all_accepted &= accepted;
            let stranger = word.chars().find(|&c| !accepted && nfa.alphabet.class_of(c).is_none());
            let reason =
                stranger.map_or(String::new(), |c| format!("  ({c:?} is not in the alphabet)"));
            format!("{} {}{reason}\n", if accepted { "accept" } else { "reject" }, word_text(word))
        };
        if is_typed {
            for line in io::stdin().lines() {
                let line =
                    line.map_err(|error| files::failure("read", Path::new(STDIN), &error))?;
                session.write(&verdict(&line))?;
            }
        } else {
            let lines = input.trim_start_matches('\u{FEFF}').lines();
            session.write(&words.into_iter().chain(lines).map(verdict).collect::<String>())?;
        }
        Ok(all_accepted.into())
    }
}

/// Find the leftmost-longest matches in a text
#[derive(Args)]
#[command(after_help = "Examples:
  kleene find '/\\d{4}-\\d\\d-\\d\\d/' server.log
  kleene find logs.kleene:address --format json < server.log")]
pub(super) struct Find {
    #[command(flatten)]
    operand: Operand,
    /// [default: standard input]
    file: Option<PathBuf>,
    /// JSON is a list of [start, end] in bytes
    #[arg(long, value_enum, default_value_t)]
    format: Report,
}

impl Find {
    pub fn run(self, session: &Session) -> Outcome {
        if self.file.as_deref().is_none_or(|path| path == Path::new("-")) {
            self.operand.check_stdin_is_free()?;
        }
        let dfa = self.operand.load(session, Purpose::Searching)?.minimal(Scope::Anywhere)?;
        let text = session.read_text(self.file.as_deref())?;
        let matches: Vec<Range<usize>> = Scanner::new(&dfa, &text).matches().collect();
        let mut cursor = Cursor::new(&text);
        let line = |it: &Range<usize>| {
            format!("{:<8} {}\n", cursor.move_to(it.start), quote(&text[it.clone()]))
        };
        match self.format {
            Report::Text => session.write(&matches.iter().map(line).collect::<String>())?,
            Report::Json => session
                .write_json(&matches.iter().map(|it| [it.start, it.end]).collect::<Vec<_>>())?,
        }
        Ok((!matches.is_empty()).into())
    }
}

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
}

#[derive(Serialize)]
struct TokenReport<'a> {
    kind: &'a str,
    text: &'a str,
    start: usize,
    end: usize,
}

impl Lex {
    pub fn run(self, session: &Session) -> Outcome {
        let (path, name) = pattern_file(&self.lexer).unwrap_or((Path::new(&self.lexer), None));
        let file = PatternFile::read(&files::read_source(path)?, session.limits).valid()?;
        let item = file.select(name, |item| matches!(item.body, Body::Lexer(_)))?;
        let Body::Lexer(lexer) = &item.body else {
            return Err(Diagnostic::error(format!("`{}` is not a lexer", item.name))
                .at(&file.source, item.span)
                .into());
        };
        let mut diagnostics = file.diagnostics.clone();
        let lexer = lexer.compile(&mut diagnostics)?;
        session.report(&Error::unless_warnings(diagnostics)?);

        let text = session.read_text(self.file.as_deref())?;
        let mut is_clean = true;
        let tokens = lexer.tokens(&text).map(|token| {
            is_clean &= token.kind.is_some();
            let Range { start, end } = token.span;
            TokenReport { kind: lexer.kind_name(&token), text: &text[start..end], start, end }
        });
        let width =
            lexer.lexer.kinds.iter().map(|kind| kind.name.len()).fold(5, usize::max).min(32);
        let mut cursor = Cursor::new(&text);
        let line = |it: TokenReport| {
            format!("{:<8} {:<width$}  {}\n", cursor.move_to(it.start), it.kind, quote(it.text))
        };
        match self.format {
            Report::Text => session.write(&tokens.map(line).collect::<String>())?,
            Report::Json => session.write_json(&tokens.collect::<Vec<_>>())?,
        }
        Ok(is_clean.into())
    }
}

/// Counts lines and columns while moving forwards through a text.
struct Cursor<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Cursor<'a> {
    fn new(text: &'a str) -> Self {
        Cursor { text, offset: 0, line: 1, column: 1 }
    }

    /// `line:column`, with columns counted in characters.
    fn move_to(&mut self, offset: usize) -> String {
        for c in self.text[self.offset..offset].chars() {
            (self.line, self.column) =
                if c == '\n' { (self.line + 1, 1) } else { (self.line, self.column + 1) };
        }
        self.offset = offset;
        format!("{}:{}", self.line, self.column)
    }
}
