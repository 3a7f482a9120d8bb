//! Marks many submissions against one key.

mod csv;
mod html;
mod outline;
mod text;

use std::collections::BTreeMap;

use super::form::Form;
use crate::automata::compare::Counterexample;
use crate::automata::nfa::Nfa;
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Error, Result, Source, shortened};
use crate::formats::InputFormat;
use crate::language::together::{Comparand, ReadBeside};
use crate::language::{Definition, Language};
use crate::syntax::Options;
use crate::view::word_text;
use outline::Outline;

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

pub(crate) struct Gradebook<'a> {
    key_title: String,
    key: Comparand<'a>,
    /// The key's automaton, for a submission that has no symbols but the key's.
    usual_key: Nfa,
    /// What is doubtful in the key, whatever it is compared with.
    pub key_warnings: Vec<Diagnostic>,
    forms: Vec<Form>,
    /// The format of every submission, if it is not left to the content.
    format: Option<InputFormat>,
    options: Options,
    pub marks: Vec<Mark>,
    /// The marks of the wrong answers that have each language.
    wrong: BTreeMap<Outline, Vec<usize>>,
}

impl<'a> Gradebook<'a> {
    pub fn new(
        read_key: ReadBeside<'a>,
        forms: &[Form],
        format: Option<InputFormat>,
        options: Options,
    ) -> Result<Self, Error> {
        // A key such as `(ΣΣ)*` has no symbols until it meets a submission, so it is checked beside some.
        let mut key_warnings = Vec::new();
        let checked = read_key(&CharSet::from_sorted(['0'..='1']), &mut key_warnings)?;
        let key = Comparand::new(read_key);
        let usual = key.alone.as_ref().unwrap_or(&checked);
        Ok(Gradebook {
            key_title: usual.title.clone(),
            usual_key: usual.quick_nfa()?,
            key,
            key_warnings,
            forms: forms.into(),
            format,
            options,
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
        let language = source.map_err(Error::from).and_then(|it| self.read(&it, &mut warnings));
        let outcome = language.as_ref().map_err(Error::clone);
        if let Err(error) = outcome.and_then(|language| self.judge(language, &mut mark)) {
            mark.problems.extend(error.diagnostics.iter().map(Diagnostic::brief));
        }
        mark.problems
            .extend(warnings.iter().map(|warning| format!("warning: {}", warning.brief())));
        if mark.verdict == Verdict::Wrong && warnings.is_empty() {
            mark.problems.extend(language.iter().find_map(|read| self.stray_symbols(read)));
        }
        self.marks.push(mark);
        language.ok()
    }

    /// A submission's alphabet includes the key's, or a DFA that forgets a symbol would be complete.
    fn read(&self, source: &Source, warnings: &mut Vec<Diagnostic>) -> Result<Language, Error> {
        let read = |other_symbols: &CharSet, warnings: &mut Vec<Diagnostic>| {
            let options = Options { other_symbols: other_symbols.clone(), ..self.options.clone() };
            Ok(Language::read(source, self.format, &options, warnings)?)
        };
        Comparand::new(&read).beside(&self.key.symbols(), warnings)
    }

    /// Warns of symbols in an expression that the key lacks. They are often text that was never meant as symbols,
    /// such as `TODO`, or an `O` for a `0`. A key with one symbol, such as `Σ*1`, says too little of the rest.
    fn stray_symbols(&self, submission: &Language) -> Option<String> {
        let expected = self.key.symbols();
        let strays = String::from_iter(submission.symbols().difference(&expected).chars());
        let is_expression = matches!(submission.definition, Definition::Expression(_));
        (is_expression && expected.len() > 1 && !strays.is_empty()).then(|| {
            format!("warning: it has symbols that the key lacks: {:?}", shortened(&strays))
        })
    }

    /// The key over a submission's symbols as well, and what is doubtful in it only beside those.
    fn key_beside(&self, submission: &Language) -> Result<(Nfa, Vec<String>), Error> {
        let mut warnings = Vec::new();
        let nfa = match self.key.widened(&submission.symbols(), &mut warnings) {
            Some(key) => key?.quick_nfa()?,
            None => self.usual_key.clone(),
        };
        let is_known = |brief: &String| self.key_warnings.iter().any(|it| it.brief() == *brief);
        Ok((nfa, warnings.iter().map(Diagnostic::brief).filter(|it| !is_known(it)).collect()))
    }

    fn judge(&mut self, language: &Language, mark: &mut Mark) -> Result<(), Error> {
        let nfa = language.quick_nfa()?;
        let (key, key_doubts) = self.key_beside(language)?;
        let counterexample = nfa.distinguish(&key)?;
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
        mark.problems
            .extend(key_doubts.iter().map(|doubt| format!("warning: in the key, {doubt}")));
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
