//! The Rust files of a package, as one flat list of tokens.
//!
//! Many calls stand inside macros, where there is no syntax tree. So `syn` only checks that a file parses, and the
//! rest works on its tokens, which are the same everywhere. A *place* is the number of a token.

use std::ops::Range;
use std::path::PathBuf;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The most tokens that may lead up to one, in its own expression and in those around it. `syn` recurses on them.
const MOST_DEPTH: usize = 5_000;
/// Signs that are taken as one token.
const PAIRS: [&str; 6] = ["::", "=>", "->", "..", "==", "!="];
/// The words that a path can follow.
const KEYWORDS: [&str; 12] =
    ["as", "const", "dyn", "else", "for", "if", "impl", "in", "match", "mut", "return", "use"];

pub(super) type Places = Range<usize>;

#[derive(Default)]
pub(super) struct Code {
    /// The files, end to end.
    pub text: String,
    pub files: Vec<File>,
    tokens: Vec<Token>,
}

pub(super) struct File {
    pub path: PathBuf,
    /// A file is inside a pair of brackets that have no text. This is the first.
    pub open: usize,
}

struct Token {
    bytes: Range<usize>,
    /// The bracket that pairs with it. Any other token is its own partner.
    partner: usize,
    /// The opening bracket around it. That of a file is its own parent.
    parent: usize,
}

impl Code {
    /// Adds a file, or else gives the line on which it does not parse, and why.
    pub fn add(&mut self, path: PathBuf, text: &str) -> Result<(), (usize, String)> {
        let has_shebang = text.starts_with("#!") && !text[2..].trim_start().starts_with('[');
        let preamble = match has_shebang {
            true => text.find('\n').unwrap_or(text.len()),
            false => text.len() - text.trim_start_matches('\u{FEFF}').len(),
        };
        let failure = |error: syn::Error| (error.span().start().line, error.to_string());
        let stream: TokenStream =
            text[preamble..].parse().map_err(syn::Error::from).map_err(failure)?;
        let (open, start) = (self.tokens.len(), self.text.len());
        self.text += text;
        self.tokens.push(Token { bytes: start..start, partner: open, parent: open });
        let checked = self.push_all(stream.clone(), open, start + preamble, 0);
        if let Err(error) = checked.and_then(|()| syn::parse2::<syn::File>(stream)) {
            self.tokens.truncate(open);
            self.text.truncate(start);
            return Err(failure(error));
        }
        self.close(open, self.text.len()..self.text.len());
        // No edit at the end of one file touches the start of the next.
        self.text.push('\n');
        self.files.push(File { path, open });
        Ok(())
    }

    fn push_all(
        &mut self,
        stream: TokenStream,
        parent: usize,
        offset: usize,
        outer_depth: usize,
    ) -> syn::Result<()> {
        let (mut depth, mut comment_end) = (outer_depth, 0);
        for tree in stream {
            let (within, place) = (tree.span().byte_range(), self.tokens.len());
            let bytes = offset + within.start..offset + within.end;
            // A doc comment comes as an attribute, whose tokens all lie within it.
            let text = &self.text[bytes.clone()];
            if text.starts_with("//") || text.starts_with("/*") || bytes.start < comment_end {
                comment_end = bytes.end.max(comment_end);
                continue;
            }
            depth = if matches!(text, "," | ";") { outer_depth } else { depth + 1 };
            if depth > MOST_DEPTH {
                return Err(syn::Error::new(tree.span(), "this is nested too deeply"));
            }
            if let TokenTree::Group(group) = &tree {
                self.tokens.push(Token {
                    bytes: bytes.start..bytes.start + 1,
                    partner: place,
                    parent,
                });
                self.push_all(group.stream(), place, offset, depth)?;
                self.close(place, bytes.end - 1..bytes.end);
                depth = if group.delimiter() == Delimiter::Brace { outer_depth } else { depth };
                continue;
            }
            let last = &mut self.tokens[place - 1].bytes;
            let is_name = matches!(tree, TokenTree::Ident(_))
                && matches!(&self.text[last.clone()], "$" | "'");
            if is_name
                || PAIRS.contains(&&self.text[last.start..bytes.end]) && !Range::is_empty(last)
            {
                last.end = bytes.end;
            } else {
                self.tokens.push(Token { bytes, partner: place, parent });
            }
        }
        Ok(())
    }

    fn close(&mut self, open: usize, bytes: Range<usize>) {
        self.tokens[open].partner = self.tokens.len();
        self.tokens.push(Token { bytes, partner: open, parent: self.tokens[open].parent });
    }

    pub fn all(&self) -> Places {
        0..self.tokens.len()
    }

    /// The text of a token. It is empty at the edge of a file, and beyond.
    pub fn at(&self, place: usize) -> &str {
        self.tokens.get(place).map_or("", |token| &self.text[token.bytes.clone()])
    }

    /// The text of the token so many before `place`.
    pub fn before(&self, place: usize, distance: usize) -> &str {
        self.at(place.wrapping_sub(distance))
    }

    pub fn bytes(&self, places: &Places) -> Range<usize> {
        self.tokens[places.start].bytes.start..self.tokens[places.end - 1].bytes.end
    }

    /// Some tokens as they were written.
    pub fn source(&self, places: &Places) -> &str {
        &self.text[self.bytes(places)]
    }

    pub fn partner(&self, place: usize) -> usize {
        self.tokens[place].partner
    }

    pub fn parent(&self, place: usize) -> usize {
        self.tokens[place].parent
    }

    /// The opening brackets around a place, from the innermost to that of its file.
    pub fn ancestors(&self, place: usize) -> impl Iterator<Item = usize> {
        let outer = |&inner: &usize| Some(self.parent(inner)).filter(|&outer| outer != inner);
        std::iter::successors(Some(self.parent(place)), outer)
    }

    pub fn inside(&self, open: usize) -> Places {
        open + 1..self.partner(open)
    }

    /// The place after a token, or after the group that it opens.
    pub fn after(&self, place: usize) -> usize {
        self.partner(place).max(place) + 1
    }

    /// The first token of each tree among some places.
    pub fn trees(&self, places: Places) -> impl Iterator<Item = usize> {
        let within = move |place: usize| (place < places.end).then_some(place);
        std::iter::successors(within(places.start), move |&place| within(self.after(place)))
    }

    /// The first of these tokens from `place` on, in the same group.
    pub fn find(&self, place: usize, texts: &[&str]) -> Option<usize> {
        let rest = place..self.partner(self.parent(place));
        self.trees(rest).find(|&place| texts.contains(&self.at(place)))
    }

    /// The elements of a list with commas.
    pub fn elements(&self, places: Places) -> Vec<Places> {
        let commas = self.trees(places.clone()).filter(|&place| self.at(place) == ",");
        let mut start = places.start;
        let mut elements: Vec<_> = commas
            .chain([places.end])
            .map(|end| std::mem::replace(&mut start, end + 1)..end)
            .collect();
        elements.pop_if(|last| Range::is_empty(last));
        elements
    }

    /// Where `shape` ends, if the tokens from `place` on have it. It lists them with spaces between. `_` is any
    /// name, and an opening bracket is its whole group.
    pub fn reads(&self, place: usize, shape: &str) -> Option<usize> {
        shape.split(' ').try_fold(place, |place, wanted| {
            let fits = if wanted == "_" { self.is_name(place) } else { self.at(place) == wanted };
            fits.then(|| self.after(place))
        })
    }

    /// An identifier, a keyword, or a macro's `$name`.
    pub fn is_name(&self, place: usize) -> bool {
        let text = self.at(place);
        let is_word =
            text.trim_start_matches('$').starts_with(|c: char| c.is_alphabetic() || c == '_');
        is_word && !text.contains(['"', '\''])
    }

    /// Whether a token can be the last of an operand, so that a `&` or a `[` after it is an operator.
    pub fn ends_operand(&self, place: usize) -> bool {
        let text = self.at(place);
        self.is_name(place) && !KEYWORDS.contains(&text) || matches!(text, ")" | "]" | "?")
    }

    /// The path that ends with the name at `last`, with any `::` before it.
    pub fn path_up_to(&self, last: usize) -> Places {
        let mut start = last;
        while self.before(start, 1) == "::" {
            start -= 1;
            if !self.is_name(start - 1) || KEYWORDS.contains(&self.before(start, 1)) {
                break;
            }
            start -= 1;
        }
        start..last + 1
    }

    /// The value of a string literal.
    pub fn string(&self, place: usize) -> Option<String> {
        // rustc reads a line's end as `\n`, even in a raw string.
        let literal: syn::LitStr = syn::parse_str(&self.at(place).replace("\r\n", "\n")).ok()?;
        literal.suffix().is_empty().then(|| literal.value())
    }

    /// Where a name is used among some places: as itself but not as a field, or in the braces of a format string.
    pub fn mentions(&self, name: &str, places: Places) -> impl Iterator<Item = usize> {
        let formats = [format!("{{{name}}}"), format!("{{{name}:")];
        places.filter(move |&place| match self.at(place) {
            text if text == name => self.before(place, 1) != ".",
            text => {
                text.ends_with(['"', '#']) && formats.iter().any(|format| text.contains(format))
            }
        })
    }

    /// An item or a statement whose keyword is at `place`: from its attributes to its `;`.
    pub fn item(&self, place: usize) -> Option<Places> {
        Some(self.item_start(place)..self.find(place, &[";"])? + 1)
    }

    pub fn item_start(&self, place: usize) -> usize {
        let mut start = place;
        if self.before(start, 1) == ")" && self.before(self.partner(start - 1), 1) == "pub" {
            start = self.partner(start - 1);
        }
        start -= usize::from(self.before(start, 1) == "pub");
        while self.before(start, 1) == "]" && self.before(self.partner(start - 1), 1) == "#" {
            start = self.partner(start - 1) - 1;
        }
        start
    }

    /// Whether the item whose keyword is at `place` has this word in an attribute.
    pub fn has_attribute(&self, place: usize, word: &str) -> bool {
        (self.item_start(place)..place).any(|it| self.at(it) == word)
    }

    /// The tokens before a place, last first, back to the start of its statement or of its item.
    pub fn head(&self, place: usize) -> impl Iterator<Item = usize> + Clone {
        (0..place).rev().take_while(|&it| !self.ends_statement(it))
    }

    pub fn ends_statement(&self, place: usize) -> bool {
        matches!(self.at(place), "" | ";" | "{" | "}")
    }

    /// The white space and comments before a token.
    pub fn gap_before(&self, place: usize) -> Range<usize> {
        self.tokens[place - 1].bytes.end..self.tokens[place].bytes.start
    }

    pub fn file_of(&self, place: usize) -> &File {
        &self.files[self.files.partition_point(|file| file.open <= place) - 1]
    }

    pub fn file_bytes(&self, file: &File) -> Range<usize> {
        self.bytes(&(file.open..self.after(file.open)))
    }

    /// The text of a token's file, up to that token.
    pub fn text_before(&self, place: usize) -> &str {
        &self.text[self.file_bytes(self.file_of(place)).start..self.tokens[place].bytes.start]
    }
}
