//! Any text is an error that can be shown, or an automaton that reads back from every format.

#![no_main]

use kleene::{Format, Nfa};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let nfa = match Nfa::parse(text) {
        Ok(nfa) => nfa,
        Err(error) => return assert!(error.to_string().contains("┌─")),
    };
    let json = nfa.to_table(Format::Json).unwrap();
    for format in [Format::Text, Format::Csv, Format::Markdown, Format::Json, Format::Jff] {
        let written = nfa.to_table(format).unwrap();
        let again = Nfa::parse(&written).unwrap_or_else(|error| panic!("{written}\n{error}"));
        // A JFLAP file has no alphabet of its own, and its names are trimmed.
        assert!(
            format == Format::Jff || again.to_table(Format::Json).unwrap() == json,
            "{written}"
        );
        assert!(text.split_whitespace().all(|word| again.accepts(word) == nfa.accepts(word)));
    }
});
