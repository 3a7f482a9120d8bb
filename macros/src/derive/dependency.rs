//! Finds the name under which a crate depends on `kleene-lexer`, which a derive is not told.
//!
//! A crate that parses TOML would add a quarter to a user's clean build. A dependency's name is always
//! a key or the end of a table's header, and those can be read a line at a time.

use std::path::Path;
use std::{env, fs};

const PACKAGE: &str = "kleene-lexer";
/// For a dependency that is renamed in its workspace's manifest, or is built without Cargo.
const USUAL_NAME: &str = "logos";

pub fn name() -> String {
    let folder = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let manifest = fs::read_to_string(Path::new(&folder).join("Cargo.toml")).unwrap_or_default();
    name_in(&manifest).unwrap_or_else(|| USUAL_NAME.into()).replace('-', "_")
}

fn name_in(manifest: &str) -> Option<String> {
    let (mut table, renaming) = (String::new(), format!("package={PACKAGE}"));
    for line in manifest.lines() {
        let line = line.split('#').next()?.replace([' ', '\t', '"', '\'', '\u{FEFF}'], "");
        if let Some(header) = line.strip_prefix('[') {
            table = format!("{}.", header.trim_end_matches(']'));
            continue;
        }
        let Some((key, _)) = line.split_once('=') else { continue };
        let path = format!("{table}{key}");
        let is_renamed = line.split(['{', ',', '}', '.']).any(|part| part == renaming);
        if path == "package.name" && line.ends_with(&format!("={PACKAGE}")) {
            return Some(PACKAGE.into());
        }
        let mut inside = path.split('.').skip_while(|part| !part.ends_with("dependencies"));
        let name = inside.nth(1).filter(|_| !path.starts_with("workspace."));
        if let Some(name) = name.filter(|&name| is_renamed || name == PACKAGE) {
            return Some(name.into());
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_name_is_found_however_the_manifest_spells_it() {
        let cases = [
            ("[dependencies]\nkleene-lexer = \"0.1\"", Some(PACKAGE)),
            ("\u{FEFF}[dev-dependencies]\r\n'kleene-lexer'.workspace = true\r\n", Some(PACKAGE)),
            ("[target.'cfg(a = \"b.c\")'.dependencies.kleene-lexer]\npath = \"x\"", Some(PACKAGE)),
            ("[dependencies]\nlogos = \"0.16\"\nkleene-lexer = \"0.1\"", Some(PACKAGE)),
            ("[package]\nname = \"kleene-lexer\"", Some(PACKAGE)),
            (
                "[dependencies]\nlex = { version = \"0.1\", package = \"kleene-lexer\" }",
                Some("lex"),
            ),
            (
                "[build-dependencies.lex] # ours\nversion = '1'\npackage = 'kleene-lexer'",
                Some("lex"),
            ),
            ("dependencies.lex.package = \"kleene-lexer\"", Some("lex")),
            ("[dependencies]\n# kleene-lexer = \"0.1\"\nlogos.workspace = true", None),
            ("[workspace.dependencies]\nkleene-lexer = \"0.1\"", None),
            ("[patch.crates-io]\nkleene-lexer = { path = \"x\" }", None),
            ("[dependencies]\nmore = { package = \"kleene-lexer-more\" }", None),
        ];
        for (manifest, name) in cases {
            assert_eq!(name_in(manifest).as_deref(), name, "{manifest}");
        }
    }
}
