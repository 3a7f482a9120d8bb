//! Prints a position automaton: as data, or with its moves as code.

use hashbrown::HashMap;
use kleene_runtime::parallel::{ANYWHERE, Move, Surroundings, Way};
use kleene_runtime::tabled::moves::{Moves, padded};

use crate::codegen::print::code::Code;
use crate::codegen::print::shared::Shared;

/// Defines `MOVES`.
pub(super) fn as_data(code: &mut Code, nfa: &Moves) {
    let open = "const MOVES: tabled::moves::Moves = tabled::moves::Moves {";
    tables(code, nfa, open, |code| {
        code.list(&format!("words: {}, readers: &[", nfa.words), nfa.readers.iter(), "],");
        code.list("moves: &[", nfa.moves.iter().map(written_move), "],");
    });
}

/// Makes `Engine` a `Parallel`.
pub(super) fn as_code(code: &mut Code, shared: &mut Shared, nfa: &Moves) {
    let words = nfa.words;
    shared.need(&["parallel/search", "parallel/two_pass"]);
    let open = format!("const PARALLEL: parallel::Tables<{words}> = parallel::Tables {{");
    tables(code, nfa, &open, |code| {
        let readers = nfa.readers.chunks(padded(words)).map(|row| format!("{:?}", &row[..words]));
        code.list("readers: &[", readers, "],");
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
            nfa.moves
                .iter()
                .for_each(|edges| code.lines(&format!("take({});", written_move(edges))));
        });
    });
}

/// Defines `WAYS`, and then a constant with the fields that both forms have, and `more`.
fn tables(code: &mut Code, nfa: &Moves, open: &str, more: impl FnOnce(&mut Code)) {
    let (mut bytes, mut rest, mut places) = (Vec::new(), Vec::new(), HashMap::new());
    for &Way(to, next, when, slots) in nfa.ways {
        let written = format!("({}, &{slots:?})", surroundings(when));
        let place = *places.entry(written.clone()).or_insert_with(|| {
            rest.push(written);
            rest.len() - 1
        });
        [to, next, place as u16].iter().for_each(|number| bytes.extend(number.to_le_bytes()));
    }
    code.item("use parallel::{Move, Way};");
    code.lines(&format!("static WAYS: [Way; {}] = parallel::ways(", nfa.ways.len()));
    code.inside(");", |code| {
        code.byte_string("", &bytes);
        code.list("&[", rest.iter(), "],");
    });
    code.lines(open);
    code.inside("};", |code| {
        code.lines("classes: CLASSES, ways: &WAYS,");
        code.list("contexts: &[", nfa.contexts.iter().map(|pair| format!("{pair:?}")), "],");
        more(code);
    });
}

fn written_move(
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
