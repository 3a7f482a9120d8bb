//! `find`: searching the user's text.

use std::ops::Range;
use std::path::{Path, PathBuf};

use clap::Args;
use kleene_core::automata::engines::Preference;
use kleene_core::automata::ordered::OrderedNfa;
use kleene_core::codegen::Options;
use kleene_core::diagnostic::Result;
use kleene_core::expr::groups::NumberedGroup;
use kleene_core::search::pattern::Searching;
use kleene_core::search::set::CompiledSet;
use serde::Serialize;

use super::operand::{Operand, Purpose};
use super::session::{Output, Session};
use super::stream::{Input, JsonList, Piece, WIDEST_NAME, write_place, write_quoted};
use super::{Outcome, Report};
use crate::interpret::search::{Interpreter, Notes, Progress, with_interpreter};
use crate::interpret::set::with_set;
use crate::pattern_file::Role;

/// Find the matches in a text: the longest at each start, unless it is a regex item or a set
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
    /// JSON is a list of [start, end] in bytes, or with --groups, a list of lists of those or null. For a set, each is the "match" of an object that has its "member" and "name"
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
        let mut output = session.open_output()?;
        let mut reporter = Reporter {
            json: (self.format == Report::Json).then(JsonList::default),
            has_found: false,
        };
        let open = || Input::open(session, self.file.as_deref(), language.encoding());
        if let Some(set) = &language.set {
            self.find_members(&set.compile()?, open()?, &mut reporter, &mut output)?;
        } else {
            let (preference, groups) = if is_asked_for_first || language.role == Some(Role::Regex) {
                (Preference::First, language.ordered_expr()?.ordered_groups()?)
            } else {
                (Preference::Longest, Vec::new())
            };
            let groups = if self.groups { groups } else { Vec::new() };
            let search = Searching::new(&language.chooser()?, preference, groups, false)?;
            self.find_one(&search, open()?, &mut reporter, &mut output)?;
        }
        if let Some(list) = reporter.json {
            list.close(&mut output)?;
        }
        output.finish()?;
        Ok(reporter.has_found.into())
    }

    fn find_one(
        &self,
        (searching, nfa): &(Searching, OrderedNfa),
        input: Input,
        reporter: &mut Reporter,
        output: &mut Output,
    ) -> Result<()> {
        let (mut progress, labels) = (Progress::default(), self.labels(searching, None));
        with_interpreter(searching, nfa, |interpreter| {
            input.each_piece(output, |piece, output| {
                let (bytes, start, has_ended) = (piece.bytes, piece.start, piece.is_last);
                let report = |found, notes: &mut _| {
                    reporter.report(interpreter, &labels, piece, output, found, notes)
                };
                let decided =
                    interpreter.each_match(bytes, start, has_ended, &mut progress, report)?;
                piece.kept_from = Some(interpreter.furthest_behind(bytes, decided));
                Ok(decided)
            })
        })
    }

    fn find_members(
        &self,
        compiled: &CompiledSet,
        input: Input,
        reporter: &mut Reporter,
        output: &mut Output,
    ) -> Result<()> {
        let members = &compiled.set.members;
        let names = members.iter().filter_map(|member| member.name.as_ref());
        let width = names.map(String::len).fold(0, usize::max).min(WIDEST_NAME);
        let members = members.iter().zip(&compiled.searches).enumerate();
        let labels = members.map(|(number, (member, (searching, _)))| {
            let name = member.name.clone();
            let column =
                format!("{:<width$}  ", name.clone().unwrap_or_else(|| number.to_string()));
            self.labels(searching, Some(MemberLabel { number, name, column }))
        });
        let (mut progress, labels) = (Progress::default(), labels.collect::<Vec<_>>());
        with_set(compiled, Options { in_pieces: true, ..Options::default() }, |set| {
            input.each_piece(output, |piece, output| {
                let (bytes, start, has_ended) = (piece.bytes, piece.start, piece.is_last);
                let mut notes = vec![Notes::new(); labels.len()];
                let report = |member: usize, found| {
                    reporter.report(
                        &set.member(member),
                        &labels[member],
                        piece,
                        output,
                        found,
                        &mut notes[member],
                    )
                };
                let decided = set.each_match(bytes, start, has_ended, &mut progress, report)?;
                piece.kept_from = Some(set.furthest_behind(bytes, decided));
                Ok(decided)
            })
        })?
    }

    fn labels(&self, searching: &Searching, member: Option<MemberLabel>) -> Labels {
        let label = |(number, group): (usize, &NumberedGroup)| {
            format!("  {}=", group.name.clone().unwrap_or_else(|| number.to_string()))
        };
        Labels {
            member,
            groups: self.groups.then(|| (1..).zip(&searching.groups).map(label).collect()),
        }
    }
}

/// What is shown with the matches of one pattern.
struct Labels {
    member: Option<MemberLabel>,
    /// What comes before each group, if they are shown.
    groups: Option<Vec<String>>,
}

struct MemberLabel {
    number: usize,
    name: Option<String>,
    /// The name or else the number, as wide as the other names.
    column: String,
}

/// A match in JSON.
#[derive(Serialize)]
#[serde(untagged)]
enum Spans {
    Whole([u64; 2]),
    Groups(Vec<Option<[u64; 2]>>),
}

#[derive(Serialize)]
struct MemberMatch<'a> {
    member: usize,
    name: Option<&'a str>,
    r#match: Spans,
}

struct Reporter {
    json: Option<JsonList>,
    has_found: bool,
}

impl Reporter {
    #[inline]
    fn report(
        &mut self,
        interpreter: &Interpreter,
        labels: &Labels,
        piece: &mut Piece,
        output: &mut Output,
        found: Range<usize>,
        notes: &mut Notes,
    ) -> Result<()> {
        self.has_found = true;
        let groups =
            labels.groups.as_ref().map(|_| interpreter.groups(piece.bytes, found.clone(), notes));
        if let Some(list) = &mut self.json {
            let ends = |range: Range<usize>| [piece.offset(range.start), piece.offset(range.end)];
            let spans = match groups {
                Some(groups) => Spans::Groups(groups.into_iter().map(|it| it.map(ends)).collect()),
                None => Spans::Whole(ends(found)),
            };
            return match &labels.member {
                Some(MemberLabel { number, name, .. }) => list.push(
                    output,
                    &MemberMatch { member: *number, name: name.as_deref(), r#match: spans },
                ),
                None => list.push(output, &spans),
            };
        }
        write_place(output, piece.place(found.start))?;
        if let Some(member) = &labels.member {
            output.write(&member.column)?;
        }
        write_quoted(output, &piece.bytes[found])?;
        for (label, group) in
            labels.groups.iter().flatten().zip(groups.into_iter().flatten().skip(1))
        {
            if let Some(range) = group {
                output.write(label)?;
                write_quoted(output, &piece.bytes[range])?;
            }
        }
        output.write("\n")
    }
}
