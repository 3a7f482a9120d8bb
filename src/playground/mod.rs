//! The playground's one function: a request in JSON, and a reply in JSON.
//!
//! `kleene serve` and the WebAssembly module both call it. It keeps nothing between requests, reads
//! no file, and works under limits that a browser tab can afford.

mod answers;
mod download;
mod edit;
mod input;
mod pad;
mod pictures;
mod problems;

use std::cell::RefCell;

use download::Download;
use edit::Change;
use input::Input;
use kleene_core::diagnostic::{Diagnostic, grouped};
use kleene_core::limits::Limits;
use pictures::Pictures;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::diagram::draw::Medium;
use crate::formats::written_alphabet;
use crate::report::Error;
use crate::syntax::Options;

pub(crate) const LIMITS: Limits = Limits { states: 10_000, memory: 64 << 20, ..Limits::new() };
/// The most bytes in one input.
const MOST_TEXT: usize = 256 << 10;
/// The most bytes in a request. It may hold two inputs, and JSON doubles a line break.
pub(crate) const MOST_REQUEST: usize = 5 * MOST_TEXT;

#[derive(Deserialize)]
struct Request {
    /// An expression, an automaton in any format, or a pattern file.
    #[serde(default)]
    source: String,
    /// Which item of a pattern file is meant.
    #[serde(default)]
    item: String,
    /// Whose rules build the ε-NFA.
    #[serde(default)]
    book: input::Book,
    /// The symbols, if they are not to be worked out from the input.
    #[serde(default)]
    alphabet: String,
    #[serde(default)]
    pictures: Pictures,
    #[serde(flatten)]
    question: Question,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "lowercase")]
enum Question {
    /// The picture and the table of each stage, and what it takes to step through them.
    Automata,
    /// One of those pictures again, after the reader has arranged it.
    Picture {
        stage: String,
    },
    /// The automaton to draw on.
    Draw,
    /// The input after a change to its drawing, in which the states stand at `centres`.
    Edit {
        edit: Change,
        centres: Vec<[f64; 2]>,
    },
    /// Whether each line is a word of the language.
    Words {
        words: String,
    },
    /// An expression for the language, and the working.
    Expression,
    Run {
        word: String,
    },
    Steps,
    Compare {
        other: String,
    },
    Lex {
        text: String,
    },
    Rust {
        /// Whether the code is to be fast, rather than plain.
        #[serde(default)]
        tuned: bool,
    },
    Download(Download),
}

/// Replies with `{answer, problems, items}`. The answer is null if an error prevents one.
pub(crate) fn reply(request: &[u8]) -> String {
    reply_within(request, LIMITS)
}

/// The same, for a caller that adds to the [`LIMITS`] a way to abandon the work.
pub(crate) fn reply_within(request: &[u8], limits: Limits) -> String {
    let mut reply = Reply::default();
    let answer = reply.answer(request, limits).unwrap_or_else(|error| {
        reply.diagnostics.extend(error.diagnostics);
        Value::Null
    });
    let problems = problems::to_json(&reply.diagnostics);
    json!({ "answer": answer, "problems": problems, "items": reply.items }).to_string()
}

/// What is said beside the answer, or in its place.
#[derive(Default)]
struct Reply {
    diagnostics: Vec<Diagnostic>,
    /// The items of a pattern file, of which the page lets the reader choose one.
    items: RefCell<Vec<String>>,
}

impl Reply {
    fn answer(&mut self, request: &[u8], limits: Limits) -> Result<Value, Error> {
        check_size("the request", request.len(), MOST_REQUEST)?;
        let request: Request = serde_json::from_slice(request)
            .map_err(|error| Diagnostic::error(format!("cannot read the request: {error}")))?;
        let diagnostics = &mut self.diagnostics;
        let typed = Some(request.alphabet.trim()).filter(|typed| !typed.is_empty());
        let alphabet = typed.map(written_alphabet).transpose();
        let alphabet =
            alphabet.map_err(|fault| Diagnostic::error(format!("in the alphabet, {fault}")))?;
        let options = Options { alphabet, limits, ..Options::default() };
        let (pictures, is_blank) = (&request.pictures, request.source.trim().is_empty());
        let items = &self.items;
        let read_first = |options: &Options, warnings: &mut Vec<Diagnostic>| {
            let input =
                Input::read(input::FIRST, &request.source, &request.item, options, warnings)?;
            items.replace(input.items.clone());
            Ok(input.by(request.book))
        };
        let mut read = || read_first(&options, diagnostics);
        match &request.question {
            Question::Automata => answers::automata(&read()?.language, pictures, diagnostics),
            Question::Picture { stage } => {
                let view = answers::stage(&read()?.language, stage, pictures)?;
                Ok(json!({ "svg": pictures.drawing(Medium::Svg).figure(&view, diagnostics)?.svg }))
            }
            Question::Draw => {
                let input = (!is_blank).then(read).transpose()?;
                pad::show(input.map(|input| input.language).as_ref(), pictures, diagnostics)
            }
            Question::Edit { edit, centres } => {
                let input = (!is_blank).then(read).transpose()?;
                let language =
                    input.as_ref().map(|input| input.words("only an automaton can be drawn on"));
                pad::change(language.transpose()?, centres, edit, limits)
            }
            Question::Words { words } => answers::words(&read()?, words),
            Question::Expression => answers::expression(&read()?, diagnostics),
            Question::Run { word } => answers::run(&read()?.language, word),
            Question::Steps => answers::steps(&read()?),
            Question::Compare { other } => {
                let read_second = |options: &Options, warnings: &mut Vec<Diagnostic>| {
                    Input::read(input::SECOND, other, "", options, warnings)
                };
                answers::compare([&read_first, &read_second], &options, diagnostics)
            }
            Question::Lex { text } => answers::lex(&read()?.language, text),
            Question::Rust { tuned } => {
                let input = read()?;
                Ok(match (!tuned).then(|| input.plain_rust()).flatten() {
                    Some(code) => json!({ "code": code, "isPlain": true }),
                    None => json!({ "code": input.tuned_rust()?, "isPlain": false }),
                })
            }
            Question::Download(download) => download.make(&read()?, pictures, diagnostics),
        }
    }
}

fn check_size(subject: &str, bytes: usize, most: usize) -> Result<(), Diagnostic> {
    if bytes > most {
        let limit = grouped(most);
        let message = format!("{subject} passes the playground's limit of {limit} bytes");
        return Err(Diagnostic::error(message).help("the `kleene` command takes far more"));
    }
    Ok(())
}
