//! Reads the one language of a file, or the one that was chosen of several.
//!
//! A result is never a guess. A file that holds two languages is refused until one is chosen, and so is
//! an automaton with a line outside it that would change it.

use std::num::NonZeroUsize;

use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, counted};
use kleene_core::limits::Budget;
use kleene_core::syntax::programmer;

use super::attempt::Page;
use super::leftovers::Witnesses;
use super::notes::{is_heading, lines};
use super::readers::{Form, InputFormat, READERS};
use super::reading::{Contents, Reading};
use super::survey::Survey;
use crate::syntax::Options;

/// What to take from a file.
#[derive(Default)]
pub(crate) struct Choice {
    /// The format, if it is not left to the content.
    pub format: Option<InputFormat>,
    /// Which of its automata, counting from 1.
    pub part: Option<NonZeroUsize>,
    /// How the user can choose a part, if there is a way.
    pub advice: Option<String>,
}

pub(crate) fn read(
    source: &Source,
    choice: &Choice,
    options: &Options,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Contents> {
    let budget = &budget_for(source, options);
    // Every format can hold classes.
    budget.check_memory(programmer::class_bytes(source.text()))?;
    let page = Page { source, options, budget, is_named: false };
    let mut survey = Survey::of(page, choice.format)?;
    let mut readings = std::mem::take(&mut survey.found);
    let parts = parts(&readings, choice.format, &mut survey)?;
    let part = choose(&parts, &readings, choice, page)?;
    check_surroundings(part, &readings, &mut survey, page)?;
    let chosen = readings.swap_remove(part[0]);
    warnings.extend(chosen.warnings);
    chosen.outcome
}

fn budget_for(source: &Source, options: &Options) -> Budget {
    let first_line = lines(source.text()).find(|(_, line)| !line.is_empty());
    let span = first_line.map(|(span, line)| Span::new(span.end - line.len(), span.end));
    Budget { limits: options.limits, place: source.place(span.unwrap_or_default()) }
}

/// The numbers of the readings in the wanted format, with those of one language together, earliest first.
fn parts(
    readings: &[Reading],
    format: Option<InputFormat>,
    survey: &mut Survey,
) -> Result<Vec<Vec<usize>>> {
    const STEPS_PER_COMPARISON: usize = 10_000;
    const STEPS_PER_BYTE: usize = 16;
    let is_wanted = |&it: &usize| format.is_none_or(|named| named == readings[it].reader.format);
    let mut in_order = Vec::from_iter((0..readings.len()).filter(is_wanted));
    in_order.sort_by_key(|&it| readings[it].extent());
    let mut parts: Vec<Vec<usize>> = Vec::new();
    'readings: for number in in_order {
        for part in parts.iter_mut().filter(|_| readings[number].outcome.is_ok()) {
            let pair = [&readings[part[0]], &readings[number]];
            let bytes: usize = pair.iter().flat_map(|it| &it.used).map(|it| it.range().len()).sum();
            survey.charge(STEPS_PER_COMPARISON + STEPS_PER_BYTE * bytes)?;
            if let Ok(None) = pair[0].difference(pair[1]) {
                part.push(number);
                continue 'readings;
            }
        }
        parts.push(vec![number]);
    }
    Ok(parts)
}

fn choose<'p>(
    parts: &'p [Vec<usize>],
    readings: &[Reading],
    choice: &Choice,
    page: Page,
) -> Result<&'p [usize]> {
    const MOST_LISTED: usize = 30;
    let chosen = match choice.part {
        Some(number) => parts.get(number.get() - 1),
        // If none can be read, the first mistake is more use than a list.
        None if parts.iter().all(|part| readings[part[0]].outcome.is_err()) => parts.iter().min(),
        None => parts.first().filter(|_| parts.len() == 1),
    };
    if let Some(part) = chosen {
        return Ok(part);
    }
    let firsts = Vec::from_iter(parts.iter().map(|part| &readings[part[0]]));
    let Some(first) = firsts.first() else {
        let named = READERS.iter().find(|reader| Some(reader.format) == choice.format);
        let subject = named.map_or("an automaton", |reader| reader.subject);
        return Err(page.budget.place.error(format!("this is not {subject}")));
    };
    let held = counted(firsts.len(), "language");
    let message = match choice.part {
        Some(number) => format!("there is no part {number}, since the file holds {held}"),
        None => format!("the file holds {held}, and none is chosen"),
    };
    let label = |number: usize, reading: &Reading| {
        let fault = reading.outcome.as_ref().err().and_then(|error| error.parts().next());
        let fault = fault.map(|fault| format!(", but {fault}")).unwrap_or_default();
        format!("{number}: {}{fault}", reading.reader.subject)
    };
    let mut error =
        page.source.error(first.first_line(page.source), message).label(label(1, first));
    for (index, reading) in firsts.iter().enumerate().take(MOST_LISTED).skip(1) {
        error = error.also(reading.first_line(page.source), label(index + 1, reading));
    }
    if first.reader.form == Form::Remainder && firsts.len() > 1 {
        error = error.help("if an expression goes on over several lines, indent the later ones");
    }
    Err(match (&choice.advice, choice.part) {
        (_, Some(_)) => error,
        (Some(advice), None) => error.help(advice),
        (None, None) => error.help("keep only one of them"),
    })
}

/// Refuses a line that gives the chosen automaton a move or a mark that it lacks. The line may be anywhere
/// between the automata before it and after it, and is innocent if it tells the truth of any in the file.
fn check_surroundings(
    part: &[usize],
    readings: &[Reading],
    survey: &mut Survey,
    page: Page,
) -> Result<()> {
    let own = Witnesses::new(part.iter().filter_map(|&it| readings[it].automaton()));
    if own.is_empty() {
        return Ok(());
    }
    let others = || (0..readings.len()).filter(|it| !part.contains(it)).map(|it| &readings[it]);
    let whole = readings[part[0]].extent().to(readings[part[part.len() - 1]].extent());
    let start = others().map(|it| it.extent().end).filter(|&end| end <= whole.start).max();
    let end = others().map(|it| it.extent().start).filter(|&start| start >= whole.end).min();
    // What follows the last heading between two automata leads up to the second.
    let divide = |from: usize, to: usize| {
        let headings = lines(&page.source.text()[from..to]).filter(|(_, line)| is_heading(line));
        headings.last().map(|(span, _)| from + span.start)
    };
    let start = start.map_or(0, |start| divide(start, whole.start).unwrap_or(start));
    let end = end.map_or(page.source.text().len(), |end| divide(whole.end, end).unwrap_or(end));
    let around = Span::new(start, end);
    // Where nothing accepts, what looked like the end of a run may have been the accepting state.
    let traces = survey.traces.iter().filter(|_| readings[part[0]].is_whole);
    let accounted = readings.iter().flat_map(|it| &it.used).chain(&survey.set_aside).chain(traces);
    let rest = page.source.without(accounted.copied());
    let neighbours = Witnesses::new(others().filter_map(Reading::automaton));
    for (span, line) in lines(rest.slice(around)).filter(|(_, line)| !line.is_empty()) {
        survey.charge(own.cost(line.len()).saturating_add(neighbours.cost(line.len())))?;
        if let Some(news) = own.news(line, &neighbours) {
            let span = Span::new(around.start + span.end - line.len(), around.start + span.end);
            let message = format!("this line gives {news} that the automaton lacks");
            let error = page.source.error(span, message);
            return Err(error
                .also(readings[part[0]].first_line(page.source), "the automaton")
                .help("put it in the automaton, or make the line a comment, with `#` or `%` before it"));
        }
    }
    Ok(())
}
