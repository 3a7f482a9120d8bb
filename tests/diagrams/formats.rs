//! Graphviz, LaTeX and an XML parser read what is written, and find the user's text in it.

use std::fs;
use std::path::Path;

use tempfile::tempdir;

use crate::samples::{AWKWARD_NAMES, awkward_automaton, draw_all};
use crate::tools::{find, kleene, run, skip, write};

/// All the text that an SVG file shows, run together.
fn text_in(svg: &str) -> String {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = roxmltree::Document::parse_with_options(svg, options).unwrap();
    let shown =
        document.descendants().filter(|node| node.ancestors().any(|it| it.has_tag_name("text")));
    shown.filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
}

fn assert_shows_awkward_names(text: &str) {
    for name in AWKWARD_NAMES {
        assert!(text.contains(name), "{name} is not in {text}");
    }
}

#[test]
fn svg_keeps_text_as_text() {
    let folder = tempdir().unwrap();
    assert_shows_awkward_names(&text_in(&kleene(&[
        "draw",
        &awkward_automaton(folder.path()),
        "--stage",
        "nfa",
    ])));
    assert!(text_in(&kleene(&["draw", "/<\u{1}&/"])).contains(r"/<\u{1}&/"));
}

#[test]
fn mermaid_labels_hold_only_codes_for_punctuation() {
    let folder = tempdir().unwrap();
    let chart = kleene(&[
        "draw",
        &awkward_automaton(folder.path()),
        "--stage",
        "nfa",
        "--format",
        "mermaid",
    ]);
    assert!(chart.contains(r##"n0(("#60;#47;script#62;"))"##), "{chart}");
    assert!(chart.contains(r##"n6(("#35;35#59;#95;#94;"))"##), "{chart}");
    assert!(chart.contains(r##"n2 -->|"#34;"| n3"##), "{chart}");
    assert!(!kleene(&["draw", "/%%{1}/", "--format", "mermaid"]).contains("%%{"));
}

#[test]
fn no_name_reads_as_a_mermaid_statement() {
    let folder = tempdir().unwrap();
    let file = folder.path().join("names.json");
    let names = ["direction LR", "a direction\u{A0}TB", "ﬂ°lt¶ß"];
    let states = names.map(|name| serde_json::json!({ "name": name, "accepting": true }));
    let automaton =
        serde_json::json!({ "version": 1, "start": names[0], "states": states, "transitions": [] });
    fs::write(&file, automaton.to_string()).unwrap();
    let chart = kleene(&["draw", file.to_str().unwrap(), "--stage", "nfa", "--format", "mermaid"]);
    for label in ["direction#32;LR", "a#32;direction#160;TB", "ﬂ#8288;°lt¶#8288;ß"] {
        assert!(chart.contains(&format!("(((\"{label}\")))")), "{chart}");
    }
}

#[test]
fn graphviz_reads_every_diagram() {
    let Some(dot) = find(&["dot"]) else { return };
    let folder = tempdir().unwrap();
    let render = |file: &Path| run(dot, folder.path(), &[Path::new("-Tsvg"), file]);
    for file in draw_all(folder.path(), "dot") {
        let arrows = fs::read_to_string(&file).unwrap().matches(" -> ").count();
        assert_eq!(render(&file).matches(r#"class="edge""#).count(), arrows, "{}", file.display());
    }
    let file = folder.path().join("awkward.dot");
    write(&["dot", &awkward_automaton(folder.path()), "--stage", "nfa"], &file);
    assert_shows_awkward_names(&text_in(&render(&file)));

    let long_class: String = ('一'..='鿿').step_by(2).take(6000).collect();
    write(&["dot", &format!("/[{long_class}]/")], &file);
    assert!(run(dot, folder.path(), &[Path::new("-Tcanon"), &file]).contains("doublecircle"));
}

/// Compiles a LaTeX document and returns the text on its pages, unless LaTeX is absent.
fn typeset(folder: &Path, document: &str) -> Option<String> {
    let (pdflatex, pdftotext) = (find(&["pdflatex"])?, find(&["pdftotext"])?);
    for package in ["tikz.sty", "standalone.cls"] {
        let search = std::process::Command::new(find(&["kpsewhich"])?).arg(package).output();
        search.unwrap().status.success().then_some(()).or_else(|| skip(package))?;
    }
    fs::write(folder.join("all.tex"), document).unwrap();
    run(pdflatex, folder, &["-interaction=nonstopmode", "-halt-on-error", "all.tex"]);
    Some(run(pdftotext, folder, &["-raw", "all.pdf", "-"]))
}

#[test]
fn latex_compiles_every_snippet() {
    let folder = tempdir().unwrap();
    let snippets = draw_all(folder.path(), "tex");
    let inputs: String = (0..snippets.len()).map(|index| format!("\\input{{{index}}}\n")).collect();
    let preamble = r"\documentclass[tikz]{standalone} \usetikzlibrary{automata, arrows.meta}";
    let document = format!("{preamble}\n\\begin{{document}}\n{inputs}\\end{{document}}\n");
    let Some(text) = typeset(folder.path(), &document) else { return };
    assert_eq!(text.matches('\u{C}').count(), snippets.len(), "a page for each");
}

#[test]
fn a_standalone_document_keeps_text_as_text() {
    let folder = tempdir().unwrap();
    let automaton = awkward_automaton(folder.path());
    let document =
        kleene(&["draw", &automaton, "--stage", "nfa", "--format", "tikz", "--standalone"]);
    let Some(text) = typeset(folder.path(), &document) else { return };
    for name in ["</script>", "&lt;&", "50%$x$", "{{script}}", r"\input{x}"] {
        assert!(text.replace(' ', "").contains(name), "{name} is not in {text}");
    }
}

#[test]
fn tikz_keeps_letters_and_loads_their_fonts() {
    let document = kleene(&["draw", "дą中", "--format", "tikz", "--standalone"]);
    for part in ["{д}", "{ą}", r"中\else U+4E2D", r"\usepackage[T1,T2A]{fontenc}"] {
        assert!(document.contains(part), "{part} is not in {document}");
    }
}
