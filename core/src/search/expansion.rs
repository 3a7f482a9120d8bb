//! What the macros for patterns and sets expand to. For `kleene-regex`, groups are counted as the `regex` crate's are.

use regex_syntax::hir::{Hir, HirKind};

use super::pattern::{CompiledPattern, Searching};
use super::plan::search::SearchPlan;
use super::plan::set::SetPlan;
use super::print;
pub use super::print::linked::common_unicode;
use super::set::{Set, WrittenMember};
use crate::automata::engines::{Chooser, Preference};
use crate::codegen::Api;
use crate::codegen::plan::arena::Arena;
use crate::expansion::literals::Literals;
use crate::expansion::{MODULE, Options, Pattern, Problem};
use crate::expr::ExprBuilder;
use crate::expr::groups::NumberedGroup;
use crate::limits::Limits;
use crate::syntax::programmer;
use crate::{codegen, diagnostic};

/// The module of a `regex` item, which `as_value` also has `Engine` and the module `value`.
pub fn regex(pattern: &Pattern, options: Options, as_value: bool) -> Result<String, Vec<Problem>> {
    let literals =
        Literals::new([(pattern.origin, pattern.as_regex(false))], "add `, bytes` after it");
    let compile = || {
        let compiled =
            CompiledPattern::of_expr(&literals.expr(options.encoding())?, Some(Preference::First))?;
        let mut file = options.file(if as_value { Api::Macro } else { Api::Module });
        file.add_pattern(MODULE, &[], &compiled).map(|()| file.finish())
    };
    compile().map_err(|error| vec![literals.problem(&error)])
}

/// A pattern that is compiled for a run-time that is linked.
#[derive(Debug)]
pub struct Linked {
    /// Defines `Engine`, where the run-time's modules and [`common_unicode`] are in scope.
    pub source: String,
    /// How many groups take part in a match, group 0 among them, if that is always the same.
    pub groups_taking_part: Option<usize>,
}

/// Compiles a pattern for `kleene-regex`.
pub fn linked(pattern: &Pattern, options: Options) -> Result<Linked, Vec<Problem>> {
    let literals =
        Literals::new([(pattern.origin, pattern.as_regex(false))], "use `bytes::regex!`");
    compile(&literals, options).map_err(|error| vec![literals.problem(&error)])
}

/// Compiles a set for `kleene-regex`, to source that defines `SET` and `WRITTEN`.
pub fn linked_set(patterns: &[Pattern], options: Options) -> Result<String, Vec<Problem>> {
    let written = patterns.iter().map(|pattern| (pattern.origin, pattern.as_regex(false)));
    let literals = Literals::new(written, "use `bytes::regex_set!`");
    compile_set(&literals, patterns.len(), options).map_err(|error| vec![literals.problem(&error)])
}

fn compile(literals: &Literals, options: Options) -> diagnostic::Result<Linked> {
    let expr = literals.expr(options.encoding())?;
    let mut groups = expr.ordered_groups()?;
    let groups_taking_part = count_as_regex_does(literals, 0, &mut groups)?;
    let (searching, nfa) =
        Searching::new(&Chooser::for_expr(&expr)?, Preference::First, groups, true)?;
    let (arena, options) =
        (Arena::default(), codegen::Options { simd: options.simd, ..Default::default() });
    let source =
        print::linked::engine(&SearchPlan::new(&arena, &searching, &nfa, options), options);
    Ok(Linked { source, groups_taking_part })
}

fn compile_set(literals: &Literals, count: usize, options: Options) -> diagnostic::Result<String> {
    let (mut builder, mut members) = (ExprBuilder::new(&literals.source), Vec::new());
    builder.encoding = options.encoding();
    for span in (0..count).map(|member| literals.span(member)) {
        let root = programmer::parse(&literals.source, span, &mut builder)?.root;
        builder.check_size(root)?;
        members.push(WrittenMember { name: None, root, span, allows_hiding: true });
    }
    let mut set =
        Set::new(members, &mut builder, literals.source.place(literals.whole()), Limits::new())?
            .compile()?;
    let mut written = Vec::new();
    for (member, (searching, _)) in set.searches.iter_mut().enumerate() {
        let taking_part = count_as_regex_does(literals, member, &mut searching.groups)?;
        written.push((literals.source.slice(literals.span(member)), taking_part));
    }
    Ok(print::linked::set(&SetPlan::new(&Arena::default(), &set, Default::default())?, &written))
}

/// Leaves a pattern the groups that the `regex` crate would, and says how many take part in a match, if that
/// is always the same.
fn count_as_regex_does(
    literals: &Literals,
    pattern: usize,
    groups: &mut Vec<NumberedGroup>,
) -> diagnostic::Result<Option<usize>> {
    if groups.is_empty() {
        return Ok(Some(1));
    }
    let (hir, looks_around) = programmer::hir(&literals.source, literals.span(pattern))?;
    if looks_around {
        return Ok(groups.iter().all(|group| group.is_certain).then_some(1 + groups.len()));
    }
    forget_dropped(groups, &hir);
    Ok(hir.properties().static_explicit_captures_len().map(|explicit| 1 + explicit))
}

/// The translation drops a group such as `(a){0}`. To the `regex` crate it then has no name, and if no
/// group follows it, no number either.
fn forget_dropped(groups: &mut Vec<NumberedGroup>, hir: &Hir) {
    let (mut is_kept, mut pending) = (vec![false; groups.len()], vec![hir]);
    while let Some(hir) = pending.pop() {
        if let HirKind::Capture(group) = hir.kind() {
            is_kept[group.index as usize - 1] = true;
        }
        pending.extend(hir.kind().subs());
    }
    for (group, &is_kept) in groups.iter_mut().zip(&is_kept) {
        group.name.take_if(|_| !is_kept);
    }
    groups.truncate(is_kept.iter().rposition(|&is_kept| is_kept).map_or(0, |last| last + 1));
}
