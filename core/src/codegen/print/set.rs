//! Prints the module of a `set`: its API, the tables of each member, and what chooses among them.

use kleene_runtime::set::starts::UNBOUNDED;

use super::code::Code;
use super::shared::Shared;
use super::{doc, tabled, tables};
use crate::codegen::plan::set::{FilterRows, Heralds, Order, SetPlan, TeamRows};
use crate::codegen::plan::windows::clauses::Literal;
use crate::diagnostic::counted;
use crate::expr::Encoding;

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
        engine(code, shared, plan);
    });
}

/// Defines `SET`.
pub(super) fn engine(code: &mut Code, shared: &mut Shared, plan: &SetPlan) {
    code.lines("use set::filter::{Filter, Literal};");
    for (number, (member, (searching, _))) in
        plan.members.iter().zip(&plan.compiled.searches).enumerate()
    {
        inner_module(code, shared, &format!("member{number}"), |code, shared| {
            tabled::print(code, shared, member, &searching.groups)
        });
    }
    for (number, rows) in plan.teams.iter().enumerate() {
        inner_module(code, shared, &format!("team{number}"), |code, shared| {
            team(code, shared, rows)
        });
    }
    let order = match &plan.order {
        Order::Joined(joined) => {
            inner_module(code, shared, "joined", |code, shared| {
                tabled::print(code, shared, joined, &[])
            });
            "Joined(&joined::PATTERN)".into()
        }
        Order::Merged(Heralds {
            filter: rows,
            inner,
            longest_lead,
            lead_bytes,
            without_literal,
        }) => {
            let filter = filter(code, "HERALDS", rows);
            let bound = |most: usize| {
                if most == UNBOUNDED { "set::starts::UNBOUNDED".into() } else { most.to_string() }
            };
            let inner = inner.iter().map(|&(member, most)| format!("({member}, {})", bound(most)));
            code.list("const INNER: &[(u32, usize)] = &[", inner, "];");
            format!(
                "Merged(set::starts::Heralds {{ filter: {filter}, inner: INNER, longest_lead: {longest_lead}, lead_bytes: {lead_bytes:?}, without_literal: &{without_literal:?} }})"
            )
        }
    };
    let required = filter(code, "REQUIRED", &plan.required);
    code.gap();
    let members = (0..plan.members.len()).map(|number| format!("member{number}::PATTERN"));
    code.list(&format!("static MEMBERS: [tabled::Pattern; {}] = [", members.len()), members, "];");
    code.lines("pub const SET: &set::Set = &set::Set {");
    code.inside("};", |code| {
        let reads_bytes = plan.compiled.set.all.encoding == Encoding::Bytes;
        code.lines(&format!("members: &MEMBERS, reads_bytes: {reads_bytes}, required: {required},\norder: set::Order::{order},"));
        code.list("teams: &[", (0..plan.teams.len()).map(|number| format!("team{number}::TEAM")), "],");
        code.list("excused: &[", plan.excused.iter().map(|words| format!("{words:?}")), "],");
    });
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
