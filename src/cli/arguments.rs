//! Parsing the command line, where clap needs help.

use std::convert::Infallible;
use std::ffi::{OsStr, OsString};

use clap::{ColorChoice, CommandFactory, FromArgMatches};
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::Diagnostic;

use super::Cli;
use crate::files;
use crate::formats::written_alphabet;

/// Marks an argument that starts with `-` but is no flag. No real argument can contain it.
const NOT_A_FLAG: char = '\0';
const SHORT_FLAGS: [&str; 4] = ["-E", "-o", "-h", "-V"];

pub(super) fn parse() -> Cli {
    let arguments = protect_words(std::env::args_os().collect());
    // clap prints help and usage errors itself, before `--color` has been parsed.
    let color =
        Cli::command().ignore_errors(true).disable_help_flag(true).try_get_matches_from(&arguments);
    let color =
        color.ok().and_then(|matches| matches.try_get_one::<ColorChoice>("color").ok()?.copied());
    let matches = Cli::command().color(color.unwrap_or_default()).get_matches_from(arguments);
    Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
}

/// Lets a pattern such as `-?\d+` be an operand, and `-x` a word for `match` or `trace`. clap's own
/// setting for that would also take any flag after the first word for another word.
fn protect_words(mut arguments: Vec<OsString>) -> Vec<OsString> {
    let (mut takes_words, mut is_path) = (false, false);
    for argument in arguments.iter_mut().take_while(|it| *it != "--") {
        let text = argument.to_str().unwrap_or_default().to_owned();
        if !is_path && text.starts_with('-') && text.len() > 1 && !is_flag(&text, takes_words) {
            *argument = format!("{NOT_A_FLAG}{text}").into();
        }
        takes_words |= text == "match" || text == "trace" || text == "pump";
        is_path = text == "-o" || text == "--output";
    }
    arguments
}

fn is_flag(text: &str, takes_words: bool) -> bool {
    let name = text.split('=').next().and_then(|it| it.strip_prefix("--")).unwrap_or_default();
    let is_long = name.len() > 2
        && name.split('-').all(|it| !it.is_empty() && it.chars().all(|c| c.is_ascii_lowercase()));
    let is_short = text[1..].starts_with(|c: char| c.is_ascii_alphabetic());
    is_long || if takes_words { SHORT_FLAGS.contains(&text) } else { is_short }
}

/// A word to match, which must be UTF-8.
pub(super) fn word(argument: &OsStr) -> Result<&str, Diagnostic> {
    let text =
        argument.to_str().ok_or_else(|| files::not_utf8("a word", argument.as_encoded_bytes()))?;
    Ok(text.trim_start_matches(NOT_A_FLAG))
}

/// An argument that may have been protected from being read as a flag.
pub(super) fn text(argument: &str) -> Result<String, Infallible> {
    Ok(argument.trim_start_matches(NOT_A_FLAG).into())
}

pub(super) fn alphabet(argument: &str) -> Result<CharSet, String> {
    written_alphabet(argument.trim_start_matches(NOT_A_FLAG))
}

/// A number, with any `_` or `,` between its digits.
pub(super) fn count(argument: &str) -> Result<usize, std::num::ParseIntError> {
    argument.replace(['_', ','], "").parse()
}

/// A number of bytes, with an optional unit such as `M`, `MB` or `MiB`.
pub(super) fn size(argument: &str) -> Result<usize, String> {
    let unit_start = argument.find(char::is_alphabetic).unwrap_or(argument.len());
    let (number, unit) = argument.split_at(unit_start);
    let unit = unit.to_ascii_uppercase();
    let power = ["", "K", "M", "G", "T"]
        .iter()
        .position(|it| *it == unit.trim_end_matches('B').trim_end_matches('I'));
    let bytes = power.zip(number.trim().parse::<f64>().ok().filter(|number| *number >= 0.0));
    let bytes = bytes.ok_or("expected a size such as 512M or 4GiB")?;
    Ok((bytes.1 * 1024f64.powi(bytes.0 as i32)) as usize)
}
