//! A table that was copied from Markdown. What is dropped becomes an empty line, so that errors
//! still name the right row.

/// `text` without any prose round a fenced block, and with any Markdown table as cells between tabs.
pub(super) fn without_markdown(text: &str) -> String {
    let mut lines: Vec<String> = text.split('\n').map(String::from).collect();
    if let Some(open) = lines.iter().position(|line| is_fence(line)) {
        let close =
            (open + 1..lines.len()).find(|&index| is_fence(&lines[index])).unwrap_or(lines.len());
        for (_, line) in
            lines.iter_mut().enumerate().filter(|(index, _)| *index <= open || *index >= close)
        {
            line.clear();
        }
    }
    let is_boxed = |line: &String| line.trim().starts_with('|') && line.trim().ends_with('|');
    if lines.iter().any(|line| is_rule(line) || is_boxed(line)) {
        for line in &mut lines {
            *line =
                if line.contains('|') && !is_rule(line) { table_row(line) } else { String::new() };
        }
    }
    lines.join("\n")
}

/// Whether `line` is three backticks or tildes, perhaps with the name of a language.
fn is_fence(line: &str) -> bool {
    let language = line.trim().strip_prefix("```").or_else(|| line.trim().strip_prefix("~~~"));
    language
        .is_some_and(|name| name.chars().all(|c| c.is_ascii_alphanumeric() || "`~ ".contains(c)))
}

/// Whether `line` is the rule under a table's header, such as `|---|:-:|`.
fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains("--") && line.chars().all(|c| "|-:+ \t".contains(c))
}

fn table_row(line: &str) -> String {
    // A line holds no line end, so one can stand for an escaped bar while the line is split.
    let line = line.trim().replace("\\|", "\n");
    let inside = line.strip_prefix('|').unwrap_or(&line);
    let cell = |text: &str| {
        let marks = ["**", "__", "*", "`"];
        let text = marks.iter().fold(text.trim(), |text, mark| {
            text.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark)).unwrap_or(text)
        });
        format!("\"{}\"", text.replace('\n', "|").replace('"', "\"\""))
    };
    inside.split('|').map(cell).collect::<Vec<_>>().join("\t")
}
