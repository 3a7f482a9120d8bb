//! Lists the patterns that `wild` and `switch` are run on.

use std::path::Path;
use std::{env, fs, io};

/// Names a file with a `pattern`, and perhaps a `text`, in each line of JSON.
const VARIABLE: &str = "KLEENE_PATTERNS";

/// Writes an array with `pattern!(pattern, text)` for each.
pub fn generate(out: &Path) -> io::Result<()> {
    let file = env::var_os(VARIABLE);
    let path = file.as_deref().map_or(Path::new("everyday.kleene"), Path::new);
    println!("cargo:rerun-if-env-changed={VARIABLE}\ncargo:rerun-if-changed={}", path.display());
    let mut entries = String::new();
    for line in fs::read_to_string(path)?.lines() {
        let entry: serde_json::Value = match file {
            Some(_) => serde_json::from_str(line)?,
            None => {
                let pattern = line.split_once(" = /").and_then(|(_, rest)| rest.strip_suffix("/;"));
                serde_json::json!({ "pattern": pattern })
            }
        };
        if let Some(pattern) = entry["pattern"].as_str() {
            let text = entry["text"].as_str().unwrap_or("On 2026-12-24 at 10:30");
            entries += &format!("pattern!({pattern:?}, {text:?}),\n");
        }
    }
    fs::write(out.join("patterns_and_texts.rs"), format!("[\n{entries}]"))
}
