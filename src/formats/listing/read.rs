//! The automaton that a sheet of declarations and transitions describes.

use hashbrown::{HashMap, HashSet};
use kleene_core::automata::StateId;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Result, Source, Span, shortened};
use kleene_core::limits::Budget;
use kleene_core::syntax::programmer::class_bytes;

use super::moves::Move;
use super::sheet::Sheet;
use crate::formats::blueprint::Blueprint;
use crate::formats::doubts::EPSILON_SIGNS;
use crate::formats::label::{self, Choice, other_machine};
use crate::formats::notes::marks::Marks;
use crate::formats::notes::names::{key, states};
use crate::formats::notes::vocabulary::Part;
use crate::formats::notes::{is_prose, unquoted};
use crate::formats::spelling::{is_epsilon, resembles_epsilon};

const SHAPES: &str = "write a transition as `δ(p,a) = q`, `p,a -> q`, `p -> q (a)` or `p,a,q`";

pub(super) fn read(sheet: &Sheet, budget: &Budget) -> Result<Blueprint> {
    let source = &budget.place.source;
    if let Some(memory) = sheet.declared.first(Part::Memory) {
        let message = "this looks like a machine with a stack or a tape, not a finite automaton";
        return Err(source.error(memory.span, message));
    }
    let mut reader = Reader {
        source,
        known: sheet.known_states(),
        sources: sheet.moves.iter().map(|(read, _)| key(&read.from)).collect(),
        ids: HashMap::new(),
        has_state_list: false,
        lookalikes: HashMap::new(),
        alphabet: None,
        blueprint: Blueprint::default(),
    };
    if let Some([start, accepting]) = sheet.swappable {
        let error = source
            .error(start, "the lines have no keys, so this state could be the start or accept");
        let error = error.also(accepting, "and so could this");
        reader
            .blueprint
            .doubts
            .refuse(|| error.help("write `Start:` and `Accepting:` before them"));
    }
    reader.declare_states(sheet);
    reader.declare_alphabet(sheet);
    let mut classes = 0;
    for (read, span) in &sheet.moves {
        // The label is read again for each target.
        let targets = states(&read.to).len();
        reader.blueprint.check_room(read.label.len().saturating_mul(targets), budget)?;
        classes = class_bytes(&read.label).saturating_mul(targets).saturating_add(classes);
        budget.check_work(classes)?;
        reader.transition(read, *span)?;
    }
    reader.check_unread(sheet)?;
    if sheet.moves.iter().all(|(read, _)| read.to.is_empty()) {
        let line = sheet.unread.first().map_or(budget.place.span, |(_, span)| *span);
        return Err(source
            .error(line, "no line of this file can be read as a transition")
            .help(SHAPES));
    }
    reader.mark_states(sheet, budget)?;
    sheet.declared.check_one_start(&mut reader.blueprint, source);
    Ok(reader.blueprint)
}

struct Reader<'a> {
    source: &'a Source,
    /// The keys of the states that are declared or that a transition leaves, and of the latter alone.
    known: HashSet<String>,
    sources: HashSet<String>,
    ids: HashMap<String, StateId>,
    has_state_list: bool,
    /// The first state with each spelling, once case is ignored and `o` and `l` are taken for digits.
    lookalikes: HashMap<String, StateId>,
    alphabet: Option<CharSet>,
    blueprint: Blueprint,
}

impl Reader<'_> {
    fn declare_states(&mut self, sheet: &Sheet) {
        let listed = sheet.declared.members(Part::States).unwrap_or_default();
        // `States: 3` only counts them, and `q0, …, q9` does not list them all.
        let is_count = matches!(&listed[..], [(only, _)] if only.parse::<u32>().is_ok());
        if is_count || listed.iter().any(|(name, _)| name.contains("..") || name.contains('…')) {
            return;
        }
        listed.iter().for_each(|(name, span)| _ = self.state(name, *span));
        self.has_state_list = !listed.is_empty();
    }

    fn declare_alphabet(&mut self, sheet: &Sheet) {
        let listed = sheet.declared.members(Part::Alphabet).unwrap_or_default();
        let choices = listed.iter().flat_map(|(text, _)| label::choices(text));
        let words = Vec::from_iter(
            choices.filter_map(|it| if let Choice::Word(word) = it { Some(word) } else { None }),
        );
        // `01` lists two symbols, but among other members a word is a mistake or a remark.
        let symbols = Vec::from_iter(
            words.iter().filter(|word| word.len() == 1 || words.len() == 1).flatten(),
        );
        symbols.iter().for_each(|&chars| _ = self.blueprint.symbol(chars.clone()));
        self.blueprint.doubts.has_sure_alphabet = !symbols.is_empty();
        // `0, 1, …, 9` and `letters, _` do not list them all.
        let is_complete = symbols.len() >= words.iter().filter(|it| !it.is_empty()).count()
            && !symbols.contains(&&CharSet::single('…'));
        self.alphabet = (is_complete && !symbols.is_empty()).then(|| CharSet::union_of(symbols));
    }

    /// The state with this name, which is added if it is new, and takes any marks on the name.
    fn state(&mut self, written: &str, span: Span) -> StateId {
        let (marks, name) = Marks::strip(written);
        let is_new = !self.ids.contains_key(&key(written));
        let id = *self
            .ids
            .entry(key(written))
            .or_insert_with(|| self.blueprint.state(unquoted(name).into(), false));
        if is_new {
            self.check_spelling(id, span);
        }
        self.blueprint.starts.extend(marks.start.then_some(id));
        self.blueprint.accepting.extend(marks.accepting.then_some(id));
        id
    }

    /// A state that the list of states lacks is one more, unless it looks like another, as `qo` does like `q0`.
    fn check_spelling(&mut self, id: StateId, span: Span) {
        let name = |id: StateId| shortened(&self.blueprint.names()[id.index()]);
        let spelling = key(&name(id)).to_lowercase().replace('o', "0").replace('l', "1");
        let first = *self.lookalikes.entry(spelling).or_insert(id);
        if first != id && self.has_state_list {
            let message =
                format!("`{}` is not among the listed states, but `{}` is", name(id), name(first));
            let error = self.source.error(span, message).help("correct its name, or list it too");
            self.blueprint.doubts.refuse(|| error);
        }
    }

    /// The names in a list, unless the whole of it is one state's, as after a subset construction.
    fn names(&self, list: &str) -> Vec<String> {
        if self.sources.contains(&key(list)) { vec![list.into()] } else { states(list) }
    }

    fn transition(&mut self, read: &Move, span: Span) -> Result<()> {
        let (place, targets) = (self.source.place(span), self.names(&read.to));
        let is_stranger = |name: &String| !self.known.contains(&key(name));
        if targets
            .iter()
            .any(|name| is_stranger(name) && (name.starts_with('(') || name.contains('/')))
        {
            return Err(other_machine(&place, &read.to));
        }
        let is_set =
            read.is_firm && (read.to.starts_with('{') || !read.to.replace(", ", ",").contains(' '));
        if targets.len() > 1 && !is_set && targets.iter().any(is_stranger) {
            return Err(unreadable(self.source, span));
        }
        if !read.is_firm && !label::is_simple(&read.label) {
            let note = format!(
                "`{}` is not a symbol: one character, `ε`, or a class such as `[0-9]`",
                shortened(&read.label)
            );
            return Err(unreadable(self.source, span).note(note));
        }
        let (from, label) = (self.state(&read.from, span), self.label(&read.label, span));
        for name in targets {
            let to = self.state(&name, span);
            self.blueprint.arrow(from, label, to, &place)?;
        }
        Ok(())
    }

    /// A sign that a listed alphabet lacks is ε.
    fn label<'t>(&mut self, label: &'t str, span: Span) -> &'t str {
        let Some(c) = label.chars().next().filter(|_| label.chars().count() == 1) else {
            return label;
        };
        let place = || self.source.place(span);
        let is_listed = self.alphabet.as_ref().map(|alphabet| alphabet.contains(c));
        match (is_listed, EPSILON_SIGNS.contains(c) || resembles_epsilon(label)) {
            (Some(false), true) => return "ε",
            (Some(false), false) if !is_epsilon(label) && label != "Σ" => {
                self.blueprint.doubts.refuse_unless_symbols(label, || {
                    let error = place().error(format!("{c:?} is not in the listed alphabet"));
                    error.help("list it too, or for the empty string write `ε`")
                });
            }
            (None, true) => self.blueprint.doubts.notice_letter(c, place),
            _ => {}
        }
        label
    }

    /// Titles and remarks are passed over, but not what may be a transition with a mistake in it.
    fn check_unread(&mut self, sheet: &Sheet) -> Result<()> {
        for (text, span) in &sheet.unread {
            let mut words = text.split(|c: char| !c.is_alphanumeric() && !"_'".contains(c));
            let is_state = |word: &str| !word.is_empty() && self.ids.contains_key(&key(word));
            let is_shaped = text.contains(['→', '>', ',', '=']) || text.contains(' ');
            let is_tuple = text.matches(',').count() > 3 && text.contains('(');
            let opens =
                words.find(|word| !matches!(*word, "" | "δ" | "d" | "delta")).is_some_and(is_state);
            if opens && is_shaped && !is_tuple && !is_prose(text) && !text.contains(['*', '^']) {
                return Err(unreadable(self.source, *span));
            }
            let target = text.split_once(['→', '>']).map(|(_, target)| target.trim());
            if target.is_some_and(is_state) && !is_prose(text) {
                self.blueprint.doubts.refuse(|| unreadable(self.source, *span));
            }
        }
        Ok(())
    }

    fn mark_states(&mut self, sheet: &Sheet, budget: &Budget) -> Result<()> {
        let is_marking = |part: Part| matches!(part, Part::Start | Part::Accepting);
        for declaration in sheet.declared.0.iter().filter(|it| is_marking(it.part)) {
            let names = self.names(&declaration.value);
            let has_known = declaration.part == Part::Accepting
                && (!self.blueprint.accepting.is_empty()
                    || names.iter().any(|name| self.ids.contains_key(&key(name))));
            for name in names {
                let is_new = !self.ids.contains_key(&key(&name));
                // In `(Q, Σ, δ, q0, F)` the `q0` only stands for whichever state is the start.
                if is_new
                    && declaration.part == Part::Start
                    && Part::of_letter(&name).is_some()
                    && !self.ids.is_empty()
                {
                    continue;
                }
                // Among known accepting states, a name that nothing leads to changes nothing.
                if is_new && !has_known {
                    let message = format!("no transition mentions `{}`", shortened(&name));
                    let error = self.source.error(declaration.span, message);
                    self.blueprint
                        .doubts
                        .refuse(|| error.help("correct its name, or add it to a line `Q = {…}`"));
                }
                let id = self.state(&name, declaration.span);
                let marked = if declaration.part == Part::Start {
                    &mut self.blueprint.starts
                } else {
                    &mut self.blueprint.accepting
                };
                marked.push(id);
            }
        }
        if self.blueprint.starts.is_empty() {
            let missing = || {
                budget
                    .place
                    .error("this list of transitions has no start state")
                    .help("add a line such as `Start: q0`")
            };
            let usual = *self
                .ids
                .get("q0")
                .filter(|_| !self.blueprint.accepting.is_empty())
                .ok_or_else(missing)?;
            self.blueprint.starts.push(usual);
        }
        if sheet.declared.first(Part::Accepting).is_none_or(|given| given.value.is_empty()) {
            self.blueprint.expect_accepting(&budget.place, "add a line such as `F = {q1}`");
        }
        Ok(())
    }
}

fn unreadable(source: &Source, span: Span) -> kleene_core::diagnostic::Diagnostic {
    let error =
        source.error(span, "this line cannot be read as a transition of a finite automaton");
    error.help(SHAPES)
}
