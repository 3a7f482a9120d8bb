//! The pumping lemma's split of a word, at the first state that the minimal DFA enters twice.

use hashbrown::HashMap;
use kleene_core::diagnostic::{Result, counted};

use super::document::Document;
use crate::formats::grid::{Grid, Markup};
use crate::stages::Language;
use crate::view::{Stage, View};

/// The numbers of copies of `y` that are shown.
const POWERS: [(usize, &str); 4] = [(0, "xz"), (1, "xyz"), (2, "xyyz"), (3, "xyyyz")];

pub(crate) struct Pumping<'a> {
    language: &'a Language,
    word: &'a str,
    dfa: View,
    /// Each state up to the first repeat, with the length in bytes of the prefix that leads to it.
    run: Vec<(usize, usize)>,
    /// `x`, `y` and `z`, unless the word is too short for a state to repeat.
    pub split: Option<[&'a str; 3]>,
    pub is_accepted: bool,
}

impl<'a> Pumping<'a> {
    pub fn new(language: &'a Language, word: &'a str) -> Result<Self> {
        let dfa = language.view(Stage::Min, None)?;
        let mut states = vec![(dfa.start, 0)];
        for (at, c) in word.char_indices() {
            let reads = |column: usize| dfa.columns[column].chars.contains(c);
            let steps = dfa.transitions_from(states[states.len() - 1].0);
            let Some(step) = steps.iter().find(|step| step.on.is_some_and(reads)) else { break };
            states.push((step.to, at + c.len_utf8()));
        }
        let (last, read) = states[states.len() - 1];
        let is_accepted = read == word.len() && dfa.states[last].accepting;
        let mut first_visits = HashMap::new();
        let repeat = states.iter().enumerate().find_map(|(count, &(state, end))| {
            Some((count, first_visits.insert(state, end)?, end))
        });
        repeat.inspect(|&(count, ..)| states.truncate(count + 1));
        let split = repeat.map(|(_, from, to)| [&word[..from], &word[from..to], &word[to..]]);
        Ok(Pumping { language, word, dfa, run: states, split, is_accepted })
    }

    /// The number of states, since any word that long repeats one.
    fn length(&self) -> usize {
        self.dfa.states.len()
    }

    pub fn write(&self, markup: Markup) -> Result<String> {
        let mut page = Document::new(markup, self.language.budget());
        let text = |word: &str| self.language.word_text(word);
        let (title, length) = (&self.language.title, self.length());
        page.paragraph(&format!(
            "The minimal DFA for {title} has {}, so p = {length} is a pumping length. Run it on {}:",
            counted(length, "state"),
            text(self.word),
        ));
        let mut grid = Grid::new(["read", "state"]);
        for &(state, end) in &self.run {
            page.row(&mut grid, [&text(&self.word[..end]), &self.dfa.states[state].name])?;
        }
        page.table(&grid)?;
        let Some([x, y, z]) = self.split else {
            page.paragraph(match self.is_accepted {
                true => {
                    "No state repeats, so there is nothing to pump. The word is shorter than p."
                }
                false => "No state repeats, and the word is not in the language.",
            });
            return Ok(page.finish());
        };
        let repeated = &self.dfa.states[self.run[self.run.len() - 1].0].name;
        let [x_text, y_text, z_text] = [x, y, z].map(text);
        page.paragraph(&format!("{repeated} is the first state to repeat, so x = {x_text}, y = {y_text} and z = {z_text}."));
        page.paragraph(match self.is_accepted {
            true => "With any number of copies of y, the word is in the language:",
            false => "The word is not in the language, and no number of copies of y changes that:",
        });
        let mut grid = Grid::new(["copies", "form", "word"]);
        for (copies, form) in POWERS {
            page.row(
                &mut grid,
                [&copies.to_string(), form, &text(&[x, &y.repeat(copies), z].concat())],
            )?;
        }
        page.table(&grid)?;
        Ok(page.finish())
    }
}
