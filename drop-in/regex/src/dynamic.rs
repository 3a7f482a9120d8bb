//! Patterns that are known only at run time, which go to the lazy DFA of `regex-automata`.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;

use kleene_runtime::linked::Words;
use kleene_runtime::search::groups::UNSET;
use once_cell::race::OnceBox;
use regex_automata::nfa::thompson::WhichCaptures;
use regex_automata::util::captures::GroupInfo;
use regex_automata::util::primitives::NonMaxUsize;
use regex_automata::util::{iter, syntax};
use regex_automata::{Input, Match, MatchKind, PatternID, PatternSet, meta};

use crate::error::Error;

/// What a builder has been told.
#[derive(Clone, Debug)]
pub struct Settings {
    pub patterns: Vec<String>,
    pub syntax: syntax::Config,
    pub size_limit: usize,
    pub dfa_size_limit: usize,
}

impl Settings {
    pub fn new(patterns: impl IntoIterator<Item: AsRef<str>>, is_utf8: bool) -> Self {
        Settings {
            patterns: patterns.into_iter().map(|pattern| pattern.as_ref().into()).collect(),
            syntax: syntax::Config::new().utf8(is_utf8),
            size_limit: 10 << 20,
            dfa_size_limit: 2 << 20,
        }
    }

    /// The engine for the only pattern.
    pub fn engine(&self) -> Result<Engine, Error> {
        let regex = self.build(meta::Config::new())?;
        let groups =
            Groups { info: regex.group_info().clone(), taking_part: regex.static_captures_len() };
        Ok(Engine { regex, pattern: self.patterns[0].as_str().into(), groups })
    }

    pub fn set(&self) -> Result<Set, Error> {
        let all = self.build(
            meta::Config::new().match_kind(MatchKind::All).which_captures(WhichCaptures::None),
        )?;
        // The limit is for what the `regex` crate builds. The rest has the same patterns, and must not fail.
        let settings = Settings { size_limit: usize::MAX, ..self.clone() };
        let members = self.patterns.iter().map(|_| OnceBox::new()).collect();
        Ok(Set { all, rest: Arc::new(OnDemand { settings, members, joined: OnceBox::new() }) })
    }

    fn build(&self, config: meta::Config) -> Result<meta::Regex, Error> {
        let config = config
            .nfa_size_limit(Some(self.size_limit))
            .hybrid_cache_capacity(self.dfa_size_limit)
            .line_terminator(self.syntax.get_line_terminator())
            .utf8_empty(self.syntax.get_utf8());
        let built =
            meta::Builder::new().configure(config).syntax(self.syntax).build_many(&self.patterns);
        built.map_err(|error| match (error.size_limit(), error.syntax_error()) {
            (Some(limit), _) => Error::CompiledTooBig(limit),
            (_, Some(fault)) => Error::Syntax(fault.to_string()),
            _ => Error::Syntax(error.to_string()),
        })
    }
}

#[derive(Clone, Debug)]
pub struct Engine {
    regex: meta::Regex,
    pub pattern: Arc<str>,
    pub groups: Groups,
}

impl Engine {
    #[inline]
    pub fn is_match(&self, bytes: &[u8], start: usize) -> bool {
        self.regex.is_match(input(bytes, start))
    }

    #[inline]
    pub fn earliest_end(&self, bytes: &[u8], start: usize) -> Option<usize> {
        Some(self.regex.search_half(&input(bytes, start).earliest(true))?.offset())
    }

    #[inline]
    pub fn search<'r, 'h>(&'r self, bytes: &'h [u8], start: usize) -> Search<'r, 'h> {
        Search {
            regex: &self.regex,
            searcher: iter::Searcher::new(input(bytes, start)),
            slots: Vec::new(),
        }
    }
}

#[derive(Clone)]
pub struct Set {
    /// Tells which of the patterns match.
    all: meta::Regex,
    rest: Arc<OnDemand>,
}

/// What only `first` and `find_iter` need, and so is built when they are called.
struct OnDemand {
    settings: Settings,
    members: Vec<OnceBox<Engine>>,
    joined: OnceBox<meta::Regex>,
}

impl Set {
    const WAS_BUILT: &str = "these patterns have been compiled before";

    pub fn patterns(&self) -> &[String] {
        &self.rest.settings.patterns
    }

    #[inline]
    pub fn is_match(&self, bytes: &[u8], start: usize) -> bool {
        self.all.is_match(input(bytes, start))
    }

    pub fn matches(&self, bytes: &[u8], start: usize) -> PatternSet {
        let mut matched = PatternSet::new(self.patterns().len());
        self.all.which_overlapping_matches(&input(bytes, start), &mut matched);
        matched
    }

    pub fn member(&self, member: usize) -> &Engine {
        self.rest.members[member].get_or_init(|| {
            let alone = Settings {
                patterns: self.patterns()[member..=member].to_vec(),
                ..self.rest.settings
            };
            Box::new(alone.engine().expect(Self::WAS_BUILT))
        })
    }

    pub fn joined(&self) -> &meta::Regex {
        let config = || meta::Config::new().which_captures(WhichCaptures::Implicit);
        self.rest
            .joined
            .get_or_init(|| Box::new(self.rest.settings.build(config()).expect(Self::WAS_BUILT)))
    }
}

/// The text from `start` on, with what is before it still in sight.
#[inline]
fn input(bytes: &[u8], start: usize) -> Input<'_> {
    Input::new(bytes).span(start..bytes.len())
}

#[derive(Debug)]
pub struct Search<'r, 'h> {
    regex: &'r meta::Regex,
    searcher: iter::Searcher<'h>,
    /// It stays empty unless groups are asked for.
    slots: Vec<Option<NonMaxUsize>>,
}

impl Search<'_, '_> {
    #[inline]
    pub fn next_match(&mut self) -> Option<Range<usize>> {
        Some(self.searcher.advance(|input| Ok(self.regex.search(input)))?.range())
    }

    pub fn next_slots(&mut self) -> Option<Words> {
        let Search { regex, searcher, slots } = self;
        let mut find = |input: &Input| {
            slots.clear();
            slots.resize(regex.group_info().slot_len(), None);
            let pattern = regex.search_slots(input, slots)?;
            Some(Match::new(pattern, slots[0]?.get()..slots[1]?.get()))
        };
        searcher.advance(|input| Ok(find(input)))?;
        let mut words = Words::zeroed(slots.len());
        for (word, slot) in words.iter_mut().zip(slots) {
            *word = slot.map_or(UNSET, NonMaxUsize::get);
        }
        Some(words)
    }
}

#[derive(Clone, Debug)]
pub struct Groups {
    info: GroupInfo,
    pub taking_part: Option<usize>,
}

impl Groups {
    pub fn count(&self) -> usize {
        self.info.group_len(PatternID::ZERO)
    }

    pub fn name(&self, number: usize) -> Option<&str> {
        self.info.to_name(PatternID::ZERO, number)
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.info.to_index(PatternID::ZERO, name)
    }
}
