//! `completions` and `man`.

use clap::{Args, CommandFactory};
use clap_complete::Shell;
use kleene_core::diagnostic::Diagnostic;

use super::session::Session;
use super::{Answer, Cli, Outcome};

/// Print a completion script for a shell
#[derive(Args)]
#[command(
    after_help = "Example:\n  kleene completions bash > ~/.local/share/bash-completion/completions/kleene"
)]
pub(super) struct Completions {
    shell: Shell,
}

impl Completions {
    pub fn run(self, session: &Session) -> Outcome {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "kleene", &mut script);
        session.write(&String::from_utf8_lossy(&script))?;
        Ok(Answer::Yes)
    }
}

/// Print the manual page of kleene, or of one command
#[derive(Args)]
#[command(after_help = "Examples:\n  kleene man | man -l -\n  kleene man table -o kleene-table.1")]
pub(super) struct Man {
    /// A command, such as table
    command: Option<String>,
}

impl Man {
    pub fn run(self, session: &Session) -> Outcome {
        let mut root = Cli::command().disable_help_subcommand(true);
        root.build();
        let command = match &self.command {
            None => &root,
            Some(name) => root.find_subcommand(name).ok_or_else(|| {
                let known = root.get_subcommands().map(clap::Command::get_name);
                Diagnostic::error(format!("there is no command named `{name}`"))
                    .suggest(name, known)
            })?,
        };
        let mut page = Vec::new();
        clap_mangen::Man::new(command.clone())
            .render(&mut page)
            .map_err(|error| Diagnostic::error(error.to_string()))?;
        session.write(&String::from_utf8_lossy(&page))?;
        Ok(Answer::Yes)
    }
}
