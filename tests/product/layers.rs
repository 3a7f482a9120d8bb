//! Imports go one way: down the layers, and never back and forth between two files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex::Regex;

use crate::sandbox::ROOT;

/// A crate's top modules. Each may import from those on earlier rows, and from no other.
type Layers = &'static [&'static [&'static str]];

const CRATES: [(&str, Layers); 6] = [
    ("core/src", CORE),
    ("src", KLEENE),
    ("runtime/src", RUNTIME),
    ("macros/src", MACROS),
    ("drop-in/regex/src", REGEX),
    ("drop-in/lexer/src", LEXER),
];

const CORE: Layers = &[
    &["charset", "diagnostic", "index"],
    &["limits"],
    &["expr"],
    &["syntax", "automata"],
    &["codegen", "room"],
    &["expansion"],
    &["lexer", "search"],
];

const KLEENE: Layers = &[
    &["constructions", "files", "interpret", "module", "report", "syntax"],
    &["pattern_file", "view"],
    &["formats"],
    &["stages"],
    &["diagram", "course"],
    &["api"],
    &["build_script", "migrate", "playground"],
    &["cli"],
    &["unstable"],
    &["main"],
];

const RUNTIME: Layers = &[
    &["classes", "lanes", "mode_stack", "oracle", "rows", "source", "text"],
    &["heap", "table", "template"],
    &["runs", "words"],
    &["scanner"],
    &["cursor", "lexer", "search", "whole"],
    &["around", "derived", "linked", "nfa", "regex", "tagged", "vector"],
    &["parallel"],
    &["tabled"],
    &["set"],
];

const MACROS: Layers = &[
    &["cache", "tokens"],
    &["template"],
    &["problems"],
    &["cursor"],
    &["origins"],
    &["derive", "linked", "regex"],
];

/// `api` is compiled inside both `text` and `bytes`, and what it names as `super::super` is theirs.
const REGEX: Layers = &[
    &["error"],
    &["dynamic"],
    &["engine"],
    &["set"],
    &["api"],
    &["bytes", "text"],
    &["lazy_regex"],
];

const LEXER: Layers = &[&["scratch", "source"], &["lexer"]];

/// A module's path from the crate's root.
type Module = Vec<String>;

/// The text of each module, without its comments and its tests.
fn modules(folder: &str) -> BTreeMap<Module, String> {
    let source = Path::new(ROOT).join(folder);
    let (mut found, mut pending) = (BTreeMap::new(), vec![source.clone()]);
    while let Some(path) = pending.pop() {
        let relative = path.strip_prefix(&source).unwrap().with_extension("");
        if relative.to_str().unwrap().ends_with("tests") || relative == Path::new("lib") {
            continue;
        } else if path.is_dir() {
            pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text
                .lines()
                .take_while(|line| *line != "mod tests {")
                .filter(|line| !line.trim_start().starts_with("//"));
            let names = relative.iter().map(|name| name.to_str().unwrap().to_owned());
            found.insert(
                names.filter(|name| name != "mod").collect(),
                Vec::from_iter(code).join("\n"),
            );
        }
    }
    found
}

/// The paths in a `use` tree such as `a::{b, c::{self, D}}`.
fn paths(tree: &str) -> Vec<Module> {
    let (mut found, mut path, mut depths) = (Vec::new(), Module::new(), vec![0]);
    for piece in tree.split_inclusive(['{', '}', ',']) {
        let names = piece
            .trim_end_matches(['{', '}', ','])
            .split("::")
            .filter_map(|name| name.split_whitespace().next());
        path.extend(names.filter(|name| *name != "self").map(String::from));
        if piece.ends_with('{') {
            depths.push(path.len());
            continue;
        }
        if !piece.trim_matches(|c: char| c.is_whitespace() || "},".contains(c)).is_empty() {
            found.push(path.clone());
        }
        depths.truncate(depths.len() - usize::from(piece.ends_with('}')));
        path.truncate(depths[depths.len() - 1]);
    }
    found
}

/// Each module, with each other that it names by a path from `crate` or `super`.
fn imports(modules: &BTreeMap<Module, String>) -> BTreeSet<(Module, Module)> {
    let mention =
        Regex::new(r"\buse ((?:crate|super)::[^;]+);|\b((?:crate|super)(?:::\w+)+)").unwrap();
    let string = Regex::new(r#""[^"\n]*""#).unwrap();
    let mut found = BTreeSet::new();
    for (module, text) in modules {
        // Generated code has paths of its own.
        let text = string.replace_all(text, "");
        let trees = mention.captures_iter(&text).map(|captures| captures.extract::<1>().1[0]);
        for path in trees.flat_map(paths) {
            // An exported macro is named from the root, wherever it is defined.
            if path == ["crate", "index_type"] {
                continue;
            }
            let ups = path.iter().take_while(|name| *name == "super").count();
            let mut target = if ups == 0 {
                path[1..].to_vec()
            } else {
                [&module[..module.len() - ups], &path[ups..]].concat()
            };
            while !modules.contains_key(&target) && target.pop().is_some() {}
            found.insert((module.clone(), target));
        }
    }
    found.retain(|(from, to)| from != to);
    found
}

fn layer(layers: Layers, module: &Module) -> usize {
    // What is named straight from the root is the public API.
    let top = module.first().map_or("api", String::as_str);
    layers
        .iter()
        .position(|row| row.contains(&top))
        .unwrap_or_else(|| panic!("`{top}` is in no layer"))
}

fn describe<'a>(imports: impl Iterator<Item = &'a (Module, Module)>) -> Vec<String> {
    imports
        .map(|(from, to)| format!("{} imports crate::{}", from.join("::"), to.join("::")))
        .collect()
}

fn upward(layers: Layers, imports: &BTreeSet<(Module, Module)>) -> Vec<String> {
    let is_inside =
        |from: &Module, to: &Module| from[0] == to.first().map_or("api", String::as_str);
    describe(
        imports
            .iter()
            .filter(|(from, to)| !is_inside(from, to) && layer(layers, to) >= layer(layers, from)),
    )
}

/// A folder's `mod.rs` and the files in it are one whole, and may refer to each other.
fn mutual(imports: &BTreeSet<(Module, Module)>) -> Vec<String> {
    let is_mutual = |from: &Module, to: &Module| imports.contains(&(to.clone(), from.clone()));
    describe(
        imports
            .iter()
            .filter(|(from, to)| from < to && !to.starts_with(from) && is_mutual(from, to)),
    )
}

#[test]
fn no_module_imports_from_above_and_no_two_files_import_each_other() {
    for (folder, layers) in CRATES {
        let imports = imports(&modules(folder));
        assert!(!imports.is_empty(), "{folder}");
        assert_eq!([upward(layers, &imports), mutual(&imports)].concat(), [""; 0], "{folder}");
    }
}

/// Embedded code has another root and no features, and the user's macros may hide the standard ones.
#[test]
fn the_run_time_can_be_embedded_as_it_stands() {
    let unembeddable = Regex::new(
        r"\bcrate::|\bfeature = .(?:alloc|simd)|[^:\w](?:\w*assert\w*|matches|panic|write\w*)!",
    )
    .unwrap();
    for (path, text) in kleene_runtime::source::FILES {
        assert_eq!(unembeddable.find(text).map(|found| found.as_str()), None, "in {path}");
    }
}

#[test]
fn both_faults_would_be_found() {
    let module =
        |path: &str, text: &str| (path.split('/').map(String::from).collect(), text.to_owned());
    let imports = imports(&BTreeMap::from([
        module("syntax/display", "use crate::{syntax::Options, view::{self, label::Labeller}};"),
        module("view/label", "fn f() { super::tree::g() }"),
        module("view/tree", "use super::label::{\n    A,\n    B,\n};"),
        module("view", ""),
        module("syntax", ""),
    ]));
    assert_eq!(
        upward(KLEENE, &imports),
        ["syntax::display imports crate::view", "syntax::display imports crate::view::label"]
    );
    assert_eq!(mutual(&imports), ["view::label imports crate::view::tree"]);
}
