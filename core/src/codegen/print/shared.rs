//! What the modules of one file share: the parts of the run-time that they use, and Unicode tables.

use kleene_runtime::classes::{Classes, MOST_LONE_COLOURS, Unicode};
use kleene_runtime::rows::Rows;
use kleene_runtime::table::Table;

use super::code::Code;
use super::embedding::Embedding;
use crate::codegen::plan::branches::Branches;
use crate::codegen::plan::palette::Palette;
use crate::codegen::{Api, Options};

/// The name of the table that `kleene-regex` holds for all its patterns.
pub(crate) const COMMON_UNICODE: &str = "COMMON_UNICODE";

pub struct Shared {
    /// The name of its module.
    pub name: String,
    pub options: Options,
    /// Whether [`COMMON_UNICODE`] is in scope.
    pub has_common_unicode: bool,
    runtime: Embedding,
    palettes: Vec<Palette>,
}

impl Shared {
    /// It is named for the first module, so that two generated files can be included side by side.
    pub fn new(modules: &[&str], options: Options) -> Self {
        let mut name = format!("kleene_runtime_for_{}", modules.first().unwrap_or(&""));
        while modules.contains(&&name[..]) {
            name.push('_');
        }
        if options.api == Api::Linked {
            name = "runtime".into();
        }
        let (runtime, palettes) = (Embedding::new(), Vec::new());
        Shared { name, options, has_common_unicode: false, runtime, palettes }
    }

    /// Includes these modules of the run-time, and all that they use.
    pub fn need(&mut self, paths: &[&str]) {
        if self.options.api != Api::Linked {
            self.runtime.add(paths);
        }
    }

    /// The direct code for a DFA, if it gains from any. `actions` are those of a tagged DFA.
    pub fn direct_code(&self, table: &Table, actions: Option<Rows>) -> Option<Branches> {
        if self.options.tables_only { None } else { Branches::plan(table, actions) }
    }

    /// Defines `CLASSES`, where `runtime` names the shared module.
    pub fn classes(&mut self, code: &mut Code, classes: &Classes) {
        let Classes { of_byte, unicode, of_colour, edge } = *classes;
        self.need(&["classes"]);
        let beyond = match unicode {
            None => format!("unicode: None, of_colour: &{of_colour:?}"),
            Some(ranges) if self.options.api == Api::Linked => {
                self.linked_unicode(code, ranges, of_colour)
            }
            Some(ranges) => {
                let (palette, user) = self.palette_for(ranges, of_colour);
                format!(
                    "unicode: Some(&runtime::UNICODE_{palette}), of_colour: &runtime::COLOURS_{palette}[{user}]"
                )
            }
        };
        code.gap();
        code.list(&format!("static OF_BYTE: [u32; {}] = [", of_byte.len()), of_byte.iter(), "];");
        code.lines("const CLASSES: runtime::classes::Classes = runtime::classes::Classes {");
        code.inside("};", |code| {
            code.lines(&format!("of_byte: &OF_BYTE, {beyond}, edge: {edge},"))
        });
    }

    /// The fields of `Classes` for what is beyond ASCII. Most patterns can use the common table, which a
    /// program then holds once. For any other, this defines one.
    fn linked_unicode(&self, code: &mut Code, ranges: &Unicode, of_colour: &[u32]) -> String {
        let common = self.has_common_unicode.then(|| Palette::common().with(ranges, of_colour));
        if let Some(Palette { columns, .. }) =
            common.filter(|it| it.count == Palette::common().count)
        {
            return format!(
                "unicode: Some(&{COMMON_UNICODE}), of_colour: &{:?}",
                columns[columns.len() - 1]
            );
        }
        unicode(code, "UNICODE", ranges.starts, ranges.colours);
        format!("unicode: Some(&UNICODE), of_colour: &{of_colour:?}")
    }

    /// Which palette serves these classes, and their place among those that the palette serves.
    fn palette_for(&mut self, ranges: &Unicode, of_colour: &[u32]) -> (usize, usize) {
        let fits = |(index, palette): (usize, &Palette)| {
            Some((index, palette.with(ranges, of_colour)))
                .filter(|(_, joint)| joint.count <= MOST_LONE_COLOURS)
        };
        let (index, joint) = self.palettes.iter().enumerate().find_map(fits).unwrap_or_else(|| {
            self.palettes.push(Palette::default());
            (self.palettes.len() - 1, Palette::default().with(ranges, of_colour))
        });
        self.palettes[index] = joint;
        (index, self.palettes[index].columns.len() - 1)
    }

    pub fn print(&self, code: &mut Code) {
        if self.runtime.is_empty() {
            return;
        }
        code.item("/// What the modules above share.");
        code.lines(super::ATTRIBUTES);
        code.lines(&format!("mod {} {{", self.name));
        code.inside("}", |code| {
            for (index, Palette { starts, colours, columns, count }) in
                self.palettes.iter().enumerate()
            {
                unicode(code, &format!("UNICODE_{index}"), starts, colours);
                code.lines(&format!(
                    "pub static COLOURS_{index}: [[u32; {count}]; {}] = [",
                    columns.len()
                ));
                code.inside("];", |code| {
                    columns.iter().for_each(|it| code.list("[", it.iter(), "],"))
                });
            }
            self.runtime.print(code);
        });
    }
}

/// Defines the static `name`.
pub(crate) fn unicode(code: &mut Code, name: &str, starts: &[u32], colours: &[u32]) {
    code.item(&format!("pub static {name}: classes::Unicode = classes::Unicode::new("));
    code.inside(");", |code| {
        code.list("&[", starts.iter(), "],");
        code.list("&[", colours.iter(), "],");
    });
}
