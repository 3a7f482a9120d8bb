//! Finds *clauses* for a member of a set: lists of literals, such that every match has one from each.

use kleene_runtime::set::CLAUSES;
use kleene_runtime::set::filter::{LONGEST, SHORTEST};

use super::bytes::Explorer;
use super::cuts;
use crate::automata::StateId;
use crate::automata::alphabet::LabelId;
use crate::automata::ordered::{OrderedNfa, Step};
use crate::collect::CollectVec;
use crate::rust::byte_set::ByteSet;
use crate::rust::plan::frequency::Frequencies;
use crate::sorted::{self, SortedMap};

/// A clause is of use if it is met at no more than this share of the places in a text. Each further one
/// costs the filter time, and has to be rarer.
const RARE: f64 = 0.004;
const VERY_RARE: f64 = 0.000_02;
/// The most characters that a class may have, and the most literals in a clause beyond one for each alternative.
const WIDEST_CLASS: usize = 10;
const MORE_LITERALS: usize = 32;
/// With this many bytes, a literal is not worth splitting to make it longer.
const ENOUGH: usize = 5;
/// The most places in a pattern that a clause is tried at.
const MOST_TRIES: usize = 40;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::rust) struct Literal {
    pub bytes: Vec<u8>,
    /// A bit for each letter that may be in either case. Those are in lower case.
    pub either_case: u16,
}

pub(in crate::rust) type Clause = Vec<Literal>;

#[derive(Default)]
pub(in crate::rust) struct Clauses {
    /// Every match starts with one of these.
    pub opening: Option<Clause>,
    /// The rarest first.
    pub required: Vec<Clause>,
}

impl Clauses {
    pub fn find(nfa: &OrderedNfa) -> Clauses {
        let (frequencies, mut explorer) = (Frequencies::new(false), Explorer::new(nfa));
        let cuts = cuts::find(nfa, OrderedNfa::START, &mut explorer);
        let (mut opening, mut found, mut covered, mut tries) = (None, Vec::new(), 0, 0);
        for cut in &cuts {
            let is_narrow = cut.first_bytes.len() < 128;
            if cut.characters_before < covered || !is_narrow || tries == MOST_TRIES {
                continue;
            }
            let clause = spell(nfa, &mut explorer, &cut.states);
            let shortest = clause.iter().map(|literal| literal.bytes.len()).min().unwrap_or(0);
            let share: f64 = clause.iter().map(|literal| literal.share(&frequencies)).sum();
            tries += usize::from(shortest > 0);
            if shortest >= SHORTEST && share <= RARE {
                covered = cut.characters_before + shortest;
                opening =
                    opening.or_else(|| (cut.states == [OrderedNfa::START]).then(|| clause.clone()));
                found.push((share, clause));
            }
        }
        sorted::sort_by(&mut found, |a, b| a.0.total_cmp(&b.0));
        let is_worth_it =
            |(rank, (share, _)): &(usize, (f64, Clause))| *rank == 0 || *share <= VERY_RARE;
        let required = found.into_iter().enumerate().take(CLAUSES).filter(is_worth_it);
        Clauses { opening, required: required.map(|(_, (_, clause))| clause).collect_vec() }
    }
}

impl Literal {
    fn then(&self, character: &Literal) -> Literal {
        let either_case = self.either_case | character.either_case << self.bytes.len();
        Literal { bytes: [&self.bytes[..], &character.bytes].concat(), either_case }
    }

    fn share(&self, frequencies: &Frequencies) -> f64 {
        self.bytes.iter().map(|&byte| frequencies.weight(ByteSet::range(byte, byte))).product()
    }
}

/// The literals that paths from `states` start with. They grow a character at a time, while they are few.
fn spell(nfa: &OrderedNfa, explorer: &mut Explorer, states: &[StateId]) -> Clause {
    let (mut done, mut growing) = (Vec::new(), vec![(Literal::default(), states.to_vec())]);
    let most_literals =
        MORE_LITERALS + explorer.readers(states).map_or(0, |alternatives| alternatives.len());
    while !growing.is_empty() {
        let mut longer = Vec::new();
        for (place, (literal, states)) in growing.iter().enumerate() {
            let others = done.len() + longer.len() + growing.len() - place - 1;
            let is_worth_it = |next: &SortedMap<Literal, Vec<StateId>>| {
                let ordinary = next.keys().filter(|character| !is_stranger(character)).count();
                let has_room = literal.bytes.len() < ENOUGH && others + next.len() <= most_literals;
                let fits = next
                    .keys()
                    .all(|character| literal.bytes.len() + character.bytes.len() <= LONGEST);
                fits && (next.len() == 1
                    || has_room
                    || (ordinary == 1 && literal.bytes.len() < 2 * ENOUGH))
            };
            let Some(next) = next_characters(nfa, explorer, states).filter(is_worth_it) else {
                done.push(literal.clone());
                continue;
            };
            for (character, states) in next {
                match is_stranger(&character) {
                    true => done.push(literal.then(&character)),
                    false => longer.push((literal.then(&character), states)),
                }
            }
        }
        growing = longer;
    }
    done
}

/// Whether it is `ſ` or the Kelvin sign, which come with `s` and `k` under `(?i)`. Hardly any text has them.
fn is_stranger(character: &Literal) -> bool {
    ["\u{17F}", "\u{212A}"].iter().any(|stranger| stranger.as_bytes() == character.bytes)
}

/// Each character that can come next and the states that it leads to, unless there are many or a match can end.
fn next_characters(
    nfa: &OrderedNfa,
    explorer: &mut Explorer,
    states: &[StateId],
) -> Option<SortedMap<Literal, Vec<StateId>>> {
    let mut next: SortedMap<Literal, Vec<StateId>> = SortedMap::new();
    for reader in explorer.readers(states)? {
        let Step::Read(label, to) = nfa.step(reader) else { continue };
        characters(nfa, label)?
            .into_iter()
            .for_each(|character| next.entry(character).or_default().push(to));
    }
    Some(next)
}

fn characters(nfa: &OrderedNfa, label: LabelId) -> Option<Vec<Literal>> {
    let all =
        nfa.alphabet.classes(label).iter().flat_map(|&class| nfa.alphabet.chars(class).chars());
    let all =
        Some(all.take(WIDEST_CLASS + 1).collect_vec()).filter(|all| all.len() <= WIDEST_CLASS)?;
    let has_both_cases =
        |c: char| c.is_ascii_alphabetic() && all.contains(&char::from(c as u8 ^ 0x20));
    let literal = |&c: &char| Literal {
        bytes: nfa.alphabet.universe.encoding().encode(c.encode_utf8(&mut [0; 4])),
        either_case: has_both_cases(c).into(),
    };
    Some(
        all.iter()
            .filter(|&&c| !(c.is_ascii_uppercase() && has_both_cases(c)))
            .map(literal)
            .collect_vec(),
    )
}
