//! Our own JSON.

use std::borrow::Cow;

use hashbrown::{HashMap, HashSet};
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, Source, shortened};
use kleene_core::limits::Budget;
use serde::{Deserialize, Serialize};

use super::parse::{error_at, parse};
use crate::formats::blueprint::Blueprint;
use crate::formats::spelling::{is_epsilon, symbol};
use crate::view::{View, label};

/// The version that is written. Every earlier one must stay readable.
const VERSION: u32 = 1;

#[derive(Deserialize)]
struct Versioned {
    version: Option<u32>,
}

#[derive(Deserialize)]
struct Document<'a> {
    #[serde(default)]
    alphabet: Vec<String>,
    start: String,
    #[serde(borrow)]
    states: Vec<State<'a>>,
    #[serde(borrow)]
    transitions: Vec<Transition<'a>>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a state such as {"name": "p", "accepting": true}"#)]
struct State<'a> {
    #[serde(borrow)]
    name: Cow<'a, str>,
    #[serde(default)]
    accepting: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    subset: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    token: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<f64>,
}

#[derive(Serialize, Deserialize)]
#[serde(expecting = r#"a transition such as {"from": "p", "on": "a", "to": "q"}"#)]
struct Transition<'a> {
    #[serde(borrow)]
    from: Cow<'a, str>,
    /// Must be present, so that a misspelt key is not taken for ε.
    #[serde(deserialize_with = "Option::deserialize")]
    on: Option<Cow<'a, str>>,
    #[serde(borrow)]
    to: Cow<'a, str>,
}

/// Writes one state or transition to a line.
pub(in crate::formats) fn write(view: &View, budget: &Budget) -> Result<String> {
    let spell = |chars: &CharSet| chars.only().map_or_else(|| label::listed(chars), String::from);
    let alphabet: Vec<String> = view.columns.iter().map(|column| spell(&column.chars)).collect();
    let name = |index: usize| Cow::from(&view.states[index].name);
    let states = view.states.iter().map(|state| State {
        name: Cow::from(&state.name),
        accepting: state.accepting,
        subset: view.subset_names(state),
        token: state.token.clone(),
        x: state.position.map(|at| at.x),
        y: state.position.map(|at| at.y),
    });
    let transitions = view.transitions.iter().map(|it| Transition {
        from: name(it.from),
        on: it.on.map(|column| Cow::from(&alphabet[column])),
        to: name(it.to),
    });
    let mut out = format!(
        "{{\n  \"version\": {VERSION},\n  \"stage\": {},\n  \"alphabet\": {},\n  \"start\": {}",
        compact(view.stage.name())?,
        compact(&alphabet)?,
        compact(name(view.start))?,
    );
    push_list(&mut out, "states", states, budget)?;
    push_list(&mut out, "transitions", transitions, budget)?;
    Ok(out + "\n}\n")
}

fn push_list(
    out: &mut String,
    key: &str,
    items: impl Iterator<Item: Serialize>,
    budget: &Budget,
) -> Result<()> {
    out.extend([",\n  \"", key, "\": ["]);
    for (index, item) in items.enumerate() {
        out.extend([if index == 0 { "\n    " } else { ",\n    " }, &compact(item)?]);
        budget.check_memory(2 * out.len())?;
    }
    out.push_str("\n  ]");
    Ok(())
}

fn compact(value: impl Serialize) -> Result<String> {
    serde_json::to_string(&value).map_err(|error| Diagnostic::error(error.to_string()))
}

pub(super) fn read(source: &Source, budget: &Budget) -> Result<Blueprint> {
    let Versioned { version } = parse(source)?;
    if let Some(version) = version.filter(|&version| version != VERSION) {
        let message =
            format!("this file has format version {version}, but only {VERSION} can be read");
        return Err(error_at(source, "version", message).help("it may need a newer kleene"));
    }
    let document: Document = parse(source)?;
    let mut blueprint = Blueprint::default();
    blueprint.check_room(document.states.len(), budget)?;
    let mut ids = HashMap::new();
    blueprint.particulars.has_exact_positions = true;
    for (index, State { name, accepting, x, y, .. }) in document.states.iter().enumerate() {
        let id = blueprint.state(name.to_string(), *accepting);
        if x.is_some() != y.is_some() {
            return Err(error_at(
                source,
                name,
                format!("states[{index}] has only one of `x` and `y`"),
            ));
        } else if x.is_some() {
            blueprint.place(id, *x, *y);
        }
        if ids.insert(&name[..], id).is_some() {
            return Err(error_at(
                source,
                name,
                format!("states[{index}] repeats the name {:?}", shortened(name)),
            ));
        }
    }
    let id = |name: &str, element: &dyn Fn() -> String| {
        let message =
            || format!("{} names {:?}, which is not in `states`", element(), shortened(name));
        ids.get(name).copied().ok_or_else(|| error_at(source, name, message()))
    };
    blueprint.starts.push(id(&document.start, &|| "`start`".into())?);

    let mut symbols: HashMap<&str, usize> = HashMap::new();
    let listed: HashSet<&str> = document.alphabet.iter().map(String::as_str).collect();
    let used = document.transitions.iter().filter_map(|it| it.on.as_deref());
    for text in document.alphabet.iter().map(String::as_str).chain(used) {
        if symbols.contains_key(text) {
            continue;
        }
        blueprint.check_room(text.len(), budget)?;
        // `ε` is an ordinary symbol only if the alphabet lists it.
        let is_listed = listed.contains(text);
        let chars = symbol(text).filter(|_| !is_epsilon(text) || is_listed).ok_or_else(|| {
            error_at(source, text, format!("{:?} is not a symbol", shortened(text)))
                .help("`on` is one character, a class such as \"[a-z]\", or null for ε")
        })?;
        symbols.insert(text, blueprint.symbol(chars));
    }
    for (index, Transition { from, on, to }) in document.transitions.iter().enumerate() {
        let element = || format!("transitions[{index}]");
        blueprint.edge(id(from, &element)?, on.as_deref().map(|on| symbols[on]), id(to, &element)?);
    }
    Ok(blueprint)
}
