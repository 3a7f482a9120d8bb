//! The packages in a folder, as Cargo describes them.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use kleene_core::diagnostic::{Diagnostic, Result};
use serde::Deserialize;

use crate::files;

pub(super) const REGEX: &str = "kleene-regex";
pub(super) const LEXER: &str = "kleene-lexer";
/// The types that make patterns at run time.
pub(super) const TYPES: [&str; 4] = ["Regex", "RegexBuilder", "RegexSet", "RegexSetBuilder"];
/// Each crate that is replaced, the versions whose API ours has, and ours.
const REPLACED: [(&str, &[&str], &str); 3] =
    [("regex", &["1"], REGEX), ("lazy-regex", &["2", "3"], REGEX), ("logos", &["0.16"], LEXER)];
/// Features of those that ours lack, or that would give other matches.
const FOREIGN_FEATURES: [&str; 4] = ["lite", "pattern", "regex-lite", "unstable"];
/// Crates that are known to have types of the `regex` crate in their API.
const TAKERS_OF_A_REGEX: [&str; 4] = ["garde", "regex-cache", "serde_regex", "validator"];

#[derive(Deserialize)]
pub(super) struct Workspace {
    #[serde(rename = "workspace_root")]
    pub root: PathBuf,
    pub packages: Vec<Package>,
}

#[derive(Deserialize)]
pub(super) struct Package {
    #[serde(rename = "manifest_path")]
    pub manifest: PathBuf,
    dependencies: Vec<Dependency>,
    edition: String,
    targets: Vec<Target>,
}

#[derive(Deserialize)]
struct Target {
    name: String,
    kind: Vec<String>,
    src_path: PathBuf,
}

#[derive(Deserialize)]
pub(super) struct Dependency {
    pub name: String,
    rename: Option<String>,
    #[serde(rename = "req")]
    requirement: String,
    features: Vec<String>,
    /// There is none for a path.
    source: Option<String>,
    /// There is none for an ordinary dependency.
    kind: Option<String>,
}

/// A type that makes patterns at run time.
#[derive(Clone, Copy)]
pub(super) struct RegexType {
    pub is_over_bytes: bool,
    pub is_set: bool,
    pub is_builder: bool,
}

impl Workspace {
    /// The workspace that a folder is in, with the packages in that folder.
    pub fn of(folder: &Path) -> Result<Self> {
        let manifest = folder.join("Cargo.toml");
        if !manifest.is_file() {
            let error =
                Diagnostic::error(format!("there is no Cargo.toml in {}", folder.display()));
            return Err(error.help("name the folder of a crate or a workspace"));
        }
        let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
            .args(["metadata", "--no-deps", "--offline", "--format-version=1", "--manifest-path"])
            .arg(&manifest)
            .output()
            .map_err(|error| files::failure("run", Path::new("cargo"), &error))?;
        let mut workspace: Workspace = serde_json::from_slice(&output.stdout).map_err(|_| {
            let error = Diagnostic::error(format!("Cargo cannot read {}", manifest.display()));
            String::from_utf8_lossy(&output.stderr)
                .lines()
                .filter(|line| !line.is_empty())
                .fold(error, Diagnostic::note)
        })?;
        workspace.packages.retain(|package| package.manifest.starts_with(folder));
        Ok(workspace)
    }
}

impl Dependency {
    /// What the manifest calls it.
    pub fn key(&self) -> &str {
        self.rename.as_ref().unwrap_or(&self.name)
    }

    /// What the code calls it.
    pub fn identifier(&self) -> String {
        self.key().replace('-', "_")
    }

    /// The package of ours that stands in for it, or that it is.
    pub fn replacement(&self) -> Option<&'static str> {
        REPLACED
            .iter()
            .find(|(theirs, _, ours)| [theirs, ours].contains(&&&self.name[..]))
            .map(|&(.., ours)| ours)
    }

    pub fn is_ours(&self) -> bool {
        self.replacement() == Some(&self.name)
    }

    /// Why it cannot be replaced, if there is a reason.
    fn obstacle(&self) -> Option<String> {
        let (name, version) =
            (&self.name, self.requirement.trim_start_matches(['^', '~', '=', '>']));
        let (_, versions, ours) = REPLACED.iter().find(|(theirs, ..)| theirs == name)?;
        let is_known = |known: &&str| {
            version == "*" || format!("{version}.").starts_with(&format!("{known}."))
        };
        if self.source.as_ref().is_none_or(|source| source.starts_with("git")) {
            Some(format!("`{name}` is not from a registry, and may differ from the published one"))
        } else if !versions.iter().any(is_known) {
            Some(format!(
                "`{ours}` has the API of `{name}` {}, so update to that first",
                versions.last()?
            ))
        } else {
            let feature =
                self.features.iter().find(|feature| FOREIGN_FEATURES.contains(&&feature[..]))?;
            Some(format!("`{ours}` has nothing like the feature `{feature}` of `{name}`"))
        }
    }
}

impl Package {
    /// Why it cannot move to this package of ours, if there is a reason.
    pub fn obstacle(&self, ours: &str) -> Option<String> {
        let taker = self
            .dependencies
            .iter()
            .find(|it| ours == REGEX && TAKERS_OF_A_REGEX.contains(&&it.name[..]));
        let needs_theirs = taker.filter(|_| self.replaced_by(ours).any(|it| !it.is_ours()));
        (self.replaced_by(ours).find_map(Dependency::obstacle)).or(needs_theirs
            .map(|it| format!("`{}` takes the types of the `regex` crate, and no others", it.name)))
    }

    pub fn replaced_by(&self, ours: &str) -> impl Iterator<Item = &Dependency> {
        self.dependencies.iter().filter(move |dependency| dependency.replacement() == Some(ours))
    }

    /// The dependency that becomes `kleene-regex`. Cargo lets a package have only one name, so any others give way.
    pub fn regex_crate(&self) -> Option<&Dependency> {
        self.replaced_by(REGEX).min_by_key(|it| (it.kind.is_some(), it.name == "lazy-regex"))
    }

    /// Whether this is one of its dependencies, or its own library.
    pub fn can_name_crate(&self, identifier: &str) -> bool {
        self.dependencies.iter().any(|it| it.identifier() == identifier)
            || self.targets.iter().any(|it| it.name == identifier)
    }

    pub fn is_regex_crate(&self, identifier: &str) -> bool {
        self.replaced_by(REGEX).any(|dependency| dependency.identifier() == identifier)
    }

    pub fn regex_type(&self, path: &[String]) -> Option<RegexType> {
        let ([home, modules @ .., name], true) = (path, self.is_regex_crate(path.first()?)) else {
            return None;
        };
        let (bare, is_known) = (name.trim_start_matches("Bytes"), |it: &String| {
            it == "bytes" || it == "regex" || it == home
        });
        let is_type = TYPES.contains(&bare);
        (is_type && modules.iter().all(is_known)).then(|| RegexType {
            is_over_bytes: bare != name || modules.iter().any(|module| module == "bytes"),
            is_set: bare.contains("Set"),
            is_builder: bare.ends_with("Builder"),
        })
    }

    /// Whether the paths in a `use` start at the root of the crate.
    pub fn imports_from_the_root(&self) -> bool {
        self.edition == "2015"
    }

    pub fn is_root(&self, file: &Path) -> bool {
        self.targets.iter().any(|target| target.src_path == file)
    }

    /// Whether other packages can use what is `pub` in it.
    pub fn is_library(&self) -> bool {
        self.targets.iter().flat_map(|target| &target.kind).any(|kind| kind.ends_with("lib"))
    }

    /// Its Rust files, apart from those of other packages inside it, and what is hidden or built.
    pub fn sources(&self) -> Result<Vec<PathBuf>> {
        let roots = self.targets.iter().map(|target| target.src_path.clone());
        let (mut found, mut pending) = (
            Vec::from_iter(roots.filter(|root| root.is_file())),
            vec![self.manifest.with_file_name("")],
        );
        while let Some(folder) = pending.pop() {
            let failure = |error| files::failure("read", &folder, &error);
            for entry in fs::read_dir(&folder).map_err(failure)? {
                let entry = entry.map_err(failure)?;
                let (path, kind) = (entry.path(), entry.file_type().map_err(failure)?);
                let is_apart =
                    ["Cargo.toml", "CACHEDIR.TAG"].iter().any(|mark| path.join(mark).exists());
                if is_apart || files::name_of(&path).starts_with('.') {
                    continue;
                } else if kind.is_dir() {
                    pending.push(path);
                } else if path.is_file()
                    && path.extension().is_some_and(|extension| extension == "rs")
                {
                    found.push(path);
                }
            }
        }
        found.sort();
        found.dedup();
        Ok(found)
    }
}
