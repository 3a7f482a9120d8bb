//! Turns automata into the flat data that the run-time reads. The printer writes that data out as constants,
//! and the command runs it where it is.

use kleene_runtime::classes::{Classes, Unicode};
use kleene_runtime::rows::Rows;
use kleene_runtime::table;

use super::arena::Arena;
use super::partition::{Column, Partition};
use super::table::{Class, State, Table};
use crate::automata::RuleId;
use crate::automata::contexts::ContextId;
use crate::codegen::Options;

/// What the automata of one pattern or lexer share. Each kind of automaton adds a method in a file of its own.
pub struct Lowering<'a> {
    pub arena: &'a Arena,
    pub options: Options,
    pub partition: Partition,
    pub classes: Classes<'a>,
}

impl<'a> Lowering<'a> {
    pub fn new(arena: &'a Arena, partition: Partition, options: Options) -> Self {
        let (mut colour_of, mut of_colour) = (vec![None; partition.len()], Vec::new());
        let colour = |&(_, column): &(u32, Column)| {
            *colour_of[column.index()].get_or_insert_with(|| {
                of_colour.push(column.index() as u32);
                of_colour.len() as u32 - 1
            })
        };
        let colours = arena.list(partition.beyond_ascii.iter().map(colour));
        let starts = arena.list(partition.beyond_ascii.iter().map(|&(start, _)| start));
        let classes = Classes {
            of_byte: arena.list(partition.of_byte.iter().map(|column| column.index() as u32)),
            unicode: (of_colour.len() > 1).then(|| arena.value(Unicode::new(starts, colours))),
            of_colour: arena.copy(&of_colour),
            edge: partition.len(),
        };
        Lowering { arena, options, partition, classes }
    }

    pub fn table(&self, table: &Table) -> table::Table<'a> {
        let contexts =
            |of: fn(&Class) -> ContextId| table.classes.iter().map(of).chain([ContextId::EDGE]);
        let column = |class: &Class| class.next.iter().map(|state| state.index() as u32).collect();
        let unchanged = (0..table.len() as u32).collect();
        let starts = |by_context: &Vec<State>| {
            let start = |behind: ContextId| by_context[behind.index()].index() as u32;
            let starts: Vec<u32> = contexts(|class| class.behind).map(start).collect();
            let are_alike = starts.iter().all(|&start| start == starts[0]);
            self.arena.copy(if are_alike { &starts[..1] } else { &starts })
        };
        let number = |rule: &Option<RuleId>| rule.map_or(0, |rule| rule.index() as u32 + 1);
        let rules = |ahead: ContextId| table.accept[ahead.index()].iter().map(number).collect();
        table::Table {
            classes: self.classes,
            next: self.arena.rows(table.classes.iter().map(column).chain([unchanged])),
            starts: self.arena.list(table.starts.iter().map(starts)),
            rules: self.rules(contexts(|class| class.ahead).map(rules)),
            asks: if table.asks.is_empty() { Rows::NONE } else { self.asks(table) },
        }
    }

    /// The rules before each class, or just one row if the class makes no difference.
    pub fn rules(&self, all: impl Iterator<Item = Vec<u32>>) -> Rows<'a> {
        let Rows { width, list } = self.arena.rows(all);
        let are_alike = list.iter().all(|&row| std::ptr::eq(row, list[0]));
        Rows { width, list: if are_alike { &list[..1] } else { list } }
    }

    fn asks(&self, table: &Table) -> Rows<'a> {
        let mut rows = [(); 3].map(|()| vec![0; table.len()]);
        for (state, &(question, [no, yes])) in &table.asks {
            let cells = [question.index() + 1, no.index(), yes.index()];
            rows.iter_mut().zip(cells).for_each(|(row, cell)| row[state.index()] = cell as u32);
        }
        self.arena.rows(rows.into_iter())
    }
}
