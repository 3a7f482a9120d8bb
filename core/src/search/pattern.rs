//! One expression, compiled to test whole texts and perhaps to be searched for.

use std::sync::Arc;

use super::positions::Positions;
use crate::automata::alphabet::Alphabet;
use crate::automata::dfa::Dfa;
use crate::automata::engines::{Choice, Chooser, Dfas, Preference, TooLarge};
use crate::automata::nfa::Nfa;
use crate::automata::ordered::OrderedNfa;
use crate::automata::ordered::construct::Detail;
use crate::automata::ordered::tagged::TaggedDfa;
use crate::automata::questions;
use crate::diagnostic::{Place, Result, counted};
use crate::expr::Expr;
use crate::expr::groups::NumberedGroup;

/// What a module does besides testing whole texts.
pub struct Searching {
    pub preference: Preference,
    pub dfas: Choice<Dfas>,
    /// From group 1 on. A `search` has none.
    pub groups: Vec<NumberedGroup>,
    /// What fills them in, if there are any.
    pub tagged: Option<Choice<TaggedDfa>>,
    /// Stands in for either of those DFAs that is too large, unless it is too large itself.
    pub positions: Option<Positions>,
    /// What to skip to, if look-arounds may tell more than the NFA does.
    pub outline: Option<OrderedNfa>,
}

pub struct CompiledPattern {
    pub alphabet: Arc<Alphabet>,
    pub whole: Choice<Dfa>,
    pub searching: Option<Searching>,
    /// There is one if it can be searched for, or has a DFA that is too large.
    pub nfa: Option<OrderedNfa>,
    pub written: Option<Place>,
    /// [`Expr::groups_taking_part`].
    pub groups_taking_part: Option<usize>,
}

impl Searching {
    /// The search and its NFA. `groups` are those to fill in.
    pub fn new(
        chooser: &Chooser,
        preference: Preference,
        groups: Vec<NumberedGroup>,
        has_whole_text: bool,
    ) -> Result<(Self, OrderedNfa)> {
        let nfa =
            chooser.ordered(if groups.is_empty() { Detail::Matches } else { Detail::Groups })?;
        let dfas = chooser.dfas(&nfa, preference, has_whole_text);
        let ordered = match dfas {
            Ok(Dfas::Earliest(_)) => Err(TooLarge::ToBuild),
            Ok(_) => Ok(()),
            Err(why) => Err(why),
        };
        // Tags only add states to the DFA that finds matches.
        let tagged = (!groups.is_empty()).then(|| ordered.and_then(|()| chooser.tagged(&nfa)));
        let lacks_a_dfa = ordered.is_err() || matches!(tagged, Some(Err(_)));
        let positions = || Positions::new(&nfa, preference == Preference::Longest);
        let positions = lacks_a_dfa.then(positions).flatten();
        let outline =
            (!nfa.questions.is_empty()).then(|| chooser.ordered(Detail::Outline)).transpose()?;
        Ok((Searching { preference, dfas, groups, tagged, positions, outline }, nfa))
    }

    /// Whether any job is left to following the NFA's threads one by one.
    pub fn is_slow(&self) -> bool {
        self.positions.is_none() && (self.dfas.is_err() || matches!(self.tagged, Some(Err(_))))
    }
}

impl CompiledPattern {
    /// With no `preference`, it only tests whole texts.
    pub fn of_expr(expr: &Expr, preference: Option<Preference>) -> Result<Self> {
        let groups =
            if preference == Some(Preference::First) { expr.ordered_groups()? } else { Vec::new() };
        let written = Some(expr.budget.place.clone());
        Ok(CompiledPattern {
            written,
            groups_taking_part: expr.groups_taking_part(),
            ..Self::choose(&Chooser::for_expr(expr)?, preference, groups)?
        })
    }

    pub fn of_nfa(nfa: &Nfa, preference: Option<Preference>) -> Result<Self> {
        Self::choose(&Chooser::for_nfa(nfa), preference, Vec::new())
    }

    pub fn of_dfa(dfa: Dfa) -> Self {
        let alphabet = dfa.alphabet.clone();
        CompiledPattern {
            alphabet,
            whole: Ok(dfa),
            searching: None,
            nfa: None,
            written: None,
            groups_taking_part: Some(1),
        }
    }

    fn choose(
        chooser: &Chooser,
        preference: Option<Preference>,
        groups: Vec<NumberedGroup>,
    ) -> Result<Self> {
        let whole = chooser.whole();
        let searching = preference.map(|it| Searching::new(chooser, it, groups, true));
        let (searching, mut nfa) = searching.transpose()?.unzip();
        if whole.is_err() && nfa.is_none() {
            nfa = Some(chooser.ordered(Detail::Matches)?);
        }
        Ok(CompiledPattern {
            alphabet: chooser.alphabet().clone(),
            whole,
            searching,
            nfa,
            written: None,
            groups_taking_part: Some(1),
        })
    }

    /// Each job, and how it is done.
    pub fn methods(&self) -> Vec<(&'static str, String)> {
        let because = |method: &str, why: &TooLarge| match why {
            TooLarge::ToBuild => format!("{method}, since the DFA is too large to build"),
            TooLarge::ToShip => format!("{method}, since the DFA's table is too large to ship"),
        };
        let simulated = |why: &TooLarge| because("simulating the NFA", why);
        let sized = |kind: &str, dfa: &Dfa| format!("{kind} of {}", counted(dfa.len(), "state"));
        let mut methods = vec![(
            "matching",
            self.whole.as_ref().map_or_else(simulated, |dfa| sized("a DFA", dfa)),
        )];
        methods.extend(self.nfa.as_ref().and_then(|nfa| questions::method(&nfa.questions)));
        let Some(Searching { dfas, tagged, positions, .. }) = &self.searching else {
            return methods;
        };
        let simulated = |why: &TooLarge| match positions {
            Some(positions) => {
                let states = counted(positions.labels.len(), "state");
                because(&format!("a bit-parallel NFA of {states}"), why)
            }
            None => simulated(why),
        };
        let finding = |dfas: &Dfas| match dfas {
            Dfas::Unanchored(dfa, None) => sized("a DFA", dfa),
            Dfas::Unanchored(dfa, Some(backwards)) => {
                format!("{}, and {}", sized("a DFA", dfa), sized("a backward one", backwards))
            }
            Dfas::Anchored(dfa) => sized("a DFA", dfa) + ", run from each possible start",
            Dfas::Backwards(dfa) => sized("a backward DFA", dfa),
            Dfas::Earliest(dfa) => {
                let best = simulated(&TooLarge::ToBuild);
                format!("{} for whether there is a match, and then {best}", sized("a DFA", dfa))
            }
        };
        methods.push(("searching", dfas.as_ref().map_or_else(simulated, finding)));
        let filling = |tagged: &TaggedDfa| sized("a tagged DFA", &tagged.dfa);
        methods.extend(
            tagged.iter().map(|it| ("capturing", it.as_ref().map_or_else(simulated, filling))),
        );
        methods
    }
}
