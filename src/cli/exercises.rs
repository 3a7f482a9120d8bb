//! `steps`, `trace`, `equiv`, `subset`, `regex` and `words`.

use std::ffi::OsString;

use clap::Args;
use kleene_core::automata::compile::Scope;
use kleene_core::diagnostic::shortened;
use serde_json::json;

use super::operand::{Operand, Purpose, Reading};
use super::session::Session;
use super::subject::Shown;
use super::{Answer, Outcome, Report, arguments, draw};
use crate::constructions::compare::{Counterexample, Relation, counterexample};
use crate::course::worked::minimisation::Minimisation;
use crate::course::worked::steps::{Plan, Route, steps};
use crate::course::worked::{elimination_steps, trace};
use crate::course::{eliminate, words};
use crate::formats::grid::Markup;
use crate::stages::word_in;
use crate::view::word_text;

/// Show the conversion to a minimal DFA as a worked solution
#[derive(Args)]
#[command(after_help = "Examples:
  kleene steps '(a|b)*abb' --construction dragon
  kleene steps dfa.jff --method table
  kleene steps nfa.fa --all-subsets --format latex -o solution.tex")]
pub(super) struct Steps {
    #[command(flatten)]
    operand: Operand,
    /// Write out the whole power set, then remove the unreachable sets
    #[arg(long)]
    all_subsets: bool,
    /// How to minimise
    #[arg(long, value_enum, default_value_t)]
    method: Minimisation,
    /// Remove the ε-moves instead, and stop there
    #[arg(long, conflicts_with_all = ["all_subsets", "method"])]
    no_epsilon: bool,
    /// Convert it to a right-linear grammar instead
    #[arg(long, conflicts_with_all = ["all_subsets", "method", "no_epsilon"])]
    grammar: bool,
    /// [default: by the extension of the output file, or else text]
    #[arg(long, value_enum)]
    format: Option<Markup>,
}

impl Steps {
    pub fn run(self, session: &Session) -> Outcome {
        let language = self.operand.load(session, Purpose::Strings)?;
        let route = match (self.all_subsets, self.no_epsilon) {
            (true, _) => Route::PowerSet,
            (_, true) => Route::RemoveEpsilon,
            _ if self.grammar => Route::Grammar,
            _ => Route::ReachableSets,
        };
        let plan = Plan { route, minimisation: self.method };
        session.write(&steps(&language, plan, markup(session, self.format))?)?;
        Ok(Answer::Yes)
    }
}

/// The markup that was asked for, or that the output file's extension implies.
pub(super) fn markup(session: &Session, chosen: Option<Markup>) -> Markup {
    chosen.unwrap_or(match session.output_extension().as_deref() {
        Some("md") => Markup::Markdown,
        Some("tex") => Markup::Latex,
        Some("html") => Markup::Html,
        _ => Markup::Text,
    })
}

/// Run the NFA on a word, showing its set of states after each symbol
#[derive(Args)]
#[command(after_help = "Examples:
  kleene trace nfa.fa 010110
  kleene trace nfa.fa 010110 --tree -o tree.svg")]
pub(super) struct Trace {
    #[command(flatten)]
    operand: Operand,
    /// The word; '' or ε for the empty one
    word: OsString,
    /// Show the tree of all computations, as a picture if the output file is one
    #[arg(long)]
    tree: bool,
    /// JSON is {sets, accepted, path}
    #[arg(long, value_enum, default_value_t)]
    format: Report,
}

impl Trace {
    pub fn run(self, session: &Session) -> Outcome {
        let language = self.operand.load(session, Purpose::Strings)?;
        let nfa = language.nfa()?;
        let word = &*word_in(&nfa.alphabet, arguments::word(&self.word)?);
        let trace = trace::Trace::new(&nfa, word)?;
        let subject = format!("{} on {}", language.title, shortened(&word_text(word)));
        let mut tree = self.tree.then(|| trace.tree()).transpose()?;
        tree.iter_mut().for_each(|tree| tree.caption.push(format!("Computations of {subject}")));
        match (self.format, tree) {
            (Report::Json, tree) => {
                let sets: Vec<_> = trace.sets().collect();
                let mut report =
                    json!({"sets": sets, "accepted": trace.accepted(), "path": trace.path_names()});
                tree.into_iter().for_each(|tree| report["tree"] = json!(tree.nodes));
                session.write_json(&report)?;
            }
            (Report::Text, Some(tree)) if draw::wants_picture(session) => {
                draw::write_picture(session, &Shown::Tree(tree), "trace")?
            }
            (Report::Text, Some(tree)) => session.write(&tree.to_text())?,
            (Report::Text, None) => {
                session.write(&format!("Trace of {subject}\n\n{}", trace.to_text()?))?
            }
        }
        Ok(trace.accepted().into())
    }
}

#[derive(Args)]
pub(super) struct Compare {
    /// A language
    #[arg(value_parser = arguments::text)]
    first: String,
    /// Another
    #[arg(value_parser = arguments::text)]
    second: String,
    #[command(flatten)]
    reading: Reading,
    /// JSON is {holds}, or {holds, witness, accepted_by}
    #[arg(long, value_enum, default_value_t)]
    format: Report,
}

impl Compare {
    pub fn run(self, session: &Session, relation: Relation) -> Outcome {
        let [first, second] = self.reading.load_compared(session, [&self.first, &self.second])?;
        let found = counterexample([first.quick_nfa()?, second.quick_nfa()?], relation)?;
        let heading = format!("first:  {}\nsecond: {}\n", first.title, second.title);
        let (holds, fails) = match relation {
            Relation::Equal => ("equivalent", "not equivalent"),
            Relation::Subset => {
                ("subset: every word of the first is in the second", "not a subset")
            }
        };
        match (&found, self.format) {
            (None, Report::Json) => session.write_json(&json!({"holds": true}))?,
            (None, Report::Text) => session.write(&format!("{holds}\n{heading}"))?,
            (Some(Counterexample { word, in_first }), format) => {
                let (has, lacks) =
                    if *in_first { ("first", "second") } else { ("second", "first") };
                let shown = first.word_text(word);
                match format {
                    Report::Json => session.write_json(
                        &json!({"holds": false, "witness": word, "accepted_by": has}),
                    )?,
                    Report::Text => session.write(&format!(
                        "{fails}: the {has} accepts {shown}, and the {lacks} rejects it\n{heading}"
                    ))?,
                }
            }
        }
        Ok(found.is_none().into())
    }
}

/// Convert a language to an expression, by state elimination
#[derive(Args)]
#[command(after_help = "Examples:
  kleene regex dfa.jff
  kleene regex '~((0+1)*11(0+1)*)' --notation sipser
  kleene regex dfa.jff --steps --order q1,q0 -o solution.tex")]
pub(super) struct Regex {
    #[command(flatten)]
    operand: Operand,
    /// Show the working, one state at a time
    #[arg(long)]
    steps: bool,
    /// The states to eliminate first [default: whichever keeps the labels short]
    #[arg(long, value_name = "STATES", value_delimiter = ',', requires = "steps")]
    order: Vec<String>,
    /// [default: by the extension of the output file, or else text]
    #[arg(long, value_enum, requires = "steps")]
    format: Option<Markup>,
}

impl Regex {
    pub fn run(self, session: &Session) -> Outcome {
        let language = self.operand.load(session, Purpose::Strings)?;
        let text = match self.steps {
            true => elimination_steps::steps(&language, &self.order, markup(session, self.format))?,
            false => eliminate::expression(&language.quick_nfa()?, language.notation)? + "\n",
        };
        session.write(&text)?;
        Ok(Answer::Yes)
    }
}

/// List the words of a language, shortest first
#[derive(Args)]
#[command(after_help = "Example:\n  kleene words '(0+1)*01' --limit 5")]
pub(super) struct Words {
    #[command(flatten)]
    operand: Operand,
    /// How many to list
    #[arg(long, value_name = "N", default_value_t = 20, value_parser = arguments::count)]
    limit: usize,
    /// JSON is a list of strings
    #[arg(long, value_enum, default_value_t)]
    format: Report,
}

impl Words {
    pub fn run(self, session: &Session) -> Outcome {
        let language = self.operand.load(session, Purpose::Strings)?;
        let dfa = language.minimal(Scope::Whole)?;
        let words = words::words(&dfa, self.limit)?;
        match self.format {
            Report::Text => session.write(
                &words.iter().map(|word| language.word_text(word) + "\n").collect::<String>(),
            )?,
            Report::Json => session.write_json(&words)?,
        }
        Ok((!dfa.start_is_dead()).into())
    }
}
