//! Writes `Plain`, the enum of the kinds whose tokens are constants.
//!
//! A jump for each kind would be mispredicted, so the `match` that makes these tokens must compile to
//! something else. Where each kind has its variant's number, it compiles to nothing. Otherwise LLVM
//! makes a table of it, but only if no other path leads into the arms or out of them. Looking up a
//! `Plain` first sees to the one, and `constant` in the run-time code to the other.

use proc_macro::Ident;

use super::item::{Fields, Item, Variant};
use super::maker::kind_name;
use crate::tokens::name_of;

/// `tokens` has the variant of each plain kind.
pub fn source(item: &Item, tokens: &[&Ident]) -> String {
    let names: Vec<String> = (0..tokens.len()).map(kind_name).collect();
    let each = |write: fn(&String) -> String| names.iter().map(write).collect::<String>();
    let is_numbered_alike = is_numbered_alike(&item.variants, tokens);
    let of_kind = if is_numbered_alike {
        let arms = each(|name| format!("Kind::{name} => Some(Plain::{name}),"));
        format!("match kind {{ {arms} _ => None }}")
    } else {
        let all = each(|name| format!("Plain::{name},"));
        format!("const ALL: &[Plain] = &[{all}]; ALL.get(kind as usize).copied()")
    };
    format!(
        "#[doc(hidden)] #[derive(Clone, Copy)] pub enum Plain {{ {} }}\n\
         impl Plain {{\n\
             pub const NEEDS_TABLE: bool = {};\n\
             #[inline] pub fn of(kind: Kind) -> Option<Plain> {{ {of_kind} }}\n\
         }}",
        names.join(", "),
        !is_numbered_alike,
    )
}

fn is_numbered_alike(variants: &[Variant], tokens: &[&Ident]) -> bool {
    variants.iter().all(|it| matches!(it.fields, Fields::None) && !it.has_discriminant)
        && variants.iter().zip(tokens).all(|(it, token)| name_of(&it.name) == name_of(token))
}
