//! Prints a position automaton.

use kleene_runtime::parallel::{ANYWHERE, Move, Surroundings};

use super::code::Code;
use super::shared::Shared;
use crate::rust::plan::parallel::{ParallelRows, Way};

/// Makes `Engine` a `Parallel`.
pub(super) fn print(code: &mut Code, shared: &mut Shared, rows: &ParallelRows) {
    let ParallelRows { words, readers, contexts, ways, moves } = rows;
    shared.need(&["parallel/two_pass"]);
    let written =
        |when: Surroundings| if when == ANYWHERE { "!0".into() } else { format!("{when:#X}") };
    let way =
        |(to, next, when, slots): &Way| format!("Way({to},{next},{},&{slots:?})", written(*when));
    code.item("use parallel::{Move, Way};");
    code.list(&format!("static WAYS: [Way; {}] = [", ways.len()), ways.iter().map(way), "];");
    code.lines(&format!("const PARALLEL: parallel::Tables<{words}> = parallel::Tables {{"));
    code.inside("};", |code| {
        code.lines("classes: CLASSES, ways: &WAYS,");
        code.list("readers: &[", readers.iter().map(|states| format!("{states:?}")), "],");
        code.list("contexts: &[", contexts.iter().map(|pair| format!("{pair:?}")), "],");
    });
    code.item(&format!("impl parallel::Parallel<{words}> for Engine {{"));
    code.inside("}", |code| {
        code.lines(&format!(
            "\
#[inline(always)]
fn tables(&self) -> &parallel::Tables<'_, {words}> {{ &PARALLEL }}
#[inline(always)]
fn each_move(&self, mut take: impl FnMut(Move)) {{"
        ));
        code.inside("}", |code| {
            for &Move { from: (from, sources), to: (to, targets), rotation, when } in moves {
                code.lines(&format!(
                    "take(Move {{ from: ({from}, {sources:#X}), to: ({to}, {targets:#X}), rotation: {rotation:?}, when: {} }});",
                    written(when)
                ));
            }
        });
    });
}
