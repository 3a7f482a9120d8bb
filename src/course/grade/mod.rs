//! Marks many submissions against one key.

mod csv;
mod html;
mod outline;
mod text;

use std::collections::BTreeMap;

use kleene_core::automata::nfa::Nfa;
use kleene_core::diagnostic::{Result, Source, shortened};
use outline::Outline;

use super::form::Form;
use crate::constructions::compare::{Counterexample, Relation, counterexample};
use crate::formats::Choice;
use crate::report;
use crate::report::Error;
use crate::stages::{Definition, Language};
use crate::syntax::Options;
use crate::view::word_text;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Verdict {
    Correct,
    Wrong,
    /// The right language, but not in the form that was asked for.
    WrongForm,
    /// Not a description of a language, or past a limit.
    Unreadable,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Correct => "correct",
            Verdict::Wrong => "wrong",
            Verdict::WrongForm => "wrong-form",
            Verdict::Unreadable => "unreadable",
        }
    }
}

pub(crate) struct Mark {
    pub file: String,
    pub verdict: Verdict,
    /// The submission is its first language, and the key its second.
    counterexample: Option<Counterexample>,
    /// Each error, fault of form and warning, on one line.
    pub problems: Vec<String>,
    /// SVG, or why there is none, if the report is to have pictures.
    pub picture: Option<Result<String, String>>,
}

impl Mark {
    pub fn witness(&self) -> Option<&str> {
        self.counterexample.as_ref().map(Counterexample::word)
    }

    pub fn accepted_by(&self) -> Option<&'static str> {
        self.counterexample.as_ref().map(|found| if found.in_first { "submission" } else { "key" })
    }

    /// The counterexample, in words.
    fn evidence(&self) -> Option<String> {
        let found = self.counterexample.as_ref()?;
        let [own, keys] =
            if found.in_first { ["accepts", "rejects"] } else { ["rejects", "accepts"] };
        Some(format!("{own} {}, which the key {keys}", word_text(&found.word)))
    }
}

pub(crate) struct Gradebook {
    key_title: String,
    key: Nfa,
    forms: Vec<Form>,
    /// What to take from every submission.
    choice: Choice,
    /// How to read a submission. Its alphabet includes the key's, or a DFA that forgets a symbol would be complete.
    options: Options,
    pub marks: Vec<Mark>,
    /// The marks of the wrong answers that have each language.
    wrong: BTreeMap<Outline, Vec<usize>>,
}

impl Gradebook {
    pub fn new(
        key: &Language,
        forms: &[Form],
        choice: Choice,
        options: Options,
    ) -> Result<Self, Error> {
        let other_symbols = key.symbols();
        Ok(Gradebook {
            key_title: key.title.clone(),
            key: key.quick_nfa()?,
            forms: forms.into(),
            choice,
            options: Options { has_key: !other_symbols.is_empty(), other_symbols, ..options },
            marks: Vec::new(),
            wrong: BTreeMap::new(),
        })
    }

    /// Adds a file's mark, and returns its language if it has one.
    pub fn grade(&mut self, file: String, source: Result<Source>) -> Option<Language> {
        let mut mark = Mark {
            file,
            verdict: Verdict::Unreadable,
            counterexample: None,
            problems: Vec::new(),
            picture: None,
        };
        let mut warnings = Vec::new();
        let language =
            source.and_then(|it| Language::read(&it, &self.choice, &self.options, &mut warnings));
        let outcome = language.as_ref().map_err(|error| Error::from(error.clone()));
        if let Err(error) = outcome.and_then(|language| self.judge(language, &mut mark)) {
            mark.problems.extend(error.diagnostics.iter().map(report::brief));
        }
        mark.problems
            .extend(warnings.iter().map(|warning| format!("warning: {}", report::brief(warning))));
        if mark.verdict == Verdict::Wrong {
            mark.problems.extend(language.iter().find_map(|read| self.stray_symbols(read)));
        }
        self.marks.push(mark);
        language.ok()
    }

    /// Names the symbols in an expression that the key lacks, such as those of `TODO`, or an `O` for a `0`.
    fn stray_symbols(&self, submission: &Language) -> Option<String> {
        let strays = submission.symbols().difference(&self.options.other_symbols);
        let strays = shortened(&String::from_iter(strays.chars()));
        let is_expression = matches!(submission.definition, Definition::Expression(_));
        (is_expression && self.options.has_key && !strays.is_empty())
            .then(|| format!("it has symbols that the key lacks: {strays:?}"))
    }

    fn judge(&mut self, language: &Language, mark: &mut Mark) -> Result<(), Error> {
        let nfa = language.quick_nfa()?;
        let counterexample = counterexample([nfa.clone(), self.key.clone()], Relation::Equal)?;
        for form in &self.forms {
            if let Some(fault) = form.fault(language)? {
                mark.problems.push(format!("{}: {fault}", form.denial()));
                break;
            }
        }
        mark.verdict = match counterexample {
            Some(_) => Verdict::Wrong,
            None if mark.problems.is_empty() => Verdict::Correct,
            None => Verdict::WrongForm,
        };
        if let Some(outline) = counterexample.as_ref().and_then(|_| Outline::of(nfa)) {
            self.wrong.entry(outline).or_default().push(self.marks.len());
        }
        mark.counterexample = counterexample;
        Ok(())
    }

    /// The marks of each wrong answer that several files share, commonest first.
    fn groups(&self) -> Vec<&[usize]> {
        let mut groups =
            Vec::from_iter(self.wrong.values().map(Vec::as_slice).filter(|it| it.len() > 1));
        groups.sort_by_key(|group| (std::cmp::Reverse(group.len()), group[0]));
        groups
    }

    /// For each mark, the number of its group, from 1.
    fn group_numbers(&self) -> Vec<Option<usize>> {
        let mut numbers = vec![None; self.marks.len()];
        for (index, group) in self.groups().into_iter().enumerate() {
            group.iter().for_each(|&mark| numbers[mark] = Some(index + 1));
        }
        numbers
    }
}
