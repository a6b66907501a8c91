//! The encodings in which spreadsheets save text. Any call into `encoding_rs` links the tables of
//! all its code pages, which would add half to a worker's download, so it only checks these in tests.

/// What Windows-1252 has from 0x80 to 0x9F. Every other byte is its own code point.
const WINDOWS_ROW: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1252,
}

impl Encoding {
    /// The encoding that a byte-order mark names, and the bytes after the mark.
    pub(super) fn marked(bytes: &[u8]) -> Option<(Self, &[u8])> {
        match bytes {
            [0xef, 0xbb, 0xbf, rest @ ..] => Some((Self::Utf8, rest)),
            [0xff, 0xfe, rest @ ..] => Some((Self::Utf16Le, rest)),
            [0xfe, 0xff, rest @ ..] => Some((Self::Utf16Be, rest)),
            _ => None,
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16LE",
            Self::Utf16Be => "UTF-16BE",
            Self::Windows1252 => "windows-1252",
        }
    }

    /// The text, with U+FFFD for whatever is damaged, and whether anything is.
    pub(super) fn decode(self, bytes: &[u8]) -> (String, bool) {
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            let (pairs, odd) = bytes.as_chunks::<2>();
            // A byte left over stands as a lone surrogate, which is damage too.
            let units: Vec<_> =
                pairs.iter().copied().map(unit).chain(odd.iter().map(|_| 0xd800)).collect();
            (String::from_utf16_lossy(&units), String::from_utf16(&units).is_err())
        };
        let windows = |&byte: &u8| match byte {
            0x80..0xa0 => WINDOWS_ROW.chars().nth(usize::from(byte - 0x80)),
            _ => Some(byte.into()),
        };
        match self {
            Self::Utf8 => (String::from_utf8_lossy(bytes).into(), str::from_utf8(bytes).is_err()),
            Self::Utf16Le => utf16(u16::from_le_bytes),
            Self::Utf16Be => utf16(u16::from_be_bytes),
            Self::Windows1252 => (bytes.iter().filter_map(windows).collect(), false),
        }
    }
}

#[test]
fn each_agrees_with_encoding_rs() {
    use Encoding::*;
    let every_byte: Vec<u8> = (0..=255).collect();
    for encoding in [Utf8, Utf16Le, Utf16Be, Windows1252] {
        let reference = encoding_rs::Encoding::for_label(encoding.name().as_bytes()).unwrap();
        for bytes in [&every_byte[..], b"a\0b", "Größe 🍎".as_bytes(), b"\x3c\xd8\x4e\xdf"] {
            let (text, damaged) = reference.decode_without_bom_handling(bytes);
            assert_eq!(encoding.decode(bytes), (text.into(), damaged), "{}", encoding.name());
        }
    }
}
