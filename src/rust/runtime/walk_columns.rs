/// A run of the DFA in which a state is its offset in a column, in bytes.
///
/// The column is found apart from the state and the offset needs no scaling, so a step waits for
/// one plain load and nothing else.
#[derive(Clone, Copy)]
struct Walk(State);

/// One byte or two.
const CELL: usize = size_of::<State>();
/// With a cell for every `u8`, a small DFA needs no bounds check.
type Column = [u8; if CELL == 1 { 256 } else { CELL * STATES }];

static CLASS_COLUMNS: [Column; CLASSES] = {
    let mut columns = [[0; size_of::<Column>()]; CLASSES];
    let mut cell = 0;
    while cell < CLASSES * STATES {
        let (class, state) = (cell / STATES, cell % STATES);
        let offset = (NEXT[class][state] * CELL as State).to_le_bytes();
        columns[class][CELL * state] = offset[0];
        columns[class][CELL * state + (CELL - 1)] = offset[CELL - 1];
        cell += 1;
    }
    columns
};

static BYTE_COLUMNS: [&Column; 256] = {
    let mut columns = [&CLASS_COLUMNS[0]; 256];
    let mut byte = 0;
    while byte < 256 {
        columns[byte] = &CLASS_COLUMNS[BYTE_CLASSES[byte] as usize];
        byte += 1;
    }
    columns
};

impl Walk {
    #[inline]
    fn new() -> Self {
        Walk(START * CELL as State)
    }

    #[inline]
    fn read_byte(&mut self, byte: u8) {
        self.read(BYTE_COLUMNS[byte as usize]);
    }

    #[inline]
    fn read_class(&mut self, class: Class) {
        self.read(&CLASS_COLUMNS[class as usize]);
    }

    #[inline]
    fn read(&mut self, column: &Column) {
        let mut cell = [0; CELL];
        cell.copy_from_slice(&column[self.0 as usize..self.0 as usize + CELL]);
        self.0 = State::from_le_bytes(cell);
    }

    #[inline]
    fn is_dead(self) -> bool {
        self.0 == DEAD
    }

    #[inline]
    fn state(self) -> State {
        self.0 / CELL as State
    }
}
