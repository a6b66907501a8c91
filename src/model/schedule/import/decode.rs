//! A file's bytes as text.

use super::encoding::Encoding;

/// The text of `bytes`, with `\n` for every line end.
pub(super) fn decode(bytes: &[u8]) -> Result<String, String> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(
            "This is a workbook or an archive. Save the sheet as CSV, or paste its cells.".into()
        );
    }
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err("This file is in UTF-32. Please save it as UTF-8.".into());
    }
    let (encoding, bytes) = Encoding::marked(bytes).unwrap_or_else(|| (guess(bytes), bytes));
    let (text, damaged) = encoding.decode(bytes);
    // DOS ends a file with Ctrl+Z, and some programs pad one with zeros.
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    let text = text.replace(['\r', '\u{2028}', '\u{2029}'], "\n");
    if text.contains('\0') {
        return Err(
            "This is not a text file. Tasks come as CSV, or as cells that you paste.".into()
        );
    }
    // Western languages do not string so many of the code page's upper half together.
    let is_foreign =
        |line: &str| line.split(|c: char| c.is_ascii()).any(|run| run.chars().count() > 3);
    let is_wrong = |line: &str| match encoding == Encoding::Windows1252 {
        true => is_foreign(line),
        false => damaged && line.contains('\u{fffd}'),
    };
    match text.split('\n').position(is_wrong) {
        Some(line) => Err(format!(
            "Row {} is not valid {}. Please save the file as UTF-8.",
            line + 1,
            encoding.name()
        )),
        None => Ok(text),
    }
}

/// The encoding of a file with no byte-order mark. A table is mostly digits and separators, which in
/// UTF-16 have a zero for their high byte.
fn guess(bytes: &[u8]) -> Encoding {
    let pairs = bytes.as_chunks::<2>().0;
    let little = pairs.iter().filter(|pair| matches!(pair, [1..=255, 0])).count();
    let big = pairs.iter().filter(|pair| matches!(pair, [0, 1..=255])).count();
    match little.max(big) {
        4.. if little > big => Encoding::Utf16Le,
        4.. => Encoding::Utf16Be,
        _ if is_mostly_utf8(bytes) => Encoding::Utf8,
        _ => Encoding::Windows1252,
    }
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let faults = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty());
    valid.filter(|c| !c.is_ascii()).count() >= faults.count()
}
