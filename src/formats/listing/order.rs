//! Settles whether bare lines are `p a q` or `p q a`.

use hashbrown::HashSet;
use kleene_core::diagnostic::Span;

use super::moves::Move;
use super::sheet::Sheet;
use crate::formats::label;
use crate::formats::notes::names::{key, members};
use crate::formats::notes::vocabulary::Part;

/// What speaks against one order.
#[derive(Default)]
struct Misfits {
    /// Labels that are no symbols at all.
    labels: usize,
    /// Labels that are known as states, and targets that are not.
    surprises: usize,
    /// States other than a start that nothing leads to.
    unentered: usize,
}

impl Sheet {
    /// Puts the symbol second in every bare line. If either order would do, it returns the other.
    pub(super) fn settle_order(&mut self) -> Option<Vec<(Move, Span)>> {
        let is_open = |read: &Move| !read.is_firm && read.label != read.to;
        self.moves.iter().find(|(read, _)| is_open(read))?;
        let bare_lines = self.moves.iter().filter(|(read, _)| !read.is_firm).count();
        let turn = |(read, span): &(Move, Span)| {
            (if read.is_firm { read.clone() } else { read.swapped() }, *span)
        };
        let turned: Vec<(Move, Span)> = self.moves.iter().map(turn).collect();
        let [straight, swapped] = [&self.moves, &turned].map(|moves| self.misfits(moves));
        let only_one_fits = |a: usize, b: usize| (a == 0) != (b == 0);
        // In `A,digit,B` the `B` could be a symbol, but then no field is what it is elsewhere.
        let is_all_surprise = |misfits: &Misfits| misfits.surprises == 2 * bare_lines;
        let should_turn = if straight.surprises == 0 && is_all_surprise(&swapped) {
            false
        } else if swapped.surprises == 0 && is_all_surprise(&straight) {
            true
        } else if straight.labels != swapped.labels {
            swapped.labels < straight.labels
        } else if only_one_fits(straight.surprises, swapped.surprises)
            || straight.surprises.abs_diff(swapped.surprises) >= bare_lines
        {
            swapped.surprises < straight.surprises
        } else if only_one_fits(straight.unentered, swapped.unentered) {
            swapped.unentered == 0
        } else {
            return Some(turned);
        };
        if should_turn {
            self.moves = turned;
        }
        None
    }

    fn misfits(&self, moves: &[(Move, Span)]) -> Misfits {
        let (states, alphabet) = (self.known_states(), self.keys(&[Part::Alphabet]));
        let is_symbol = |name: &String| match alphabet.is_empty() {
            true => !states.contains(&key(name)),
            false => alphabet.contains(&key(name)),
        };
        let (mut misfits, mut entered) = (Misfits::default(), self.keys(&[Part::Start]));
        for (read, _) in moves {
            let targets: HashSet<String> = members(&read.to).iter().map(|name| key(name)).collect();
            misfits.labels += usize::from(!label::is_simple(&read.label));
            misfits.surprises += usize::from(!members(&read.label).iter().all(is_symbol));
            misfits.surprises += usize::from(!targets.is_subset(&states));
            entered.extend(targets);
        }
        Misfits { unentered: states.difference(&entered).count(), ..misfits }
    }
}
