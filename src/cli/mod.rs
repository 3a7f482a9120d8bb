//! The `kleene` command: it reads arguments, calls the library and prints. Nothing outside this
//! module prints or exits, except `Build::run` in speaking to Cargo.

mod arguments;
mod draw;
mod exercises;
mod find;
mod grade;
mod info;
mod lex;
mod manual;
mod matching;
mod migrate;
mod operand;
mod output_file;
mod patterns;
mod pump;
mod serve;
mod session;
mod stream;
mod subject;
mod tables;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use kleene_core::diagnostic::Result;
use session::{Session, Settings};

use crate::constructions::compare::Relation;
use crate::report::Error;

const EXAMPLES: &str = "\
Examples:
  kleene table '(0+1)*01'                  the minimal DFA of a textbook expression
  kleene draw '(0+1)*01' -o dfa.svg        the same as a picture
  kleene equiv homework.jff '(a+b)*abb'    check an answer
  kleene grade key.jff submissions         mark a folder of them
  kleene find '/\\d+/' notes.txt            search with programmer syntax
  kleene rust calc.kleene -o calc.rs       compile a pattern file
  kleene migrate --write                   move a crate from regex to kleene-regex

A language is a textbook expression, a /pattern/, a pattern file (rules.kleene or
rules.kleene:name), a file that holds an automaton or a grammar, or - for standard input.

Exit status: 0 for success or yes, 1 for no, 2 for an error.";

/// Compiles regular expressions to minimal DFAs: tables, diagrams and dependency-free Rust
#[derive(Parser)]
#[command(name = "kleene", version, after_help = EXAMPLES, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Subcommand)]
enum Command {
    Table(tables::Table),
    #[command(flatten)]
    Draw(draw::Command),
    Rust(patterns::Rust),
    Match(matching::Match),
    Find(find::Find),
    Lex(lex::Lex),
    Check(patterns::Check),
    Migrate(migrate::Migrate),
    Steps(exercises::Steps),
    Trace(exercises::Trace),
    Combine(tables::Combine),
    /// Check that two languages are equal, or show a shortest word in only one
    #[command(after_help = "Example:\n  kleene equiv answer.jff '(0+1)*01'")]
    Equiv(exercises::Compare),
    /// Check that every word of one language is in another, or show a shortest that is not
    #[command(after_help = "Example:\n  kleene subset '(aa)*' 'a*'")]
    Subset(exercises::Compare),
    Grade(grade::Grade),
    Pump(pump::Pump),
    Regex(exercises::Regex),
    Words(exercises::Words),
    Info(info::Info),
    Serve(serve::Serve),
    Completions(manual::Completions),
    Man(manual::Man),
}

/// What a command that ran to its end found.
#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Answer::Yes } else { Answer::No }
    }
}

type Outcome = Result<Answer, Error>;

/// How a command that has no table to show prints its result.
#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum Report {
    #[default]
    Text,
    Json,
}

/// Runs the command that the process was started with.
pub fn run() -> ExitCode {
    let Cli { command, settings } = arguments::parse();
    let session = Session::new(settings);
    match command.run(&session) {
        Ok(Answer::Yes) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(error) => {
            session.report(&error.diagnostics);
            ExitCode::from(2)
        }
    }
}

impl Command {
    fn run(self, session: &Session) -> Outcome {
        match self {
            Command::Table(command) => command.run(session),
            Command::Draw(command) => command.run(session),
            Command::Rust(command) => command.run(session),
            Command::Match(command) => command.run(session),
            Command::Find(command) => command.run(session),
            Command::Lex(command) => command.run(session),
            Command::Check(command) => command.run(session),
            Command::Migrate(command) => command.run(session),
            Command::Steps(command) => command.run(session),
            Command::Trace(command) => command.run(session),
            Command::Combine(command) => command.run(session),
            Command::Equiv(command) => command.run(session, Relation::Equal),
            Command::Subset(command) => command.run(session, Relation::Subset),
            Command::Grade(command) => command.run(session),
            Command::Pump(command) => command.run(session),
            Command::Regex(command) => command.run(session),
            Command::Words(command) => command.run(session),
            Command::Info(command) => command.run(session),
            Command::Serve(command) => command.run(session),
            Command::Completions(command) => command.run(session),
            Command::Man(command) => command.run(session),
        }
    }
}
