//! The macros without arguments that a document defines, such as `\newcommand{\eps}{\varepsilon}`.

use hashbrown::HashMap;

use super::scan::Scanner;

const DEFINERS: [&str; 5] = ["newcommand", "renewcommand", "providecommand", "def", "let"];
/// A longer definition is no symbol or name.
const LONGEST: usize = 200;

#[derive(Default)]
pub(super) struct Macros<'a> {
    bodies: HashMap<&'a str, &'a str>,
}

impl<'a> Macros<'a> {
    /// Takes note of a definition, if `command` starts one. The `scanner` has just passed the command.
    pub fn note(&mut self, command: &str, scanner: &Scanner<'a>) {
        if DEFINERS.contains(&command) {
            self.bodies.extend(definition(scanner.ahead(LONGEST)));
        }
    }

    /// The pieces of `text`, with the body of each macro in its place. A body is not expanded in turn,
    /// so a macro that is made of others remains unknown.
    pub fn expand<'t>(&self, text: &'t str) -> Vec<&'t str>
    where
        'a: 't,
    {
        let (mut pieces, mut copied, mut searched) = (Vec::new(), 0, 0);
        while let Some(backslash) = text[searched..].find('\\').map(|at| searched + at) {
            let after = &text[backslash + 1..];
            let name = &after[..after.bytes().take_while(u8::is_ascii_alphabetic).count()];
            searched = backslash + 1 + name.len().max(usize::from(after.starts_with('\\')));
            if let Some(body) = self.bodies.get(name) {
                pieces.extend([&text[copied..backslash], "{", body, "}"]);
                copied = searched;
            }
        }
        pieces.push(&text[copied..]);
        pieces
    }
}

/// The name and the body in `{\name}{body}`, `\name{body}` or `\name=\other`.
fn definition(mut scanner: Scanner<'_>) -> Option<(&str, &str)> {
    scanner.take("*");
    scanner.take("{");
    let name = scanner.command().filter(|name| !name.is_empty())?;
    scanner.take("}");
    scanner.take("=");
    let start = scanner.offset();
    let body = match scanner.command() {
        Some(_) => scanner.source.slice(scanner.span_from(start)),
        None => scanner.group('{').ok()??,
    };
    Some((name, body))
}
