//! The words that name the parts of an automaton, in English and in a few other languages.

pub(in crate::formats) use crate::syntax::textbook::is_among;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::formats) enum Part {
    States,
    Alphabet,
    Transitions,
    Start,
    Accepting,
    /// `(Q, Σ, δ, q0, F)` in letters, which makes `q0` the start unless another is given.
    Tuple,
    /// A stack, a tape or an output, which no finite acceptor has.
    Memory,
}

/// The beginnings of words, for each part. The first part that a phrase mentions is the one it names:
/// "start state" is not the states.
const STEMS: [(Part, &str); 6] = [
    (Part::Memory, "stack tape pila pilha"),
    (Part::Start, "start init inicia inicio inizia anfang begin entry"),
    (Part::Accepting, "accep final finai finaux acept aceit accett akzept endzust goal"),
    (Part::Transitions, "transi transz delta edges rules moves producti übergäng"),
    (Part::Alphabet, "alphab alfab sigma symbol simbol símbol letters inputs terminals"),
    (Part::States, "state estado état etat zust stati stato variables nonterminal"),
];

/// Words that may stand beside those without changing the meaning.
const FILLERS: &str = "the a an of set list function relation is are its only one single input and or \
    also too with where in all de do des del s";

pub(in crate::formats) fn words(phrase: &str) -> impl Iterator<Item = String> {
    let pieces = phrase.split(|c: char| !c.is_alphanumeric());
    pieces.filter(|word| !word.is_empty()).map(str::to_lowercase)
}

impl Part {
    pub fn of_word(word: &str) -> Option<Part> {
        let begins = |stems: &str| stems.split(' ').any(|stem| word.starts_with(stem));
        match word {
            "end" | "ends" | "ending" | "terminal" | "fin" => Some(Part::Accepting),
            _ => STEMS.iter().find(|(_, stems)| begins(stems)).map(|(part, _)| *part),
        }
    }

    /// The letters of the five-tuple.
    pub fn of_letter(letter: &str) -> Option<Part> {
        Some(match letter {
            "Q" | "K" | "V" | "N" | "VN" | "Vn" | "V_N" => Part::States,
            "Σ" | "∑" | "E" | "VT" | "Vt" | "V_T" => Part::Alphabet,
            "δ" | "Δ" | "𝛿" | "d" | "P" | "R" => Part::Transitions,
            "q0" | "q₀" | "q_0" | "Q0" | "Q₀" | "s0" | "s₀" | "s" | "I" | "qs" | "qi" => {
                Part::Start
            }
            "F" | "Qf" | "QF" | "Q_F" | "Q_f" | "qf" => Part::Accepting,
            "Γ" => Part::Memory,
            _ => return None,
        })
    }

    /// The part that a phrase such as `Set of final states (F)` names, if it says nothing else.
    pub fn of_phrase(phrase: &str) -> Option<Part> {
        let (outside, bracketed) = phrase.split_once('(').unwrap_or((phrase, ""));
        if !bracketed.is_empty() && (bracketed.contains(',') || !bracketed.contains(')')) {
            return None;
        }
        let mut named = Vec::new();
        for word in outside.split_whitespace() {
            if Part::of_letter(word).is_some() {
                continue;
            }
            if word.contains(['>', '→', '|', ',']) {
                return None;
            }
            for word in words(word) {
                match Part::of_word(&word) {
                    Some(part) => named.push(part),
                    None if is_among(FILLERS, &word) => {}
                    None => return None,
                }
            }
        }
        let has_symbols = named.contains(&Part::Alphabet);
        named.retain(|part| !(has_symbols && *part == Part::Accepting));
        let by_word = STEMS.iter().map(|(part, _)| *part).find(|part| named.contains(part));
        match (by_word, outside.split_whitespace().next_back().and_then(Part::of_letter)) {
            (Some(Part::Start), Some(Part::Accepting))
            | (Some(Part::Accepting), Some(Part::Start)) => None,
            (by_word, by_letter) => by_word.or(by_letter),
        }
    }
}

/// What a cell in a column of yes and no says.
pub(in crate::formats) fn yes_or_no(cell: &str) -> Option<bool> {
    const YES: &str = "yes y true t 1 x * ✓ ✔ ✅ ☑ √ si sí sì sim oui ja da";
    const NO: &str = "no n false f 0 - – — ✗ ✘ ❌ × ✖ não nao non nein nu";
    let cell = cell.replace('\u{FE0F}', "").to_lowercase();
    let mut pieces = cell.split([' ', '(', ',']);
    let first = pieces.next().unwrap_or_default();
    (first.is_empty() || is_among(NO, first))
        .then_some(false)
        .or(is_among(YES, first).then_some(true))
}
