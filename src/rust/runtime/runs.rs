/// A bit for each state.
type StateSet = [u64; STATES.div_ceil(64)];
const NO_STATES: StateSet = [0; STATES.div_ceil(64)];

/// Scans that read far past their last match and failed, as their states at one offset.
///
/// They are stepped alongside later scans. A scan that comes to the same state at the same offset is
/// bound to fail too, and stops; so no text is read again and again, and the time stays linear.
#[derive(Clone, Debug)]
struct Runs {
    states: StateSet,
    /// The offset, or `None` while there are no runs.
    at: Option<usize>,
}

impl Runs {
    #[inline]
    fn new() -> Self {
        Runs { states: NO_STATES, at: None }
    }

    #[inline]
    fn is_empty(&self) -> bool {
        self.at.is_none()
    }

    /// The rule and the end of the longest match from `state` at `start`.
    #[inline]
    fn longest(&mut self, bytes: &[u8], start: usize, state: State) -> (Rule, usize) {
        if self.is_empty() {
            let (rule, end, reached) = longest(bytes, start, state);
            if reached - end <= LONG_OVERSHOOT {
                return (rule, end);
            }
        }
        self.longest_alongside(bytes, start, state)
    }

    #[cold]
    fn longest_alongside(&mut self, bytes: &[u8], start: usize, mut state: State) -> (Rule, usize) {
        self.catch_up(bytes, start);
        let (mut alongside, mut at) = (self.states, start);
        let (mut found, mut end, mut end_state, mut overshoot) = (NO_RULE, start, state, 0);
        loop {
            let (class, length) = peek(bytes, at);
            if rule(state, class) != NO_RULE {
                (found, end, end_state, overshoot) = (rule(state, class), at, state, 0);
            }
            state = NEXT[class as usize][state as usize];
            alongside = Self::step(&alongside, class);
            let has_met = (alongside[state as usize / 64] >> (state % 64)) & 1 == 1;
            if state == DEAD || length == 0 || has_met {
                break;
            }
            (at, overshoot) = (at + length, overshoot + 1);
        }
        if overshoot > LONG_OVERSHOOT {
            self.catch_up(bytes, end);
            self.states[end_state as usize / 64] |= 1 << (end_state % 64);
            self.at = Some(end);
        }
        (found, end)
    }

    fn catch_up(&mut self, bytes: &[u8], to: usize) {
        while let Some(at) = self.at.filter(|&at| at < to) {
            let (class, length) = class_at(bytes, at);
            self.states = Self::step(&self.states, class);
            self.at = (self.states != NO_STATES).then_some(at + length);
        }
    }

    /// Steps each run, and drops those that will soon die anyway.
    fn step(states: &StateSet, class: Class) -> StateSet {
        let mut stepped = NO_STATES;
        for (word, mut bits) in states.iter().copied().enumerate() {
            while bits != 0 {
                let next =
                    NEXT[class as usize][64 * word + bits.trailing_zeros() as usize] as usize;
                stepped[next / 64] |= u64::from(FAR_STATES.contains(&next)) << (next % 64);
                bits &= bits - 1;
            }
        }
        stepped
    }
}
