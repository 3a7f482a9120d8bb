//! Works out the text of an argument, where literals and constants decide it.

use super::code::Places;
use super::names::Meaning;
use super::program::Program;

/// The most constants that may stand behind one pattern, and the most bytes in it.
const MOST_CONSTANTS: usize = 1_000;
const LONGEST: usize = 1 << 20;

#[derive(Default)]
pub(super) struct Text {
    pub value: String,
    /// Literals, or calls of `concat!`, as they are to be written.
    pub pieces: Vec<String>,
}

/// A `const`, a `static` or a `let`, whose value moves to where it is used.
#[derive(Clone)]
pub(super) struct Constant {
    /// The place of its name.
    pub name: usize,
    pub item: Places,
    pub value: Places,
}

/// The constants that something is made of, each with the place where it is named.
pub(super) type Uses = Vec<(Constant, usize)>;

impl Text {
    fn of(value: &str) -> Self {
        let hashes = (0..)
            .map(|count| "#".repeat(count))
            .find(|hashes| !value.contains(&format!("\"{hashes}")));
        let (hashes, is_plain) = (hashes.unwrap_or_default(), !value.contains(['\\', '"', '\n']));
        let has_controls = value
            .contains(|c: char| c != '\n' && !"\\\"'".contains(c) && c.escape_debug().len() > 1);
        let literal = if is_plain || has_controls {
            format!("{value:?}")
        } else {
            format!("r{hashes}\"{value}\"{hashes}")
        };
        Text { value: value.into(), pieces: Vec::from_iter((!value.is_empty()).then_some(literal)) }
    }

    fn append(&mut self, more: Text) {
        self.value += &more.value;
        self.pieces.extend(more.pieces);
    }

    /// The same with `prefix`, which needs no escape, at its start.
    pub fn after(mut self, prefix: &str) -> Self {
        self.value.insert_str(0, prefix);
        match self.pieces.first_mut().filter(|first| first.ends_with(['"', '#'])) {
            _ if prefix.is_empty() => {}
            Some(literal) => {
                literal.insert_str(literal.find('"').map_or(0, |quote| quote + 1), prefix)
            }
            None => self.pieces.insert(0, format!("{prefix:?}")),
        }
        self
    }

    /// What `regex!` takes for it.
    pub fn source(&self) -> String {
        match &self.pieces[..] {
            [only] => only.clone(),
            pieces => format!("concat!({})", pieces.join(", ")),
        }
    }
}

impl Program<'_> {
    /// An expression without what only borrows it, such as `&` or `.as_str()`.
    pub fn unborrowed(&self, mut places: Places) -> Places {
        let code = self.code;
        while places.len() > 1 && matches!(code.at(places.start), "&" | "*") {
            places.start += 1;
        }
        let is_borrow = |start| {
            [". as_str (", ". as_ref ("].iter().any(|shape| code.reads(start, shape).is_some())
        };
        if places.len() > 4 && is_borrow(places.end - 4) {
            places.end -= 4;
        }
        places
    }

    pub fn text(&self, places: Places, uses: &mut Uses) -> Option<Text> {
        let (code, places) = (self.code, self.unborrowed(places));
        let as_written = |value| Some(Text { value, pieces: vec![code.source(&places).into()] });
        if places.is_empty() || uses.len() > MOST_CONSTANTS {
            return None;
        } else if let Some(value) = self.literal(places.clone()) {
            return as_written(value);
        } else if let Some(arguments) = self.macro_arguments(&places, "format") {
            return self.formatted(&arguments, uses).filter(|text| text.value.len() <= LONGEST);
        }
        let last = Some(places.end - 1)
            .filter(|&last| code.is_name(last) && code.path_up_to(last) == places)?;
        self.text_of_constant(self.constant(last)?, last, uses)
    }

    fn text_of_constant(
        &self,
        constant: Constant,
        mention: usize,
        uses: &mut Uses,
    ) -> Option<Text> {
        uses.push((constant.clone(), mention));
        self.text(constant.value, uses)
    }

    /// The value of a string literal, or of a `concat!` of those.
    pub fn literal(&self, places: Places) -> Option<String> {
        match self.macro_arguments(&places, "concat") {
            Some(arguments) => {
                arguments.into_iter().map(|argument| self.literal(argument)).collect()
            }
            None => self.code.string(places.start).filter(|_| places.len() == 1),
        }
    }

    /// The arguments, if some tokens are a call of the macro `name`, by any path.
    pub fn macro_arguments(&self, places: &Places, name: &str) -> Option<Vec<Places>> {
        let code = self.code;
        let open = code.partner(places.clone().last()?);
        let is_call =
            open + 1 < places.end && code.before(open, 1) == "!" && code.before(open, 2) == name;
        (is_call && code.path_up_to(open - 2).start == places.start)
            .then(|| code.elements(code.inside(open)))
    }

    /// What `format!` makes of these arguments, if it only joins them.
    fn formatted(&self, arguments: &[Places], uses: &mut Uses) -> Option<Text> {
        let (code, (template, arguments)) = (self.code, arguments.split_first()?);
        let (written, mut positions) = (self.literal(template.clone())?, 0..);
        let (mut text, mut fixed, mut rest) = (Text::default(), String::new(), &written[..]);
        while let Some(brace) = rest.find(['{', '}']) {
            fixed += &rest[..brace];
            rest = &rest[brace..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                fixed += &rest[..1];
                rest = &rest[2..];
                continue;
            }
            let name;
            (name, rest) = rest.strip_prefix('{')?.split_once('}')?;
            let named = arguments
                .iter()
                .find(|it| code.at(it.start) == name && code.at(it.start + 1) == "=");
            let position = if name.is_empty() { positions.next() } else { name.parse().ok() };
            text.append(Text::of(&std::mem::take(&mut fixed)));
            text.append(match (named, position) {
                (Some(argument), _) => self.text(argument.start + 2..argument.end, uses)?,
                (_, Some(position)) => self.text(arguments.get(position)?.clone(), uses)?,
                _ => self.text_of_constant(
                    self.constant_named(name, template.start)?,
                    template.start,
                    uses,
                )?,
            });
        }
        text.append(Text::of(&(fixed + rest)));
        Some(text)
    }

    /// The constant that the path which ends at `last` names.
    pub fn constant(&self, last: usize) -> Option<Constant> {
        match self.code.before(last, 1) {
            "::" => self.declared(&self.names.meaning(last)),
            _ => self.constant_named(self.code.at(last), last),
        }
    }

    fn constant_named(&self, name: &str, place: usize) -> Option<Constant> {
        let code = self.code;
        let variable = code.ancestors(place).find_map(|open| {
            let lets = code
                .trees(open + 1..place)
                .filter(|&it| code.at(it) == "let" && code.at(it + 1) == name);
            lets.filter(|&keyword| code.find(keyword, &[";"]).is_some_and(|end| end < place)).last()
        });
        match variable {
            Some(keyword) => self.declared(&Meaning::Item(keyword + 1)),
            None => self.declared(&self.names.meaning_of_name(name, place)),
        }
    }

    fn declared(&self, meaning: &Meaning) -> Option<Constant> {
        let (code, &Meaning::Item(name)) = (self.code, meaning) else { return None };
        let item = code
            .item(name - 1)
            .filter(|_| matches!(code.before(name, 1), "const" | "static" | "let"))?;
        let sign = code.find(name, &["=", ";"]).filter(|&sign| code.at(sign) == "=")?;
        // Under another `cfg`, the name may have another value.
        (!code.has_attribute(name - 1, "cfg")).then(|| Constant {
            name,
            value: sign + 1..item.end - 1,
            item,
        })
    }

    /// Every place that may use the item or the variable whose name is at `name`, apart from imports.
    pub fn mentions(&self, name: usize) -> Vec<usize> {
        let (code, text) = (self.code, self.code.at(name));
        if code.before(name, 1) == "let" {
            return self.mentions_of_variable(name);
        }
        let may_be_it = |&place: &usize| {
            let meaning = if code.is_name(place) {
                self.names.meaning(place)
            } else {
                self.names.meaning_of_name(text, place)
            };
            // A path through a type, such as `Self::NAME`, ends at that type.
            let is_another =
                matches!(meaning, Meaning::Item(other) if other != name && code.at(other) == text);
            let is_renamed = code.at(place + 1) == "as";
            place != name && !is_another && (is_renamed || self.names.import_at(place).is_none())
        };
        code.mentions(text, code.all()).filter(may_be_it).collect()
    }

    /// A variable lasts to the end of its block, or until another `let` there takes its name.
    fn mentions_of_variable(&self, name: usize) -> Vec<usize> {
        let (code, block) = (self.code, self.code.parent(name));
        let rest = code.find(name, &[";"]).unwrap_or(name + 1)..code.partner(block);
        let takes_name = |&place: &usize| {
            code.at(place) == code.at(name)
                && code.before(place, 1) == "let"
                && code.before(place, 2) != "if"
        };
        let next = code.trees(rest.clone()).find(takes_name);
        let end = next.and_then(|next| code.find(next, &[";"])).unwrap_or(rest.end);
        code.mentions(code.at(name), rest.start..end).filter(|&place| Some(place) != next).collect()
    }
}
