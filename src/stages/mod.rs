//! A language from any kind of operand, and its automaton at each stage.

mod ordered;
pub(crate) mod plain;
mod read;
pub(crate) mod subexpressions;
pub(crate) mod together;
mod worked;

use hashbrown::HashMap;
use kleene_core::automata::compile::Scope;
use kleene_core::automata::dfa::Dfa;
use kleene_core::automata::engines::Chooser;
use kleene_core::automata::nfa::Nfa;
use kleene_core::automata::subset::{Keep, determinize};
use kleene_core::automata::{RuleId, StateId};
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::codegen::{self};
use kleene_core::diagnostic::{Diagnostic, Result, grouped, listed, printable, shortened};
use kleene_core::expr::{Encoding, Expr, Node};
use kleene_core::lexer::{CompiledLexer, ModeId};
use kleene_core::limits::Budget;
use kleene_core::search::pattern::CompiledPattern;
use kleene_core::search::plan::pattern::PatternPlan;
use kleene_core::search::plan::set::SetPlan;
use kleene_core::search::set::Set;
use kleene_core::syntax::quoted::quote_bytes;
pub(crate) use read::word_in;
pub(crate) use worked::WorkedDfa;

use crate::constructions::thompson::{Construction, thompson};
use crate::formats::Particulars;
use crate::pattern_file::Role;
use crate::syntax::Syntax;
use crate::view::notation::{Binding, Dialect, Notation, Writer};
use crate::view::{Entry, Layout, Stage, View, word_text};

const LONGEST_TITLE: usize = 400;

pub(crate) enum Definition {
    Expression(Expr),
    Automaton(Nfa),
    Lexer(Box<CompiledLexer>, ModeId),
}

pub(crate) struct Language {
    /// What to call it in a caption. For a textbook expression, this is how it was read.
    pub title: String,
    pub definition: Definition,
    pub book: Construction,
    /// Whose signs to write, if not our own.
    pub notation: Option<Notation>,
    pub particulars: Particulars,
    /// What kind of item it is, if it is one of a pattern file.
    pub role: Option<Role>,
    /// If it is a set's members joined by `|`, that set.
    pub set: Option<Box<Set>>,
}

impl Language {
    pub fn of_expr(expr: Expr, syntax: Syntax) -> Self {
        let title = match syntax {
            Syntax::Textbook | Syntax::Jflap => written(&expr, Dialect::Textbook),
            Syntax::Programmer => format!("/{}/", shortened(expr.budget.place.text())),
        };
        Language::new(title, Definition::Expression(expr))
    }

    pub fn new(title: String, definition: Definition) -> Self {
        Language {
            title: printable(&title),
            definition,
            book: Construction::default(),
            notation: None,
            particulars: Particulars::default(),
            role: None,
            set: None,
        }
    }

    pub fn dialect(&self) -> Dialect {
        self.notation.map_or(Dialect::Textbook, Dialect::Book)
    }

    /// The same language, shown in a book's signs.
    pub fn in_notation(mut self, notation: Option<Notation>) -> Self {
        if notation.is_none() {
            return self;
        }
        self.notation = notation;
        if let Definition::Expression(expr) = &self.definition
            && self.title == written(expr, Dialect::Textbook)
        {
            self.title = written(expr, self.dialect());
        }
        self
    }

    pub fn encoding(&self) -> Encoding {
        match &self.definition {
            Definition::Expression(expr) => expr.encoding,
            Definition::Automaton(nfa) => nfa.alphabet.universe.encoding(),
            Definition::Lexer(compiled, _) => compiled.lexer.expr.encoding,
        }
    }

    /// One of its words, as it is shown in prose.
    pub fn word_text(&self, word: &str) -> String {
        match self.encoding() {
            _ if word.is_empty() => self.dialect().epsilon().into(),
            Encoding::Bytes if !word.is_ascii() => quote_bytes(&Encoding::Bytes.encode(word)),
            _ => word_text(word),
        }
    }

    pub fn budget(&self) -> &Budget {
        match &self.definition {
            Definition::Expression(expr) => &expr.budget,
            Definition::Automaton(nfa) => &nfa.budget,
            Definition::Lexer(compiled, _) => &compiled.dfa.budget,
        }
    }

    /// The NFA that a student sees: Thompson's, or the automaton as it was given.
    pub fn nfa(&self) -> Result<Nfa> {
        match &self.definition {
            Definition::Expression(expr) => thompson(expr, self.book),
            _ => self.quick_nfa(),
        }
    }

    /// Any NFA for the language.
    pub fn quick_nfa(&self) -> Result<Nfa> {
        match &self.definition {
            Definition::Expression(expr) => expr.compact_nfa(),
            Definition::Automaton(nfa) => Ok(nfa.clone()),
            Definition::Lexer(compiled, _) => compiled.lexer.nfa(),
        }
    }

    /// How generated code would do each of its jobs. A lexer always has a DFA, and lists none.
    pub fn methods(&self) -> Result<Vec<(&'static str, String)>> {
        let (arena, options) = (Arena::default(), codegen::Options::default());
        if let Some(set) = &self.set {
            let members = ("members", grouped(set.members.len()));
            let methods = SetPlan::new(&arena, &set.compile()?, options)?.methods();
            return Ok([vec![members], methods].concat());
        }
        let compiled = match &self.definition {
            Definition::Expression(expr) => {
                let usual = if expr.symbols.is_some() { Role::Pattern } else { Role::Search };
                CompiledPattern::of_expr(expr, self.role.unwrap_or(usual).preference())?
            }
            Definition::Automaton(nfa) => CompiledPattern::of_nfa(nfa, None)?,
            Definition::Lexer(..) => return Ok(Vec::new()),
        };
        let is_plain_dfa =
            compiled.whole.is_ok() && compiled.searching.is_none() && self.role.is_none();
        Ok(if is_plain_dfa {
            Vec::new()
        } else {
            PatternPlan::new(&arena, &compiled, options)?.methods()
        })
    }

    /// What chooses the automata that run it.
    pub fn chooser(&self) -> Result<Chooser<'_>> {
        match &self.definition {
            Definition::Expression(expr) => Chooser::for_expr(expr),
            Definition::Automaton(nfa) => Ok(Chooser::for_nfa(nfa)),
            Definition::Lexer(..) => Err(self.budget().place.error("a lexer is not one pattern")),
        }
    }

    /// The expression, for the `regex` crate's rules, which go by how it is written.
    pub fn ordered_expr(&self) -> Result<&Expr> {
        let Definition::Expression(expr) = &self.definition else {
            let message =
                format!("{} is an automaton, and has no first alternative or groups", self.title);
            return Err(Diagnostic::error(message).help("search for its longest matches instead"));
        };
        Ok(expr)
    }

    pub fn minimal(&self, scope: Scope) -> Result<Dfa> {
        match &self.definition {
            Definition::Expression(expr) => expr.minimal(scope),
            Definition::Automaton(nfa) => nfa.minimal(),
            Definition::Lexer(compiled, _) => compiled.lexer.dfa_of_modes(),
        }
    }

    /// The automaton at one stage. `complete` overrides whether a DFA shows its dead state.
    pub fn view(&self, stage: Stage, complete: Option<bool>) -> Result<View> {
        let (rule_names, entry) = match &self.definition {
            Definition::Lexer(compiled, mode) => {
                let rules = (0..compiled.lexer.rules.len()).map(RuleId::new);
                (
                    Some(
                        rules.map(|id| compiled.lexer.rule_name(id).to_owned()).collect::<Vec<_>>(),
                    ),
                    *mode,
                )
            }
            _ => (None, ModeId::MAIN),
        };
        let layout = Layout { complete, entry: entry.index(), rule_names: rule_names.as_deref() };
        let mut view = match (stage, &self.definition) {
            (Stage::Nfa, _) => View::of_nfa(&self.nfa()?, layout)?,
            (Stage::Dfa, _) => View::of_dfa(&determinize(&self.nfa()?, Keep::All)?, layout)?,
            (Stage::Min, _) => View::of_dfa(&self.minimal(Scope::Whole)?, layout)?,
        };
        if let (Stage::Min, Definition::Automaton(given)) = (stage, &self.definition) {
            keep_names(&mut view, given);
        }
        if stage == Stage::Nfa {
            let given = view.states.iter_mut().zip(&self.particulars.positions);
            given.for_each(|(state, position)| state.position = *position);
            view.has_exact_positions = self.particulars.has_exact_positions;
        }
        if matches!(&self.definition, Definition::Lexer(it, _) if it.lexer.expr.looks_around()) {
            view.caption.push("Here a look-around sees no text beyond its token".into());
        }
        view.epsilon = self.dialect().epsilon();
        // Removing assertions leaves an NFA that is no longer in the shape that Thompson gave it.
        let is_plain = |expr: &Expr| {
            !expr.nodes.iter().any(|node| matches!(node, Node::Assert(_) | Node::Look(_)))
        };
        view.is_thompson = stage == Stage::Nfa
            && matches!(&self.definition, Definition::Expression(it) if is_plain(it));
        let kind = self.kind(&view);
        Ok(self.captioned(view, &kind))
    }

    fn captioned(&self, mut view: View, kind: &str) -> View {
        let start =
            |entry: &Entry| format!("Starts at {} {}", view.states[entry.state].name, entry.label);
        let starts: Vec<String> = view.entries.iter().map(start).collect();
        view.caption.extend(starts);
        view.titled(kind, &self.title)
    }

    fn kind(&self, view: &View) -> String {
        match (view.stage, &self.definition) {
            (Stage::Nfa, Definition::Expression(_)) => {
                format!("{}-NFA ({})", view.epsilon, self.book.name())
            }
            _ => view.kind().into(),
        }
    }
}

fn written(expr: &Expr, dialect: Dialect) -> String {
    Writer::new(expr, dialect).text(expr.root(), Binding::Union, LONGEST_TITLE)
}

/// If `given` is a DFA, names each state of its minimal DFA after the first state merged into it.
fn keep_names(view: &mut View, given: &Nfa) {
    const MOST_MERGES_LISTED: usize = 10;
    if !given.is_deterministic() {
        return;
    }
    let mut merged_into: HashMap<StateId, usize> = HashMap::from([(given.start(), view.start)]);
    let mut pending = vec![(given.start(), view.start)];
    while let Some((state, index)) = pending.pop() {
        for transition in view.transitions_from(index) {
            let first = transition.on.and_then(|column| view.columns[column].chars.chars().next());
            let class = first.and_then(|c| given.alphabet.class_of(c));
            if let Some(next) = class.and_then(|class| given.targets(state, class).next())
                && merged_into.insert(next, transition.to).is_none()
            {
                pending.push((next, transition.to));
            }
        }
    }
    let mut members = vec![Vec::new(); view.states.len()];
    for state in given.ids() {
        merged_into.get(&state).inspect(|&&index| members[index].push(given.names.of(state)));
    }
    let mut dead = String::from("dead");
    while members.iter().flatten().any(|name| *name == dead) {
        dead.push('\'');
    }
    for (state, names) in view.states.iter_mut().zip(&members) {
        state.name.clone_from(names.first().unwrap_or(&dead));
    }
    let merges: Vec<String> =
        members.iter().filter(|it| it.len() > 1).map(|it| it.join(" = ")).collect();
    if (1..=MOST_MERGES_LISTED).contains(&merges.len()) {
        view.caption.push(printable(&shortened(&format!("Merged: {}", listed(&merges, "and")))));
    }
}
