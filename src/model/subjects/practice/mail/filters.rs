//! The links that mail filters put in place of ours.
//!
//! | Filter | Holds our link |
//! |---|---|
//! | Safe Links, Google's redirect, URL Defense v1 and most others | in one key, with `%` before each escape |
//! | URL Defense v2 | likewise, with `-` for `%` and `_` for `/` |
//! | URL Defense v3 | between `/v3/__` and `__;`, with `*` for some signs, which follow in base 64 |

use base64::{Engine, alphabet, engine::general_purpose::URL_SAFE_NO_PAD};

const V3_START: &str = "/v3/__";
const V3_END: &str = "__;";
/// What starts an escape, in one filter or another.
const ESCAPES: [char; 3] = ['%', '-', '*'];

/// `text` after the `sign` that it starts with, however many filters have escaped that.
pub(super) fn after_sign(text: &str, sign: char) -> Option<&str> {
    if let Some(rest) = text.strip_prefix(sign) {
        return Some(rest);
    }
    let mut rest = text.strip_prefix(ESCAPES)?;
    loop {
        let escaped = char::from(hex_byte(rest.as_bytes())?);
        rest = &rest[2..];
        if !ESCAPES.contains(&escaped) {
            return (escaped == sign).then_some(rest);
        }
    }
}

/// The link that `text` starts with, taken out of every filter. `text` starts at the view's name,
/// and `head` is the address up to there.
pub(super) fn unwrapped(head: &str, text: &str) -> String {
    let (mut head, mut text) = (head.to_owned(), text.to_owned());
    // Each round takes something off, so this ends.
    loop {
        while text.contains("&amp;") {
            text = text.replace("&amp;", "&");
        }
        match unwrap_outermost(&head, &text) {
            Some(inner) if inner.0.len() + inner.1.len() < head.len() + text.len() => {
                (head, text) = inner;
            }
            _ => return text,
        }
    }
}

fn unwrap_outermost(head: &str, text: &str) -> Option<(String, String)> {
    // The first sign after `practice?topic` tells how the link is escaped.
    let escape = text.chars().find(|c| *c == '=' || ESCAPES.contains(c))?;
    // A filter escapes every `=` in the key that it fills, so the last plain one is its own.
    let key_end = head.rfind('=').map_or(0, |at| at + 1);
    if let Some(start) = head.find(V3_START)
        && (escape == '=' || key_end == 0 || key_end > start)
        && let Some(inner) = unwrap_v3(&head[start + V3_START.len()..], text)
    {
        return Some(inner);
    }
    let (head, value) = (&head[key_end..], text.split('&').next()?);
    match escape {
        '=' => None,
        // A filter that writes `%` leaves the escapes of the others as they are.
        _ if escape == '%' || head.contains('%') => {
            Some((unescape(head, b'%'), unescape(value, b'%')))
        }
        '-' => Some((
            unescape(&head.replace('_', "/"), b'-'),
            unescape(&value.replace('_', "/"), b'-'),
        )),
        _ => None,
    }
}

fn unwrap_v3(head: &str, text: &str) -> Option<(String, String)> {
    let (text, ending) = text.rsplit_once(V3_END)?;
    let signs = ending.split('!').next()?.trim_end_matches('=');
    let signs = String::from_utf8(URL_SAFE_NO_PAD.decode(signs).ok()?).ok()?;
    let mut signs = signs.chars();
    Some((restore_signs(head, &mut signs)?, restore_signs(text, &mut signs)?))
}

/// Puts one of `signs` for each `*`. Two stars and a digit of base 64 stand for a run of two or more.
fn restore_signs(text: &str, signs: &mut impl Iterator<Item = char>) -> Option<String> {
    let (mut restored, mut characters) = (String::new(), text.chars().peekable());
    while let Some(character) = characters.next() {
        if character != '*' {
            restored.push(character);
        } else if characters.next_if_eq(&'*').is_some() {
            let length = alphabet::URL_SAFE.as_str().find(characters.next()?)? + 2;
            restored.extend(signs.take(length));
        } else {
            restored.push(signs.next()?);
        }
    }
    Some(restored)
}

fn unescape(text: &str, escape: u8) -> String {
    let (mut bytes, mut rest) = (Vec::new(), text.as_bytes());
    while let [first, after @ ..] = rest {
        let escaped = hex_byte(after).filter(|_| *first == escape);
        bytes.push(escaped.unwrap_or(*first));
        rest = if escaped.is_some() { &after[2..] } else { after };
    }
    String::from_utf8_lossy(&bytes).into()
}

fn hex_byte(text: &[u8]) -> Option<u8> {
    let digit = |index: usize| char::from(*text.get(index)?).to_digit(16);
    Some((digit(0)? * 16 + digit(1)?) as u8)
}
