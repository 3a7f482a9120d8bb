//! Reading files as text, and replacing them without loss.

pub(crate) mod destination;
pub(crate) mod output;

use std::fs;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};
use kleene_core::diagnostic::{Diagnostic, Result, Source};
use kleene_core::limits::MAX_FILE;
pub(crate) use output::replace;

pub(crate) fn failure(verb: &str, path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::error(format!("cannot {verb} {}: {error}", path.display()))
}

/// A file's name without its folders, which differ between machines.
pub(crate) fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Reads a pattern file or an automaton file.
pub(crate) fn read_source(path: &Path) -> Result<Source> {
    read_source_from(path, fs::File::open(path).map_err(|error| failure("read", path, &error))?)
}

/// The same from a stream, which `name` stands for in diagnostics.
pub(crate) fn read_source_from(name: &Path, stream: impl Read) -> Result<Source> {
    let mut bytes = Vec::new();
    stream
        .take(MAX_FILE as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| failure("read", name, &error))?;
    if bytes.len() > MAX_FILE {
        return Err(Diagnostic::error(format!(
            "{} passes the limit of {} MiB",
            name.display(),
            MAX_FILE >> 20
        )));
    }
    decode(&name.display().to_string(), &bytes)
}

/// Decodes UTF-8, or what a byte-order mark or an XML declaration names, and makes every line end in `\n`.
pub(crate) fn decode(name: &str, bytes: &[u8]) -> Result<Source> {
    if let Some(kind) = binary_kind(bytes) {
        return Err(Diagnostic::error(format!("{name} looks like {kind}, not text")));
    }
    let (text, encoding, is_malformed) = declared_by_xml(bytes).unwrap_or(UTF_8).decode(bytes);
    if is_malformed && encoding == UTF_8 {
        return Err(not_utf8(name, bytes));
    }
    // UTF-16 with no byte-order mark can be valid UTF-8, with a NUL beside each letter.
    if is_malformed || text.chars().take(2).any(|c| c == '\0') {
        let error = Diagnostic::error(format!("{name} is not valid {} text", encoding.name()));
        return Err(error.help("save it as UTF-8"));
    }
    Ok(Source::new(name, text.replace("\r\n", "\n").replace('\r', "\n")))
}

/// The encoding in `<?xml version="1.0" encoding="ISO-8859-1"?>`.
fn declared_by_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, value) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    Encoding::for_label(value.split(['"', '\'']).nth(1)?.as_bytes()).map(Encoding::output_encoding)
}

fn binary_kind(bytes: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(&[u8], &str); 13] = [
        (b"%PDF-", "a PDF document"),
        (b"\x89PNG", "a PNG picture"),
        (b"\xFF\xD8\xFF", "a JPEG picture"),
        (b"GIF89a", "a GIF picture"),
        (b"PK\x03\x04", "a ZIP archive, or a Word or Excel file"),
        (b"\xD0\xCF\x11\xE0", "an old Word or Excel file"),
        (b"\x1F\x8B", "a gzip archive"),
        (b"Rar!\x1A", "a RAR archive"),
        (b"7z\xBC\xAF", "a 7z archive"),
        (b"\xAC\xED", "a Java object, as JFLAP 3 saved"),
        (b"\xCA\xFE\xBA\xBE", "a compiled program"),
        (b"\x7FELF", "a compiled program"),
        (b"\0\x05\x16\x07", "the attributes that macOS keeps beside a file"),
    ];
    SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)).map(|(_, kind)| *kind)
}

/// The error for bytes that are not UTF-8.
pub(crate) fn not_utf8(name: &str, bytes: &[u8]) -> Diagnostic {
    let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let (offset, line) = (valid.len(), valid.matches('\n').count() + 1);
    let byte = bytes.get(offset).copied().unwrap_or_default();
    let message =
        format!("{name} is not UTF-8: byte 0x{byte:02X} at offset {offset}, on line {line}");
    Diagnostic::error(message).help("save it as UTF-8, or convert it with `iconv`")
}
