//! Reading a text as classes of characters.

pub type Class = u32;

/// The most colours that [`Unicode::lone_byte`] has bytes for.
pub const MOST_LONE_COLOURS: usize = 64;

/// The class of every character. All the characters of a class are alike to the automata.
#[derive(Clone, Copy)]
pub struct Classes<'a> {
    /// The classes of ASCII. Where the text is bytes, of all 256.
    pub of_byte: &'a [Class],
    /// The colours of the other characters, unless they all have the first.
    pub unicode: Option<&'a Unicode<'a>>,
    pub of_colour: &'a [Class],
    /// Stands for the edge of the text, and for the later bytes of a character.
    pub edge: usize,
}

impl Classes<'_> {
    /// The class and the length of the character at `at`, which must be inside `bytes`.
    #[inline(always)]
    pub const fn at(&self, bytes: &[u8], at: usize) -> (usize, usize) {
        let byte = bytes[at];
        if (byte as usize) < self.of_byte.len() {
            return (self.of_byte[byte as usize] as usize, 1);
        }
        let (colour, length) = match self.unicode {
            Some(unicode) => unicode.colour_at(bytes, at),
            None => (0, byte.leading_ones() as usize),
        };
        (self.of_colour[colour] as usize, length)
    }

    /// The same, or the edge and 0 at the end.
    #[inline(always)]
    pub const fn peek(&self, bytes: &[u8], at: usize) -> (usize, usize) {
        if at < bytes.len() { self.at(bytes, at) } else { (self.edge, 0) }
    }

    /// The class and the length of the character before `at`, or the edge and 0 at the start.
    #[inline(always)]
    pub const fn before(&self, bytes: &[u8], at: usize) -> (usize, usize) {
        let mut start = at;
        while start > 0 {
            start -= 1;
            if self.starts_character(bytes[start]) {
                return self.at(bytes, start);
            }
        }
        (self.edge, 0)
    }

    #[inline(always)]
    pub const fn starts_character(&self, byte: u8) -> bool {
        self.reads_bytes() || byte & 0xC0 != 0x80
    }

    #[inline(always)]
    pub const fn reads_bytes(&self) -> bool {
        self.of_byte.len() == 256
    }

    /// The class of a byte that decides it alone, or of what [`Unicode::lone_byte`] gives.
    #[inline(always)]
    pub const fn of_lone_byte(&self, byte: usize) -> usize {
        match byte {
            _ if byte < self.of_byte.len() => self.of_byte[byte] as usize,
            ..0xC0 => self.edge,
            _ => self.of_colour[(byte - 0xC0) % self.of_colour.len()] as usize,
        }
    }

    /// An entry for each class, spread out by [`Classes::of_lone_byte`]. The compiler runs this, and
    /// is slow at calls.
    pub const fn by_byte<T: Copy>(&self, of_class: &[T]) -> [T; 256] {
        let (mut entries, mut byte, known) = ([of_class[self.edge]; 256], 0, self.of_byte.len());
        while byte < known {
            entries[byte] = of_class[self.of_byte[byte] as usize];
            byte += 1;
        }
        let colours = self.of_colour.len();
        byte = if known == 256 { 256 } else { 0xC0 };
        while byte < 256 {
            entries[byte] = of_class[self.of_colour[(byte - 0xC0) % colours] as usize];
            byte += 1;
        }
        entries
    }
}

/// The characters beyond ASCII, in coloured ranges. The modules of a file share it.
pub struct Unicode<'a> {
    /// The first code point of each range, and its colour.
    pub starts: &'a [u32],
    pub colours: &'a [Class],
    /// ASCII as it is, 0xC0 more than the colour of each character of two bytes, and then 0x80.
    short: [u16; 0x801],
    /// The range that each page of 256 characters starts in. All past U+FFFF make one page.
    pages: [u32; 258],
}

impl<'a> Unicode<'a> {
    pub const fn new(starts: &'a [u32], colours: &'a [Class]) -> Self {
        let (mut short, mut pages) = ([0x80; 0x801], [starts.len() as u32 - 1; 258]);
        let (mut code, mut range) = (0, 0);
        while code <= 0x1_0000u32 {
            while range + 1 < starts.len() && starts[range + 1] <= code {
                range += 1;
            }
            if code & 0xFF == 0 {
                pages[(code >> 8) as usize] = range as u32;
            }
            if code < 0x800 {
                short[code as usize] =
                    if code < 0x80 { code } else { 0xC0 + colours[range] } as u16;
            }
            code += if code < 0x800 { 1 } else { 0x100 };
        }
        Unicode { starts, colours, short, pages }
    }

    /// A byte that stands for the character that `first` begins, or for none. It does not branch on
    /// whether that has one byte or two, which in most scripts is unpredictable. It is right for no
    /// longer character, and for only so many colours.
    #[inline(always)]
    pub fn lone_byte(&self, first: u8, second: u8) -> u8 {
        /// For each first byte, an index, and which bits of the second byte to add to it.
        const LEADS: &[(u16, u8); 256] = &{
            let (mut leads, mut byte) = ([(0x800, 0); 256], 0);
            while byte < 0x80 {
                leads[byte as usize] = (byte, 0);
                leads[0xC0 + byte as usize % 0x20] = ((byte % 0x20) << 6, 0x3F);
                byte += 1;
            }
            leads
        };
        let (index, bits) = LEADS[usize::from(first)];
        self.short[usize::from(index) + usize::from(second & bits)] as u8
    }

    #[inline(always)]
    const fn colour_at(&self, bytes: &[u8], at: usize) -> (usize, usize) {
        match bytes[at] as usize {
            lead @ ..0xE0 => (
                self.short[((lead & 0x1F) << 6) | (bytes[at + 1] & 0x3F) as usize] as usize - 0xC0,
                2,
            ),
            _ => self.long_colour_at(bytes, at),
        }
    }

    #[inline]
    const fn long_colour_at(&self, bytes: &[u8], at: usize) -> (usize, usize) {
        let (lead, second, third) = (bytes[at] as u32, bytes[at + 1] as u32, bytes[at + 2] as u32);
        let code = ((lead & 0xF) << 12) | ((second & 0x3F) << 6) | (third & 0x3F);
        let (code, length) =
            if lead < 0xF0 { (code, 3) } else { ((code << 6) | (bytes[at + 3] as u32 & 0x3F), 4) };
        let page = if code < 0x1_0000 { (code >> 8) as usize } else { 256 };
        let (mut first, mut last) = (self.pages[page] as usize, self.pages[page + 1] as usize);
        while first < last {
            let middle = last - (last - first) / 2;
            (first, last) =
                if self.starts[middle] <= code { (middle, last) } else { (first, middle - 1) };
        }
        (self.colours[first] as usize, length)
    }
}
