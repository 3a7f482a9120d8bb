//! Takes the patterns out of a `lazy_static!`, as plain statics.

use super::calls::Call;
use super::code::Places;
use super::edits::Edits;
use super::program::Program;

/// One `static ref NAME: Type = VALUE;`.
struct Entry {
    places: Places,
    name: usize,
    /// The call that is its whole value, if it can become a plain static.
    call: Option<Places>,
}

impl Program<'_> {
    /// Rewrites all but the calls themselves, and returns where those start that now give a reference.
    pub fn empty_lazy_statics(&self, calls: &[Call], edits: &mut Edits) -> Vec<usize> {
        let (code, mut borrowed) = (self.code, Vec::new());
        for name in code.all().filter(|&place| code.reads(place, "lazy_static ! {").is_some()) {
            let (start, open) = (code.path_up_to(name).start, name + 2);
            // An attribute on the macro is for all of its entries.
            let entries = self
                .entries(open, calls)
                .filter(|_| code.item_start(start) == start)
                .unwrap_or_default();
            if entries.iter().all(|entry| entry.call.is_none()) {
                continue;
            }
            let (header, line) = (code.source(&(start..open + 1)), edits.new_line(start));
            let mut is_open = false;
            edits.replace(start..open + 1, "");
            for (number, entry) in entries.iter().enumerate() {
                // Each run of the other entries keeps a macro around it.
                let gap = code.gap_before(entry.places.start);
                let mut before = code.text[gap.clone()].to_owned();
                match &entry.call {
                    Some(call) => {
                        before = before.replace(&edits.new_line(entry.places.start), &line);
                        self.make_plain(entry, call, start, edits);
                        borrowed.push(call.start);
                        before = if is_open { format!("{line}}}{before}") } else { before };
                    }
                    None if !is_open => before = format!("{line}{header}{before}"),
                    None => {}
                }
                edits.replace_bytes(gap, if number == 0 { before.trim_start() } else { &before });
                is_open = entry.call.is_none();
            }
            let close = code.partner(open);
            if !is_open {
                edits.remove_with_space_before(
                    close..close + 1 + usize::from(code.at(close + 1) == ";"),
                );
            }
        }
        borrowed
    }

    fn entries(&self, open: usize, calls: &[Call]) -> Option<Vec<Entry>> {
        let code = self.code;
        let entry = |keyword: usize| {
            let (places, name) = (code.item(keyword)?, keyword + 2);
            let value = code.find(name, &["="])? + 1..places.end - 1;
            let call = calls
                .iter()
                .map(|call| call.places.clone())
                .find(|call| self.with_braces(call.clone()) == value);
            Some(Entry { places, name, call: call.filter(|_| self.borrowings_of(name).is_some()) })
        };
        code.trees(code.inside(open))
            .filter(|&place| code.reads(place, "static ref _ :").is_some())
            .map(entry)
            .collect()
    }

    /// It is indented as the macro at `outer` was.
    fn make_plain(
        &self,
        &Entry { ref places, name, .. }: &Entry,
        call: &Places,
        outer: usize,
        edits: &mut Edits,
    ) {
        let (code, value, line) =
            (self.code, self.with_braces(call.clone()), edits.new_line(outer));
        // The macro allowed any name.
        if code.at(name).contains(char::is_lowercase) {
            edits.insert_before(places.start, &format!("#[allow(non_upper_case_globals)]{line}"));
        }
        self.make_reference(name, edits);
        edits.remove_with_space_after(name - 1..name);
        edits.insert_before(name + 2, "&");
        if value != *call {
            edits.remove_with_space_after(value.start..call.start);
            edits.remove_with_space_before(call.end..value.end);
        }
        edits.outdent(places.start + 1..value.start + 1, places.start, outer);
        edits.outdent(
            self.arguments(call),
            if value == *call { places.start } else { call.start },
            outer,
        );
    }
}
