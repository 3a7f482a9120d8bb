//! Any text is an error that can be shown, or an automaton that reads back from every format. This
//! reaches every reader: tables, lists, grammars, Graphviz, TikZ, Mermaid, JFLAP and JSON.

#![no_main]

use kleene::{Format, Nfa};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let nfa = match Nfa::parse(text) {
        Ok(nfa) => nfa,
        Err(error) => return assert!(error.to_string().starts_with("error")),
    };
    let json = nfa.to_table(Format::Json).unwrap();
    for format in [
        Format::Text,
        Format::Csv,
        Format::Markdown,
        Format::Latex,
        Format::Json,
        Format::Jff,
        Format::Grammar,
    ] {
        let written = nfa.to_table(format).unwrap();
        let again = Nfa::parse(&written).unwrap_or_else(|error| panic!("{written}\n{error}"));
        // JFLAP files and grammars keep neither the alphabet nor every name.
        assert!(
            matches!(format, Format::Jff | Format::Grammar)
                || again.to_table(Format::Json).unwrap() == json,
            "{written}"
        );
        assert!(text.split_whitespace().all(|word| again.accepts(word) == nfa.accepts(word)));
    }
});
