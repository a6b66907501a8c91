//! Draws the frames of a GIF from the view's own picture, and has a worker encode them.

use gloo_timers::future::TimeoutFuture;
use leptos::prelude::*;
use permutarium::{
    model::animation::{self, TimedFrame, job::EncodeFrame},
    picture::Theme,
};
use web_sys::{CanvasRenderingContext2d, Element};

use super::Player;
use crate::{
    browser::{
        computed_style,
        files::FileParts,
        snapshot::{Snapshot, embedded_font, new_canvas},
    },
    components::MainPicture,
    state::{Resetting, Run},
};

/// The caption's font size and line height in pixels, and the lines that there is room for.
const CAPTION_SIZE: f64 = 22.0;
const CAPTION_LINE: f64 = 27.0;
const CAPTION_LINES: usize = 3;

pub(super) const FAILURE: &str = "This browser could not make the GIF.";

pub(super) struct Recorder {
    pub player: Player,
    pub picture: MainPicture,
    pub theme: Theme,
    pub run: Run,
    /// This many frames of so many are done.
    pub frames_done: Resetting<(usize, usize)>,
}

/// What a recording keeps from one frame to the next.
struct GifFile {
    canvas: CanvasRenderingContext2d,
    width: u16,
    height: u16,
    scale: f64,
    font: String,
}

impl Recorder {
    /// The steps of the run that records `frames` and saves them.
    pub async fn record(self, frames: Vec<TimedFrame>) -> Result<(), String> {
        let gif = self.prepare(embedded_font().await).await.ok_or(FAILURE)?;
        let (count, file, mut last_pixels) = (frames.len(), FileParts::default(), Vec::new());
        for (index, TimedFrame { frame, milliseconds }) in frames.into_iter().enumerate() {
            self.frames_done.set((index, count));
            self.player.hold(frame);
            // By the next task, the page has drawn the frame.
            TimeoutFuture::new(0).await;
            let pixels = self.photograph(&gif).await.ok_or(FAILURE)?;
            let previous = std::mem::replace(&mut last_pixels, pixels.clone());
            let (width, height, is_last) = (gif.width, gif.height, index + 1 == count);
            let job = EncodeFrame { width, height, pixels, previous, milliseconds, is_last };
            file.push(&self.run.step(job, drop).await);
        }
        let view = untrack(|| self.player.route.link()).view().to_owned();
        file.save(&format!("permutarium-{view}.gif"), "image/gif");
        Ok(())
    }

    fn container(&self) -> Option<Element> {
        self.picture.container.try_get_untracked().flatten().map(Into::into)
    }

    async fn prepare(&self, font: String) -> Option<GifFile> {
        let Snapshot { width, height, .. } = self.picture.snapshot(self.theme, "").await?;
        let scale = animation::scale(width, height);
        let caption_height = CAPTION_LINES as f64 * CAPTION_LINE;
        let (width, height) = ((width * scale) as u16, (height * scale + caption_height) as u16);
        let canvas = new_canvas(width.into(), height.into())?;
        Some(GifFile { canvas, width, height, scale, font })
    }

    /// The picture as it stands, with its sentence underneath, as pixels.
    async fn photograph(&self, gif: &GifFile) -> Option<Vec<u8>> {
        let (container, canvas) = (self.container()?, &gif.canvas);
        let (width, height) = (f64::from(gif.width), f64::from(gif.height));
        let caption = self.picture.caption.try_get_value()?.map(|caption| caption.get_untracked());
        canvas.set_fill_style_str(&computed_style(&container, "background-color"));
        canvas.fill_rect(0.0, 0.0, width, height);
        self.picture.snapshot(self.theme, &gif.font).await?.draw(canvas, gif.scale).await?;

        canvas.set_fill_style_str(&computed_style(&container, "color"));
        canvas.set_font(&format!(
            "{}px {}",
            CAPTION_SIZE as u32,
            computed_style(&container, "font-family")
        ));
        canvas.set_text_align("center");
        canvas.set_text_baseline("middle");
        let line_width = width - 2.0 * CAPTION_SIZE;
        let fits =
            |line: &str| canvas.measure_text(line).is_ok_and(|size| size.width() <= line_width);
        let mut lines = animation::wrap(&caption.unwrap_or_default(), fits);
        // What is left of a very long sentence is squeezed into the last line.
        let rest = lines.split_off(lines.len().min(CAPTION_LINES - 1)).join(" ");
        lines.extend((!rest.is_empty()).then_some(rest));
        let top = height - (CAPTION_LINES + lines.len()) as f64 * CAPTION_LINE / 2.0;
        for (index, line) in lines.iter().enumerate() {
            let y = top + (index as f64 + 0.5) * CAPTION_LINE;
            canvas.fill_text_with_max_width(line, width / 2.0, y, line_width).ok()?;
        }
        Some(canvas.get_image_data(0.0, 0.0, width, height).ok()?.data().0)
    }
}
