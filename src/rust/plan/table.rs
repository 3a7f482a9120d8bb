//! A DFA as generated code holds it: a dense table, with the dead state and all of Unicode.

use crate::automata::alphabet::ClassId;
use crate::automata::contexts::{ContextId, Neighbours};
use crate::automata::dfa::Dfa;
use crate::automata::{RuleId, StateId};
use crate::charset::CharSet;
use crate::diagnostic::Result;
use crate::index::index_type;

index_type! {
    /// A state of a [`Table`].
    State
}

index_type! {
    /// A column of a [`Table`].
    Column
}

impl State {
    pub const DEAD: State = State::new(0);
}

/// The characters of one column, and all that the DFA does with them.
pub(in crate::rust) struct Class {
    pub chars: CharSet,
    /// The successor of each state.
    pub next: Vec<State>,
    pub behind: ContextId,
    pub ahead: ContextId,
}

pub(in crate::rust) struct Table {
    pub classes: Vec<Class>,
    pub ascii: [Column; 128],
    /// The rest of Unicode, as the first code point and the column of each interval.
    pub beyond_ascii: Vec<(u32, Column)>,
    /// For each entry, the start after each context.
    pub starts: Vec<Vec<State>>,
    /// For each context ahead, the rule that each state accepts.
    pub accept: Vec<Vec<Option<RuleId>>>,
    /// States 1 to `far` are those that can read on for ever without accepting.
    pub far: usize,
}

impl Table {
    /// Far states are only looked for if the table is for `scanning`.
    pub fn new(dfa: &Dfa, scanning: bool) -> Result<Self> {
        /// A cell here, in the source as it grows, and in the file.
        const BYTES_PER_CELL: usize = 24;
        let groups = dfa.equivalent_classes();
        dfa.budget.check_memory((groups.len() + 2) * dfa.len() * BYTES_PER_CELL)?;

        let far = if scanning { dfa.far_states() } else { vec![false; dfa.len()] };
        let is_live =
            |id: &_| !dfa.edges(*id).is_empty() || dfa.rules(*id).iter().any(Option::is_some);
        let mut order: Vec<_> = dfa.ids().filter(is_live).collect();
        order.sort_by_key(|id| !far[id.index()]);
        let mut numbers = vec![State::DEAD; dfa.len()];
        order.iter().enumerate().for_each(|(at, id)| numbers[id.index()] = State::new(at + 1));

        let mut column_of = vec![Column::default(); dfa.alphabet.len()];
        let mut classes = Vec::new();
        for group in &groups {
            group.iter().for_each(|class| column_of[class.index()] = Column::new(classes.len()));
            let context = |side: &Neighbours| side.of(Some(group[0]));
            classes.push(Class {
                chars: dfa.alphabet.chars_of(group),
                next: vec![State::DEAD; order.len() + 1],
                behind: context(&dfa.contexts.behind),
                ahead: context(&dfa.contexts.ahead),
            });
        }
        for &id in &order {
            for edge in dfa.edges(id) {
                classes[column_of[edge.class.index()].index()].next[numbers[id.index()].index()] =
                    numbers[edge.to.index()];
            }
        }
        let (outside, strangers) =
            (Column::new(classes.len()), dfa.alphabet.universe.chars().complement());
        if !strangers.is_empty() {
            let (next, edge) = (vec![State::DEAD; order.len() + 1], ContextId::EDGE);
            classes.push(Class { chars: strangers, next, behind: edge, ahead: edge });
        }

        let column =
            |class: Option<ClassId>| class.map_or(outside, |class| column_of[class.index()]);
        let mut beyond_ascii = vec![(0x80, column(dfa.alphabet.class_of('\u{80}')))];
        beyond_ascii.extend(
            dfa.alphabet
                .intervals()
                .filter(|it| it.0 > 0x80)
                .map(|(start, class)| (start, column(class))),
        );
        beyond_ascii.dedup_by_key(|&mut (_, column)| column);
        let accept = |context| {
            [None].into_iter().chain(order.iter().map(|&id| dfa.rule(id, context))).collect()
        };
        let starts = |entry: &[StateId]| entry.iter().map(|id| numbers[id.index()]).collect();
        Ok(Table {
            classes,
            ascii: std::array::from_fn(|byte| {
                column(dfa.alphabet.class_of(char::from(byte as u8)))
            }),
            beyond_ascii,
            starts: dfa.starts.chunks(dfa.contexts.behind.len()).map(starts).collect(),
            accept: dfa.contexts.ahead.ids().map(accept).collect(),
            far: far.iter().filter(|&&far| far).count(),
        })
    }

    /// The number of states, the dead one included.
    pub fn len(&self) -> usize {
        self.accept[0].len()
    }

    pub fn class(&self, column: Column) -> &Class {
        &self.classes[column.index()]
    }

    /// Each column that leads from `state` to a live state, with that state.
    pub fn edges(&self, state: State) -> impl Iterator<Item = (Column, State)> {
        let targets = self.classes.iter().map(move |class| class.next[state.index()]);
        targets
            .enumerate()
            .filter(|&(_, to)| to != State::DEAD)
            .map(|(at, to)| (Column::new(at), to))
    }

    pub fn rule(&self, state: State, ahead: ContextId) -> Option<RuleId> {
        self.accept[ahead.index()][state.index()]
    }

    /// Whether `state` accepts in any context.
    pub fn may_accept(&self, state: State) -> bool {
        self.accept.iter().any(|rules| rules[state.index()].is_some())
    }

    /// The one column of every character beyond ASCII, if they are all alike and need no decoding.
    pub fn only_column_beyond_ascii(&self) -> Option<Column> {
        (self.beyond_ascii.len() == 1).then_some(self.beyond_ascii[0].1)
    }

    /// Whether nothing can match after any character.
    pub fn is_anchored(&self) -> bool {
        self.classes.iter().all(|class| self.starts[0][class.behind.index()] == State::DEAD)
    }
}
