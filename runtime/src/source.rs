//! This crate's source as text, for generated files to embed.

macro_rules! files {
    ($($path:literal),* $(,)?) => {
        &[$(($path, include_str!(concat!($path, ".rs")))),*]
    };
}

/// Each file that can be embedded: its path without `.rs`, and its text. A file says which others it
/// needs by its `use` lines, each of which names one module.
#[rustfmt::skip]
pub const FILES: &[(&str, &str)] = files![
    "around/groups", "around/mod", "around/notes", "classes", "cursor", "derived/embedded/lexer", "derived/embedded/mod", "derived/embedded/morph",
    "derived/filter", "derived/mod", "derived/outcome", "heap", "lanes", "lexer/api",
    "lexer/keywords", "lexer/lines", "lexer/mod", "lexer/scan", "lexer/shortcuts", "lexer/skip",
    "lexer/trailing", "mode_stack", "nfa/groups", "nfa/mod", "nfa/search", "nfa/whole", "oracle",
    "parallel/mod", "parallel/search", "parallel/two_pass", "regex/api", "regex/captures",
    "regex/mod", "regex/pieces", "regex/replace", "regex/split", "regex/value", "rows", "runs",
    "scanner", "search/api", "search/backwards", "search/buckets", "search/forwards",
    "search/groups", "search/mod", "search/ranges", "search/required", "search/windows", "set/api", "set/filter", "set/merge", "set/mod", "set/starts", "set/team", "table", "tabled/mod", "tabled/moves", "tabled/probing",
    "tagged", "template", "text", "vector/mod", "vector/neon", "vector/nibbles", "vector/search",
    "vector/skip", "vector/x86", "whole/api", "whole/columns", "whole/layers", "whole/matcher",
    "whole/mod", "whole/pieces", "whole/shifts", "words",
];
