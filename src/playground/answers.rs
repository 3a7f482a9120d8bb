//! The answer to each question that the page shows.

use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, grouped, shortened};
use serde_json::{Value, json};

use super::check_size;
use super::input::Input;
use super::pictures::Pictures;
use crate::constructions::compare::{Relation, counterexample};
use crate::course::eliminate;
use crate::course::worked::elimination_steps;
use crate::course::worked::steps::{self, Plan};
use crate::diagram::draw::Medium;
use crate::diagram::page::{Stages, section};
use crate::formats::grid::Markup;
use crate::interpret::lexer::with_lexer;
use crate::report::Error;
use crate::stages::together::read_together;
use crate::stages::{Definition, Language, word_in};
use crate::syntax::Options;
use crate::view::{Stage, View, word_text};

/// The most states in a table, and the most cells. A browser lays out more too slowly to type.
const MOST_ROWS: usize = 600;
const MOST_CELLS: usize = 30_000;
/// The most bytes in a word to run, and in a list of words or a text to lex.
const LONGEST_WORD: usize = 4_000;
const LONGEST_SAMPLE: usize = 20_000;
/// The most bytes of worked steps.
const LONGEST_SOLUTION: usize = 1 << 20;

type Answer = Result<Value, Error>;

pub(super) fn automata(
    language: &Language,
    pictures: &Pictures,
    warnings: &mut Vec<Diagnostic>,
) -> Answer {
    let mut stages = stages(language, warnings)?;
    stages.views.iter_mut().for_each(|view| pictures.arrange(view));
    let mut sections = String::new();
    for view in &stages.views {
        let figure = pictures.drawing(Medium::Svg).figure(view, warnings);
        let figure = figure.map_err(|refusal| warnings.push(refusal.into_warning())).ok();
        sections += &section(view, figure, &stages.budget)?;
    }
    Ok(json!({ "title": language.title, "sections": sections, "lesson": stages.lesson(language)? }))
}

/// The stage of this name, as the reader has arranged it.
pub(super) fn stage(language: &Language, name: &str, pictures: &Pictures) -> Result<View> {
    let views = stages(language, &mut Vec::new())?.views;
    let missing = || Diagnostic::error(format!("there is no stage named {}", shortened(name)));
    let mut view = views.into_iter().find(|view| view.stage.name() == name).ok_or_else(missing)?;
    pictures.arrange(&mut view);
    Ok(view)
}

/// Every stage, or only the last if an earlier one is too large.
fn stages(language: &Language, warnings: &mut Vec<Diagnostic>) -> Result<Stages> {
    let shown = |stages: Stages| stages.views.iter().try_for_each(check_table).map(|()| stages);
    Stages::of(language, None).and_then(shown).or_else(|refusal| {
        let minimal = Stages::minimal_only(language, None).and_then(shown)?;
        warnings.push(refusal.into_warning().note("so only the minimal DFA is shown"));
        Ok(minimal)
    })
}

fn check_table(view: &View) -> Result<()> {
    let (rows, columns) = (view.states.len(), view.columns.len());
    let (count, things, limit) = match rows {
        ..=MOST_ROWS if rows * columns <= MOST_CELLS => return Ok(()),
        ..=MOST_ROWS => (rows * columns, "cells in its table", MOST_CELLS),
        _ => (rows, "states", MOST_ROWS),
    };
    let subject = match view.stage {
        Stage::Nfa => "NFA",
        Stage::Dfa => "DFA",
        Stage::Min => "minimal DFA",
    };
    let (count, limit) = (grouped(count), grouped(limit));
    let message =
        format!("the {subject} has {count} {things}, past the playground's limit of {limit}");
    Err(Diagnostic::error(message).help("`kleene table` has no such limit"))
}

pub(super) fn run(language: &Language, word: &str) -> Answer {
    check_size("the word", word.len(), LONGEST_WORD)?;
    let word = word_in(&language.quick_nfa()?.alphabet, word);
    Ok(stages(language, &mut Vec::new())?.trace(&word))
}

/// A verdict for each line. An empty line is the empty word, unless it is the last.
pub(super) fn words(input: &Input, lines: &str) -> Answer {
    check_size("the list of words", lines.len(), LONGEST_SAMPLE)?;
    let language = input.words("words are tested on an expression or an automaton")?;
    let nfa = language.quick_nfa()?;
    let verdict = |line: &str| {
        let decoded = language.encoding().decode(line.as_bytes());
        let word = word_in(&nfa.alphabet, &decoded);
        let stranger = word
            .chars()
            .find(|&c| nfa.alphabet.universe.is_named() && nfa.alphabet.class_of(c).is_none());
        let shown = word_text(if word.is_empty() { "" } else { line });
        json!({ "word": shown, "isAccepted": nfa.accepts(&word), "stranger": stranger })
    };
    Ok(json!({ "title": language.title, "verdicts": Value::from_iter(lines.lines().map(verdict)) }))
}

/// The working may be too long to show where the expression is not.
pub(super) fn expression(input: &Input, warnings: &mut Vec<Diagnostic>) -> Answer {
    let language = input.words("an expression is for a set of words")?;
    let expression = eliminate::expression(&language.quick_nfa()?, None)?;
    check_size("the expression", expression.len(), LONGEST_SOLUTION)?;
    let working = elimination_steps::steps(language, &[], Markup::Html)
        .and_then(|html| check_size("the working", html.len(), LONGEST_SOLUTION).map(|()| html));
    let working = working.map_err(|refusal| warnings.push(refusal.into_warning())).ok();
    Ok(json!({ "expression": expression, "html": working }))
}

pub(super) fn steps(input: &Input) -> Answer {
    let html = solution(input, Markup::Html)?;
    check_size("the worked solution", html.len(), LONGEST_SOLUTION)?;
    Ok(json!({ "html": html }))
}

pub(super) fn solution(input: &Input, markup: Markup) -> Result<String> {
    let language = input.words("worked steps are for an expression or an automaton")?;
    steps::steps(language, Plan::default(), markup)
}

type ReadInput<'a> = &'a dyn Fn(&Options, &mut Vec<Diagnostic>) -> Result<Input, Error>;

/// For each language, the first word that the other lacks.
pub(super) fn compare(
    inputs: [ReadInput; 2],
    options: &Options,
    warnings: &mut Vec<Diagnostic>,
) -> Answer {
    let [first, second] = inputs.map(|read| {
        move |other_symbols: &CharSet, warnings: &mut Vec<Diagnostic>| {
            let options = Options { other_symbols: other_symbols.clone(), ..options.clone() };
            let input = read(&options, warnings)?;
            input.words("only expressions and automata can be compared")?;
            Ok(input.language)
        }
    });
    let sides = read_together([&first, &second], warnings)?;
    let only_in = |side: usize| -> Result<Option<String>> {
        let nfas = [sides[side].quick_nfa()?, sides[1 - side].quick_nfa()?];
        Ok(counterexample(nfas, Relation::Subset)?.map(|found| word_text(&found.word)))
    };
    Ok(
        json!({ "titles": sides.each_ref().map(|side| &side.title), "onlyIn": [only_in(0)?, only_in(1)?] }),
    )
}

/// The tokens of a text, each with the skipped text before it, and what is skipped at the end.
pub(super) fn lex(language: &Language, text: &str) -> Answer {
    check_size("the text", text.len(), LONGEST_SAMPLE)?;
    let Definition::Lexer(lexer, _) = &language.definition else {
        let error = Diagnostic::error("the input is not a lexer");
        return Err(error.help("choose the example “A lexer” to see how one is written").into());
    };
    // A lexer over bytes may cut a character in two.
    let slice = |from: usize, to: usize| String::from_utf8_lossy(&text.as_bytes()[from..to]);
    let (mut tokens, mut end) = (Vec::new(), 0);
    with_lexer(lexer, |lexer| {
        for (kind, span) in lexer.tokens(text.as_bytes()) {
            let (skipped, text) = (slice(end, span.start), slice(span.start, span.end));
            tokens.push(json!({ "skipped": skipped, "kind": kind, "text": text, "start": span.start, "end": span.end }));
            end = span.end;
        }
    })?;
    Ok(json!({ "tokens": tokens, "skipped": slice(end, text.len()) }))
}
