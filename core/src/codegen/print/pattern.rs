//! Prints the module of a `pattern`, a `search` or a `regex`: its API, and then its `engine`.

use super::code::Code;
use super::shared::Shared;
use super::{doc, groups, looks, search, tables, text_type, whole};
use crate::automata::engines::Preference;
use crate::codegen::Api;
use crate::codegen::plan::pattern::{Common, PatternPlan};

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
    let arguments = format!("runtime, engine::Engine, {}", text_type(&plan.common.partition));
    let regex = plan.compiled.searching.as_ref().filter(|it| it.preference == Preference::First);
    code.lines(&format!("use super::{} as runtime;", shared.name));
    if let Some(regex) = regex {
        shared.need(&["regex/api", "regex/captures", "regex/replace", "regex/split"]);
        code.lines(&format!("runtime::regex::api::regex_api!({arguments});"));
        if shared.api == Api::Macro {
            shared.need(&["regex/value"]);
            code.lines("pub use self::{engine::Engine, runtime::regex::value};");
        }
        groups::fields(code, &regex.groups, text_type(&plan.common.partition));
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
        engine(code, shared, &plan.common);
        whole::print(code, shared, plan);
        if let Some(search) = &plan.search {
            search::print(code, shared, search, &plan.common);
            if let Some(regex) = regex {
                groups::engine(code, shared, search, &plan.common, &regex.groups);
                let text = text_type(&plan.common.partition);
                code.item(&format!("impl regex::Regex for Engine {{ type Text = {text}; }}"));
            }
        }
    });
}

/// Defines `Engine`, and what all its jobs share: `CLASSES`, and any `NFA` and `LOOKS`.
pub(super) fn engine(code: &mut Code, shared: &mut Shared, common: &Common) {
    code.item("#[derive(Clone, Copy, Debug, Default)]\npub struct Engine;");
    common_tables(code, shared, common);
}

pub(super) fn common_tables(code: &mut Code, shared: &mut Shared, common: &Common) {
    shared.classes(code, &common.partition);
    common.nfa.iter().for_each(|nfa| tables::nfa(code, shared, nfa));
    looks::print(code, shared, &common.looks);
}
