//! Terms and symbols, with the explanations that the page shows on hover, focus or tap.

/// A word or symbol, and what it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    pub word: &'static str,
    pub meaning: &'static str,
}

impl Term {
    pub const fn new(word: &'static str, meaning: &'static str) -> Self {
        Self { word, meaning }
    }

    /// Short terms are symbols, such as m and PE.
    pub fn is_symbol(self) -> bool {
        self.word.chars().count() <= 2
    }
}

/// The terms that every view uses. A subject adds its own.
pub const COMMON_TERMS: &[Term] = &[
    Term::new(
        "rank",
        "The rank of a permutation is the number of permutations that come before it. The first \
         one has rank 0.",
    ),
    Term::new(
        "lexicographic",
        "Lexicographic order is dictionary order: compare the first items, then the second items \
         if those are equal, and so on.",
    ),
    Term::new("multiset", "A multiset is a collection in which an item may occur more than once."),
    Term::new(
        "worker",
        "A worker is a background thread of your browser. Several workers can run at the same time.",
    ),
];

/// A piece of a text, and the term that it is, if it is one.
pub type Piece<'a> = (&'a str, Option<Term>);

/// Cuts `text` into pieces, so that the first use of each of `terms` is a piece of its own. A use is
/// a whole word, and may be plural or start with a capital.
pub fn find_terms<'a>(text: &'a str, terms: &[Term]) -> Vec<Piece<'a>> {
    let mut unused = terms.to_vec();
    let (mut pieces, mut done, mut in_word) = (Vec::new(), 0, false);
    for (start, character) in text.char_indices() {
        let starts_word = !in_word && start >= done;
        in_word = character.is_alphanumeric();
        if !starts_word {
            continue;
        }
        let uses =
            unused.iter().filter_map(|&term| Some((use_length(&text[start..], term)?, term)));
        if let Some((length, term)) = uses.max_by_key(|(length, _)| *length) {
            pieces.extend([(&text[done..start], None), (&text[start..start + length], Some(term))]);
            unused.retain(|other| other.word != term.word);
            done = start + length;
        }
    }
    pieces.push((&text[done..], None));
    pieces.retain(|(piece, _)| !piece.is_empty());
    pieces
}

/// The length of the use of `term` that `text` starts with.
fn use_length(text: &str, term: Term) -> Option<usize> {
    let start = text.get(..term.word.len())?;
    // In a symbol, case matters.
    if start != term.word && (term.is_symbol() || !start.eq_ignore_ascii_case(term.word)) {
        return None;
    }
    let is_plural = start.len() > 1 && text[start.len()..].starts_with('s');
    let length = start.len() + usize::from(is_plural);
    (!text[length..].starts_with(char::is_alphanumeric)).then_some(length)
}
