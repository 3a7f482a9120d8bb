//! Names for the files that get handed in where an automaton was asked for.

use hashbrown::HashSet;
use kleene_core::diagnostic::{Diagnostic, Place};

use super::notes::{is_prose, lines};

const LIST: &str = "a list of words or numbers";
const PROGRAM: &str = "a program";

/// How a line of each kind of text may begin.
const OPENINGS: [(&str, &[&str]); 6] = [
    ("a web page", &["<!DOCTYPE html", "<!doctype html", "<html"]),
    ("an SVG picture", &["<svg"]),
    ("a draw.io drawing", &["<mxfile", "<mxGraphModel"]),
    ("a rich text document", &[r"{\rtf"]),
    ("a Git LFS pointer", &["version https://git-lfs"]),
    (
        PROGRAM,
        &[
            "#!/",
            "#include",
            "import ",
            "def ",
            "public class",
            "public static",
            "package ",
            "fn ",
            "function ",
            "using ",
            "int main",
            "print(",
            "(define",
            "#lang",
        ],
    ),
];

/// Other tools' files, each by pieces of text that it has all of.
const SIGNATURES: [(&str, &[&str]); 7] = [
    ("a drawing for Typst's `finite`", &["@preview/finite"]),
    ("a drawing for Typst's `finite`", &["automaton(", "#", "initial:"]),
    ("a drawing for Typst's `finite`", &["#automaton("]),
    ("noam's JSON", &["acceptingStates", "fromState", "toStates"]),
    ("a FLACI file", &["\"automaton\"", "\"Alphabet\"", "\"States\""]),
    ("the FSM designer's JSON", &["\"isAcceptState\"", "\"links\""]),
    ("a Jupyter notebook", &["\"nbformat\""]),
];

/// What `text` is, if it is a file of another tool that we know of and do not read.
pub(super) fn other_tool(text: &str) -> Option<&'static str> {
    let has_all = |pieces: &[&str]| pieces.iter().all(|piece| text.contains(piece));
    SIGNATURES.iter().find(|(_, pieces)| has_all(pieces)).map(|(kind, _)| *kind)
}

/// What `text` is, if it is plainly something else.
pub(super) fn kind(text: &str) -> Option<&'static str> {
    let opens = |openings: &[&str]| {
        lines(text).any(|(_, line)| openings.iter().any(|it| line.starts_with(it)))
    };
    // `def + abc` is an expression.
    let has_code = text.contains([':', ';', '=', '#', '"', '\'']);
    let is_kind =
        |(kind, openings): &&(&str, &[&str])| (has_code || *kind != PROGRAM) && opens(openings);
    other_tool(text).or_else(|| OPENINGS.iter().find(is_kind).map(|(kind, _)| *kind))
}

/// What `text` is, given that it is no automaton, unless it could be meant as an expression.
pub(super) fn kind_of_remainder(text: &str) -> Option<&'static str> {
    const LONGEST_WRAPPED_EXPRESSION: usize = 3;
    const SHORTEST_SENTENCE: usize = 4;
    if text.starts_with('/') && text.ends_with('/') {
        return None;
    }
    let has_operator = text.contains(['*', '+', '|', '∪', '\\', '∗', '^', '{', '"']);
    let letters: HashSet<char> = text.chars().filter(|c| c.is_alphabetic()).take(1000).collect();
    let is_word =
        |word: &str| word.trim_end_matches(['.', '!', ':']).chars().all(char::is_alphabetic);
    let lengthen = |run: &mut usize, word| {
        *run = if is_word(word) { *run + 1 } else { 0 };
        Some(*run)
    };
    let has_sentence = || {
        !text.contains('"')
            && text.split_whitespace().scan(0, lengthen).any(|run| run >= SHORTEST_SENTENCE)
    };
    let line_count = lines(text).filter(|(_, line)| !line.is_empty()).count();
    match () {
        () if line_count == 0 => Some("an empty file"),
        () if letters.len() > 7 && is_prose(text) && (!has_operator || has_sentence()) => {
            Some("prose")
        }
        () if !has_operator && line_count > LONGEST_WRAPPED_EXPRESSION => Some(LIST),
        () => None,
    }
}

pub(super) fn is_empty_or_prose(text: &str) -> bool {
    kind_of_remainder(text).is_some_and(|kind| kind != LIST)
}

pub(super) fn refusal(place: &Place, kind: &str) -> Diagnostic {
    let is_other_tool = SIGNATURES.iter().any(|(known, _)| *known == kind);
    let verdict = if is_other_tool { "which cannot be read" } else { "not an automaton" };
    place.error(format!("this looks like {kind}, {verdict}")).note(
        "tables, lists of transitions, linear grammars, expressions, drawings in Graphviz, TikZ and \
         Mermaid, and the files of JFLAP, Automatarium and automata-lib can be read",
    )
}
