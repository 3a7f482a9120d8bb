//! Reads the finite automata that Automatarium exports as JSON.

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Result, Source, shortened};
use kleene_core::limits::Budget;
use serde::Deserialize;

use super::parse::{error_at, locate, parse};
use crate::formats::blueprint::Blueprint;
use crate::formats::spelling::is_epsilon;

/// The order of the characters in a range such as `[x-C]`.
const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object")]
struct Config {
    r#type: Option<String>,
    state_prefix: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Project {
    project_type: Option<String>,
    #[serde(default)]
    config: Config,
    initial_state: Option<i64>,
    states: Vec<State>,
    transitions: Vec<Transition>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a state with an `id`, as Automatarium writes")]
struct State {
    id: i64,
    name: Option<String>,
    x: Option<f64>,
    y: Option<f64>,
    #[serde(default)]
    is_final: bool,
}

#[derive(Deserialize)]
#[serde(expecting = "a transition with `from`, `to` and `read`")]
struct Transition {
    from: i64,
    to: i64,
    read: String,
    /// What only a pushdown automaton or a Turing machine has.
    pop: Option<String>,
    push: Option<String>,
    write: Option<String>,
}

pub(super) fn read(source: &Source, budget: &Budget) -> Result<Blueprint> {
    let project: Project = parse(source)?;
    refuse_other_machines(source, &project)?;

    let mut blueprint = Blueprint::default();
    let mut ids = HashMap::new();
    let prefix = project.config.state_prefix.as_deref().unwrap_or("q");
    for state in project.states {
        blueprint.check_room(1, budget)?;
        let name = state.name.filter(|name| !name.trim().is_empty());
        let id = blueprint
            .state(name.unwrap_or_else(|| format!("{prefix}{}", state.id)), state.is_final);
        blueprint.place(id, state.x, state.y);
        if ids.insert(state.id, id).is_some() {
            return Err(error_at(source, "states", format!("two states have the id {}", state.id)));
        }
    }
    let Some(&start) = project.initial_state.and_then(|id| ids.get(&id)) else {
        let error = error_at(source, "initialState", "the automaton has no start state".into());
        return Err(error.help("in Automatarium, right-click a state and set it as initial"));
    };
    blueprint.starts.push(start);
    for (index, transition) in project.transitions.iter().enumerate() {
        let [from, to] = [transition.from, transition.to].map(|id| {
            let message =
                || format!("transitions[{index}] names the state {id}, which is not in `states`");
            ids.get(&id).copied().ok_or_else(|| error_at(source, "transitions", message()))
        });
        blueprint.check_room(transition.read.len(), budget)?;
        add_edges(&mut blueprint, source, from?, &transition.read, to?)?;
    }
    blueprint.expect_accepting(
        &source.place(locate(source, "states")),
        "in Automatarium, right-click a state and make it final",
    );
    Ok(blueprint)
}

fn refuse_other_machines(source: &Source, project: &Project) -> Result<()> {
    let kind = project.project_type.as_deref().or(project.config.r#type.as_deref());
    let is_used = |text: &Option<String>| text.as_deref().is_some_and(|text| !text.is_empty());
    let has = |test: &dyn Fn(&Transition) -> bool| project.transitions.iter().any(test);
    let machine = match kind {
        Some("PDA") => "a pushdown automaton".into(),
        Some("TM") => "a Turing machine".into(),
        Some(other) if other != "FSA" => format!("a project of type `{}`", shortened(other)),
        Some(_) => return Ok(()),
        None if has(&|it| is_used(&it.pop) || is_used(&it.push)) => "a pushdown automaton".into(),
        None if has(&|it| is_used(&it.write)) => "a Turing machine".into(),
        None => return Ok(()),
    };
    let message = format!("this Automatarium file holds {machine}, not a finite automaton");
    Err(error_at(source, kind.unwrap_or("transitions"), message))
}

/// `read` lists symbols and ranges, any one of which will do. After a `!` it lists those that will not.
fn add_edges(
    blueprint: &mut Blueprint,
    source: &Source,
    from: StateId,
    read: &str,
    to: StateId,
) -> Result<()> {
    let mut doubt = |message: &'static str| {
        blueprint.doubts.warn(message, || source.place(locate(source, read)));
    };
    let mut listed = expand_ranges(read).map_err(|[low, high]| {
        error_at(source, read, format!("the range `[{low}-{high}]` runs backwards"))
            .help(format!("write `[{high}-{low}]`; digits come first, then a to z, then A to Z"))
    })?;
    if let Some(at) = listed.iter().position(|&c| c == '!').filter(|at| at + 1 < listed.len()) {
        doubt(
            "`!` is read as any other symbol of the alphabet, but Automatarium itself allows any other character",
        );
        let is_bracketed = listed[at + 1] == '(' && listed.ends_with(&[')']);
        let is_excluded = |c: &char| *c != '!' && !(is_bracketed && "(&)".contains(*c));
        let excluded: CharSet = listed[at..].iter().copied().filter(is_excluded).collect();
        blueprint.edge_on_all_but(from, excluded, to);
        return Ok(());
    }
    let is_or = |c: &char| matches!(c, ',' | '|');
    if listed.len() > 2 && listed.len() % 2 == 1 && listed.iter().skip(1).step_by(2).all(is_or) {
        doubt(
            "this separator is read as \"or\", but Automatarium itself reads it as one more symbol",
        );
        listed = listed.into_iter().step_by(2).collect();
    }
    let count = listed.len();
    listed.retain(|c| !is_epsilon(c.encode_utf8(&mut [0; 4])));
    if listed.len() < count {
        doubt(
            "a typed λ or ε is read as the empty string, but Automatarium itself reads it as a symbol",
        );
    }
    if listed.is_empty() || listed.len() < count {
        blueprint.edge(from, None, to);
    }
    listed.into_iter().for_each(|c| blueprint.path(from, &[CharSet::single(c)], to));
    Ok(())
}

/// Fails with the ends of a range that runs backwards.
fn expand_ranges(read: &str) -> Result<Vec<char>, [char; 2]> {
    let chars: Vec<char> = read.chars().filter(|c| !c.is_whitespace()).collect();
    let (mut expanded, mut rest) = (Vec::new(), &chars[..]);
    while let [first, after @ ..] = rest {
        if let ['[', low, '-', high, ']', after @ ..] = rest
            && let Some((start, end)) = RANGE_ORDER.find(*low).zip(RANGE_ORDER.find(*high))
        {
            if start > end {
                return Err([*low, *high]);
            }
            expanded.extend(RANGE_ORDER[start..=end].chars());
            rest = after;
        } else {
            expanded.push(*first);
            rest = after;
        }
    }
    Ok(expanded)
}
