//! A file's bytes as text. The decoding itself is left to the caller, since a browser has all the
//! code pages already.

use super::{ImportError, MAX_FILE_BYTES};
use crate::model::link::Keyword;

/// A text encoding. Its key is its name in the WHATWG Encoding Standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    key: &'static str,
    label: &'static str,
}

/// Gives the text of some bytes, with U+FFFD for whatever is damaged, and whether anything is.
pub type Decoder = fn(Encoding, &[u8]) -> (String, bool);

impl Encoding {
    const UTF_8: Self = Self::new("UTF-8", "Unicode (UTF-8)");
    const UTF_16LE: Self = Self::new("UTF-16LE", "Unicode (UTF-16LE)");
    const UTF_16BE: Self = Self::new("UTF-16BE", "Unicode (UTF-16BE)");
    pub const WESTERN: Self = Self::new("windows-1252", "Western European (Windows-1252)");

    const fn new(key: &'static str, label: &'static str) -> Self {
        Self { key, label }
    }

    /// The encoding that a byte-order mark names, or else the likeliest. A file that is not in
    /// Unicode does not say which code page it is in, and is taken to be [`Self::WESTERN`].
    pub fn detect(bytes: &[u8]) -> Self {
        // A table is mostly digits and separators, which in UTF-16 have a zero for their high byte.
        let pairs = bytes.as_chunks::<2>().0;
        let little = pairs.iter().filter(|pair| matches!(pair, [1..=255, 0])).count();
        let big = pairs.iter().filter(|pair| matches!(pair, [0, 1..=255])).count();
        match (bytes, little.max(big)) {
            ([0xef, 0xbb, 0xbf, ..], _) => Self::UTF_8,
            ([0xff, 0xfe, ..], _) => Self::UTF_16LE,
            ([0xfe, 0xff, ..], _) => Self::UTF_16BE,
            (_, 4..) if little > big => Self::UTF_16LE,
            (_, 4..) => Self::UTF_16BE,
            _ if is_mostly_utf8(bytes) => Self::UTF_8,
            _ => Self::WESTERN,
        }
    }
}

impl Keyword for Encoding {
    const KEY: &str = "encoding";
    const ALL: &[Self] = &[
        Self::WESTERN,
        Self::new("windows-1250", "Central European (Windows-1250)"),
        Self::new("windows-1251", "Cyrillic (Windows-1251)"),
        Self::new("windows-1253", "Greek (Windows-1253)"),
        Self::new("windows-1254", "Turkish (Windows-1254)"),
        Self::new("windows-1255", "Hebrew (Windows-1255)"),
        Self::new("windows-1256", "Arabic (Windows-1256)"),
        Self::new("windows-1257", "Baltic (Windows-1257)"),
        Self::new("windows-1258", "Vietnamese (Windows-1258)"),
        Self::new("windows-874", "Thai (Windows-874)"),
        Self::new("GBK", "Simplified Chinese (GBK)"),
        Self::new("Big5", "Traditional Chinese (Big5)"),
        Self::new("Shift_JIS", "Japanese (Shift JIS)"),
        Self::new("EUC-KR", "Korean (EUC-KR)"),
        Self::new("macintosh", "Western European (Macintosh)"),
        Self::UTF_8,
        Self::UTF_16LE,
        Self::UTF_16BE,
    ];

    fn key(self) -> &'static str {
        self.key
    }

    fn label(self) -> &'static str {
        self.label
    }
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let faults = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty());
    valid.filter(|c| !c.is_ascii()).count() >= faults.count()
}

/// The text of a file, in the encoding that the user has `chosen` or else in the one detected.
pub fn decode(
    bytes: &[u8],
    chosen: Option<Encoding>,
    decoder: Decoder,
) -> Result<String, ImportError> {
    match bytes {
        _ if bytes.len() > MAX_FILE_BYTES => return Err(ImportError::TooLarge),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => return Err(ImportError::Workbook),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err(ImportError::Utf32),
        _ => {}
    }
    let encoding = chosen.unwrap_or_else(|| Encoding::detect(bytes));
    let (text, is_damaged) = decoder(encoding, bytes);
    // DOS ends a file with Ctrl+Z, and some programs pad one with zeros.
    let text = with_plain_line_ends(text.trim_end_matches(['\u{1a}', '\0']));
    if text.contains('\0') {
        return Err(ImportError::NotText);
    }
    let first_row =
        |is_wrong: fn(&str) -> bool| text.split('\n').position(is_wrong).map(|index| index + 1);
    if let Some(row) = first_row(|line| line.contains('\u{fffd}')).filter(|_| is_damaged) {
        return Err(ImportError::Damaged { row, encoding: encoding.key });
    }
    // Western languages do not string so many of the code page's upper half together.
    let is_foreign =
        |line: &str| line.split(|c: char| c.is_ascii()).any(|run| run.chars().count() > 3);
    match first_row(is_foreign).filter(|_| chosen.is_none() && encoding == Encoding::WESTERN) {
        Some(row) => Err(ImportError::UnknownEncoding { row }),
        None => Ok(text),
    }
}

pub(super) fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(['\r', '\u{2028}', '\u{2029}'], "\n")
}
