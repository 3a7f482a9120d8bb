//! The driver: a lexer's rules to its DFA, and to what that shows to be wrong with them.

use hashbrown::HashMap;

use super::survey::Survey;
use super::{CompiledLexer, Lexer, Rule};
use crate::automata::RuleId;
use crate::automata::compile::{Compiler, Entry, Scope};
use crate::automata::dfa::Dfa;
use crate::automata::nfa::Nfa;
use crate::automata::subset::{Keep, determinize};
use crate::diagnostic::Result;
use crate::room::{BYTES_PER_MODULE, Room};

impl Lexer {
    /// Builds the DFA, and finds where each rule matches and wins.
    pub fn surveyed(&self) -> Result<(CompiledLexer, Survey)> {
        let compiler = Compiler::new(&self.expr)?;
        let nfa = compiler.nfa(&self.mode_entries(&|_| true), Scope::Anywhere)?;
        let subsets = determinize(&nfa, Keep::Significant)?;
        let survey = Survey::of(self, &nfa, &subsets)?;
        let dfa =
            if self.splits.is_empty() { self.minimize(subsets) } else { self.dfa(&|_| true)? };
        Ok((
            CompiledLexer { dfa, lexer: self.clone(), questions: compiler.questions.clone() },
            survey,
        ))
    }

    /// The NFA as a user knows it, with an entry for each mode. No picture can ask a question, so if any
    /// rule does, each token is taken to be the whole text.
    pub fn nfa(&self) -> Result<Nfa> {
        let scope = if self.expr.looks_around() { Scope::Whole } else { Scope::Anywhere };
        Compiler::new(&self.expr)?.nfa(&self.mode_entries(&|_| true), scope)
    }

    /// The minimal DFA of the rules that `keep` keeps, with an entry for each mode and split.
    pub fn dfa(&self, keep: &dyn Fn(RuleId) -> bool) -> Result<Dfa> {
        let mut entries = self.mode_entries(keep);
        let parts = self.splits.iter().flat_map(|split| [split.token, split.context]);
        entries.extend(parts.map(|part| vec![(RuleId::default(), part)]));
        let nfa = Compiler::new(&self.expr)?.nfa(&entries, Scope::Anywhere)?;
        Ok(self.minimize(determinize(&nfa, Keep::Significant)?))
    }

    /// The minimal DFA as a user knows it: with no entries for splits.
    pub fn dfa_of_modes(&self) -> Result<Dfa> {
        Ok(self.minimize(determinize(&self.nfa()?, Keep::Significant)?))
    }

    fn mode_entries(&self, keep: &dyn Fn(RuleId) -> bool) -> Vec<Entry> {
        let mut entries: Vec<Entry> = vec![Vec::new(); self.modes.len()];
        for id in self.rule_ids().filter(|&id| keep(id)) {
            entries[self.rule(id).mode.index()].push((id, self.expr.roots[id.index()]));
        }
        entries
    }

    /// Minimises a DFA of this lexer. Rules that do the same thing need not be told apart.
    fn minimize(&self, dfa: Dfa) -> Dfa {
        let mut first_alike = HashMap::new();
        let alike = |id: RuleId| *first_alike.entry(self.rule(id).effect()).or_insert(id);
        let alike: Vec<_> = self.rule_ids().map(alike).collect();
        let mut dfa = dfa.without_subsets();
        dfa.accept.iter_mut().flatten().for_each(|rule| *rule = alike[rule.index()]);
        dfa.minimize()
    }
}

impl Room {
    pub fn add_lexer(&mut self, lexer: &Lexer) {
        let literal = |rule: &Rule| rule.literal.as_ref().map_or(0, String::len);
        self.add_expr(&lexer.expr);
        self.0 += size_of_val(&lexer.rules[..]) + lexer.rules.iter().map(literal).sum::<usize>();
    }

    pub fn add_compiled_lexer(&mut self, CompiledLexer { lexer, dfa, questions }: &CompiledLexer) {
        self.0 += BYTES_PER_MODULE + dfa.alphabet.bytes();
        self.add_lexer(lexer);
        self.add_dfa(dfa);
        questions.iter().for_each(|question| self.add_dfa(&question.dfa));
    }
}
