//! Prints how a module tests whole texts.

use kleene_runtime::nfa;

use crate::codegen::Api;
use crate::codegen::print::code::Code;
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{looks, tables, text_type};
use crate::search::plan::layers::Layers;
use crate::search::plan::pattern::PatternPlan;
use crate::search::plan::whole::{Walk, Whole};

/// The bodies of the functions that every module has.
struct Bodies {
    progress: String,
    start: &'static str,
    read: String,
    has_accepted: &'static str,
    /// Any more of the `impl`.
    more: String,
    /// A call, up to its last argument.
    accepts_const: Option<&'static str>,
}

/// Defines the module's `accepts_const`, and for a macro, that of the value that a `regex` is.
pub(super) fn for_constants(code: &mut Code, shared: &Shared, plan: &PatternPlan, is_regex: bool) {
    let signature =
        format!("text: &{}) -> bool {{ engine::accepts_const(text) }}", text_type(&plan.classes));
    code.item("/// The same as `accepts`, for use in constants. At run time `accepts` is faster.");
    code.lines(&format!("#[must_use]\npub const fn accepts_const({signature}"));
    if is_regex && shared.options.api == Api::Macro {
        code.item("impl value::Regex<Engine> {");
        code.inside("}", |code| {
            code.lines(&format!("#[must_use]\npub const fn accepts_const(self, {signature}"))
        });
    }
}

/// Defines `accepts_const`, and makes `Engine` a `Whole`.
pub(super) fn print(code: &mut Code, shared: &mut Shared, plan: &PatternPlan) {
    shared.need(&["whole/matcher"]);
    let Bodies { progress, start, read, has_accepted, more, accepts_const } = match &plan.whole {
        Some(whole) => by_dfa(code, shared, whole),
        None if plan.holds_whole_texts() => by_threads(shared, plan),
        None => by_nfa(shared, plan.nfa.map_or(0, |nfa| nfa.steps.len())),
    };
    let (reads_bytes, text) = (plan.classes.reads_bytes(), text_type(&plan.classes));
    let bytes = if reads_bytes { "text" } else { "text.as_bytes()" };
    code.item(&format!(
        "\
impl whole::matcher::Whole for Engine {{
    type Progress = {progress};
    const READS_BYTES: bool = {reads_bytes};
    #[inline]
    fn start() -> Self::Progress {{ {start} }}
    #[inline(always)]
    fn read(it: &mut Self::Progress, bytes: &[u8]) {{ {read} }}
    #[inline]
    fn accepts(it: &Self::Progress) -> bool {{ {has_accepted} }}{more}
}}"
    ));
    if let Some(call) = accepts_const {
        code.item(&format!(
            "#[inline]\npub const fn accepts_const(text: &{text}) -> bool {{ {call}{bytes}) }}"
        ));
    }
}

fn by_dfa(code: &mut Code, shared: &mut Shared, whole: &Whole) -> Bodies {
    tables::table(code, shared, "WHOLE", &whole.table);
    let (classes, states) = (whole.table.next.list.len(), whole.table.states());
    let mut more = "";
    let walk = match &whole.walk {
        Walk::Shifts => {
            shared.need(&["whole/shifts"]);
            code.lines(&format!("static WALK: whole::shifts::Shifts<{classes}> = whole::shifts::Shifts::new(&WHOLE);"));
            "WALK"
        }
        Walk::Columns => {
            shared.need(&["whole/columns"]);
            let bytes = if states <= 256 { 256 } else { 2 * states };
            code.lines(&format!(
                "static COLUMNS: [[u8; {bytes}]; {classes}] = whole::columns::Columns::cells(&WHOLE);\n\
                 static WALK: whole::columns::Columns<{bytes}> = whole::columns::Columns::new(&WHOLE, &COLUMNS);"
            ));
            "WALK"
        }
        Walk::Layers(found) => {
            shared.need(&["whole/layers"]);
            layers(code, found);
            more = "\n    #[inline]\n    fn accepts_all(bytes: &[u8]) -> bool { LAYERS.accepts(&WHOLE, bytes) }";
            "WHOLE"
        }
        Walk::Table => "WHOLE",
    };
    let reader = if whole.in_pieces { "whole/pieces" } else { "whole" };
    shared.need(&[reader]);
    Bodies {
        progress: "usize".into(),
        start: "WHOLE.start_after(0, CLASSES.edge)",
        read: format!("*it = {}::read(&WHOLE, &{walk}, *it, bytes);", reader.replace('/', "::")),
        has_accepted: "WHOLE.accepts_at_end(*it)",
        more: more.into(),
        accepts_const: Some("WHOLE.accepts("),
    }
}

fn by_nfa(shared: &mut Shared, states: usize) -> Bodies {
    shared.need(&["nfa/whole"]);
    Bodies {
        progress: format!("nfa::whole::Simulation<{}>", states.div_ceil(64)),
        start: "Self::Progress::new(&NFA)",
        read: "it.read(&NFA, bytes);".into(),
        has_accepted: "it.accepts(&NFA)",
        more: String::new(),
        accepts_const: Some("<Engine as whole::matcher::Whole>::Progress::accepts_all(&NFA, "),
    }
}

/// Looks for a path that reads the whole text, as it would to fill in groups.
fn by_threads(shared: &mut Shared, plan: &PatternPlan) -> Bodies {
    shared.need(&["heap", "nfa/groups"]);
    let words = plan.nfa.map_or(0, |nfa| nfa::groups::words(nfa.steps.len(), nfa.readers, 2));
    let (oracle, (_, scratch)) = (looks::fresh_oracle(plan.looks), tables::scratch(shared, words));
    let accepts = format!(
        "nfa::groups::fill(&NFA, {oracle}, 0, &mut {scratch}, &mut [0; 2], bytes, 0..bytes.len())"
    );
    Bodies {
        progress: "heap::Bytes".into(),
        start: "heap::Bytes::new()",
        read: "it.extend_from_slice(bytes);".into(),
        has_accepted: "Self::accepts_all(it)",
        more: format!("\n    fn accepts_all(bytes: &[u8]) -> bool {{ {accepts} }}"),
        accepts_const: None,
    }
}

fn layers(code: &mut Code, Layers { rows, positions, accepting, reads_beyond_ascii }: &Layers) {
    let hex = |number: &u64| format!("{number:#X}");
    code.lines(&format!(
        "static SHIFTS: [[i64; 256]; {}] = whole::layers::by_byte(&WHOLE, [",
        rows.len()
    ));
    code.inside("]);", |code| {
        rows.iter().for_each(|row| code.list("&[", row.iter().map(hex), "],"))
    });
    code.lines("const LAYERS: whole::layers::Layers = whole::layers::Layers {");
    code.inside("};", |code| {
        let shortest = accepting.iter().take_while(|&&bits| bits == 0).count();
        code.lines(&format!(
            "shifts: &SHIFTS, shortest: {shortest}, reads_beyond_ascii: {reads_beyond_ascii},"
        ));
        code.list("positions: &[", positions.iter(), "],");
        code.list("accepting: &[", accepting.iter().map(hex), "],");
    });
}
