//! The files that the page offers.

use kleene_core::diagnostic::{Diagnostic, Result};
use serde::Deserialize;
use serde_json::{Value, json};

use super::answers;
use super::input::Input;
use super::pictures::Pictures;
use crate::diagram::draw::Medium;
use crate::formats::grid::Markup;
use crate::formats::{self, Format, escape};
use crate::report::Error;

/// A file, by the name that it is saved under: `min.png`, `dfa-table.csv`, `steps.tex`, `plain.rs`.
#[derive(Deserialize)]
pub(super) struct Download {
    file: String,
}

impl Download {
    pub fn make(
        &self,
        input: &Input,
        pictures: &Pictures,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Value, Error> {
        let unknown = || Diagnostic::error(format!("there is no file named {}", self.file));
        let (stem, extension) = self.file.split_once('.').ok_or_else(unknown)?;
        let bytes = match (stem, extension) {
            ("pattern", "rs") => input.tuned_rust()?.into_bytes(),
            ("plain", "rs") => input.plain_rust().ok_or_else(unknown)?.into_bytes(),
            ("steps", "txt") => answers::solution(input, Markup::Text)?.into_bytes(),
            ("steps", "md") => answers::solution(input, Markup::Markdown)?.into_bytes(),
            ("steps", "tex") => answers::solution(input, Markup::Latex)?.into_bytes(),
            _ => {
                let (stage, is_table) =
                    stem.strip_suffix("-table").map_or((stem, false), |it| (it, true));
                if !matches!(stage, "nfa" | "dfa" | "min") {
                    return Err(unknown().into());
                }
                let view = &answers::stage(&input.language, stage, pictures)?;
                if is_table {
                    let format = table_format(extension).ok_or_else(unknown)?;
                    let table = formats::write(view, format, input.language.budget())?;
                    if format == Format::Csv { escape::csv_file(table) } else { table }.into_bytes()
                } else {
                    let medium = Medium::of_extension(extension).ok_or_else(unknown)?;
                    pictures.drawing(medium).view_file(view, warnings)?
                }
            }
        };
        Ok(json!({ "bytes": bytes }))
    }
}

fn table_format(extension: &str) -> Option<Format> {
    match extension {
        "txt" => Some(Format::Text),
        "csv" => Some(Format::Csv),
        "md" => Some(Format::Markdown),
        "tex" => Some(Format::Latex),
        "json" => Some(Format::Json),
        "jff" => Some(Format::Jff),
        _ => None,
    }
}
