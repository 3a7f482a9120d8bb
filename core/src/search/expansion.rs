//! What the macros for patterns and sets expand to. For `kleene-regex`, groups are counted as the `regex` crate's are.

use regex_syntax::hir::{Hir, HirKind};

use super::pattern::{CompiledPattern, Searching};
use super::plan::search::SearchPlan;
use super::plan::set::SetPlan;
use super::print::linked::{self, Written};
use super::set::useless::{Useless, useless_members};
use super::set::{Set, WrittenMember};
use crate::automata::engines::{Chooser, Preference};
use crate::codegen::Api;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::palette::Palette;
use crate::codegen::print::shared::{self, COMMON_UNICODE};
use crate::diagnostic::{printable, shortened};
use crate::expansion::literals::Literals;
use crate::expansion::{Generated, MODULE, Options, Pattern, Problem};
use crate::expr::ExprBuilder;
use crate::expr::groups::NumberedGroup;
use crate::limits::Limits;
use crate::syntax::programmer;
use crate::syntax::quoted::excerpt;
use crate::{codegen, diagnostic};

/// The module of a `regex` item, which `as_value` also has `Engine` and the module `value`.
pub fn regex(
    pattern: &Pattern,
    options: Options,
    as_value: bool,
) -> Result<Generated, Vec<Problem>> {
    expand(std::slice::from_ref(pattern), "add `, bytes` after it", |literals| {
        let expr = literals.expr(options.encoding())?;
        let mut file = options.file(if as_value { Api::Macro } else { Api::Module });
        file.add_pattern(MODULE, &[], &CompiledPattern::of_expr(&expr, Some(Preference::First))?)?;
        let warnings = literals.problems(&expr.warnings);
        Ok(Generated { source: file.finish(), warnings, group_names: Vec::new() })
    })
}

/// Source that defines `VALUE`, a `Regex` of `kleene-regex`. That type must be in scope as `Shared`, with all of
/// the crate's `__private` and of the run-time.
pub fn linked(pattern: &Pattern, options: Options) -> Result<Generated, Vec<Problem>> {
    expand(std::slice::from_ref(pattern), "use `bytes::regex!`", |literals| {
        let expr = literals.expr(options.encoding())?;
        let mut groups = expr.ordered_groups()?;
        let written = count_as_regex_does(literals, 0, pattern, &mut groups)?;
        let (searching, nfa) =
            Searching::new(&Chooser::for_expr(&expr)?, Preference::First, groups, true)?;
        let (arena, options) =
            (Arena::default(), codegen::Options { simd: options.simd, ..Default::default() });
        let plan = SearchPlan::new(&arena, &searching, &nfa, options);
        Ok(Generated {
            source: linked::source(options, |code, shared| {
                linked::regex(code, shared, &plan, &written)
            }),
            warnings: literals.problems(&expr.warnings),
            group_names: vec![names(&searching)],
        })
    })
}

/// The same for a `RegexSet`. If the patterns `are_arms`, only the first that matches is of use.
pub fn linked_set(
    patterns: &[Pattern],
    options: Options,
    are_arms: bool,
) -> Result<Generated, Vec<Problem>> {
    let way_to_bytes =
        if are_arms { "use `bytes_regex_switch!`" } else { "use `bytes::regex_set!`" };
    expand(patterns, way_to_bytes, |literals| {
        let (source, mut builder) = (&literals.source, ExprBuilder::new(&literals.source));
        builder.encoding = options.encoding();
        let (mut members, mut warnings) = (Vec::new(), Vec::new());
        for span in (0..patterns.len()).map(|member| literals.span(member)) {
            let part = programmer::parse(source, span, &mut builder)?;
            builder.check_size(part.root)?;
            warnings.extend(part.warnings);
            members.push(WrittenMember {
                name: None,
                root: part.root,
                span,
                allows_hiding: !are_arms,
            });
        }
        let place = source.place(literals.whole());
        let mut compiled = Set::new(members, &mut builder, place, Limits::new())?.compile()?;
        let mut written = Vec::new();
        for (member, (searching, _)) in compiled.searches.iter_mut().enumerate() {
            written.push(count_as_regex_does(
                literals,
                member,
                &patterns[member],
                &mut searching.groups,
            )?);
        }
        let arena = Arena::default();
        let plan = SetPlan::new(&arena, &compiled, Default::default())?;
        for (member, fault) in useless_members(&plan) {
            warnings.push(source.warning(literals.span(member), describe(&fault, &written)));
        }
        Ok(Generated {
            source: linked::source(Default::default(), |code, shared| {
                linked::set(code, shared, &plan, &written)
            }),
            warnings: literals.problems(&warnings),
            group_names: compiled.searches.iter().map(|(searching, _)| names(searching)).collect(),
        })
    })
}

/// Defines the table of Unicode that most patterns can share, where `classes` is in scope.
pub fn common_unicode() -> String {
    let Palette { starts, colours, .. } = Palette::common();
    linked::source(Default::default(), |code, _| {
        shared::unicode(code, COMMON_UNICODE, starts, colours)
    })
}

/// Takes any error in `compile` back to its literal.
fn expand(
    patterns: &[Pattern],
    way_to_bytes: &'static str,
    compile: impl FnOnce(&Literals) -> diagnostic::Result<Generated>,
) -> Result<Generated, Vec<Problem>> {
    let spelt = patterns.iter().map(|pattern| (pattern.origin, pattern.as_regex(false)));
    let literals = Literals::new(spelt, way_to_bytes);
    compile(&literals).map_err(|error| literals.problems(&[error]))
}

fn names(searching: &Searching) -> Vec<String> {
    let named = searching.groups.iter().map(|group| group.name.clone().unwrap_or_default());
    [String::new()].into_iter().chain(named).collect()
}

fn describe(fault: &Useless, written: &[Written]) -> String {
    let Useless::Hidden { winner, example, .. } = fault else {
        return "this pattern can never match".into();
    };
    format!(
        "this arm can never be reached: an earlier one matches whenever it does. For example, {} goes to the arm for `{}`",
        excerpt(example),
        printable(&shortened(&written[*winner].pattern))
    )
}

/// Leaves the pattern with this `number` the groups that the `regex` crate would, and says how it would describe it.
fn count_as_regex_does(
    literals: &Literals,
    number: usize,
    pattern: &Pattern,
    groups: &mut Vec<NumberedGroup>,
) -> diagnostic::Result<Written> {
    let mut written = Written::new(&String::from_utf8_lossy(pattern.value()), groups);
    if !groups.is_empty()
        && let (hir, false) = programmer::hir(&literals.source, literals.span(number))?
    {
        forget_dropped(groups, &hir);
        written.groups_taking_part =
            hir.properties().static_explicit_captures_len().map(|explicit| 1 + explicit);
    }
    Ok(written)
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
