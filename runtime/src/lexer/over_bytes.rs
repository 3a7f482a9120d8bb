type Text = [u8];
/// What an `Error` token is one of.
const UNIT: &str = "byte";

#[inline(always)]
fn bytes_of(text: &Text) -> &[u8] {
    text
}
