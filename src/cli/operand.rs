//! From an argument to the language that it names.

use std::num::NonZeroUsize;
use std::path::Path;

use clap::Args;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, printable};
use kleene_core::expr::{Encoding, Expr};
use kleene_core::lexer::ModeId;

use super::arguments;
use super::session::Session;
use crate::constructions::thompson::Construction;
use crate::files;
use crate::formats::{self, Choice, Contents, InputFormat};
use crate::pattern_file::{Body, Item, PatternFile, Role, conflicts};
use crate::report::Error;
use crate::stages::together::read_together;
use crate::stages::{Definition, Language};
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
    /// The symbols, such as 01 or a,b,c, with any sign in quotes [default: those used]
    #[arg(long, value_name = "SYMBOLS", value_parser = arguments::alphabet)]
    pub alphabet: Option<CharSet>,
    /// The format of a file, or of standard input [default: by its content]
    #[arg(long, value_enum, value_name = "FORMAT")]
    pub from: Option<InputFormat>,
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
    /// An expression, a /pattern/, a pattern file, an automaton file (FILE:2 for its second), or - for standard input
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

/// The path and the number in `notes.tex:2`, unless a file has the whole of that for its name.
pub(super) fn without_part(argument: &str) -> (&str, Option<NonZeroUsize>) {
    let split = argument.rsplit_once(':').filter(|_| !Path::new(argument).exists());
    let numbered = split.and_then(|(path, number)| Some((path, Some(number.parse().ok()?))));
    numbered.unwrap_or((argument, None))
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
            ..Options::default()
        }
    }

    pub fn load(
        &self,
        session: &Session,
        argument: &str,
        purpose: Purpose,
    ) -> Result<Language, Error> {
        self.fetch(session, argument, self.is_file(argument), purpose)?.read_alone(session)
    }

    /// Gets the text of an operand, which can then be read more than once.
    pub fn fetch<'a>(
        &'a self,
        session: &Session,
        argument: &'a str,
        is_file: bool,
        purpose: Purpose,
    ) -> Result<Fetched<'a>> {
        let options = self.options(session, purpose);
        let (source, kind) = match pattern_file(argument).filter(|_| is_file) {
            Some((path, item)) => (files::read_source(path)?, Kind::Item(path, item)),
            None if !is_file && argument != "-" => {
                let source = Source::new("<expression>", argument);
                let whole = Kind::Pattern((0..argument.len()).into());
                (source, if self.regex { whole } else { Kind::Expression })
            }
            None => {
                let (path, part) = without_part(argument);
                let source = session.read_source(Path::new(path))?;
                let advice = match path {
                    "-" => "save them as a file, and choose one as in `notes.txt:2`".into(),
                    _ => format!("choose one, as in `{}:2`", printable(path)),
                };
                let choice = Choice { format: self.from, part, advice: Some(advice) };
                let text = source.text().trim_end_matches('\n');
                let is_automaton = || {
                    let read = || formats::read(&source, &choice, &options, &mut Vec::new());
                    text.trim().contains('\n') && matches!(read(), Ok(Contents::Automaton(..)))
                };
                let is_pattern = self.regex && !is_file && self.from.is_none() && !is_automaton();
                let whole = Kind::Pattern((0..text.len()).into());
                (source, if is_pattern { whole } else { Kind::File(choice) })
            }
        };
        Ok(Fetched { reading: self, source, kind, options, purpose })
    }

    /// Loads the two operands of a construction, each over its own symbols.
    pub fn load_pair(
        &self,
        session: &Session,
        arguments: [&str; 2],
    ) -> Result<[Language; 2], Error> {
        let [first, second] = self.fetch_pair(session, arguments)?.map(|it| it.read_alone(session));
        of_one_encoding([first?, second?])
    }

    /// Loads the two operands of a comparison, each over the symbols of both.
    pub fn load_compared(
        &self,
        session: &Session,
        arguments: [&str; 2],
    ) -> Result<[Language; 2], Error> {
        let [first, second] = self.fetch_pair(session, arguments)?;
        let mut warnings = Vec::new();
        let pair = read_together([&first.reader(), &second.reader()], &mut warnings);
        session.report(&warnings);
        of_one_encoding(pair?)
    }

    /// `-E` may be meant for only one of two operands, so the other can still be a file.
    fn fetch_pair<'a>(
        &'a self,
        session: &Session,
        arguments: [&'a str; 2],
    ) -> Result<[Fetched<'a>; 2]> {
        if arguments == ["-", "-"] {
            return Err(Diagnostic::error("only one language can come from standard input"));
        }
        let is_named_file = |argument: &str| {
            let (argument, _) = without_part(argument);
            let path = pattern_file(argument).map_or(Path::new(argument), |(path, _)| path);
            has_known_extension(argument) && path.is_file()
        };
        let has_one_file = is_named_file(arguments[0]) != is_named_file(arguments[1]);
        let [first, second] = arguments.map(|argument| {
            let is_file = self.is_file(argument) || (has_one_file && is_named_file(argument));
            self.fetch(session, argument, is_file, Purpose::Strings)
        });
        Ok([first?, second?])
    }

    /// A known extension means a file, even a missing one. So does any other path that exists, since
    /// `m.dfa` would otherwise read as four symbols. After `-E`, neither does.
    pub fn is_file(&self, argument: &str) -> bool {
        let (argument, _) = without_part(argument);
        let exists = || Path::new(argument).metadata().is_ok_and(|it| !it.is_dir());
        let may_be_path = argument.contains(['.', '/']) || self.from.is_some();
        !self.regex && (has_known_extension(argument) || may_be_path && exists())
    }
}

fn has_known_extension(argument: &str) -> bool {
    has_extension(argument, &formats::EXTENSIONS) || pattern_file(argument).is_some()
}

fn of_one_encoding(pair: [Language; 2]) -> Result<[Language; 2], Error> {
    if pair[0].encoding() != pair[1].encoding() {
        let error = Diagnostic::error("one language is over bytes, and the other over text");
        return Err(error.help("read both as bytes with `--bytes`").into());
    }
    Ok(pair)
}

/// What the text of an operand is.
enum Kind<'a> {
    Expression,
    /// Programmer syntax with no slashes around it.
    Pattern(Span),
    File(Choice),
    /// A pattern file, and the name of one of its items.
    Item(&'a Path, Option<&'a str>),
}

/// An operand whose text is at hand.
pub(super) struct Fetched<'a> {
    reading: &'a Reading,
    source: Source,
    kind: Kind<'a>,
    options: Options,
    purpose: Purpose,
}

impl Fetched<'_> {
    /// The same operand, taken by its content even if it is a file and `--from` was given.
    pub fn by_content(mut self) -> Self {
        if let Kind::File(choice) = &mut self.kind {
            choice.format = None;
        }
        self
    }

    fn reader(&self) -> impl Fn(&CharSet, &mut Vec<Diagnostic>) -> Result<Language, Error> {
        |other_symbols, warnings| self.read(other_symbols, warnings)
    }

    pub fn read_alone(&self, session: &Session) -> Result<Language, Error> {
        let mut warnings = Vec::new();
        let language = self.read(&CharSet::default(), &mut warnings);
        session.report(&warnings);
        language
    }

    fn read(&self, others: &CharSet, warnings: &mut Vec<Diagnostic>) -> Result<Language, Error> {
        let Fetched { reading, source, .. } = self;
        let options = &Options { other_symbols: others.clone(), ..self.options.clone() };
        let language = match self.kind {
            Kind::Expression => Language::read_expression(source, options, warnings)?,
            Kind::Pattern(span) => Language::read_pattern(source, span, options, warnings)?,
            Kind::File(ref choice) => Language::read(source, choice, options, warnings)?,
            Kind::Item(path, name) => self.item(path, name, warnings)?,
        };
        Ok(Language { book: reading.construction, ..language }.in_notation(reading.notation))
    }

    fn item(
        &self,
        path: &Path,
        name: Option<&str>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Language, Error> {
        let Options { limits, encoding, .. } = self.options;
        let file = PatternFile::read_as(&self.source, limits, encoding).valid()?;
        let suits =
            |item: &Item| self.purpose == Purpose::Showing || !matches!(item.body, Body::Lexer(_));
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
            Body::Lexer(lexer) if suits(item) => Definition::Lexer(
                Box::new(conflicts::compile(lexer, &mut diagnostics)?),
                ModeId::MAIN,
            ),
            Body::Lexer(_) => {
                let error = file.source.error(
                    item.span,
                    format!("`{}` is a lexer, but this command takes a pattern", item.name),
                );
                return Err(error.help("try a lexer on some text with `kleene lex`").into());
            }
        };
        warnings.extend(Error::unless_warnings(diagnostics)?);
        let title = format!("{}:{}", files::name_of(path), item.name);
        let set = if let Body::Set(set) = &item.body { Some(set.clone()) } else { None };
        Ok(Language { role, set, ..Language::new(title, definition) })
    }
}
