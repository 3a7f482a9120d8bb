//! `kleene dot`, `kleene draw` and the playground, checked by the programs that read what they write.
#![cfg(feature = "cli")]

#[cfg(unix)]
mod browser;
mod command;
mod crossings;
mod figures;
mod formats;
#[cfg(unix)]
mod graphviz;
mod page;
mod paint;
#[cfg(unix)]
mod playground;
mod samples;
mod serve;
mod tools;
