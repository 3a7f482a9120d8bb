//! A lexer's modes: writes out what each includes, and finds those that nothing leads to.

use kleene_core::diagnostic::{Result, Span, grouped};
use kleene_core::expr::NodeId;
use kleene_core::lexer::{Action, Ending, Mode, ModeId, Rule};
use kleene_core::limits::{Budget, Limits};

use super::terms::Lowering;

/// Generated code numbers token kinds, modes and rules in 16 bits.
pub(super) const MOST_RULES: usize = 60_000;

/// A rule, and the node of all that it matches.
type RootedRule = (Rule, NodeId);

/// A mode as it was written.
pub(super) struct WrittenMode {
    pub mode: Mode,
    pub lines: Vec<Line>,
    /// Whether it is `main`, or says that a parser enters it.
    pub is_root: bool,
}

pub(super) enum Line {
    Rule(Rule, NodeId),
    Ending(Ending),
    Include { mode: ModeId, allows_overlap: bool, span: Span },
}

/// A mode whose lines are being written out.
struct Visit<'a> {
    mode: ModeId,
    lines: std::slice::Iter<'a, Line>,
    allows_overlap: bool,
}

impl Lowering<'_> {
    /// The finished modes, and the rules of them all with their roots.
    pub(super) fn expand(
        &mut self,
        written: &[WrittenMode],
        limits: Limits,
    ) -> Result<(Vec<Mode>, Vec<RootedRule>)> {
        let mut expansion = Expansion {
            written,
            rules: Vec::new(),
            last_included_in: vec![None; written.len()],
            is_open: vec![false; written.len()],
            lines: 0,
            bytes: 0,
        };
        let mut modes = Vec::new();
        for (index, WrittenMode { mode, .. }) in written.iter().enumerate() {
            let ending = self.expand_mode(ModeId::new(index), &mut expansion)?;
            Budget { limits, place: self.source.place(mode.span) }.check_memory(expansion.bytes)?;
            modes.push(Mode { ending, ..mode.clone() });
        }
        self.mark_unreachable(&mut modes, written, &expansion.rules);
        Ok((modes, expansion.rules))
    }

    /// Adds the rules of one mode, and returns its `at end` rule. A mode that it includes twice
    /// counts only the first time.
    fn expand_mode(&mut self, id: ModeId, expansion: &mut Expansion) -> Result<Option<Ending>> {
        let (mut visits, mut ending) = (vec![expansion.enter(id, id, false)], None::<Ending>);
        while let Some(visit) = visits.last_mut() {
            let allowed = visit.allows_overlap;
            match visit.lines.next() {
                Some(Line::Rule(rule, root)) => {
                    let allows_overlap = allowed || rule.allows_overlap;
                    expansion.bytes +=
                        size_of::<RootedRule>() + rule.literal.as_ref().map_or(0, String::len);
                    expansion
                        .rules
                        .push((Rule { mode: id, allows_overlap, ..rule.clone() }, *root));
                }
                Some(&Line::Ending(next)) => match ending {
                    None => ending = Some(next),
                    Some(first) if visit.mode == id => self.warn_of_second_ending(first, next),
                    Some(_) => {}
                },
                Some(&Line::Include { mode, span, .. }) if expansion.is_open[mode.index()] => {
                    let name = &expansion.written[mode.index()].mode.name;
                    return Err(self.source.error(span, format!("mode `{name}` includes itself")));
                }
                Some(&Line::Include { mode, allows_overlap, .. }) => {
                    if expansion.last_included_in[mode.index()] != Some(id) {
                        visits.push(expansion.enter(mode, id, allowed || allows_overlap));
                    }
                }
                None => {
                    expansion.is_open[visit.mode.index()] = false;
                    visits.pop();
                }
            }
            if expansion.lines > MOST_RULES {
                let limit = grouped(MOST_RULES);
                let message =
                    format!("with what it includes, this passes the limit of {limit} rules");
                return Err(self.source.error(expansion.written[id.index()].mode.span, message));
            }
        }
        Ok(ending)
    }

    fn warn_of_second_ending(&mut self, first: Ending, second: Ending) {
        let warning = self.source.warning(second.span, "this `at end` rule can never win");
        self.diagnostics.push(warning.also(first.span, "this one comes first"));
    }

    fn mark_unreachable(
        &mut self,
        modes: &mut [Mode],
        written: &[WrittenMode],
        rules: &[RootedRule],
    ) {
        let mut leads_to = vec![Vec::new(); modes.len()];
        for (rule, _) in rules {
            if let Some(Action::Push(target) | Action::Switch(target)) = rule.action {
                leads_to[rule.mode.index()].push(target.index());
            }
        }
        let mut reached = vec![false; modes.len()];
        let mut pending: Vec<usize> = (0..modes.len()).filter(|&it| written[it].is_root).collect();
        while let Some(mode) = pending.pop() {
            reached[mode] = true;
            pending.append(&mut leads_to[mode]);
        }
        for line in written.iter().flat_map(|mode| &mode.lines) {
            if let Line::Include { mode, .. } = line {
                modes[mode.index()].is_only_included = !reached[mode.index()];
            }
        }
        for (Mode { name, span, is_only_included, .. }, is_reached) in modes.iter().zip(reached) {
            if !is_reached && !is_only_included {
                let warning = (self.source.warning(*span, format!("mode `{name}` is unreachable")))
                    .help(format!("end a rule of `main` with `-> push {name}`"))
                    .help("or, if a parser switches to it, put `#[allow(unreachable)]` before it");
                self.diagnostics.push(warning);
            }
        }
    }
}

struct Expansion<'a> {
    written: &'a [WrittenMode],
    rules: Vec<RootedRule>,
    /// By mode, the last mode that its lines were written into.
    last_included_in: Vec<Option<ModeId>>,
    /// By mode, whether it is being visited.
    is_open: Vec<bool>,
    /// How many have been written out.
    lines: usize,
    /// What the rules take, each with its own copy of its literal.
    bytes: usize,
}

impl<'a> Expansion<'a> {
    fn enter(&mut self, mode: ModeId, includer: ModeId, allows_overlap: bool) -> Visit<'a> {
        let lines = self.written[mode.index()].lines.iter();
        self.last_included_in[mode.index()] = Some(includer);
        self.is_open[mode.index()] = true;
        self.lines += lines.len();
        Visit { mode, lines, allows_overlap }
    }
}
