//! Any text is an error that can be shown, or an expression on which all the routes agree.

#![no_main]

use kleene::{Construction, Expr, Format, Limits};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let expr = match Expr::textbook(text) {
        Ok(expr) => expr.with_limits(Limits::new().max_states(300).max_memory(1 << 18)),
        Err(error) => return assert!(error.to_string().contains("<expression>:")),
    };
    expr.warnings().for_each(|warning| assert!(warning.contains("<expression>:")));
    let Ok(Ok(minimal)) = expr.compile().map(|dfa| dfa.to_table(Format::Csv)) else { return };
    let book = [Construction::Sipser, Construction::Hopcroft, Construction::Dragon][text.len() % 3];
    if let Ok(dfa) = expr.to_nfa(book).and_then(|nfa| nfa.determinize()) {
        assert_eq!(dfa.minimize().to_table(Format::Csv).unwrap(), minimal);
    }
});
