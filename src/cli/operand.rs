//! From an argument to the language that it names.

use std::path::Path;

use clap::Args;

use super::arguments;
use super::session::Session;
use crate::automata::thompson::Construction;
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Error, Result, Source};
use crate::expr::{Encoding, Expr};
use crate::files;
use crate::formats::{self, Contents};
use crate::items::lexer::ModeId;
use crate::items::{Body, Item, PatternFile, Role};
use crate::language::{Definition, Language};
use crate::syntax::Options;
use crate::view::notation::Notation;

/// How a command reads its operands.
#[derive(Args, Default)]
pub(super) struct Reading {
    /// Read a bare expression in the regex crate's syntax
    #[arg(short = 'E', long)]
    pub regex: bool,
    /// Match bytes, as regex::bytes does, rather than text
    #[arg(long, conflicts_with = "alphabet")]
    bytes: bool,
    /// The symbols, such as 01 or a,b,c [default: those used]
    #[arg(long, value_name = "SYMBOLS", value_parser = arguments::alphabet)]
    alphabet: Option<CharSet>,
    /// Whose rules build the ε-NFA
    #[arg(long, value_enum, value_name = "BOOK", default_value_t)]
    construction: Construction,
    /// Write this book's signs, and only union, concatenation and star
    #[arg(long, value_enum, value_name = "BOOK")]
    notation: Option<Notation>,
}

/// The one language that most commands take.
#[derive(Args)]
pub(super) struct Operand {
    /// An expression, a /pattern/, a pattern file, an automaton file, or - for standard input
    #[arg(value_name = "LANGUAGE", value_parser = arguments::text)]
    pub text: String,
    #[command(flatten)]
    pub reading: Reading,
}

/// What a command will do with a language, which decides what it can be.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    /// Treat it as a set of whole strings.
    Strings,
    Searching,
    /// Show its automaton, so a lexer will do too.
    Showing,
}

impl Operand {
    pub fn load(&self, session: &Session, purpose: Purpose) -> Result<Language, Error> {
        self.reading.load(session, &self.text, purpose)
    }

    /// Refuses to take both the language and the text from standard input.
    pub fn check_stdin_is_free(&self) -> Result<()> {
        if self.text == "-" {
            return Err(Diagnostic::error(
                "the language and the text cannot both come from standard input",
            ));
        }
        Ok(())
    }
}

/// The path and the item in `rules.kleene` or `rules.kleene:name`.
pub(super) fn pattern_file(argument: &str) -> Option<(&Path, Option<&str>)> {
    let is_pattern_file = |path: &str| has_extension(path, &["kleene"]);
    match argument.rsplit_once(':') {
        Some((path, item)) if is_pattern_file(path) && !item.contains(['/', '\\']) => {
            Some((Path::new(path), Some(item)))
        }
        _ => is_pattern_file(argument).then_some((Path::new(argument), None)),
    }
}

fn has_extension(argument: &str, extensions: &[&str]) -> bool {
    argument
        .rsplit_once('.')
        .is_some_and(|(_, it)| extensions.iter().any(|known| it.eq_ignore_ascii_case(known)))
}

impl Reading {
    /// What `--bytes` asks for. An item of a pattern file may be over bytes even so.
    pub fn encoding(&self) -> Encoding {
        if self.bytes { Encoding::Bytes } else { Encoding::Text }
    }

    pub fn options(&self, session: &Session, purpose: Purpose) -> Options {
        Options {
            alphabet: self.alphabet.clone(),
            encoding: self.encoding(),
            limits: session.limits,
            searching: purpose == Purpose::Searching,
        }
    }

    pub fn load(
        &self,
        session: &Session,
        argument: &str,
        purpose: Purpose,
    ) -> Result<Language, Error> {
        self.load_as(session, argument, self.is_file(argument), purpose)
    }

    fn load_as(
        &self,
        session: &Session,
        argument: &str,
        is_file: bool,
        purpose: Purpose,
    ) -> Result<Language, Error> {
        let options = self.options(session, purpose);
        let language = match pattern_file(argument).filter(|_| is_file) {
            Some((path, item)) => Loader { session, options }.item(path, item, purpose)?,
            None => {
                let mut warnings = Vec::new();
                let language = self.read(session, argument, is_file, &options, &mut warnings);
                session.report(&warnings);
                language?
            }
        };
        Ok(Language { book: self.construction, ..language }.in_notation(self.notation))
    }

    fn read(
        &self,
        session: &Session,
        argument: &str,
        is_file: bool,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Language> {
        if !is_file && argument != "-" {
            let source = Source::new("<expression>", argument);
            return match self.regex {
                true => {
                    Language::read_pattern(&source, (0..argument.len()).into(), options, warnings)
                }
                false => Language::read_expression(&source, options, warnings),
            };
        }
        let source = session.read_source(Path::new(argument))?;
        let text = source.text().trim_end_matches('\n');
        let is_automaton = || {
            text.trim().contains('\n')
                && matches!(
                    formats::read(&source, options, &mut Vec::new()),
                    Ok(Contents::Automaton(..))
                )
        };
        if self.regex && !is_file && !is_automaton() {
            return Language::read_pattern(&source, (0..text.len()).into(), options, warnings);
        }
        Language::read(&source, options, warnings)
    }

    /// Loads the two operands of a command. `-E` may be meant for only one of them, so the other can
    /// still be a file.
    pub fn load_pair(
        &self,
        session: &Session,
        arguments: [&str; 2],
    ) -> Result<[Language; 2], Error> {
        if arguments == ["-", "-"] {
            return Err(Diagnostic::error("only one language can come from standard input").into());
        }
        let is_named_file = |argument: &str| {
            let path = pattern_file(argument).map_or(Path::new(argument), |(path, _)| path);
            has_known_extension(argument) && path.is_file()
        };
        let has_one_file = is_named_file(arguments[0]) != is_named_file(arguments[1]);
        let [first, second] = arguments.map(|argument| {
            let is_file = self.is_file(argument) || (has_one_file && is_named_file(argument));
            self.load_as(session, argument, is_file, Purpose::Strings)
        });
        let pair = [first?, second?];
        if pair[0].encoding() != pair[1].encoding() {
            let error = Diagnostic::error("one language is over bytes, and the other over text");
            return Err(error.help("read both as bytes with `--bytes`").into());
        }
        Ok(pair)
    }

    /// A known extension means a file, even a missing one. So does any other path that exists, since
    /// `m.dfa` would otherwise read as four symbols. After `-E`, neither does.
    pub fn is_file(&self, argument: &str) -> bool {
        let exists = || Path::new(argument).metadata().is_ok_and(|it| !it.is_dir());
        !self.regex
            && (has_known_extension(argument) || (argument.contains(['.', '/']) && exists()))
    }
}

fn has_known_extension(argument: &str) -> bool {
    has_extension(argument, &formats::EXTENSIONS) || pattern_file(argument).is_some()
}

struct Loader<'a> {
    session: &'a Session,
    options: Options,
}

impl Loader<'_> {
    fn item(&self, path: &Path, name: Option<&str>, purpose: Purpose) -> Result<Language, Error> {
        let Options { limits, encoding, .. } = self.options;
        let file = PatternFile::read_as(&files::read_source(path)?, limits, encoding).valid()?;
        let suits =
            |item: &Item| purpose == Purpose::Showing || !matches!(item.body, Body::Lexer(_));
        let item = file.select(name, suits)?;
        let role = if let Body::Pattern(pattern) = &item.body { Some(pattern.role) } else { None };
        let mut diagnostics = file.diagnostics.clone();
        let definition = match &item.body {
            Body::Pattern(pattern) => {
                let expr =
                    file.expr(pattern, self.options.searching && role != Some(Role::Regex))?;
                Definition::Expression(Expr {
                    symbols: self.options.alphabet.clone().or(expr.symbols),
                    ..expr
                })
            }
            Body::Set(set) => Definition::Expression(set.joined()),
            Body::Lexer(lexer) if suits(item) => {
                Definition::Lexer(Box::new(lexer.compile(&mut diagnostics)?), ModeId::MAIN)
            }
            Body::Lexer(_) => {
                let error = file.source.error(
                    item.span,
                    format!("`{}` is a lexer, but this command takes a pattern", item.name),
                );
                return Err(error.help("try a lexer on some text with `kleene lex`").into());
            }
        };
        self.session.report(&Error::unless_warnings(diagnostics)?);
        let title = format!("{}:{}", files::name_of(path), item.name);
        let set = if let Body::Set(set) = &item.body { Some(set.clone()) } else { None };
        Ok(Language { role, set, ..Language::new(title, definition) })
    }
}
