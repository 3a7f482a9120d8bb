//! The registers of a tagged DFA, and the copies between them.

use super::TagId;
use crate::index_type;

index_type! {
    /// Holds a position in the text, or at first, none. A finished match is in the first ones:
    /// its start and end, and then each tag.
    Register
}

impl Register {
    /// The end of the match so far, which is the current position.
    pub const POSITION: Register = Register::new(1);

    pub fn of_tag(tag: TagId) -> Self {
        Register::new(2 + tag.index())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Assignment {
    pub to: Register,
    pub from: Register,
}

/// Hands out registers. Each serves one tag, so that the same tag tends to stay in the same place.
pub(super) struct Registers {
    of_tag: Vec<Vec<Register>>,
    /// Holds a value while a cycle of copies goes round.
    spare: Register,
    pub count: usize,
}

impl Registers {
    pub fn new(tags: usize) -> Self {
        let of_tag: Vec<_> = (0..tags).map(|tag| vec![Register::of_tag(TagId::new(tag))]).collect();
        Registers { of_tag, spare: Register::new(2 + tags), count: 3 + tags }
    }

    /// The first register of `tag` that is not taken.
    pub fn free(&mut self, tag: usize, is_taken: impl Fn(Register) -> bool) -> Register {
        self.of_tag[tag].iter().copied().find(|&register| !is_taken(register)).unwrap_or_else(
            || {
                self.of_tag[tag].push(Register::new(self.count));
                self.count += 1;
                Register::new(self.count - 1)
            },
        )
    }

    /// Orders assignments that are meant to happen at once, so that none overwrites what another
    /// has yet to read. Those from the current position come last.
    pub fn in_sequence(&self, at_once: Vec<Assignment>) -> Vec<Assignment> {
        let (positions, copies): (Vec<_>, Vec<_>) = (at_once.into_iter())
            .filter(|assignment| assignment.to != assignment.from)
            .partition(|assignment| assignment.from == Register::POSITION);
        if copies.is_empty() {
            return positions;
        }
        // For each register, what it is still to get, and how many copies have yet to read it.
        let (mut sources, mut readers) = (vec![None; self.count], vec![0usize; self.count]);
        for copy in &copies {
            sources[copy.to.index()] = Some(copy.from);
            readers[copy.from.index()] += 1;
        }
        let mut sequence = Vec::new();
        for &Assignment { mut to, .. } in &copies {
            while readers[to.index()] == 0
                && let Some(from) = sources[to.index()].take()
            {
                sequence.push(Assignment { to, from });
                readers[from.index()] -= 1;
                to = from;
            }
        }
        // Only cycles are left.
        for &Assignment { to: first, .. } in &copies {
            let mut to = first;
            if sources[first.index()].is_some() {
                sequence.push(Assignment { to: self.spare, from: first });
            }
            while let Some(from) = sources[to.index()].take() {
                sequence
                    .push(Assignment { to, from: if from == first { self.spare } else { from } });
                to = from;
            }
        }
        sequence.extend(positions);
        sequence
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sequence_does_what_the_assignments_would_at_once() {
        const TAGS: usize = 4;
        let registers = Registers::new(TAGS);
        for choice in 0..(TAGS + 1).pow(TAGS as u32) {
            let source = |tag: usize| 1 + choice / (TAGS + 1).pow(tag as u32) % (TAGS + 1);
            let assignment =
                |tag| Assignment { to: Register::new(2 + tag), from: Register::new(source(tag)) };
            let mut values: Vec<usize> = (0..registers.count).collect();
            for Assignment { to, from } in
                registers.in_sequence((0..TAGS).map(assignment).collect())
            {
                values[to.index()] = values[from.index()];
            }
            assert!((0..TAGS).all(|tag| values[2 + tag] == source(tag)), "{values:?}");
        }
    }
}
