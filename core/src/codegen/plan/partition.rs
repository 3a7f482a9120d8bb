//! The classes of characters as generated code numbers them: every character is in one.

use crate::automata::alphabet::{Alphabet, ClassId};
use crate::expr::Encoding;
use crate::index_type;

index_type! {
    /// A class of a [`Partition`], and a column of its tables.
    Column
}

#[derive(Clone)]
pub struct Partition {
    /// For each column, the classes of the alphabet in it. One may have none, and stands for the
    /// characters outside the alphabet.
    pub members: Vec<Vec<ClassId>>,
    /// The columns of ASCII. Where the text is bytes, of all 256.
    pub of_byte: Vec<Column>,
    /// The rest of Unicode, as the first code point and the column of each interval.
    pub beyond_ascii: Vec<(u32, Column)>,
    column_of: Vec<Column>,
}

impl Partition {
    /// A column for each class.
    pub fn of_classes(alphabet: &Alphabet) -> Self {
        Self::new(alphabet, alphabet.ids().map(|class| vec![class]).collect())
    }

    pub fn new(alphabet: &Alphabet, mut members: Vec<Vec<ClassId>>) -> Self {
        let mut column_of = vec![Column::default(); alphabet.len()];
        for (column, classes) in members.iter().enumerate() {
            classes.iter().for_each(|class| column_of[class.index()] = Column::new(column));
        }
        let (encoding, outside) = (alphabet.universe.encoding(), Column::new(members.len()));
        let strangers = encoding.universe().difference(&alphabet.universe.chars());
        if !strangers.is_empty() {
            members.push(Vec::new());
        }
        let column = |class: Option<ClassId>| class.map_or(outside, |it| column_of[it.index()]);
        let last_byte = if encoding == Encoding::Bytes { '\u{FF}' } else { '\x7F' };
        let of_byte: Vec<_> = ('\0'..=last_byte).map(|c| column(alphabet.class_of(c))).collect();
        let mut beyond_ascii = Vec::new();
        if encoding == Encoding::Text {
            beyond_ascii.push((0x80, column(alphabet.class_of('\u{80}'))));
            let intervals = alphabet.intervals().filter(|&(start, _)| start > 0x80);
            beyond_ascii.extend(intervals.map(|(start, class)| (start, column(class))));
            beyond_ascii.dedup_by_key(|&mut (_, column)| column);
        }
        Partition { members, of_byte, beyond_ascii, column_of }
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn column(&self, class: ClassId) -> Column {
        self.column_of[class.index()]
    }

    /// A class of each column, and then none for the edge of the text.
    pub fn samples(&self) -> impl Iterator<Item = Option<ClassId>> + Clone {
        self.members.iter().map(|classes| classes.first().copied()).chain([None])
    }

    pub fn reads_bytes(&self) -> bool {
        self.beyond_ascii.is_empty()
    }

    /// For each column, the first bytes of its characters beyond ASCII, as bits counted from 0xC0.
    pub fn first_bytes(&self) -> Vec<u64> {
        let bit = |code: u32| match code {
            ..0x800 => code >> 6,
            0x800..0x10000 => 0x20 | code >> 12,
            _ => 0x30 | code >> 18,
        };
        let mut sets = vec![0; self.len()];
        for (index, &(start, column)) in self.beyond_ascii.iter().enumerate() {
            let last = self.beyond_ascii.get(index + 1).map_or(char::MAX.into(), |it| it.0 - 1);
            (bit(start)..=bit(last)).for_each(|bit| sets[column.index()] |= 1 << bit);
        }
        sets
    }
}
