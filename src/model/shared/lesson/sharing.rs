//! A lesson as a file that a user brings, and as the value of the key `lesson` in a link.
//!
//! That value is the format's version, a dot, and then the file's JSON, compressed with zlib and
//! written in base 64 for addresses. A file's name has no dot, and zlib's checksum shows any damage.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{
    deflate::compress_to_vec_zlib,
    inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit},
};

use super::{Lesson, MAX_TILES};
use crate::model::{
    link::{InputError, Link, excerpt},
    words::grouped,
};

const VERSION: &str = "1";
/// The most characters of a lesson in a link.
pub const MAX_PACKED_LENGTH: usize = 32_000;
/// The most bytes of a lesson's file, and of a link's lesson once it is unpacked.
pub const MAX_LESSON_BYTES: usize = 200_000;
pub const MAX_STOPS: usize = 100;
/// Some mail programs cut an address that is longer than this.
pub const MAX_MAIL_LINK_LENGTH: usize = 2000;

/// Tells whether a view has a picture, and so can be a stop.
pub type IsPictureView = fn(&str) -> bool;

/// Why a lesson from a link or from a user's file is refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SharingError {
    #[error(
        "The lesson in this link is damaged or cut short. Ask for the link again, or for the lesson’s file."
    )]
    Damaged,
    #[error(
        "This link holds a lesson in format {0}, which this copy of the site does not know. Reload the page, or use a newer copy."
    )]
    UnknownVersion(String),
    #[error("This lesson is too long for a link, which holds up to {} characters of it. Use its file.", grouped(&MAX_PACKED_LENGTH))]
    LongLink,
    #[error("This lesson is too large: the limit is {} bytes.", grouped(&MAX_LESSON_BYTES))]
    TooLarge,
    #[error("Line {0} of this file is not in UTF-8. Save the file as UTF-8, and try again.")]
    NotUtf8(usize),
    #[error("This is not a lesson’s file, or it has a mistake: {0}.")]
    Malformed(String),
    #[error("A lesson has from 1 to {MAX_STOPS} stops, and this one has {0}.")]
    StopCount(usize),
    #[error("Two stops of this lesson have the id “{}”.", excerpt(.0))]
    RepeatedId(String),
    #[error(
        "Stop {stop} leads to “{}”, which is not one of this site’s views with a picture.",
        excerpt(link)
    )]
    ForeignLink { stop: usize, link: String },
    #[error("Stop {0} has more than {MAX_TILES} tiles.")]
    ManyTiles(usize),
}

impl InputError for SharingError {}

impl Lesson {
    /// Whether a value of the key `lesson` holds a lesson, and does not name a file.
    pub fn is_packed(value: &str) -> bool {
        value.split_once('.').is_some_and(|(version, _)| version.parse::<u32>().is_ok())
    }

    pub fn to_file(&self) -> String {
        serde_json::to_string_pretty(self).expect("a lesson is plain data") + "\n"
    }

    /// Reads a file in UTF-8 or, as Windows may save it, in UTF-16. Whoever wrote it, its stops then
    /// lead only to views of this site, and set nothing going.
    pub fn from_file(bytes: &[u8], is_picture_view: IsPictureView) -> Result<Self, SharingError> {
        if bytes.len() > MAX_LESSON_BYTES {
            return Err(SharingError::TooLarge);
        }
        let mut lesson = Self::from_json(decode(bytes)?.trim_start_matches('\u{feff}'))?;
        if !(1..=MAX_STOPS).contains(&lesson.stops.len()) {
            return Err(SharingError::StopCount(lesson.stops.len()));
        }
        if let Some(id) = lesson.repeated_id() {
            return Err(SharingError::RepeatedId(id));
        }
        for (stop, number) in lesson.stops.iter_mut().zip(1..) {
            if !is_picture_view(stop.moment().view()) {
                return Err(SharingError::ForeignLink { stop: number, link: stop.link.clone() });
            } else if stop.tile_labels().len() > MAX_TILES {
                return Err(SharingError::ManyTiles(number));
            }
            stop.set_moment(stop.moment());
        }
        lesson.practice = lesson.practice.as_deref().and_then(practice_link);
        Ok(lesson)
    }

    /// Reads JSON as it is, with no check of what it says.
    pub fn from_json(json: &str) -> Result<Self, SharingError> {
        serde_json::from_str(json).map_err(|error| SharingError::Malformed(short_cause(&error)))
    }

    /// The value of the key `lesson` that holds this lesson.
    pub fn pack(&self) -> Result<String, SharingError> {
        let json = serde_json::to_vec(self).expect("a lesson is plain data");
        if json.len() > MAX_LESSON_BYTES {
            return Err(SharingError::TooLarge);
        }
        let packed =
            format!("{VERSION}.{}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&json, 9)));
        if packed.len() > MAX_PACKED_LENGTH { Err(SharingError::LongLink) } else { Ok(packed) }
    }

    pub fn unpack(packed: &str, is_picture_view: IsPictureView) -> Result<Self, SharingError> {
        let (version, text) = packed.split_once('.').ok_or(SharingError::Damaged)?;
        if version != VERSION {
            return Err(SharingError::UnknownVersion(excerpt(version)));
        } else if packed.len() > MAX_PACKED_LENGTH {
            return Err(SharingError::LongLink);
        }
        // A link may bring along the spaces of a broken line, or the end of its sentence.
        let text = text.trim_end_matches(['.', ',', ')']).replace(char::is_whitespace, "");
        let bytes = URL_SAFE_NO_PAD.decode(text).map_err(|_| SharingError::Damaged)?;
        let json = decompress_to_vec_zlib_with_limit(&bytes, MAX_LESSON_BYTES).map_err(
            |error| match error.status {
                TINFLStatus::HasMoreOutput => SharingError::TooLarge,
                _ => SharingError::Damaged,
            },
        )?;
        // Progress goes by the name. No file has such a name, and the checksum makes it this lesson's.
        let checksum = bytes.last_chunk().copied().map_or(0, u32::from_be_bytes);
        let name = format!("~{checksum:08x}-{}", json.len());
        Ok(Self { name, packed: Some(packed.into()), ..Self::from_file(&json, is_picture_view)? })
    }
}

/// The link to a practice set that `text` is or ends in, with nobody's work in it.
pub fn practice_link(text: &str) -> Option<String> {
    let link = Link::parse(text.trim().rsplit('#').next()?);
    let is_set_key =
        |(key, _): &(&str, &str)| ["topic", "level", "seed", "count", "vary"].contains(key);
    let keys = link.pairs().filter(is_set_key);
    let set = keys.fold(Link::new("practice"), |set, (key, value)| set.with(key, value));
    (link.view() == "practice").then(|| set.to_string())
}

fn decode(bytes: &[u8]) -> Result<String, SharingError> {
    let utf16 = |units: &[u8], read: fn([u8; 2]) -> u16| {
        let units: Vec<_> = units.as_chunks().0.iter().copied().map(read).collect();
        Ok(String::from_utf16_lossy(&units))
    };
    match bytes {
        [0xff, 0xfe, units @ ..] => utf16(units, u16::from_le_bytes),
        [0xfe, 0xff, units @ ..] => utf16(units, u16::from_be_bytes),
        _ => str::from_utf8(bytes).map(String::from).map_err(|error| {
            SharingError::NotUtf8(bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count())
        }),
    }
}

/// The parser's message, which may quote a whole text of the file.
fn short_cause(error: &serde_json::Error) -> String {
    let in_words = |message: String, number| message.replace(number, "expected a whole number");
    let message = ["expected u32", "expected usize"].into_iter().fold(error.to_string(), in_words);
    match message.rsplit_once(", expected").filter(|_| message.len() > 200) {
        Some((found, expected)) => format!("{}, expected{expected}", excerpt(found)),
        None => message,
    }
}
