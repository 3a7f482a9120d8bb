/// This DFA never reads far past a match, so there are no failed scans worth remembering.
#[derive(Clone, Debug)]
struct Runs;

impl Runs {
    #[inline]
    fn new() -> Self {
        Runs
    }

    #[inline]
    fn is_empty(&self) -> bool {
        true
    }

    #[inline]
    fn longest(&mut self, bytes: &[u8], start: usize, state: State) -> (Rule, usize) {
        let (rule, end, _) = longest(bytes, start, state);
        (rule, end)
    }
}
