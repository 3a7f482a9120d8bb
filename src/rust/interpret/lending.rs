//! Lends the plan of a search to the run-time, whose types only borrow what they read.

use kleene_runtime::around::Look;
use kleene_runtime::around::groups::Mark;
use kleene_runtime::classes::Classes;
use kleene_runtime::nfa::Nfa;
use kleene_runtime::nfa::search::Prefer;
use kleene_runtime::search::forwards::Forwards;
use kleene_runtime::search::required::Required;
use kleene_runtime::search::{self, Lead};
use kleene_runtime::table::Table;
use kleene_runtime::tagged::{Action, Tagged};

use super::moves::{LentParallel, MovesAsData};
use super::tables::{Colouring, LentClasses, LentLooks, LentNfa, LentRows, LentScanner, LentTable};
use crate::automata::engines::Preference;
use crate::automata::ordered;
use crate::collect::CollectVec;
use crate::rust::plan::pattern::LinkedPlan;
use crate::rust::plan::search::{self as plan, Scan, Starts};
use crate::rust::plan::tagged::TaggedRows;
use crate::rust::plan::windows::Windows;

/// A plan, and the lists that the run-time needs but a printer works out for itself.
pub(super) struct Planned<'a> {
    plan: &'a LinkedPlan,
    colouring: Colouring,
    lead: Option<([u8; 256], Vec<usize>)>,
    required: Vec<(Vec<(u8, u8)>, usize)>,
    marks: Vec<Mark>,
}

impl<'a> Planned<'a> {
    pub fn new(plan: &'a LinkedPlan) -> Self {
        let (windows, bound) =
            (plan.search.starts.windows(), |most: Option<usize>| most.unwrap_or(usize::MAX));
        let lead = windows.and_then(|windows| windows.lead.as_ref()).map(|lead| lead.tables());
        let required = windows.into_iter().flat_map(|windows| &windows.required);
        let mark = |&ordered::Mark { group, question, outside, inside }: &_| Mark {
            group,
            question: question.index(),
            outside,
            inside,
        };
        Planned {
            colouring: Colouring::new(&plan.common.partition),
            lead: lead
                .map(|(members, lengths)| (members, lengths.into_iter().map(bound).collect_vec())),
            required: required.map(|it| (it.bytes.pairs(), bound(it.reach))).collect_vec(),
            marks: plan.search.marks.iter().map(mark).collect_vec(),
            plan,
        }
    }
}

/// The lists of references to a plan that an [`Interpreter`] borrows in its turn.
pub(super) struct Lent<'a> {
    planned: &'a Planned<'a>,
    classes: LentClasses<'a>,
    finder: Option<(&'a plan::Forwards, LentScanner<'a>)>,
    backwards: Option<LentTable<'a>>,
    filler: Option<(LentScanner<'a>, LentRows<'a>, Vec<Action<'a>>)>,
    nfa: Option<LentNfa<'a>>,
    parallel: Option<LentParallel<'a>>,
    looks: LentLooks<'a>,
}

impl<'a> Lent<'a> {
    pub fn new(planned: &'a Planned<'a>) -> Self {
        let LinkedPlan { common, search } = planned.plan;
        let (forwards, backwards) = match &search.scan {
            Scan::Forwards(forwards) => (Some(&**forwards), forwards.backwards.as_ref()),
            Scan::Backwards(table) => (None, Some(table)),
            Scan::Nfa(earliest) => (earliest.as_deref(), None),
        };
        let filler = |rows: &'a TaggedRows| {
            let actions = rows.actions.iter().map(|(copies, [a, b])| Action(copies, *a, *b));
            (LentScanner::new(&rows.scanner), LentRows::new(&rows.on_edge), actions.collect_vec())
        };
        Lent {
            planned,
            classes: LentClasses::new(&planned.colouring),
            finder: forwards.map(|forwards| (forwards, LentScanner::new(&forwards.scanner))),
            backwards: backwards.map(LentTable::new),
            filler: search.filling.tagged().map(filler),
            nfa: common.nfa.as_ref().map(LentNfa::new),
            parallel: search.parallel.as_ref().map(LentParallel::new),
            looks: LentLooks::new(&common.looks),
        }
    }

    pub fn interpreter(&'a self) -> Interpreter<'a> {
        let (planned, classes) = (self.planned, self.classes.classes());
        let plan = &planned.plan.search;
        let backwards = self.backwards.as_ref().map(|lent| lent.table(classes));
        let starts = match (&plan.starts, &planned.lead) {
            (Starts::Anywhere, _) => search::Starts::Anywhere,
            (Starts::First(fewest, most), _) => {
                search::Starts::First(*fewest, most.unwrap_or(usize::MAX))
            }
            (Starts::Windows(_), None) => search::Starts::AtWindow,
            (Starts::Windows(windows), Some((members, lengths))) => {
                search::Starts::BeforeWindow(Lead {
                    members,
                    lengths,
                    fewest: windows.fewest_before,
                })
            }
        };
        Interpreter {
            windows: plan.starts.windows(),
            marks: &planned.marks,
            groups_look_ahead: plan.groups_look_ahead,
            slots: plan.slots,
            registers: plan.filling.tagged().map_or(plan.slots, |tagged| tagged.registers),
            classes,
            starts,
            required: planned
                .required
                .iter()
                .map(|(ranges, reach)| Required(ranges, *reach))
                .collect_vec(),
            forwards: self.finder.as_ref().map(|(plan, finder)| Forwards {
                scanner: finder.scanner(classes),
                restarts: plan.restarts,
                backwards,
                long_overshoot: plan.long_overshoot,
            }),
            backwards,
            tagged: self.filler.as_ref().map(|(filler, on_edge, actions)| Tagged {
                scanner: filler.scanner(classes),
                on_edge: on_edge.rows(),
                actions,
            }),
            nfa: self.nfa.as_ref().map(|lent| lent.nfa(classes)),
            parallel: self.parallel.as_ref().map(|lent| lent.parallel(classes)),
            looks: self.looks.looks(classes),
            simulates: matches!(plan.scan, Scan::Nfa(_)),
            prefer: if plan.preference == Preference::First {
                Prefer::First
            } else {
                Prefer::Longest
            },
        }
    }
}

/// All that a search runs on.
pub(crate) struct Interpreter<'a> {
    pub(super) classes: Classes<'a>,
    pub(super) starts: search::Starts<'a>,
    pub(super) windows: Option<&'a Windows>,
    pub(super) required: Vec<Required<'a>>,
    pub(super) forwards: Option<Forwards<'a>>,
    pub(super) backwards: Option<Table<'a>>,
    pub(super) tagged: Option<Tagged<'a>>,
    pub(super) nfa: Option<Nfa<'a>>,
    pub(super) parallel: Option<MovesAsData<'a>>,
    pub(super) looks: Vec<Look<'a>>,
    pub(super) marks: &'a [Mark],
    /// Whether the NFA finds the matches. `forwards` then finds only the earliest end.
    pub(super) simulates: bool,
    /// Whether the text after a match can change its groups, even where it cannot change the match.
    pub(super) groups_look_ahead: bool,
    pub(super) prefer: Prefer,
    pub(super) slots: usize,
    pub(super) registers: usize,
}
