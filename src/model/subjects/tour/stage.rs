//! What the view is showing, and what it says about that.

use super::{
    Method, TourParams,
    results::{Outcome, Results},
    steps::{Steps, Trace},
};
use crate::model::{
    link::Link,
    walkthrough::Position,
    words::{fixed, grouped},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// The learner's own tour, before any method gives the answer away.
    Drawing,
    Stepping,
    /// What a run has found, or is finding.
    Running,
}

impl Stage {
    /// The stage of `link`, when no run is shown. The exhaustive search starts on a whole tour, so
    /// its first position is shown only if the link names it.
    pub fn of(link: &Link, steps: &Steps, position: &Position) -> Self {
        let names_rank = matches!(steps.trace, Trace::Tours(_)) && link.get("rank").is_some();
        let is_asked = !matches!(steps.trace, Trace::None) && link.get("predict") == Some("1");
        if names_rank || is_asked || *position != Position::default() {
            Self::Stepping
        } else {
            Self::Drawing
        }
    }

    pub fn sentence(
        self,
        params: &TourParams,
        steps: &Steps,
        position: &Position,
        results: &Results,
    ) -> String {
        match (self, results.get(params.method)) {
            (Self::Stepping, _) => steps.moment(position).sentence,
            (Self::Running, Some(outcome)) => about_run(params, outcome),
            _ => about_drawing(params, matches!(steps.trace, Trace::None)),
        }
    }
}

fn about_drawing(params: &TourParams, cannot_step: bool) -> String {
    let (cities, visited) = (params.cities.count(), params.mine.len());
    let length = grouped(&params.cities.length(&params.mine));
    match visited {
        0 => {
            "Press the cities in the order in which you would visit them. Drag a city to move it, \
              or press an empty place to add one."
                .into()
        }
        _ if visited < cities => format!(
            "Your path visits {visited} of the {cities} cities. Press a city again to take it out \
             of the path."
        ),
        _ if params.is_past_limit() => format!("Your tour has length {length}."),
        _ if cannot_step => format!(
            "Your tour has length {length}. Is it the shortest? Press Run. This method can be \
             stepped for up to {} cities.",
            Steps::limit(params.method)
        ),
        _ => format!(
            "Your tour has length {length}. Is it the shortest? Press Run, or step through the search."
        ),
    }
}

fn about_run(params: &TourParams, Outcome { findings, is_done }: &Outcome) -> String {
    let work = grouped(&findings.work);
    let Some(best) = findings.best.as_ref().map(|best| u64::from(best.length)) else {
        return match params.method {
            Method::Table => "The table gives no tour until it is full.".into(),
            Method::Exhaustive | Method::Pruned => "No tour has been found yet.".into(),
        };
    };
    let (least, mine) = (grouped(&best), params.cities.length(&params.mine));
    if !is_done {
        return format!("The best tour so far has length {least}. A shorter one may still exist.");
    }
    let found = match params.method {
        Method::Exhaustive => format!("The shortest of all {work} tours has length {least}."),
        Method::Pruned => {
            format!("The shortest tour has length {least}. It took {work} nodes to be sure.")
        }
        Method::Table => {
            format!("The shortest tour has length {least}. The table compared {work} paths.")
        }
    };
    match params.mine.len() == params.cities.count() {
        false => found,
        true if mine == best => format!("{found} Yours is just as short!"),
        true => {
            let percent = fixed(100.0 * (mine - best) as f64 / best.max(1) as f64, 1);
            format!("{found} Yours is longer by {}, or {percent}%.", grouped(&(mine - best)))
        }
    }
}
