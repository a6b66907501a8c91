//! The selected PE's program. Every line that it ran in this tick is highlighted.

use leptos::{html, prelude::*};
use permutarium::model::{
    code::{Block, CodeLanguage},
    genper::{CODE, Statement, narration::describe_input},
    walkthrough::Position,
};

use super::PageState;
use crate::components::{Button, CodeText, CodeTools, Part};

/// The statements that the selected PE ran in this tick, and how far they have been replayed.
#[derive(Clone, Copy)]
struct Replay {
    state: PageState,
    statements: Memo<Vec<Statement>>,
}

impl Replay {
    /// The number of the statement that is being replayed, or 0 for the whole tick.
    fn step(self) -> usize {
        self.state.player.position().step.min(self.statements.read().len())
    }

    fn go_to(self, step: usize) {
        self.state.player.seek(Position { rank: self.state.player.rank(), step });
    }

    /// After the last statement comes the whole tick again.
    fn advance(self) {
        let steps = self.statements.read().len() + 1;
        self.go_to((self.step() + 1) % steps);
    }
}

#[component]
pub(super) fn ProgramPanel(state: PageState, language: Memo<CodeLanguage>) -> impl IntoView {
    let statements = Memo::new(move |_| {
        let i = state.selected_pe();
        state.snapshot.read().statements(i)
    });
    let (replay, list) = (Replay { state, statements }, NodeRef::<html::Ol>::new());
    let program = Memo::new(move |_| {
        CODE.program(language.get()).running_on(&state.player.example(), language.get())
    });
    let text = Memo::new(move |_| program.read().text());
    let block =
        move |block: Block| view! { <ProgramBlock block language=language.get() replay list /> };
    let input = move || {
        let i = state.selected_pe();
        describe_input(&state.snapshot.read(), i)
    };
    view! {
        <Part name="code" class:code-panel=true class:genper-program=true>
            <CodeTools code=CODE language text />
            <p class="input">{input}</p>
            <ol
                class="code"
                class:program=move || language.get() != CodeLanguage::Pseudocode
                aria-label="Program"
                tabindex="0"
                translate="no"
                data-testid="code"
                data-value=text
                node_ref=list
            >
                {move || program.get().blocks.into_iter().map(block).collect_view()}
            </ol>
            <div class="choice">
                <Button idle=move || replay.step() == 0 on_click=move || replay.go_to(replay.step().saturating_sub(1))>
                    "Previous statement"
                </Button>
                <Button idle=move || statements.read().is_empty() on_click=move || replay.advance()>
                    "Next statement"
                </Button>
            </div>
        </Part>
    }
}

#[component]
fn ProgramBlock(
    block: Block,
    language: CodeLanguage,
    replay: Replay,
    list: NodeRef<html::Ol>,
) -> impl IntoView {
    let (Block { text, names }, item) = (block, NodeRef::<html::Li>::new());
    // The step that replays this block, and its statement.
    let ran = Memo::new(move |_| {
        (1..)
            .zip(replay.statements.get())
            .find(|(_, statement)| names.contains(&statement.line.name()))
    });
    let line_step = move || ran.get().map(|(step, _)| step);
    // During a replay, the lines that are still to come do not show their outcome.
    let outcome = Memo::new(move |_| {
        let (step, statement) = ran.get()?;
        (replay.step() == 0 || step <= replay.step()).then(|| statement.outcome())
    });
    // The list scrolls to the statement that is being replayed, or else to the first.
    let is_wanted = Memo::new(move |_| line_step() == Some(replay.step().max(1)));
    Effect::new(move || {
        let (true, Some(item), Some(list)) = (is_wanted.get(), item.get(), list.get()) else {
            return;
        };
        let spare = list.client_height() - item.offset_height();
        let is_first = untrack(line_step) == Some(1);
        list.set_scroll_top(item.offset_top() - if is_first { 0 } else { spare / 2 });
    });
    view! {
        <li
            node_ref=item
            class:taken=move || outcome.read().is_some()
            class:clickable=move || line_step().is_some()
            aria-current=move || (line_step() == Some(replay.step())).then_some("step")
            on:click=move |_| line_step().into_iter().for_each(|step| replay.go_to(step))
        >
            <span>
                <CodeText text language />
            </span>
            <small>{outcome}</small>
        </li>
    }
}
