/// How far the rules read from `start` before they give up. As in logos, that takes in a character
/// whose first byte could have gone on.
#[cold]
#[must_use]
pub fn reach(text: &Text, start: usize) -> usize {
    let input = scan::Input { bytes: bytes_of(text), behind: CLASSES.edge };
    let run = runs::run(&TABLE, input.bytes, start, input.start(&TABLE, 0, start));
    let Some(&first @ 0xC0..) = input.bytes.get(run.stop) else { return run.stop };
    let could_go_on = |(class, first_bytes): (usize, &u64)| {
        (first_bytes >> (first - 0xC0)) & 1 == 1 && TABLE.next(run.state, class) != table::DEAD
    };
    let is_begun = FIRST_BYTES.iter().enumerate().any(could_go_on);
    run.stop + if is_begun { CLASSES.at(input.bytes, run.stop).1 } else { 0 }
}
