//! Files that give the five parts without keys, each but the transitions on a line of its own.

use hashbrown::HashSet;
use kleene_core::diagnostic::Span;

use super::moves::Move;
use super::sheet::Sheet;
use crate::formats::label;
use crate::formats::notes::declarations::Declaration;
use crate::formats::notes::lines;
use crate::formats::notes::names::{key, members};
use crate::formats::notes::vocabulary::Part;

type Line<'a> = (Span, &'a str);

impl Sheet {
    /// The states and the alphabet are known by what the transitions use. Of the two lines left, the
    /// start is the one with a single state. If both have one, it is the first.
    pub fn positional(text: &str) -> Option<Sheet> {
        let is_content = |(_, line): &Line| {
            !line.is_empty() && !line.starts_with("# ") && !line.starts_with("//")
        };
        let all: Vec<Line> = lines(text).filter(is_content).collect();
        let layouts = [(4, 0), (2, 2), (3, 1), (2, 0), (0, 2), (1, 1)];
        layouts.into_iter().find_map(|(before, after)| {
            let middle =
                all.get(before..all.len().checked_sub(after)?).filter(|it| !it.is_empty())?;
            let read = |&(span, line): &Line| Some((Move::read(line, None)?, span));
            let mut sheet = Sheet::default();
            sheet.moves = middle.iter().map(read).collect::<Option<_>>()?;
            sheet.settle_order();
            sheet.declared.0 =
                sheet.name_lines([&all[..before], &all[all.len() - after..]].concat())?;
            sheet.swappable = sheet.swappable_lines();
            Some(sheet)
        })
    }

    /// Lists begin at the start state, so a first line that names that one is sure.
    fn swappable_lines(&self) -> Option<[Span; 2]> {
        let [start, accepting] =
            [Part::Start, Part::Accepting].map(|part| self.declared.first(part));
        let (start, accepting, (first_move, _)) = (start?, accepting?, self.moves.first()?);
        let is_sure = accepting.members().len() != 1
            || [&first_move.from, &accepting.value].iter().any(|it| key(it) == key(&start.value));
        (!is_sure).then_some([start.span, accepting.span])
    }

    fn name_lines(&self, mut others: Vec<Line>) -> Option<Vec<Declaration>> {
        let moves = || self.moves.iter().map(|(read, _)| read);
        let states: HashSet<String> = moves()
            .flat_map(|it| members(&it.to).into_iter().chain([it.from.clone()]))
            .map(|it| key(&it))
            .collect();
        let keys = |line: &str| members(line).iter().map(|it| key(it)).collect::<HashSet<_>>();
        if !moves().all(|read| label::is_simple(&read.label)) {
            return None;
        }
        let mut declarations = Vec::new();
        let mut declare = |part, (span, line): Line| {
            declarations.push(Declaration { part, value: line.into(), span })
        };
        if others.len() == 4 {
            let has_all_states =
                others.iter().position(|(_, line)| keys(line).is_superset(&states))?;
            declare(Part::States, others.remove(has_all_states));
            let is_symbol = |line: &str| {
                moves().any(|read| line.contains(&read.label)) && keys(line).is_disjoint(&states)
            };
            declare(
                Part::Alphabet,
                others.remove(others.iter().position(|(_, line)| is_symbol(line))?),
            );
        }
        let start = others.iter().position(|(_, line)| keys(line).len() == 1)?;
        if !others.iter().all(|(_, line)| keys(line).is_subset(&states)) {
            return None;
        }
        declare(Part::Start, others.remove(start));
        declare(Part::Accepting, others.remove(0));
        Some(declarations)
    }
}
