//! Prints the module of a `pattern`, a `search` or a `regex`: its API, and then its `engine`.

use super::code::Code;
use super::shared::Shared;
use super::{doc, groups, search, tables, text_type, whole};
use crate::automata::engines::Preference;
use crate::rust::Api;
use crate::rust::plan::nfa::NfaRows;
use crate::rust::plan::partition::Partition;
use crate::rust::plan::pattern::PatternPlan;

/// The doc comment.
pub(super) fn summary(plan: &PatternPlan) -> String {
    let language = match &plan.compiled.written {
        Some(place) => doc::code_span(place.text()),
        None => "the language of an automaton".into(),
    };
    let method = |(job, method): (&str, String)| format!("\n/// - The {job} is by {method}.");
    let methods: String = plan.methods().into_iter().map(method).collect();
    format!("/// Matches {language}.\n///{methods}")
}

pub(super) fn print(code: &mut Code, shared: &mut Shared, plan: &PatternPlan) {
    let arguments = format!("runtime, engine::Engine, {}", text_type(&plan.partition));
    let regex = plan.compiled.searching.as_ref().filter(|it| it.preference == Preference::First);
    code.lines(&format!("use super::{} as runtime;", shared.name));
    if let Some(regex) = regex {
        shared.need(&["regex/api", "regex/captures", "regex/replace", "regex/split"]);
        code.lines(&format!("runtime::regex::api::regex_api!({arguments});"));
        if shared.api == Api::Macro {
            shared.need(&["regex/value"]);
            code.lines("pub use self::{engine::Engine, runtime::regex::value};");
        }
        groups::fields(code, &regex.groups, text_type(&plan.partition));
    } else if plan.search.is_some() {
        shared.need(&["search/api", "search/ranges"]);
        code.lines(&format!("runtime::search::api::search_api!({arguments});"));
    }
    shared.need(&["whole/api"]);
    code.lines(&format!("runtime::whole::api::whole_api!({arguments}, engine::accepts_const);"));

    code.item("#[allow(unused, clippy::all)]\nmod engine {");
    code.inside("}", |code| {
        code.lines("use super::runtime::{self, *};");
        engine(code, shared, &plan.partition, plan.nfa.as_ref());
        whole::print(code, shared, plan);
        if let Some(search) = &plan.search {
            search::print(code, shared, search, plan.nfa.as_ref());
            if let Some(regex) = regex {
                groups::engine(code, shared, search, plan.nfa.as_ref(), &regex.groups);
                let text = text_type(&plan.partition);
                code.item(&format!("impl regex::Regex for Engine {{ type Text = {text}; }}"));
            }
        }
    });
}

/// Defines `Engine`, and what all its jobs share: `CLASSES`, and any `NFA`.
pub(super) fn engine(
    code: &mut Code,
    shared: &mut Shared,
    partition: &Partition,
    nfa: Option<&NfaRows>,
) {
    code.item("#[derive(Clone, Copy, Debug, Default)]\npub struct Engine;");
    shared.classes(code, partition);
    nfa.into_iter().for_each(|nfa| tables::nfa(code, shared, nfa));
}
