//! Makes a set and compiles its members, within limits that they share.

use super::{CompiledSet, Member, Set, WrittenMember};
use crate::automata::engines::{Chooser, Preference};
use crate::automata::ordered::OrderedNfa;
use crate::diagnostic::{Diagnostic, Place, Result, Span, counted, grouped};
use crate::expr::{Count, Expr, ExprBuilder};
use crate::limits::{Budget, Limits, MAX_EXPANSION};
use crate::room::Room;
use crate::search::pattern::Searching;

impl Set {
    /// The set that stands at `place`, whose members are nodes of `builder`.
    pub fn new(
        written: Vec<WrittenMember>,
        builder: &mut ExprBuilder,
        place: Place,
        limits: Limits,
    ) -> Result<Set> {
        /// The members alone, joined, and inside a text.
        const USES: usize = 3;
        let (span, budget) = (place.span, Budget { limits, place });
        let sizes: Vec<_> =
            written.iter().map(|member| (member.span, builder.size(member.root))).collect();
        let size = sizes.iter().map(|&(_, size)| size + 2).fold(0, usize::saturating_add);
        if size.saturating_mul(USES) > MAX_EXPANSION {
            let error = budget.place.error(format!(
                "this set passes the limit of {} NFA states",
                grouped(MAX_EXPANSION / USES)
            ));
            return Err(blaming(error, sizes, |states| counted(states, "state")));
        }
        let any = builder.symbol(builder.encoding.universe());
        let anything = builder.repeat(any, Count::STAR, span);
        let mut roots =
            vec![builder.union(written.iter().map(|member| member.root).collect(), span)];
        let (mut members, mut costs) = (Vec::new(), Costs::default());
        for WrittenMember { name, root, span, allows_hiding } in written {
            roots.extend([root, builder.concat(vec![anything, root, anything], span)]);
            let expr = builder.finish(&[root], span, limits)?;
            costs.add(span, &budget, |room| room.add_expr(&expr))?;
            members.push(Member { name, expr, allows_hiding });
        }
        Ok(Set { members, all: builder.finish(&roots, span, limits)? })
    }

    pub fn compile(&self) -> Result<CompiledSet> {
        let (mut searches, mut costs) = (Vec::new(), Costs::default());
        for Member { expr, .. } in &self.members {
            let (searching, nfa) = search(expr)?;
            costs.add(expr.budget.place.span, &self.all.budget, |room| {
                room.add_search(&searching, &nfa)
            })?;
            searches.push((searching, nfa));
        }
        Ok(CompiledSet { set: self.clone(), searches })
    }
}

/// A member is run seldom, so it has a DFA only if that is small, or its NFA would be slow.
fn search(expr: &Expr) -> Result<(Searching, OrderedNfa)> {
    let chooser = Chooser::for_expr(expr)?.for_member();
    let by = |chooser: &Chooser| {
        Searching::new(chooser, Preference::First, expr.ordered_groups()?, false)
    };
    match by(&chooser.frugal())? {
        (searching, _) if searching.is_slow() => by(&chooser),
        quick => Ok(quick),
    }
}

/// The bytes that each member takes.
#[derive(Default)]
struct Costs {
    each: Vec<(Span, usize)>,
    total: usize,
}

impl Costs {
    fn add(&mut self, member: Span, budget: &Budget, charge: impl FnOnce(&mut Room)) -> Result<()> {
        let mut room = Room::default();
        charge(&mut room);
        self.each.push((member, room.bytes()));
        self.total += room.bytes();
        let in_words = |bytes: usize| format!("about {} KiB", grouped(bytes.div_ceil(1 << 10)));
        budget.check_memory(self.total).map_err(|error| blaming(error, self.each.clone(), in_words))
    }
}

/// The error, pointing at the members that cost most.
fn blaming(
    error: Diagnostic,
    mut costs: Vec<(Span, usize)>,
    in_words: impl Fn(usize) -> String,
) -> Diagnostic {
    const MOST_NAMED: usize = 3;
    costs.sort_by_key(|&(_, cost)| std::cmp::Reverse(cost));
    let blame = |error: Diagnostic, &(span, cost): &(Span, usize)| {
        error.also(span, format!("this member takes {}", in_words(cost)))
    };
    costs.iter().take(MOST_NAMED).fold(error, blame).note("the members that take most are marked")
}
