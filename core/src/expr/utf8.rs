//! Spells a set of characters as an expression over the bytes of their UTF-8.
//!
//! The spelling is deterministic. Encodings that begin alike share their first bytes, and bytes
//! that are followed alike form one set, so `\w` takes under 400 NFA states and `.` under 10.

use std::collections::BTreeMap;

use regex_syntax::utf8::Utf8Sequences;

use super::{ExprBuilder, NodeId};
use crate::charset::CharSet;
use crate::diagnostic::Span;

/// The first and the last of a range of bytes.
type Bytes = (u8, u8);
/// The encodings whose bytes lie in these ranges, in turn. There are at most four.
type Sequence<'a> = &'a [Bytes];

/// Any byte but the first of a character.
const CONTINUATION: Bytes = (0x80, 0xBF);

pub(super) fn spell(chars: &CharSet, builder: &mut ExprBuilder) -> NodeId {
    let mut sequences: Vec<Vec<Bytes>> = Vec::new();
    for range in chars.ranges() {
        for sequence in Utf8Sequences::new(*range.start(), *range.end()) {
            sequences.push(sequence.as_slice().iter().map(|it| (it.start, it.end)).collect());
        }
    }
    union(&sequences.iter().map(Vec::as_slice).collect::<Vec<_>>(), builder)
}

/// The union of ascending sequences. It recurses once for each byte of a character.
///
/// A sequence that shares no first byte shares its last ones instead: with T for any continuation,
/// `aTT | bT | c` is `(aT | b)T | c`.
fn union(sequences: &[Sequence], builder: &mut ExprBuilder) -> NodeId {
    let mut by_continuations: [Vec<Sequence>; 4] = Default::default();
    for alike in sequences.chunk_by(|a, b| a[0] == b[0]) {
        if let [alone] = alike {
            let tail = alone[1..].iter().rev().take_while(|&&range| range == CONTINUATION).count();
            by_continuations[tail].push(&alone[..alone.len() - tail]);
        } else {
            by_continuations[0].extend(alike);
        }
    }
    let mut longer: Option<NodeId> = None;
    for heads in by_continuations.iter().rev() {
        let mut branches = branches(heads, builder);
        if let Some(head) = longer {
            let continuation = symbol(&[CONTINUATION], builder);
            branches.push(builder.concat(vec![head, continuation], Span::default()));
        }
        longer = (!branches.is_empty()).then(|| builder.union(branches, Span::default()));
    }
    longer.unwrap_or_else(|| symbol(&[], builder))
}

/// A branch for each set of first bytes that the same things can follow.
fn branches(sequences: &[Sequence], builder: &mut ExprBuilder) -> Vec<NodeId> {
    let mut firsts_by_rests: BTreeMap<Vec<Sequence>, Vec<Bytes>> = BTreeMap::new();
    for alike in sequences.chunk_by(|a, b| a[0] == b[0]) {
        let rests: Vec<_> = alike.iter().map(|sequence| &sequence[1..]).collect();
        firsts_by_rests.entry(rests).or_default().push(alike[0][0]);
    }
    let mut branches = Vec::new();
    for (rests, firsts) in firsts_by_rests {
        let mut steps = vec![symbol(&firsts, builder)];
        steps.extend((!rests[0].is_empty()).then(|| union(&rests, builder)));
        branches.push(builder.concat(steps, Span::default()));
    }
    branches
}

fn symbol(ascending: &[Bytes], builder: &mut ExprBuilder) -> NodeId {
    let ranges = ascending.iter().map(|&(first, last)| first.into()..=last.into());
    builder.symbol(CharSet::from_sorted(ranges))
}

#[cfg(test)]
mod tests {
    use regex_automata::nfa::thompson::NFA;

    use crate::automata::compile::Scope;
    use crate::diagnostic::Source;
    use crate::expr::{Encoding, Expr};
    use crate::syntax::programmer;

    const CLASSES: [&str; 7] =
        [r"\w", ".", r"\PL", r"\d", "[^é]", r"[\x7F-\u{801}\u{D7FF}-\u{10001}]", r"[^\s\S]"];

    fn over_bytes(pattern: &str) -> Expr {
        let source = Source::new("test", pattern);
        programmer::expr(&source, source.trimmed(), Encoding::Bytes).unwrap()
    }

    #[test]
    fn a_class_is_the_utf8_of_its_members_and_nothing_else() {
        let malformed: [&[u8]; 6] =
            [b"\x80", b"\xC3", b"\xC0\x80", b"\xE0\x80\x80", b"\xED\xA0\x80", b"\xF4\x90\x80\x80"];
        for class in CLASSES {
            let dfa = over_bytes(class).minimal(Scope::Whole).unwrap();
            let accepts = |bytes: &[u8]| dfa.accepts(&Encoding::Bytes.decode(bytes));
            let members = programmer::class(class).unwrap();
            let edges = members.boundaries().iter().flat_map(|&at| [at.saturating_sub(1), at]);
            for c in edges.chain((0..0x110000).step_by(97)).filter_map(char::from_u32) {
                assert_eq!(accepts(c.to_string().as_bytes()), members.contains(c), "{class} {c:?}");
            }
            assert!(!malformed.into_iter().any(accepts), "{class}");
        }
    }

    /// A tree cannot share an ending between two branches that also share a beginning with others.
    #[test]
    fn the_nfa_is_about_as_small_as_the_regex_crates() {
        for class in CLASSES {
            let ours = over_bytes(class).compact_nfa().unwrap().state_count();
            let theirs = NFA::new(class).unwrap().states().len();
            assert!(ours <= theirs * 6 / 5 + 20, "{class}: {ours} states against {theirs}");
        }
    }
}
