//! Lends the plans of searches to the run-time, whose types only borrow what they read.

use kleene_core::automata::engines::Preference;
use kleene_core::automata::ordered;
use kleene_core::codegen::plan::pattern::LinkedPlan;
use kleene_core::codegen::plan::search::{Scan, Starts};
use kleene_core::codegen::plan::tagged::TaggedRows;
use kleene_core::codegen::plan::windows::{self, Test};
use kleene_runtime::around::Look;
use kleene_runtime::around::groups::Mark;
use kleene_runtime::nfa::search::Prefer;
use kleene_runtime::parallel::Way;
use kleene_runtime::search::forwards::Forwards;
use kleene_runtime::search::required::Required;
use kleene_runtime::search::{self, Lead};
use kleene_runtime::tabled::moves::Moves;
use kleene_runtime::tabled::probing::{self, FOLDING, Probe};
use kleene_runtime::tabled::{Finder, Pattern};
use kleene_runtime::tagged::{Action, Tagged};

use super::tables::{Colouring, LentClasses, LentLooks, LentNfa, LentRows, LentScanner, LentTable};

/// Calls `work` with the pattern of each plan. Each step of lending borrows from the one before.
pub(super) fn with_patterns<'p, T>(
    plans: impl Iterator<Item = &'p LinkedPlan>,
    work: impl FnOnce(&[Pattern]) -> T,
) -> T {
    let lists: Vec<_> = plans.map(Lists::new).collect();
    let lent: Vec<_> = lists.iter().map(Lent::new).collect();
    let nested: Vec<_> = lent.iter().map(Nested::new).collect();
    work(&lent.iter().zip(&nested).map(|(lent, nested)| lent.pattern(nested)).collect::<Vec<_>>())
}

fn bound(most: Option<usize>) -> usize {
    most.unwrap_or(usize::MAX)
}

/// A plan, and the lists of numbers that a printer works out for itself.
struct Lists<'a> {
    plan: &'a LinkedPlan,
    colouring: Colouring,
    lead: Option<([u8; 256], Vec<usize>)>,
    required: Vec<(Vec<(u8, u8)>, usize)>,
    readers: Vec<u64>,
    marks: Vec<Mark>,
    /// The command has the names, and needs only their number here.
    names: Vec<Option<&'static str>>,
}

impl<'a> Lists<'a> {
    fn new(plan: &'a LinkedPlan) -> Self {
        let windows = plan.search.starts.windows();
        let lead = windows.and_then(|windows| windows.lead.as_ref()).map(|lead| lead.tables());
        let required = windows.into_iter().flat_map(|windows| &windows.required);
        let mark = |&ordered::Mark { group, question, outside, inside }: &_| Mark {
            group,
            question: question.index(),
            outside,
            inside,
        };
        Lists {
            plan,
            colouring: Colouring::new(&plan.common.partition),
            lead: lead
                .map(|(members, lengths)| (members, lengths.into_iter().map(bound).collect())),
            required: required.map(|it| (it.bytes.pairs(), bound(it.reach))).collect(),
            readers: plan.search.parallel.as_ref().map_or(Vec::new(), |rows| rows.padded_readers()),
            marks: plan.search.marks.iter().map(mark).collect(),
            names: vec![None; plan.search.slots / 2],
        }
    }
}

/// The lists that refer to those.
struct Lent<'a> {
    lists: &'a Lists<'a>,
    classes: LentClasses<'a>,
    probes: Vec<Vec<Probe<'a>>>,
    required: Vec<Required<'a>>,
    finder: Option<LentScanner<'a>>,
    backwards: Option<LentTable<'a>>,
    filler: Option<(LentScanner<'a>, LentRows<'a>, Vec<Action<'a>>)>,
    nfa: Option<LentNfa<'a>>,
    ways: Vec<Way<'a>>,
    looks: LentLooks<'a>,
}

/// The lists that refer to those in turn.
struct Nested<'a> {
    branches: Vec<&'a [Probe<'a>]>,
    looks: Vec<Look<'a>>,
}

impl<'a> Nested<'a> {
    fn new(lent: &'a Lent<'a>) -> Self {
        Nested {
            branches: lent.probes.iter().map(Vec::as_slice).collect(),
            looks: lent.looks.looks(lent.classes.classes()),
        }
    }
}

impl<'a> Lent<'a> {
    fn new(lists: &'a Lists<'a>) -> Self {
        let LinkedPlan { common, search } = lists.plan;
        let backwards = match &search.scan {
            Scan::Backwards(table) => Some(table),
            scan => scan.forwards().and_then(|forwards| forwards.backwards.as_ref()),
        };
        let branches = match search.starts.windows().map(|windows| &windows.test) {
            Some(Test::Probes(branches)) => &branches[..],
            _ => &[],
        };
        let probe = |it: &'a windows::Probe| {
            Probe(it.offset, if it.folds { FOLDING } else { 0 }, &it.ranges)
        };
        let filler = |rows: &'a TaggedRows| {
            let actions = rows.actions.iter().map(|(copies, [a, b])| Action(copies, *a, *b));
            (LentScanner::new(&rows.scanner), LentRows::new(&rows.on_edge), actions.collect())
        };
        let ways = search.parallel.iter().flat_map(|rows| &rows.ways);
        Lent {
            lists,
            classes: LentClasses::new(&lists.colouring),
            probes: branches.iter().map(|probes| probes.iter().map(probe).collect()).collect(),
            required: lists
                .required
                .iter()
                .map(|(ranges, reach)| Required(ranges, *reach))
                .collect(),
            finder: search.scan.forwards().map(|forwards| LentScanner::new(&forwards.scanner)),
            backwards: backwards.map(LentTable::new),
            filler: search.filling.tagged().map(filler),
            nfa: common.nfa.as_ref().map(LentNfa::new),
            ways: ways.map(|(to, next, when, slots)| Way(*to, *next, *when, slots)).collect(),
            looks: LentLooks::new(&common.looks),
        }
    }

    fn pattern(&'a self, nested: &'a Nested<'a>) -> Pattern<'a> {
        let (lists, plan, classes) = (self.lists, &self.lists.plan.search, self.classes.classes());
        let backwards = self.backwards.as_ref().map(|lent| lent.table(classes));
        let forwards =
            plan.scan.forwards().zip(self.finder.as_ref()).map(|(rows, finder)| Forwards {
                scanner: finder.scanner(classes),
                restarts: rows.restarts,
                backwards,
                long_overshoot: rows.long_overshoot,
            });
        let windows = |windows: &'a windows::Windows| probing::Windows {
            test: match &windows.test {
                Test::Probes(_) => probing::Test::Probes(&nested.branches),
                Test::Buckets(misfits) => probing::Test::Buckets(misfits),
            },
            shortest: windows.shortest,
            behind: windows.behind,
        };
        let tagged = self.filler.as_ref().map(|(filler, on_edge, actions)| Tagged {
            scanner: filler.scanner(classes),
            on_edge: on_edge.rows(),
            actions,
        });
        Pattern {
            classes,
            starts: match (&plan.starts, &lists.lead) {
                (Starts::Anywhere, _) => search::Starts::Anywhere,
                (Starts::First(fewest, most), _) => search::Starts::First(*fewest, bound(*most)),
                (Starts::Windows(_), None) => search::Starts::AtWindow,
                (Starts::Windows(windows), Some((members, lengths))) => {
                    search::Starts::BeforeWindow(Lead {
                        members,
                        lengths,
                        fewest: windows.fewest_before,
                    })
                }
            },
            windows: plan.starts.windows().map(windows),
            required: &self.required,
            prefer: if plan.preference == Preference::First {
                Prefer::First
            } else {
                Prefer::Longest
            },
            finder: match (&plan.scan, forwards, backwards) {
                (Scan::Forwards(_), Some(forwards), _) => Finder::Forwards(forwards),
                (Scan::Backwards(_), _, Some(table)) => Finder::Backwards(table),
                (_, earliest, _) => Finder::Nfa(earliest),
            },
            names: &lists.names,
            tagged: tagged.zip(plan.filling.tagged().map(|rows| rows.registers)),
            nfa: self.nfa.as_ref().map(|lent| lent.nfa(classes)),
            parallel: plan.parallel.as_ref().map(|rows| Moves {
                classes,
                readers: &lists.readers,
                contexts: &rows.contexts,
                ways: &self.ways,
                moves: &rows.moves,
            }),
            looks: &nested.looks,
            marks: &lists.marks,
        }
    }
}
