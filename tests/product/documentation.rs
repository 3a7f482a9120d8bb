//! Runs the examples in the README and the docs, and follows their links.
//!
//! A `console` block is commands after `$ `, each with what it prints. A block whose tag is followed
//! by a file name is saved under that name, for later commands on the same page.

use std::path::Path;

use crate::sandbox::{ROOT, Sandbox};

fn read(page: impl AsRef<Path>) -> String {
    std::fs::read_to_string(Path::new(ROOT).join(page)).unwrap().replace("\r\n", "\n")
}

/// The README, and every page under `docs/`.
fn pages() -> Vec<String> {
    let files = std::fs::read_dir(format!("{ROOT}/docs")).unwrap();
    let names = files.map(|file| format!("docs/{}", file.unwrap().file_name().display()));
    names.filter(|name| name.ends_with(".md")).chain(["README.md".into()]).collect()
}

/// Splits at spaces, except between single quotes.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').enumerate();
    pieces
        .flat_map(
            |(at, piece)| {
                if at % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() }
            },
        )
        .collect()
}

/// What a terminal would show for a pipeline of `kleene` and `echo`.
fn run(sandbox: &Sandbox, pipeline: &str) -> String {
    let (mut piped, mut errors) = (String::new(), String::new());
    for command in words(pipeline).split(|word| *word == "|") {
        piped = match command {
            ["echo", text] => format!("{text}\n"),
            ["kleene", arguments @ ..] | ["cargo", "run", "--release", "--", arguments @ ..] => {
                let run = sandbox.pipe(arguments, piped);
                errors += &run.err;
                run.out
            }
            _ => panic!("cannot run {pipeline}"),
        };
    }
    errors + &piped
}

/// Returns the number of commands run.
fn check(page: &str) -> usize {
    let text = read(page);
    let (mut sandbox, mut commands) = (Sandbox::new().with_folder("fixtures/automata"), 0);
    for block in text.split("\n```").skip(1).step_by(2) {
        let (tag, body) = block.split_once('\n').unwrap();
        if let Some((_, name)) = tag.split_once(' ') {
            sandbox = sandbox.with(name, format!("{body}\n"));
        } else if tag == "console" {
            for example in body[2..].split("\n$ ") {
                let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
                assert_eq!(
                    run(&sandbox, command).trim_end(),
                    shown.trim_end(),
                    "{page}: {command}"
                );
                commands += 1;
            }
        }
    }
    commands
}

#[test]
fn the_examples_print_what_the_pages_say() {
    for page in pages() {
        let shown = read(&page).matches("\n$ ").count();
        assert_eq!(check(&page), shown, "{page} has a command outside a `console` block");
    }
}

/// The text outside fenced blocks.
fn prose(text: &str) -> String {
    text.split("\n```").step_by(2).collect()
}

/// Where each link and picture of a page leads, unless that is on the web.
fn local_links(text: &str) -> Vec<String> {
    let code_or_link = regex::Regex::new(r"``.+?``|`[^`]+`|\]\(([^)]+)\)").unwrap();
    let prose = prose(text);
    let targets = code_or_link.captures_iter(&prose).filter_map(|found| found.get(1));
    targets
        .map(|target| target.as_str().to_owned())
        .filter(|it| !it.starts_with("https://"))
        .collect()
}

/// The name that GitHub gives to each heading.
fn anchors(text: &str) -> Vec<String> {
    let anchor = |line: &str| {
        let title = line.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        title.chars().filter(|&c| c.is_alphanumeric() || "-_".contains(c)).collect()
    };
    prose(text).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn every_link_leads_somewhere() {
    for page in pages() {
        let here = Path::new(ROOT).join(&page);
        for link in local_links(&read(&page)) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { here.clone() } else { here.with_file_name(file) };
            assert!(target.exists(), "{page}: no file for {link}");
            let has_heading = || anchors(&read(&target)).iter().any(|known| known == anchor);
            assert!(anchor.is_empty() || has_heading(), "{page}: no heading for {link}");
        }
    }
}

#[test]
fn the_readme_lists_every_page() {
    let links = local_links(&read("README.md"));
    for page in pages().iter().filter(|page| *page != "README.md") {
        assert!(links.contains(page), "the README has no link to {page}");
    }
}

/// A registry shows a README with no files beside it.
#[test]
fn the_readme_of_a_package_stands_alone() {
    for folder in ["src", "runtime", "macros", "drop-in/regex", "drop-in/lexer"] {
        assert_eq!(local_links(&read(format!("{folder}/README.md"))), [""; 0], "{folder}");
    }
}
