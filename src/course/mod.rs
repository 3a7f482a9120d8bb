//! The exercises of a textbook's chapter on finite automata, each built on the same automata that
//! compile lexers.

pub(crate) mod closure;
#[cfg(feature = "cli")]
pub(crate) mod combine;
pub(crate) mod count;
pub(crate) mod eliminate;
#[cfg(feature = "cli")]
pub(crate) mod form;
mod generalised;
#[cfg(feature = "cli")]
pub(crate) mod grade;
mod simplify;
pub(crate) mod words;
#[cfg(feature = "playground")]
pub(crate) mod worked;

use kleene_core::diagnostic::Result;
use kleene_core::limits::Budget;

/// The most text that one answer may be. The work it takes is bounded along with it.
const MAX_OUTPUT: usize = 32 << 20;

/// The length at which to stop writing, since [`check_output`] will refuse anything longer.
fn most_output(budget: &Budget) -> usize {
    MAX_OUTPUT.min(budget.limits.memory)
}

fn check_output(bytes: usize, budget: &Budget) -> Result<()> {
    if bytes > MAX_OUTPUT {
        return Err(budget
            .place
            .error(format!("the answer passes the limit of {} MiB of text", MAX_OUTPUT >> 20)));
    }
    budget.check_memory(bytes)
}
