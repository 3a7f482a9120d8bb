/// A run of the DFA, straight from its table.
#[derive(Clone, Copy)]
struct Walk(State);

impl Walk {
    #[inline]
    fn new() -> Self {
        Walk(START)
    }

    #[inline]
    fn read_byte(&mut self, byte: u8) {
        self.read_class(BYTE_CLASSES[byte as usize]);
    }

    #[inline]
    fn read_class(&mut self, class: Class) {
        self.0 = NEXT[class as usize][self.0 as usize];
    }

    #[inline]
    fn is_dead(self) -> bool {
        self.0 == DEAD
    }

    #[inline]
    fn state(self) -> State {
        self.0
    }
}
