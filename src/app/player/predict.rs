//! Predict mode: the learner is asked for each move before it is shown.

use leptos::{html, prelude::*};
use permutarium::model::{
    link,
    walkthrough::{Answer, Choice, Position, Question, Score},
};

use super::state::Player;
use crate::components::{Button, Explained, RowBuilder, SubmitField, VerdictText};

impl Player {
    /// Keeps track of what the learner has been shown, since only an unseen move can score.
    pub(super) fn start_scoring(self) {
        // A verdict is in the words of the walkthrough that gave it.
        Effect::new(move || {
            self.walkthrough.track();
            self.predictions.write().verdict = None;
        });
        Effect::new(move || {
            let link = self.route.link();
            if self.is_valid.get() {
                let (walkthrough, position) = (self.walkthrough.get(), self.position());
                self.predictions.update(|predictions| {
                    predictions.quiz.turn_to(&link, &*walkthrough);
                    predictions.quiz.see(&position);
                    predictions.verdict.take_if(|(shown_at, _)| *shown_at != position);
                });
            }
        });
    }

    /// Answers the open question with the tile at `index`, if that is one of its choices.
    pub fn answer_with_tile(self, index: usize) {
        let Some((_, Question::Pick { choices, .. })) = self.question.get() else { return };
        if let Some(choice) = choices.iter().position(|choice| choice.index == Some(index)) {
            self.answer(&Answer::Pick(choice));
        }
    }

    /// Marks an answer to the open question, and shows the move if it is right.
    fn answer(self, answer: &Answer) {
        let open = self.question.get().filter(|_| self.is_valid.get());
        let Some((next, question)) = open else { return };
        let Some(mut verdict) = question.judge(self.walkthrough.get().items(), answer) else {
            return;
        };
        let right = verdict.right;
        let shown_at = if right { next.clone() } else { self.position() };
        let counted = self.predictions.try_update(|predictions| {
            let is_retry = predictions.verdict.as_ref().is_some_and(|(_, last)| !last.right);
            let counts = predictions.quiz.answer(&next, right);
            if !counts && !is_retry {
                verdict.why += " You have met this move before, so it does not score.";
            }
            predictions.verdict = Some((shown_at, verdict));
            counts
        });
        if right && counted == Some(true) {
            self.lesson.count_right_prediction();
        }
        if right {
            self.step_forward();
        }
    }
}

/// The question, while predict mode is on. A screen reader announces only what enters a live region
/// that was there before, so the region is there all the time.
#[component]
pub(super) fn PredictPanel(player: Player) -> impl IntoView {
    view! {
        <div class="quiz-region" aria-live="polite">
            <Show when=move || player.is_predicting()>
                <OpenQuestion player />
            </Show>
        </div>
    }
}

#[component]
fn OpenQuestion(player: Player) -> impl IntoView {
    let panel = NodeRef::<html::Section>::new();
    // The control that was just used is about to go, and the keyboard should not lose its place.
    let keep_focus = move || _ = panel.get().map(|panel| panel.focus());
    let on_answer = Callback::new(move |answer: Answer| {
        let asked_at = player.position();
        player.answer(&answer);
        if player.position() != asked_at {
            keep_focus();
        }
    });
    let go_on = move || {
        player.step_forward();
        // At the end, play would start again from the beginning.
        if !player.is_at_end() {
            player.play();
        }
        keep_focus();
    };
    let is_at_end = Memo::new(move |_| player.is_at_end());
    let between_questions = move || match is_at_end.get() {
        true => view! { <p class="prompt">"That was the last move."</p> }.into_any(),
        false => view! { <Button on_click=go_on>"On to the next question"</Button> }.into_any(),
    };
    let verdict =
        Memo::new(move |_| player.predictions.read().verdict.clone().map(|(_, verdict)| verdict));
    let score = Memo::new(move |_| player.predictions.read().quiz.score);
    let key = |(next, question): &(Position, Question)| format!("{next:?} {question:?}");
    view! {
        <section class="quiz" aria-label="Question" tabindex="-1" node_ref=panel>
            <For each=move || player.question.get() key let:open>
                <QuestionForm player question=open.1 on_answer />
            </For>
            <Show when=move || player.question.read().is_none()>
                <div class="asking">{between_questions}</div>
            </Show>
            <div class="outcome">
                <VerdictText verdict />
                <ScoreReadout score />
            </div>
        </section>
    }
}

#[component]
fn ScoreReadout(#[prop(into)] score: Signal<Score>) -> impl IntoView {
    view! {
        <p
            class="score"
            title="Only a first try counts, and only for a move that you have not seen."
            data-testid="score"
            data-value=move || score.with(|Score { right, asked }| format!("{right}/{asked}"))
        >
            {move || score.with(|Score { right, asked }| format!("Score {right} of {asked}"))}
        </p>
    }
}

#[component]
fn QuestionForm(player: Player, question: Question, on_answer: Callback<Answer>) -> impl IntoView {
    let prompt = question.prompt().to_owned();
    let choice = move |(index, choice): (usize, Choice)| {
        // A choice that has a tile is an item.
        let translate = choice.index.map(|_| "no");
        view! {
            <Button on_click=move || on_answer.run(Answer::Pick(index)) attr:translate=translate>
                {choice.label}
            </Button>
        }
    };
    let submit_number = move |text: &str| {
        on_answer.run(Answer::Number(link::natural("The answer", text)?));
        Ok(())
    };
    let inputs = match question {
        Question::Pick { choices, .. } => {
            choices.into_iter().enumerate().map(choice).collect_view().into_any()
        }
        Question::Number { .. } => {
            view! { <SubmitField label="Your answer" button="Check" on_submit=submit_number /> }
                .into_any()
        }
        Question::Row { answer, .. } => {
            let labels = player.walkthrough.get_untracked().items().labels().to_vec();
            let on_complete = move |row: Vec<u8>| on_answer.run(Answer::Row(row));
            let length = answer.len();
            view! { <RowBuilder labels length symbols=answer on_complete /> }.into_any()
        }
    };
    view! {
        <div class="asking" data-testid="question">
            <p class="prompt">
                <Explained text=prompt />
            </p>
            {inputs}
        </div>
    }
}
