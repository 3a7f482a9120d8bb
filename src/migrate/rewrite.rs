//! Puts a macro in place of a call, and takes away what only kept its result for later.

use super::calls::{Call, Patterns};
use super::code::Places;
use super::edits::Edits;
use super::names::Meaning;
use super::program::Program;

/// The methods of `Regex` and `RegexSet`, by how their names start. Each takes a reference.
const METHODS: [&str; 15] = [
    "as_str",
    "capture",
    "clone",
    "find",
    "is_empty",
    "is_match",
    "len",
    "matches",
    "patterns",
    "replace",
    "shortest_match",
    "split",
    "static_captures_len",
    "to_owned",
    "to_string",
];
const LAZY: [&str; 2] = ["Lazy", "LazyLock"];

impl Program<'_> {
    /// `is_borrowed` says that what is around the call has been changed to take a reference.
    pub fn rewrite(&self, call: &Call, is_borrowed: bool, edits: &mut Edits) {
        let (code, places) = (self.code, call.places.clone());
        let (name, has_method) = (
            self.path(call, if call.kind.is_set { "regex_set!" } else { "regex!" }),
            self.has_method(places.end),
        );
        if let Patterns::InTable(column, texts, variable) = &call.patterns {
            for (cell, text) in column.cells.iter().zip(texts) {
                edits.replace(cell.clone(), &format!("{name}({})", text.source()));
            }
            let (shared, variable) = (self.path(call, "Regex"), code.at(*variable));
            column
                .written_type
                .into_iter()
                .for_each(|place| edits.replace(place..place + 1, &shared));
            return edits.replace(
                places,
                &if has_method { variable.into() } else { format!("{shared}::clone({variable})") },
            );
        }
        let is_borrowed = is_borrowed || has_method || self.borrow_in_place(places.clone(), edits);
        let clone = if is_borrowed { "" } else { ".clone()" };
        match &call.patterns {
            Patterns::InPlace(open, patterns) => {
                let close = code.partner(*open);
                edits.replace(places.start..*open, &name);
                for (written, text) in
                    patterns.iter().filter(|(written, text)| code.source(written) != text.source())
                {
                    edits.replace(written.clone(), &text.source());
                }
                edits.insert_after(close, clone);
                edits.remove_with_gap_before(close + 1..places.end);
            }
            Patterns::Moved(texts) | Patterns::InTable(_, texts, _) => {
                let members: Vec<String> = texts.iter().map(|text| text.source()).collect();
                edits.replace(places, &format!("{name}[{}]{clone}", members.join(", ")));
            }
        }
    }

    /// The path of something in `kleene-regex`. It needs no import, and hides no macro of the user's.
    fn path(&self, call: &Call, name: &str) -> String {
        let root = if self.names.is_crate_visible(self.home, call.open) { "" } else { "::" };
        format!(
            "{root}{}::{}{name}",
            self.home,
            if call.kind.is_over_bytes { "bytes::" } else { "" }
        )
    }

    fn has_method(&self, end: usize) -> bool {
        self.code.at(end) == "."
            && METHODS.iter().any(|start| self.code.at(end + 1).starts_with(start))
    }

    /// The `&` or the `&*` that borrows an operand, if there is one.
    fn borrowing(&self, operand: &Places) -> Option<Places> {
        let (code, star) = (self.code, usize::from(self.code.before(operand.start, 1) == "*"));
        let sign = operand.start - star - 1;
        let is_prefix =
            code.at(sign) == "&" && !code.ends_operand(sign - 1) && code.before(sign, 1) != "&";
        (is_prefix && code.at(operand.end) != ".").then_some(sign..operand.start)
    }

    /// Makes what is around a call take a reference, and says whether it could.
    fn borrow_in_place(&self, call: Places, edits: &mut Edits) -> bool {
        if let Some(sign) = self.borrowing(&call) {
            edits.replace(sign, "");
            return true;
        }
        self.as_variable(&call, edits).or_else(|| self.out_of_closure(&call, edits)).is_some()
    }

    /// For `let name = CALL;`, with or without a type.
    fn as_variable(&self, call: &Places, edits: &mut Edits) -> Option<()> {
        let code = self.code;
        let sign = Some(call.start - 1)
            .filter(|&sign| code.at(sign) == "=" && code.at(call.end) == ";")?;
        let written_type =
            Some(code.path_up_to(sign - 1).start).filter(|&start| code.before(start, 1) == ":");
        let name = Some(written_type.map_or(sign - 1, |start| start - 2))
            .filter(|&name| code.before(name, 1) == "let")?;
        self.make_reference(name, edits)?;
        written_type.into_iter().for_each(|start| edits.insert_before(start, "&"));
        Some(())
    }

    /// Lets a variable or a static hold a reference, if it is only ever borrowed.
    pub fn make_reference(&self, name: usize, edits: &mut Edits) -> Option<()> {
        let signs = self.borrowings_of(name)?;
        signs.into_iter().for_each(|sign| edits.replace(sign, ""));
        Some(())
    }

    /// The signs that borrow a variable or a static, unless something else is done with it too.
    pub fn borrowings_of(&self, name: usize) -> Option<Vec<Places>> {
        let (code, mut signs) = (self.code, Vec::new());
        let is_static = code.before(name, 1) != "let";
        for place in self.mentions(name).into_iter().filter(|&place| code.is_name(place)) {
            let (path, group) = (code.path_up_to(place), code.parent(place));
            let is_in_pattern = code.at(group) == "("
                && matches!(code.at(code.after(group)), "=" | "=>" | "in" | "|");
            let is_forced = matches!(code.before(group, 1), "force" | "initialize");
            match self.borrowing(&path) {
                _ if self.has_method(path.end) => {}
                Some(sign)
                    if !is_in_pattern && !is_forced && !matches!(code.at(path.end), "|" | "in") =>
                {
                    // A reference to a reference does as well, where it is not sure whose name this is.
                    let is_sure = !is_static || self.names.meaning(place) == Meaning::Item(name);
                    signs.extend(is_sure.then_some(sign));
                }
                None if is_static && code.before(path.start, 1) == "*" => {}
                _ => return None,
            }
        }
        Some(signs)
    }

    /// For a call that is all that a closure does, where that fills a lazy static or a cell.
    fn out_of_closure(&self, call: &Places, edits: &mut Edits) -> Option<()> {
        let (code, body) = (self.code, self.with_braces(call.clone()));
        let open = code.parent(body.start);
        let is_closure = code.reads(open + 1, "| |") == Some(body.start)
            && body.end + usize::from(code.at(body.end) == ",") == code.partner(open);
        let callee = match (code.before(open, 2), code.before(open, 1)) {
            ("::", "new") if is_closure => self.lazy_to_plain(open, edits)?,
            (".", "get_or_init") if is_closure => self.remove_cell(open - 3, edits)?,
            _ => return None,
        };
        edits.remove_with_gap_after(callee..call.start);
        edits.outdent(self.arguments(call), call.start, callee);
        edits.remove_with_gap_before(call.end..code.after(open));
        Some(())
    }

    /// What follows the `(` of a call's `new`, as far as the `)`.
    pub fn arguments(&self, call: &Places) -> Places {
        self.code.find(call.start, &["("]).map_or(0..0, |open| open + 1..self.code.after(open))
    }

    /// An expression, with any braces that hold nothing else.
    pub fn with_braces(&self, mut places: Places) -> Places {
        while self.code.before(places.start, 1) == "{" && self.code.at(places.end) == "}" {
            places = places.start - 1..places.end + 1;
        }
        places
    }

    /// Changes the type of `static NAME: Lazy<Regex> = Lazy::new(…);`, and returns where its value starts.
    fn lazy_to_plain(&self, open: usize, edits: &mut Edits) -> Option<usize> {
        let (code, value) = (self.code, self.code.path_up_to(open - 1).start);
        let (lazy, inner) =
            self.lazy_type_before(value - 1).filter(|_| code.before(value, 1) == "=")?;
        let name = lazy.start - 2;
        let is_item =
            matches!(code.before(name, 1), "static" | "const") && code.at(code.after(open)) == ";";
        self.make_reference(Some(name).filter(|_| is_item && !self.passes_lazy_values())?, edits)?;
        edits.replace(lazy, &format!("&{}", code.source(&inner)));
        Some(value)
    }

    /// A type such as `Lazy<Regex>` that ends before `end`, and the type inside it.
    pub fn lazy_type_before(&self, end: usize) -> Option<(Places, Places)> {
        let code = self.code;
        let inner = (code.before(end, 1) == ">" && code.is_name(end - 2))
            .then(|| code.path_up_to(end - 2))?;
        let is_lazy =
            code.before(inner.start, 1) == "<" && LAZY.contains(&code.before(inner.start, 2));
        (is_lazy && self.regex_type(end - 2).is_some())
            .then(|| (code.path_up_to(inner.start - 2).start..end, inner))
    }

    /// Whether something takes a `&Lazy<Regex>`, which any of the statics may be given as.
    fn passes_lazy_values(&self) -> bool {
        *self.passes_lazy_values.get_or_init(|| {
            let mut types = self.code.all().filter_map(|end| self.lazy_type_before(end));
            types.any(|(lazy, _)| {
                self.is_behind_reference(lazy.start) && self.code.at(lazy.end) != "="
            })
        })
    }

    pub fn is_behind_reference(&self, start: usize) -> bool {
        self.code.before(start, 1) == "&" || self.code.before(start, 1).starts_with('\'')
    }

    /// Removes the static `OnceLock` at `place`, if that is its only use, and returns that place.
    fn remove_cell(&self, place: usize, edits: &mut Edits) -> Option<usize> {
        let (code, cell) = (self.code, self.constant(place)?);
        let is_only_use = self.mentions(cell.name) == [place] && !self.is_exported(cell.name);
        (is_only_use && code.before(cell.name, 1) == "static")
            .then(|| edits.remove_item(cell.item, place))?;
        Some(code.path_up_to(place).start)
    }
}
