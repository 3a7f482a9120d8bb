//! Reads a lexer's table by bytes: where each byte leads from each state.
//!
//! In text, a character's first byte often decides it. All that start with 0xD0 are Cyrillic
//! letters, so a state that reads words can stay on that byte, and on any later byte of a character.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use crate::automata::RuleId;
use crate::automata::contexts::ContextId;
use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::table::{Column, State, Table};

/// The later bytes of a character.
const CONTINUATIONS: RangeInclusive<usize> = 0x80..=0xBF;
/// The first bytes of characters beyond ASCII.
const LEADS: RangeInclusive<u8> = 0xC2..=0xF4;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Jump {
    /// Takes one byte. If that starts a character, the state's run takes the rest.
    Byte(State),
    /// Takes a whole character of several bytes.
    Char(State),
    /// Takes nothing, and does whatever that state does.
    Like(State),
    /// Leaves the rest of the token to the table, from this state.
    Decode(State),
    /// The token ends here, or with `None`, is left to the table.
    Stop(Option<RuleId>),
}

impl Jump {
    pub fn target(self) -> Option<State> {
        match self {
            Jump::Byte(state) | Jump::Char(state) | Jump::Like(state) => Some(state),
            Jump::Decode(_) | Jump::Stop(_) => None,
        }
    }
}

pub(super) struct Row {
    /// A jump for each byte.
    pub on: Vec<Jump>,
    pub at_end: Jump,
}

impl Row {
    pub fn targets(&self) -> BTreeSet<State> {
        self.on.chunk_by(PartialEq::eq).filter_map(|same| same[0].target()).collect()
    }

    /// The same, but deferring to `model` wherever they agree. A state part of the way through a
    /// keyword then names only its next letter, and leaves the rest to the identifier's state.
    pub fn imitating(&self, model: State, row: &Row) -> Row {
        let defer = |own: Jump, theirs: Jump| if own == theirs { Jump::Like(model) } else { own };
        let on: Vec<_> =
            self.on.iter().zip(&row.on).map(|(&own, &theirs)| defer(own, theirs)).collect();
        Row { on, at_end: defer(self.at_end, row.at_end) }
    }
}

pub(super) type Rows = BTreeMap<State, Row>;

pub(super) struct Jumps<'a> {
    table: &'a Table,
    /// For each of [`LEADS`], the columns of the characters that it starts. Over bytes it is empty.
    by_lead: Vec<BTreeSet<Column>>,
}

impl<'a> Jumps<'a> {
    pub fn new(table: &'a Table) -> Self {
        let intervals = &table.partition.beyond_ascii;
        let columns = |lead: u8| {
            let [first, end] = [lead, lead + 1].map(first_code_point);
            let from = intervals.partition_point(|it| it.0 <= first) - 1;
            intervals[from..].iter().take_while(|it| it.0 < end).map(|it| it.1).collect()
        };
        Jumps { table, by_lead: LEADS.filter(|_| !intervals.is_empty()).map(columns).collect() }
    }

    /// The rows of `starts` and of all that they jump to, unless there are more than `most`.
    /// A byte beyond ASCII leads only to a state that `may_follow`, and otherwise to the table.
    pub fn reachable(
        &self,
        starts: &[State],
        most: usize,
        may_follow: impl Fn(State) -> bool,
    ) -> Option<Rows> {
        let (mut rows, mut pending) = (Rows::new(), starts.to_vec());
        while let Some(state) = pending.pop() {
            if rows.len() > most {
                return None;
            }
            rows.entry(state).or_insert_with(|| {
                let mut row = self.of_state(state);
                for same in row.on[0x80..].chunk_by_mut(PartialEq::eq) {
                    if same[0].target().is_some_and(|to| !may_follow(to)) {
                        same.fill(Jump::Decode(state));
                    }
                }
                pending.extend(row.targets());
                row
            });
        }
        Some(leave_characters_to_runs(rows))
    }

    /// Chooses among a mode's starts by the byte before the token.
    pub fn of_entry(&self, starts: &[State]) -> Row {
        let start = |&column: &Column| Jump::Like(starts[self.table.class(column).behind.index()]);
        let mut on: Vec<_> = self.table.partition.of_byte.iter().map(start).collect();
        on.resize(
            256,
            common(self.by_lead.iter().flatten().map(start)).unwrap_or(Jump::Stop(None)),
        );
        // What comes before a resumed text is known only to the table's code.
        let at_start = common(starts.iter().map(|&start| Jump::Like(start)));
        Row { on, at_end: at_start.unwrap_or(Jump::Stop(None)) }
    }

    fn of_state(&self, state: State) -> Row {
        let table = self.table;
        let jump = |&column: &Column| match table.class(column).next[state.index()] {
            State::DEAD => Jump::Stop(table.rule(state, table.class(column).ahead)),
            next => Jump::Byte(next),
        };
        let on_lead = |columns: &BTreeSet<Column>| match common(columns.iter().map(jump)) {
            Some(Jump::Byte(next)) => Jump::Char(next),
            common => common.unwrap_or(Jump::Decode(state)),
        };
        let mut on: Vec<_> = table.partition.of_byte.iter().map(jump).collect();
        let leads: Vec<_> = self.by_lead.iter().map(on_lead).collect();
        // A byte that starts no character is met only inside a run, or else goes with its neighbour.
        if let [first, .., last] = leads[..] {
            let stay = Jump::Char(state);
            on.resize(CONTINUATIONS.end() + 1, if leads.contains(&stay) { stay } else { first });
            on.resize(usize::from(*LEADS.start()), first);
            on.extend(leads);
            on.resize(256, last);
        }
        Row { on, at_end: Jump::Stop(table.rule(state, ContextId::EDGE)) }
    }

    /// Over bytes, the one state that all later bytes of a character lead to from `state`, if so.
    pub fn after_continuation(&self, state: State) -> Option<State> {
        let columns = self.table.partition.of_byte.get(CONTINUATIONS)?;
        let next = common(columns.iter().map(|&it| self.table.class(it).next[state.index()]));
        next.filter(|&next| next != State::DEAD)
    }

    /// Over bytes, those that start only characters of two or three bytes that lead back to `state`.
    pub fn returning_leads(&self, state: State) -> ByteSet {
        let returns = |&lead: &u8| {
            let column = self.table.partition.of_byte.get(usize::from(lead));
            let first = column.map(|&column| self.table.class(column).next[state.index()]);
            let path = std::iter::successors(first, |&it| self.after_continuation(it));
            first != Some(state) && { path }.nth(lead.leading_ones() as usize - 1) == Some(state)
        };
        (*LEADS.start()..=0xEF).filter(returns).collect()
    }
}

/// Takes only the first byte of a character wherever the run of the next state can take the rest.
fn leave_characters_to_runs(mut rows: Rows) -> Rows {
    let stays = |(&state, row): (&State, &Row)| {
        (row.on[*CONTINUATIONS.start()] == Jump::Char(state)).then_some(state)
    };
    let runners: BTreeSet<State> = rows.iter().filter_map(stays).collect();
    for jump in rows.values_mut().flat_map(|row| &mut row.on[0x80..]) {
        if let Jump::Char(next) = *jump
            && runners.contains(&next)
        {
            *jump = Jump::Byte(next);
        }
    }
    rows
}

/// The first code point whose UTF-8 starts with `lead`.
fn first_code_point(lead: u8) -> u32 {
    match u32::from(lead) {
        lead @ ..0xE0 => (lead & 0x1F) << 6,
        lead @ ..0xF0 => ((lead & 0xF) << 12).max(0x800),
        lead => ((lead & 0x7) << 18).max(0x1_0000),
    }
}

/// The value that all of `values` have, if they have one.
fn common<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    values.next().filter(|first| values.all(|other| other == *first))
}
