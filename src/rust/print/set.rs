//! Prints the module of a `set`: its API, an engine for each member, and what chooses among them.

use super::code::Code;
use super::shared::Shared;
use super::{doc, groups, pattern, search, tables};
use crate::diagnostic::counted;
use crate::expr::Encoding;
use crate::expr::groups::NumberedGroup;
use crate::rust::plan::pattern::LinkedPlan;
use crate::rust::plan::set::{FilterRows, Order, SetPlan, TeamRows};
use crate::rust::plan::windows::clauses::Literal;

/// The doc comment.
pub(super) fn summary(plan: &SetPlan) -> String {
    format!(
        "/// A set of {}.\n///{}",
        counted(plan.members.len(), "pattern"),
        doc::methods(plan.methods())
    )
}

pub(super) fn print(code: &mut Code, shared: &mut Shared, plan: &SetPlan) {
    let (set, searches) = (&plan.compiled.set, &plan.compiled.searches);
    let text = if set.all.encoding == Encoding::Bytes { "[u8]" } else { "str" };
    let slots = plan.members.iter().map(|member| member.search.slots).fold(2, usize::max);
    shared.need(&["set/api"]);
    code.lines(&format!("use super::{} as runtime;", shared.name));
    code.lines(&format!("runtime::set::api::set_api!(runtime, engine::SET, {text}, {slots});"));
    code.item(&format!("/// The number of members.\npub const LEN: usize = {};", searches.len()));
    code.lines("/// The name of each member that has one.\n#[allow(clippy::large_const_arrays)]");
    let names = set.members.iter().map(|member| format!("{:?}", member.name));
    code.list("pub const NAMES: [Option<&str>; LEN] = [", names, "];");
    code.item("#[allow(unused, clippy::all)]\nmod engine {");
    code.inside("}", |code| {
        code.lines("use super::runtime::{self, *};");
        engine(code, shared, plan, &[]);
    });
}

/// Defines `SET`. `written` has the arguments of `Compiled::of` for each member, if they are of any use.
pub(super) fn engine(
    code: &mut Code,
    shared: &mut Shared,
    plan: &SetPlan,
    written: &[(&str, Option<usize>)],
) {
    let compiled = |module: &str, (pattern, taking_part): (&str, Option<usize>)| {
        format!("Compiled::of::<{module}::Engine>({pattern:?}, {taking_part:?})")
    };
    code.lines("use set::{filter::{Filter, Literal}, member::Compiled};");
    let mut members = Vec::new();
    for (number, (member, (searching, _))) in
        plan.members.iter().zip(&plan.compiled.searches).enumerate()
    {
        let module = format!("member{number}");
        inner_module(code, shared, &module, |code, shared| {
            searcher(code, shared, member, &searching.groups)
        });
        members.push(compiled(&module, written.get(number).copied().unwrap_or_default()));
    }
    for (number, rows) in plan.teams.iter().enumerate() {
        inner_module(code, shared, &format!("team{number}"), |code, shared| {
            team(code, shared, rows)
        });
    }
    let order = match &plan.order {
        Order::Joined(joined) => {
            inner_module(code, shared, "joined", |code, shared| {
                searcher(code, shared, joined, &[])
            });
            format!("Joined(&{})", compiled("joined", Default::default()))
        }
        Order::Merged(openings, unannounced) => {
            format!("Merged({}, &{unannounced:?})", filter(code, "OPENINGS", openings))
        }
    };
    let required = filter(code, "REQUIRED", &plan.required);
    code.gap();
    code.list(&format!("static MEMBERS: [Compiled; {}] = [", members.len()), members.iter(), "];");
    code.lines("pub const SET: &set::Set<Compiled> = &set::Set {");
    code.inside("};", |code| {
        let reads_bytes = plan.compiled.set.all.encoding == Encoding::Bytes;
        code.lines(&format!("members: &MEMBERS, reads_bytes: {reads_bytes}, required: {required},\norder: set::Order::{order},"));
        code.list("teams: &[", (0..plan.teams.len()).map(|number| format!("team{number}::TEAM")), "],");
        code.list("excused: &[", plan.excused.iter().map(|words| format!("{words:?}")), "],");
    });
}

/// Defines an `Engine` that searches and fills in groups.
pub(super) fn searcher(
    code: &mut Code,
    shared: &mut Shared,
    plan: &LinkedPlan,
    groups: &[NumberedGroup],
) {
    pattern::engine(code, shared, &plan.common);
    search::print(code, shared, &plan.search, &plan.common);
    groups::engine(code, shared, &plan.search, &plan.common, groups);
}

fn inner_module(
    code: &mut Code,
    shared: &mut Shared,
    name: &str,
    body: impl FnOnce(&mut Code, &mut Shared),
) {
    code.item(&format!("mod {name} {{"));
    code.is_terse = true;
    code.inside("}", |code| {
        code.lines(if shared.has_common_unicode {
            "use super::{COMMON_UNICODE, runtime::{self, *}};"
        } else {
            "use super::runtime::{self, *};"
        });
        body(code, shared);
    });
    code.is_terse = false;
}

/// Defines `TEAM`.
fn team(code: &mut Code, shared: &mut Shared, team: &TeamRows) {
    shared.classes(code, &team.partition);
    tables::scanner(code, shared, "SCANNER", &team.scanner, true);
    let members = team.members.iter().map(|members| format!("&{members:?}"));
    code.list(
        "pub const TEAM: set::team::Team = set::team::Team { scanner: SCANNER, members: &[",
        members,
        "] };",
    );
}

/// Defines the statics of a filter, if it has any literals, and returns an `Option` of it.
fn filter(code: &mut Code, name: &str, FilterRows(rows): &FilterRows) -> String {
    if rows.is_empty() {
        return "None".into();
    }
    let literal = |(Literal { bytes, either_case }, back, marks): &(Literal, usize, Vec<u32>)| {
        format!("Literal::new(b\"{}\", {either_case:#X}, {back}, &{marks:?})", bytes.escape_ascii())
    };
    code.gap();
    code.list(
        &format!("static {name}: [Literal; {}] = [", rows.len()),
        rows.iter().map(literal),
        "];",
    );
    code.lines(&format!(
        "static {name}_MISFITS: set::filter::Misfits = set::filter::misfits(&{name});"
    ));
    format!("Some(Filter {{ literals: &{name}, misfits: &{name}_MISFITS }})")
}
