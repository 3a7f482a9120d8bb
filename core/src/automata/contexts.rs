//! What assertions can tell about the characters on either side of a position.

use hashbrown::HashMap;

use super::alphabet::{Alphabet, ClassId, LabelId};
use crate::expr::Side;
use crate::index_type;

index_type! {
    /// A group of classes that all the assertions on one side treat alike.
    ContextId
}

impl ContextId {
    /// The context of the start or the end of the text. Classes may share it: to `\b`, the edge is
    /// just another non-word character.
    pub const EDGE: ContextId = ContextId::new(0);
}

/// The contexts on one side of a position. Without assertions there is just one.
#[derive(Clone, Debug, Default)]
pub struct Neighbours {
    of_class: Vec<ContextId>,
    /// Contexts besides the edge's.
    others: usize,
}

impl Neighbours {
    /// Groups classes by which of `conditions` they meet: a label, and whether the edge meets it.
    pub fn new(alphabet: &Alphabet, conditions: &[(LabelId, bool)]) -> Self {
        if conditions.is_empty() {
            return Neighbours::default();
        }
        let mut met: Vec<Vec<usize>> = vec![Vec::new(); alphabet.len()];
        for (index, &(label, _)) in conditions.iter().enumerate() {
            alphabet.classes(label).iter().for_each(|class| met[class.index()].push(index));
        }
        let met_by_edge: Vec<_> =
            (0..conditions.len()).filter(|&index| conditions[index].1).collect();
        let mut ids = HashMap::<_, _>::from([(met_by_edge, ContextId::EDGE)]);
        let mut of_class = Vec::new();
        for signature in met {
            let fresh = ContextId::new(ids.len());
            of_class.push(*ids.entry(signature).or_insert(fresh));
        }
        Neighbours { of_class, others: ids.len() - 1 }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.others + 1
    }

    pub fn ids(&self) -> impl Iterator<Item = ContextId> + Clone + use<> {
        (0..self.len()).map(ContextId::new)
    }

    /// The context of a neighbour. A character outside the alphabet counts as the edge.
    #[inline]
    pub fn of(&self, class: Option<ClassId>) -> ContextId {
        class.and_then(|class| self.of_class.get(class.index())).map_or(ContextId::EDGE, |id| *id)
    }
}

#[derive(Debug, Default)]
pub struct Contexts {
    pub behind: Neighbours,
    pub ahead: Neighbours,
}

impl Contexts {
    pub fn on(&self, side: Side) -> &Neighbours {
        match side {
            Side::Behind => &self.behind,
            Side::Ahead => &self.ahead,
        }
    }

    pub fn are_trivial(&self) -> bool {
        self.behind.len() == 1 && self.ahead.len() == 1
    }
}
