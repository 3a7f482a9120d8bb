//! Writes `grammar/generated/`: what LALRPOP makes of the grammars in `grammar/`.
//!
//! It does not depend on kleene, so it runs even when the copies there no longer compile.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const COMMAND: &str = "cargo run -p refresh-parsers";
const SOURCES: [&str; 2] = ["file.lalrpop", "textbook.lalrpop"];

fn main() -> Result<()> {
    for (path, text) in stale_copies()? {
        fs::write(&path, text)?;
        println!("wrote {}", path.display());
    }
    Ok(())
}

/// Each copy that is not what its source makes, with what it should be.
fn stale_copies() -> Result<Vec<(PathBuf, String)>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).parent().ok_or("there is no grammar/")?;
    let mut stale = Vec::new();
    for name in SOURCES {
        let code = parser(&folder.join(name))?;
        let text =
            format!("// @generated from grammar/{name} by `{COMMAND}`. Do not edit.\n{code}");
        let path = folder.join("generated").join(name).with_extension("rs");
        if fs::read_to_string(&path).ok().as_ref() != Some(&text) {
            stale.push((path, text));
        }
    }
    Ok(stale)
}

fn parser(source: &Path) -> Result<String> {
    let scratch = tempfile::tempdir()?;
    let copy = scratch.path().join("parser.lalrpop");
    fs::copy(source, &copy)?;
    lalrpop::Configuration::new().process_file(&copy)?;
    Ok(fs::read_to_string(copy.with_extension("rs"))?)
}

#[test]
fn the_shipped_parsers_are_fresh() {
    let stale: Vec<PathBuf> = stale_copies().unwrap().into_iter().map(|(path, _)| path).collect();
    assert!(stale.is_empty(), "{stale:?} are stale: run `{COMMAND}`");
}
