/// Whether the whole of `text` matches.
#[inline]
#[must_use]
pub fn accepts(text: &str) -> bool {
    let (mut rest, mut walk) = (text.as_bytes(), Walk::new());
    while let Some((block, after)) = rest.split_first_chunk::<8>() {
        if u64::from_ne_bytes(*block) & 0x8080_8080_8080_8080 == 0 {
            for &byte in block {
                walk.read_byte(byte);
            }
            rest = after;
        } else {
            (walk, rest) = read_mixed(walk, rest);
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

/// Reads the characters that start in the next few bytes, and returns the rest. It does not branch
/// on whether a character has one byte or two, which in most scripts is unpredictable.
fn read_mixed(mut walk: Walk, bytes: &[u8]) -> (Walk, &[u8]) {
    let (mut classes, mut count) = ([NO_CHAR; 32], 0);
    let length = classes.len().min(bytes.len() - 1);
    for (at, pair) in bytes[..=length].windows(2).enumerate() {
        let (first, bits) = LEADS[pair[0] as usize];
        classes[count % 32] = match pair[0] {
            ..0xE0 => BYTE_CLASSES[first as usize + (pair[1] & bits) as usize],
            _ => long_class_at(bytes, at).0,
        };
        count += usize::from(pair[0] & 0xC0 != 0x80);
    }
    for &class in &classes[..count] {
        walk.read_class(class);
    }
    (walk, &bytes[length..])
}
