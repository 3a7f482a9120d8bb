//! Prints the modules of `kleene-runtime` that a generated file uses, as they stand.

use hashbrown::HashSet;
use kleene_runtime::source::FILES;

use super::code::Code;

/// The modules that a user's API is made of. Only these need their documentation in every file.
const EXPOSED: [&str; 8] = [
    "derived",
    "lexer/api",
    "regex",
    "search/api",
    "search/ranges",
    "set/api",
    "whole/api",
    "whole/matcher",
];

/// Modules of the run-time, by paths such as `search/windows`.
pub(crate) struct Embedding(HashSet<&'static str>);

impl Embedding {
    pub fn new() -> Self {
        Embedding(HashSet::new())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Adds these modules, their parents, and all that they import.
    pub fn add(&mut self, paths: &[&str]) {
        let mut pending: Vec<_> = paths.iter().filter_map(|path| module(path)).collect();
        while let Some((path, text)) = pending.pop() {
            if self.0.insert(path) {
                pending.extend(path.rsplit_once('/').and_then(|(parent, _)| module(parent)));
                pending.extend(text.lines().filter_map(|line| imported(path, line)));
            }
        }
    }

    pub fn print(&self, code: &mut Code) {
        let paths = FILES.iter().map(|(file, _)| file.trim_end_matches("/mod"));
        for path in paths.filter(|path| !path.contains('/') && self.0.contains(path)) {
            code.gap();
            if path == "vector" {
                code.lines("#[allow(unsafe_code)]");
            }
            self.print_module(code, path);
        }
    }

    /// Prints a module, with those of its children that are needed in place of their declarations.
    fn print_module(&self, code: &mut Code, path: &str) {
        let Some((_, text)) = module(path).filter(|(path, _)| self.0.contains(path)) else {
            return;
        };
        let is_exposed = EXPOSED.iter().any(|exposed| path.starts_with(exposed));
        let is_kept = |line: &&str| match line.trim_start() {
            line if line.starts_with("//!") || line.starts_with("#![") => false,
            line => is_exposed || !line.starts_with("///"),
        };
        code.lines(&format!("pub mod {} {{", path.rsplit('/').next().unwrap_or(path)));
        code.inside("}", |code| {
            let lines = called_in_place(text).split_inclusive('\n').filter(is_kept);
            for line in lines.skip_while(|line| line.trim().is_empty()) {
                let declared = line.trim_end().strip_prefix("pub mod ");
                match declared.and_then(|rest| rest.strip_suffix(';')) {
                    Some(child) => self.print_module(code, &format!("{path}/{child}")),
                    None => code.lines(line),
                }
            }
        });
    }
}

/// Of a file that exports a macro and calls it, just the macro's body. The user's lints do not reach
/// what a derive writes, but they do reach what comes from a macro that it defines.
fn called_in_place(text: &str) -> &str {
    let body = || text.split_once("#[macro_export]")?.1.split_once("=> {")?.1.rsplit_once("};");
    body().map_or(text, |(body, _)| body)
}

/// The path and the text of a module, if there is one by that path.
fn module(path: &str) -> Option<(&'static str, &'static str)> {
    FILES.iter().find_map(|&(file, text)| {
        let known = file.strip_suffix("/mod").unwrap_or(file);
        (known == path).then_some((known, text))
    })
}

/// The module that a line of the module `importer` imports from, if it is such a line.
fn imported(importer: &str, line: &str) -> Option<(&'static str, &'static str)> {
    let tree = line.strip_prefix("pub ").unwrap_or(line).strip_prefix("use ")?;
    let (mut path, mut found) = (Vec::from_iter(importer.split('/')), None);
    for name in tree.trim_end_matches(';').split("::") {
        match name {
            "self" => {}
            "super" => _ = path.pop(),
            _ => {
                path.push(name);
                let Some(inner) = module(&path.join("/")) else { break };
                found = Some(inner);
            }
        }
    }
    found
}
