//! Removes the imports that edits have left with no use.

use hashbrown::HashSet;

use super::code::Places;
use super::edits::Edits;
use super::names::{DECLARING, Import, Meaning, Search};
use super::program::Program;

impl Program<'_> {
    /// Looks only at `names` and at globs, since a trait is used without being named.
    pub fn remove_unused_imports(&self, names: &HashSet<String>, edits: &mut Edits) {
        let (code, mut removed) = (self.code, Vec::new());
        for (number, import) in self.names.imports.iter().enumerate() {
            let (Some(item), Some(brought)) =
                (code.item(import.keyword), self.brought_by(import, names))
            else {
                continue;
            };
            let is_out_of_sight =
                self.is_public(import.keyword + 1) || self.may_be_used_unseen(&import.name);
            if code.at(import.keyword) == "extern" {
                self.remove_unused_lazy_static(import, item, edits);
            } else if !is_out_of_sight || self.is_dangling(import) {
                let uses: Vec<usize> =
                    brought.into_iter().flat_map(|name| self.uses_of(number, name)).collect();
                let is_for_tests = |&place: &usize| self.names.is_only_for_tests(place);
                let is_bare = item.start == import.keyword && !is_for_tests(&import.keyword);
                if uses.is_empty()
                    || is_bare
                        && uses.iter().all(is_for_tests)
                        && self.split_off_for_tests(import, item, edits)
                {
                    removed.push(import.places.clone());
                }
            }
        }
        let mut statements: Vec<usize> =
            removed.iter().filter_map(|it| Some(self.names.import_at(it.start)?.keyword)).collect();
        statements.dedup();
        for (keyword, item) in
            statements.into_iter().filter_map(|keyword| Some((keyword, code.item(keyword)?)))
        {
            if self.prune(keyword + 1..item.end - 1, &removed, edits) {
                edits.remove_item(item.clone(), item.start);
            }
        }
    }

    /// The names that an import brings in, if edits may have taken their last use and none can be a trait.
    fn brought_by<'a>(
        &'a self,
        import: &'a Import,
        dropped: &HashSet<String>,
    ) -> Option<Vec<&'a str>> {
        if import.name != "*" || dropped.is_empty() {
            return dropped.contains(&import.name).then(|| vec![&import.name[..]]);
        }
        let (code, Meaning::Module(module)) =
            (self.code, self.names.follow(import, &mut Search::default())?)
        else {
            return None;
        };
        let top_level = || code.trees(code.inside(module));
        let may_have_traits = top_level().any(|place| {
            matches!(code.at(place), "trait" | "use") || code.reads(place, "_ ! {").is_some()
        });
        let is_declared = |&place: &usize| {
            matches!(code.before(place, 1), "fn" | "mut")
                || DECLARING.contains(&code.before(place, 1))
        };
        (!may_have_traits)
            .then(|| top_level().filter(is_declared).map(|place| code.at(place)).collect())
    }

    /// Whether what it imported from this package is gone.
    fn is_dangling(&self, import: &Import) -> bool {
        self.names.follow(import, &mut Search::default()).is_none()
            && !import.name.contains(char::is_lowercase)
    }

    /// The places that use an import for `name`, or may.
    fn uses_of(&self, number: usize, name: &str) -> Vec<usize> {
        let (code, import) = (self.code, &self.names.imports[number]);
        let uses_it = |&place: &usize| {
            let mut search = Search::default();
            let meaning = match self.names.import_at(place) {
                Some(other) if other.places == import.places => return false,
                Some(other) => self.names.follow(other, &mut search),
                None if code.is_name(place) => Some(self.names.trace(place, &mut search)),
                None => return true,
            };
            // Inside a macro, a name means what it does where the macro is called.
            let is_unknown = meaning == Some(Meaning::Foreign(vec![name.into()]));
            let is_in_macro =
                code.ancestors(place).any(|open| code.before(open, 3) == "macro_rules");
            search.passed.contains(&number)
                || meaning == Some(Meaning::Ambiguous)
                || is_unknown && is_in_macro
        };
        code.mentions(name, code.all()).filter(uses_it).collect()
    }

    /// Puts an import under `#[cfg(test)]`, and says whether that took a new statement.
    fn split_off_for_tests(&self, import: &Import, item: Places, edits: &mut Edits) -> bool {
        let (line, path) = (edits.new_line(item.start), import.path.join("::"));
        if import.places == (item.start + 1..item.end - 1) {
            edits.insert_before(item.start, &format!("#[cfg(test)]{line}"));
            return false;
        }
        let rest = match &import.name[..] {
            "*" => "::*".into(),
            _ if import.path.last() == Some(&import.name) => String::new(),
            alias => format!(" as {alias}"),
        };
        edits.insert_before(item.start, &format!("#[cfg(test)]{line}use {path}{rest};{line}"));
        true
    }

    /// Takes the `removed` branches out of a tree. If that is all of it, it only says so.
    fn prune(&self, tree: Places, removed: &[Places], edits: &mut Edits) -> bool {
        let code = self.code;
        let Some(open) = code.trees(tree.clone()).find(|&place| code.at(place) == "{") else {
            return removed.contains(&tree);
        };
        let branches = code.elements(code.inside(open));
        let (gone, kept): (Vec<_>, Vec<_>) =
            branches.into_iter().partition(|it| self.prune(it.clone(), removed, edits));
        let Some(last) = kept.last() else { return !gone.is_empty() };
        if kept.len() == 1 && !gone.is_empty() && code.at(last.start) != "self" {
            edits.remove_with_gap_after(open..last.start);
            edits.remove_with_gap_before(last.end..code.after(open));
            return false;
        }
        for branch in gone {
            match branch.start < last.start {
                true => edits.remove_with_gap_after(branch.start..branch.end + 1),
                false => edits.replace(branch.start - 1..branch.end, ""),
            }
        }
        false
    }

    /// `#[macro_use] extern crate lazy_static;` names no macro, so it goes with the last call in its crate.
    fn remove_unused_lazy_static(&self, import: &Import, item: Places, edits: &mut Edits) {
        let (code, root) = (self.code, self.names.root_of(import.keyword));
        let is_use = |place: usize| {
            let other_root = self.names.root_of(place).filter(|&it| Some(it) != root);
            !item.contains(&place)
                && other_root.is_none_or(|it| !self.package.is_root(&code.file_of(it).path))
        };
        if import.name == "lazy_static" && !code.mentions(&import.name, code.all()).any(is_use) {
            edits.remove_item(item.clone(), item.start);
        }
    }
}
