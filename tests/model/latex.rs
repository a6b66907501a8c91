//! Labels in LaTeX. It needs `pdflatex`.

use std::{fs, path::Path, process::Command};

use permutarium::{
    Items,
    model::{
        latex::label,
        list::notation::{Notation, Permutation},
    },
};

#[test]
fn subscripts_and_symbols_become_maths() {
    for (text, latex) in [
        ("a₁", "a_{1}"),
        ("σ₁₂", r"\sigma_{12}"),
        ("α", r"\alpha"),
        ("10♠", r"\mbox{10$\spadesuit$}"),
        ("m²", r"\mbox{m$^{2}$}"),
        ("Café", r"\mbox{Café}"),
        ("赤", r"\mbox{\ifdefined\Umathchar 赤\else[U+8D64]\fi{}}"),
    ] {
        assert_eq!(label(text), latex);
    }
}

#[test]
fn pdflatex_compiles_every_notation_and_any_character() {
    let items = Items::parse(r"a₁, a₂, α, 🍎, Ж, [x], Łódź, \input{x}$%").unwrap();
    let permutation = Permutation::new(vec![7, 3, 0, 1, 6, 2, 5, 4]).unwrap();
    let notations = Notation::ALL.map(|notation| permutation.latex(notation, &items));
    let characters = ('!'..='~').chain('¡'..='ж').chain('‐'..='∿').chain('♠'..='♯');
    let labels =
        characters.map(|c| format!("{} {}", label(&c.to_string()), label(&format!("x{c}"))));
    let body: String =
        notations.into_iter().chain(labels).map(|line| format!("${line}$\n\n")).collect();
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("latex");
    fs::create_dir_all(&folder).unwrap();
    let document =
        format!("\\documentclass{{article}}\n\\begin{{document}}\n{body}\\end{{document}}\n");
    fs::write(folder.join("labels.tex"), document).unwrap();
    let arguments = ["-interaction=nonstopmode", "-draftmode", "labels.tex"];
    let output = Command::new("pdflatex").args(arguments).current_dir(&folder).output().unwrap();
    let log = String::from_utf8_lossy(&fs::read(folder.join("labels.log")).unwrap()).into_owned();
    let is_fault = |line: &&str| line.starts_with('!') || line.starts_with("Missing character");
    assert_eq!(log.lines().filter(is_fault).collect::<Vec<_>>(), [""; 0]);
    assert!(output.status.success());
}
