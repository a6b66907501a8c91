//! The dialogue that saves a stretch of a walkthrough as a looping GIF.

use leptos::prelude::*;
use permutarium::model::{
    animation::{self, MAX_STEPS},
    link::Link,
};

use super::{
    Player,
    recorder::{FAILURE, Recorder},
};
use crate::{
    components::{
        Alert, Button, ButtonKind, Dialog, DownloadButton, MainPicture, Meter, TextField,
    },
    lazy::lazy,
    state::{AlertMessage, Status, use_run, use_theme},
};

/// The steps that are offered at first, where a permutation has fewer.
const USUAL_STEPS: usize = 8;

#[component]
pub(super) fn GifDialog(player: Player) -> impl IntoView {
    let open = RwSignal::new(false);
    expect_context::<MainPicture>().save_animation.set(Some(Callback::new(move |()| {
        player.pause();
        open.set(true);
    })));
    view! {
        <Dialog title="Save as GIF" open>
            <LazyGifForm player />
        </Dialog>
    }
}

/// Few visits save a GIF, so the code for it is fetched when the dialogue opens.
#[component]
fn LazyGifForm(player: Player) -> impl IntoView {
    type Form = fn(Player) -> AnyView;
    let form = LocalResource::new(|| async {
        lazy!(gif, gif_form: Form = |player| view! { <GifForm player /> }.into_any())
    });
    move || match form.get() {
        Some(Some(form)) => form(player),
        Some(None) => "This could not be loaded. Check the connection, then try again.".into_any(),
        None => "Loading…".into_any(),
    }
}

#[component]
fn GifForm(player: Player) -> impl IntoView {
    let (picture, theme, run) = (expect_context::<MainPicture>(), use_theme(), use_run(|| ()));
    let (start, usual) = untrack(|| (player.position(), player.steps_to_next_rank()));
    let (start, frames_done) = (StoredValue::new(start), run.state(|| (0, 1)));
    let typed = RwSignal::new(usual.clamp(USUAL_STEPS, MAX_STEPS).to_string());
    let is_still = player.is_still.get_value().get_untracked();
    let steps = Memo::new(move |_| {
        if is_still {
            return Ok(0);
        }
        let field = "The number of steps";
        Link::default().with(field, typed.get()).required_number(field, 1..=MAX_STEPS)
    });
    let is_running = Memo::new(move |_| run.is_running());
    let record = move || {
        let Ok(steps) = steps.get() else { return };
        let frames = animation::timeline(
            &*player.walkthrough.get(),
            &start.read_value(),
            steps,
            player.speed(),
        );
        run.start_steps(
            Recorder { player, picture, theme: theme.current(), run, frames_done }.record(frames),
        );
    };
    // However a recording ends, the player goes back to where it stood.
    Effect::watch(
        move || is_running.get(),
        move |&is_running, _, _| {
            if !is_running {
                player.release(start.get_value());
            }
        },
        false,
    );
    on_cleanup(move || player.release(start.get_value()));
    let progress = move || match (run.status(), frames_done.get()) {
        (Status::Idle | Status::Stopped, _) => (0.0, String::new()),
        (Status::Running, (done, all)) => {
            (done as f64 / all as f64, format!("Frame {} of {all}", done + 1))
        }
        (Status::Done, _) => (1.0, "The GIF has been saved.".into()),
        (Status::Failed, _) => (0.0, FAILURE.into()),
    };
    let introduction = match is_still {
        true => "This picture does not move, so the GIF is one frame, with its sentence.".into(),
        false => format!(
            "The GIF starts at this moment, and loops. It shows the picture and its sentence at the \
             chosen speed, from 1× to 4×, for up to {MAX_STEPS} steps."
        ),
    };
    view! {
        <div class="share">
            <p>{introduction}</p>
            <Show when=move || !is_still>
                <TextField label="Steps" numeric=true value=typed on_input=move |text: String| typed.set(text) />
            </Show>
            <Alert message=move || steps.get().err().map(AlertMessage::from) />
            <div class="choice">
                <DownloadButton
                    kind=ButtonKind::Primary
                    disabled=move || steps.read().is_err() || is_running.get()
                    on_click=record
                >
                    "Save"
                </DownloadButton>
                <Button idle=move || !is_running.get() on_click=move || run.stop()>
                    "Stop"
                </Button>
            </div>
            <Meter fraction=move || progress().0>
                <span>{move || progress().1}</span>
            </Meter>
        </div>
    }
}
