//! Syntax colour: the keywords, comments, strings and numbers of a program.

use super::CodeLanguage;

/// A kind of text that has its own colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Keyword,
    Comment,
    String,
    Number,
}

impl Token {
    /// Its class in the style sheets.
    pub fn class(self) -> &'static str {
        match self {
            Self::Keyword => "keyword",
            Self::Comment => "comment",
            Self::String => "string",
            Self::Number => "numeral",
        }
    }
}

fn keywords(language: CodeLanguage) -> &'static str {
    match language {
        CodeLanguage::Pseudocode => "else for if output repeat return reverse skip stop swap while",
        CodeLanguage::Python => {
            "False None True and as break class continue def elif else for from if import in is \
             lambda nonlocal not or pass return while yield"
        }
        CodeLanguage::JavaScript => {
            "break class const continue do else false for function if in let new null of return \
             this true undefined var while yield"
        }
        CodeLanguage::Cpp => {
            "#include auto bool break char const continue do double else false for if int operator \
             return size_t static_cast struct true void wchar_t while"
        }
        CodeLanguage::Verilog => {
            "always assign begin else end endgenerate endmodule for generate genvar if input \
             module output parameter posedge reg wire"
        }
    }
}

/// The marks that open and close comments and strings. A longer one comes before any that it holds.
fn delimiters(language: CodeLanguage) -> &'static [(&'static str, &'static str, Token)] {
    use Token::{Comment, String};
    match language {
        CodeLanguage::Pseudocode => &[],
        CodeLanguage::Python => &[
            ("#", "\n", Comment),
            ("\"\"\"", "\"\"\"", Comment),
            ("\"", "\"", String),
            ("'", "'", String),
        ],
        CodeLanguage::JavaScript | CodeLanguage::Cpp => &[
            ("//", "\n", Comment),
            ("/*", "*/", Comment),
            ("\"", "\"", String),
            ("'", "'", String),
            ("`", "`", String),
        ],
        CodeLanguage::Verilog => &[("//", "\n", Comment), ("\"", "\"", String)],
    }
}

/// Cuts `text` into pieces, each with its kind if it has one. Together they are the whole text.
pub fn tokens(text: &str, language: CodeLanguage) -> Vec<(&str, Option<Token>)> {
    let (mut pieces, mut done, mut at) = (Vec::new(), 0, 0);
    while at < text.len() {
        let (length, token) = first_piece(&text[at..], language);
        if token.is_some() {
            pieces.extend([(&text[done..at], None), (&text[at..at + length], token)]);
            done = at + length;
        }
        at += length;
    }
    pieces.push((&text[done..], None));
    pieces.retain(|(piece, _)| !piece.is_empty());
    pieces
}

/// The length and the kind of the comment, string, word or character that `text` starts with.
fn first_piece(text: &str, language: CodeLanguage) -> (usize, Option<Token>) {
    if let Some(&(open, close, token)) =
        delimiters(language).iter().find(|(open, ..)| text.starts_with(open))
    {
        return (open.len() + length_through(&text[open.len()..], close), Some(token));
    }
    let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '#');
    let word = &text[..text.find(|c| !is_in_word(c)).unwrap_or(text.len())];
    match word.chars().next() {
        None => (text.chars().next().map_or(1, char::len_utf8), None),
        Some('0'..='9') => (word.len(), Some(Token::Number)),
        Some(_) => {
            let is_keyword = keywords(language).split(' ').any(|keyword| keyword == word);
            (word.len(), is_keyword.then_some(Token::Keyword))
        }
    }
}

/// The length of `text` up to the end of the first `close` that no backslash escapes.
fn length_through(text: &str, close: &str) -> usize {
    let mut is_escaped = false;
    for (at, c) in text.char_indices() {
        if !is_escaped && text[at..].starts_with(close) {
            return at + close.len();
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    text.len()
}
