//! Prints the module of a `pattern`, a `search` or a `regex`: its API, and then its `engine`.

use kleene_runtime::around::Look;
use kleene_runtime::classes::Classes;
use kleene_runtime::nfa::Nfa;

use super::code::Code;
use super::shared::Shared;
use super::{doc, groups, looks, search, tables, text_type, whole};
use crate::automata::engines::Preference;
use crate::codegen::Api;
use crate::codegen::plan::pattern::PatternPlan;

pub(super) const ENGINE: &str = "#[derive(Clone, Copy, Debug, Default)]\npub struct Engine;";

/// The doc comment.
pub(super) fn summary(plan: &PatternPlan) -> String {
    let language = match &plan.compiled.written {
        Some(place) => doc::code_span(place.text()),
        None => "the language of an automaton".into(),
    };
    let methods = doc::methods(plan.methods());
    let limits = match plan.holds_whole_texts() {
        true => {
            "\n///\n/// Its look-arounds need all of a text at once, so a `Matcher` keeps what it is fed, and there is no `accepts_const`."
        }
        false => "",
    };
    format!("/// Matches {language}.\n///{methods}{limits}")
}

pub(super) fn print(code: &mut Code, shared: &mut Shared, plan: &PatternPlan) {
    let text = text_type(&plan.classes);
    let arguments = format!("runtime, engine::Engine, {text}");
    let regex = plan.compiled.searching.as_ref().filter(|it| it.preference == Preference::First);
    code.lines(&format!("use super::{} as runtime;", shared.name));
    if let Some(regex) = regex {
        shared.need(&["regex/api", "regex/captures", "regex/replace", "regex/split"]);
        code.lines(&format!("runtime::regex::api::regex_api!({arguments});"));
        if shared.options.api == Api::Macro {
            shared.need(&["regex/value"]);
            code.lines("pub use self::{engine::Engine, runtime::regex::value};");
        }
        groups::fields(code, &regex.groups, text);
    } else if plan.search.is_some() {
        shared.need(&["search/api", "search/ranges"]);
        code.lines(&format!("runtime::search::api::search_api!({arguments});"));
    }
    shared.need(&["whole/api"]);
    code.lines(&format!("runtime::whole::api::whole_api!({arguments});"));
    if !plan.holds_whole_texts() {
        whole::for_constants(code, shared, plan, regex.is_some());
    }

    code.item("#[allow(unused, clippy::all)]\nmod engine {");
    code.inside("}", |code| {
        code.lines("use super::runtime::{self, *};");
        code.item(ENGINE);
        common_tables(code, shared, &plan.classes, plan.nfa, plan.looks);
        whole::print(code, shared, plan);
        if let Some(search) = &plan.search {
            search::print(code, shared, search);
            if regex.is_some() {
                groups::engine(code, shared, search);
                code.item(&format!("impl regex::Regex for Engine {{ type Text = {text}; }}"));
            }
        }
    });
}

/// Defines what all the jobs of a pattern share: `CLASSES`, and any `NFA` and `LOOKS`.
pub(super) fn common_tables(
    code: &mut Code,
    shared: &mut Shared,
    classes: &Classes,
    nfa: Option<&Nfa>,
    looks: &[Look],
) {
    shared.classes(code, classes);
    nfa.iter().for_each(|nfa| tables::nfa(code, shared, nfa));
    looks::print(code, shared, looks);
}
