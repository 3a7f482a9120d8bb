//! A worked solution, with those of these steps that its input needs: Thompson's construction,
//! ε-closures, the subset construction, and minimisation.

use std::collections::BTreeSet;

use kleene_core::diagnostic::{Result, counted, listed};
use kleene_core::limits::Budget;

use super::document::Document;
use super::minimisation::{Minimisation, Working};
use super::{fragments, grammar};
use crate::formats::grid::{Grid, Markup};
use crate::formats::table;
use crate::stages::subexpressions::Length;
use crate::stages::{Definition, Language, WorkedDfa};
use crate::view::{Stage, View, set_text};

/// The largest NFA whose whole power set is written out.
const MOST_STATES_FOR_POWER_SET: usize = 10;

/// A set of states of the NFA.
type States = BTreeSet<usize>;

/// Which solution to write.
#[derive(Clone, Copy, Default)]
pub(crate) struct Plan {
    pub route: Route,
    pub minimisation: Minimisation,
}

/// What to do with an NFA.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Route {
    /// Build only the sets that the start leads to.
    #[default]
    ReachableSets,
    /// Build every set of states, and remove the unreachable ones afterwards.
    PowerSet,
    /// Remove its ε-moves, and stop there.
    RemoveEpsilon,
    /// Turn it into a grammar. An expression goes by way of its minimal DFA.
    Grammar,
}

pub(crate) fn steps(language: &Language, plan: Plan, markup: Markup) -> Result<String> {
    if plan.route == Route::Grammar {
        return grammar::steps(language, markup);
    }
    let (nfa, budget) = (language.view(Stage::Nfa, None)?, language.budget());
    let mut solution = Solution { page: Document::new(markup, budget), nfa: &nfa, budget };
    let goal = match plan.route {
        Route::RemoveEpsilon => format!("an NFA without {}-moves", nfa.epsilon),
        _ => "its minimal DFA".into(),
    };
    solution.page.paragraph(&format!("From {} to {goal}.", language.title));
    solution.first_automaton(language)?;
    solution.closures()?;
    let dfa = match plan.route {
        Route::RemoveEpsilon => {
            solution.remove_epsilon()?;
            return Ok(solution.page.finish());
        }
        Route::PowerSet => solution.power_set(language.subset_dfa()?)?,
        _ if language.given_dfa().is_some() => solution.tidy(language.worked_dfa()?)?,
        _ => solution.subset_rows(language.subset_dfa()?)?,
    };
    let keeps_names = matches!(language.definition, Definition::Automaton(_));
    let working = Working { page: &mut solution.page, dfa: &dfa, budget, keeps_names };
    let minimal = working.minimise(plan.minimisation)?;
    solution.table(minimal.kind(), &minimal)?;
    Ok(solution.page.finish())
}

struct Solution<'a> {
    page: Document<'a>,
    nfa: &'a View,
    budget: &'a Budget,
}

/// The NFA states that a state of the subset construction stands for.
fn subset(dfa: &View, state: usize) -> States {
    dfa.states[state].subset.iter().flatten().map(|member| member.index()).collect()
}

impl Solution<'_> {
    fn set(&self, states: &States) -> String {
        set_text(&Vec::from_iter(states.iter().map(|&state| &self.nfa.states[state].name[..])))
    }

    fn closure_name(&self) -> String {
        format!("{}-closure", self.nfa.epsilon)
    }

    /// The states that one symbol of a DFA's column leads to, before any ε-move.
    fn moved(&self, states: &States, dfa: &View, column: usize) -> States {
        let symbol = dfa.columns[column].chars.chars().next().unwrap_or_default();
        let column = self.nfa.columns.iter().position(|column| column.chars.contains(symbol));
        column.map(|column| self.nfa.moved(states, column)).unwrap_or_default()
    }

    fn table(&mut self, kind: &str, view: &View) -> Result<()> {
        self.page.paragraph(&format!("{kind} with {}:", counted(view.states.len(), "state")));
        self.page.table(&table::grid(view, self.budget)?)
    }

    fn first_automaton(&mut self, language: &Language) -> Result<()> {
        match &language.definition {
            Definition::Expression(expr) if self.nfa.is_thompson => {
                self.page.section(&format!("Thompson's construction ({})", language.book.name()));
                let parts = language.subexpressions(expr, Length::Shortened)?;
                fragments::write(&mut self.page, &parts, language.dialect().epsilon())?;
            }
            _ => self.page.section("The automaton"),
        }
        match language.given_dfa() {
            Some(_) => self.table("DFA", &self.nfa.as_dfa()),
            None => self.table(self.nfa.kind(), self.nfa),
        }
    }

    fn closures(&mut self) -> Result<()> {
        if !self.nfa.has_epsilon_moves() {
            return Ok(());
        }
        self.page.section(&format!("{}s", self.closure_name()));
        let mut grid = Grid::new(["state", &self.closure_name()]);
        for (index, state) in self.nfa.states.iter().enumerate() {
            self.page
                .row(&mut grid, [&state.name, &self.set(&self.nfa.epsilon_closure([index]))])?;
        }
        self.page.table(&grid)
    }

    fn remove_epsilon(&mut self) -> Result<()> {
        let (epsilon, closure_name) = (self.nfa.epsilon, self.closure_name());
        if !self.nfa.has_epsilon_moves() {
            self.page.paragraph(&format!("It has no {epsilon}-move to remove."));
            return Ok(());
        }
        let result = self.nfa.without_epsilon(self.budget)?;
        self.page.section(&format!("Removing the {epsilon}-moves"));
        self.page.paragraph(&format!(
            "From each state, take its {closure_name}, move on the symbol, and take the {closure_name} again."
        ));
        let mut grid = Grid::new(["from", &closure_name, "on", "move", "to"]);
        for (index, state) in self.nfa.states.iter().enumerate() {
            let before = self.nfa.epsilon_closure([index]);
            for (at, column) in self.nfa.columns.iter().enumerate() {
                let moved = self.nfa.moved(&before, at);
                let after = self.nfa.epsilon_closure(moved.clone());
                let [before, moved, after] = [&before, &moved, &after].map(|set| self.set(set));
                self.page.row(&mut grid, [&state.name, &before, &column.label, &moved, &after])?;
            }
        }
        self.page.table(&grid)?;
        let accepting = (0..result.states.len()).filter(|&state| result.states[state].accepting);
        self.page.paragraph(&format!(
            "A state accepts if its {closure_name} holds an accepting state, so F = {}.",
            self.set(&accepting.collect())
        ));
        self.table("NFA", &result)
    }

    /// Says what a DFA that was given needs before it can be minimised.
    fn tidy(&mut self, WorkedDfa { view, unreachable, dead }: WorkedDfa) -> Result<View> {
        let title = match (unreachable.is_empty(), &dead) {
            (true, None) => return Ok(view),
            (true, Some(_)) => "Missing transitions",
            (false, None) => "Unreachable states",
            (false, Some(_)) => "Unreachable states and missing transitions",
        };
        self.page.section(title);
        if !unreachable.is_empty() {
            let names = listed(&unreachable, "and");
            self.page.paragraph(&format!("Remove {names}, which the start does not lead to."));
        }
        if let Some(dead) = dead {
            self.page.paragraph(&format!("Send each missing transition to a new state, {dead}."));
        }
        self.table("DFA", &view)?;
        Ok(view)
    }

    fn subset_rows(&mut self, dfa: View) -> Result<View> {
        self.page.section("Subset construction");
        let (has_closures, closure_name) = (self.nfa.has_epsilon_moves(), self.closure_name());
        let mut start = self.set(&subset(&dfa, 0));
        let mut header = vec!["from", "on", "move", "to"];
        if has_closures {
            start = format!("{closure_name}({}) = {start}", self.set(&[self.nfa.start].into()));
            header.insert(3, &closure_name);
        }
        self.page.paragraph(&format!("The start is {} = {start}.", dfa.states[0].name));
        let (mut grid, mut known) = (Grid::new(header), 1);
        for step in &dfa.transitions {
            let Some(column) = step.on else { continue };
            let [from, to] = [step.from, step.to].map(|state| dfa.states[state].name.clone());
            let moved = self.set(&self.moved(&subset(&dfa, step.from), &dfa, column));
            let mut row = vec![from, dfa.columns[column].label.clone(), moved];
            row.extend(has_closures.then(|| self.set(&subset(&dfa, step.to))));
            row.push(if step.to == known { format!("{to} (new)") } else { to });
            known = known.max(step.to + 1);
            self.page.row(&mut grid, row)?;
        }
        self.page.table(&grid)?;
        self.table(dfa.kind(), &dfa)?;
        Ok(dfa)
    }

    fn power_set(&mut self, dfa: View) -> Result<View> {
        let count = self.nfa.states.len();
        if count > MOST_STATES_FOR_POWER_SET {
            let message = format!(
                "this NFA has {count} states, past the limit of {MOST_STATES_FOR_POWER_SET} for `--all-subsets`"
            );
            let error = self.budget.place.error(message);
            return Err(error.help("leave the flag out to build only the reachable sets"));
        }
        self.page.section("Subset construction on the whole power set");
        let members = |bits: usize| (0..count).filter(|state| bits >> state & 1 == 1).collect();
        let mut sets: Vec<States> = (0..1 << count).map(members).collect();
        sets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let reachable = Vec::from_iter((0..dfa.states.len()).map(|state| subset(&dfa, state)));
        let labels = dfa.columns.iter().map(|column| &column.label[..]);
        let mut grid = Grid::new(["   set"].into_iter().chain(labels).chain(["becomes"]));
        for set in &sets {
            let kept = reachable.iter().position(|reached| reached == set);
            let start = if kept == Some(dfa.start) { '→' } else { ' ' };
            let accepts = set.iter().any(|&state| self.nfa.states[state].accepting);
            let mut row =
                vec![format!("{start}{} {}", if accepts { '*' } else { ' ' }, self.set(set))];
            for column in 0..dfa.columns.len() {
                row.push(self.set(&self.nfa.epsilon_closure(self.moved(set, &dfa, column))));
            }
            row.push(kept.map_or("unreachable", |state| &dfa.states[state].name).into());
            self.page.row(&mut grid, row)?;
        }
        self.page.table(&grid)?;
        let unreachable = counted(sets.len() - dfa.states.len(), "unreachable set");
        self.page.paragraph(&format!("Remove the {unreachable}, and name the rest."));
        self.table(dfa.kind(), &dfa)?;
        Ok(dfa)
    }
}
