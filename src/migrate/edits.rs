//! Changes to code, which leave all else as it was written. A comment whose code goes is moved, and never dropped.

use std::ops::Range;
use std::path::PathBuf;

use hashbrown::HashSet;

use super::code::{Code, Places};

pub(super) struct Edits<'a> {
    code: &'a Code,
    /// Bytes of the code, and what takes their place.
    changes: Vec<(Range<usize>, String)>,
    /// Comments whose code has gone, each with a place on the line that it is to stand above.
    comments: Vec<(usize, String)>,
    /// The names that have lost a use, so that their imports may have none left.
    pub dropped_names: HashSet<String>,
}

impl<'a> Edits<'a> {
    pub fn new(code: &'a Code) -> Self {
        Edits { code, changes: Vec::new(), comments: Vec::new(), dropped_names: HashSet::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    pub fn replace_bytes(&mut self, bytes: Range<usize>, text: &str) {
        self.changes.push((bytes, text.into()));
    }

    pub fn insert_before(&mut self, place: usize, text: &str) {
        let start = self.code.gap_before(place).end;
        self.replace_bytes(start..start, text);
    }

    pub fn insert_after(&mut self, place: usize, text: &str) {
        let end = self.code.gap_before(place + 1).start;
        self.replace_bytes(end..end, text);
    }

    /// The same, but after any `//` comment that follows on that line.
    pub fn insert_at_end_of_line(&mut self, place: usize, text: &str) {
        let gap = self.code.gap_before(place + 1);
        let rest = self.code.text[gap.clone()]
            .lines()
            .next()
            .filter(|rest| rest.trim_start().starts_with("//"));
        let end = gap.start + rest.map_or(0, str::len);
        self.replace_bytes(end..end, text);
    }

    /// Puts `text` in place of some tokens. Any comments among them move to the line above.
    pub fn replace(&mut self, places: Places, text: &str) {
        if !places.is_empty() {
            self.take_out(&places, places.start);
            self.replace_bytes(self.code.bytes(&places), text);
        }
    }

    /// Removes some tokens, and all up to the next.
    pub fn remove_with_gap_after(&mut self, places: Places) {
        self.remove_gap_before(places.end);
        self.replace(places, "");
    }

    /// Removes some tokens, and all since the one before.
    pub fn remove_with_gap_before(&mut self, places: Places) {
        if !places.is_empty() {
            self.remove_gap_before(places.start);
            self.replace(places, "");
        }
    }

    fn remove_gap_before(&mut self, place: usize) {
        self.move_comments(self.code.gap_before(place), place);
        self.replace_bytes(self.code.gap_before(place), "");
    }

    /// Moves each line that starts in the gap before one of these tokens out, by as much as the line of `inner`
    /// is indented beyond that of `outer`.
    pub fn outdent(&mut self, places: Places, inner: usize, outer: usize) {
        let (from, to) = (self.new_line(inner), self.new_line(outer));
        for gap in places.map(|place| self.code.gap_before(place)).filter(|_| from.len() > to.len())
        {
            for (line_end, _) in self.code.text[gap.clone()].match_indices(&from) {
                let end = gap.start + line_end + from.len();
                self.replace_bytes(end - (from.len() - to.len())..end, "");
            }
        }
    }

    /// Removes an item with its lines. Its comments go above the line of `heir`.
    pub fn remove_item(&mut self, item: Places, heir: usize) {
        let (text, [before, after]) =
            (&self.code.text, [item.start, item.end].map(|it| self.code.gap_before(it)));
        let file_start = self.code.file_bytes(self.code.file_of(item.start)).start;
        let is_its_own = |line: &&str| {
            let line = line.trim_start();
            line.starts_with("//") && !line.starts_with("//!") && !line.contains("*/")
        };
        let line_start = before.start + text[before.clone()].trim_end_matches([' ', '\t']).len();
        let whole_lines = text[before.start..line_start]
            .split_inclusive('\n')
            .skip(usize::from(before.start > file_start));
        let start = line_start
            - Vec::from_iter(whole_lines)
                .into_iter()
                .rev()
                .take_while(is_its_own)
                .map(str::len)
                .sum::<usize>();
        let above = text[file_start..start].trim_start_matches('\u{FEFF}');
        let mut below =
            text[after.clone()].split_inclusive('\n').filter(|line| line.ends_with('\n'));
        let rest_of_line = below.next().filter(|line| line.trim().is_empty() || is_its_own(line));

        self.make_comments_plain(before.start..start);
        self.move_comments(start..line_start, heir);
        self.take_out(&item, heir);
        let Some(rest_of_line) = rest_of_line.filter(|_| above.is_empty() || above.ends_with('\n'))
        else {
            self.replace_bytes(start..line_start, "");
            return self.replace_bytes(
                before.end..after.end - text[after].trim_start_matches(' ').len(),
                "",
            );
        };
        self.move_comments(after.start..after.start + rest_of_line.len(), heir);
        // It leaves no blank line beside another, or at the start of a block.
        let is_set_apart =
            above.lines().last().is_none_or(|line| line.trim().is_empty() || line.ends_with('{'));
        let blank_line =
            below.next().filter(|line| is_set_apart && line.trim().is_empty()).unwrap_or_default();
        self.replace_bytes(start..after.start + rest_of_line.len() + blank_line.len(), "");
    }

    /// A doc comment whose item has gone would pass to the next.
    fn make_comments_plain(&mut self, gap: Range<usize>) {
        let plain = plain(&self.code.text[gap.clone()]);
        if plain != self.code.text[gap.clone()] {
            self.replace_bytes(gap, &plain);
        }
    }

    fn move_comments(&mut self, gap: Range<usize>, heir: usize) {
        let comments = plain(self.code.text[gap].trim());
        self.comments.extend((!comments.is_empty()).then_some((heir, comments)));
    }

    /// Notes that some tokens are to go.
    fn take_out(&mut self, places: &Places, heir: usize) {
        let code = self.code;
        self.dropped_names
            .extend(places.clone().filter(|&it| code.is_name(it)).map(|it| code.at(it).into()));
        (places.start + 1..places.end)
            .for_each(|place| self.move_comments(code.gap_before(place), heir));
    }

    /// The first token of the line on which a token will be, once the changes are made.
    fn first_of_line(&self, place: usize) -> usize {
        let code = self.code;
        let starts_line = |&place: &usize| {
            let gap = code.gap_before(place);
            let is_gone = |(bytes, _): &(Range<usize>, String)| {
                bytes.start <= gap.start && gap.end <= bytes.end
            };
            code.before(place, 1).is_empty()
                || code.text[gap.clone()].contains('\n') && !self.changes.iter().any(is_gone)
        };
        (1..=place).rfind(starts_line).unwrap_or(1)
    }

    /// What starts a line that is indented as the one with this token is.
    pub fn new_line(&self, place: usize) -> String {
        let (file, before) =
            (self.code.file_bytes(self.code.file_of(place)), self.code.text_before(place));
        let has_returns = self.code.text[file]
            .split_inclusive('\n')
            .next()
            .is_some_and(|line| line.ends_with("\r\n"));
        let line = before.rsplit('\n').next().unwrap_or_default();
        format!(
            "{}\n{}",
            if has_returns { "\r" } else { "" },
            &line[..line.len() - line.trim_start().len()]
        )
    }

    /// The new text of each file. Inside something that is removed, only new lines are still written.
    pub fn apply(mut self) -> Vec<(PathBuf, String)> {
        let mut inserted = Vec::new();
        for (heir, comments) in &self.comments {
            let first = self.first_of_line(*heir);
            let (line, start) = (self.new_line(first), self.code.gap_before(first).end);
            let lines: String =
                comments.lines().map(|comment| comment.trim().to_owned() + &line).collect();
            inserted.push((start..start, lines));
        }
        self.changes.splice(..0, inserted);
        self.changes.sort_by_key(|(bytes, _)| {
            (bytes.start, !bytes.is_empty(), std::cmp::Reverse(bytes.end))
        });
        let (code, mut changes) = (self.code, self.changes.into_iter().peekable());
        let edited = |file| {
            let (whole, mut text) = (code.file_bytes(file), String::new());
            let mut copied = whole.start;
            while let Some((bytes, new)) = changes.next_if(|(bytes, _)| bytes.start <= whole.end) {
                if bytes.start >= copied || bytes.is_empty() && new.contains('\n') {
                    text.extend([&code.text[copied..bytes.start.max(copied)], &new]);
                }
                copied = copied.max(bytes.end);
            }
            (file.path.clone(), text + &code.text[copied..whole.end])
        };
        code.files.iter().map(edited).collect()
    }
}

/// Comments, with any doc comments among them as plain ones.
fn plain(comments: &str) -> String {
    let line = |line: &str| match line.trim_start() {
        doc if doc.starts_with("///") => line.replacen("///", "//", 1),
        doc if doc.starts_with("/**") => line.replacen("/**", "/* *", 1),
        _ => line.into(),
    };
    comments.split_inclusive('\n').map(line).collect()
}
