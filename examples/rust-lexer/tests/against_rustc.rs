//! Token boundaries, against the Rust compiler's own tokeniser.

use std::path::{Path, PathBuf};
use std::process::Command;

use example_rust_lexer::{Kind, tokens};
use ra_ap_rustc_lexer::{TokenKind, tokenize};

fn assert_same_boundaries(source: &str, name: &str) {
    let mut at = 0;
    let theirs = tokenize(source).filter_map(|token| {
        let start = at;
        at += token.len as usize;
        (token.kind != TokenKind::Whitespace).then_some((token.kind, start..at))
    });
    let mut ours = tokens(source);
    for (kind, span) in theirs {
        // Rust reserves `##` and `#"` as a prefix. To us they are punctuation, and what follows it.
        let parts = if kind == TokenKind::GuardedStrPrefix { 2 } else { 1 };
        let found = ours
            .by_ref()
            .take(parts)
            .map(|token| token.start..token.end)
            .reduce(|a, b| a.start..b.end);
        assert_eq!(found, Some(span.clone()), "{name}: {kind:?} {:?}", &source[span]);
    }
    assert_eq!(ours.next(), None, "{name}");
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let entries =
        std::fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let expand = |path: PathBuf| if path.is_dir() { rust_files(&path) } else { vec![path] };
    entries.flat_map(expand).filter(|path| path.extension().is_some_and(|it| it == "rs")).collect()
}

#[test]
fn agrees_on_the_sources_of_the_locked_dependencies() {
    let version =
        String::from_utf8(Command::new(env!("CARGO")).arg("-vV").output().unwrap().stdout).unwrap();
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    let arguments = ["metadata", "--format-version=1", "--locked", "--filter-platform", host];
    let output = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let mut bytes = 0;
    for package in metadata["packages"].as_array().unwrap() {
        for path in
            rust_files(&Path::new(package["manifest_path"].as_str().unwrap()).with_file_name("src"))
        {
            let source = std::fs::read_to_string(&path).unwrap();
            assert_same_boundaries(&source, &path.display().to_string());
            bytes += source.len();
        }
    }
    println!("compared {bytes} bytes");
    assert!(bytes > 10_000_000, "found only {bytes} bytes of source");
}

#[test]
fn agrees_on_the_hard_tokens() {
    let source =
        r####"/* a /* b */ c */ r##"x"#y"## 1..2 1.max(2) 1. 1e-3f32 'a' 'a '\'' r#type 变量"####;
    assert_same_boundaries(source, "hard tokens");
    let kinds: Vec<Kind> =
        tokens("/* /* */ r#\"").chain(tokens("r#\"\"")).map(|token| token.kind).collect();
    assert_eq!(kinds, [Kind::Error, Kind::Error]);
}
