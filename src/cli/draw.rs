//! `dot` and `draw`.

use std::io::IsTerminal;

use clap::{Args, Subcommand};
use kleene_core::diagnostic::{Diagnostic, Result};

use super::session::Session;
use super::subject::{Shown, Subject};
use super::{Answer, Outcome};
use crate::diagram::draw::{Caller, Drawing, Medium};
use crate::diagram::page::page;

#[derive(Subcommand)]
pub(super) enum Command {
    /// Print the diagram as Graphviz source
    #[command(after_help = "Examples:
  kleene dot '(0+1)*01' | dot -Tpdf -o dfa.pdf
  kleene dot '/\\w+@\\w+/' --stage nfa -o nfa.dot")]
    Dot(Subject),
    Draw(Draw),
}

/// Draw the diagram as SVG, PNG, PDF, TikZ or Mermaid, or make a page to step through
#[derive(Args)]
#[command(after_help = "Examples:
  kleene draw '(0+1)*01' -o dfa.svg
  kleene draw homework.jff --stage nfa -o homework.png
  kleene draw '(a|b)*abb' --stage nfa --construction dragon -o nfa.tex --standalone
  kleene draw homework.jff --format mermaid
  kleene draw '(a+b)*abb' -o steps.html")]
pub(super) struct Draw {
    #[command(flatten)]
    subject: Subject,
    /// [default: by the extension of the output file, or else svg]
    #[arg(long, value_enum)]
    format: Option<Medium>,
    /// Write TikZ as a whole LaTeX document
    #[arg(long)]
    standalone: bool,
    /// Leave out the line under an SVG, PNG or PDF picture that says what it is
    #[arg(long)]
    no_caption: bool,
    /// Leave out the NFA states inside each state of a subset DFA
    #[arg(long)]
    no_subsets: bool,
    /// Lay a file out afresh, instead of keeping its author's positions
    #[arg(long)]
    relayout: bool,
}

impl Command {
    pub fn run(self, session: &Session) -> Outcome {
        match self {
            Command::Dot(subject) => {
                if let Some(kind @ ("svg" | "png" | "pdf" | "html")) =
                    session.output_extension().as_deref()
                {
                    let error = Diagnostic::error(format!(
                        "`dot` writes Graphviz source, not a .{kind} file"
                    ));
                    return Err(error.help("`kleene draw` makes pictures").into());
                }
                write(session, &subject, drawing(session, Medium::Dot, "dot"))
            }
            Command::Draw(draw) => write(session, &draw.subject, draw.drawing(session)?),
        }
    }
}

impl Draw {
    fn drawing(&self, session: &Session) -> Result<Drawing> {
        let medium = self.format.map_or_else(|| medium_of_output(session), Ok)?;
        if self.standalone && medium != Medium::Tikz {
            let error = Diagnostic::error("`--standalone` is for TikZ");
            return Err(error.help("write a .tex file, or add `--format tikz`"));
        }
        let is_on_screen = session.output().is_none() && std::io::stdout().is_terminal();
        if is_on_screen && matches!(medium, Medium::Png | Medium::Pdf) {
            let error = Diagnostic::error("a terminal cannot show a PNG or a PDF");
            return Err(error.help("name a file with `-o`"));
        }
        Ok(Drawing {
            standalone: self.standalone,
            captioned: !self.no_caption,
            keeps_positions: !self.relayout,
            shows_subsets: !self.no_subsets,
            ..drawing(session, medium, "draw")
        })
    }
}

fn write(session: &Session, subject: &Subject, drawing: Drawing) -> Outcome {
    let language = subject.load(session)?;
    if drawing.medium == Medium::Html {
        let mut warnings = Vec::new();
        let page = page(&language, subject.showing.complete(), drawing, &mut warnings)?;
        session.report(&warnings);
        session.write(&page)?;
    } else {
        write_shown(session, &subject.show(&language)?, drawing)?;
    }
    Ok(Answer::Yes)
}

fn write_shown(session: &Session, shown: &Shown, drawing: Drawing) -> Result<()> {
    let mut warnings = Vec::new();
    let picture = match shown {
        Shown::Automaton(view) => drawing.view_file(view, &mut warnings)?,
        Shown::Tree(tree) => drawing.tree_file(tree, &mut warnings)?,
    };
    session.report(&warnings);
    session.write_bytes(&picture)
}

fn drawing(session: &Session, medium: Medium, command: &'static str) -> Drawing {
    Drawing { max_states: session.max_draw, ..Drawing::new(medium, Caller::Command(command)) }
}

fn medium_of_output(session: &Session) -> Result<Medium> {
    let Some(extension) = session.output_extension() else { return Ok(Medium::default()) };
    Medium::of_extension(&extension).ok_or_else(|| {
        Diagnostic::error(format!("cannot draw a .{extension} file"))
            .help("use .svg, .png, .pdf, .tex, .mmd, .dot or .html, or choose with `--format`")
    })
}

/// Whether `-o` names a kind of picture.
pub(super) fn wants_picture(session: &Session) -> bool {
    session.output_extension().is_some_and(|extension| Medium::of_extension(&extension).is_some())
}

/// Draws the result of another `command` to the file named by `-o`.
pub(super) fn write_picture(session: &Session, shown: &Shown, command: &'static str) -> Result<()> {
    write_shown(session, shown, drawing(session, medium_of_output(session)?, command))
}
