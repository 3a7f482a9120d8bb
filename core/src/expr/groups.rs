//! The groups of an expression, numbered from left to right across all its patterns.

use hashbrown::HashMap;

use super::{Expr, Node, NodeId};
use crate::diagnostic::Result;

/// More than this could not be tagged within any limit, and listing them might not end.
const MOST_GROUPS: usize = 1 << 20;

#[derive(Clone, Debug)]
pub struct NumberedGroup {
    pub name: Option<String>,
    /// Whether every match passes through it.
    pub is_certain: bool,
}

impl Expr {
    /// For each node, the groups of the whole patterns in it. A name that is used twice counts twice.
    pub fn group_counts(&self) -> Vec<usize> {
        let mut counts: Vec<usize> = Vec::with_capacity(self.nodes.len());
        for (index, node) in self.nodes.iter().enumerate() {
            let own = self.annotations.get(&NodeId::new(index)).map_or(0, |it| it.declares.len());
            let below = node.children().iter().map(|child| counts[child.index()]);
            counts.push(below.fold(own, usize::saturating_add));
        }
        counts
    }

    /// How many groups take part in a match, group 0 among them, if that is always the same.
    pub fn groups_taking_part(&self) -> Option<usize> {
        let mut counts: Vec<Option<usize>> = Vec::with_capacity(self.nodes.len());
        for (index, node) in self.nodes.iter().enumerate() {
            let mut each = node.children().iter().map(|child| counts[child.index()]);
            let below = match node {
                Node::Union(_) => each.reduce(|a, b| a.filter(|_| a == b)).unwrap_or(Some(0)),
                Node::Look(look) if look.is_negated => Some(0),
                Node::Repeat(_, count) if count.min == 0 => {
                    each.sum::<Option<usize>>().filter(|&sum| sum == 0)
                }
                _ => each.try_fold(0, |sum: usize, count| sum.checked_add(count?)),
            };
            let own = self.annotations.get(&NodeId::new(index)).map_or(0, |it| it.captures.len());
            counts.push(below.and_then(|below| below.checked_add(own)));
        }
        counts[self.root().index()]?.checked_add(1)
    }

    /// The groups at or below a node, as places in the `declares` of the one pattern that it is part of.
    /// Those in a negated look-around are left out, since they never take part.
    pub fn groups_in(&self, root: NodeId) -> Vec<usize> {
        let (mut groups, mut pending) = (Vec::new(), vec![root]);
        while let Some(id) = pending.pop() {
            groups.extend(self.annotations.get(&id).into_iter().flat_map(|it| &it.captures));
            if !matches!(self.node(id), Node::Look(look) if look.is_negated) {
                pending.extend(self.node(id).children());
            }
        }
        groups
    }

    /// The groups from 1 on, unless the `regex` crate's rules cannot apply to the expression.
    pub fn ordered_groups(&self) -> Result<Vec<NumberedGroup>> {
        let (counts, place) = (self.group_counts(), &self.budget.place);
        let is_unordered = |node: &Node| {
            matches!(node, Node::Intersection(_) | Node::Difference(_) | Node::Complement(_))
        };
        if self.nodes.iter().any(is_unordered) {
            return Err(place
                .error("`&`, `-`, `~` and `until` have no first alternative, so a `regex` cannot use them")
                .help("make this a `search`, or write `until` as a lazy repetition: `/(?s).*?/ \"*/\"`"));
        }
        if counts[self.root().index()] > MOST_GROUPS {
            return Err(place.error(format!("this passes the limit of {MOST_GROUPS} groups")));
        }
        let mut groups: Vec<NumberedGroup> = Vec::new();
        let mut spans = HashMap::new();
        // Each node with whether every match passes through it, and the first group of its pattern.
        let mut pending = vec![(self.root(), true, None)];
        while let Some((id, is_certain, mut first)) = pending.pop() {
            if first.is_none() && counts[id.index()] == 0 {
                continue;
            }
            if let Some(annotation) = self.annotations.get(&id) {
                first = first.or((!annotation.declares.is_empty()).then_some(groups.len()));
                for group in &annotation.declares {
                    if let Some(name) = &group.name
                        && let Some(earlier) = spans.insert(name, group.span)
                    {
                        let error = place
                            .source
                            .error(group.span, format!("two groups are named `{name}`"));
                        return Err(match earlier == group.span {
                            true => error.also(place.span, "this uses it twice"),
                            false => error.also(earlier, "first used here"),
                        });
                    }
                    groups.push(NumberedGroup { name: group.name.clone(), is_certain: false });
                }
                for &index in &annotation.captures {
                    groups[first.unwrap_or(0) + index].is_certain = is_certain;
                }
            }
            let is_certain = match self.node(id) {
                Node::Union(_) => false,
                Node::Look(look) => is_certain && !look.is_negated,
                Node::Repeat(_, count) => is_certain && count.min > 0,
                _ => is_certain,
            };
            pending
                .extend(self.node(id).children().iter().rev().map(|&it| (it, is_certain, first)));
        }
        Ok(groups)
    }
}
