//! What a path names, as far as modules, `use` and the items of a package tell.
//!
//! A *scope* is a file or a pair of braces, known by its opening bracket. Types, modules, constants and statics
//! are all looked up together. Functions, macros and local variables are not looked up at all.

use std::path::{Path, PathBuf};

use hashbrown::HashMap;

use super::code::{Code, Places};
use super::workspace::Package;

/// The most look-ups for one path. Modules that import all of each other could need very many.
const MOST_STEPS: usize = 2_000;
pub(super) const DECLARING: [&str; 9] =
    ["const", "enum", "mod", "ref", "static", "struct", "trait", "type", "union"];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Meaning {
    /// A path that starts with another crate, or with something that was not found.
    Foreign(Vec<String>),
    Module(usize),
    /// The place of an item's name.
    Item(usize),
    /// It has several, as under different `cfg`s.
    Ambiguous,
}

/// A name that a `use`, an `extern crate` or a `type` brings in. That of a glob is `*`.
pub(super) struct Import {
    pub name: String,
    /// It starts with an empty segment if it starts with `::`.
    pub path: Vec<String>,
    /// Its own part of the innermost list that it is in.
    pub places: Places,
    /// The place of that keyword.
    pub keyword: usize,
}

#[derive(Clone, Copy)]
enum Binding {
    Item(usize),
    Import(usize),
}

pub(super) struct Names<'a> {
    code: &'a Code,
    package: &'a Package,
    pub imports: Vec<Import>,
    bindings: HashMap<(usize, String), Vec<Binding>>,
    /// The scope of each module, by the place of its name, and the other way round.
    bodies: HashMap<usize, usize>,
    declarations: HashMap<usize, usize>,
}

/// One path on its way to a meaning.
#[derive(Default)]
pub(super) struct Search {
    /// The imports that led to it.
    pub passed: Vec<usize>,
    open: Vec<(usize, String)>,
    steps: usize,
}

impl<'a> Names<'a> {
    pub fn new(code: &'a Code, package: &'a Package) -> Self {
        let (bindings, bodies, declarations) = Default::default();
        let mut names =
            Names { code, package, imports: Vec::new(), bindings, bodies, declarations };
        let files: HashMap<&Path, usize> =
            code.files.iter().map(|file| (&*file.path, file.open)).collect();
        for place in code.all() {
            let declares_nothing = code.before(place, 1) == "*" || code.at(place + 1) == "ref";
            if let Some(alias) = names.alias(place) {
                names.add(alias);
            } else if DECLARING.contains(&code.at(place))
                && code.is_name(place + 1)
                && !declares_nothing
            {
                names.declare(place, &files);
            } else if code.at(place) == "use" || code.reads(place, "extern crate _").is_some() {
                let start = place + if code.at(place) == "use" { 1 } else { 2 };
                let from_root = Vec::from_iter((start > place + 1).then(String::new));
                code.find(place, &[";"])
                    .into_iter()
                    .for_each(|end| names.import(start..end, from_root.clone(), place));
            }
        }
        names
    }

    fn bind(&mut self, place: usize, name: &str, binding: Binding) {
        self.bindings.entry((self.scope_of(place), name.into())).or_default().push(binding);
    }

    fn declare(&mut self, keyword: usize, files: &HashMap<&Path, usize>) {
        let (code, name) = (self.code, keyword + 1);
        // In a pattern, `ref` declares a variable. What is in an `impl` or a `trait` is named only through a type.
        let is_variable = code.at(keyword) == "ref" && code.before(keyword, 1) != "static";
        let owner = code
            .head(code.parent(keyword))
            .map(|place| code.at(place))
            .filter(|it| ["fn", "impl", "trait"].contains(it));
        if !is_variable && owner.last().is_none_or(|owner| owner == "fn") {
            self.bind(name, code.at(name), Binding::Item(name));
        }
        let body = match code.at(name + 1) {
            _ if code.at(keyword) != "mod" => None,
            "{" => Some(name + 1),
            _ => self.module_files(keyword).iter().find_map(|path| files.get(&**path).copied()),
        };
        self.bodies.extend(body.map(|body| (name, body)));
        self.declarations.extend(body.map(|body| (body, name)));
    }

    /// Where the file of a `mod name;` may be.
    fn module_files(&self, keyword: usize) -> Vec<PathBuf> {
        let (code, file) = (self.code, &self.code.file_of(keyword).path);
        let mut folder = file.with_file_name("");
        let mut attributes = code.item(keyword).map_or(0..0, |item| item.start..keyword);
        if let Some(path) = attributes.find_map(|place| code.string(code.reads(place, "path =")?)) {
            return Vec::from_iter(folder.join(path).canonicalize());
        }
        if !file.ends_with("mod.rs") && !self.package.is_root(file) {
            folder = file.with_extension("");
        }
        let inline: Vec<usize> =
            code.ancestors(keyword).filter(|&open| code.before(open, 2) == "mod").collect();
        folder.extend(inline.iter().rev().map(|&open| code.before(open, 1)));
        folder.push(code.at(keyword + 1).trim_start_matches("r#"));
        vec![folder.with_extension("rs"), folder.join("mod.rs")]
    }

    /// Adds the imports of a tree such as `a::{b, c as d}`, which comes after `path`.
    fn import(&mut self, tree: Places, mut path: Vec<String>, keyword: usize) {
        let (code, mut alias) = (self.code, None);
        for place in code.trees(tree.clone()) {
            match code.at(place) {
                "{" => {
                    let branches = code.elements(code.inside(place));
                    return branches
                        .into_iter()
                        .for_each(|branch| self.import(branch, path.clone(), keyword));
                }
                "::" if path.is_empty() => path.push(String::new()),
                "::" => {}
                "as" => alias = Some(code.at(place + 1)),
                "*" => alias = Some("*"),
                "self" if !path.is_empty() => {}
                segment if alias.is_none() => path.push(segment.into()),
                _ => {}
            }
        }
        let Some(name) = alias.map(String::from).or(path.last().cloned()) else { return };
        self.add(Import { name, path, places: tree, keyword });
    }

    /// A module's `type A = b::C;` does what a `use` does.
    fn alias(&self, keyword: usize) -> Option<Import> {
        let code = self.code;
        let (start, end) = (code.reads(keyword, "type _ =")?, code.find(keyword, &[";"])?);
        let is_path = code.is_name(end - 1) && code.path_up_to(end - 1).start == start;
        let (name, places) = (code.at(keyword + 1).into(), keyword + 1..end);
        (is_path && self.is_module(code.parent(keyword))).then(|| Import {
            name,
            path: self.segments(end - 1),
            places,
            keyword,
        })
    }

    fn add(&mut self, import: Import) {
        self.bind(import.keyword, &import.name, Binding::Import(self.imports.len()));
        self.imports.push(import);
    }

    /// The braces of a macro's call are no scope, since the items in them come out beside it.
    fn scope_of(&self, place: usize) -> usize {
        let is_scope = |&open: &usize| match self.code.at(open) {
            "{" => self.code.before(open, 1) != "!",
            bracket => bracket.is_empty(),
        };
        self.code.ancestors(place).find(is_scope).unwrap_or(place)
    }

    fn is_module(&self, scope: usize) -> bool {
        self.code.at(scope).is_empty() || self.declarations.contains_key(&scope)
    }

    /// The scopes whose names can be seen from a place: from the innermost to its module.
    fn scopes(&self, place: usize) -> impl Iterator<Item = usize> {
        let outer = |&scope: &usize| (!self.is_module(scope)).then(|| self.scope_of(scope));
        std::iter::successors(Some(self.scope_of(place)), outer)
    }

    /// The modules around a place, from the innermost to the root of its crate.
    fn modules(&self, place: usize) -> impl Iterator<Item = usize> {
        let outer = |module: &usize| self.scopes(*self.declarations.get(module)?).last();
        std::iter::successors(self.scopes(place).last(), outer).take(MOST_STEPS)
    }

    pub fn root_of(&self, place: usize) -> Option<usize> {
        self.modules(place).last()
    }

    /// Whether a place is in a `#[test]`, or under `#[cfg(test)]`.
    pub fn is_only_for_tests(&self, place: usize) -> bool {
        let code = self.code;
        // The attributes of an item lie between its name or its body and the end of the item before it.
        let is_marked = |inner: usize| {
            let mut attributes =
                code.head(inner).filter(|&place| code.reads(place, "# [").is_some());
            attributes.any(|hash| {
                matches!(code.source(&(hash..code.after(hash + 1))), "#[test]" | "#[cfg(test)]")
            })
        };
        let declarations =
            self.modules(place).filter_map(|module| self.declarations.get(&module).copied());
        [place].into_iter().chain(code.ancestors(place)).chain(declarations).any(is_marked)
    }

    /// The import that a place is part of, if any.
    pub fn import_at(&self, place: usize) -> Option<&Import> {
        let later = self.imports.partition_point(|import| import.places.end <= place);
        self.imports.get(later).filter(|import| import.keyword < place)
    }

    /// What the path that ends with the name at `last` means.
    pub fn meaning(&self, last: usize) -> Meaning {
        self.trace(last, &mut Search::default())
    }

    pub fn trace(&self, last: usize, search: &mut Search) -> Meaning {
        let path = self.segments(last);
        self.resolve(&path, last, search).unwrap_or(Meaning::Foreign(path))
    }

    fn segments(&self, last: usize) -> Vec<String> {
        let (code, places) = (self.code, self.code.path_up_to(last));
        let from_root = (code.at(places.start) == "::").then(String::new);
        from_root
            .into_iter()
            .chain(places.filter(|&it| code.at(it) != "::").map(|it| code.at(it).into()))
            .collect()
    }

    /// Whether other crates can name the item whose name is at `name`, if it is in a library.
    pub fn is_public(&self, name: usize) -> bool {
        let code = self.code;
        let is_pub = |name: usize| code.before(name, 2) == "pub";
        let mut modules =
            self.modules(name).filter_map(|module| self.declarations.get(&module).copied());
        let may_export_it = |import: &Import| {
            let is_module =
                matches!(self.follow(import, &mut Search::default()), Some(Meaning::Module(_)));
            is_pub(import.keyword + 1)
                && (is_module || import.path.iter().any(|it| it == code.at(name)))
        };
        let is_import = code.before(name, 1) == "use" || code.before(name, 1) == "type";
        is_pub(name) && (is_import || modules.all(is_pub) || self.imports.iter().any(may_export_it))
    }

    /// What a name would mean at a place.
    pub fn meaning_of_name(&self, name: &str, place: usize) -> Meaning {
        self.resolve(&[name.into()], place, &mut Search::default()).unwrap_or(Meaning::Ambiguous)
    }

    /// Whether a crate's name means that crate at a place, and is not hidden by an item.
    pub fn is_crate_visible(&self, name: &str, place: usize) -> bool {
        matches!(self.meaning_of_name(name, place), Meaning::Foreign(path) if path.iter().all(|segment| segment == name))
    }

    pub fn follow(&self, import: &Import, search: &mut Search) -> Option<Meaning> {
        let is_relative =
            matches!(&import.path.first()?[..], "" | "self" | "super" | "crate" | "$crate");
        match self.package.imports_from_the_root() && !is_relative {
            true => self.resolve(
                &[&["crate".into()], &import.path[..]].concat(),
                import.keyword,
                search,
            ),
            false => None,
        }
        .or_else(|| self.resolve(&import.path, import.keyword, search))
    }

    fn resolve(&self, path: &[String], place: usize, search: &mut Search) -> Option<Meaning> {
        let (first, rest) = path.split_first()?;
        let mut meaning = match &first[..] {
            "" => Meaning::Foreign(Vec::new()),
            "crate" | "$crate" => Meaning::Module(self.root_of(place)?),
            "self" => Meaning::Module(self.modules(place).next()?),
            "super" => Meaning::Module(self.modules(place).nth(1)?),
            name => (self.scopes(place).find_map(|scope| self.look_up(scope, name, search)))
                .unwrap_or(Meaning::Foreign(vec![name.into()])),
        };
        for name in rest {
            meaning = match meaning {
                Meaning::Foreign(path) => Meaning::Foreign([path, vec![name.clone()]].concat()),
                Meaning::Module(module) if name == "super" => {
                    Meaning::Module(self.modules(module + 1).nth(1)?)
                }
                Meaning::Module(module) => self.look_up(module, name, search)?,
                other => other,
            };
        }
        Some(meaning)
    }

    fn look_up(&self, scope: usize, name: &str, search: &mut Search) -> Option<Meaning> {
        let key = (scope, name.to_owned());
        search.steps += 1;
        if search.steps > MOST_STEPS {
            return Some(Meaning::Ambiguous);
        } else if search.open.contains(&key) {
            return None;
        }
        search.open.push(key.clone());
        let bound = self.bindings.get(&key).into_iter().flatten();
        let mut meanings: Vec<_> =
            bound.filter_map(|&binding| self.meaning_of(binding, search)).collect();
        meanings.dedup();
        // A function or a macro may be imported under the name of the module that it is in.
        let module = meanings.iter().find(|meaning| matches!(meaning, Meaning::Module(_)));
        let meaning = match &meanings[..] {
            [] => self.look_up_in_globs(scope, name, search),
            [only] => Some(only.clone()),
            _ => Some(module.cloned().unwrap_or(Meaning::Ambiguous)),
        };
        search.open.pop();
        meaning
    }

    fn meaning_of(&self, binding: Binding, search: &mut Search) -> Option<Meaning> {
        match binding {
            Binding::Item(name) => Some(
                self.bodies.get(&name).map_or(Meaning::Item(name), |&body| Meaning::Module(body)),
            ),
            Binding::Import(import) => {
                search.passed.push(import);
                self.follow(&self.imports[import], search)
            }
        }
    }

    /// Of other crates, only the types of `regex` are known by name.
    fn look_up_in_globs(&self, scope: usize, name: &str, search: &mut Search) -> Option<Meaning> {
        let key = (scope, String::from("*"));
        let globs = self.bindings.get(&key).filter(|_| !search.open.contains(&key))?;
        search.open.push(key);
        let sources: Vec<_> =
            globs.iter().filter_map(|&glob| self.meaning_of(glob, search)).collect();
        search.open.pop();
        sources.into_iter().find_map(|source| match source {
            Meaning::Module(module) => self.look_up(module, name, search),
            Meaning::Foreign(mut path) => {
                path.push(name.into());
                let is_module = name == "bytes" && self.package.is_regex_crate(&path[0]);
                (is_module || self.package.regex_type(&path).is_some())
                    .then_some(Meaning::Foreign(path))
            }
            _ => None,
        })
    }
}
