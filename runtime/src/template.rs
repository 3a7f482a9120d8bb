//! Expands a replacement such as `$1 and ${name}`.

use super::text::Text;

/// What follows a `$`.
pub enum Reference<'a> {
    Number(usize),
    Name(&'a str),
}

/// Gives `sink` each piece of the result. A group that `group` has no text for is empty, and a `$`
/// that names nothing is itself.
pub fn expand<'a, T: Text + ?Sized, E>(
    template: &T,
    group: impl Fn(Reference) -> Option<&'a T>,
    mut sink: impl FnMut(&T) -> Result<(), E>,
) -> Result<(), E> {
    let (bytes, mut at): (&[u8], _) = (template.as_ref(), 0);
    while let Some(dollar) = (at..bytes.len()).find(|&place| bytes[place] == b'$') {
        let Some((name, length)) = reference(&bytes[dollar + 1..]) else {
            sink(&template[at..dollar + 1])?;
            at = dollar + 1 + usize::from(bytes.get(dollar + 1) == Some(&b'$'));
            continue;
        };
        sink(&template[at..dollar])?;
        if let Some(text) = group(name.parse().map_or(Reference::Name(name), Reference::Number)) {
            sink(text)?;
        }
        at = dollar + 1 + length;
    }
    sink(&template[at..bytes.len()])
}

/// The name that follows a `$`, and the bytes that it takes with any braces.
fn reference(rest: &[u8]) -> Option<(&str, usize)> {
    let (name, length) = if let [b'{', inside @ ..] = rest {
        let length = inside.iter().position(|&byte| byte == b'}')?;
        (&inside[..length], length + 2)
    } else {
        let length =
            rest.iter().take_while(|&&it| it.is_ascii_alphanumeric() || it == b'_').count();
        (&rest[..length], length)
    };
    Some((::core::str::from_utf8(name).ok().filter(|_| length > 0)?, length))
}
