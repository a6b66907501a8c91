//! A question bank in Moodle's GIFT format.

use super::{Exercise, Reference, Response, TeacherParams};

/// Every variant's questions, each named after the title, its variant and its number.
pub fn bank(params: &TeacherParams) -> String {
    let mut file = String::new();
    for variant in 0..params.variants {
        for (exercise, number) in params.set.variant(variant).iter().zip(1..) {
            let name =
                format!("{} {}{number}", params.title, TeacherParams::variant_letter(variant));
            file += &format!(
                "::{}::[plain]{} {}\n\n",
                escape(name.trim()),
                escape(&text(exercise)),
                answers(exercise)
            );
        }
    }
    file
}

/// `text` with GIFT's own marks made harmless, and on one line.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '\\' | '~' | '=' | '#' | '{' | '}' | ':' => escaped.extend(['\\', character]),
            '\n' => escaped += "\\n",
            _ if character.is_control() => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}

fn text(exercise: &Exercise) -> String {
    let mut lines = vec![exercise.prompt()];
    match exercise.reference() {
        Reference::Nothing => {}
        Reference::Rule(rule) => lines.push(rule.into()),
        Reference::Machine(table, program) => {
            let describe = |row: &Vec<String>| {
                let values =
                    table.headings.iter().zip(row).map(|(name, value)| format!("{name} = {value}"));
                values.collect::<Vec<_>>().join(", ")
            };
            lines.extend(table.rows.iter().map(describe));
            // Moodle drops the spaces at the start of a line, so dots show the indentation.
            lines.extend(program.lines().map(|line| line.replace("  ", "· ")));
        }
    }
    lines.extend(
        exercise.answer_items().map(|_| "Write the items with spaces between them.".into()),
    );
    lines.join("\n")
}

fn answers(exercise: &Exercise) -> String {
    match exercise.solution() {
        // Without the `=`, Moodle takes a 0 for no answer, and refuses the whole bank.
        Response::Number(number) => format!("{{#={number}}}"),
        row => {
            let spaced = exercise.spell(&row);
            let forms = [" ", "", ",", ", "]
                .map(|separator| format!("={}", spaced.replace(' ', separator)));
            format!("{{{}}}", forms.join(" "))
        }
    }
}
