//! Changes to code, which leave all else as it was written. No comment is ever dropped.

use std::ops::Range;
use std::path::PathBuf;

use hashbrown::HashSet;

use super::code::{Code, Places};

pub(super) struct Edits<'a> {
    code: &'a Code,
    /// Bytes of the code, and what takes their place.
    changes: Vec<(Range<usize>, String)>,
    /// The names that have lost a use, so that their imports may have none left.
    pub dropped_names: HashSet<String>,
}

impl<'a> Edits<'a> {
    pub fn new(code: &'a Code) -> Self {
        Edits { code, changes: Vec::new(), dropped_names: HashSet::new() }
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

    /// Inserts a line of its own, indented as the one that this token starts.
    pub fn insert_line_before(&mut self, place: usize, text: &str) {
        let (line, start) = (self.new_line(place), self.code.gap_before(place).end);
        let (end, indentation) = line.split_at(line.find('\n').map_or(0, |end| end + 1));
        match self.code.text[..start].trim_end_matches([' ', '\t']).len() {
            line_start if start - line_start == indentation.len() => {
                self.replace_bytes(line_start..line_start, &format!("{indentation}{text}{end}"));
            }
            _ => self.insert_before(place, &format!("{text} ")),
        }
    }

    pub fn insert_after(&mut self, place: usize, text: &str) {
        let end = self.code.gap_before(place + 1).start;
        self.replace_bytes(end..end, text);
    }

    /// Puts `text` in place of some tokens, after any comments that were among them.
    pub fn replace(&mut self, places: Places, text: &str) {
        if !places.is_empty() {
            let comments = self.take_out(&places);
            self.replace_bytes(self.code.bytes(&places), &(comments + text));
        }
    }

    /// Removes some tokens and the white space after them.
    pub fn remove_with_space_after(&mut self, places: Places) {
        self.replace(places.clone(), "");
        let gap = self.code.gap_before(places.end);
        self.replace_bytes(gap.start..gap.end - self.code.text[gap].trim_start().len(), "");
    }

    /// Removes some tokens, and the white space before them unless it ends a comment.
    pub fn remove_with_space_before(&mut self, places: Places) {
        let gap = self.code.gap_before(places.start);
        if !places.is_empty() && self.code.text[gap.clone()].trim().is_empty() {
            self.replace_bytes(gap, "");
        }
        self.replace(places, "");
    }

    /// Moves each line that starts with one of these tokens out, by as much as the line of `inner` is indented
    /// beyond that of `outer`.
    pub fn outdent(&mut self, places: Places, inner: usize, outer: usize) {
        let (from, to) = (self.new_line(inner), self.new_line(outer));
        for gap in places.map(|place| self.code.gap_before(place)) {
            if from != to && self.code.text[gap.clone()].contains(&from) {
                self.replace_bytes(gap.clone(), &self.code.text[gap].replace(&from, &to));
            }
        }
    }

    /// Removes an item with its lines. Its doc comment becomes a plain one, since it would pass to the next item.
    pub fn remove_item(&mut self, item: Places) {
        let (text, gap) = (&self.code.text, self.code.gap_before(item.start));
        self.make_comments_plain(gap.clone());
        let (bytes, comments) = (self.code.bytes(&item), self.take_out(&item));
        let line_start = gap.start + text[gap].trim_end_matches([' ', '\t']).len();
        let before = &text[self.code.file_bytes(self.code.file_of(item.start)).start..line_start];
        let after = &text[self.code.gap_before(item.end)];
        let mut blank_lines = after
            .split_inclusive('\n')
            .take_while(|line| line.trim().is_empty() && line.ends_with('\n'));
        let is_alone = before.trim_start_matches('\u{FEFF}').is_empty() || before.ends_with('\n');
        let Some(line_end) = blank_lines.next().filter(|_| is_alone && comments.is_empty()) else {
            let spaces = after.len() - after.trim_start_matches([' ', '\t']).len();
            return self.replace_bytes(bytes.start..bytes.end + spaces, &comments);
        };
        // It leaves no blank line beside another, or at the start of a block.
        let is_set_apart =
            before.lines().last().is_none_or(|line| line.trim().is_empty() || line.ends_with('{'));
        let blank_line = blank_lines.next().filter(|_| is_set_apart).unwrap_or_default();
        self.replace_bytes(line_start..bytes.end + line_end.len() + blank_line.len(), "");
    }

    fn make_comments_plain(&mut self, gap: Range<usize>) {
        let mut line_start = gap.start;
        for line in self.code.text[gap].split_inclusive('\n') {
            let comment = line.trim_start();
            if comment.starts_with("///") || comment.starts_with("/**") {
                let mark = line_start + line.len() - comment.len() + 2;
                self.replace_bytes(mark..mark + 1, "");
            }
            line_start += line.len();
        }
    }

    /// Notes that some tokens are to go, and returns the comments among them, each with a line's end.
    fn take_out(&mut self, places: &Places) -> String {
        let code = self.code;
        self.dropped_names
            .extend(places.clone().filter(|&it| code.is_name(it)).map(|it| code.at(it).into()));
        let gaps =
            (places.start + 1..places.end).map(|place| code.text[code.gap_before(place)].trim());
        gaps.filter(|gap| !gap.is_empty())
            .map(|gap| gap.to_owned() + &self.new_line(places.start))
            .collect()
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

    /// The new text of each file. A change inside something that is removed is passed over.
    pub fn apply(mut self) -> Vec<(PathBuf, String)> {
        self.changes.sort_by_key(|(bytes, _)| {
            (bytes.start, !bytes.is_empty(), std::cmp::Reverse(bytes.end))
        });
        let (code, mut changes) = (self.code, self.changes.into_iter().peekable());
        let edited = |file| {
            let (whole, mut text) = (code.file_bytes(file), String::new());
            let mut copied = whole.start;
            while let Some((bytes, new)) = changes.next_if(|(bytes, _)| bytes.start <= whole.end) {
                if bytes.start >= copied {
                    text.extend([&code.text[copied..bytes.start], &new]);
                }
                copied = copied.max(bytes.end);
            }
            (file.path.clone(), text + &code.text[copied..whole.end])
        };
        code.files.iter().map(edited).collect()
    }
}
