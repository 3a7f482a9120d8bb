//! Writes JFLAP files.

use std::ops::RangeInclusive;

use crate::diagnostic::Result;
use crate::formats::blueprint::is_epsilon;
use crate::formats::escape::xml;
use crate::limits::Budget;
use crate::view::View;
use crate::view::label::is_visible;

const MARGIN: usize = 80;
const SPACING: (usize, usize) = (150, 110);

pub(in crate::formats) fn write(view: &View, budget: &Budget) -> Result<String> {
    let mut out = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n",
    );
    for (id, (state, (x, y))) in view.states.iter().zip(positions(view)).enumerate() {
        let initial = if id == view.start { "<initial/>" } else { "" };
        let accepting = if state.accepting { "<final/>" } else { "" };
        let name = xml(&state.name);
        out += &format!(
            "\t\t<state id=\"{id}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{accepting}</state>\n"
        );
    }
    // JFLAP knows single ranges only, so a class becomes a transition for each of its ranges.
    let reads: Vec<Vec<String>> =
        view.columns.iter().map(|it| it.chars.ranges().map(read).collect()).collect();
    let epsilon = [String::from("<read/>")];
    for transition in &view.transitions {
        let (from, to) = (transition.from, transition.to);
        for read in transition.on.map_or(&epsilon[..], |column| &reads[column]) {
            out +=
                &format!("\t\t<transition><from>{from}</from><to>{to}</to>{read}</transition>\n");
        }
        budget.check_memory(2 * out.len())?;
    }
    Ok(out + "\t</automaton>\n</structure>\n")
}

fn read(range: RangeInclusive<char>) -> String {
    let (low, high) = range.into_inner();
    let is_plain = |c: char| c == ' ' || is_visible(c);
    let text = match () {
        () if low == high && is_plain(low) && !is_epsilon(&low.to_string()) => low.to_string(),
        () if is_plain(low) && is_plain(high) => format!("[{low}-{high}]"),
        () => format!("[\\x{{{:X}}}-\\x{{{:X}}}]", low as u32, high as u32),
    };
    format!("<read>{}</read>", xml(&text))
}

/// Puts each state in the column of its distance from the start. Odd columns sit half a row lower,
/// so that JFLAP's straight edges do not run through the states between their ends.
fn positions(view: &View) -> Vec<(usize, usize)> {
    let mut depths = vec![None; view.states.len()];
    depths[view.start] = Some(0);
    let mut queue = std::collections::VecDeque::from([(view.start, 0)]);
    while let Some((state, depth)) = queue.pop_front() {
        for transition in view.transitions_from(state) {
            if depths[transition.to].is_none() {
                depths[transition.to] = Some(depth + 1);
                queue.push_back((transition.to, depth + 1));
            }
        }
    }
    let mut heights = vec![0; view.states.len()];
    let place = |depth: Option<usize>| {
        let column = depth.unwrap_or(0);
        heights[column] += 1;
        let y = (heights[column] - 1) * SPACING.1 + column % 2 * SPACING.1 / 2;
        (MARGIN + column * SPACING.0, MARGIN + y)
    };
    depths.into_iter().map(place).collect()
}
