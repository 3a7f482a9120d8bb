//! How large things may grow, and the refusal when they grow larger.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::diagnostic::{Diagnostic, Place, Result, Setting, Source, Span, grouped};

/// The most NFA states that an expression may expand to.
pub const MAX_EXPANSION: usize = 10_000_000;
/// The deepest nesting of brackets, or of operators on one operand.
pub const MAX_NESTING: usize = 1_000;

/// The most bytes in one expression or pattern file. Reading each takes about a hundred more.
pub const MAX_EXPRESSION: usize = 8 << 20;
/// The most bytes in any other file that describes a language.
pub const MAX_FILE: usize = 256 << 20;

/// Bounds on the size of an automaton. Past them, compiling stops with an error.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub states: usize,
    pub memory: usize,
    /// Told the number of states built so far, now and then during long work.
    pub progress: Option<fn(usize)>,
    /// Is set when nobody waits for the result any more. From then on every check refuses.
    pub abandoned: Option<&'static AtomicBool>,
}

impl Limits {
    /// The defaults: 2,000,000 DFA states, and 1 GiB for one automaton.
    pub const fn new() -> Self {
        Limits { states: 2_000_000, memory: 1 << 30, progress: None, abandoned: None }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

/// The limits on one automaton, and the place to blame for passing them.
#[derive(Clone, Debug)]
pub struct Budget {
    pub limits: Limits,
    pub place: Place,
}

impl Budget {
    pub fn check_states(&self, states: usize) -> Result<()> {
        const REPORT_EVERY: usize = 1 << 15;
        if states > self.limits.states {
            let limit = grouped(self.limits.states);
            return Err(self
                .place
                .error(format!("the DFA passes the limit of {limit} states"))
                .help("raise the limit with `--max-states`, or `Limits::max_states` in Rust")
                .about(Setting::Limits));
        }
        if states.is_multiple_of(REPORT_EVERY)
            && let Some(report) = self.limits.progress
        {
            report(states);
        }
        Ok(())
    }

    /// Refuses if `bytes` pass the limit, or are more than 32-bit indices could address.
    pub fn check_memory(&self, bytes: usize) -> Result<()> {
        if bytes > self.limits.memory || bytes / 4 > u32::MAX as usize {
            return Err(self.refusal("the automaton passes the memory limit of"));
        }
        self.check_wanted()
    }

    /// Refuses work that takes long yet stores little, such as rebuilding the same huge subsets
    /// again and again. Each byte of the memory limit buys one step.
    pub fn check_work(&self, steps: usize) -> Result<()> {
        if steps > self.limits.memory {
            return Err(self.refusal("the automaton takes more work than fits the memory limit of"));
        }
        self.check_wanted()
    }

    #[inline(always)]
    fn check_wanted(&self) -> Result<()> {
        match self.limits.abandoned {
            Some(flag) if flag.load(Ordering::Relaxed) => {
                Err(self.place.error("this work was abandoned"))
            }
            _ => Ok(()),
        }
    }

    fn refusal(&self, reason: &str) -> Diagnostic {
        let size = size_text(self.limits.memory);
        let mut error = self.place.error(format!("{reason} {size}"));
        error.is_limit = true;
        error
            .help("raise the limit with `--max-memory`, or `Limits::max_memory` in Rust")
            .about(Setting::Limits)
    }
}

/// A number of bytes, in the largest unit that divides it.
pub fn size_text(bytes: usize) -> String {
    let units = [(30, "GiB"), (20, "MiB"), (10, "KiB")];
    match units.into_iter().find(|&(shift, _)| bytes > 0 && bytes.trailing_zeros() >= shift) {
        Some((shift, unit)) => format!("{} {unit}", bytes >> shift),
        None => format!("{} bytes", grouped(bytes)),
    }
}

/// Refuses a text of more than `most` bytes.
pub fn check_length(source: &Source, span: Span, most: usize) -> Result<()> {
    if span.range().len() > most {
        return Err(
            source.error(span, format!("this passes the limit of {} MiB of text", most >> 20))
        );
    }
    Ok(())
}

/// The message for input nested more deeply than [`MAX_NESTING`].
pub fn too_deep() -> String {
    format!("nesting passes the limit of {} levels", grouped(MAX_NESTING))
}
