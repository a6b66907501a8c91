//! Draws the frames of a GIF from the view's own picture, and has a worker encode them.

use std::{cell::RefCell, rc::Rc};

use gloo_timers::future::TimeoutFuture;
use leptos::{prelude::*, task::spawn_local};
use permutarium::model::animation::{self, TimedFrame, job::EncodeFrame};
use web_sys::{CanvasRenderingContext2d, Element};

use super::Player;
use crate::{
    browser::{
        computed_style,
        files::FileParts,
        snapshot::{Snapshot, embedded_font, new_canvas},
    },
    components::MainPicture,
    state::Pool,
};

/// The caption's font size and line height in pixels, and the lines that there is room for.
const CAPTION_SIZE: f64 = 22.0;
const CAPTION_LINE: f64 = 27.0;
const CAPTION_LINES: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Recording {
    Idle,
    /// This many frames of so many are done.
    Running(usize, usize),
    Saved,
    Failed,
}

pub(super) struct Recorder {
    pub player: Player,
    pub picture: MainPicture,
    pub pool: Pool,
    pub frames: Vec<TimedFrame>,
    pub state: RwSignal<Recording>,
    /// Tells this recording from a later one.
    pub is_current: Box<dyn Fn() -> bool>,
}

/// What a recording keeps from one frame to the next.
struct GifFile {
    canvas: CanvasRenderingContext2d,
    width: u16,
    height: u16,
    scale: f64,
    font: String,
    previous: RefCell<Vec<u8>>,
    file: FileParts,
}

impl Recorder {
    pub fn start(self) {
        self.state.set(Recording::Running(0, self.frames.len()));
        spawn_local(async move {
            let gif = self.prepare(embedded_font().await);
            match gif {
                Some(gif) => Rc::new(self).record(Rc::new(gif), 0),
                None => _ = self.state.try_set(Recording::Failed),
            }
        });
    }

    fn container(&self) -> Option<Element> {
        self.picture.container.try_get_untracked().flatten().map(Into::into)
    }

    fn prepare(&self, font: String) -> Option<GifFile> {
        let Snapshot { width, height, .. } = Snapshot::take(&self.container()?, "")?;
        let scale = animation::scale(width, height);
        let caption_height = CAPTION_LINES as f64 * CAPTION_LINE;
        let (width, height) = ((width * scale) as u16, (height * scale + caption_height) as u16);
        let canvas = new_canvas(width.into(), height.into())?;
        Some(GifFile {
            canvas,
            width,
            height,
            scale,
            font,
            previous: RefCell::default(),
            file: FileParts::default(),
        })
    }

    /// Records the frame at `index`, and then those after it.
    fn record(self: Rc<Self>, gif: Rc<GifFile>, index: usize) {
        let TimedFrame { frame, milliseconds } = self.frames[index].clone();
        if !(self.is_current)() {
            return;
        }
        self.player.hold(frame);
        spawn_local(async move {
            // By the next task, the page has drawn the frame.
            TimeoutFuture::new(0).await;
            let pixels = self.photograph(&gif).await;
            if !(self.is_current)() {
                return;
            }
            let Some(pixels) = pixels else { return self.state.set(Recording::Failed) };
            let (previous, is_last) =
                (gif.previous.replace(pixels.clone()), index + 1 == self.frames.len());
            let job = EncodeFrame {
                width: gif.width,
                height: gif.height,
                pixels,
                previous,
                milliseconds,
                is_last,
            };
            self.pool.run(&[job], move |update| {
                if !update.done || !(self.is_current)() {
                    return;
                }
                gif.file.push(&update.report);
                if is_last {
                    let view = untrack(|| self.player.route.link()).view().to_owned();
                    gif.file.save(&format!("permutarium-{view}.gif"), "image/gif");
                    self.state.set(Recording::Saved);
                } else {
                    self.state.set(Recording::Running(index + 1, self.frames.len()));
                    self.clone().record(gif.clone(), index + 1);
                }
            });
        });
    }

    /// The picture as it stands, with its sentence underneath, as pixels.
    async fn photograph(&self, gif: &GifFile) -> Option<Vec<u8>> {
        let (container, canvas) = (self.container()?, &gif.canvas);
        let (width, height) = (f64::from(gif.width), f64::from(gif.height));
        let caption = self.picture.caption.try_get_value()?.map(|caption| caption.get_untracked());
        canvas.set_fill_style_str(&computed_style(&container, "background-color"));
        canvas.fill_rect(0.0, 0.0, width, height);
        Snapshot::take(&container, &gif.font)?.draw(canvas, gif.scale).await?;

        canvas.set_fill_style_str(&computed_style(&container, "color"));
        canvas.set_font(&format!(
            "{}px {}",
            CAPTION_SIZE as u32,
            computed_style(&container, "font-family")
        ));
        canvas.set_text_align("center");
        canvas.set_text_baseline("middle");
        let room = width - 2.0 * CAPTION_SIZE;
        let fits = |line: &str| canvas.measure_text(line).is_ok_and(|size| size.width() <= room);
        let mut lines = animation::wrap(&caption.unwrap_or_default(), fits);
        // What is left of a very long sentence is squeezed into the last line.
        let rest = lines.split_off(lines.len().min(CAPTION_LINES - 1)).join(" ");
        lines.extend((!rest.is_empty()).then_some(rest));
        let top = height - (CAPTION_LINES + lines.len()) as f64 * CAPTION_LINE / 2.0;
        for (index, line) in lines.iter().enumerate() {
            let y = top + (index as f64 + 0.5) * CAPTION_LINE;
            canvas.fill_text_with_max_width(line, width / 2.0, y, room).ok()?;
        }
        Some(canvas.get_image_data(0.0, 0.0, width, height).ok()?.data().0)
    }
}
