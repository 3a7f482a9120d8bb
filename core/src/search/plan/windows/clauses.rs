//! Finds *clauses* for a member of a set: lists of literals, such that every match has one from each.

use std::collections::BTreeMap;

use kleene_runtime::set::CLAUSES;
use kleene_runtime::set::filter::{LONGEST, SHORTEST};

use super::bytes::Explorer;
use super::cuts::Cut;
use super::lead::Lead;
use super::{MOST_CHOICES, cuts};
use crate::automata::StateId;
use crate::automata::alphabet::LabelId;
use crate::automata::ordered::{OrderedNfa, Step};
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::frequency::Frequencies;

/// A clause is of use if it is met at no more than this share of the places in a text. Each further one
/// costs the filter time, and has to be rarer.
const RARE: f64 = 0.004;
const VERY_RARE: f64 = 0.000_02;
/// The most characters that a class may have, and the most literals in a clause beyond one for each alternative.
const WIDEST_CLASS: usize = 10;
const MORE_LITERALS: usize = 32;
/// With this many bytes, a literal is not worth splitting to make it longer.
const ENOUGH: usize = 5;
/// The most places in a pattern that a clause is tried at, and the most states visited for one choice.
const MOST_CUTS: usize = 200;
const MOST_WORK: usize = 4_000_000;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub bytes: Vec<u8>,
    /// A bit for each letter that may be in either case. Those are in lower case.
    pub either_case: u16,
}

#[derive(Clone)]
pub struct Clause {
    pub literals: Vec<Literal>,
    /// The bytes that can come between the start of a match and its literal, and how many, if there is a bound.
    pub lead: ByteSet,
    pub longest_lead: Option<usize>,
    /// About the share of the places in a text where it is met.
    share: f64,
}

pub struct Clauses {
    /// Every match starts with a literal of this.
    pub opening: Option<Clause>,
    /// The rarest first.
    pub required: Vec<Clause>,
}

impl Clauses {
    pub fn find(nfa: &OrderedNfa) -> Clauses {
        let mut finder =
            Finder { nfa, explorer: Explorer::new(nfa), frequencies: Frequencies::new(false) };
        let cuts = cuts::find(nfa, OrderedNfa::START, &mut finder.explorer);
        let mut required = finder.along(&cuts);
        if required.is_empty() {
            required.extend(
                cuts.iter()
                    .filter(|cut| cut.is_fork)
                    .take(MOST_CHOICES)
                    .find_map(|choice| finder.across(choice)),
            );
        }
        let very_rare =
            required.iter().take(CLAUSES).filter(|clause| clause.share <= VERY_RARE).count();
        required.truncate(very_rare.max(1));
        Clauses { opening: finder.at(&[OrderedNfa::START], &Lead::default()), required }
    }
}

struct Finder<'a> {
    nfa: &'a OrderedNfa,
    explorer: Explorer<'a>,
    frequencies: Frequencies,
}

impl Finder<'_> {
    /// The clause that paths from `states` start with, if it is of use.
    fn at(&mut self, states: &[StateId], lead: &Lead) -> Option<Clause> {
        let literals = spell(self.nfa, &mut self.explorer, states);
        let share = literals.iter().map(|literal| literal.share(&self.frequencies)).sum();
        let clause =
            Clause { literals, lead: lead.bytes(), longest_lead: lead.most_bytes(), share };
        (clause.shortest() >= SHORTEST && share <= RARE).then_some(clause)
    }

    /// The clauses at some cuts that do not overlap, the rarest first.
    fn along(&mut self, cuts: &[Cut]) -> Vec<Clause> {
        let (mut found, mut covered) = (Vec::new(), 0);
        for cut in cuts.iter().filter(|cut| cut.first_bytes.len() < 128).take(MOST_CUTS) {
            if cut.characters_before >= covered
                && let Some(clause) = self.at(&cut.states, &cut.lead)
            {
                covered = cut.characters_before + clause.shortest();
                found.push(clause);
            }
        }
        found.sort_by(|a, b| a.share.total_cmp(&b.share));
        found
    }

    /// A clause with literals from each alternative of a choice, each at a place of its own.
    fn across(&mut self, choice: &Cut) -> Option<Clause> {
        let readers = self
            .explorer
            .readers(&choice.states)
            .filter(|readers| readers.len() * self.nfa.len() <= MOST_WORK)?;
        let (mut literals, mut lead, mut longest, mut share) =
            (Vec::new(), choice.lead.bytes(), Some(0), 0.0);
        for reader in readers {
            let own = self
                .at(&[reader], &Lead::default())
                .filter(|own| own.share <= VERY_RARE)
                .or_else(|| {
                    let cuts = cuts::find(self.nfa, reader, &mut self.explorer);
                    self.along(&cuts).into_iter().next()
                })?;
            (lead, share) = (lead | own.lead, share + own.share);
            longest = longest.zip(own.longest_lead).map(|(others, own)| own.max(others));
            literals.extend(own.literals);
        }
        let longest_lead =
            choice.lead.most_bytes().zip(longest).map(|(before, inside)| before + inside);
        (share <= RARE).then_some(Clause { literals, lead, longest_lead, share })
    }
}

impl Clause {
    fn shortest(&self) -> usize {
        self.literals.iter().map(|literal| literal.bytes.len()).min().unwrap_or(0)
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
fn spell(nfa: &OrderedNfa, explorer: &mut Explorer, states: &[StateId]) -> Vec<Literal> {
    let (mut done, mut growing) = (Vec::new(), vec![(Literal::default(), states.to_vec())]);
    let most_literals =
        MORE_LITERALS + explorer.readers(states).map_or(0, |alternatives| alternatives.len());
    while !growing.is_empty() {
        let mut longer = Vec::new();
        for (place, (literal, states)) in growing.iter().enumerate() {
            let others = done.len() + longer.len() + growing.len() - place - 1;
            let is_worth_it = |next: &BTreeMap<Literal, Vec<StateId>>| {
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
) -> Option<BTreeMap<Literal, Vec<StateId>>> {
    let mut next: BTreeMap<Literal, Vec<StateId>> = BTreeMap::new();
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
    let all: Vec<char> = all.take(WIDEST_CLASS + 1).collect();
    if all.len() > WIDEST_CLASS {
        return None;
    }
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
            .collect(),
    )
}
