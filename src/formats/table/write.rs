//! Writes transition tables.
//!
//! A name or a symbol that is not plainly a word goes in quotes. That is what lets every table read
//! back, and it also means that no cell starts with `=`, `+`, `-` or `@` and becomes a formula.

use kleene_core::diagnostic::{Diagnostic, Result, printable};
use kleene_core::limits::Budget;
use kleene_core::syntax::quoted::quote;

use super::{CSV_CORNER, SUBSET_HEADING, TOKEN_HEADING, is_corner};
use crate::formats::escape;
use crate::formats::grid::{Grid, Markup};
use crate::formats::spelling::{is_epsilon, is_nothing, resembles_epsilon};
use crate::view::label::is_visible;
use crate::view::{Column, Stage, View, set_text};

/// The marks that differ between a table for people and one for spreadsheets.
struct Marks {
    corner: &'static str,
    start: &'static str,
    /// Stands in for a mark that a state lacks.
    padding: &'static str,
    no_transition: &'static str,
}

const PRINTED: Marks = Marks { corner: "δ", start: "→", padding: " ", no_transition: "-" };
const SPREADSHEET: Marks = Marks { corner: CSV_CORNER, start: ">", padding: "", no_transition: "" };

pub(in crate::formats) fn write(view: &View, markup: Markup, budget: &Budget) -> Result<String> {
    let caption = view.caption.iter().map(|line| match markup {
        Markup::Text => format!("{}\n", printable(line)),
        Markup::Markdown => format!("{}\n\n", markup.escape(line)),
        Markup::Latex => format!("% {}\n", printable(line)),
        Markup::Html => format!("<p>{}</p>\n", markup.escape(line)),
    });
    let gap = if markup == Markup::Text && !view.caption.is_empty() { "\n" } else { "" };
    Ok(caption.collect::<String>() + gap + &grid(view, budget)?.render(markup, budget)?)
}

pub(in crate::formats) fn write_csv(view: &View, budget: &Budget) -> Result<String> {
    let mut out = Vec::new();
    let mut writer = csv::Writer::from_writer(&mut out);
    for row in cells(view, &SPREADSHEET, budget)?.rows() {
        // A semicolon is always in quotes or in a class, and both read this escape back.
        let row = row.map(|cell| escape::spreadsheet(cell, r"\x3B"));
        writer.write_record(row).map_err(|error| Diagnostic::error(error.to_string()))?;
    }
    drop(writer);
    Ok(String::from_utf8_lossy(&out).into_owned())
}

/// The cells of the table for people: a header, then a row for each state.
pub(crate) fn grid(view: &View, budget: &Budget) -> Result<Grid> {
    cells(view, &PRINTED, budget)
}

fn cells(view: &View, marks: &Marks, budget: &Budget) -> Result<Grid> {
    let has_subsets = view.states.iter().any(|state| state.subset.is_some());
    let has_tokens = view.states.iter().any(|state| state.token.is_some());
    let epsilon = view.has_epsilon_moves().then_some(None);
    let columns: Vec<Option<usize>> = (0..view.columns.len()).map(Some).chain(epsilon).collect();
    budget.check_memory(view.states.len() * columns.len() * 16)?;

    let mut header = vec![format!("{}{}", marks.padding.repeat(3), marks.corner)];
    header.extend(
        columns.iter().map(|on| on.map_or(view.epsilon.into(), |on| heading(&view.columns[on]))),
    );
    header.extend(has_subsets.then(|| SUBSET_HEADING.into()));
    header.extend(has_tokens.then(|| TOKEN_HEADING.into()));
    let mut grid = Grid::new(header);

    let names: Vec<String> = view.states.iter().map(|state| name(&state.name)).collect();
    for (index, state) in view.states.iter().enumerate() {
        let start = if index == view.start { marks.start } else { marks.padding };
        let accepting = if state.accepting { "*" } else { marks.padding };
        let mut row = vec![format!("{start}{accepting}{}{}", marks.padding, names[index])];
        let mut transitions = view.transitions_from(index).iter().peekable();
        for &on in &columns {
            let here = std::iter::from_fn(|| transitions.next_if(|it| it.on == on));
            let targets: Vec<&str> = here.map(|it| &names[it.to][..]).collect();
            row.push(match view.stage {
                Stage::Nfa => set_text(&targets),
                _ => targets.first().map_or(marks.no_transition, |target| target).into(),
            });
        }
        let members = view.subset_names(state);
        row.extend(members.map(|all| set_text(&all.iter().map(|it| name(it)).collect::<Vec<_>>())));
        row.extend(has_tokens.then(|| state.token.clone().unwrap_or_default()));
        grid.push_row(row);
        budget.check_memory(2 * grid.bytes())?;
    }
    Ok(grid)
}

fn heading(Column { chars, label }: &Column) -> String {
    match chars.only().map(String::from) {
        Some(symbol)
            if symbol == " "
                || symbol != "ε" && symbol.chars().all(is_visible) && !label.starts_with(r"\x") =>
        {
            let is_plain = symbol.chars().all(char::is_alphanumeric);
            if is_plain
                && !is_epsilon(&symbol)
                && !resembles_epsilon(&symbol)
                && !is_corner(&symbol)
            {
                symbol
            } else {
                quote(&symbol)
            }
        }
        _ => label.clone(),
    }
}

/// A state's name, bare if it is a word or a pair such as `[p,q]`.
fn name(text: &str) -> String {
    let is_word = |text: &str| {
        text.starts_with(char::is_alphanumeric)
            && text.chars().all(|c| c.is_alphanumeric() || "_.'".contains(c))
    };
    let mut depth = 0;
    let is_pair = text.starts_with('[')
        && text.split(['[', ']', ',']).all(|part| matches!(part, "" | "∅") || is_word(part))
        && text.char_indices().all(|(at, c)| {
            depth += i32::from(c == '[') - i32::from(c == ']');
            (depth == 0) == (at + 1 == text.len())
        })
        && depth == 0;
    let is_bare = is_pair || (is_word(text) && !is_nothing(text) && !is_corner(text));
    if is_bare { text.into() } else { quote(text) }
}
