type Text = str;
/// What an `Error` token is one of.
const UNIT: &str = "character";

#[inline(always)]
fn bytes_of(text: &Text) -> &[u8] {
    text.as_bytes()
}
