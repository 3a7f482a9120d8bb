//! Splits characters into the fewest classes that an expression can tell apart.

use super::{Answer, QuestionId};
use crate::charset::{CharSet, END};
use crate::diagnostic::Result;
use crate::expr::Encoding;
use crate::index::Rows;
use crate::index_type;
use crate::limits::Budget;

index_type! {
    /// A class of characters that every edge treats alike. Classes are numbered in the order of
    /// their first characters, so class order is alphabetical order.
    ClassId
}

index_type! {
    /// What an NFA edge reads: a list of classes.
    LabelId
}

/// The characters that an automaton is about.
#[derive(Clone, Debug)]
pub enum Universe {
    /// All of Unicode, as in programmer syntax. Such DFAs are shown without a dead state.
    Unicode,
    /// U+0000 to U+00FF, standing for bytes. These too are shown without a dead state.
    Bytes,
    /// Symbols that were named, each in a class of its own.
    Symbols(CharSet),
    /// The classes that head the columns of a table.
    Columns(CharSet),
}

impl Universe {
    pub fn chars(&self) -> CharSet {
        match self {
            Universe::Unicode => CharSet::all(),
            Universe::Bytes => Encoding::Bytes.universe(),
            Universe::Symbols(chars) | Universe::Columns(chars) => chars.clone(),
        }
    }

    pub fn encoding(&self) -> Encoding {
        if matches!(self, Universe::Bytes) { Encoding::Bytes } else { Encoding::Text }
    }

    pub fn is_named(&self) -> bool {
        !matches!(self, Universe::Unicode | Universe::Bytes)
    }
}

#[derive(Debug)]
pub struct Alphabet {
    pub universe: Universe,
    /// The `\p{…}` classes that the source mentions, for labelling edges.
    pub class_names: Vec<String>,
    classes: Vec<CharSet>,
    /// Unicode cut into intervals: where each starts, and its class if it has one.
    starts: Vec<u32>,
    owners: Vec<Option<ClassId>>,
    /// A label for each single class, then one for each set given to [`Alphabet::new`].
    labels: Rows<ClassId>,
    ascii: [Option<ClassId>; 128],
}

impl Alphabet {
    /// About what it takes, and its table of Unicode in generated source.
    pub fn bytes(&self) -> usize {
        const BYTES_PER_INTERVAL: usize = 24;
        let names = self.class_names.iter().map(|name| size_of::<String>() + name.len());
        self.starts.len() * BYTES_PER_INTERVAL
            + size_of_val(self.labels.items())
            + names.sum::<usize>()
    }

    /// The coarsest partition of `universe` in which each of `sets` is a union of classes.
    pub fn new(
        universe: Universe,
        sets: &[&CharSet],
        class_names: Vec<String>,
        budget: &Budget,
    ) -> Result<Self> {
        let inside = universe.chars();
        let singles: Vec<CharSet> = match &universe {
            Universe::Symbols(symbols) => symbols.chars().map(CharSet::single).collect(),
            _ => Vec::new(),
        };
        let cutters: Vec<&CharSet> =
            sets.iter().copied().chain(&singles).chain([&inside]).collect();
        let intervals = Intervals::cut_by(&cutters);
        let colours = intervals.colour(&cutters, budget)?;
        let (owners, classes) = intervals.number(&colours, &inside);

        let mut labels = Rows::default();
        (0..classes.len()).for_each(|class| labels.push_row(&[ClassId::new(class)]));
        let mut last_listed_in = vec![usize::MAX; classes.len()];
        for (index, set) in sets.iter().enumerate() {
            for class in intervals.within(set).flat_map(|run| &owners[run]).flatten() {
                if std::mem::replace(&mut last_listed_in[class.index()], index) != index {
                    labels.push(*class);
                }
            }
            labels.close_row();
        }

        let starts = intervals.starts;
        let ascii = std::array::from_fn(|c| owners[interval_of(&starts, c as u32)]);
        Ok(Alphabet { universe, class_names, classes, starts, owners, labels, ascii })
    }

    pub fn len(&self) -> usize {
        self.classes.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = ClassId> + Clone + use<> {
        (0..self.len()).map(ClassId::new)
    }

    /// An edge of a DFA that is taken on an answer has a number past those of the classes.
    pub fn class_of_answer(&self, Answer { question, holds }: Answer) -> ClassId {
        ClassId::new(self.len() + 2 * question.index() + usize::from(holds))
    }

    /// The answer that an edge is taken on, unless it reads a character.
    #[inline]
    pub fn answer(&self, class: ClassId) -> Option<Answer> {
        let number = class.index().checked_sub(self.len())?;
        Some(Answer { question: QuestionId::new(number / 2), holds: number % 2 == 1 })
    }

    pub fn chars(&self, class: ClassId) -> &CharSet {
        &self.classes[class.index()]
    }

    pub fn chars_of(&self, classes: &[ClassId]) -> CharSet {
        CharSet::union_of(classes.iter().map(|&class| self.chars(class)))
    }

    /// The first character of a class.
    pub fn first(&self, class: ClassId) -> char {
        self.chars(class).chars().next().unwrap_or_default()
    }

    /// The class of `c`, unless `c` is outside the alphabet.
    #[inline]
    pub fn class_of(&self, c: char) -> Option<ClassId> {
        match self.ascii.get(c as usize) {
            Some(&class) => class,
            None => self.owners[interval_of(&self.starts, c as u32)],
        }
    }

    /// All of Unicode in order, as the code point where each interval starts, and its class.
    pub fn intervals(&self) -> impl Iterator<Item = (u32, Option<ClassId>)> {
        self.starts.iter().copied().zip(self.owners.iter().copied())
    }

    pub fn labels(&self) -> impl Iterator<Item = LabelId> + use<> {
        (0..self.labels.len()).map(LabelId::new)
    }

    pub fn label_of_class(class: ClassId) -> LabelId {
        LabelId::new(class.index())
    }

    /// The label of `sets[index]`, as given to [`Alphabet::new`].
    pub fn label_of_set(&self, index: usize) -> LabelId {
        LabelId::new(self.len() + index)
    }

    /// The classes that a label reads, in ascending order.
    #[inline(always)]
    pub fn classes(&self, label: LabelId) -> &[ClassId] {
        &self.labels[label.index()]
    }
}

fn interval_of(starts: &[u32], point: u32) -> usize {
    starts.partition_point(|&start| start <= point) - 1
}

/// Unicode, cut wherever some set starts or ends.
struct Intervals {
    starts: Vec<u32>,
}

impl Intervals {
    fn cut_by(sets: &[&CharSet]) -> Self {
        let mut starts = vec![0, END];
        sets.iter().for_each(|set| starts.extend_from_slice(set.boundaries()));
        starts.sort();
        starts.dedup();
        starts.pop();
        Intervals { starts }
    }

    /// The runs of intervals that make up `set`.
    fn within(&self, set: &CharSet) -> impl Iterator<Item = std::ops::Range<usize>> {
        // Boundaries ascend and tend to be close, so look at the neighbour before searching.
        let mut at = 0;
        let mut seek = move |point: u32| {
            let rest = &self.starts[at..];
            at += match rest {
                [_, next, ..] if *next == point => 1,
                _ => rest.partition_point(|&start| start < point),
            };
            at
        };
        set.boundaries().chunks_exact(2).map(move |range| seek(range[0])..seek(range[1]))
    }

    /// Gives two intervals the same colour exactly when they are in the same sets.
    fn colour(&self, sets: &[&CharSet], budget: &Budget) -> Result<Vec<usize>> {
        /// Covers the two lists below, and the label that the interval may end up in.
        const BYTES_PER_VISIT: usize = 20;
        let mut colours = vec![0; self.starts.len()];
        // For each colour, the last set that recoloured some of it, and the colour it gave.
        let mut recoloured = vec![(usize::MAX, 0)];
        let mut visits = 0;
        for (index, set) in sets.iter().enumerate() {
            for run in self.within(set) {
                visits += run.len();
                for colour in &mut colours[run] {
                    if recoloured[*colour].0 != index {
                        recoloured[*colour] = (index, recoloured.len());
                        recoloured.push((usize::MAX, 0));
                    }
                    *colour = recoloured[*colour].1;
                }
            }
            budget.check_memory(visits * BYTES_PER_VISIT)?;
        }
        Ok(colours)
    }

    /// Makes a class of each colour in `inside`. Returns each interval's class, and the classes.
    fn number(&self, colours: &[usize], inside: &CharSet) -> (Vec<Option<ClassId>>, Vec<CharSet>) {
        let mut class_of_colour = vec![None; colours.iter().max().map_or(0, |last| last + 1)];
        let mut owners = vec![None; colours.len()];
        let mut boundaries: Vec<Vec<u32>> = Vec::new();
        for interval in self.within(inside).flatten() {
            let class = *class_of_colour[colours[interval]].get_or_insert_with(|| {
                boundaries.push(Vec::new());
                ClassId::new(boundaries.len() - 1)
            });
            owners[interval] = Some(class);
            let end = self.starts.get(interval + 1).copied().unwrap_or(END);
            boundaries[class.index()].extend_from_slice(&[self.starts[interval], end]);
        }
        (owners, boundaries.into_iter().map(CharSet::from_boundaries).collect())
    }
}
