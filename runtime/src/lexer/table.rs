/// Lexes one token. It is unsure if it needs the failed runs, or more text.
#[cold]
#[inline(never)]
fn scan_by_table(input: scan::Input, mode: usize, start: usize, is_partial: bool) -> (Step, usize) {
    let run = runs::run(&TABLE, input.bytes, start, input.start(&TABLE, mode, start));
    if run.stop - run.end > LONG_OVERSHOOT {
        return (Step::Unsure, start);
    }
    outcome(run, input.bytes, start, is_partial)
}

/// The same, beside the failed runs. It is unsure only if it needs more text.
#[cold]
#[inline(never)]
fn scan_alongside(
    failures: &mut Failures,
    input: scan::Input,
    mode: usize,
    start: usize,
    is_partial: bool,
) -> (Step, usize) {
    let state = input.start(&TABLE, mode, start);
    let run = failures.run(&TABLE, input.bytes, start, state, LONG_OVERSHOOT);
    outcome(run, input.bytes, start, is_partial)
}

#[inline(always)]
fn outcome(run: runs::Run, bytes: &[u8], start: usize, is_partial: bool) -> (Step, usize) {
    match scan::rule_at(&TABLE, bytes, run.accepted, run.end) {
        _ if is_partial && run.stop == bytes.len() && !TABLE.is_final(run.state) => {
            (Step::Unsure, start)
        }
        table::NO_RULE => (Step::Token(Kind::Error), start + CLASSES.at(bytes, start).1),
        rule => (STEPS[rule - 1], run.end),
    }
}

/// Goes on from `state` by the table, which can decode. It gives up if the token needs going back.
#[inline(never)]
fn finish_by_table(bytes: &[u8], mut at: usize, mut state: usize) -> (Step, usize) {
    loop {
        let (class, length) = CLASSES.peek(bytes, at);
        let next = TABLE.next(state, class);
        if next == table::DEAD || length == 0 {
            let rule = TABLE.rule(state, class);
            return (if rule == table::NO_RULE { Step::Unsure } else { STEPS[rule - 1] }, at);
        }
        (state, at) = (next, at + length);
    }
}
