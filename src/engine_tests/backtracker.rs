//! Random patterns with look-around, and the slow, plain way to match them: by backtracking, as PCRE2 does.

use std::fmt::{self, Display};

use super::random::Random;
use super::searching::Groups;

pub(super) enum Tree {
    /// How it is written, and the characters that it has, or with `^` first, lacks.
    Class(&'static str, &'static str),
    /// `^`, `$` or `\b`.
    Assertion(&'static str),
    Sequence(Vec<Tree>),
    Choice(Vec<Tree>),
    /// Its fewest and most turns, and the `?` or `+` after them, if any.
    Repeat(Box<Tree>, usize, Option<usize>, &'static str),
    Group(usize, Box<Tree>),
    /// `=`, `!`, `<=` or `<!`.
    Look(&'static str, Box<Tree>),
}

impl Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let all = |parts: &[Tree]| parts.iter().map(Tree::to_string).collect::<Vec<_>>();
        match self {
            Tree::Class(written, _) | Tree::Assertion(written) => f.write_str(written),
            Tree::Sequence(parts) => write!(f, "(?:{})", all(parts).concat()),
            Tree::Choice(parts) => write!(f, "(?:{})", all(parts).join("|")),
            Tree::Repeat(body, min, max, manner) => {
                let count = format!(
                    "{{{min},{}}}{manner}",
                    max.map_or(String::new(), |max| max.to_string())
                );
                if *manner == "+" {
                    write!(f, "{body}{count}")
                } else {
                    write!(f, "(?:{body}){count}")
                }
            }
            Tree::Group(_, body) => write!(f, "({body})"),
            Tree::Look(kind, body) => write!(f, "(?{kind}{body})"),
        }
    }
}

pub(super) struct Pattern {
    pub tree: Tree,
    /// Group 0 among them.
    groups: usize,
}

/// What a pattern may have.
#[derive(Clone, Copy)]
pub(super) struct Allowed {
    pub groups: bool,
    pub laziness: bool,
    /// Whether a look-behind is only a few classes in a row, and a repetition never matches nothing.
    pub only_the_common_ground: bool,
}

struct Maker<'a> {
    random: &'a mut Random,
    groups: usize,
}

impl Maker<'_> {
    fn class(&mut self) -> Tree {
        const CLASSES: [(&str, &str); 7] = [
            ("a", "a"),
            ("a", "a"),
            ("b", "b"),
            ("é", "é"),
            ("[ab]", "ab"),
            ("[^a]", "^a"),
            (".", "^\n"),
        ];
        let (written, members) = CLASSES[self.random.below(CLASSES.len())];
        Tree::Class(written, members)
    }

    fn look(&mut self, depth: usize, allowed: Allowed) -> Tree {
        let kind = self.random.pick(&["=", "!", "<=", "<!"]);
        let body = match kind.starts_with('<') {
            true if allowed.only_the_common_ground => {
                Tree::Sequence(vec![self.class(), self.class()])
            }
            // Which alternative of a look-behind gives its groups has a test of its own.
            true => Tree::Sequence(vec![self.tree(depth, allowed), self.class()]),
            false => self.tree(depth, Allowed { laziness: true, ..allowed }),
        };
        Tree::Look(kind, body.into())
    }

    fn tree(&mut self, depth: usize, allowed: Allowed) -> Tree {
        let (min, max) =
            [(0, None), (1, None), (0, Some(1)), (1, Some(3)), (2, None)][self.random.below(5)];
        match if depth == 0 { 0 } else { self.random.below(16) } {
            0 => self.class(),
            1 => Tree::Assertion(self.random.pick(&["^", "$", r"\b"])),
            2 => Tree::Repeat(self.class().into(), min, max, "+"),
            3..=5 => self.look(depth - 1, allowed),
            6..=7 => {
                Tree::Choice(vec![self.tree(depth - 1, allowed), self.tree(depth - 1, allowed)])
            }
            8..=9 if allowed.groups => {
                self.groups += 1;
                Tree::Group(self.groups - 1, self.tree(depth - 1, allowed).into())
            }
            10..=12 => {
                let mut body = vec![self.tree(depth - 1, allowed)];
                body.extend(allowed.only_the_common_ground.then(|| self.class()));
                let is_lazy = allowed.laziness && self.random.below(3) == 0;
                Tree::Repeat(Tree::Sequence(body).into(), min, max, if is_lazy { "?" } else { "" })
            }
            _ => Tree::Sequence(vec![self.tree(depth - 1, allowed), self.tree(depth - 1, allowed)]),
        }
    }
}

/// What comes after a part. It is given the place and the groups so far, and says whether all matched.
type Rest<'a> = &'a mut dyn FnMut(usize, &mut Groups) -> bool;

impl Pattern {
    /// It has at least one look-around.
    pub fn random(random: &mut Random, allowed: Allowed) -> Self {
        let mut maker = Maker { random, groups: 1 };
        let place = maker.random.below(3);
        let part = |index| {
            if index == place { maker.look(2, allowed) } else { maker.tree(1 + index, allowed) }
        };
        Pattern { tree: Tree::Sequence((0..3).map(part).collect()), groups: maker.groups }
    }

    /// The end of every match that starts at `start`.
    pub fn ends(&self, text: &str, start: usize) -> Vec<usize> {
        let mut ends = Vec::new();
        self.tree.matches(text, start, &mut vec![None; self.groups], &mut |end, _| {
            ends.push(end);
            false
        });
        ends
    }

    /// The groups of the first match that starts at `start`.
    pub fn first(&self, text: &str, start: usize) -> Option<Groups> {
        let mut groups = vec![None; self.groups];
        let found = self.tree.matches(text, start, &mut groups, &mut |end, groups| {
            groups[0] = Some(start..end);
            true
        });
        found.then_some(groups)
    }
}

/// The successive matches of a text, where `at` gives the one at a place.
pub(super) fn all_matches(text: &str, at: impl Fn(usize) -> Option<Groups>) -> Vec<Groups> {
    let mut matches: Vec<Groups> = Vec::new();
    let end = |groups: &Groups| groups[0].as_ref().map(|whole| whole.end);
    for start in (0..=text.len()).filter(|&start| text.is_char_boundary(start)) {
        let last_end = matches.last().and_then(end);
        if last_end <= Some(start) {
            matches.extend(at(start).filter(|groups| end(groups) != last_end));
        }
    }
    matches
}

impl Tree {
    /// If it fails, `groups` are as they were.
    fn matches(&self, text: &str, at: usize, groups: &mut Groups, rest: Rest) -> bool {
        let (behind, ahead) = (text[..at].chars().next_back(), text[at..].chars().next());
        let before = groups.clone();
        let has_matched = match self {
            Tree::Class(_, members) => {
                let is_member = |&c: &char| members.contains(c) != members.starts_with('^');
                ahead.filter(is_member).is_some_and(|c| rest(at + c.len_utf8(), groups))
            }
            Tree::Assertion("^") => behind.is_none() && rest(at, groups),
            Tree::Assertion("$") => ahead.is_none() && rest(at, groups),
            Tree::Assertion(_) => {
                behind.is_some_and(char::is_alphabetic) != ahead.is_some_and(char::is_alphabetic)
                    && rest(at, groups)
            }
            Tree::Sequence(parts) => in_turn(parts, text, at, groups, rest),
            Tree::Choice(parts) => parts.iter().any(|part| part.matches(text, at, groups, rest)),
            Tree::Repeat(.., "+") => {
                let mut most = at;
                let matched = self.repeat(0, text, at, groups, &mut |end, _| {
                    most = end;
                    true
                });
                matched && rest(most, groups)
            }
            Tree::Repeat(..) => self.repeat(0, text, at, groups, rest),
            Tree::Group(number, body) => body.matches(text, at, groups, &mut |end, groups| {
                let earlier = groups[*number].replace(at..end);
                rest(end, groups) || {
                    groups[*number] = earlier;
                    false
                }
            }),
            Tree::Look(kind, body) => {
                let mut starts = (0..=at).filter(|&start| text.is_char_boundary(start));
                let holds = match kind.starts_with('<') {
                    true => starts
                        .any(|start| body.matches(text, start, groups, &mut |end, _| end == at)),
                    false => body.matches(text, at, groups, &mut |_, _| true),
                };
                holds == kind.ends_with('=') && rest(at, groups)
            }
        };
        if !has_matched {
            *groups = before;
        }
        has_matched
    }

    /// A loop ends after a turn that reads nothing.
    fn repeat(&self, turns: usize, text: &str, at: usize, groups: &mut Groups, rest: Rest) -> bool {
        let Tree::Repeat(body, min, max, manner) = self else { unreachable!() };
        let (may_end, is_lazy) = (turns >= *min, *manner == "?");
        if may_end && is_lazy && rest(at, groups) {
            return true;
        }
        let mut again =
            |end, groups: &mut Groups| match end == at && max.is_none() && turns + 1 >= *min {
                true => rest(end, groups),
                false => self.repeat(turns + 1, text, end, groups, rest),
            };
        (Some(turns) != *max && body.matches(text, at, groups, &mut again))
            || (may_end && !is_lazy && rest(at, groups))
    }
}

fn in_turn(parts: &[Tree], text: &str, at: usize, groups: &mut Groups, rest: Rest) -> bool {
    let Some((first, later)) = parts.split_first() else { return rest(at, groups) };
    first.matches(text, at, groups, &mut |at, groups| in_turn(later, text, at, groups, rest))
}
