//! De Florio's machine: the tape, the heads and the bins.

mod layout;
pub mod machine;
mod strip;

use crate::{
    model::successor::{self, MachineFrame, Run, SuccessorParams},
    picture::{Moment, Still, svg},
};
pub use strip::Strip;

pub(super) fn still(params: SuccessorParams, moment: &Moment) -> Option<Still> {
    let (traced, size) = (successor::walkthrough(&params.items, moment.numbering()), moment.size);
    let frame = moment.frame(&traced)?;
    let run = Run::new(&traced.items, traced.numbering, &traced.trace(&frame.position.rank)[0].row);
    let erratum = run.erratum(frame.position.step);
    let machine = machine::draw(&traced, &MachineFrame::new(&run, None, &frame), erratum, size);
    Some(Still::new(
        svg(size.width, size.height).child(machine),
        traced.step(&frame.position).sentence,
    ))
}
