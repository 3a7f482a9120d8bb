//! Prints a lexer's public enums, `Kind` and `Mode`.

use hashbrown::HashSet;

use crate::codegen::names;
use crate::codegen::print::code::Code;
use crate::codegen::print::doc;
use crate::lexer::{DERIVED, ERROR_KIND, Kind, KindId, Lexer, ModeId};

/// How the variants are spelt in Rust.
pub(super) struct Variants<'a> {
    lexer: &'a Lexer,
    modes: Vec<String>,
}

impl<'a> Variants<'a> {
    pub fn of(lexer: &'a Lexer) -> Self {
        let mut taken = HashSet::<_>::from([String::from("Self")]);
        let unique = |mut variant: String| {
            while !taken.insert(variant.clone()) {
                variant.push('_');
            }
            variant
        };
        Variants {
            lexer,
            modes: lexer.modes.iter().map(|it| camel_case(&it.name)).map(unique).collect(),
        }
    }

    pub fn kind(&self, id: KindId) -> String {
        format!("Kind::{}", names::identifier(&self.lexer.kind(id).name))
    }

    pub fn mode(&self, id: ModeId) -> String {
        format!("Mode::{}", self.modes[id.index()])
    }

    pub fn print_kinds(&self, code: &mut Code) {
        let lexer = self.lexer;
        code.item(
            "/// The kinds of token. `Display` gives each a name that suits an error message.",
        );
        code.lines(&format!("#[derive({})]", DERIVED.join(", ")));
        lexer.attributes.iter().for_each(|attribute| code.lines(attribute));
        code.lines("#[allow(non_camel_case_types, clippy::upper_case_acronyms, clippy::enum_variant_names)]");
        code.lines("pub enum Kind {");
        code.inside("}", |code| lexer.kinds.iter().for_each(|kind| self.print_kind(code, kind)));
        // A variant of that name would hide the constant.
        if lexer.kinds.iter().all(|kind| kind.name != "ALL") {
            let all = (0..lexer.kinds.len()).map(|index| self.kind(KindId::new(index)));
            code.item("impl Kind {");
            code.inside("}", |code| {
                code.lines("/// Every kind, in the order of their discriminants. `Error` is last.");
                code.list(&format!("pub const ALL: [Kind; {}] = [", all.len()), all, "];");
            });
        }
        code.item("impl ::core::fmt::Display for Kind {");
        code.inside("}", |code| {
            code.lines(
                "fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {",
            );
            code.inside("}", |code| {
                let names = lexer.kinds.iter().map(|kind| format!("{:?}", self.display_name(kind)));
                code.list(&format!("static NAMES: [&str; {}] = [", names.len()), names, "];");
                code.lines("f.pad(NAMES[*self as usize])");
            });
        });
    }

    fn print_kind(&self, code: &mut Code, kind: &Kind) {
        let fallback = || match &kind.name[..] {
            ERROR_KIND => {
                format!("/// One {} that no rule matches.", self.lexer.expr.encoding.unit())
            }
            name => format!("/// {}", doc::code_span(kind.spelling.as_deref().unwrap_or(name))),
        };
        code.lines(
            &Some(doc::comment(&kind.doc)).filter(|it| !it.is_empty()).unwrap_or_else(fallback),
        );
        kind.attributes.iter().for_each(|attribute| code.lines(attribute));
        code.lines(&format!("{},", names::identifier(&kind.name)));
    }

    /// `` `+=` `` for a token with one visible spelling, and otherwise its name in words.
    fn display_name(&self, kind: &Kind) -> String {
        let is_visible = |text: &str| !text.contains(char::is_control) && text.trim() == text;
        match (&kind.display, &kind.spelling) {
            (Some(given), _) => given.clone(),
            _ if kind.name == ERROR_KIND => {
                format!("unexpected {}", self.lexer.expr.encoding.unit())
            }
            (_, Some(text)) if is_visible(text) => format!("`{text}`"),
            _ => words(&kind.name),
        }
    }

    pub fn print_modes(&self, code: &mut Code) {
        let modes = &self.lexer.modes;
        code.item(
            "/// The modes, each of which has rules of its own.\n\
             #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]\n\
             #[allow(non_camel_case_types, clippy::upper_case_acronyms, clippy::enum_variant_names)]\n\
             pub enum Mode {",
        );
        code.inside("}", |code| {
            code.lines("/// The rules outside any `mode`, where lexing starts.\n#[default]\nMain,");
            for (mode, variant) in modes.iter().zip(&self.modes).skip(1) {
                let comment = Some(doc::comment(&mode.doc)).filter(|it| !it.is_empty());
                code.lines(&comment.unwrap_or_else(|| format!("/// `mode {}`", mode.name)));
                code.lines(&format!("{variant},"));
            }
        });
        let names = modes.iter().map(|mode| format!("{:?}", mode.name));
        code.item("/// Each mode's name, as the pattern file spells it.");
        code.list(&format!("static MODE_NAMES: [&str; {}] = [", modes.len()), names, "];");
    }
}

/// `raw_text` as `RawText`.
fn camel_case(name: &str) -> String {
    let capitalised = |word: &str| word[..1].to_ascii_uppercase() + &word[1..];
    let joined: String = name.split('_').filter(|word| !word.is_empty()).map(capitalised).collect();
    if joined.starts_with(|c: char| c.is_ascii_alphabetic()) {
        joined
    } else {
        format!("Mode{joined}")
    }
}

/// `RawString` as `raw string`, and `HTMLTag` as `html tag`.
fn words(name: &str) -> String {
    let mut words = String::new();
    for (at, c) in name.char_indices() {
        let (previous, rest) = (name[..at].chars().next_back().unwrap_or('_'), &name[at + 1..]);
        let is_capitalised = rest.starts_with(|c: char| c.is_ascii_lowercase()) && rest != "s";
        let is_joined = previous.is_ascii_lowercase() || (previous != '_' && is_capitalised);
        if c.is_ascii_uppercase() && is_joined {
            words.push(' ');
        }
        words.push(if c == '_' { ' ' } else { c.to_ascii_lowercase() });
    }
    words.trim().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_split_into_their_words() {
        let names = ["RawString", "HTMLTag", "INT_LIT", "Utf8Text", "U8", "URLs", "r_paren", "X"];
        let expected =
            ["raw string", "html tag", "int lit", "utf8 text", "u8", "urls", "r paren", "x"];
        assert_eq!(names.map(words), expected);
    }
}
