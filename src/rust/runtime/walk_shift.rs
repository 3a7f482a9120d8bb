/// A run of the DFA in which a state is a shift, and one number holds the successors of them all.
///
/// Ten live states take six bits each. The dead state is 63: the top bit is set, so a signed shift
/// by 63 gives 63 again.
#[derive(Clone, Copy)]
struct Walk(i64);

const fn shift_of(state: State) -> i64 {
    if state == DEAD { 63 } else { 6 * (state as i64 - 1) }
}

static CLASS_SHIFTS: [i64; CLASSES] = {
    let mut shifts = [i64::MIN; CLASSES];
    let mut class = 0;
    while class < CLASSES {
        let mut state = 1;
        while state < STATES {
            shifts[class] |= shift_of(NEXT[class][state]) << shift_of(state as State);
            state += 1;
        }
        class += 1;
    }
    shifts
};

static BYTE_SHIFTS: [i64; 256] = {
    let mut shifts = [0; 256];
    let mut byte = 0;
    while byte < 256 {
        shifts[byte] = CLASS_SHIFTS[BYTE_CLASSES[byte] as usize];
        byte += 1;
    }
    shifts
};

impl Walk {
    #[inline]
    fn new() -> Self {
        Walk(shift_of(START))
    }

    #[inline]
    fn read_byte(&mut self, byte: u8) {
        self.0 = BYTE_SHIFTS[byte as usize] >> (self.0 & 63);
    }

    #[inline]
    fn read_class(&mut self, class: Class) {
        self.0 = CLASS_SHIFTS[class as usize] >> (self.0 & 63);
    }

    #[inline]
    fn is_dead(self) -> bool {
        self.0 & 63 == 63
    }

    #[inline]
    fn state(self) -> State {
        ((self.0 as State & 63) / 6 + 1) % 11
    }
}
