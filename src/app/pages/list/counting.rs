//! Rules that leave no rows to show: while a worker counts them, or because none passes.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::model::{
    list::{ListParams, Ruled, count_job::CountRows},
    words::fixed,
};

use crate::{
    components::{Meter, Readout, RunBar},
    state::{Resetting, Run, Status, use_params, use_route, use_run},
};

/// The count of rules that are too hard to count at once.
#[derive(Clone, Copy)]
pub struct LongCount {
    uncounted: Memo<Option<Arc<Ruled>>>,
    run: Run,
    share_of_limit: Resetting<f64>,
    counted: Resetting<Option<Arc<Ruled>>>,
}

/// The view's parameters, whether they are valid, and the count that completes them.
pub fn use_counted_params() -> (Memo<ListParams>, Memo<bool>, LongCount) {
    let (asked, is_readable) = use_params::<ListParams>();
    let uncounted =
        Memo::new(move |_| asked.read().ruled.clone().filter(|ruled| ruled.count().is_none()));
    let run = use_run(move || uncounted.get());
    let count = LongCount {
        uncounted,
        run,
        share_of_limit: run.state(|| 0.0),
        counted: run.state(|| None),
    };
    run.on_input(move || count.start());
    let (params, is_in_range) = use_route().read(
        move || asked.get(),
        move |link| match count.counted.get() {
            Some(ruled) => asked.get().with_count(ruled, link),
            None => Ok(asked.get()),
        },
    );
    (params, Memo::new(move |_| is_readable.get() && is_in_range.get()), count)
}

impl LongCount {
    fn start(self) {
        let Some(ruled) = self.uncounted.get() else { return };
        self.run.start_steps(async move {
            let job = CountRows::new(&ruled);
            let report =
                self.run.step(job, move |report| self.share_of_limit.set(report.share_of_limit));
            self.counted.set(report.await.counted(&ruled));
            Ok(())
        });
    }
}

/// What stands in place of the listing.
#[component]
pub fn NoRows(ruled: Memo<Option<Arc<Ruled>>>, count: LongCount) -> impl IntoView {
    let words = move || match (ruled.get()?.shortfall(), count.run.status()) {
        (Some(shortfall), _) => Some(shortfall),
        (None, Status::Stopped) => {
            Some("The count was stopped. Press Run to start it again.".into())
        }
        (None, Status::Failed) => Some("The rows could not be counted.".into()),
        (None, _) => Some("Counting the rows that pass…".into()),
    };
    let total = move || {
        let ruled = ruled.get()?;
        let count = ruled.count()?.to_string();
        Some(view! {
            <Readout name="total" value=count>
                {ruled.total()}
            </Readout>
        })
    };
    view! {
        <div class="no-rows">
            {total}<p data-testid="narration" aria-live="polite">
                {words}
            </p>
        </div>
    }
}

/// Stop, and how near the count is to its limit.
#[component]
pub fn CountBar(count: LongCount) -> impl IntoView {
    let share = move || count.share_of_limit.get();
    view! {
        <Show when=move || count.uncounted.read().is_some() && count.counted.read().is_none()>
            <RunBar run=count.run on_run=move || count.start()>
                <Show when=move || count.run.is_running()>
                    <Meter fraction=share>
                        {move || format!("{}% of the limit on work", fixed(100.0 * share(), 0))}
                    </Meter>
                </Show>
            </RunBar>
        </Show>
    }
}
