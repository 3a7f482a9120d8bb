//! `find`: searching the user's text.

use std::ops::Range;
use std::path::{Path, PathBuf};

use clap::Args;

use super::operand::{Operand, Purpose};
use super::session::{Output, Session};
use super::stream::{Input, JsonList, Piece, write_place, write_quoted};
use super::{Outcome, Report};
use crate::automata::engines::Preference;
use crate::diagnostic::Result;
use crate::expr::groups::NumberedGroup;
use crate::items::Role;
use crate::items::pattern::Searching;
use crate::rust::interpret::search::{Interpreter, Notes, Progress, with_interpreter};

/// Find the matches in a text: the longest at each start, unless it is a regex item
#[derive(Args)]
#[command(after_help = "Examples:
  kleene find '/\\d{4}-\\d\\d-\\d\\d/' server.log
  kleene find --groups '/(?<key>\\w+)=(.*?);/' settings.txt
  kleene find logs.kleene:address --format json < server.log")]
pub(super) struct Find {
    #[command(flatten)]
    operand: Operand,
    /// [default: standard input]
    file: Option<PathBuf>,
    /// Follow the regex crate: the first alternative wins, and repetitions may be lazy
    #[arg(long)]
    first: bool,
    /// The same, and show the groups of each match
    #[arg(long)]
    groups: bool,
    /// JSON is a list of [start, end] in bytes, or with --groups, a list of lists of those or null
    #[arg(long, value_enum, default_value_t)]
    format: Report,
}

impl Find {
    pub fn run(self, session: &Session) -> Outcome {
        if self.file.as_deref().is_none_or(|path| path == Path::new("-")) {
            self.operand.check_stdin_is_free()?;
        }
        let is_asked_for_first = self.first || self.groups;
        let purpose = if is_asked_for_first { Purpose::Strings } else { Purpose::Searching };
        let language = self.operand.load(session, purpose)?;
        let (preference, groups) = if is_asked_for_first || language.role == Some(Role::Regex) {
            (Preference::First, language.ordered_expr()?.ordered_groups()?)
        } else {
            (Preference::Longest, Vec::new())
        };
        let groups = if self.groups { groups } else { Vec::new() };
        let (searching, nfa) = Searching::new(&language.chooser()?, preference, groups, false)?;

        let input = Input::open(session, self.file.as_deref(), language.encoding())?;
        let mut output = session.open_output()?;
        let mut reporter = Reporter {
            labels: self.groups.then(|| (1..).zip(&searching.groups).map(label).collect()),
            json: (self.format == Report::Json).then(JsonList::default),
            has_found: false,
        };
        with_interpreter(&searching, &nfa, |interpreter| {
            let mut progress = Progress::default();
            input.each_piece(&mut output, |piece, output| {
                let (bytes, start, has_ended) = (piece.bytes, piece.start, piece.is_last);
                let report = |found, notes: &mut _| {
                    reporter.report(interpreter, piece, output, found, notes)
                };
                let decided =
                    interpreter.each_match(bytes, start, has_ended, &mut progress, report)?;
                piece.kept_from = Some(interpreter.furthest_behind(bytes, decided));
                Ok(decided)
            })
        })?;
        if let Some(list) = reporter.json {
            list.close(&mut output)?;
        }
        output.finish()?;
        Ok(reporter.has_found.into())
    }
}

fn label((number, group): (usize, &NumberedGroup)) -> String {
    format!("  {}=", group.name.clone().unwrap_or_else(|| number.to_string()))
}

struct Reporter {
    /// What comes before each group, if they are shown.
    labels: Option<Vec<String>>,
    json: Option<JsonList>,
    has_found: bool,
}

impl Reporter {
    #[inline]
    fn report(
        &mut self,
        interpreter: &Interpreter,
        piece: &mut Piece,
        output: &mut Output,
        found: Range<usize>,
        notes: &mut Notes,
    ) -> Result<()> {
        self.has_found = true;
        let groups =
            self.labels.as_ref().map(|_| interpreter.groups(piece.bytes, found.clone(), notes));
        if let Some(list) = &mut self.json {
            let ends = |range: Range<usize>| [piece.offset(range.start), piece.offset(range.end)];
            return match groups {
                Some(groups) => list
                    .push(output, &groups.into_iter().map(|it| it.map(ends)).collect::<Vec<_>>()),
                None => list.push(output, &ends(found)),
            };
        }
        write_place(output, piece.place(found.start))?;
        write_quoted(output, &piece.bytes[found])?;
        for (label, group) in self.labels.iter().flatten().zip(groups.into_iter().flatten().skip(1))
        {
            if let Some(range) = group {
                output.write(label)?;
                write_quoted(output, &piece.bytes[range])?;
            }
        }
        output.write("\n")
    }
}
