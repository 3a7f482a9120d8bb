//! `info`: the sizes of a language and of its automata.

use clap::Args;
use kleene_core::automata::compile::Scope;
use kleene_core::automata::dfa::Dfa;
use kleene_core::automata::subset::{Keep, determinize};
use kleene_core::diagnostic::{Diagnostic, Result, counted, shortened};
use kleene_core::limits::{Budget, Limits};
use num_bigint::BigUint;
use serde_json::json;

use super::operand::{Operand, Purpose};
use super::session::Session;
use super::{Answer, Outcome, Report, arguments};
use crate::course::count::{self, Size};
use crate::course::form::Form;
use crate::formats::grid::{Grid, Markup};
use crate::stages::{Definition, Language};
use crate::view::label::Labeller;
use crate::view::set_text;

/// Show the size of each stage, and count the words of the language
#[derive(Args)]
#[command(after_help = "Example:\n  kleene info '(0+1)*01' --length 100")]
pub(super) struct Info {
    #[command(flatten)]
    operand: Operand,
    /// Count the words of each length up to this
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = arguments::count)]
    length: usize,
    /// In JSON, counts are strings, since they can have any number of digits
    #[arg(long, value_enum, default_value_t)]
    format: Report,
}

/// A job of generated code, and how it would be done.
type Method = (&'static str, String);

struct Summary {
    minimal: Dfa,
    /// `None` if the stage passes a limit. The minimal DFA is built by a leaner route.
    nfa_states: Option<usize>,
    dfa_states: Option<usize>,
    /// The size of the language, and its words by length. A lexer has neither.
    words: Option<(Size, Vec<BigUint>)>,
    /// For an automaton that was given: each form's key in JSON, and any reason why it lacks that form.
    forms: Vec<(&'static str, Option<String>)>,
    methods: Vec<Method>,
}

impl Info {
    pub fn run(self, session: &Session) -> Outcome {
        let language = self.operand.load(session, Purpose::Showing)?;
        let methods = language.methods().unwrap_or_default();
        let minimal = match language.minimal(Scope::Whole) {
            Err(limit) if !methods.is_empty() => {
                return self.without_dfa(session, &language, &methods, limit);
            }
            minimal => minimal?,
        };
        let words = match language.definition {
            Definition::Lexer(..) => None,
            _ => Some((count::size(&minimal), count::by_length(&minimal, self.length)?)),
        };
        let nfa = language.nfa().ok();
        let dfa_states = nfa
            .as_ref()
            .and_then(|nfa| determinize(nfa, Keep::All).ok())
            .map(|dfa| dfa.state_count());
        let mut forms = Vec::new();
        if let Definition::Automaton(_) = language.definition {
            for (name, form) in [
                ("deterministic", Form::Dfa),
                ("complete", Form::Complete),
                ("minimal", Form::Minimal),
            ] {
                forms.push((name, form.fault(&language)?));
            }
        }
        let summary = Summary {
            minimal,
            nfa_states: nfa.map(|nfa| nfa.state_count()),
            dfa_states,
            words,
            forms,
            methods,
        };
        match self.format {
            Report::Text => session.write(&summary.to_text(&language)?)?,
            Report::Json => session.write_json(&summary.to_json())?,
        }
        Ok(Answer::Yes)
    }

    /// Nothing can be counted, but the language can still be matched and searched for.
    fn without_dfa(
        &self,
        session: &Session,
        language: &Language,
        methods: &[Method],
        limit: Diagnostic,
    ) -> Outcome {
        session.report(&[limit.into_warning()]);
        let nfa_states = language.nfa().ok().map(|nfa| nfa.state_count());
        if self.format == Report::Json {
            let states = json!({"nfa": nfa_states, "dfa": null, "min": null});
            session.write_json(&json!({"states": states, "methods": by_job(methods)}))?;
            return Ok(Answer::Yes);
        }
        let mut facts = Grid::new(["language", &language.title]);
        facts.push_row(["NFA", &states(nfa_states)]);
        facts.push_row(["minimal DFA", &states(None)]);
        methods.iter().for_each(|(job, method)| facts.push_row([job, &method[..]]));
        session.write(&facts.render(
            Markup::Text,
            &Budget { limits: Limits::new(), ..language.budget().clone() },
        )?)?;
        Ok(Answer::Yes)
    }
}

fn states(count: Option<usize>) -> String {
    count.map_or("past the limit".into(), |it| counted(it, "state"))
}

fn by_job(methods: &[Method]) -> serde_json::Value {
    methods.iter().cloned().collect()
}

impl Summary {
    fn to_json(&self) -> serde_json::Value {
        let states = json!({"nfa": self.nfa_states, "dfa": self.dfa_states, "min": self.minimal.state_count()});
        let Some((size, counts)) = &self.words else { return json!({"states": states}) };
        let total = match size {
            Size::Finite { words, .. } => words.as_ref().ok().map(BigUint::to_string),
            Size::Infinite => None,
        };
        let mut report = json!({
            "states": states,
            "empty": self.minimal.start_is_dead(),
            "finite": matches!(size, Size::Finite { .. }),
            "words": total,
            "counts": counts.iter().map(BigUint::to_string).collect::<Vec<_>>(),
        });
        if !self.methods.is_empty() {
            report["methods"] = by_job(&self.methods);
        }
        self.forms.iter().for_each(|(name, fault)| report[name] = fault.is_none().into());
        report
    }

    fn to_text(&self, language: &Language) -> Result<String> {
        let yes_or_no = |yes| if yes { "yes" } else { "no" };
        let mut facts = Grid::new(["language", &language.title]);
        facts.push_row(["alphabet", &self.alphabet()]);
        for (name, fault) in &self.forms {
            let is_repeat = *name != self.forms[0].0 && self.forms[0].1.is_some();
            let answer = fault.as_ref().map_or("yes".into(), |fault| {
                format!("no: {}", if is_repeat { "it is not a DFA" } else { fault })
            });
            facts.push_row([name, &answer[..]]);
        }
        facts.push_row(["NFA", &states(self.nfa_states)]);
        facts.push_row(["subset DFA", &states(self.dfa_states)]);
        facts.push_row(["minimal DFA", &states(Some(self.minimal.state_count()))]);
        self.methods.iter().for_each(|(job, method)| facts.push_row([job, &method[..]]));
        let Some((size, counts)) = &self.words else {
            return facts.render(Markup::Text, language.budget());
        };
        facts.push_row(["empty", yes_or_no(self.minimal.start_is_dead())]);
        facts.push_row(["finite", yes_or_no(matches!(size, Size::Finite { .. }))]);
        if let Size::Finite { words, longest: Some(longest) } = size {
            facts.push_row([
                "words",
                &words.as_ref().map_or("too many to count".into(), BigUint::to_string),
            ]);
            facts.push_row(["longest word", &counted(*longest, "symbol")]);
        }
        let mut by_length = Grid::new(["length", "words"]);
        counts.iter().enumerate().for_each(|(length, count)| {
            by_length.push_row([length.to_string(), count.to_string()])
        });
        let [facts, by_length] =
            [facts, by_length].map(|grid| grid.render(Markup::Text, language.budget()));
        Ok(facts? + "\n" + &by_length?)
    }

    fn alphabet(&self) -> String {
        let alphabet = &self.minimal.alphabet;
        if !alphabet.universe.is_named() {
            let classes = alphabet.len();
            return format!("Unicode, in {classes} class{}", if classes == 1 { "" } else { "es" });
        }
        let labeller = Labeller::new(&alphabet.class_names);
        shortened(&set_text(
            &alphabet.ids().map(|class| labeller.label(alphabet.chars(class))).collect::<Vec<_>>(),
        ))
    }
}
