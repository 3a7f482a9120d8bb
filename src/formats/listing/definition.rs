//! Where the first of several definitions in one file ends.

use kleene_core::diagnostic::Result;
use kleene_core::limits::Budget;

use super::sheet::Sheet;
use crate::formats::notes::vocabulary::Part;
use crate::formats::notes::{is_numbered_title, lines};

impl Sheet {
    pub fn of_first_definition(text: &str, budget: &Budget) -> Result<Sheet> {
        let whole = Sheet::of(text, budget)?;
        let Some(end) = whole.second_definition(text) else { return Ok(whole) };
        drop(whole);
        Sheet::of(&text[..end], budget)
    }

    /// The offset of a second definition, which has a title or a start line, and transitions of its own.
    fn second_definition(&self, text: &str) -> Option<usize> {
        let moves = Vec::from_iter(self.transitions_among_prose().map(|span| span.start));
        let among_moves = *moves.first()? + 1..*moves.last()?;
        let title = lines(text)
            .find(|(span, line)| among_moves.contains(&span.start) && is_numbered_title(line));
        title.map(|(span, _)| span.start).into_iter().chain(self.by_start_lines(&moves)).min()
    }

    fn by_start_lines(&self, moves: &[usize]) -> Option<usize> {
        let move_after =
            |offset: usize| moves.get(moves.partition_point(|&at| at <= offset)).copied();
        let mut starts =
            Vec::from_iter(self.declared.start_lines().map(|declared| declared.span.start));
        starts.sort_unstable();
        let first = *starts.first()?;
        let next_move = move_after(first)?;
        let second = starts.into_iter().find(|&start| start > next_move)?;
        // The keys come before their transitions, or after them.
        let (complete, latest) = if moves[0] <= first {
            (first, next_move)
        } else {
            move_after(second)?;
            (next_move, second)
        };
        // The second definition may begin by giving its states or its alphabet again.
        let (before, after): (Vec<_>, Vec<_>) =
            self.declared.0.iter().partition(|it| it.span.start <= complete);
        let mut given = Vec::from_iter(
            before.iter().map(|it| it.part).filter(|&part| part != Part::Transitions),
        );
        given.sort_unstable();
        let repeated = after.iter().filter(|it| given.binary_search(&it.part).is_ok());
        repeated.map(|it| it.span.start).chain([latest]).min()
    }
}
