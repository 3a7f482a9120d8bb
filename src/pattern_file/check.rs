//! Compiles every item of a pattern file, and runs its tests.

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::diagnostic::{Diagnostic, Result, shortened};
use kleene_core::lexer::ERROR_KIND;
use kleene_core::room::Room;
use kleene_core::search::plan::set::SetPlan;
use kleene_core::search::set::useless::{Useless, useless_members};
use kleene_core::search::set::{CompiledSet, Set};
use kleene_core::syntax::quoted::excerpt;

use super::{Body, Claim, Item, PatternFile, Role, Test, conflicts};
use crate::interpret::lexer::{LexerInterpreter, with_lexer};
use crate::interpret::set::with_set;
use crate::interpret::whole::accepts_each;
use crate::module::{Automaton, Module};
use crate::report::Error;

/// Reaching a limit can take seconds, so after this many items have, no more are compiled.
const MOST_REFUSALS: usize = 3;

/// A pattern file without errors, whose tests all pass.
pub(crate) struct Checked {
    pub modules: Vec<Module>,
    pub warnings: Vec<Diagnostic>,
}

impl PatternFile {
    /// Reports every error and failed test at once. `on_test` hears the result of each test.
    pub fn check(mut self, mut on_test: impl FnMut(&Item, &Test, bool)) -> Result<Checked, Error> {
        let mut diagnostics = std::mem::take(&mut self.diagnostics);
        let mut tests: Vec<Vec<&Test>> = vec![Vec::new(); self.items.len()];
        self.tests.iter().for_each(|test| tests[test.item].push(test));
        let (mut modules, mut refusals, mut room) = (Vec::new(), 0, Room::default());
        for (item, tests) in self.items.iter().zip(tests) {
            let is_let = matches!(&item.body, Body::Pattern(pattern) if pattern.role == Role::Let);
            if (is_let && tests.is_empty()) || refusals == MOST_REFUSALS {
                continue;
            }
            if let Err(error) = room.check(self.limits, self.source.place(item.span)) {
                diagnostics.push(error);
                break;
            }
            let tested = self
                .compile(item, &mut diagnostics)
                .and_then(|automaton| Ok((self.failures(item, &automaton, &tests)?, automaton)));
            let (failures, automaton) = match tested {
                Ok(tested) => tested,
                Err(error) => {
                    refusals += 1;
                    let is_last = refusals == MOST_REFUSALS;
                    let note = "after so many refusals, no later item is compiled or tested";
                    diagnostics.push(if is_last { error.note(note) } else { error });
                    continue;
                }
            };
            for (test, failure) in tests.into_iter().zip(failures) {
                on_test(item, test, failure.is_none());
                diagnostics.extend(failure);
            }
            if !is_let {
                automaton.charge_to(&mut room);
                modules.push(Module { name: item.name.clone(), doc: item.doc.clone(), automaton });
            }
        }
        Ok(Checked { modules, warnings: Error::unless_warnings(diagnostics)? })
    }

    fn compile(&self, item: &Item, diagnostics: &mut Vec<Diagnostic>) -> Result<Automaton> {
        match &item.body {
            Body::Lexer(lexer) => {
                conflicts::compile(lexer, diagnostics).map(Box::new).map(Automaton::Lexer)
            }
            Body::Set(set) => {
                let compiled = set.compile()?;
                diagnostics.extend(warnings_of_set(&compiled)?);
                Ok(Automaton::Set(Box::new(compiled)))
            }
            Body::Pattern(pattern) => {
                self.compile_pattern(pattern).map(Box::new).map(Automaton::Pattern)
            }
        }
    }

    /// Runs an item's tests, and says of each how it failed, if it did.
    fn failures(
        &self,
        item: &Item,
        automaton: &Automaton,
        tests: &[&Test],
    ) -> Result<Vec<Option<Diagnostic>>> {
        match automaton {
            _ if tests.is_empty() => Ok(Vec::new()),
            Automaton::Lexer(compiled) => with_lexer(compiled, |lexer| {
                let failure = |test: &&Test| match &test.claim {
                    Claim::Gives(wanted) => self.wrong_tokens(item, lexer, test, wanted),
                    _ => {
                        let accepts = lexer.tokens(&test.word).all(|(name, _)| name != ERROR_KIND);
                        self.wrong_verdict(item, test, accepts)
                    }
                };
                tests.iter().map(failure).collect()
            }),
            Automaton::Set(compiled) => with_set(compiled, Options::default(), |interpreter| {
                let failure = |test: &&Test| match (&test.claim, interpreter.matches(&test.word)) {
                    (Claim::Gives(wanted), matched) => {
                        self.wrong_members(item, &compiled.set, test, &matched, wanted)
                    }
                    (_, matched) => self.wrong_verdict(item, test, !matched.is_empty()),
                };
                tests.iter().map(failure).collect()
            }),
            Automaton::Pattern(pattern) => {
                let words: Vec<&[u8]> = tests.iter().map(|test| &test.word[..]).collect();
                let verdicts = tests.iter().zip(accepts_each(pattern, &words)?);
                Ok(verdicts
                    .map(|(test, accepts)| self.wrong_verdict(item, test, accepts))
                    .collect())
            }
        }
    }

    fn wrong_verdict(&self, item: &Item, test: &Test, accepts: bool) -> Option<Diagnostic> {
        let (wanted, got) = if accepts { ("reject", "accepts") } else { ("accept", "rejects") };
        (accepts != (test.claim == Claim::Accepts)).then(|| {
            let message = format!("test failed: `{}` {got} {}", item.name, excerpt(&test.word));
            self.source.error(test.span, message).label(format!("it should {wanted} this"))
        })
    }

    /// A test can speak only of the members that have names.
    fn wrong_members(
        &self,
        item: &Item,
        set: &Set,
        test: &Test,
        matched: &[usize],
        wanted: &[String],
    ) -> Option<Diagnostic> {
        let names: Vec<_> =
            matched.iter().filter_map(|&member| set.members[member].name.as_ref()).collect();
        let problem = match (
            wanted.iter().find(|name| !names.contains(name)),
            names.iter().find(|&&name| !wanted.contains(name)),
        ) {
            (None, None) => return None,
            (Some(missing), _) => format!("`{missing}` does not match"),
            (_, Some(extra)) => format!("`{extra}` matches too"),
        };
        let all = if matched.is_empty() { "no member".into() } else { set.labels(matched) };
        let error =
            self.source.error(test.span, format!("test failed: in `{}`, {problem}", item.name));
        Some(error.label(format!("this is matched by {all}")))
    }

    fn wrong_tokens(
        &self,
        item: &Item,
        lexer: &LexerInterpreter,
        test: &Test,
        wanted: &[String],
    ) -> Option<Diagnostic> {
        let tokens: Vec<_> = lexer.tokens(&test.word).collect();
        let names: Vec<_> = tokens.iter().map(|&(name, _)| name).collect();
        let agreed = names.iter().zip(wanted).take_while(|(got, wanted)| got == wanted).count();
        let found = tokens
            .get(agreed)
            .map(|(name, span)| format!("`{name}` for {}", excerpt(&test.word[span.clone()])));
        let (number, name) = (agreed + 1, &item.name);
        let problem = match (found, wanted.get(agreed)) {
            (None, None) => return None,
            (Some(found), Some(wanted)) => {
                format!("gives {found} as token {number}, not `{wanted}`")
            }
            (Some(found), None) => format!("goes on to give {found}"),
            (None, Some(wanted)) => format!("ends without giving `{wanted}` as token {number}"),
        };
        let all = if names.is_empty() { "no tokens".into() } else { shortened(&names.join(" ")) };
        let error = self.source.error(test.span, format!("test failed: `{name}` {problem}"));
        Some(error.label(format!("this gives {all}")))
    }
}

fn warnings_of_set(compiled: &CompiledSet) -> Result<Vec<Diagnostic>> {
    let (set, arena) = (&compiled.set, Arena::default());
    let plan = SetPlan::new(&arena, compiled, Options { tables_only: true, ..Options::default() })?;
    let warning = |(member, fault): (usize, Useless)| {
        let place = &set.members[member].expr.budget.place;
        let warning = |problem: &str| place.warning(format!("{} {problem}", set.labels(&[member])));
        let Useless::Hidden { hiders, winner, example } = fault else {
            return warning("matches nothing");
        };
        warning(&format!("can never be `first`: it is hidden by {}", set.labels(&hiders)))
            .also(set.span(winner), "this comes first")
            .note(format!("for example, {} gives {}", excerpt(&example), set.labels(&[winner])))
            .help("move it up, or if it is there for `matches` or `find_iter`, put `#[allow(unreachable)]` before it")
    };
    Ok(useless_members(&plan).into_iter().map(warning).collect())
}
