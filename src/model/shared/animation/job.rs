//! Encoding one frame of a GIF, on a worker.

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::palette::{Rgb, UNCHANGED, quantize};
use crate::model::job::{Clock, Job, JobError, Task};

/// Its report is the frame's part of the file. The parts of all frames, in order, make the file.
#[derive(Serialize, Deserialize)]
pub struct EncodeFrame {
    pub width: u16,
    pub height: u16,
    /// Four bytes for each pixel: red, green, blue, and one that is ignored.
    #[serde(with = "serde_bytes")]
    pub pixels: Vec<u8>,
    /// The pixels of the frame before. The first frame has none.
    #[serde(with = "serde_bytes")]
    pub previous: Vec<u8>,
    pub milliseconds: f64,
    pub is_last: bool,
}

impl EncodeFrame {
    /// The colour of each pixel that differs from the frame before.
    fn changes(&self) -> Vec<Option<Rgb>> {
        let mut previous = self.previous.chunks_exact(4);
        let change = |new: &[u8]| (previous.next() != Some(new)).then(|| [new[0], new[1], new[2]]);
        self.pixels.chunks_exact(4).map(change).collect()
    }

    fn encode(&self) -> Result<Vec<u8>, EncodingError> {
        let mut encoder = Encoder::new(Vec::new(), self.width, self.height, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        let header_length = encoder.get_ref().len();
        let (palette, indices) = quantize(&self.changes());
        let (width, height) = (self.width, self.height);
        let mut frame =
            Frame::from_palette_pixels(width, height, indices, palette.concat(), Some(UNCHANGED));
        frame.dispose = DisposalMethod::Keep;
        frame.delay = (self.milliseconds / 10.0).round() as u16;
        encoder.write_frame(&frame)?;
        let frame_end = encoder.get_ref().len();
        let file = encoder.into_inner()?;
        let start = if self.previous.is_empty() { 0 } else { header_length };
        Ok(file[start..if self.is_last { file.len() } else { frame_end }].to_vec())
    }
}

impl Job for EncodeFrame {
    const KIND: &str = "gif-frame";
    const TIMEOUT_SECONDS: u32 = 30;
    type Report = ByteBuf;

    fn start(self, _: Clock) -> Result<Box<dyn Task<ByteBuf>>, JobError> {
        Ok(Box::new(Encoded(self.encode()?)))
    }
}

/// One frame is quick, so the work is over once the job has started.
struct Encoded(Vec<u8>);

impl Task<ByteBuf> for Encoded {
    fn work(&mut self) -> Result<bool, JobError> {
        Ok(false)
    }

    fn report(&mut self) -> ByteBuf {
        std::mem::take(&mut self.0).into()
    }
}
