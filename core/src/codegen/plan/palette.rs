//! The characters beyond ASCII, coloured so that one table can serve several partitions.

use std::sync::LazyLock;

use kleene_runtime::classes::Unicode;

use super::arena::Arena;
use super::lowering::Lowering;
use super::partition::Partition;
use crate::automata::compile::Compiler;
use crate::codegen::Options;
use crate::diagnostic::{Source, Span};
use crate::expr::Encoding;
use crate::syntax::programmer;

/// Two characters have the same colour if every partition has them in the same column.
pub struct Palette {
    /// The first code point of each range, and its colour.
    pub starts: Vec<u32>,
    pub colours: Vec<u32>,
    /// For each partition, the column of each colour.
    pub columns: Vec<Vec<u32>>,
    pub count: usize,
}

impl Default for Palette {
    fn default() -> Self {
        Palette { starts: vec![0x80], colours: vec![0], columns: Vec::new(), count: 1 }
    }
}

impl Palette {
    /// The palette for `\d`, `\s`, `\w` and `\b`, and the two letters that fold to ASCII ones.
    pub fn common() -> &'static Palette {
        const PATTERN: &str = r"\d\s\w(?i)ks";
        static COMMON: LazyLock<Palette> = LazyLock::new(|| {
            let (source, span) = (Source::new("<common>", PATTERN), Span::new(0, PATTERN.len()));
            let expr = programmer::expr(&source, span, Encoding::Text);
            let alphabet = expr.and_then(|expr| Ok(Compiler::new(&expr)?.alphabet.clone()));
            let partition = Partition::of_classes(&alphabet.expect("the pattern is valid"));
            let arena = Arena::default();
            let classes = Lowering::new(&arena, partition, Options::default()).classes;
            let unicode = classes.unicode.expect("its classes reach beyond ASCII");
            Palette::default().with(unicode, classes.of_colour)
        });
        &COMMON
    }

    /// The palette that also serves the partition with these ranges, and these columns for their colours.
    pub fn with(&self, ranges: &Unicode, of_colour: &[u32]) -> Palette {
        let (mut starts, mut colours) = (Vec::new(), Vec::new());
        // For each old colour and column, the new colour; and for each new colour, those two.
        let (mut known, mut origins) = (hashbrown::HashMap::new(), Vec::new());
        let (mut old, mut new, mut start) = (0, 0, 0x80);
        while start != u32::MAX {
            let origin = (self.colours[old], of_colour[ranges.colours[new] as usize]);
            starts.push(start);
            colours.push(*known.entry(origin).or_insert_with(|| {
                origins.push(origin);
                origins.len() as u32 - 1
            }));
            let next_old = self.starts.get(old + 1).copied().unwrap_or(u32::MAX);
            let next_new = ranges.starts.get(new + 1).copied().unwrap_or(u32::MAX);
            start = next_old.min(next_new);
            (old, new) =
                (old + usize::from(start == next_old), new + usize::from(start == next_new));
        }
        let recoloured = |columns: &Vec<u32>| {
            origins.iter().map(|&(colour, _)| columns[colour as usize]).collect()
        };
        let mut columns: Vec<Vec<u32>> = self.columns.iter().map(recoloured).collect();
        columns.push(origins.iter().map(|&(_, column)| column).collect());
        Palette { starts, colours, columns, count: origins.len() }
    }
}
