//! The view's state, and when a worker is asked to draw.

use std::sync::Arc;

use leptos::{html::Div, prelude::*};
use permutarium::{
    BigUint, Items,
    model::{
        link::Link,
        numbers::{
            AT_ONCE, Chart, Paper, Plot, Request,
            job::{Draw, Tabulate, Tabulated},
        },
    },
};
use web_sys::HtmlCanvasElement;

use super::{canvas, split};
use crate::{
    browser::now,
    pool::{Pool, Status},
    reactive::{Derived, derive, effect},
    route::{Route, items_of},
};

pub const USUAL_ITEMS: &str = "01234567";
const USUAL_PLOT: Plot = Plot::Log;
/// A drawing that is out of date may go on this long, since ending it costs a new worker.
const GRACE_MS: f64 = 250.0;

/// What the link asks for.
#[derive(Clone, PartialEq)]
pub struct Wish {
    /// The items as they were typed.
    pub text: String,
    pub items: Items,
    pub request: Request,
}

impl Wish {
    pub fn read(link: &Link) -> Result<Self, String> {
        let items = items_of(link, USUAL_ITEMS)?;
        let text = link.get("items").unwrap_or(USUAL_ITEMS).into();
        Ok(Self { text, request: Request::read(link, &items, USUAL_PLOT)?, items })
    }
}

/// The latest picture, which may be of an earlier wish.
pub struct Drawn {
    pub wish: Arc<Wish>,
    pub paper: Paper,
    pub chart: Chart,
    pub pixels: HtmlCanvasElement,
}

/// Why nothing is being drawn.
#[derive(Clone, PartialEq)]
pub enum Obstacle {
    /// The items do not divide into the parts: the reason, and items that do.
    Misfit(String, String),
    NoPoints,
    NeedsRun,
    TooMany,
}

#[derive(Clone, Copy)]
pub struct Studio {
    pub route: Route,
    pub host: NodeRef<Div>,
    pub pool: Pool,
    pub wish: Derived<Wish>,
    pub obstacle: Derived<Option<Obstacle>>,
    /// The rank in the link, and the rank under the pointer.
    pub pinned: Derived<Option<BigUint>>,
    pub hovered: RwSignal<Option<BigUint>>,
    pub paper: RwSignal<Option<Paper>>,
    /// Whether a solid plot is being dragged, so that drafts will do.
    pub turning: RwSignal<bool>,
    pub progress: RwSignal<f64>,
    pub drawn: RwSignal<Option<std::rc::Rc<Drawn>>, LocalStorage>,
    /// The LaTeX of the split's rows on show.
    pub latex: RwSignal<String>,
    /// The wish for which Run was pressed. Its orbit may then be redrawn at any length.
    allowed: RwSignal<Option<Arc<Wish>>>,
    /// Whether the drawing under way is of an earlier state.
    outdated: StoredValue<bool>,
    pub problem: RwSignal<Option<String>>,
}

impl Studio {
    pub fn new(route: Route, host: NodeRef<Div>) -> Self {
        route.default("plot", &USUAL_PLOT.key());
        let (wish, allowed) = (route.read(Wish::read), RwSignal::new(None::<Arc<Wish>>));
        let obstacle = derive(move || {
            let Wish { items, request, .. } = &*wish.get();
            let is_allowed = allowed.get().is_some_and(|run| run.request.orbit == request.orbit);
            match (request.orbit.plot.misfit(items), request.drawable()) {
                (Some((why, example)), _) => Some(Obstacle::Misfit(why, example)),
                _ if request.orbit.plot == Plot::Split => None,
                (_, None) => Some(Obstacle::TooMany),
                (_, Some(0)) => Some(Obstacle::NoPoints),
                (_, Some(count)) => (count > AT_ONCE && !is_allowed).then_some(Obstacle::NeedsRun),
            }
        });
        route.check(move || match &*obstacle.get() {
            Some(Obstacle::Misfit(why, _)) => Some(why.clone()),
            _ => None,
        });
        let studio = Self {
            route,
            host,
            wish,
            obstacle,
            allowed,
            pinned: route
                .read(move |link| link.below("rank", wish.get().request.orbit.listing.count())),
            pool: Pool::new(route),
            problem: route.problem(),
            hovered: RwSignal::new(None),
            paper: RwSignal::new(None),
            turning: RwSignal::new(false),
            progress: RwSignal::new(0.0),
            drawn: RwSignal::new_local(None),
            latex: RwSignal::new(String::new()),
            outdated: StoredValue::new(false),
        };
        let page = derive(move || split::page(studio));
        effect(move || {
            route.address.opened.track();
            allowed.set(None);
        });
        effect(move || {
            wish.get();
            studio.hovered.set(None);
        });
        effect(move || {
            _ = (wish.get(), obstacle.get(), studio.paper.get(), studio.turning.get());
            if studio.plot() == Plot::Split {
                page.get();
            }
            untrack(|| studio.refresh());
        });
        studio
    }

    pub fn plot(self) -> Plot {
        self.wish.get().request.orbit.plot
    }

    /// The rank that the words are about.
    pub fn subject(self) -> BigUint {
        let Wish { items, request, .. } = &*self.wish.get();
        let listing = &request.orbit.listing;
        let chosen = self.hovered.get().or((*self.pinned.get()).clone());
        let typed = || {
            // A table opens at its top.
            let rank = listing.rank(items.typed()).ok().filter(|_| self.plot() != Plot::Split);
            rank.filter(|rank| request.ranks.contains(rank))
        };
        chosen
            .filter(|rank| rank < listing.count())
            .or_else(typed)
            .unwrap_or(request.ranks.start.clone())
    }

    pub fn pin(self, rank: &BigUint) {
        self.hovered.set(None);
        self.route.set("rank", rank, &[]);
    }

    /// Writes `request` into the link, and says whether that changed anything.
    pub fn show(self, request: &Request) -> bool {
        let is_new = *request != self.wish.get().request;
        if is_new {
            self.route.replace(request.write(self.route.full_link()), false);
        }
        is_new
    }

    pub fn run(self) {
        let before = self.obstacle.get();
        self.allowed.set(Some(self.wish.get()));
        match *before {
            Some(Obstacle::TooMany) => self.problem.set(Some(
                "One picture takes at most 500 million points. Choose a range with From rank and Count.".into(),
            )),
            None => self.draw(),
            _ => {}
        }
    }

    fn refresh(self) {
        let status = self.pool.status();
        if status == Status::Stopped {
            self.allowed.set(None);
        }
        if self.obstacle.get().is_some() {
            self.pool.reset();
        } else if status == Status::Running {
            self.outdated.set_value(true);
        } else {
            self.draw();
        }
    }

    fn draw(self) {
        let (wish, draft) = (self.wish.get(), self.turning.get());
        self.outdated.set_value(false);
        self.progress.set(0.0);
        if self.plot() == Plot::Split {
            let job = Tabulate::new(&wish.items, &wish.request.orbit, &split::page(self), true);
            self.latex.set(String::new());
            return tabulate(
                self.pool,
                job,
                Box::new(move |report, _| {
                    self.latex.update(|latex| *latex += &String::from_utf8_lossy(&report.text));
                    if self.outdated.get_value() {
                        self.draw();
                    }
                }),
            );
        }
        let Some(mut paper) = self.paper.get() else { return self.pool.reset() };
        if draft {
            (paper.width, paper.height, paper.em) =
                (paper.width / 2, paper.height / 2, paper.em / 2.0);
        }
        let started = now();
        draw(
            self.pool,
            Draw::new(&wish.request, paper, draft),
            Box::new(move |mut chart, done| {
                self.progress.set(chart.progress);
                if let Some(pixels) = canvas::take_pixels(&mut chart) {
                    self.drawn.set(Some(Drawn { wish: wish.clone(), paper, chart, pixels }.into()));
                }
                if self.outdated.get_value() && (done || now() - started > GRACE_MS) {
                    self.draw();
                }
            }),
        );
    }
}

/// Runs `job`, and gives `listen` each report and whether it is the last.
pub fn draw(pool: Pool, job: Draw, listen: Box<dyn Fn(Chart, bool)>) {
    pool.run(&[job], move |news| listen(news.report, news.done));
}

pub fn tabulate(pool: Pool, job: Tabulate, listen: Box<dyn Fn(Tabulated, bool)>) {
    pool.run(&[job], move |news| listen(news.report, news.done));
}
