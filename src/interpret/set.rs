//! Runs a set, for `kleene find` and for checking a file.

use kleene_core::codegen::Options;
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::diagnostic::Result;
use kleene_core::search::plan::set::SetPlan;
use kleene_core::search::set::CompiledSet;
use kleene_runtime::set::Set;

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_set<T>(
    compiled: &CompiledSet,
    options: Options,
    work: impl FnOnce(&SetInterpreter) -> T,
) -> Result<T> {
    Ok(work(&SetInterpreter(SetPlan::new(&Arena::default(), compiled, options)?.lowered)))
}

pub(crate) struct SetInterpreter<'a>(pub Set<'a>);

impl SetInterpreter<'_> {
    /// The members that match anywhere in a text, in order.
    pub fn matches(&self, bytes: &[u8]) -> Vec<usize> {
        let mut members = Vec::new();
        self.0.each_match(bytes, 0, |member| members.push(member));
        members.sort_unstable();
        members.dedup();
        members
    }
}
