//! Prints the module of a `pattern`, a `search` or a `regex`: its API, and then its `engine`.

use kleene_runtime::around::Look;
use kleene_runtime::classes::Classes;
use kleene_runtime::nfa::{Nfa, Step};

use super::{groups, search, whole};
use crate::automata::engines::Preference;
use crate::codegen::plan::arena::Arena;
use crate::codegen::print::code::Code;
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{doc, looks, text_type};
use crate::codegen::{Api, File};
use crate::diagnostic::Result;
use crate::search::pattern::CompiledPattern;
use crate::search::plan::pattern::PatternPlan;

pub(super) const ENGINE: &str = "#[derive(Clone, Copy, Debug, Default)]\npub struct Engine;";

impl File {
    pub fn add_pattern(
        &mut self,
        name: &str,
        doc: &[String],
        pattern: &CompiledPattern,
    ) -> Result<()> {
        let arena = Arena::default();
        let plan = PatternPlan::new(&arena, pattern, self.options())?;
        self.add_module(name, doc, &summary(&plan), |code, shared| print(code, shared, &plan));
        Ok(())
    }
}

/// The doc comment.
fn summary(plan: &PatternPlan) -> String {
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

fn print(code: &mut Code, shared: &mut Shared, plan: &PatternPlan) {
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
    nfa.iter().for_each(|nfa| steps(code, shared, nfa));
    looks::print(code, shared, looks);
}

/// Defines `NFA`.
fn steps(code: &mut Code, shared: &mut Shared, nfa: &Nfa) {
    shared.need(&["nfa"]);
    let step = |step: &Step| match step {
        Step::Read(label, next) => format!("Read({label},{next})"),
        Step::Fork(first, second) => format!("Fork({first},{second})"),
        Step::Note(slot, next) => format!("Note({slot},{next})"),
        Step::Behind(label, next) => format!("Behind({label},{next})"),
        Step::Ahead(label, next) => format!("Ahead({label},{next})"),
        Step::Ask(question, answer, next) => format!("Ask({question},{answer},{next})"),
        Step::Accept => "Accept".into(),
    };
    code.item("use nfa::Step::{self, *};");
    code.list(
        &format!("static STEPS: [Step; {}] = [", nfa.steps.len()),
        nfa.steps.iter().map(step),
        "];",
    );
    code.lines("const NFA: nfa::Nfa = nfa::Nfa {");
    code.inside("};", |code| {
        code.lines(&format!("classes: CLASSES, steps: &STEPS, readers: {},", nfa.readers));
        let label = |(skipped, words): &(usize, &[u64])| format!("({skipped}, &{words:?})");
        code.list("labels: &[", nfa.labels.iter().map(label), "],");
        code.list("entries: &[", nfa.entries.iter(), "],");
    });
}
