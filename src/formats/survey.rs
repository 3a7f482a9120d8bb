//! Finds every automaton in a file.
//!
//! What a reader has read is blanked out, and the rest is read again until nothing more is found. Blocks go
//! first, since the lines of a drawing can pass for a list. Then the readers of notes compete for what is left.

use std::cmp::Reverse;

use kleene_core::diagnostic::{Diagnostic, Result, Setting, Source, Span};

use super::attempt::{Attempt, Attempts, Claim, Page};
use super::blueprint::{BYTES_PER_EDGE, Document};
use super::leftovers::{self, Witnesses};
use super::notes::{comment_environments, ends_of_runs, filled_bytes, is_numbered_title, lines};
use super::readers::{Form, InputFormat, READERS, Reader};
use super::reading::Reading;
use super::{expression, foreign};

/// The work of asking every reader about one byte.
const STEPS_PER_BYTE: usize = 128;

pub(super) struct Survey<'a> {
    page: Page<'a>,
    /// The reader that the user named.
    named: Option<InputFormat>,
    /// The file without all that any reader has tried.
    untried: Source,
    /// Where each title such as `Question 2` stands.
    titles: Vec<usize>,
    work: usize,
    bytes: usize,
    /// The automata, with or without mistakes in them, in the order in which they were found.
    pub found: Vec<Reading>,
    /// What is read only for want of anything better.
    incidental: Vec<Reading>,
    /// The text that is accounted for, though none of `found` has it.
    pub set_aside: Vec<Span>,
    /// The lines that seem to tell where a rejected word ends, which no reader is shown.
    pub traces: Vec<Span>,
}

impl<'a> Survey<'a> {
    /// The automata in a text. If it has none, then whatever comes nearest to one, or else its expressions.
    pub fn of(page: Page<'a>, named: Option<InputFormat>) -> Result<Self> {
        let text = page.source.text();
        let titles = lines(text).filter(|(_, line)| is_numbered_title(line));
        let titles = titles.map(|(span, _)| span.start).collect();
        let (found, incidental, traces, work, bytes) = Default::default();
        let (untried, set_aside) = (page.source.clone(), comment_environments(text));
        let mut survey = Survey {
            page,
            named,
            untried,
            titles,
            work,
            bytes,
            found,
            incidental,
            set_aside,
            traces,
        };
        survey.blank_out(survey.set_aside.clone());
        let is_named_expression = named == Some(InputFormat::Expression);
        if !is_named_expression && (named.is_some() || !expression::is_pattern(text.trim())) {
            survey.read_all(Form::Block)?;
            survey.read_notes()?;
            survey.fall_back_on_incidental();
        }
        if named.is_none() {
            survey.refuse_foreign()?;
            survey.drop_repetitions()?;
        }
        if survey.found.is_empty() && (named.is_none() || is_named_expression) {
            survey.read_all(Form::Remainder)?;
            if survey.found.is_empty() {
                survey.found = std::mem::take(&mut survey.incidental);
            }
        }
        Ok(survey)
    }

    fn fall_back_on_incidental(&mut self) {
        let is_wanted = |it: &Reading| self.named.is_none_or(|named| named == it.reader.format);
        if self.found.iter().any(is_wanted) {
            return;
        }
        let wanted = std::mem::take(&mut self.incidental).into_iter().filter(is_wanted);
        let (guesses, read): (Vec<_>, Vec<_>) = wanted.partition(|it| it.used.is_empty());
        // An error that rests only on a file's name is no use if the file is empty, or holds prose.
        let may_guess =
            || self.named.is_some() || !foreign::is_empty_or_prose(self.page.source.text().trim());
        self.found.extend(if read.is_empty() && may_guess() { guesses } else { read });
    }

    /// A program can pass for a list or a grammar, but its code may add to what they would show.
    fn refuse_foreign(&self) -> Result<()> {
        let is_distinct = |it: &Reading| {
            it.claim == Claim::Certain || it.outcome.is_ok() && it.reader.form != Form::Statements
        };
        if !self.found.iter().any(is_distinct)
            && let Some(kind) = foreign::kind(self.page.source.text())
        {
            return Err(foreign::refusal(&self.page.budget.place, kind));
        }
        Ok(())
    }

    /// Asks each reader of a form for all that it can find.
    fn read_all(&mut self, form: Form) -> Result<()> {
        for reader in READERS.iter().filter(|reader| reader.form == form) {
            let mut attempts = self.ask(reader, self.named == Some(reader.format))?;
            self.blank_out(attempts.iter().flat_map(|attempt| attempt.used.clone()).collect());
            if let [only] = &mut attempts[..] {
                self.complete(only);
            }
            for attempt in attempts {
                let is_incidental = attempt.is_incidental;
                let reading = self.build(reader, attempt)?;
                if is_incidental {
                    self.set_aside.extend(&reading.used);
                    self.incidental.push(reading);
                } else {
                    self.found.push(reading);
                }
            }
        }
        Ok(())
    }

    /// A drawing with no accepting state takes those of a line such as `F = {q1}` beside it.
    fn complete(&self, attempt: &mut Attempt) {
        if let Ok(Document::Automaton(blueprint)) = &mut attempt.outcome
            && let [block] = attempt.used[..]
            && blueprint.accepting.is_empty()
        {
            let is_beside = |line: &(Span, &str)| self.section(line.0) == self.section(block);
            let beside = lines(self.untried.text()).filter(is_beside).map(|(_, line)| line);
            blueprint.accepting = leftovers::declared_accepting(beside, blueprint.names());
        }
    }

    /// Takes the best reading of the notes, and then the best of what it leaves, and so on.
    fn read_notes(&mut self) -> Result<()> {
        self.traces = ends_of_runs(self.untried.text()).collect();
        self.blank_out(self.traces.clone());
        let (mut is_first, mut fragments) = (true, Vec::new());
        while !self.untried.text().trim().is_empty() {
            let mut attempts = self.ranked_attempts(std::mem::take(&mut is_first))?.into_iter();
            let Some((reader, best)) = attempts.next() else { break };
            let rivals = Vec::from_iter(
                attempts.filter(|(_, other)| self.named.is_none() && other.rivals(&best)),
            );
            let is_incidental = best.is_incidental;
            let mut reading = self.build(reader, best)?;
            if let Some(error) = rivals.into_iter().find_map(|rival| self.rivalry(&reading, rival))
            {
                (reading.outcome, reading.is_whole) = (Err(error), false);
            }
            let is_last = reading.used.is_empty();
            self.blank_out(reading.used.clone());
            if is_incidental {
                self.incidental.push(reading);
            } else if reading.is_whole || reading.claim == Claim::Certain || self.found.is_empty() {
                self.found.push(reading);
            } else {
                fragments.push(reading);
            }
            if is_last {
                break;
            }
        }
        // Remarks often look like an automaton with a mistake in it. They are one only under a title of their own.
        for fragment in fragments {
            let section = self.section(fragment.extent());
            let is_alone = self.found.iter().all(|other| self.section(other.extent()) != section);
            let has_title = section > 0
                && section == self.section(fragment.used.first().copied().unwrap_or_default());
            if has_title && is_alone && fragment.claim > Claim::Faint {
                self.found.push(fragment);
            }
        }
        Ok(())
    }

    /// What the readers of notes make of the text, best first. None is asked once another is certain.
    fn ranked_attempts(&mut self, is_first: bool) -> Result<Vec<(&'static Reader, Attempt)>> {
        if !is_first {
            let text = self.untried.text();
            self.charge(
                filled_bytes(text).saturating_mul(STEPS_PER_BYTE).saturating_add(text.len()),
            )?;
        }
        let of_notes =
            || READERS.iter().filter(|it| matches!(it.form, Form::Rows | Form::Statements));
        let named = of_notes().find(|reader| is_first && self.named == Some(reader.format));
        let mut attempts: Vec<(&Reader, Attempt)> = Vec::new();
        for reader in of_notes().filter(|it| named.is_none_or(|named| named.format == it.format)) {
            match self.ask(reader, named.is_some()) {
                Ok(more) => attempts.extend(more.into_iter().map(|attempt| (reader, attempt))),
                // A table may be too large to try as a list. What it leaves is examined next.
                Err(_) if attempts.iter().any(|(_, it)| it.is_read()) => break,
                Err(limit) => return Err(limit),
            }
            if attempts.iter().any(|(_, it)| it.claim == Claim::Certain && it.is_read()) {
                break;
            }
        }
        attempts.sort_by_key(|(_, attempt)| Reverse(attempt.rank()));
        Ok(attempts)
    }

    /// The error if the same lines can be read as another language.
    fn rivalry(
        &self,
        reading: &Reading,
        (reader, rival): (&'static Reader, Attempt),
    ) -> Option<Diagnostic> {
        let rival = Some(Reading::new(reader, rival, self.page)).filter(|rival| rival.is_whole)?;
        let difference =
            reading.outcome.is_ok().then(|| reading.difference(&rival))?.transpose()?;
        let (own, other) = (reading.reader.subject, reader.subject);
        let error = |message| self.page.source.error(reading.first_line(self.page.source), message);
        Some(match difference {
            Err(limit) => limit,
            Ok(word) if own == other => error(format!("this can be read as {own} in two ways"))
                .note(format!("only one of them accepts {word}"))
                .help("write transitions as `p,a -> q`, or put `|` between a table's columns")
                .help("`--from list` takes the symbol to be second")
                .about(Setting::Flag),
            Ok(word) => error(format!("this could be {own}, or {other}"))
                .note(format!("only one of them accepts {word}"))
                .help("say which with `--from`")
                .about(Setting::Flag),
        })
    }

    /// Drops what only repeats some moves of an automaton in another format, as a sketch or a few examples do.
    fn drop_repetitions(&mut self) -> Result<()> {
        let mut index = 0;
        while let Some(reading) = self.found.get(index) {
            let is_original = |other: &&Reading| {
                let is_beside = self.section(other.extent()) == self.section(reading.extent());
                let is_list = |it: &Reading| it.reader.form == Form::Statements;
                other.is_whole
                    && other.reader.format != reading.reader.format
                    && (!reading.is_whole || is_beside && is_list(reading) && !is_list(other))
            };
            let originals = Witnesses::new(
                self.found.iter().filter(is_original).filter_map(Reading::automaton),
            );
            let cost =
                self.found.len().saturating_add(originals.cost(reading.extent().range().len()));
            let is_repetition = match reading.sketch.as_ref().or(reading.automaton()) {
                Some(moves) => originals.include(moves, reading.sketch.is_none()),
                None if reading.reader.form != Form::Block => false,
                None => originals.bear_out(self.page.source.slice(reading.extent())),
            };
            self.charge(cost)?;
            match is_repetition {
                true => self.set_aside.extend(self.found.remove(index).used),
                false => index += 1,
            }
        }
        Ok(())
    }

    /// The automata are all kept, so they must fit in the limits together.
    fn build(&mut self, reader: &'static Reader, attempt: Attempt) -> Result<Reading> {
        self.page.budget.check_memory(self.bytes)?;
        let reading = Reading::new(reader, attempt, self.page);
        let nfa = reading.automaton().or(reading.sketch.as_ref());
        self.bytes +=
            nfa.map_or(0, |nfa| (nfa.state_count() + nfa.edges().count()) * BYTES_PER_EDGE);
        match reading.outcome {
            Err(limit) if limit.is_limit && !reading.used.is_empty() => Err(limit),
            _ => Ok(reading),
        }
    }

    pub fn charge(&mut self, steps: usize) -> Result<()> {
        self.work = self.work.saturating_add(steps);
        self.page.budget.check_work(self.work)
    }

    fn ask(&self, reader: &Reader, is_named: bool) -> Attempts {
        let source = if reader.form == Form::Remainder { self.page.source } else { &self.untried };
        (reader.attempts)(Page { source, is_named, ..self.page })
    }

    fn blank_out(&mut self, spans: Vec<Span>) {
        if !spans.is_empty() {
            self.untried = self.untried.without(spans);
        }
    }

    /// The number of titles above the end of a span.
    fn section(&self, span: Span) -> usize {
        self.titles.partition_point(|&title| title < span.end)
    }
}
