//! Finds the table of patterns that a variable goes through, in a `for` or in a `map`.

use super::code::Places;
use super::program::Program;

/// The methods that go through a table without changing its rows.
const ITERATING: [&str; 4] = ["cloned", "copied", "into_iter", "iter"];

pub(super) struct Column {
    /// The pattern in each row.
    pub cells: Vec<Places>,
    /// The `str` that is its type, if that is written out.
    pub written_type: Option<usize>,
}

impl Program<'_> {
    /// The column that the variable at `place` stands for, if that is all that either is used for.
    pub fn column(&self, place: usize) -> Option<Column> {
        let code = self.code;
        let (binding, table_end, body) =
            code.ancestors(place).find_map(|open| self.iteration(open, code.at(place)))?;
        if code.mentions(code.at(place), body).count() != 1 {
            return None;
        }
        let binding = self.unborrowed(binding);
        let is_variable = |field: &Places| code.source(field) == code.at(place);
        let field = match is_variable(&binding) {
            true => None,
            false => Some(self.tuple(&binding)?.iter().position(is_variable)?),
        };
        let cell = |row: Places| match field {
            Some(field) => self.tuple(&row)?.get(field).cloned(),
            None => Some(row),
        };
        let (array, written_type) = self.table(table_end)?;
        let cells =
            code.elements(code.inside(array)).into_iter().map(cell).collect::<Option<_>>()?;
        let Some(mut row_type) = written_type else {
            return Some(Column { cells, written_type: None });
        };
        if field.is_some() {
            let open = row_type.find(|&place| code.at(place) == "(")?;
            row_type = cell(open..code.after(open))?;
        }
        Some(Column { cells, written_type: Some(row_type.find(|&place| code.at(place) == "str")?) })
    }

    /// If `open` begins the body of a `for` or the argument of a `map` that binds `name`: what it binds, where the
    /// table ends, and the body.
    fn iteration(&self, open: usize, name: &str) -> Option<(Places, usize, Places)> {
        let code = self.code;
        let (binding, mut table_end, body) = if code.at(open) == "{" {
            let header = code
                .trees(code.parent(open) + 1..open)
                .filter(|&place| matches!(code.at(place), "for" | "{" | ";"));
            let keyword = header.last().filter(|&keyword| code.at(keyword) == "for")?;
            (
                keyword + 1..code.find(keyword, &["in"]).filter(|&sign| sign < open)?,
                open,
                code.inside(open),
            )
        } else {
            let is_map =
                code.before(open, 2) == "." && matches!(code.before(open, 1), "map" | "for_each");
            let bar = code.find(code.reads(open + 1, "|").filter(|_| is_map)?, &["|"])?;
            (open + 2..bar, open - 2, bar..code.partner(open))
        };
        while code.before(table_end, 4) == "." && ITERATING.contains(&code.before(table_end, 3)) {
            table_end -= 4;
        }
        let binds_it = code.mentions(name, binding.clone()).next().is_some();
        binds_it.then_some((binding, table_end, body))
    }

    /// The `[` of the table that ends before `end`, and its type if that is written out.
    fn table(&self, end: usize) -> Option<(usize, Option<Places>)> {
        let code = self.code;
        if code.before(end, 1) == "]" {
            let open = code.partner(end - 1);
            let is_other_macro = code.before(open, 1) == "!" && code.before(open, 2) != "vec";
            return (!code.ends_operand(open - 1) && !is_other_macro).then_some((open, None));
        }
        let constant = self
            .constant(end - 1)
            .filter(|_| code.is_name(end - 1) && code.before(end, 2) != ".")?;
        let is_only_use =
            self.mentions(constant.name) == [end - 1] && !self.is_exported(constant.name);
        let written_type =
            code.reads(constant.name, "_ :").map(|start| start..constant.value.start - 1);
        Some((self.array(constant.value).filter(|_| is_only_use)?, written_type))
    }

    /// The `[` of an expression such as `&[…]` or `vec![…]`.
    pub fn array(&self, places: Places) -> Option<usize> {
        let (code, places) = (self.code, self.unborrowed(places));
        let open = code.reads(places.start, "vec !").unwrap_or(places.start);
        (code.reads(open, "[") == Some(places.end)).then_some(open)
    }

    fn tuple(&self, places: &Places) -> Option<Vec<Places>> {
        let code = self.code;
        (code.reads(places.start, "(") == Some(places.end))
            .then(|| code.elements(code.inside(places.start)))
    }
}
