//! Thompson's construction as a table, with a row for each subexpression.

use kleene_core::automata::StateId;
use kleene_core::diagnostic::Result;

use super::document::Document;
use crate::constructions::thompson::Operator;
use crate::formats::grid::Grid;
use crate::stages::subexpressions::Subexpression;
use crate::view::set_text;

pub(super) fn write(page: &mut Document, parts: &[Subexpression], epsilon: &str) -> Result<()> {
    let number = |state: &StateId| state.index().to_string();
    let mut grid = Grid::new(["subexpression", "rule", "start", "accepting", "new edges"]);
    for Subexpression { fragment, rule, text, .. } in parts {
        let arrow = |(from, to): &(StateId, StateId)| format!("{} → {}", number(from), number(to));
        let arrows = Vec::from_iter(fragment.edges.iter().map(arrow));
        let edges = match (fragment.operator, &arrows[..]) {
            (Operator::Spliced(_), _) => "those of the DFA".into(),
            (Operator::Leaf(_), [only]) => format!("{only} on {text}"),
            (_, []) => "none".into(),
            _ => format!("{} on {epsilon}", arrows.join(", ")),
        };
        let accepting = set_text(&Vec::from_iter(fragment.accepting.iter().map(number)));
        page.row(&mut grid, [text, *rule, &number(&fragment.start), &accepting, &edges])?;
    }
    page.table(&grid)
}
