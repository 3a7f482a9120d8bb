//! The library and the command, tested from outside as their users meet them.

mod around;
mod build_script;
mod cargo;
mod command;
mod diagnostics;
mod documentation;
mod exercises;
mod files;
mod gallery;
mod grading;
mod jflap;
mod layers;
mod lexer_advice;
mod lexers;
mod library;
mod limits;
mod model;
mod output;
mod pipeline;
mod reading;
mod sandbox;
mod sets;
mod spellings;
mod streams;
mod text;
mod working;
