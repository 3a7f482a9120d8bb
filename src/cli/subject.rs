//! The choice of what to show of a language, which tables and drawings share.

use clap::{Args, ValueEnum};
use kleene_core::diagnostic::{Diagnostic, Result};
use kleene_core::lexer::ModeId;
use kleene_core::limits::Budget;

use super::operand::{Operand, Purpose};
use super::session::Session;
use crate::pattern_file::Role;
use crate::report::Error;
use crate::stages::{Definition, Language};
use crate::view::tree::Tree;
use crate::view::{Stage, View};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum StageName {
    /// The syntax tree
    Ast,
    /// The ε-NFA, or an automaton as it was given
    Nfa,
    /// The DFA of the subset construction
    Dfa,
    /// The minimal DFA
    Min,
}

#[derive(Args)]
pub(super) struct Showing {
    /// Which stage of the pipeline to show [default: min]
    #[arg(long, value_enum)]
    stage: Option<StageName>,
    /// Remove the NFA's ε-moves without determinising it. The default stage is then nfa
    #[arg(long)]
    no_epsilon: bool,
    /// Show the dead state [default for textbook expressions and automata]
    #[arg(long, overrides_with = "partial")]
    complete: bool,
    /// Leave out the dead state [default for programmer syntax]
    #[arg(long)]
    partial: bool,
}

impl Showing {
    /// The stage, or `None` for the syntax tree.
    pub fn stage(&self) -> Option<Stage> {
        match self.stage.unwrap_or(if self.no_epsilon { StageName::Nfa } else { StageName::Min }) {
            StageName::Ast => None,
            StageName::Nfa => Some(Stage::Nfa),
            StageName::Dfa => Some(Stage::Dfa),
            StageName::Min => Some(Stage::Min),
        }
    }

    /// The view, without its ε-moves if that was asked for.
    pub fn adjust(&self, view: View, budget: &Budget) -> Result<View> {
        if !self.no_epsilon || !view.has_epsilon_moves() {
            return Ok(view);
        }
        if view.states.iter().any(|state| state.token.is_some()) {
            return Err(
                Diagnostic::error("`--no-epsilon` is not for lexers").help("use `--stage dfa`")
            );
        }
        view.without_epsilon(budget)
    }

    pub fn complete(&self) -> Option<bool> {
        (self.complete || self.partial).then_some(self.complete)
    }
}

/// A language, and which of its stages to show.
#[derive(Args)]
pub(super) struct Subject {
    #[command(flatten)]
    operand: Operand,
    #[command(flatten)]
    pub showing: Showing,
    /// Which mode of a lexer to show [default: main]
    #[arg(long, value_name = "NAME")]
    mode: Option<String>,
}

pub(super) enum Shown {
    Automaton(Box<View>),
    Tree(Tree),
}

impl Subject {
    pub fn load(&self, session: &Session) -> Result<Language, Error> {
        let mut language = self.operand.load(session, Purpose::Showing)?;
        match (&mut language.definition, self.mode.as_deref()) {
            (Definition::Lexer(compiled, mode), wanted) => {
                let (names, wanted) =
                    (compiled.lexer.modes.iter().map(|it| &it.name[..]), wanted.unwrap_or("main"));
                let unknown = || {
                    Diagnostic::error(format!("there is no mode named `{wanted}`"))
                        .suggest(wanted, names.clone())
                };
                *mode =
                    ModeId::new(names.clone().position(|name| name == wanted).ok_or_else(unknown)?);
                if names.len() > 1 {
                    language.title += &format!(" in mode {wanted}");
                }
            }
            (_, Some(_)) => return Err(Diagnostic::error("`--mode` is for lexers").into()),
            (_, None) => {}
        }
        Ok(language)
    }

    pub fn show(&self, language: &Language) -> Result<Shown> {
        match (self.showing.stage(), &language.definition) {
            (Some(stage), _) => {
                let view = match language.role {
                    Some(Role::Regex) => language.ordered_view(stage, self.showing.complete())?,
                    _ => language.view(stage, self.showing.complete())?,
                };
                Ok(Shown::Automaton(Box::new(self.showing.adjust(view, language.budget())?)))
            }
            (None, Definition::Expression(expr)) => {
                let caption = vec![format!("Syntax tree of {}", language.title)];
                Ok(Shown::Tree(Tree { caption, ..Tree::of_expr(expr)? }))
            }
            (None, _) => Err(no_syntax_tree()),
        }
    }
}

pub(super) fn no_syntax_tree() -> Diagnostic {
    Diagnostic::error("only an expression has a syntax tree")
        .help("choose `--stage nfa`, `dfa` or `min`")
}
