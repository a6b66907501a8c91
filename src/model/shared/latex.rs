//! Users' text in LaTeX.

/// `label` for LaTeX's maths mode, where it must print as itself and run nothing. It needs
/// no package.
pub fn label(label: &str) -> String {
    let letter = label.len() == 1 && label.as_bytes()[0].is_ascii_alphabetic();
    if letter || label.bytes().all(|byte| byte.is_ascii_digit()) {
        return label.into();
    }
    let mut text = String::from("\\mbox{");
    for c in label.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => text.extend(['\\', c]),
            '\\' => text += "\\textbackslash{}",
            '^' => text += "\\textasciicircum{}",
            '~' => text += "\\textasciitilde{}",
            '<' => text += "\\textless{}",
            '>' => text += "\\textgreater{}",
            '|' => text += "\\textbar{}",
            // These would join with their neighbours into dashes and quotation marks.
            '-' | '`' | '\'' => text.extend([c, '{', '}']),
            c if c.is_whitespace() => text.push(' '),
            c => text.push(c),
        }
    }
    text + "}"
}
