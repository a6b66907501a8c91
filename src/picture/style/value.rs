//! CSS values, worked out to the plain forms that every SVG program reads.

use super::{Declaration, Theme, selector::split_outside_brackets};

/// Of two `variables` with one name, the later counts.
pub fn resolve(value: &str, variables: &[Declaration], theme: Theme) -> String {
    let again = |value: &str| resolve(value, variables, theme);
    let call = value.strip_suffix(')').and_then(|call| call.split_once('('));
    let (function, arguments) = call.unwrap_or((value, ""));
    match (function, &split_outside_brackets(arguments, ',')[..]) {
        ("transparent", []) => "none".into(),
        ("var", [name, fallback @ ..]) => {
            let found = variables.iter().rfind(|variable| variable.0 == *name);
            again(
                found.map(|variable| &*variable.1).or(fallback.first().copied()).unwrap_or("none"),
            )
        }
        ("light-dark", [light, dark]) => again(if theme == Theme::Dark { dark } else { light }),
        ("color-mix", ["in srgb", first, second]) => {
            let (first, percent) = first.rsplit_once(' ').unwrap_or((first, "50%"));
            mix(&again(first), &again(second), percent).unwrap_or_else(|| again(first))
        }
        _ => value.into(),
    }
}

/// `percent` of the colour `first`, and the rest of `second`. Both are like `#rrggbb`.
fn mix(first: &str, second: &str, percent: &str) -> Option<String> {
    let share: u32 = percent.strip_suffix('%')?.parse().ok()?;
    let channel = |at: usize| {
        let read = |colour: &str| u32::from_str_radix(colour.get(at..at + 2)?, 16).ok();
        Some((read(first)? * share + read(second)? * (100 - share) + 50) / 100)
    };
    Some(format!("#{:02x}{:02x}{:02x}", channel(1)?, channel(3)?, channel(5)?))
}
