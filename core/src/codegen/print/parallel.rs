//! Prints a position automaton.

use kleene_runtime::parallel::{ANYWHERE, Move, Surroundings};

use super::code::Code;
use super::shared::Shared;
use crate::codegen::plan::parallel::{ParallelRows, Way};

/// Defines `WAYS`.
pub(super) fn ways(code: &mut Code, ways: &[Way]) {
    let way = |(to, next, when, slots): &Way| match slots.is_empty() {
        true => format!("Way({to},{next},{},NO_SLOTS)", surroundings(*when)),
        false => format!("Way({to},{next},{},&{slots:?})", surroundings(*when)),
    };
    code.item("use parallel::{Move, Way};\nconst NO_SLOTS: &[u32] = &[];");
    code.list(&format!("static WAYS: [Way; {}] = [", ways.len()), ways.iter().map(way), "];");
}

pub(super) fn written_move(
    &Move { from: (from, sources), to: (to, targets), rotation, when }: &Move,
) -> String {
    format!(
        "Move {{ from: ({from}, {sources:#X}), to: ({to}, {targets:#X}), rotation: {rotation:?}, when: {} }}",
        surroundings(when)
    )
}

fn surroundings(when: Surroundings) -> String {
    if when == ANYWHERE { "!0".into() } else { format!("{when:#X}") }
}

/// Makes `Engine` a `Parallel`.
pub(super) fn print(code: &mut Code, shared: &mut Shared, rows: &ParallelRows) {
    let ParallelRows { words, readers, contexts, moves, .. } = rows;
    shared.need(&["parallel/two_pass"]);
    ways(code, &rows.ways);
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
            moves.iter().for_each(|edges| code.lines(&format!("take({});", written_move(edges))));
        });
    });
}
