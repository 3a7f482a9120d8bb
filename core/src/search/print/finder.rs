//! Prints what finds a match.

use kleene_runtime::nfa::search::Simulation;
use kleene_runtime::search::backwards::Backwards;
use kleene_runtime::search::forwards::Forwards;
use kleene_runtime::tabled::Finder;

use crate::codegen::print::code::{Code, optional};
use crate::codegen::print::shared::Shared;
use crate::codegen::print::{branches, tables};

/// What was printed for a finder.
pub(super) struct Printed {
    /// The name of its type, which is also that of its variant of `Finder`.
    pub name: &'static str,
    /// Whether `Finding` is direct code for its DFA.
    pub has_direct_code: bool,
}

/// Defines `FINDER`.
pub(super) fn print(code: &mut Code, shared: &mut Shared, finder: &Finder) -> Printed {
    let mut has_direct_code = false;
    let mut forwards = |dfas: &Forwards| {
        has_direct_code = tables_of_forwards(code, shared, dfas);
        let Forwards { restarts, backwards, long_overshoot, .. } = dfas;
        let backwards = optional(backwards.map(|_| "BACKWARDS"));
        format!(
            "{{ scanner: FORWARDS, restarts: {restarts}, backwards: {backwards}, long_overshoot: {long_overshoot:?} }}"
        )
    };
    let (module, name, fields) = match finder {
        Finder::Forwards(dfas) => ("search/forwards", "Forwards", forwards(dfas)),
        Finder::Backwards(Backwards(table)) => {
            tables::table(code, shared, "BACKWARDS", table);
            ("search/backwards", "Backwards", "(BACKWARDS)".into())
        }
        Finder::Simulation(Simulation { preference, earliest, .. }) => {
            let earliest =
                earliest.as_ref().map(|it| format!("search::forwards::Forwards {}", forwards(it)));
            let fields = format!(
                "{{ nfa: &NFA, preference: search::Preference::{preference:?}, earliest: {} }}",
                optional(earliest)
            );
            ("nfa/search", "Simulation", fields)
        }
    };
    shared.need(&[module]);
    let path = format!("{}::{name}", module.replace('/', "::"));
    code.item(&format!("const FINDER: {path} =\n    {path} {fields};"));
    Printed { name, has_direct_code }
}

/// Defines `FORWARDS` and any `BACKWARDS`, and says whether it has defined `Finding` too.
fn tables_of_forwards(code: &mut Code, shared: &mut Shared, dfas: &Forwards) -> bool {
    let Forwards { scanner, backwards, long_overshoot, .. } = dfas;
    let direct = shared.direct_code(&scanner.table, None);
    tables::scanner(
        code,
        shared,
        "FORWARDS",
        scanner,
        direct.is_none() || long_overshoot.is_some(),
    );
    if let Some(direct) = &direct {
        branches::print(code, shared, "Finding", ("FORWARDS", scanner), direct, |_| String::new());
    }
    backwards.iter().for_each(|table| tables::table(code, shared, "BACKWARDS", table));
    direct.is_some()
}
