//! Reads the arguments of a `DFA` or an `NFA` of Python's automata-lib, saved as JSON.

use std::fmt::{self, Formatter};

use hashbrown::{HashMap, HashSet};
use kleene_core::automata::StateId;
use kleene_core::diagnostic::{Result, Source, shortened};
use kleene_core::limits::Budget;
use serde::Deserialize;
use serde::de::{Deserializer, Error, IgnoredAny, SeqAccess, Visitor};

use super::parse::{Entries, error_at, parse};
use crate::formats::blueprint::Blueprint;
use crate::formats::spelling::{is_epsilon, symbol};

/// The keys that only another kind of machine has.
#[derive(Deserialize)]
struct Memory {
    stack_symbols: Option<IgnoredAny>,
    tape_symbols: Option<IgnoredAny>,
}

#[derive(Deserialize)]
struct Automaton {
    states: Option<Names>,
    #[serde(alias = "alphabet")]
    input_symbols: Option<Names>,
    transitions: Entries<Entries<Names>>,
    #[serde(alias = "start_state")]
    initial_state: Names,
    #[serde(alias = "accept_states", alias = "accepting_states")]
    final_states: Names,
}

pub(super) fn read(source: &Source, budget: &Budget) -> Result<Blueprint> {
    let Memory { stack_symbols, tape_symbols } = parse(source)?;
    let other = stack_symbols.map(|_| ("stack_symbols", "a pushdown automaton"));
    if let Some((key, machine)) =
        other.or(tape_symbols.map(|_| ("tape_symbols", "a Turing machine")))
    {
        return Err(error_at(source, key, format!("this is {machine}, not a finite automaton")));
    }
    let Automaton { states, input_symbols, transitions, initial_state, final_states } =
        parse(source)?;
    let mut reader = Reader {
        source,
        budget,
        ids: HashMap::new(),
        has_state_list: false,
        blueprint: Blueprint::default(),
    };
    for name in states.iter().flat_map(|listed| &listed.0) {
        reader.state(name)?;
    }
    reader.has_state_list = states.is_some();
    let alphabet: HashSet<&String> = input_symbols.iter().flat_map(|listed| &listed.0).collect();
    for text in input_symbols.iter().flat_map(|listed| &listed.0).filter(|text| !text.is_empty()) {
        reader.symbol(text)?;
    }
    for (from, moves) in &transitions.0 {
        let from = reader.state(from)?;
        for (text, targets) in &moves.0 {
            let is_empty = text.is_empty() || is_epsilon(text) && !alphabet.contains(text);
            let symbol = if is_empty { None } else { Some(reader.symbol(text)?) };
            if !is_empty && !alphabet.is_empty() && !alphabet.contains(text) {
                let message = format!("{:?} is not in the listed alphabet", shortened(text));
                return Err(error_at(source, text, message));
            }
            for to in &targets.0 {
                let to = reader.state(to)?;
                reader.blueprint.edge(from, symbol, to);
            }
        }
    }
    reader.blueprint.starts = reader.states(&initial_state)?;
    reader.blueprint.accepting = reader.states(&final_states)?;
    if reader.blueprint.starts.is_empty() {
        return Err(error_at(source, "initial_state", "the automaton has no start state".into()));
    }
    Ok(reader.blueprint)
}

struct Reader<'a> {
    source: &'a Source,
    budget: &'a Budget,
    ids: HashMap<&'a str, StateId>,
    has_state_list: bool,
    blueprint: Blueprint,
}

impl<'a> Reader<'a> {
    fn state(&mut self, name: &'a str) -> Result<StateId> {
        self.blueprint.check_room(1, self.budget)?;
        if self.has_state_list && !self.ids.contains_key(name) {
            let message = format!("{:?} is not in `states`", shortened(name));
            return Err(error_at(self.source, name, message));
        }
        Ok(*self.ids.entry(name).or_insert_with(|| self.blueprint.state(name.into(), false)))
    }

    fn states(&mut self, names: &'a Names) -> Result<Vec<StateId>> {
        names.0.iter().map(|name| self.state(name)).collect()
    }

    fn symbol(&mut self, text: &str) -> Result<usize> {
        self.blueprint.check_room(text.len(), self.budget)?;
        let chars = symbol(text).ok_or_else(|| {
            error_at(self.source, text, format!("{:?} is not a symbol", shortened(text)))
                .help("a symbol is one character, and \"\" is ε")
        })?;
        Ok(self.blueprint.symbol(chars))
    }
}

/// A name, a number, or a list of those. A DFA has one target where an NFA has a list.
struct Names(Vec<String>);

impl<'de> Deserialize<'de> for Names {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Names(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Names {
    type Value = Names;

    fn expecting(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str("a name or a list of names")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<Names, E> {
        Ok(Names(vec![name.into()]))
    }

    fn visit_u64<E: Error>(self, number: u64) -> Result<Names, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_i64<E: Error>(self, number: i64) -> Result<Names, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<Names, A::Error> {
        while let Some(Names(names)) = list.next_element()? {
            let [name] = <[String; 1]>::try_from(names)
                .map_err(|_| Error::custom("a state's name cannot be a list"))?;
            self.0.push(name);
        }
        Ok(self)
    }
}
