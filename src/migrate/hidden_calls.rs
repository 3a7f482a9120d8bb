//! Finds the ways to a pattern at run time that have no `new` in the code itself.

use std::path::{Path, PathBuf};

use super::Remark;
use super::names::{Import, Meaning, Search};
use super::program::Program;
use super::workspace::TYPES;

/// What turns a text into a `Regex` by way of `FromStr` or `TryFrom`.
const CONVERSIONS: [&str; 5] = ["from_str", "parse", "try_from", "try_into", "value_parser"];
/// The derives that do so for each field.
const ARGUMENT_PARSERS: [&str; 5] = ["Args", "FromArgs", "Parser", "StructOpt", "Subcommand"];

impl Program<'_> {
    pub fn conversions(&self) -> Vec<Remark> {
        let code = self.code;
        let is_converted = |&name: &usize| {
            // The statement that names the type, or else the heads of the items around it.
            let places = [name]
                .into_iter()
                .chain(code.ancestors(name).take_while(|&open| !code.at(open).is_empty()));
            let rest = (name..code.all().end).take_while(|&it| !code.ends_statement(it));
            let is_method =
                |&it: &usize| matches!(code.before(it, 1), "." | "::") || code.at(it + 1) == "!";
            code.head(name)
                .chain(rest)
                .filter(is_method)
                .any(|it| CONVERSIONS.contains(&code.at(it)))
                || places.flat_map(|place| code.head(place)).any(|it| {
                    ARGUMENT_PARSERS.contains(&code.at(it))
                        && code.before(code.parent(it), 1) == "derive"
                })
        };
        let types = code
            .all()
            .filter(|&place| code.at(place) == "Regex" && code.reads(place, "_ :: new").is_none());
        let types = types.filter(|&name| {
            self.names.import_at(name).is_none() && self.regex_type(name).is_some()
        });
        types
            .filter(is_converted)
            .map(|name| self.remark(name, "a text may be parsed as a `Regex` here"))
            .collect()
    }

    /// Whoever uses a library may call `new` on a type that it exports again.
    pub fn exports(&self) -> Vec<Remark> {
        let is_regex = |import: &&Import| match self.names.follow(import, &mut Search::default()) {
            Some(Meaning::Foreign(path)) => {
                self.package.regex_type(&path).is_some()
                    || matches!(&path[..], [only] if self.package.is_regex_crate(only))
            }
            _ => false,
        };
        let public = self.names.imports.iter().filter(|it| self.is_public(it.keyword + 1));
        public
            .filter(is_regex)
            .map(|it| self.remark(it.keyword, "other crates can reach `Regex::new` through this"))
            .collect()
    }

    /// The examples in doc comments are tests too, and so are those in a file that one includes.
    pub fn examples(&self) -> Vec<Remark> {
        let code = self.code;
        let included = code.all().filter_map(|place| {
            let name = code.string(code.reads(place, "doc = include_str !")? + 1)?;
            let path: PathBuf =
                code.file_of(place).path.with_file_name(name).canonicalize().ok()?;
            Some(in_examples(&path, std::fs::read_to_string(&path).ok()?.lines()))
        });
        let in_comments = code.files.iter().map(|file| {
            let lines = code.text[code.file_bytes(file)].lines().map(str::trim_start);
            in_examples(
                &file.path,
                lines.map(|line| {
                    line.strip_prefix("///").or(line.strip_prefix("//!")).unwrap_or_default()
                }),
            )
        });
        in_comments.chain(included).flatten().collect()
    }
}

fn in_examples<'a>(path: &Path, lines: impl Iterator<Item = &'a str>) -> Vec<Remark> {
    let (mut remarks, mut is_compiled) = (Vec::new(), None);
    for (number, line) in (1..).zip(lines) {
        if let Some(tags) = line.trim_start().strip_prefix("```") {
            let is_rust = !["ignore", "text"].iter().any(|tag| tags.contains(tag));
            is_compiled = is_compiled.is_none().then_some(is_rust);
        } else if is_compiled == Some(true)
            && TYPES.iter().any(|name| line.contains(&format!("{name}::new")))
        {
            remarks.push(Remark {
                path: path.into(),
                line: Some(number),
                reason: "it is in an example of the documentation".into(),
            });
        }
    }
    remarks
}
