//! The classes of characters that the grammar knows, in all the scripts that it reads.

/// The digit zero of each script. Unicode puts the digits 1 to 9 directly after it.
const ZEROS: [char; 21] = [
    '0', '٠', '۰', '߀', '०', '০', '੦', '૦', '୦', '௦', '౦', '೦', '൦', '෦', '๐', '໐', '༠', '၀', '០',
    '᠐', '０',
];

/// The value of a decimal digit in any of the scripts of [`ZEROS`].
pub(crate) fn digit_value(c: char) -> Option<u8> {
    let zero = ZEROS.iter().rfind(|&&zero| zero <= c)?;
    u8::try_from(u32::from(c) - u32::from(*zero)).ok().filter(|&value| value < 10)
}

/// Whether `c` is an invisible mark that sets the direction of text. Joiners are not among them.
pub(crate) fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` with the digits of other scripts as ASCII digits, and without direction marks.
pub(crate) fn ascii_digits(text: &str) -> String {
    let to_ascii = |c| digit_value(c).map_or(c, |value| char::from(b'0' + value));
    text.chars().filter(|&c| !is_direction_mark(c)).map(to_ascii).collect()
}
