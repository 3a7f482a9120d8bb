//! Texts to lex and search: real ones where they are at hand, and otherwise stand-ins.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::support::{Random, input};

const ENGLISH: &str = "eeeettttaaaooiinnsshhrrddlcumwfgypbvk";
const RUSSIAN: &str = "ооооееааииннттссрвлкмдпуяыьгзбч";

/// The `.rs` files in the `src` of some locked dependencies, one after another.
pub fn rust_source(crates: &[&str]) -> (String, String) {
    let output =
        Command::new(env!("CARGO")).args(["metadata", "--format-version=1", "--locked"]).output();
    let metadata: serde_json::Value =
        serde_json::from_slice(&output.expect("cargo runs").stdout).expect("it prints JSON");
    let packages = metadata["packages"].as_array().expect("it lists packages");
    let mut text = String::new();
    for name in crates {
        let package =
            packages.iter().rfind(|package| package["name"] == *name).expect("the crate is locked");
        let manifest =
            Path::new(package["manifest_path"].as_str().expect("a package has a manifest"));
        append_sources(&manifest.with_file_name("src"), &["rs"], &mut text);
    }
    (format!("Rust: {}", crates.join(", ")), text)
}

/// The `.c` and `.h` files in each folder that `KLEENE_C_SOURCE` lists.
pub fn c_sources() -> Vec<(String, String)> {
    let read = |folder: PathBuf| {
        let mut text = String::new();
        append_sources(&folder, &["c", "h"], &mut text);
        (format!("C: {}", folder.file_name().unwrap_or_default().display()), text)
    };
    let folders = env::var_os("KLEENE_C_SOURCE");
    folders.iter().flat_map(env::split_paths).map(read).collect()
}

/// The first 4 MB or so of the modules at the top of Python's standard library.
pub fn python_source() -> String {
    let script = "import sysconfig; print(sysconfig.get_path('stdlib'), end='')";
    let output = Command::new("python3").args(["-c", script]).output().expect("python3 runs");
    let folder =
        fs::read_dir(String::from_utf8_lossy(&output.stdout).as_ref()).expect("it has a library");
    let mut paths: Vec<_> = folder.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|it| it == "py"));
    paths.sort();
    let mut text = String::new();
    for path in paths {
        if text.len() < 4_000_000 {
            text += &fs::read_to_string(path).unwrap_or_default();
        }
    }
    text
}

fn append_sources(folder: &Path, extensions: &[&str], text: &mut String) {
    let mut paths: Vec<_> =
        fs::read_dir(folder).expect("the folder exists").flatten().map(|it| it.path()).collect();
    paths.sort();
    for path in paths {
        if path.is_dir() {
            append_sources(&path, extensions, text);
        } else if path.extension().is_some_and(|own| extensions.iter().any(|wanted| own == *wanted))
        {
            *text += &String::from_utf8_lossy(&fs::read(path).expect("the file can be read"));
        }
    }
}

pub fn json() -> [(String, String); 3] {
    let array = |count: usize, mut member: Box<dyn FnMut() -> String + '_>| {
        format!("[{}]", (0..count).map(|_| member()).collect::<Vec<_>>().join(","))
    };
    let field = |indent: usize, key: String, value: String| {
        format!("\n{}{{\"{key}\": {value}}}", " ".repeat(indent))
    };
    let number = |random: &mut Random| {
        format!("{}.{}", 1 + random.below(99), random.word("0123456789", 12..16))
    };
    [
        input("twitter.json", |random| {
            array(
                12_000,
                Box::new(|| {
                    field(
                        6,
                        random.word(ENGLISH, 4..20),
                        format!("{:?}", random.word("abc 名前", 0..40)),
                    )
                }),
            )
        }),
        input("citm_catalog.json", |random| {
            array(
                35_000,
                Box::new(|| {
                    field(24, random.word(ENGLISH, 8..10), random.word("123456789", 9..10))
                }),
            )
        }),
        input("canada.json", |random| {
            array(55_000, Box::new(|| format!("[-{},{}]", number(random), number(random))))
        }),
    ]
}

pub fn english() -> (String, String) {
    let common = [
        "the",
        "and",
        "a",
        "saying",
        "\"Yes,\"",
        "Mr. Sherlock Holmes.",
        "Watson",
        "1891",
        "extraordinary",
    ];
    input("sherlock.txt", |random| prose(random, ENGLISH, &common))
}

pub fn russian() -> (String, String) {
    input("russian.txt", |random| prose(random, RUSSIAN, &["Да,", "не", "Шерлок Холмс."]))
}

fn prose(random: &mut Random, letters: &str, common: &[&str]) -> String {
    let word = |_| {
        let word = if random.below(12) == 0 {
            random.pick(common).into()
        } else {
            random.word(letters, 1..9)
        };
        word + if random.below(12) == 0 { "\n" } else { " " }
    };
    (0..100_000).map(word).collect()
}
