//! Recorded runs, step by step.

use permutarium::model::{
    program::{Input, Playback, Task, runner::Outcome},
    walkthrough::CallTree,
};

use super::host::{check, sample};

/// Steps from all over the run have a sentence and a place in the tree.
pub fn plays_through(run: &Playback) {
    for step in (0..run.last_step()).step_by(run.last_step() / 25 + 1).chain([run.last_step()]) {
        assert!(run.sentence(step).len() > 10);
        assert!(run.step_of_call(&run.visit(step).path) <= step);
    }
}

#[test]
fn the_first_wrong_output_is_the_line_that_stores_it() {
    let python = sample("all-wrong-no-swap-back.js").without(&["lang", "source"]);
    for (link, line) in [(sample("all-wrong-no-swap-back.js"), 4), (python, 7)] {
        let run = check(&link).1.unwrap();
        let (step, _) = run.first_mistake().unwrap();
        assert_eq!(
            run.sentence(step),
            format!("Line {line} gives [1, 2, 3], which was given before.")
        );
        assert_eq!((run.line(step), run.given(step), run.given(step - 1)), (line, 5, 4));
        assert_eq!(run.visit(step).path, [0, 2, 0, 0]);
        assert_eq!((run.height(), run.branches(&[0]).len()), (4, 3));
        let sentences: Vec<_> = (0..step).map(|step| run.sentence(step)).collect();
        assert!(
            sentences.contains(&format!("Line {} sets a to [1, 3, 2].", line + 2)),
            "{sentences:#?}"
        );
    }
}

#[test]
fn yielded_and_printed_rows_belong_to_their_lines() {
    for (name, line) in [
        ("all-wrong-heap-parity.py", 4),
        ("all-right-prints.py", 3),
        ("all-right-yields-one-list.js", 2),
    ] {
        let run = check(&sample(name)).1.unwrap();
        for index in 0..6 {
            let step = run.step_of_output(index).unwrap();
            assert_eq!((run.line(step), run.given(step)), (line, index + 1), "{name}");
            assert!(run.output_of(&run.visit(step).path).is_some(), "{name}");
        }
    }
}

#[test]
fn a_long_run_on_the_users_items_is_cut_and_says_so() {
    let run = check(&sample("all-right-copies.js").with("items", "abcdefghij")).1.unwrap();
    assert_eq!(run.judged.input.json(), r#"["a","b","c","d","e","f","g","h","i","j"]"#);
    assert_eq!(
        run.sentence(run.last_step()),
        "The recording is cut here, at its limit of 10,000 lines and calls."
    );
}

#[test]
fn a_forged_recording_is_refused() {
    for (calls, event) in [
        (r#"[[0,"f",""]]"#, "0,\"\",[]"),
        ("[]", "0,\"\",[]"),
        (r#"[[null,"f",""]]"#, "0,\"\",[7]"),
    ] {
        let recording = format!(
            r#"{{"calls":{calls},"values":[],"events":[["line",1,{event}]],"returnedAt":[],"printedAt":[],"isCut":false}}"#
        );
        let outcome: Outcome =
            serde_json::from_str(&format!(r#"{{"recording":{recording}}}"#)).unwrap();
        assert!(Playback::new(Task::All, &Input::counting(1), outcome).is_none());
    }
}
