//! What the tests draw.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::tools;

/// State names that mean something in one format or another.
pub const AWKWARD_NAMES: [&str; 9] = [
    "</script>",
    "<!--<b>",
    "&lt;&",
    r#""\N\"#,
    "50%$x$",
    "{{script}}",
    "#35;_^",
    "%%{init}%%",
    r"\input{x}",
];

const LEXER: &str = r#"lexer calc {
    skip /\s+/;
    Let = "let";
    Int = /[0-9]+/;
    Name = /[a-z_][a-z0-9_]*/;
    Text = /"[^"\n]*"/;
}"#;

/// Writes a chain of states with [`AWKWARD_NAMES`], which reads `<&"\%$#_`.
pub fn awkward_automaton(folder: &Path) -> String {
    let states =
        AWKWARD_NAMES.map(|name| json!({ "name": name, "accepting": name == AWKWARD_NAMES[8] }));
    let transitions = AWKWARD_NAMES.windows(2).zip(r#"<&"\%$#_"#.chars());
    let transitions =
        transitions.map(|(pair, on)| json!({ "from": pair[0], "on": on, "to": pair[1] }));
    let automaton = json!({
        "version": 1, "start": AWKWARD_NAMES[0], "states": states, "transitions": Vec::from_iter(transitions),
    });
    save(folder, "awkward.json", &automaton.to_string())
}

/// Draws one of every kind of diagram into `folder`, as files with this extension.
pub fn draw_all(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let (lexer, awkward) = (save(folder, "calc.kleene", LEXER), awkward_automaton(folder));
    let gallery = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/automata")).unwrap();
    let gallery: Vec<_> =
        gallery.map(|entry| entry.unwrap().path().display().to_string()).collect();
    let mut commands = vec![
        vec!["draw", "(a+b)*abb", "--stage", "ast"],
        vec!["draw", "(a+b)*abb", "--stage", "dfa"],
        vec!["draw", "(a+b)*a(a+b)^{3}"],
        vec!["draw", "∅"],
        vec!["draw", "(a^{40})*"],
        vec!["draw", r"/[+-]?\d+(\.\d*)?(é|λ|中)/"],
        vec!["draw", &lexer],
        vec!["draw", &awkward, "--stage", "dfa"],
        vec!["trace", "(0+1)*1", "01", "--tree"],
    ];
    for book in ["sipser", "hopcroft", "dragon"] {
        commands.push(vec!["draw", "(a+b)*abb", "--stage", "nfa", "--construction", book]);
    }
    commands.extend(gallery.iter().map(|file| vec!["draw", file, "--stage", "nfa"]));
    // To `combine`, a .tex file is a table.
    if extension != "tex" {
        commands.push(vec![
            "combine",
            "intersection",
            "(b*ab*a)*b*",
            "a*(ba*ba*)*",
            "--stage",
            "dfa",
        ]);
    }
    let draw = |(index, command): (usize, &Vec<&str>)| {
        let file = folder.join(format!("{index}.{extension}"));
        tools::write(command, &file);
        file
    };
    commands.iter().enumerate().map(draw).collect()
}

fn save(folder: &Path, name: &str, contents: &str) -> String {
    fs::write(folder.join(name), contents).unwrap();
    folder.join(name).display().to_string()
}
