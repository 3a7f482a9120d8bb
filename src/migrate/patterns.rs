//! Chooses which calls of a package to rewrite, and makes all the edits that go with them.

use hashbrown::{HashMap, HashSet};

use super::Remark;
use super::calls::Call;
use super::edits::Edits;
use super::names::Meaning;
use super::program::Program;

impl Program<'_> {
    /// Returns how many patterns the edits compile, and what they leave to run time.
    pub fn compile_patterns(&self, edits: &mut Edits) -> (usize, Vec<Remark>) {
        let (mut calls, mut left) = (Vec::new(), self.conversions());
        for (place, call) in self.calls() {
            match call {
                Ok(call) => calls.push(call),
                Err(reason) => left.push(self.remark(place, &reason)),
            }
        }
        left.extend(self.keep_shared_constants(&mut calls));
        left.extend(self.examples());
        left.extend(self.exports());

        let borrowed = self.empty_lazy_statics(&calls, edits);
        calls
            .iter()
            .for_each(|call| self.rewrite(call, borrowed.contains(&call.places.start), edits));
        let mut removed = HashSet::new();
        for call in &calls {
            let constants = call.uses.iter().filter(|(constant, _)| removed.insert(constant.name));
            constants.for_each(|(constant, _)| {
                edits.remove_item(constant.item.clone(), call.places.start)
            });
        }
        self.adapt_to_one_crate(edits);
        (calls.iter().map(|call| call.count).sum(), left)
    }

    /// A literal moves only if its constant can then go, since two copies would drift apart. Each call that
    /// stays may keep further constants in use.
    fn keep_shared_constants(&self, calls: &mut Vec<Call>) -> Vec<Remark> {
        let (mut left, mut mentions) = (Vec::new(), HashMap::new());
        loop {
            let moving: HashSet<_> = calls
                .iter()
                .flat_map(|call| &call.uses)
                .map(|(it, place)| (it.name, *place))
                .collect();
            let mut must_stay = |name: usize| {
                let mentions = mentions.entry(name).or_insert_with(|| self.mentions(name));
                self.is_exported(name)
                    || mentions.iter().any(|&place| !moving.contains(&(name, place)))
            };
            let count = left.len();
            calls.retain(|call| {
                let shared = call.uses.iter().find(|(constant, _)| must_stay(constant.name));
                let reason = shared.map(|(constant, _)| {
                    format!("`{}` may have other uses", self.code.at(constant.name))
                });
                left.extend(reason.map(|reason| self.remark(call.open, &reason)));
                shared.is_none()
            });
            if left.len() == count {
                return left;
            }
        }
    }

    /// What a user of lazy-regex needs. Its name gives way if `regex` is there too, and its `regex!` gives a
    /// `&Lazy<Regex>`, where ours gives a `&Regex`.
    fn adapt_to_one_crate(&self, edits: &mut Edits) {
        let code = self.code;
        for place in code.all() {
            let name = code.at(place);
            if code.reads(place, "_ ::").is_some()
                && code.path_up_to(place).len() <= 2
                && self.gives_way(place)
            {
                edits.replace(place..place + 1, self.home);
            } else if code.before(place, 1) == "crate"
                && name != self.home
                && self.package.is_regex_crate(name)
            {
                let alias =
                    if code.at(place + 1) == "as" { String::new() } else { format!(" as {name}") };
                edits.replace(place..place + 1, &format!("{}{alias}", self.home));
            } else if let Some((lazy, inner)) = self.lazy_type_before(place).filter(|_| name == "=")
                && let Some(bang) = code.find(place, &["!", ";"])
                && matches!(code.before(bang, 1), "regex" | "bytes_regex")
                && self.is_behind_reference(lazy.start)
            {
                edits.replace(lazy, code.source(&inner));
            }
        }
    }

    fn gives_way(&self, place: usize) -> bool {
        let name = self.code.at(place);
        let is_the_crate = || matches!(self.names.meaning(place), Meaning::Foreign(path) if path.iter().all(|it| it == name));
        name != self.home && self.package.is_regex_crate(name) && is_the_crate()
    }
}
