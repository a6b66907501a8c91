//! The 256 colours of one frame.
//!
//! A picture is mostly flat colours, with blends at their edges. Keeping the commonest colours keeps
//! the flat ones exact in every frame, where a general quantiser would make them flicker.

use std::{cmp::Reverse, collections::HashMap};

pub(super) type Rgb = [u8; 3];

/// The index of a pixel that keeps its colour from the frame before.
pub(super) const UNCHANGED: u8 = 0;

/// A palette, and the index in it of each of `pixels`. A pixel that is `None` is [`UNCHANGED`].
pub(super) fn quantize(pixels: &[Option<Rgb>]) -> (Vec<Rgb>, Vec<u8>) {
    let mut counts = HashMap::<Rgb, usize>::new();
    pixels.iter().flatten().for_each(|&colour| *counts.entry(colour).or_default() += 1);
    let mut colours: Vec<Rgb> = counts.keys().copied().collect();
    colours.sort_by_key(|colour| (Reverse(counts[colour]), *colour));
    let palette: Vec<Rgb> = [[0; 3]].into_iter().chain(colours.iter().copied()).take(256).collect();

    let nearest = |colour: Rgb| {
        let distance = |&index: &usize| -> u32 {
            palette[index].iter().zip(colour).map(|(&a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
        };
        (1..palette.len()).min_by_key(distance).map_or(UNCHANGED, |index| index as u8)
    };
    let index_of: HashMap<Rgb, u8> =
        colours.iter().map(|&colour| (colour, nearest(colour))).collect();
    let indices = pixels.iter().map(|pixel| pixel.map_or(UNCHANGED, |colour| index_of[&colour]));
    let indices = indices.collect();
    (palette, indices)
}
