//! Makes a folder for `KLEENE_WORKLOADS` from a checkout of BurntSushi/rebar.
//!
//! `rebar.txt` names the workloads. After a name may come another text to search, in place of a large one.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use toml::{Table, Value};

const NAMES: &str = include_str!("rebar.txt");

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [checkout, folder] = &arguments[..] else {
        return Err("give the checkout of rebar, and a folder to write".into());
    };
    convert(&checkout.join("benchmarks"), NAMES, folder)
}

fn convert(benchmarks: &Path, names: &str, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let mut list = String::new();
    for (index, line) in names.lines().enumerate() {
        let (name, other_text) = line.split_once(' ').unwrap_or((line, ""));
        let bench = definition(benchmarks, name)?;
        let mut text = other_text.to_owned();
        if text.is_empty() {
            text = format!("{index}.txt");
            fs::write(folder.join(&text), haystack(benchmarks, &bench)?)?;
        }
        let model = string(&bench, "model").replace("count-spans", "count");
        let pattern = pattern(benchmarks, &bench)?;
        let workload =
            serde_json::json!({ "name": name, "model": model, "pattern": pattern, "text": text });
        list += &format!("{workload}\n");
    }
    Ok(fs::write(folder.join("workloads.jsonl"), list)?)
}

fn definition(benchmarks: &Path, name: &str) -> Result<Value> {
    let (group, own_name) = name.rsplit_once('/').ok_or("a name has a group")?;
    let file: Table = read(&benchmarks.join(format!("definitions/{group}.toml")))?.parse()?;
    let mut benches = file.get("bench").and_then(Value::as_array).into_iter().flatten();
    let bench = benches.find(|bench| string(bench, "name") == own_name);
    Ok(bench.ok_or(format!("this checkout has no workload {name}"))?.clone())
}

fn pattern(benchmarks: &Path, bench: &Value) -> Result<String> {
    let regex = bench.get("regex").ok_or("a workload has a regex")?;
    let written = contents(regex, "patterns", &benchmarks.join("regexes"))?;
    let written = if regex.get("path").is_some() { written.trim() } else { &written };
    let whole = |part: &str| {
        let part = if is_set(regex, "literal") { regex::escape(part) } else { part.into() };
        [string(regex, "prepend"), &part, string(regex, "append")].concat()
    };
    let mut pattern = match string(regex, "per-line") {
        "alternate" => {
            Vec::from_iter(written.lines().map(|line| format!("(?:{})", whole(line)))).join("|")
        }
        _ => whole(written),
    };
    if is_set(bench, "case-insensitive") {
        pattern.insert_str(0, "(?i)");
    }
    // Over text, a pattern such as `.` has to keep Unicode, or it could match part of a character.
    let ascii = format!("(?-u){pattern}");
    Ok(if !is_set(bench, "unicode") && regex_syntax::parse(&ascii).is_ok() {
        ascii
    } else {
        pattern
    })
}

fn haystack(benchmarks: &Path, bench: &Value) -> Result<String> {
    let haystack = bench.get("haystack").ok_or("a workload has a haystack")?;
    let number = |key: &str| haystack.get(key)?.as_integer()?.try_into().ok();
    let text = contents(haystack, "contents", &benchmarks.join("haystacks"))?;
    let text = if is_set(haystack, "trim") { text.trim() } else { &text };
    let lines = text.split_inclusive('\n').take(number("line-end").unwrap_or(usize::MAX));
    let text: String = lines.skip(number("line-start").unwrap_or(0)).collect();
    let text = text.repeat(number("repeat").unwrap_or(1));
    Ok([string(haystack, "prepend"), &text, string(haystack, "append")].concat())
}

/// A field is a string, or a table that has either a string under `key` or the `path` of a file.
fn contents(field: &Value, key: &str, folder: &Path) -> Result<String> {
    match (field.get(key).unwrap_or(field).as_str(), string(field, "path")) {
        (Some(text), _) => Ok(text.into()),
        (None, "") => Err(format!("expected one string or a path: {field}").into()),
        (None, path) => read(&folder.join(path)),
    }
}

fn read(path: &Path) -> Result<String> {
    let bytes = fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn string<'a>(table: &'a Value, key: &str) -> &'a str {
    table.get(key).and_then(Value::as_str).unwrap_or_default()
}

fn is_set(table: &Value, key: &str) -> bool {
    table.get(key).and_then(Value::as_bool) == Some(true)
}

#[test]
fn it_applies_the_options_of_a_definition() {
    const DEFINITIONS: &str = r#"
        [[bench]]
        name = "words"
        model = "count-spans"
        regex = { path = "list", literal = true, per-line = "alternate" }
        case-insensitive = true
        haystack = { path = "text", line-start = 1, line-end = 2, repeat = 2, append = "!" }
        [[bench]]
        name = "dot"
        model = "grep"
        regex = '.'
        haystack = "unused"
    "#;
    let root = tempfile::tempdir().unwrap();
    let files = [
        ("definitions/a/b.toml", DEFINITIONS),
        ("regexes/list", "x.\ny\n"),
        ("haystacks/text", "0\n1\n2\n"),
    ];
    for (path, text) in files.map(|(path, text)| (root.path().join(path), text)) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let folder = root.path().join("out");
    convert(root.path(), "a/b/words\na/b/dot rust-source", &folder).unwrap();
    let list = read(&folder.join("workloads.jsonl")).unwrap();
    let summary = |line: &str| {
        let workload: serde_json::Value = serde_json::from_str(line).unwrap();
        ["model", "pattern", "text"].map(|key| workload[key].as_str().unwrap()).join(" ")
    };
    let expected = [r"count (?-u)(?i)(?:x\.)|(?:y) 0.txt", "grep . rust-source"];
    assert_eq!(Vec::from_iter(list.lines().map(summary)), expected);
    assert_eq!(read(&folder.join("0.txt")).unwrap(), "1\n1\n!");
    assert!(convert(root.path(), "a/b/missing", &folder).is_err());
}
