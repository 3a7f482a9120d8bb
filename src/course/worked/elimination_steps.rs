//! State elimination as a worked solution, one state at a time.

use kleene_core::automata::compile::Scope;
use kleene_core::automata::nfa::Nfa;
use kleene_core::diagnostic::{Diagnostic, Result, shortened};
use kleene_core::expr::NodeId;

use super::document::Document;
use crate::course::eliminate;
use crate::course::generalised::{Bypass, Graph};
use crate::formats::grid::{Grid, Markup};
use crate::formats::table;
use crate::stages::{Definition, Language};
use crate::view::notation::{Binding, Dialect, Notation, Writer};
use crate::view::{Layout, Stage, View};

/// Eliminates the states in `order` first, and then the rest in the order that keeps labels short.
pub(crate) fn steps(language: &Language, order: &[String], markup: Markup) -> Result<String> {
    let (nfa, view) = automaton(language)?;
    let dialect = match eliminate::dialect(&nfa, language.notation)? {
        Dialect::Compact => Dialect::Book(Notation::Hopcroft),
        other => other,
    };
    let mut names = Vec::from_iter(nfa.ids().map(|state| nfa.names.of(state)));
    let first = order.iter().map(|name| position(name, &names)).collect::<Result<Vec<_>>>()?;
    for mut name in ["start", "end"].map(String::from) {
        while names.contains(&name) {
            name.push('\'');
        }
        names.push(name);
    }

    let mut graph = Graph::new(&nfa, dialect)?;
    let edges = graph.edges();
    let mut removals: Vec<(usize, Vec<Bypass>)> = Vec::new();
    graph.remove_all(&first, |state, bypasses| removals.push((state, bypasses.to_vec())))?;
    let expr = graph.into_expr(&nfa);

    let page = Document::new(markup, &nfa.budget);
    let (writer, longest_label) =
        (Writer::new(&expr, dialect), crate::course::most_output(&nfa.budget));
    let mut solution = Solution { page, writer, longest_label, dialect, names };
    solution
        .page
        .paragraph(&format!("From {} to an expression, by state elimination.", language.title));
    solution.page.section("The automaton");
    solution.page.table(&table::grid(&view, &nfa.budget)?)?;
    solution.generalised(&edges)?;
    removals.iter().try_for_each(|(state, bypasses)| solution.removal(*state, bypasses))?;
    solution.page.section("The expression");
    let [.., start, end] = &solution.names[..] else { return Ok(solution.page.finish()) };
    let result = eliminate::text(&expr, dialect)?;
    solution
        .page
        .paragraph(&format!("Only {start} and {end} are left, and between them is {result}"));
    Ok(solution.page.finish())
}

/// The automaton as it was given, or an expression's minimal DFA without its dead state.
fn automaton(language: &Language) -> Result<(Nfa, View)> {
    if let Definition::Automaton(nfa) = &language.definition {
        let view = language.view(Stage::Nfa, None)?;
        return Ok((nfa.clone(), if nfa.is_deterministic() { view.as_dfa() } else { view }));
    }
    let dfa = language.minimal(Scope::Whole)?;
    let view = View::of_dfa(&dfa, Layout { complete: Some(false), ..Layout::default() })?;
    let mut names = vec![String::new(); dfa.len()];
    for state in &view.states {
        state.id.inspect(|id| names[id.index()].clone_from(&state.name));
    }
    Ok((Nfa { names: names.into(), ..dfa.to_nfa() }, view))
}

fn position(name: &str, names: &[String]) -> Result<usize> {
    names.iter().position(|known| known == name.trim()).ok_or_else(|| {
        let error = Diagnostic::error(format!("there is no state named `{}`", shortened(name)));
        error.suggest(name, names.iter().map(String::as_str))
    })
}

struct Solution<'a> {
    page: Document<'a>,
    writer: Writer<'a>,
    longest_label: usize,
    dialect: Dialect,
    /// The automaton's states, then the new start and the new end.
    names: Vec<String>,
}

impl Solution<'_> {
    fn label(&self, term: NodeId, context: Binding) -> String {
        self.writer.text(term, context, self.longest_label)
    }

    fn generalised(&mut self, edges: &[(usize, NodeId, usize)]) -> Result<()> {
        self.page.section("A generalised NFA");
        let [start, end] = [2, 1].map(|back| &self.names[self.names.len() - back]);
        self.page.paragraph(&format!(
            "Add the states {start} and {end}, so that only {end} accepts, and label each edge with an expression."
        ));
        let mut grid = Grid::new(["from", "to", "label"]);
        for &(from, term, to) in edges {
            self.page.row(
                &mut grid,
                [&self.names[from], &self.names[to], &self.label(term, Binding::Union)],
            )?;
        }
        self.page.table(&grid)
    }

    fn removal(&mut self, state: usize, bypasses: &[Bypass]) -> Result<()> {
        let name = &self.names[state];
        self.page.section(&format!("Eliminate {name}"));
        if bypasses.is_empty() {
            self.page.paragraph(&format!("No path leads through {name}, so no label changes."));
            return Ok(());
        }
        let mut grid =
            Grid::new(["from", "to", "old label", &format!("through {name}"), "new label"]);
        for bypass in bypasses {
            let around = bypass.around.map(|body| self.label(body, Binding::Atom) + "*");
            let [entry, exit] =
                [bypass.entry, bypass.exit].map(|term| self.label(term, Binding::Concat));
            let path = Vec::from_iter([Some(entry), around, Some(exit)].into_iter().flatten());
            let joint = if self.dialect == Dialect::Programmer { "" } else { " · " };
            let old = bypass.old.map_or("∅".into(), |term| self.label(term, Binding::Union));
            let new = self.label(bypass.new, Binding::Union);
            let [from, to] = [bypass.from, bypass.to].map(|end| &self.names[end]);
            self.page.row(&mut grid, [from, to, &old, &path.join(joint), &new])?;
        }
        self.page.table(&grid)
    }
}
