//! The two ways in which books minimise a DFA: splitting blocks, and filling a table of pairs.

use kleene_core::diagnostic::{Result, listed};
use kleene_core::limits::Budget;

use super::document::Document;
use crate::formats::grid::Grid;
use crate::view::refine::Refinement;
use crate::view::{View, set_text, word_text};

/// The largest DFA whose table of pairs is written out.
const MOST_STATES_FOR_TABLE: usize = 100;

#[derive(Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Minimisation {
    /// Split blocks of states, round by round
    #[default]
    Partition,
    /// Fill in a table of the pairs of states that can be told apart
    Table,
}

/// The working for one complete DFA.
pub(super) struct Working<'a, 'd> {
    pub page: &'a mut Document<'d>,
    pub dfa: &'a View,
    pub budget: &'a Budget,
    /// Whether a merged state is named after its first member, since `q0` may be the author's.
    pub keeps_names: bool,
}

impl Working<'_, '_> {
    /// Writes the working, and returns the minimal DFA.
    pub fn minimise(mut self, method: Minimisation) -> Result<View> {
        let (blocks, reason) = match method {
            Minimisation::Partition => (self.rounds()?, "Another round splits nothing"),
            Minimisation::Table => (self.fill_table()?, "Only an unmarked pair is equivalent"),
        };
        let mut minimal = self.dfa.merged(&blocks);
        let mut definitions = Vec::new();
        for (state, block) in minimal.states.iter_mut().zip(&blocks) {
            if self.keeps_names {
                state.name = self.name(block[0]).into();
            }
            let (name, members) = (&state.name, self.block_text(block));
            match self.keeps_names {
                true if block.len() == 1 => {}
                true => definitions.push(format!("{members} merges into {name}")),
                false => definitions.push(format!("{name} = {members}")),
            }
        }
        let outcome = match self.keeps_names {
            true if definitions.is_empty() => "no states merge".into(),
            true => listed(&definitions, "and"),
            false => format!("the states are {}", listed(&definitions, "and")),
        };
        self.page.paragraph(&format!("{reason}, so {outcome}."));
        Ok(minimal)
    }

    fn name(&self, state: usize) -> &str {
        &self.dfa.states[state].name
    }

    fn block_text(&self, block: &[usize]) -> String {
        set_text(&block.iter().map(|&state| self.name(state)).collect::<Vec<_>>())
    }

    fn rounds(&mut self) -> Result<Vec<Vec<usize>>> {
        self.page.section("Minimisation");
        let mut refinement = Refinement::new(self.dfa);
        let mut grid = Grid::new(["round", "blocks", "told apart by"]);
        for round in 0.. {
            let blocks = Vec::from_iter(refinement.blocks().iter().map(|it| self.block_text(it)));
            let mut reasons = Vec::new();
            for split in refinement.splits() {
                let word = match &split.word[..] {
                    "" => self.dfa.epsilon.into(),
                    word => word_text(word),
                };
                let [accepts, rejects] = [split.accepts, split.rejects].map(|it| self.name(it));
                reasons.push(format!("{word}: {accepts} accepts, {rejects} rejects"));
            }
            self.page.row(&mut grid, [round.to_string(), blocks.join(" "), reasons.join("; ")])?;
            self.budget.check_work(8 * round * self.dfa.transitions.len())?;
            if !refinement.refine() {
                break;
            }
        }
        self.page.table(&grid)?;
        Ok(refinement.blocks())
    }

    /// A pair is marked in the round of refinement that separates it.
    fn fill_table(&mut self) -> Result<Vec<Vec<usize>>> {
        let count = self.dfa.states.len();
        if count > MOST_STATES_FOR_TABLE {
            let message = format!(
                "this DFA has {count} states, past the limit of {MOST_STATES_FOR_TABLE} for `--method table`"
            );
            return Err(self
                .budget
                .place
                .error(message)
                .help("leave the flag out to split blocks"));
        }
        let mut refinement = Refinement::new(self.dfa);
        while refinement.refine() {}
        self.page.section("Minimisation by table filling");
        if count == 1 {
            self.page.paragraph("With one state, there is no pair to mark.");
        } else {
            self.marks(&refinement)?;
            self.triangle(&refinement)?;
        }
        Ok(refinement.blocks())
    }

    fn marks(&mut self, refinement: &Refinement) -> Result<()> {
        let mut marked = Vec::new();
        for p in 0..self.dfa.states.len() {
            let round_with = |q| Some((refinement.separated_in(p, q)?, p, q));
            marked.extend((p + 1..self.dfa.states.len()).filter_map(round_with));
        }
        marked.sort_unstable();
        let (at_once, later) = marked.split_at(marked.partition_point(|&(round, ..)| round == 0));
        let pair_text = |p: usize, q: usize| format!("({},{})", self.name(p), self.name(q));
        let first = Vec::from_iter(at_once.iter().map(|&(_, p, q)| pair_text(p, q)));
        let mut grid = Grid::new(["round", "pair", "on", "leads to"]);
        for &(round, p, q) in later {
            let mut moves = self.dfa.transitions_from(p).iter().zip(self.dfa.transitions_from(q));
            let cause = moves.find(|(a, b)| refinement.separated_in(a.to, b.to) == Some(round - 1));
            let Some((a, b)) = cause else { continue };
            let symbol = a.on.map_or("", |column| &self.dfa.columns[column].label);
            let target = pair_text(a.to.min(b.to), a.to.max(b.to));
            self.page.row(&mut grid, [&round.to_string(), &pair_text(p, q), symbol, &target])?;
        }
        let first = if first.is_empty() { "there is none".into() } else { first.join(", ") };
        self.page.paragraph(&format!(
            "Round 0 marks each pair in which just one state accepts: {first}."
        ));
        if later.is_empty() {
            self.page.paragraph("No symbol leads from an unmarked pair to a marked one.");
            return Ok(());
        }
        self.page
            .paragraph("Each later round marks the pairs that a symbol leads to a marked pair:");
        self.page.table(&grid)
    }

    fn triangle(&mut self, refinement: &Refinement) -> Result<()> {
        let count = self.dfa.states.len();
        let mut grid = Grid::new([""].into_iter().chain((0..count - 1).map(|it| self.name(it))));
        for q in 1..count {
            let cell = |p| match refinement.separated_in(p, q) {
                _ if p >= q => String::new(),
                Some(round) => format!("×{round}"),
                None => "=".into(),
            };
            let row = [self.name(q).to_owned()].into_iter().chain((0..count - 1).map(cell));
            self.page.row(&mut grid, row)?;
        }
        self.page.paragraph("The table, with the round of each mark, and = for an unmarked pair:");
        self.page.table(&grid)
    }
}
