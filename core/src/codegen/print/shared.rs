//! What the modules of one file share: the parts of the run-time that they use, and Unicode tables.

use kleene_runtime::classes::MOST_LONE_COLOURS;

use super::code::Code;
use super::embedding::Embedding;
use crate::codegen::Api;
use crate::codegen::plan::palette::Palette;
use crate::codegen::plan::partition::Partition;
use crate::compiled::Module;

/// The name of the table that `kleene-regex` holds for all its patterns.
pub(super) const COMMON_UNICODE: &str = "COMMON_UNICODE";

pub struct Shared {
    /// The name of its module.
    pub name: String,
    pub api: Api,
    /// Whether [`COMMON_UNICODE`] is in scope.
    pub has_common_unicode: bool,
    runtime: Embedding,
    palettes: Vec<Palette>,
}

impl Shared {
    /// It is named for the first module, so that two generated files can be included side by side.
    pub fn new(modules: &[Module], api: Api) -> Self {
        let mut name = format!("kleene_runtime_for_{}", modules.first().map_or("", |it| &it.name));
        while modules.iter().any(|module| module.name == name) {
            name.push('_');
        }
        if api == Api::Linked {
            name = "runtime".into();
        }
        let (runtime, palettes) = (Embedding::new(), Vec::new());
        Shared { name, api, has_common_unicode: false, runtime, palettes }
    }

    /// Includes these modules of the run-time, and all that they use.
    pub fn need(&mut self, paths: &[&str]) {
        if self.api != Api::Linked {
            self.runtime.add(paths);
        }
    }

    /// Defines `CLASSES`, where `runtime` names the shared module.
    pub fn classes(&mut self, code: &mut Code, partition: &Partition) {
        self.need(&["classes"]);
        let beyond = match partition.beyond_ascii[..] {
            [] => "unicode: None, of_colour: &[]".into(),
            [(_, column)] => format!("unicode: None, of_colour: &[{}]", column.index()),
            _ if self.api == Api::Linked => self.linked_unicode(code, partition),
            _ => {
                let (palette, user) = self.palette_for(partition);
                format!(
                    "unicode: Some(&runtime::UNICODE_{palette}), of_colour: &runtime::COLOURS_{palette}[{user}]"
                )
            }
        };
        let of_byte = partition.of_byte.iter().map(|column| column.index());
        code.gap();
        code.list(&format!("static OF_BYTE: [u32; {}] = [", of_byte.len()), of_byte, "];");
        code.lines("const CLASSES: runtime::classes::Classes = runtime::classes::Classes {");
        code.inside("};", |code| {
            code.lines(&format!("of_byte: &OF_BYTE, {beyond}, edge: {},", partition.len()));
        });
    }

    /// The fields of `Classes` for what is beyond ASCII. Most patterns can use the common table, which a
    /// program then holds once. For any other, this defines one.
    fn linked_unicode(&self, code: &mut Code, partition: &Partition) -> String {
        let common = self.has_common_unicode.then(|| Palette::common().with(partition));
        let (name, palette) = match common.filter(|it| it.count == Palette::common().count) {
            Some(palette) => (COMMON_UNICODE, palette),
            None => {
                let palette = Palette::default().with(partition);
                unicode(code, "UNICODE", &palette);
                ("UNICODE", palette)
            }
        };
        let colours = &palette.columns[palette.columns.len() - 1];
        format!("unicode: Some(&{name}), of_colour: &{colours:?}")
    }

    /// Which palette serves `partition`, and its place among those that the palette serves.
    fn palette_for(&mut self, partition: &Partition) -> (usize, usize) {
        let fits = |(index, palette): (usize, &Palette)| {
            Some((index, palette.with(partition)))
                .filter(|(_, joint)| joint.count <= MOST_LONE_COLOURS)
        };
        let (index, joint) = self.palettes.iter().enumerate().find_map(fits).unwrap_or_else(|| {
            self.palettes.push(Palette::default());
            (self.palettes.len() - 1, Palette::default().with(partition))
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
            for (index, palette @ Palette { columns, count, .. }) in
                self.palettes.iter().enumerate()
            {
                unicode(code, &format!("UNICODE_{index}"), palette);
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
pub(super) fn unicode(code: &mut Code, name: &str, palette: &Palette) {
    code.item(&format!("pub static {name}: classes::Unicode = classes::Unicode::new("));
    code.inside(");", |code| {
        code.list("&[", palette.starts.iter(), "],");
        code.list("&[", palette.colours.iter(), "],");
    });
}
