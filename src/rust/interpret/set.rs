//! Runs a set, for `kleene find` and for checking a file.

use std::ops::Range;

use kleene_runtime::linked::{Paused, Purpose};
use kleene_runtime::search::{Goal, Scan};
use kleene_runtime::set::filter::{self, Filter, Literal, Misfits};
use kleene_runtime::set::member::{self, Member};
use kleene_runtime::set::team::Team;
use kleene_runtime::set::{self, Set};

use super::lending::{Interpreter, Lent, Planned};
use super::search::Reading;
use super::tables::{Colouring, LentClasses, LentScanner};
use crate::collect::CollectVec;
use crate::diagnostic::Result;
use crate::expr::Encoding;
use crate::items::set::CompiledSet;
use crate::rust::Options;
use crate::rust::plan::set::{FilterRows, Order, SetPlan, plan};

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_set<T>(
    compiled: &CompiledSet,
    options: Options,
    work: impl FnOnce(&SetInterpreter) -> T,
) -> Result<T> {
    let plan = plan(compiled, options)?;
    let (joined, openings) = match &plan.order {
        Order::Joined(joined) => (Some(&**joined), None),
        Order::Merged(openings, _) => (None, Some(LentFilter::new(openings))),
    };
    let planned = plan.members.iter().chain(joined).map(Planned::new).collect_vec();
    let lent = planned.iter().map(Lent::new).collect_vec();
    let patterns = lent.iter().map(Lent::interpreter).collect_vec();

    let colourings = plan.teams.iter().map(|team| Colouring::new(&team.partition)).collect_vec();
    let lent_teams = plan.teams.iter().zip(&colourings).map(|(team, colouring)| {
        (
            LentClasses::new(colouring),
            LentScanner::new(&team.scanner),
            team.members.iter().map(Vec::as_slice).collect_vec(),
        )
    });
    let lent_teams = lent_teams.collect_vec();
    let teams = lent_teams.iter().map(|(classes, scanner, members)| Team {
        scanner: scanner.scanner(classes.classes()),
        members,
    });
    let readings = |has_ended| {
        patterns.iter().map(|interpreter| Reading { interpreter, has_ended }).collect_vec()
    };
    Ok(work(&SetInterpreter {
        plan: &plan,
        patterns: &patterns,
        readings: [false, true].map(readings),
        teams: teams.collect_vec(),
        required: LentFilter::new(&plan.required),
        openings,
    }))
}

struct LentFilter<'a>(Vec<Literal<'a>>, Box<Misfits>);

impl<'a> LentFilter<'a> {
    fn new(FilterRows(rows): &'a FilterRows) -> Self {
        let literals = rows.iter().map(|(literal, back, marks)| {
            Literal::new(&literal.bytes, literal.either_case, *back, marks)
        });
        let literals = literals.collect_vec();
        let misfits = Box::new(filter::misfits(&literals));
        LentFilter(literals, misfits)
    }

    fn filter(&self) -> Option<Filter<'_>> {
        (!self.0.is_empty()).then_some(Filter { literals: &self.0, misfits: &self.1 })
    }
}

pub(crate) struct SetInterpreter<'a> {
    pub(super) plan: &'a SetPlan<'a>,
    /// The members, and then any pattern that joins them.
    #[cfg_attr(not(any(test, feature = "cli")), expect(dead_code))]
    pub(super) patterns: &'a [Interpreter<'a>],
    /// The same for a piece of a text, and for its end.
    readings: [Vec<Reading<'a>>; 2],
    teams: Vec<Team<'a>>,
    required: LentFilter<'a>,
    openings: Option<LentFilter<'a>>,
}

impl<'a> SetInterpreter<'a> {
    pub(super) fn set(&self, has_ended: bool) -> Set<'_, Reading<'a>> {
        let (members, joined) =
            self.readings[usize::from(has_ended)].split_at(self.plan.members.len());
        Set {
            members,
            reads_bytes: self.plan.compiled.set.all.encoding == Encoding::Bytes,
            teams: &self.teams,
            excused: &self.plan.excused,
            required: self.required.filter(),
            order: match &self.plan.order {
                Order::Joined(_) => set::Order::Joined(&joined[0]),
                Order::Merged(_, unannounced) => set::Order::Merged(
                    self.openings.as_ref().and_then(LentFilter::filter),
                    unannounced,
                ),
            },
        }
    }

    /// The members that match anywhere in a text, in order.
    pub fn matches(&self, bytes: &[u8]) -> Vec<usize> {
        let mut members = Vec::new();
        self.set(true).each_match(bytes, 0, |member| members.push(member));
        crate::sorted::sort(&mut members);
        members.dedup();
        members
    }

    pub fn first(&self, bytes: &[u8]) -> Option<(usize, Range<usize>)> {
        self.set(true).first(bytes)
    }
}

impl Member for Reading<'_> {
    fn find(&self, paused: &mut Paused, bytes: &[u8], purpose: Purpose) -> Option<Range<usize>> {
        if self.has_ended {
            return paused.find(*self, bytes, purpose);
        }
        let mut search = paused.resume(*self);
        let found = search.next(bytes, Goal::Settled);
        paused.save(search, purpose);
        found
    }

    fn next_start(&self, paused: &mut Paused, bytes: &[u8]) -> Option<usize> {
        paused.position.next_start(*self, bytes)
    }

    fn scan_at(&self, paused: &mut Paused, bytes: &[u8], start: usize, goal: Goal) -> Scan {
        member::scan_at(*self, paused, bytes, start, goal)
    }
}
