//! Prints how a `regex` fills in its groups, and the struct that names them.

use hashbrown::HashSet;
use kleene_runtime::around::groups::Mark;
use kleene_runtime::nfa;
use kleene_runtime::tabled::{Filling, Pattern};

use super::tagged;
use crate::codegen::names;
use crate::codegen::print::code::Code;
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{doc, looks, tables};
use crate::expr::groups::NumberedGroup;
use crate::search::plan::search::SearchPlan;
use crate::syntax::programmer::class;

/// Makes `Engine` a `Capturer`.
pub(super) fn engine(code: &mut Code, shared: &mut Shared, plan: &SearchPlan) {
    let Pattern { names, filling, looks, marks, .. } = &plan.pattern;
    let (slots, finds_as_it_fills) = (2 * names.len(), plan.finds_as_it_fills);
    shared.need(&["search/groups"]);
    let unset = |count: usize| format!("let mut slots = [search::groups::UNSET; {count}];");
    let answers = looks::oracle(looks, "notes");
    let (oracle, entry) = if marks.is_empty() { (&answers[..], "0") } else { ("oracle", "entry") };
    let mut body = match filling {
        Filling::Nothing => "[span.start, span.end]".into(),
        Filling::Tagged(dfa) => {
            let by = tagged::print(code, shared, dfa);
            let fill = match finds_as_it_fills {
                true => {
                    format!("TAGGED.fill_at_start(&{by}, {oracle}, &mut slots, &bytes[span])?;")
                }
                false => format!("TAGGED.fill(&{by}, {oracle}, {entry}, &mut slots, bytes, span);"),
            };
            format!("{}\n{fill}\n::core::array::from_fn(|slot| slots[slot])", unset(dfa.registers))
        }
        Filling::Parallel(_) => {
            let fill = match finds_as_it_fills {
                true => "parallel::search::fill_at_start(Engine, &mut slots, &bytes[span])?;",
                false => "parallel::two_pass::fill(Engine, &mut slots, bytes, span);",
            };
            format!("{}\n{fill}\nslots", unset(slots))
        }
        Filling::Threads(nfa) => {
            shared.need(&["nfa/groups"]);
            let words = nfa::groups::words(nfa.steps.len(), nfa.readers, slots);
            let (_, scratch) = tables::scratch(shared, words);
            let fill = format!(
                "nfa::groups::fill(&NFA, {oracle}, {entry}, &mut {scratch}, &mut slots, bytes, span);"
            );
            format!("{}\n{fill}\nslots", unset(slots))
        }
    };
    if !marks.is_empty() {
        filler(code, shared, marks, slots, &body);
        body = format!("around::groups::fill(Engine, {answers}, span)");
    }
    code.item("impl search::groups::Capturer for Engine {");
    code.inside("}", |code| {
        code.lines(&format!("type Slots = [usize; {slots}];"));
        code.list("const NAMES: &'static [Option<&'static str>] = &[", names.iter().map(|name| format!("{name:?}")), "];");
        code.lines(&format!("const FINDS_AS_IT_FILLS: bool = {finds_as_it_fills};"));
        code.lines("#[inline(always)]\nfn fill(notes: &mut Self::Notes, bytes: &[u8], span: ::core::ops::Range<usize>) -> Option<Self::Slots> { Some({");
        code.inside("}) }", |code| code.lines(&body));
    });
}

pub(super) fn mark(Mark { group, question, outside, inside }: &Mark) -> String {
    format!(
        "around::groups::Mark {{ group: {group}, question: {question}, outside: {outside}, inside: {inside} }}"
    )
}

/// Makes `Engine` a `Filler`, for the groups in look-arounds. `body` fills in those of one entry.
fn filler(code: &mut Code, shared: &mut Shared, marks: &[Mark], slots: usize, body: &str) {
    shared.need(&["around/groups"]);
    code.item("impl around::groups::Filler for Engine {");
    code.inside("}", |code| {
        code.lines(&format!("type Slots = [usize; {slots}];"));
        code.list("fn marks(&self) -> &[around::groups::Mark] { &[", marks.iter().map(mark), "] }");
        code.lines("fn fill_from(self, oracle: &mut impl oracle::Oracle, entry: usize, bytes: &[u8], span: ::core::ops::Range<usize>) -> Self::Slots {");
        code.inside("}", |code| code.lines(body));
    });
}

/// Defines `Groups`, and `Captures::groups`.
pub(super) fn fields(code: &mut Code, groups: &[NumberedGroup], text: &str) {
    let named = || {
        (1..)
            .zip(groups)
            .filter_map(|(number, group)| Some((number, group.name.as_ref()?, group.is_certain)))
    };
    let fields = field_names(&named().map(|(_, name, _)| &name[..]).collect::<Vec<_>>());
    let lifetime = if fields.is_empty() { "" } else { "<'a>" };
    code.item(
        "/// The text of each named group.\n#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]",
    );
    code.lines(&format!("pub struct Groups{lifetime} {{"));
    code.inside("}", |code| {
        for ((number, name, is_certain), field) in named().zip(&fields) {
            let kind =
                if is_certain { format!("&'a {text}") } else { format!("Option<&'a {text}>") };
            code.lines(&format!(
                "/// Group {number}, {}.\npub {field}: {kind},",
                doc::code_span(name)
            ));
        }
    });
    code.item(if fields.is_empty() { "impl Captures<'_> {" } else { "impl<'a> Captures<'a> {" });
    code.inside("}", |code| {
        code.lines(&format!("/// The text of each named group.\n#[inline]\n#[must_use]\npub fn groups(&self) -> Groups{lifetime} {{"));
        let value = |((number, _, is_certain), field)| {
            format!("{field}: regex::captures::{}(self, {number})", if is_certain { "certain" } else { "optional" })
        };
        let values: Vec<_> = named().zip(&fields).map(value).collect();
        code.inside("}", |code| code.list("Groups {", values.iter(), "}"));
    });
}

/// A field for each name. What cannot be in an identifier becomes `_`, and so that the result is
/// usable and new, more `_` may follow.
fn field_names(names: &[&str]) -> Vec<String> {
    let has_only_ascii = names.iter().all(|name| name.is_ascii());
    // Rust normalises identifiers, and warns of unusual letters. These are safe from both.
    let letters = class(if has_only_ascii {
        "[0-9A-Za-z]"
    } else {
        r"[0-9A-Za-zÀ-ÖØ-öø-ıĴ-ľŁ-ňŊ-žΑ-Ωά-ώЀ-џぁ-ゖァ-ヺ一-鿿가-힣]"
    });
    let is_allowed = |c: &char| letters.as_ref().is_some_and(|letters| letters.contains(*c));
    let plain = |name: &str| {
        name.chars().map(|c| Some(c).filter(is_allowed).unwrap_or('_')).collect::<String>()
    };
    let mut taken: HashSet<String> =
        names.iter().filter(|&&it| plain(it) == it).map(|&it| it.into()).collect();
    let field = |&name: &&str| {
        let mut field = plain(name);
        while names::is_unusable(&field) || (field != name && !taken.insert(field.clone())) {
            field.push('_');
        }
        names::identifier(&field)
    };
    names.iter().map(field).collect()
}
