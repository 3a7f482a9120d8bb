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
            // Each run of the other entries keeps a macro around it.
            let (header, line) = (code.source(&(start..open + 1)), edits.new_line(start));
            let mut is_open = entries[0].call.is_none();
            if !is_open {
                let gap = code.gap_before(open + 1);
                edits.replace(start..open + 1, "");
                edits.replace_bytes(gap.start..gap.end - code.text[gap].trim_start().len(), "");
            }
            for entry in &entries {
                if entry.call.is_none() != is_open && entry.places.start > open + 1 {
                    let bracket = if is_open { "}" } else { header };
                    edits
                        .insert_at_end_of_line(entry.places.start - 1, &format!("{line}{bracket}"));
                }
                is_open = entry.call.is_none();
                if let Some(call) = &entry.call {
                    self.make_plain(entry, call, start, edits);
                    borrowed.push(call.start);
                }
            }
            let close = code.partner(open);
            if !is_open {
                let gap = code.gap_before(close);
                edits.replace_bytes(
                    gap.start + code.text[gap.clone()].trim_end().len()..gap.end,
                    "",
                );
                edits.replace(close..close + 1 + usize::from(code.at(close + 1) == ";"), "");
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
        edits.remove_with_gap_after(name - 1..name);
        edits.insert_before(name + 2, "&");
        if value != *call {
            edits.remove_with_gap_after(value.start..call.start);
            edits.remove_with_gap_before(call.end..value.end);
        }
        edits.outdent(places.start..value.start + 1, places.start, outer);
        edits.outdent(
            self.arguments(call),
            if value == *call { places.start } else { call.start },
            outer,
        );
    }
}
