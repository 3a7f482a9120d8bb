//! Prints the module of a `set`: its API, the tables of each member, and what chooses among them.

use kleene_runtime::set::filter::{Filter, Literal};
use kleene_runtime::set::starts::Heralds;
use kleene_runtime::set::team::Team;
use kleene_runtime::set::{Order, Set};

use super::tabled;
use crate::codegen::File;
use crate::codegen::plan::arena::Arena;
use crate::codegen::print::code::{Code, bound};
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{doc, tables};
use crate::diagnostic::{Result, counted};
use crate::search::plan::set::SetPlan;
use crate::search::set::CompiledSet;

impl File {
    pub fn add_set(&mut self, name: &str, doc: &[String], set: &CompiledSet) -> Result<()> {
        let arena = Arena::default();
        let plan = SetPlan::new(&arena, set, self.options())?;
        self.add_module(name, doc, &summary(&plan), |code, shared| print(code, shared, &plan));
        Ok(())
    }
}

/// The doc comment.
pub(super) fn summary(plan: &SetPlan) -> String {
    format!(
        "/// A set of {}.\n///{}",
        counted(plan.lowered.members.len(), "pattern"),
        doc::methods(plan.methods())
    )
}

fn print(code: &mut Code, shared: &mut Shared, plan: &SetPlan) {
    let (set, members) = (&plan.compiled.set, plan.lowered.members);
    let text = if plan.lowered.reads_bytes { "[u8]" } else { "str" };
    let slots = members.iter().map(|member| 2 * member.names.len()).fold(2, usize::max);
    shared.need(&["set/api"]);
    code.lines(&format!("use super::{} as runtime;", shared.name));
    code.lines(&format!("runtime::set::api::set_api!(runtime, engine::SET, {text}, {slots});"));
    code.item(&format!("/// The number of members.\npub const LEN: usize = {};", members.len()));
    code.lines("/// The name of each member that has one.\n#[allow(clippy::large_const_arrays)]");
    let names = set.members.iter().map(|member| format!("{:?}", member.name));
    code.list("pub const NAMES: [Option<&str>; LEN] = [", names, "];");
    code.item("#[allow(unused, clippy::all)]\nmod engine {");
    code.inside("}", |code| {
        code.lines("use super::runtime::{self, *};");
        engine(code, shared, &plan.lowered);
    });
}

/// Defines `SET`.
pub(super) fn engine(code: &mut Code, shared: &mut Shared, set: &Set) {
    let Set { members, reads_bytes, teams, excused, required, order } = set;
    code.lines("use set::filter::{Filter, Literal};");
    for (number, member) in members.iter().enumerate() {
        inner_module(code, shared, &format!("member{number}"), |code, shared| {
            tabled::print(code, shared, member)
        });
    }
    for (number, dfa) in teams.iter().enumerate() {
        inner_module(code, shared, &format!("team{number}"), |code, shared| {
            team(code, shared, dfa)
        });
    }
    let order = match order {
        Order::Joined(joined) => {
            inner_module(code, shared, "joined", |code, shared| {
                tabled::print(code, shared, joined)
            });
            "Joined(&joined::PATTERN)".into()
        }
        Order::Merged(Heralds {
            filter: literals,
            inner,
            longest_lead,
            lead_bytes,
            without_literal,
        }) => {
            let filter = filter(code, "HERALDS", literals);
            let inner = inner.iter().map(|&(member, most)| format!("({member}, {})", bound(most)));
            code.list("const INNER: &[(u32, usize)] = &[", inner, "];");
            format!(
                "Merged(set::starts::Heralds {{ filter: {filter}, inner: INNER, longest_lead: {longest_lead}, lead_bytes: {lead_bytes:?}, without_literal: &{without_literal:?} }})"
            )
        }
    };
    let required = filter(code, "REQUIRED", required);
    code.gap();
    let members = (0..members.len()).map(|number| format!("member{number}::PATTERN"));
    code.list(&format!("static MEMBERS: [tabled::Pattern; {}] = [", members.len()), members, "];");
    code.lines("pub const SET: &set::Set = &set::Set {");
    code.inside("};", |code| {
        code.lines(&format!("members: &MEMBERS, reads_bytes: {reads_bytes}, required: {required},\norder: set::Order::{order},"));
        code.list("teams: &[", (0..teams.len()).map(|number| format!("team{number}::TEAM")), "],");
        code.list("excused: &[", excused.iter().map(|words| format!("{words:?}")), "],");
    });
}

/// A module of nothing but tables.
fn inner_module(
    code: &mut Code,
    shared: &mut Shared,
    name: &str,
    body: impl FnOnce(&mut Code, &mut Shared),
) {
    let (was_terse, options) = (code.is_terse, shared.options);
    code.item(&format!("mod {name} {{"));
    (code.is_terse, shared.options.tables_only) = (true, true);
    code.inside("}", |code| {
        code.lines(if shared.has_common_unicode {
            "use super::{COMMON_UNICODE, runtime::{self, *}};"
        } else {
            "use super::runtime::{self, *};"
        });
        body(code, shared);
    });
    (code.is_terse, shared.options) = (was_terse, options);
}

/// Defines `TEAM`.
fn team(code: &mut Code, shared: &mut Shared, team: &Team) {
    shared.classes(code, &team.scanner.table.classes);
    tables::scanner(code, shared, "SCANNER", &team.scanner, true);
    let members = team.members.iter().map(|members| format!("&{members:?}"));
    code.list(
        "pub const TEAM: set::team::Team = set::team::Team { scanner: SCANNER, members: &[",
        members,
        "] };",
    );
}

/// Defines the statics of a filter, if it has any literals, and returns an `Option` of it.
fn filter(code: &mut Code, name: &str, filter: &Option<Filter>) -> String {
    let Some(Filter { literals, .. }) = filter else { return "None".into() };
    let literal = |&Literal { bits, mask, length, back, marks, .. }: &Literal| {
        let (bytes, mask) = (&bits.to_be_bytes()[..length], mask.to_be_bytes());
        let either_case: u16 = (0..length).map(|at| u16::from(mask[at] != u8::MAX) << at).sum();
        format!("Literal::new(b\"{}\", {either_case:#X}, {back}, &{marks:?})", bytes.escape_ascii())
    };
    code.gap();
    code.list(
        &format!("static {name}: [Literal; {}] = [", literals.len()),
        literals.iter().map(literal),
        "];",
    );
    code.lines(&format!(
        "static {name}_MISFITS: set::filter::Misfits = set::filter::misfits(&{name});"
    ));
    format!("Some(Filter {{ literals: &{name}, misfits: &{name}_MISFITS }})")
}
