//! From an automaton to a right-linear grammar, as a worked solution.

use kleene_core::diagnostic::Result;

use super::document::Document;
use crate::formats::grammar::Productions;
use crate::formats::grid::{Grid, Markup};
use crate::formats::table;
use crate::stages::{Definition, Language};
use crate::view::Stage;

pub(super) fn steps(language: &Language, markup: Markup) -> Result<String> {
    let view = match language.definition {
        Definition::Automaton(_) if language.given_dfa().is_some() => {
            language.view(Stage::Nfa, None)?.as_dfa()
        }
        Definition::Automaton(_) => language.view(Stage::Nfa, None)?,
        _ => language.view(Stage::Min, Some(false))?,
    };
    let productions = Productions::new(&view);
    let mut page = Document::new(markup, language.budget());
    page.paragraph(&format!("From {} to a right-linear grammar.", language.title));
    page.section("The automaton");
    page.table(&table::grid(&view, language.budget())?)?;

    page.section("Productions");
    let legend = productions.legend().map_or(String::new(), |legend| format!(": {legend}"));
    page.paragraph(&format!("Each state that can lead to acceptance is a variable{legend}."));
    let mut grid = Grid::new(["in the automaton", "production"]);
    for &state in &productions.states {
        let (name, variable) =
            (&view.states[state].name, productions.variable(state).unwrap_or_default());
        for step in view.transitions_from(state) {
            let Some(right) = productions.right_side(step) else { continue };
            let symbol = step.on.map_or(view.epsilon, |column| &view.columns[column].label);
            let cause = format!("{name} goes to {} on {symbol}", view.states[step.to].name);
            page.row(&mut grid, [cause, format!("{variable} → {right}")])?;
        }
        if view.states[state].accepting {
            page.row(
                &mut grid,
                [format!("{name} accepts"), format!("{variable} → {}", view.epsilon)],
            )?;
        }
    }
    page.table(&grid)?;

    page.section("The grammar");
    page.lines(productions.states.iter().map(|&state| productions.rule(state)));
    Ok(page.finish())
}
