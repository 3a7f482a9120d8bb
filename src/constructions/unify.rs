//! Moves two NFAs onto one alphabet, so that their edges can be compared.

use std::sync::Arc;

use kleene_core::automata::alphabet::{Alphabet, Universe};
use kleene_core::automata::nfa::{Move, Nfa};
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::Result;
use kleene_core::index::Rows;

pub(crate) fn unify(sides: [Nfa; 2]) -> Result<[Nfa; 2]> {
    let [left, right] = [0, 1].map(|side| &*sides[side].alphabet);
    let universe = match (&left.universe, &right.universe) {
        (Universe::Unicode, _) | (_, Universe::Unicode) => Universe::Unicode,
        (Universe::Bytes, Universe::Bytes) => Universe::Bytes,
        (Universe::Symbols(a), Universe::Symbols(b)) => Universe::Symbols(a.union(b)),
        (a, b) => Universe::Columns(a.chars().union(&b.chars())),
    };
    let sets_of =
        |it: &Alphabet| it.labels().map(|label| it.chars_of(it.classes(label))).collect::<Vec<_>>();
    let sets = [sets_of(left), sets_of(right)];
    let class_names = [&left.class_names[..], &right.class_names].concat();
    let all: Vec<&CharSet> = sets.iter().flatten().collect();
    let alphabet = Arc::new(Alphabet::new(universe, &all, class_names, &sides[0].budget)?);

    let relabel = |nfa: Nfa, first_set: usize| {
        let moved =
            nfa.ids().flat_map(|from| nfa.moves[from.index()].iter().map(move |step| (from, step)));
        let moved = moved.map(|(from, step)| {
            (
                from.index(),
                Move { label: alphabet.label_of_set(first_set + step.label.index()), to: step.to },
            )
        });
        Nfa { moves: Rows::grouped(nfa.state_count(), moved), alphabet: alphabet.clone(), ..nfa }
    };
    let [left, right] = sides;
    Ok([relabel(left, 0), relabel(right, sets[0].len())])
}
