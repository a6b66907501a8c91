//! Reading cities: from a link, from two columns of a table, or from a TSPLIB file.

mod table;

use super::{Cities, CitiesError, City};
use crate::{
    engine::items::ascii_digits,
    model::{
        link::{Keyword, excerpt},
        schedule::import::Encoding,
    },
};

pub const MAX_FILE_BYTES: usize = 1_000_000;

/// The text of a file. Only its numbers matter, so its code page does not.
pub fn decode(bytes: &[u8]) -> Result<String, CitiesError> {
    let utf_16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let text = match Encoding::detect(bytes).key() {
        _ if bytes.len() > MAX_FILE_BYTES => return Err(CitiesError::TooLarge),
        "UTF-16LE" => utf_16(u16::from_le_bytes),
        "UTF-16BE" => utf_16(u16::from_be_bytes),
        "UTF-8" => String::from_utf8_lossy(bytes).into(),
        _ => bytes.iter().copied().map(char::from).collect(),
    };
    // DOS ends a file with Ctrl+Z, and some programs pad one with zeros.
    let text = text.trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') { Err(CitiesError::NotText) } else { Ok(text.into()) }
}

impl Cities {
    /// Reads `x,y;x,y;…`.
    pub fn from_pairs(text: &str) -> Result<Self, CitiesError> {
        let city = |(pair, city): (&str, usize)| {
            let read = |(x, y)| Some(City { x: finite(x)?, y: finite(y)? });
            let error = || CitiesError::NotAPair { city, text: excerpt(pair) };
            pair.split_once(',').and_then(read).ok_or_else(error)
        };
        Self::new(text.trim().split_terminator(';').zip(1..).map(city).collect::<Result<_, _>>()?)
    }

    /// Reads whatever a user has pasted or imported.
    pub fn import(text: &str) -> Result<Self, CitiesError> {
        if text.len() > MAX_FILE_BYTES {
            return Err(CitiesError::TooLarge);
        }
        let text = ascii_digits(text).replace(['\u{feff}', '\u{200b}'], "");
        let text = text.replace(['−', '－'], "-").replace('．', ".").replace('，', ",");
        let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
        let numbered = (1..).zip(text.split(['\n', '\r', '\u{2028}']));
        let lines: Vec<_> = numbered.filter(|(_, line)| !line.trim().is_empty()).collect();
        let is_tsplib = |&(_, line): &Line| {
            matches!(&*keyword(line).0, "NODE_COORD_SECTION" | "EDGE_WEIGHT_TYPE")
        };
        match lines[..] {
            _ if lines.iter().any(is_tsplib) => read_tsplib(&lines),
            [(_, line)] if line.contains(';') => Self::from_pairs(line),
            _ => table::read(&lines),
        }
    }
}

/// A line that is not blank, with its number.
type Line<'a> = (usize, &'a str);

fn bad_line(&(line, text): &Line) -> CitiesError {
    CitiesError::BadLine { line, text: excerpt(text.trim()) }
}

fn finite(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

/// The keyword of a line of a TSPLIB file, and its value.
fn keyword(line: &str) -> (String, &str) {
    let (word, value) = line.trim().split_once([':', ' ', '\t']).unwrap_or((line.trim(), ""));
    (word.to_uppercase(), value.trim_matches(|c: char| c == ':' || c.is_whitespace()))
}

fn read_tsplib(lines: &[Line]) -> Result<Cities, CitiesError> {
    let (mut cities, mut dimension, mut is_in_section) = (Vec::new(), None, false);
    for numbered @ &(line, text) in lines {
        let (word, value) = keyword(text);
        match &*word {
            "EOF" => break,
            "DIMENSION" => dimension = Some((line, value)),
            "EDGE_WEIGHT_TYPE" if !value.eq_ignore_ascii_case("EUC_2D") => {
                return Err(CitiesError::NotEuclidean { line, text: excerpt(value) });
            }
            _ if word.ends_with("_SECTION") => is_in_section = word == "NODE_COORD_SECTION",
            _ if is_in_section && !word.starts_with('#') => {
                match text.split_whitespace().map(finite).collect::<Vec<_>>()[..] {
                    [Some(_), Some(x), Some(y)] => cities.push(City { x, y }),
                    _ => return Err(bad_line(numbered)),
                }
            }
            _ => {}
        }
    }
    match dimension.filter(|(_, promised)| promised.parse() != Ok(cities.len())) {
        Some((line, promised)) => Err(CitiesError::WrongDimension {
            line,
            promised: excerpt(promised),
            found: cities.len(),
        }),
        None => Cities::new(cities),
    }
}
