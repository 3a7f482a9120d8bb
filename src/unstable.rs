//! Ways in for this repository's benchmarks, fuzzers and playground. They may change or go in any release.

use kleene_core::codegen;
use kleene_core::diagnostic::{Diagnostic, Source};

use crate::pattern_file::{Body, PatternFile};
use crate::{Dfa, Error, Limits, files};

/// The minimal DFA of the only lexer in a pattern file, with its rules told apart.
pub fn lexer_dfa(text: &str) -> Result<Dfa, Error> {
    let file = PatternFile::read(&Source::new("<lexer>", text), Limits::new().0).valid()?;
    let Body::Lexer(lexer) = &file.select(None, |_| true)?.body else {
        return Err(Diagnostic::error("expected a lexer").into());
    };
    Ok(Dfa(lexer.dfa(&|_| true)?))
}

/// All that a build script does with the bytes of a pattern file, short of writing the result.
pub fn pattern_file_to_rust(bytes: &[u8], limits: Limits) -> Result<String, Error> {
    let checked =
        PatternFile::read(&files::decode("<file>", bytes)?, limits.0).check(|_, _, _| ())?;
    Ok(crate::module::generate("<file>", &checked.modules, codegen::Options::default())?)
}

/// The groups of one match, from 0 on.
pub type Groups = Vec<Option<std::ops::Range<usize>>>;

/// What `kleene find` finds, or with `first`, `kleene find --groups`.
pub fn find_all(expr: &crate::Expr, text: &str, first: bool) -> Result<Vec<Groups>, Error> {
    use kleene_core::automata::engines::{Chooser, Preference};
    use kleene_core::search::pattern::Searching;

    use crate::interpret::search::{Progress, with_interpreter};

    let (preference, groups) = match first {
        true => (Preference::First, expr.0.ordered_groups()?),
        false => (Preference::Longest, Vec::new()),
    };
    let (searching, nfa) = Searching::new(&Chooser::for_expr(&expr.0)?, preference, groups, true)?;
    with_interpreter(&searching, &nfa, |interpreter| {
        let mut matches = Vec::new();
        interpreter.each_match(
            text.as_bytes(),
            0,
            true,
            &mut Progress::default(),
            |found, notes| {
                matches.push(interpreter.groups(text.as_bytes(), found, notes));
                Ok::<(), Error>(())
            },
        )?;
        Ok(matches)
    })
}

/// The playground's reply to a request, both in JSON.
#[cfg(feature = "playground")]
pub fn playground(request: &[u8]) -> String {
    crate::playground::reply(request)
}
