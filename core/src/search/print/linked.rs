//! Prints values of the types of `kleene-regex`, which links the run-time.
//!
//! Each is the static `VALUE` of a module in which its type is called `Shared`. All of that crate's `__private` is
//! in scope there, and so are the run-time's modules.

use super::{groups, pattern, search, set};
use crate::codegen::plan::arena::Arena;
use crate::codegen::print::code::Code;
use crate::codegen::print::doc;
use crate::codegen::print::shared::Shared;
use crate::codegen::{Api, File, Options};
use crate::diagnostic::{Place, Result};
use crate::expr::groups::NumberedGroup;
use crate::search::pattern::CompiledPattern;
use crate::search::plan::search::{SearchPlan, simulated_nfa};
use crate::search::plan::set::SetPlan;
use crate::search::set::{CompiledSet, Member};

/// What a `Regex` says of itself.
pub struct Written {
    pub pattern: String,
    /// How many groups take part in a match, group 0 among them, if that is always the same.
    pub groups_taking_part: Option<usize>,
}

impl Written {
    pub fn new(pattern: &str, groups: &[NumberedGroup]) -> Self {
        let are_certain = groups.iter().all(|group| group.is_certain);
        Written {
            pattern: pattern.into(),
            groups_taking_part: are_certain.then_some(1 + groups.len()),
        }
    }

    /// An expression of a pattern file, without its slashes if it is a single pattern.
    fn of_item(text: &str, groups_taking_part: Option<usize>) -> Self {
        let inside = text.strip_prefix('/').and_then(|rest| rest.strip_suffix('/'));
        let pattern =
            inside.filter(|inside| !inside.replace("\\/", "").contains('/')).unwrap_or(text);
        Written { pattern: pattern.into(), groups_taking_part }
    }
}

/// What `body` prints.
pub fn source(options: Options, body: impl FnOnce(&mut Code, &mut Shared)) -> String {
    let mut code = Code::default();
    print(&mut code, options, body);
    code.finish()
}

fn print(code: &mut Code, options: Options, body: impl FnOnce(&mut Code, &mut Shared)) {
    let mut shared = Shared::new(&[], Options { api: Api::Linked, ..options });
    (code.is_terse, shared.has_common_unicode) = (true, true);
    body(code, &mut shared);
    code.is_terse = false;
}

pub fn regex(code: &mut Code, shared: &mut Shared, plan: &SearchPlan, written: &Written) {
    let (lowered, Written { pattern, groups_taking_part }) = (&plan.pattern, written);
    code.item(pattern::ENGINE);
    pattern::common_tables(code, shared, &lowered.classes, simulated_nfa(lowered), lowered.looks);
    search::print(code, shared, plan);
    groups::engine(code, shared, plan);
    code.item(&format!(
        "pub static VALUE: Shared = Shared::__compiled(&linked::Program::of::<Engine>({pattern:?}, {groups_taking_part:?}));"
    ));
}

pub fn set(code: &mut Code, shared: &mut Shared, plan: &SetPlan, written: &[Written]) {
    set::engine(code, shared, &plan.lowered);
    let members =
        written.iter().map(|it| format!("({:?}, {:?})", it.pattern, it.groups_taking_part));
    code.list("static COMPILED: CompiledSet = CompiledSet::new(SET, &[", members, "]);");
    code.lines("pub static VALUE: Shared = Shared::__compiled(&COMPILED);");
}

/// A `pub static` that an item of a pattern file becomes.
pub struct Static<'a> {
    /// The name under which the user depends on `kleene-regex`.
    pub home: &'a str,
    pub name: &'a str,
    pub doc: &'a [String],
}

impl File {
    /// Adds nothing unless the pattern can be searched for.
    pub fn add_linked_regex(&mut self, item: &Static, compiled: &CompiledPattern) {
        let CompiledPattern { searching: Some(searching), nfa: Some(nfa), written, .. } = compiled
        else {
            return;
        };
        let arena = Arena::default();
        let plan = SearchPlan::new(&arena, searching, nfa, self.options());
        let written =
            Written::of_item(written.as_ref().map_or("", Place::text), compiled.groups_taking_part);
        let summary = format!("/// Matches {}.", doc::code_span(&written.pattern));
        let reads_bytes = plan.pattern.classes.reads_bytes();
        self.add_static(item, &summary, ("Regex", reads_bytes), |code, shared| {
            regex(code, shared, &plan, &written)
        });
    }

    pub fn add_linked_set(&mut self, item: &Static, compiled: &CompiledSet) -> Result<()> {
        let arena = Arena::default();
        let plan = SetPlan::new(&arena, compiled, self.options())?;
        let written = |Member { expr, .. }: &Member| {
            Written::of_item(expr.budget.place.text(), expr.groups_taking_part())
        };
        let written: Vec<_> = compiled.set.members.iter().map(written).collect();
        let kind = ("RegexSet", plan.lowered.reads_bytes);
        self.add_static(item, &set::summary(&plan), kind, |code, shared| {
            set(code, shared, &plan, &written)
        });
        Ok(())
    }

    fn add_static(
        &mut self,
        &Static { home, name, doc }: &Static,
        summary: &str,
        (kind, reads_bytes): (&str, bool),
        body: impl FnOnce(&mut Code, &mut Shared),
    ) {
        let (options, path) = (
            self.options(),
            format!("::{home}::{}{kind}", if reads_bytes { "bytes::" } else { "" }),
        );
        let code = self.begin_item(doc, summary);
        code.lines(&format!("pub static {name}: &{path} = {{"));
        code.inside("};", |code| {
            code.lines("#[allow(unused, clippy::all)]\nmod compiled {");
            code.inside("}", |code| {
                code.lines(&format!(
                    "use {{{path} as Shared, ::{home}::__private::{{*, runtime::{{self, *}}}}}};"
                ));
                print(code, options, body);
            });
            code.lines("&compiled::VALUE");
        });
    }
}
