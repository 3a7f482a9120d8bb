//! What to generate for a `set`, as `runtime/src/set/` reads it.

use hashbrown::HashMap;
use kleene_runtime::set::starts::UNBOUNDED;
use kleene_runtime::set::{CLAUSES, filter};

use super::frequency::Frequencies;
use super::partition::Partition;
use super::pattern::LinkedPlan;
use super::scanner::ScannerRows;
use super::search::Scan;
use super::windows::clauses::{Clause, Clauses, Literal};
use crate::automata::compile::Compiler;
use crate::automata::engines::{Chooser, Finder, Preference};
use crate::automata::team::Team;
use crate::automata::{RuleId, questions};
use crate::codegen::Options;
use crate::compiled::pattern::Searching;
use crate::compiled::set::{CompiledSet, Set};
use crate::diagnostic::{Result, counted};

pub struct SetPlan<'a> {
    pub compiled: &'a CompiledSet,
    pub members: Vec<LinkedPlan>,
    pub teams: Vec<TeamRows>,
    pub excused: Vec<[u64; CLAUSES]>,
    pub required: FilterRows,
    pub order: Order,
}

pub enum Order {
    Joined(Box<LinkedPlan>),
    Merged(Heralds),
}

/// The fields of `Heralds` in `runtime/src/set/starts.rs`.
#[derive(Default)]
pub struct Heralds {
    pub filter: FilterRows,
    pub inner: Vec<(u32, usize)>,
    pub longest_lead: usize,
    pub lead_bytes: [u64; 4],
    pub without_literal: Vec<u32>,
}

pub struct TeamRows {
    pub partition: Partition,
    pub scanner: ScannerRows,
    pub members: Vec<Vec<u32>>,
    /// How many members it looks for.
    size: usize,
}

/// The literals of a filter in order, each with how far back one that begins it is, and its marks.
#[derive(Default)]
pub struct FilterRows(pub Vec<(Literal, usize, Vec<u32>)>);

pub fn plan(compiled: &CompiledSet, options: Options) -> Result<SetPlan<'_>> {
    let (CompiledSet { set, searches }, options) =
        (compiled, Options { is_tabled: true, simd: false, ..options });
    let members = searches.iter().map(|(searching, nfa)| LinkedPlan::new(searching, nfa, options));
    let (members, everyone) = (members.collect(), Vec::from_iter(0..searches.len()));
    let compiler = (!options.tables_only).then(|| Compiler::new(&set.all)).and_then(Result::ok);
    let team = |members: &[usize]| TeamRows::new(compiler.as_ref()?, set, members);
    if let Some(team) = team(&everyone)
        && let Some(joined) = joined(set, options)
    {
        let (excused, required, order) =
            (Vec::new(), FilterRows::default(), Order::Joined(joined.into()));
        return Ok(SetPlan { compiled, members, teams: vec![team], excused, required, order });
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
    let can_join =
        |&member: &usize| clauses[member].required.is_empty() && members[member].has_only_a_dfa();
    let (joining, others): (Vec<usize>, Vec<usize>) = everyone.into_iter().partition(can_join);
    others.into_iter().for_each(&mut excuse);
    // Those that make too large a team are split in two, and at last run alone.
    let (mut teams, mut pending) = (Vec::new(), vec![&joining[..]]);
    while let Some(group) = pending.pop() {
        match group {
            [] | [_] => group.iter().copied().for_each(&mut excuse),
            _ => match team(group) {
                Some(team) => teams.push(team),
                None => pending.extend(group.chunks(group.len().div_ceil(2)).rev()),
            },
        }
        set.all.budget.check_memory(teams.iter().map(TeamRows::bytes).sum())?;
    }

    let required = (0..)
        .zip(&clauses)
        .flat_map(|(member, clauses)| (CLAUSES as u32 * member..).zip(&clauses.required));
    let order = Order::Merged(Heralds::new(&clauses));
    Ok(SetPlan { compiled, members, teams, excused, required: FilterRows::new(required), order })
}

/// The search for the members joined by `|`, unless it would have no DFA.
fn joined(set: &Set, options: Options) -> Option<LinkedPlan> {
    let (searching, nfa) = Searching::new(
        &Chooser::for_expr(&set.all).ok()?,
        Preference::First,
        Vec::new(),
        !options.in_pieces,
    )
    .ok()?;
    let has_dfa = !matches!(searching.finder, Err(_) | Ok(Finder::Earliest(_)));
    has_dfa.then(|| LinkedPlan::new(&searching, &nfa, options))
}

impl LinkedPlan {
    fn has_only_a_dfa(&self) -> bool {
        matches!(self.search.scan, Scan::Forwards(_)) && self.common.looks.is_empty()
    }
}

impl Heralds {
    fn new(members: &[Clauses]) -> Self {
        /// The filter is kept this far ahead at most, or within a line.
        const LONGEST_LEAD: usize = 4 << 10;
        let (mut heralds, mut marked) = (Heralds::default(), Vec::new());
        let is_near = |clause: &&Clause| {
            clause.longest_lead.map_or(!clause.lead.contains(b'\n'), |most| most <= LONGEST_LEAD)
        };
        for (member, clauses) in (0..).zip(members) {
            match (&clauses.opening, clauses.required.iter().find(is_near)) {
                (Some(opening), _) => marked.push((2 * member, opening)),
                (None, Some(inner)) => {
                    marked.push((2 * heralds.inner.len() as u32 + 1, inner));
                    heralds.inner.push((member, inner.longest_lead.unwrap_or(UNBOUNDED)));
                    heralds.longest_lead =
                        heralds.longest_lead.max(inner.longest_lead.unwrap_or(0));
                    for byte in inner.lead.bytes().filter(|_| inner.longest_lead.is_none()) {
                        heralds.lead_bytes[usize::from(byte / 64)] |= 1 << (byte % 64);
                    }
                }
                (None, None) => heralds.without_literal.push(member),
            }
        }
        Heralds { filter: FilterRows::new(marked.into_iter()), ..heralds }
    }
}

impl TeamRows {
    fn new(compiler: &Compiler, set: &Set, members: &[usize]) -> Option<Self> {
        let entry = members.iter().map(|&member| (RuleId::new(member), set.node(member)));
        let team = Team::new(compiler, entry.collect())?;
        let partition = Partition::new(&team.dfa.alphabet, team.dfa.equivalent_classes());
        let (scanner, _) =
            ScannerRows::new(&team.dfa, &partition, Some(&Frequencies::new(false)), &|_| false);
        Some(TeamRows { partition, scanner, members: team.members, size: members.len() })
    }

    fn bytes(&self) -> usize {
        /// A cell here and in the source.
        const BYTES_PER_CELL: usize = 12;
        BYTES_PER_CELL * self.scanner.table.states() * self.partition.len()
    }
}

impl FilterRows {
    fn new<'a>(clauses: impl Iterator<Item = (u32, &'a Clause)>) -> Self {
        let mut marks: HashMap<&Literal, Vec<u32>> = HashMap::new();
        for (mark, clause) in clauses {
            clause.literals.iter().for_each(|literal| marks.entry(literal).or_default().push(mark));
        }
        let key = |literal: &Literal| {
            filter::Literal::new(&literal.bytes, literal.either_case, 0, &[]).key
        };
        let mut keyed: Vec<_> =
            marks.into_iter().map(|(literal, marks)| (key(literal), literal, marks)).collect();
        keyed.sort_unstable();
        // The literals so far that begin the one in hand, shortest first.
        let (mut rows, mut beginnings) = (Vec::new(), Vec::<(usize, u128, usize)>::new());
        for (place, (key, literal, marks)) in keyed.into_iter().enumerate() {
            let differs = |&mut (_, other, length): &mut (usize, u128, usize)| {
                ((key ^ other).leading_zeros() as usize) < 8 * length
            };
            while beginnings.pop_if(differs).is_some() {}
            rows.push((
                literal.clone(),
                beginnings.last().map_or(0, |&(earlier, ..)| place - earlier),
                marks,
            ));
            beginnings.push((place, key, literal.bytes.len()));
        }
        FilterRows(rows)
    }
}

impl SetPlan<'_> {
    /// Each job, and how it is done.
    pub fn methods(&self) -> Vec<(&'static str, String)> {
        let CompiledSet { set, searches } = self.compiled;
        let states = |team: &TeamRows| team.scanner.table.states() - 1;
        let team_states = counted(self.teams.iter().map(states).sum(), "state");
        let Order::Merged(Heralds { filter, without_literal, .. }) = &self.order else {
            return vec![
                ("matching", format!("one DFA of {team_states}")),
                ("searching", "a DFA for the members joined by `|`".into()),
            ];
        };
        let in_teams: usize = self.teams.iter().map(|team| team.size).sum();
        let alone = self.excused.iter().map(|clauses| clauses[0].count_ones() as usize).sum();
        let members = |count| counted(count, "member");
        let filtered = searches.len() - in_teams - alone;
        let ways = [
            (
                filtered,
                format!(
                    "one pass for {}, which chooses among {}",
                    counted(self.required.0.len(), "literal"),
                    members(filtered)
                ),
            ),
            (
                in_teams,
                format!(
                    "{} of {team_states} for {}",
                    counted(self.teams.len(), "shared DFA"),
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
                    counted(filter.0.len(), "literal"),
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
