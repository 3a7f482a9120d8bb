//! Runs the examples in the README and the docs.
//!
//! A `console` block is commands after `$ `, each with what it prints. A block whose tag is followed
//! by a file name is saved under that name, for later commands on the same page.

use crate::sandbox::{ROOT, Sandbox};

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
    let text = std::fs::read_to_string(format!("{ROOT}/{page}")).unwrap().replace("\r\n", "\n");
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
    for page in [
        "README.md",
        "docs/expressions.md",
        "docs/textbook.md",
        "docs/automaton-files.md",
        "docs/grading.md",
        "docs/pattern-files.md",
        "docs/lexers.md",
        "docs/regex.md",
        "docs/sets.md",
        "docs/look-around.md",
    ] {
        assert!(check(page) > 0, "{page} has no example");
    }
}
