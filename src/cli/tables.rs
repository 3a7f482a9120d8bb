//! `table` and `combine`.

use clap::Args;
use kleene_core::diagnostic::Diagnostic;
use kleene_core::limits::Budget;

use super::operand::{Purpose, Reading};
use super::session::Session;
use super::subject::{Showing, Shown, Subject, no_syntax_tree};
use super::{Answer, Outcome, arguments, draw};
use crate::course::combine::{Combinator, combine};
use crate::formats::{self, Format};
use crate::stages::Definition;
use crate::syntax::textbook::unknown_alphabet;
use crate::view::View;

#[derive(Args)]
struct Formatting {
    /// [default: by the extension of the output file, or else text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Start CSV with a byte-order mark for Excel [default: only in a file with more than ASCII]
    #[arg(long)]
    bom: bool,
}

impl Formatting {
    fn choose(&self, session: &Session) -> Format {
        self.format.unwrap_or(match session.output_extension().as_deref() {
            Some("csv") => Format::Csv,
            Some("md") => Format::Markdown,
            Some("tex") => Format::Latex,
            Some("json") => Format::Json,
            Some("jff") => Format::Jff,
            _ => Format::Text,
        })
    }

    fn write(&self, session: &Session, view: &View, budget: &Budget) -> Outcome {
        let format = self.choose(session);
        if self.bom && format != Format::Csv {
            let error = Diagnostic::error("`--bom` is for CSV");
            return Err(error.help("write a .csv file, or add `--format csv`").into());
        }
        let text = formats::write(view, format, budget)?;
        session.report(&formats::caveats(view, format));
        match format {
            Format::Csv => session.write_csv(text, self.bom)?,
            _ => session.write(&text)?,
        }
        Ok(Answer::Yes)
    }
}

/// Print the transition table
#[derive(Args)]
#[command(after_help = "Examples:
  kleene table '(0+1)*01'
  kleene table '(a|b)*abb' --stage dfa --construction dragon
  kleene table nfa.fa -o dfa.jff")]
pub(super) struct Table {
    #[command(flatten)]
    subject: Subject,
    #[command(flatten)]
    formatting: Formatting,
}

impl Table {
    pub fn run(self, session: &Session) -> Outcome {
        let language = self.subject.load(session)?;
        match self.subject.show(&language)? {
            Shown::Automaton(view) => self.formatting.write(session, &view, language.budget()),
            Shown::Tree(tree) => {
                match self.formatting.choose(session) {
                    Format::Text => session.write(&tree.to_text())?,
                    Format::Json => session.write_json(
                        &serde_json::json!({"version": 1, "stage": "ast", "nodes": tree.nodes}),
                    )?,
                    _ => Err(Diagnostic::error("a syntax tree is written as text or JSON")
                        .help("`kleene draw` can draw it"))?,
                }
                Ok(Answer::Yes)
            }
        }
    }
}

/// Build an automaton from one or two others
///
/// At stage nfa this shows the closure construction, and at stage dfa the product automaton.
#[derive(Args)]
#[command(after_help = "Examples:
  kleene combine intersection a.fa b.fa --stage dfa
  kleene combine star a.fa --stage nfa -o star.svg
  kleene combine reverse a.fa | kleene combine complement -")]
pub(super) struct Combine {
    #[arg(value_enum)]
    operation: Combinator,
    /// A language
    #[arg(value_parser = arguments::text)]
    first: String,
    /// Another, for union, intersection, difference and concat
    #[arg(value_parser = arguments::text)]
    second: Option<String>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    showing: Showing,
    #[command(flatten)]
    formatting: Formatting,
}

impl Combine {
    pub fn run(self, session: &Session) -> Outcome {
        let operands = match (self.operation.arity(), &self.second) {
            (1, None) => vec![self.reading.load(session, &self.first, Purpose::Strings)?],
            (2, Some(second)) => self.reading.load_pair(session, [&self.first, second])?.into(),
            (arity, _) => {
                let name = format!("{:?}", self.operation).to_lowercase();
                let wanted = if arity == 1 { "one language" } else { "two languages" };
                return Err(Diagnostic::error(format!("`{name}` takes {wanted}")).into());
            }
        };
        if let (Combinator::Complement, None, Definition::Expression(expr)) =
            (self.operation, &self.reading.alphabet, &operands[0].definition)
            && let Some(used) = expr.symbols.as_ref().filter(|used| used.len() < 2)
        {
            return Err(unknown_alphabet(&expr.budget.place, used).into());
        }
        let stage = self.showing.stage().ok_or_else(no_syntax_tree)?;
        let view = combine(self.operation, &operands, stage, self.showing.complete())?;
        let view = self.showing.adjust(view, operands[0].budget())?;
        if self.formatting.format.is_none()
            && self.formatting.choose(session) == Format::Text
            && draw::wants_picture(session)
        {
            draw::write_picture(session, &Shown::Automaton(Box::new(view)), "combine")?;
            return Ok(Answer::Yes);
        }
        self.formatting.write(session, &view, operands[0].budget())
    }
}
