//! Prints a small DFA of a search as direct code.

use kleene_runtime::scanner::Scanner;

use super::code::Code;
use super::shared::Shared;
use crate::codegen::plan::branches::{Arm, Branches};

/// Defines a unit struct `name` that advances the `Scanner` called `scanner`. `statements` gives
/// the code of an action, on the registers `r`.
pub(crate) fn print(
    code: &mut Code,
    shared: &mut Shared,
    name: &str,
    (scanner, Scanner { idle, .. }): (&str, &Scanner),
    Branches(states): &Branches,
    statements: impl Fn(usize) -> String,
) {
    shared.need(&["cursor"]);
    let arm = |state: usize, place: usize, &(Arm { to, action, accepts }, classes): &(Arm, u64)| {
        let test = if place == 0 { "look" } else { "sees" };
        let noted = if accepts {
            format!("if is_enough {{ break 'run }} c.accept({state}); ")
        } else {
            String::new()
        };
        let step = match to == state {
            true if idle.contains(&state) => format!("c.skip(&{scanner}, {state})"),
            true => "c.step()".into(),
            false => format!("c.step(); s = {to}"),
        };
        format!("if c.{test}({classes:#X}) {{ {noted}{}{step} }} else ", statements(action))
    };
    code.item("/// Each state is tested for in turn, so the compiler makes a plain jump of each step forwards.");
    code.lines(&format!("struct {name};\n\nimpl scanner::Advance for {name} {{"));
    code.inside("}", |code| {
        code.lines("#[inline(always)]");
        code.lines("fn advance(&self, r: &mut [usize], bytes: &[u8], at: usize, mut s: usize, is_enough: bool) -> runs::Run {");
        code.inside("}", |code| {
            code.lines("let mut c = cursor::Cursor::new(&CLASSES, bytes, at);\n'run: loop {");
            code.inside("}", |code| {
                for (state, arms) in states {
                    let arms: String = arms.iter().enumerate().map(|(place, it)| arm(*state, place, it)).collect();
                    code.lines(&format!("while let {state} = s {{ {arms}{{ break 'run }} }}"));
                }
            });
            code.lines("c.stop(s)");
        });
    });
}
