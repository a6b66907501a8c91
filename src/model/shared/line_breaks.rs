//! Where a sentence must not be broken across lines.

use std::ops::RangeInclusive;

/// Cuts `text` into pieces, each with whether it should stay on one line. That is so for a short
/// run of single characters, such as `3 1 2` or `n = 4`.
pub fn unbreakable_runs(text: &str) -> Vec<(&str, bool)> {
    const RUN_LENGTHS: RangeInclusive<usize> = 3..=12;
    let is_single =
        |word: &&str| word.trim_end_matches([' ', '.', ',', ':', '?']).chars().count() == 1;
    let words: Vec<_> = text.split_inclusive(' ').collect();
    let (mut pieces, mut done, mut start) = (Vec::new(), 0, 0);
    for run in words.chunk_by(|a, b| is_single(a) && is_single(b)) {
        let end = start + run.iter().map(|word| word.len()).sum::<usize>();
        if RUN_LENGTHS.contains(&run.len()) {
            let kept = text[start..end].trim_end();
            pieces.extend([(&text[done..start], false), (kept, true)]);
            done = start + kept.len();
        }
        start = end;
    }
    pieces.push((&text[done..], false));
    pieces.retain(|(piece, _)| !piece.is_empty());
    pieces
}
