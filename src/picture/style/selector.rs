//! CSS selectors, matched against the elements of a picture.

use crate::picture::Element;

#[derive(Clone)]
enum Part {
    Tag(String),
    Class(String),
    Root,
    Is(Vec<Selector>),
    Not(Vec<Selector>),
    /// What comes before must match the parent, or any ancestor.
    Child,
    Descendant,
    /// A state of the page, which a saved picture is never in.
    Never,
}

#[derive(Clone)]
pub struct Selector(Vec<Part>);

impl Selector {
    pub fn new(text: &str) -> Self {
        let mut parts = Vec::new();
        for compound in split_outside_brackets(text, ' ') {
            if compound == ">" {
                parts.push(Part::Child);
                continue;
            }
            if !matches!(parts.last(), None | Some(Part::Child)) {
                parts.push(Part::Descendant);
            }
            let starts = outside_brackets(compound, |c| ".:[".contains(c)).filter(|&at| at > 0);
            let mut from = 0;
            for to in starts.chain([compound.len()]) {
                parts.push(Part::new(&compound[from..to]));
                from = to;
            }
        }
        Self(parts)
    }

    /// The number of classes, and then of tags.
    pub fn specificity(&self) -> (usize, usize) {
        let of = |part: &Part| match part {
            Part::Tag(_) => (0, 1),
            Part::Class(_) | Part::Root | Part::Never => (1, 0),
            Part::Is(list) | Part::Not(list) => {
                list.iter().map(Self::specificity).max().unwrap_or_default()
            }
            Part::Child | Part::Descendant => (0, 0),
        };
        self.0.iter().map(of).fold((0, 0), |sum, part| (sum.0 + part.0, sum.1 + part.1))
    }

    /// Whether it selects the last of `path`, which starts at the picture's root.
    pub fn matches(&self, path: &[&Element]) -> bool {
        parts_match(&self.0, path)
    }
}

impl Part {
    fn new(text: &str) -> Self {
        let list = |function: &str| {
            let inner = text.strip_prefix(function)?.strip_suffix(')')?;
            Some(split_outside_brackets(inner, ',').into_iter().map(Selector::new).collect())
        };
        match text.strip_prefix('.') {
            Some(class) => Self::Class(class.into()),
            None if text == ":root" => Self::Root,
            None if text.starts_with(char::is_alphabetic) => Self::Tag(text.into()),
            None => list(":is(")
                .map(Self::Is)
                .or_else(|| list(":not(").map(Self::Not))
                .unwrap_or(Self::Never),
        }
    }
}

fn parts_match(parts: &[Part], path: &[&Element]) -> bool {
    let Some((element, ancestors)) = path.split_last() else { return false };
    let Some((last, before)) = parts.split_last() else { return true };
    let holds = match last {
        Part::Child => return parts_match(before, ancestors),
        Part::Descendant => {
            return (1..path.len()).any(|depth| parts_match(before, &path[..depth]));
        }
        Part::Tag(tag) => element.tag == tag,
        Part::Class(class) => element.has_class(class),
        Part::Root => ancestors.is_empty(),
        Part::Is(list) => list.iter().any(|selector| selector.matches(path)),
        Part::Not(list) => !list.iter().any(|selector| selector.matches(path)),
        Part::Never => false,
    };
    holds && parts_match(before, path)
}

/// The indices of the characters that pass `test`, and stand in no round brackets.
fn outside_brackets(text: &str, test: impl Fn(char) -> bool) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    text.char_indices().filter_map(move |(at, c)| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        (depth == 0 && test(c)).then_some(at)
    })
}

/// The trimmed pieces that are not empty. A space as `separator` stands for any white space.
pub fn split_outside_brackets(text: &str, separator: char) -> Vec<&str> {
    let is_separator = move |c: char| c == separator || separator == ' ' && c.is_ascii_whitespace();
    let (mut pieces, mut from) = (Vec::new(), 0);
    for to in outside_brackets(text, is_separator).chain([text.len()]) {
        pieces.extend(Some(text[from..to].trim()).filter(|piece| !piece.is_empty()));
        from = to + 1;
    }
    pieces
}
