//! The formats that can be read, and the reader of each.

use super::attempt::{Attempts, Page};
use super::{expression, grammar, graphviz, jflap, json, listing, mermaid, table, tikz};

/// The extensions that mark an argument as a file.
pub(crate) const EXTENSIONS: [&str; 14] = [
    "fa", "txt", "csv", "tsv", "md", "json", "jff", "jflap", "dot", "gv", "tex", "mmd", "dfa",
    "nfa",
];

/// What a file may be written in.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum InputFormat {
    #[cfg_attr(feature = "cli", value(alias = "jflap"))]
    Jff,
    #[cfg_attr(feature = "cli", value(aliases = ["automatarium", "automata-lib"]))]
    Json,
    #[cfg_attr(feature = "cli", value(alias = "graphviz"))]
    Dot,
    #[cfg_attr(feature = "cli", value(aliases = ["text", "csv", "tsv", "markdown", "latex"]))]
    Table,
    Tikz,
    Mermaid,
    Grammar,
    #[cfg_attr(feature = "cli", value(alias = "tuple"))]
    List,
    #[cfg_attr(feature = "cli", value(alias = "regex"))]
    Expression,
}

/// How a format stands in a file, which decides when its reader is asked and how far it is believed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// It has its own first and last line. The reader gives an attempt for each such block.
    Block,
    /// It is rows among notes. The reader gives its ways of reading the first definition.
    Rows,
    /// The same, but each line stands by itself, so a program or a remark can pass for one.
    Statements,
    /// It is what a file must be if it is nothing else. The reader gives an attempt for each answer.
    Remainder,
}

pub(super) struct Reader {
    pub format: InputFormat,
    pub form: Form,
    /// What it reads, as in "this is not a table".
    pub subject: &'static str,
    pub attempts: fn(Page) -> Attempts,
}

/// Between attempts of one rank, the earlier reader wins.
pub(super) const READERS: [Reader; 9] = {
    use Form::*;
    use InputFormat::*;
    [
        Reader { format: Jff, form: Block, subject: "a JFLAP file", attempts: jflap::attempts },
        Reader { format: Json, form: Block, subject: "JSON", attempts: json::attempts },
        Reader {
            format: Dot,
            form: Block,
            subject: "a Graphviz graph",
            attempts: graphviz::attempts,
        },
        Reader { format: Tikz, form: Block, subject: "a TikZ picture", attempts: tikz::attempts },
        Reader {
            format: Mermaid,
            form: Block,
            subject: "a Mermaid diagram",
            attempts: mermaid::attempts,
        },
        Reader { format: Table, form: Rows, subject: "a table", attempts: table::attempts },
        Reader {
            format: Grammar,
            form: Statements,
            subject: "a grammar",
            attempts: grammar::attempts,
        },
        Reader {
            format: List,
            form: Statements,
            subject: "a list of transitions",
            attempts: listing::attempts,
        },
        Reader {
            format: Expression,
            form: Remainder,
            subject: "an expression",
            attempts: expression::attempts,
        },
    ]
};
