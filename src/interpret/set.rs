//! Runs a set, for `kleene find` and for checking a file.

use std::ops::Range;

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::set::{self as plan, FilterRows, Order};
use kleene_core::compiled::set::CompiledSet;
use kleene_core::diagnostic::Result;
use kleene_core::expr::Encoding;
use kleene_runtime::set::filter::{self, Filter, Literal, Misfits};
use kleene_runtime::set::starts::Heralds;
use kleene_runtime::set::team::Team;
use kleene_runtime::set::{self, Set};

use super::lending::with_patterns;
use super::tables::{Colouring, LentClasses, LentScanner};

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_set<T>(
    compiled: &CompiledSet,
    options: Options,
    work: impl FnOnce(&SetInterpreter) -> T,
) -> Result<T> {
    let plan = plan::plan(compiled, options)?;
    let (joined, heralds) = match &plan.order {
        Order::Joined(joined) => (Some(&**joined), &plan::Heralds::default()),
        Order::Merged(heralds) => (None, heralds),
    };
    let [required, filter] = [&plan.required, &heralds.filter].map(LentFilter::new);
    let colourings: Vec<_> =
        plan.teams.iter().map(|team| Colouring::new(&team.partition)).collect();
    let lent_teams = plan.teams.iter().zip(&colourings).map(|(team, colouring)| {
        (
            LentClasses::new(colouring),
            LentScanner::new(&team.scanner),
            team.members.iter().map(Vec::as_slice).collect::<Vec<_>>(),
        )
    });
    let lent_teams: Vec<_> = lent_teams.collect();
    let teams = lent_teams.iter().map(|(classes, scanner, members)| Team {
        scanner: scanner.scanner(classes.classes()),
        members,
    });
    let teams: Vec<_> = teams.collect();
    Ok(with_patterns(plan.members.iter().chain(joined), |patterns| {
        let (members, joined) = patterns.split_at(plan.members.len());
        let plan::Heralds { inner, longest_lead, lead_bytes, without_literal, .. } = heralds;
        let (longest_lead, lead_bytes) = (*longest_lead, *lead_bytes);
        let merged = set::Order::Merged(Heralds {
            filter: filter.filter(),
            inner,
            longest_lead,
            lead_bytes,
            without_literal,
        });
        work(&SetInterpreter(Set {
            members,
            reads_bytes: compiled.set.all.encoding == Encoding::Bytes,
            teams: &teams,
            excused: &plan.excused,
            required: required.filter(),
            order: joined.first().map_or(merged, set::Order::Joined),
        }))
    }))
}

struct LentFilter<'a>(Vec<Literal<'a>>, Box<Misfits>);

impl<'a> LentFilter<'a> {
    fn new(FilterRows(rows): &'a FilterRows) -> Self {
        let literals = rows.iter().map(|(literal, back, marks)| {
            Literal::new(&literal.bytes, literal.either_case, *back, marks)
        });
        let literals: Vec<_> = literals.collect();
        let misfits = Box::new(filter::misfits(&literals));
        LentFilter(literals, misfits)
    }

    fn filter(&self) -> Option<Filter<'_>> {
        (!self.0.is_empty()).then_some(Filter { literals: &self.0, misfits: &self.1 })
    }
}

pub(crate) struct SetInterpreter<'a>(pub(super) Set<'a>);

impl SetInterpreter<'_> {
    /// The members that match anywhere in a text, in order.
    pub fn matches(&self, bytes: &[u8]) -> Vec<usize> {
        let mut members = Vec::new();
        self.0.each_match(bytes, 0, |member| members.push(member));
        members.sort_unstable();
        members.dedup();
        members
    }

    pub fn first(&self, bytes: &[u8]) -> Option<(usize, Range<usize>)> {
        self.0.first(bytes)
    }
}
