//! The code of one package, with what is known about it. Each step of a migration adds its own methods.

use std::cell::OnceCell;

use super::Remark;
use super::code::Code;
use super::names::Names;
use super::workspace::Package;

pub(super) struct Program<'a> {
    pub code: &'a Code,
    pub names: Names<'a>,
    pub package: &'a Package,
    /// What the code calls `kleene-regex`.
    pub home: &'a str,
    /// The text of the files that do not parse.
    unparsed: &'a str,
    pub passes_lazy_values: OnceCell<bool>,
}

impl<'a> Program<'a> {
    pub fn new(code: &'a Code, package: &'a Package, home: &'a str, unparsed: &'a str) -> Self {
        let names = Names::new(code, package);
        Program { code, names, package, home, unparsed, passes_lazy_values: OnceCell::new() }
    }

    /// Whether code that cannot be seen may use the item whose name is at `name`.
    pub fn is_exported(&self, name: usize) -> bool {
        self.code.before(name, 1) != "let"
            && (self.is_public(name) || self.may_be_used_unseen(self.code.at(name)))
    }

    pub fn is_public(&self, name: usize) -> bool {
        self.package.is_library() && self.names.is_public(name)
    }

    /// Whether a file that does not parse may reach a name in another.
    pub fn may_be_used_unseen(&self, name: &str) -> bool {
        self.unparsed.contains(name)
            && ["crate::", "super::"].iter().any(|path| self.unparsed.contains(path))
    }

    pub fn remark(&self, place: usize, reason: &str) -> Remark {
        let line = 1 + self.code.text_before(place).matches('\n').count();
        Remark {
            path: self.code.file_of(place).path.clone(),
            line: Some(line),
            reason: reason.into(),
        }
    }
}
