//! Predict: before a move the learner is asked for it, and told why an answer is right or wrong.

use leptos::prelude::*;
use permutarium::{
    Items,
    model::{link, walkthrough::Question},
};

use super::{Place, Player};
use crate::{
    browser::find,
    reactive::{derive, effect},
    scene::{Node, el, say},
    widgets::{ask_field, live},
};

#[derive(Clone, Default)]
struct Quiz {
    /// The row that the learner has built so far.
    built: Vec<usize>,
    /// Whether the last answer was right, and why.
    verdict: Option<(bool, String)>,
    /// The place that the last answer was for. Only the first answer for it counts.
    tried: Option<Place>,
    right: usize,
    asked: usize,
}

impl Player {
    /// Answers the present question with the index that a picture has picked, if that is on offer.
    pub fn point_at(self, index: &str) {
        self.pointed.set(index.parse().ok());
    }

    pub(super) fn quiz(self) -> AnyView {
        let quiz = RwSignal::new(Quiz::default());
        let due = derive(move || {
            let course = self.predicts().then(|| self.course.get())?;
            let next = course.after(&self.place())?;
            course.question(&next).map(|question| (next, question))
        });
        effect(move || {
            let (place, next) = (self.place(), due.get());
            quiz.update(|quiz| {
                quiz.built.clear();
                // "Right" stays beside the move that it is about, and "wrong" beside its question.
                let tried = quiz.tried.as_ref();
                quiz.verdict.take_if(|(right, _)| {
                    tried
                        != if *right { Some(&place) } else { (*next).as_ref().map(|next| &next.0) }
                });
            });
        });

        let answer = move |given: &[usize]| {
            let Some((place, question)) = &*due.get() else { return };
            let (right, why) = question.judge(self.course.get().items(), given);
            quiz.update(|quiz| {
                if quiz.tried.replace(place.clone()).as_ref() != Some(place) {
                    quiz.asked += 1;
                    quiz.right += usize::from(right);
                }
                quiz.built.clear();
                quiz.verdict = Some((right, why));
            });
            if right {
                self.step_forward();
                keep_focus();
            }
        };
        effect(move || {
            let Some(index) = self.pointed.get() else { return };
            untrack(|| {
                let Some((_, Question::Pick { choices, .. })) = &*due.get() else { return };
                choices
                    .iter()
                    .position(|choice| choice.index == Some(index))
                    .inspect(|&choice| answer(&[choice]));
            });
        });
        effect(move || {
            self.course.get();
            quiz.update(|quiz| (quiz.tried, quiz.verdict) = (None, None));
        });
        let pick = move |value: &str| match (&*due.get(), value.parse::<usize>()) {
            (_, Err(_)) if value == "undo" => quiz.update(|quiz| _ = quiz.built.pop()),
            (_, Err(_)) => {
                self.step_forward();
                self.play();
                keep_focus();
            }
            (Some((_, Question::Row { answer: row, .. })), Ok(symbol)) => {
                quiz.update(|quiz| quiz.built.push(symbol));
                let built = quiz.get_untracked().built;
                if built.len() == row.len() {
                    answer(&built);
                }
            }
            (_, Ok(choice)) => answer(&[choice]),
        };
        let enter = move |text: &str| {
            answer(&[link::natural("The answer", text)?.try_into().unwrap_or(usize::MAX)]);
            Ok(())
        };

        let asking = move || {
            let at_end = self.course.get().after(&self.place()).is_none();
            match &*due.get() {
                Some((_, question)) => {
                    question_scene(question, self.course.get().items(), &quiz.get().built)
                }
                None if at_end => {
                    el("div", "asking").child(say("p", "prompt", "That was the last move."))
                }
                None => el("div", "asking")
                    .child(say("button", "", "On to the next question").pick("on")),
            }
        };
        let verdict = move || {
            let Quiz { verdict, right, asked, .. } = quiz.get();
            let said = verdict
                .map_or(el("p", "verdict"), |(right, why)| crate::widgets::verdict(right, &why));
            let score = say("p", "score", &format!("Score {right} of {asked}"))
                .readout("score", &format!("{right}/{asked}"));
            el("div", "outcome").attr("aria-live", "polite").child(said).child(score)
        };
        let wants_value = move || matches!(&*due.get(), Some((_, Question::Value { .. })));
        view! {
            <section class="quiz" aria-label="Question" tabindex="-1" hidden=move || !self.predicts()>
                {live(asking, pick)}
                <div hidden=move || !wants_value()>{ask_field(self.route, "Your answer", "Check", enter)}</div>
                {live(verdict, |_| ())}
            </section>
        }
        .into_any()
    }
}

/// The control that was just used is about to go, and the keyboard should not lose its place.
fn keep_focus() {
    use wasm_bindgen::JsCast;
    if let Some(quiz) = find(".quiz") {
        _ = quiz.unchecked_ref::<web_sys::HtmlElement>().focus();
    }
}

fn question_scene(question: &Question, items: &Items, built: &[usize]) -> Node {
    let mut scene = el("div", "asking").child(say("p", "prompt", question.prompt()));
    match question {
        Question::Pick { choices, .. } => {
            for (index, choice) in choices.iter().enumerate() {
                scene.add(say("button", "", &choice.label).pick(&index.to_string()));
            }
        }
        Question::Row { answer, .. } => {
            for (symbol, label) in items.labels().iter().enumerate() {
                let held = answer.iter().filter(|&&s| usize::from(s) == symbol).count();
                let button = say("button", "item", label).coloured(symbol);
                scene.add(match built.iter().filter(|&&s| s == symbol).count() < held {
                    true => button.pick(&symbol.to_string()),
                    false => button.attr("aria-disabled", "true"),
                });
            }
            let mut slots = el("span", "chips slots");
            for place in 0..answer.len() {
                slots.add(
                    match built.get(place).filter(|&&symbol| symbol < items.labels().len()) {
                        Some(&symbol) => {
                            say("span", "", items.label(symbol as u8)).coloured(symbol)
                        }
                        None => el("span", "blank"),
                    },
                );
            }
            scene.add(slots);
            scene.add(say("button", "", "Undo").pick("undo"));
        }
        Question::Value { .. } => {}
    }
    scene
}
