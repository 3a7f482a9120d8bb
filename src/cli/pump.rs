//! `pump`: the pumping lemma's split of a word.

use std::ffi::OsString;

use clap::{Args, ValueEnum};
use serde_json::json;

use super::exercises::markup;
use super::operand::{Operand, Purpose};
use super::session::Session;
use super::{Outcome, arguments};
use crate::course::worked::pump::Pumping;
use crate::formats::grid::Markup;
use crate::stages::word_in;

/// Split a word into x, y and z, as the pumping lemma does
///
/// y is what the minimal DFA reads between its first two visits to one state. The exit status is 1 if
/// no state repeats, or the word is not in the language.
#[derive(Args)]
#[command(after_help = "Example:\n  kleene pump 'ab(ba)*a' abbaa")]
pub(super) struct Pump {
    #[command(flatten)]
    operand: Operand,
    /// A word of the language
    word: OsString,
    /// JSON is {x, y, z} [default: by the extension of the output file, or else text]
    #[arg(long, value_enum)]
    format: Option<Form>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Form {
    Text,
    Markdown,
    Latex,
    Json,
}

impl Pump {
    pub fn run(self, session: &Session) -> Outcome {
        let language = self.operand.load(session, Purpose::Strings)?;
        let word = word_in(&language.quick_nfa()?.alphabet, arguments::word(&self.word)?);
        let pumping = Pumping::new(&language, &word)?;
        let is_json_file = session.output_extension().as_deref() == Some("json");
        match self.format.or(is_json_file.then_some(Form::Json)) {
            Some(Form::Json) => {
                let [x, y, z] = pumping.split.map_or([None; 3], |parts| parts.map(Some));
                session.write_json(&json!({"x": x, "y": y, "z": z}))?;
            }
            Some(Form::Text) => session.write(&pumping.write(Markup::Text)?)?,
            Some(Form::Markdown) => session.write(&pumping.write(Markup::Markdown)?)?,
            Some(Form::Latex) => session.write(&pumping.write(Markup::Latex)?)?,
            None => session.write(&pumping.write(markup(session, None))?)?,
        }
        Ok((pumping.is_accepted && pumping.split.is_some()).into())
    }
}
