/// Whether the whole of `text` matches.
#[inline]
#[must_use]
pub fn accepts(text: &str) -> bool {
    let (mut rest, mut walk) = (text.as_bytes(), Walk::new());
    while let Some((block, after)) = rest.split_first_chunk::<8>() {
        if u64::from_ne_bytes(*block) & TOP_BITS == 0 {
            for &byte in block {
                walk.read_byte(byte);
            }
            rest = after;
        } else {
            (walk, rest) = read_beyond_ascii(walk, rest);
        }
        if walk.is_dead() {
            return false;
        }
    }
    for (at, &byte) in rest.iter().enumerate() {
        match byte {
            ..0x80 => walk.read_byte(byte),
            0x80..0xC0 => {}
            _ => walk.read_class(class_at(rest, at).0),
        }
    }
    rule(walk.state(), NO_CHAR) != NO_RULE
}

const TOP_BITS: u64 = 0x8080_8080_8080_8080;

/// For each byte, an index into `BYTE_CLASSES`, and which bits of the next byte to add to it.
static LEADS: [(u16, u8); 256] = {
    let mut leads = [(0x800, 0); 256];
    let mut byte = 0;
    while byte < 0xE0 {
        leads[byte as usize] = match byte {
            ..0x80 => (byte, 0),
            0x80..0xC0 => (0x800, 0),
            _ => ((byte & 0x1F) << 6, 0x3F),
        };
        byte += 1;
    }
    leads
};

/// Reads blocks of eight bytes for as long as they are not ASCII, and returns the rest. It does not
/// branch on whether a character has one byte or two, which in most scripts is unpredictable.
fn read_beyond_ascii(mut walk: Walk, mut rest: &[u8]) -> (Walk, &[u8]) {
    while let Some(&block) = rest.first_chunk::<8>() {
        let word = u64::from_ne_bytes(block);
        if word & TOP_BITS == 0 || walk.is_dead() {
            break;
        }
        let has_long_lead = word & (word << 1) & (word << 2) & TOP_BITS != 0;
        let mut at = 0;
        if let (false, Some(block)) = (has_long_lead, rest.first_chunk::<9>()) {
            while at < 8 {
                let (first, bits) = LEADS[block[at] as usize];
                walk.read_class(BYTE_CLASSES[first as usize + (block[at + 1] & bits) as usize]);
                at += 1;
            }
        }
        while at < 8 {
            let (class, length) =
                if block[at] & 0xC0 == 0x80 { (NO_CHAR, 1) } else { class_at(rest, at) };
            walk.read_class(class);
            at += length;
        }
        rest = &rest[at..];
    }
    (walk, rest)
}
