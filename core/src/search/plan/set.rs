//! What to generate for a `set`, as `runtime/src/set/` reads it.

use hashbrown::HashMap;
use kleene_runtime::set::filter::{self, Filter};
use kleene_runtime::set::starts::{Heralds, UNBOUNDED};
use kleene_runtime::set::{self, CLAUSES, Order, team};
use kleene_runtime::tabled::{Finder, Pattern};

use super::search::SearchPlan;
use super::windows::clauses::{Clause, Clauses, Literal};
use crate::automata::compile::Compiler;
use crate::automata::engines::{Chooser, Dfas, Preference};
use crate::automata::{RuleId, questions};
use crate::codegen::Options;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::frequency::Frequencies;
use crate::codegen::plan::lowering::Lowering;
use crate::codegen::plan::partition::Partition;
use crate::diagnostic::{Result, counted};
use crate::expr::Encoding;
use crate::search::pattern::Searching;
use crate::search::set::team::Team;
use crate::search::set::{CompiledSet, Set};

pub struct SetPlan<'a> {
    pub compiled: &'a CompiledSet,
    pub lowered: set::Set<'a>,
    /// How many members the teams look for.
    in_teams: usize,
}

impl<'a> SetPlan<'a> {
    pub fn new(arena: &'a Arena, compiled: &'a CompiledSet, options: Options) -> Result<Self> {
        let (CompiledSet { set, searches }, options) =
            (compiled, Options { simd: false, ..options });
        let member = |(searching, nfa): &_| SearchPlan::new(arena, searching, nfa, options).pattern;
        let (members, everyone) =
            (arena.list(searches.iter().map(member)), Vec::from_iter(0..searches.len()));
        let reads_bytes = set.all.encoding == Encoding::Bytes;
        let mut lowered = set::Set { members, reads_bytes, ..set::Set::EMPTY };
        let compiler = (!options.tables_only).then(|| Compiler::new(&set.all)).and_then(Result::ok);
        let team = |members: &[usize]| team(arena, compiler.as_ref()?, set, members);
        if let Some(team) = team(&everyone)
            && let Some(joined) = joined(arena, set, options)
        {
            (lowered.teams, lowered.order) =
                (arena.list([team]), Order::Joined(arena.value(joined)));
            return Ok(SetPlan { compiled, lowered, in_teams: members.len() });
        }

        let clauses: Vec<_> = searches
            .iter()
            .map(|(searching, nfa)| Clauses::find(searching.outline.as_ref().unwrap_or(nfa)))
            .collect();
        let mut excused = vec![[0; CLAUSES]; searches.len().div_ceil(64)];
        let mut excuse = |member: usize| {
            excused[member / 64][clauses[member].required.len()..]
                .iter_mut()
                .for_each(|word| *word |= 1 << (member % 64));
        };
        let can_join = |&member: &usize| {
            clauses[member].required.is_empty() && has_only_a_dfa(&members[member])
        };
        let (joining, others): (Vec<usize>, Vec<usize>) = everyone.into_iter().partition(can_join);
        others.into_iter().for_each(&mut excuse);
        // Those that make too large a team are split in two, and at last run alone.
        let (mut teams, mut in_teams, mut pending) = (Vec::new(), 0, vec![&joining[..]]);
        while let Some(group) = pending.pop() {
            if group.len() < 2 {
                group.iter().copied().for_each(&mut excuse);
            } else if let Some(team) = team(group) {
                teams.push(team);
                in_teams += group.len();
            } else {
                pending.extend(group.chunks(group.len().div_ceil(2)).rev());
            }
            set.all.budget.check_memory(teams.iter().map(team_bytes).sum())?;
        }

        let required = (0..)
            .zip(&clauses)
            .flat_map(|(member, clauses)| (CLAUSES as u32 * member..).zip(&clauses.required));
        lowered.required = filter(arena, required.collect());
        lowered.order = Order::Merged(heralds(arena, &clauses));
        (lowered.teams, lowered.excused) = (arena.list(teams), arena.copy(&excused));
        Ok(SetPlan { compiled, lowered, in_teams })
    }
}

/// The search for the members joined by `|`, unless it would have no DFA.
fn joined<'a>(arena: &'a Arena, set: &Set, options: Options) -> Option<Pattern<'a>> {
    let chooser = Chooser::for_expr(&set.all).ok()?;
    let (searching, nfa) =
        Searching::new(&chooser, Preference::First, Vec::new(), !options.in_pieces).ok()?;
    let has_dfa = !matches!(searching.dfas, Err(_) | Ok(Dfas::Earliest(_)));
    has_dfa.then(|| SearchPlan::new(arena, &searching, &nfa, options).pattern)
}

fn has_only_a_dfa(member: &Pattern) -> bool {
    matches!(member.finder, Finder::Forwards(_)) && member.looks.is_empty()
}

fn heralds<'a>(arena: &'a Arena, members: &[Clauses]) -> Heralds<'a> {
    /// The filter is kept this far ahead at most, or within a line.
    const LONGEST_LEAD: usize = 4 << 10;
    let (mut marked, mut inner, mut without_literal) = (Vec::new(), Vec::new(), Vec::new());
    let (mut longest_lead, mut lead_bytes) = (0, [0; 4]);
    let is_near = |clause: &&Clause| {
        clause.longest_lead.map_or(!clause.lead.contains(b'\n'), |most| most <= LONGEST_LEAD)
    };
    for (member, clauses) in (0..).zip(members) {
        match (&clauses.opening, clauses.required.iter().find(is_near)) {
            (Some(opening), _) => marked.push((2 * member, opening)),
            (None, Some(clause)) => {
                marked.push((2 * inner.len() as u32 + 1, clause));
                inner.push((member, clause.longest_lead.unwrap_or(UNBOUNDED)));
                longest_lead = longest_lead.max(clause.longest_lead.unwrap_or(0));
                for byte in clause.lead.bytes().filter(|_| clause.longest_lead.is_none()) {
                    lead_bytes[usize::from(byte / 64)] |= 1 << (byte % 64);
                }
            }
            (None, None) => without_literal.push(member),
        }
    }
    let (inner, without_literal) = (arena.copy(&inner), arena.copy(&without_literal));
    Heralds { filter: filter(arena, marked), inner, longest_lead, lead_bytes, without_literal }
}

fn team<'a>(
    arena: &'a Arena,
    compiler: &Compiler,
    set: &Set,
    members: &[usize],
) -> Option<team::Team<'a>> {
    let entry = members.iter().map(|&member| (RuleId::new(member), set.node(member)));
    let Team { dfa, members } = Team::new(compiler, entry.collect())?;
    let partition = Partition::new(&dfa.alphabet, dfa.equivalent_classes());
    let lowering = Lowering::new(arena, partition, Options::default());
    let (scanner, _) = lowering.scanner(&dfa, Some(&Frequencies::new(false)), &|_| false);
    Some(team::Team { scanner, members: arena.list(members.iter().map(|it| arena.copy(it))) })
}

fn team_bytes(team: &team::Team) -> usize {
    /// A cell here and in the source.
    const BYTES_PER_CELL: usize = 12;
    BYTES_PER_CELL * team.scanner.table.states() * team.scanner.table.classes.edge
}

/// The filter for the literals of these clauses, each of which has a mark, if there are any.
fn filter<'a>(arena: &'a Arena, clauses: Vec<(u32, &Clause)>) -> Option<Filter<'a>> {
    let mut marks: HashMap<&Literal, Vec<u32>> = HashMap::new();
    for (mark, clause) in clauses {
        clause.literals.iter().for_each(|literal| marks.entry(literal).or_default().push(mark));
    }
    let mut literals = Vec::new();
    for (literal, marks) in marks {
        let lowered =
            filter::Literal::new(&literal.bytes, literal.either_case, 0, arena.copy(&marks));
        literals.push((literal, lowered));
    }
    literals.sort_unstable_by_key(|&(literal, ref lowered)| (lowered.key, literal));
    // The literals so far that begin the one in hand, shortest first.
    let mut beginnings: Vec<(usize, u128, usize)> = Vec::new();
    for (place, (_, literal)) in literals.iter_mut().enumerate() {
        let differs = |&mut (_, key, length): &mut (usize, u128, usize)| {
            ((literal.key ^ key).leading_zeros() as usize) < 8 * length
        };
        while beginnings.pop_if(differs).is_some() {}
        literal.back = beginnings.last().map_or(0, |&(earlier, ..)| place - earlier);
        beginnings.push((place, literal.key, literal.length));
    }
    let literals = arena.list(literals.into_iter().map(|(_, lowered)| lowered));
    (!literals.is_empty())
        .then(|| Filter { literals, misfits: arena.value(filter::misfits(literals)) })
}

impl SetPlan<'_> {
    /// Each job, and how it is done.
    pub fn methods(&self) -> Vec<(&'static str, String)> {
        let CompiledSet { set, searches } = self.compiled;
        let set::Set { teams, excused, required, order, .. } = &self.lowered;
        let states = |team: &team::Team| team.scanner.table.states() - 1;
        let team_states = counted(teams.iter().map(states).sum(), "state");
        let Order::Merged(Heralds { filter, without_literal, .. }) = order else {
            return vec![
                ("matching", format!("one DFA of {team_states}")),
                ("searching", "a DFA for the members joined by `|`".into()),
            ];
        };
        let in_teams = self.in_teams;
        let literals = |filter: &Option<Filter>| {
            counted(filter.as_ref().map_or(0, |it| it.literals.len()), "literal")
        };
        let alone = excused.iter().map(|clauses| clauses[0].count_ones() as usize).sum();
        let members = |count| counted(count, "member");
        let filtered = searches.len() - in_teams - alone;
        let ways = [
            (
                filtered,
                format!(
                    "one pass for {}, which chooses among {}",
                    literals(required),
                    members(filtered)
                ),
            ),
            (
                in_teams,
                format!(
                    "{} of {team_states} for {}",
                    counted(teams.len(), "shared DFA"),
                    members(in_teams)
                ),
            ),
            (alone, format!("running {} alone", members(alone))),
        ];
        let announced = searches.len() - without_literal.len();
        let starts = [
            (
                announced,
                format!(
                    "one pass for {}, to show where {} could start",
                    literals(filter),
                    members(announced)
                ),
            ),
            (
                without_literal.len(),
                format!("looking for the starts of {} apart", members(without_literal.len())),
            ),
        ];
        let slow: Vec<_> =
            (0..searches.len()).filter(|&member| searches[member].0.is_slow()).collect();
        let parallel =
            searches.iter().filter(|(searching, _)| searching.positions.is_some()).count();
        let dfas = searches.len() - parallel - slow.len();
        let engines = [
            (dfas, format!("DFAs for {}", members(dfas))),
            (parallel, format!("bit-parallel NFAs for {}", members(parallel))),
            (slow.len(), format!("simulating the NFA for {}", set.labels(&slow))),
        ];
        let used = |ways: &[(usize, String)]| {
            ways.iter()
                .filter(|(count, _)| *count > 0)
                .map(|(_, way)| &way[..])
                .collect::<Vec<_>>()
                .join("; ")
        };
        let mut methods = vec![
            ("matching", used(&ways)),
            ("searching", used(&starts)),
            ("running", used(&engines)),
        ];
        let questions = searches.iter().flat_map(|(_, nfa)| nfa.questions.iter());
        methods.extend(questions::method(&questions.cloned().collect::<Vec<_>>()));
        methods
    }
}
