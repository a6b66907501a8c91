//! The items, symbols and formulas in a sentence, which a browser must not translate as words.

use crate::Items;

/// What may stand round a word, and is no part of it.
const PUNCTUATION: &[char] =
    &['.', ',', ':', ';', '?', '(', ')', '“', '”', '\u{2066}', '\u{2068}', '\u{2069}'];
/// Marks that only formulas have.
const SYMBOLS: &str = "[]=<>≤≥≠←×÷^_+−⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ₀₁₂₃₄₅₆₇₈₉ᵢ";
/// Words that never follow the article “a”. Nor does a verb or a plural that ends in s.
const NEVER_AFTER_ARTICLE: &str = "after again and are as at before but by can cannot does first for \
    from has in into is may must next now of off on or out so stood then to was will with would";

/// Cuts `text` into pieces, each with whether it must stay as it is. That is so for any of `items`,
/// for a single letter, for a word in capitals, and for a formula.
pub fn verbatim_runs<'a>(text: &'a str, items: Option<&Items>) -> Vec<(&'a str, bool)> {
    let words: Vec<_> = text.split_inclusive(' ').collect();
    let bare = |word: &'a str| word.trim_end().trim_matches(PUNCTUATION);
    let is_verbatim = |index: usize| {
        let (word, next) = (words[index], words.get(index + 1).copied().map(bare));
        let may_be_article = matches!(word.trim_start_matches(PUNCTUATION), "a " | "A ");
        match next.filter(|_| may_be_article) {
            Some(next) => !may_follow_article(next),
            None => is_formula(bare(word)) || items.is_some_and(|all| is_item(bare(word), all)),
        }
    };
    let mut kept: Vec<_> = (0..words.len()).map(is_verbatim).collect();
    // A number belongs to the formula that it stands in.
    for index in 0..words.len() {
        let is_operator = |at: usize| words.get(at).is_some_and(|word| is_operator(bare(word)));
        let is_number = bare(words[index]).starts_with(|c: char| c.is_ascii_digit());
        kept[index] |= is_number && (is_operator(index + 1) || is_operator(index.wrapping_sub(1)));
    }
    let marked: Vec<_> = words.into_iter().zip(kept).collect();
    let (mut pieces, mut done, mut start) = (Vec::new(), 0, 0);
    for run in marked.chunk_by(|a, b| a.1 == b.1) {
        let end = start + run.iter().map(|(word, _)| word.len()).sum::<usize>();
        if run[0].1 {
            let kept = text[start..end].trim_end().trim_end_matches(['.', ',', ':', ';', '?']);
            pieces.extend([(&text[done..start], false), (kept, true)]);
            done = start + kept.len();
        }
        start = end;
    }
    pieces.push((&text[done..], false));
    pieces.retain(|(piece, _)| !piece.is_empty());
    pieces
}

fn may_follow_article(word: &str) -> bool {
    let is_verb = word.ends_with('s') && !word.ends_with("ss");
    word.chars().count() > 1 && !is_verb && !NEVER_AFTER_ARTICLE.split(' ').any(|each| each == word)
}

fn is_operator(word: &str) -> bool {
    word.chars().count() == 1 && SYMBOLS.contains(word)
}

fn is_formula(word: &str) -> bool {
    let letters = word.chars().filter(|c| c.is_alphabetic()).count();
    letters == 1
        || letters > 1 && !word.contains(char::is_lowercase)
        || word.contains(|c| SYMBOLS.contains(c))
}

/// Whether `word` is an item or one of its words, or all the items written together.
fn is_item(word: &str, items: &Items) -> bool {
    let is_label = |word: &str| {
        items.labels().iter().flat_map(|label| label.split(' ')).any(|part| part == word)
    };
    let is_row = word.chars().count() == items.typed().len()
        && word.chars().all(|c| is_label(c.encode_utf8(&mut [0; 4])));
    word.contains(char::is_alphabetic) && (is_label(word) || is_row)
}
