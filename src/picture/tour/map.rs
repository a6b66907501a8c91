//! The cities, and the roads between them. North is up.

use crate::{
    model::{
        tour::{Cities, City, steps::Moment},
        words::{grouped, json_row},
    },
    picture::{
        Node, Path, Point, Rect, circle, fitted_text, group, line, rounded, text, tree::faded,
    },
};

/// The coordinates that the map shows for cities that are spread over them.
const USUAL_EXTENT: Rect = Rect::new(0.0, 0.0, 100.0, 100.0);
/// The height of the key, at the foot of the map.
const KEY_HEIGHT: f64 = 18.0;
/// How near to a city a press must be, and how far off the map a city is dropped to remove it.
const REACH: f64 = 22.0;
/// A smaller city has no number.
const MIN_NUMBERED_RADIUS: f64 = 6.5;

/// What is drawn between the cities, part of the way from one moment to another.
pub(super) struct Routes<'a> {
    pub before: &'a Moment,
    pub after: &'a Moment,
    pub t: f64,
    /// The learner's own path.
    pub mine: &'a [u8],
}

/// Where coordinates lie in the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Map {
    ground: Rect,
    /// A square of coordinates, and the square of the picture that shows it.
    extent: Rect,
    shown: Rect,
    radius: f64,
}

impl Map {
    pub fn new(cities: &Cities, ground: Rect) -> Self {
        let points = cities.all().iter().map(|city| Rect::new(city.x, city.y, city.x, city.y));
        let bounds = points.reduce(|all, city| all.union(city)).unwrap_or_default();
        let side = bounds.size().max_side();
        let extent = match USUAL_EXTENT.contains_rect(bounds) && side > 65.0 {
            true => USUAL_EXTENT,
            false => {
                Rect::from_center_size(bounds.center(), (1.1 * side.max(1.0), 1.1 * side.max(1.0)))
            }
        };
        let radius = (0.14 * ground.width() / (cities.count() as f64).sqrt()).clamp(2.5, 14.0);
        let space = Rect { y1: ground.y1 - KEY_HEIGHT, ..ground }.inset(-radius - 4.0);
        let side = space.size().min_side().max(1.0);
        Self { ground, extent, shown: Rect::from_center_size(space.center(), (side, side)), radius }
    }

    fn point(&self, city: City) -> Point {
        let scale = self.shown.width() / self.extent.width();
        let (across, up) = (city.x - self.extent.x0, city.y - self.extent.y0);
        Point::new(self.shown.x0 + across * scale, self.shown.y1 - up * scale)
    }

    /// The coordinates nearest to `point`, with no more digits than the map can tell apart.
    pub fn city_at(&self, point: Point) -> City {
        let (Self { extent, shown, .. }, scale) = (self, self.extent.width() / self.shown.width());
        let parts = if extent.width() < 50.0 { 100.0 } else { 1.0 };
        let round = |value: f64| (value * parts).round() / parts;
        City {
            x: round(extent.x0 + (point.x.clamp(shown.x0, shown.x1) - shown.x0) * scale),
            y: round(extent.y0 + (shown.y1 - point.y.clamp(shown.y0, shown.y1)) * scale),
        }
    }

    /// Where `city` comes to when it is nudged by one step, to the right and down.
    pub fn nudged(&self, city: City, right: f64, down: f64) -> City {
        let step = self.shown.width() / 50.0;
        self.city_at(self.point(city) + (right * step, down * step))
    }

    /// The nearest city, if a press at `point` reaches it.
    pub fn nearest(&self, cities: &Cities, point: Point) -> Option<usize> {
        let gaps = cities.all().iter().map(|&city| self.point(city).distance(point)).enumerate();
        gaps.filter(|gap| gap.1 <= REACH).min_by(|a, b| a.1.total_cmp(&b.1)).map(|gap| gap.0)
    }

    pub fn contains(&self, point: Point) -> bool {
        self.ground.contains(point)
    }

    /// Whether a city that is dropped at `point` leaves the map.
    pub fn is_far_off(&self, point: Point) -> bool {
        !self.ground.inset(REACH).contains(point)
    }

    pub(super) fn draw<A>(&self, cities: &Cities, routes: &Routes) -> Node<A> {
        let Routes { before, after, t, mine } = *routes;
        let point = |city: u8| self.point(cities.all()[usize::from(city)]);
        let roads = |path: &[u8], is_open: bool| {
            let home = path.first().filter(|_| path.len() == cities.count() && !is_open);
            path.iter().copied().zip(path.iter().skip(1).chain(home).copied()).collect::<Vec<_>>()
        };
        // A road that only one moment has grows from its start, or shrinks back to it.
        let moving = |class: &str, old: &[(u8, u8)], new: &[(u8, u8)]| {
            let growing = new.iter().map(|road| (road, if old.contains(road) { 1.0 } else { t }));
            let shrinking =
                old.iter().filter(|road| !new.contains(road)).map(|road| (road, 1.0 - t));
            let add = |path: Path, (&(from, to), share): (&(u8, u8), f64)| {
                let (start, end) = (point(from), point(from).lerp(point(to), share));
                path.move_to(start.x, start.y).line_to(end.x, end.y)
            };
            growing
                .chain(shrinking)
                .filter(|road| road.1 > 0.0)
                .fold(Path::default(), add)
                .node(class)
        };
        let fixed = |class: &str, roads: &[(u8, u8)]| moving(class, roads, roads);
        let best = after.best.as_ref().map_or(&[][..], |best| &best.cities);
        let current = [&after.path[..], best, mine].into_iter().find(|path| !path.is_empty());
        let current = current.unwrap_or_default();
        let labels: Vec<_> = (1..=cities.count()).map(|number| number.to_string()).collect();
        let city = |index: usize| {
            let Point { x, y } = point(index as u8);
            let size = self.radius
                * if index < 9 {
                    1.3
                } else if index < 99 {
                    1.1
                } else {
                    0.8
                };
            let number =
                (self.radius >= MIN_NUMBERED_RADIUS).then(|| text("", x, y, size, &labels[index]));
            group("city")
                .coloured(index)
                .class_if(!current.is_empty() && !current.contains(&(index as u8)), "unvisited")
                .class_if(
                    current.len() < cities.count() && current.last() == Some(&(index as u8)),
                    "last",
                )
                .child(circle("", x, y, self.radius))
                .children(number)
                .attr("role", "button")
                .attr("tabindex", "0")
                .attr("aria-label", &format!("City {}", labels[index]))
                .attr("data-city", &index.to_string())
        };
        let [old, new] = [before, after].map(|moment| roads(&moment.path, moment.is_open));
        group("map")
            .class_if(self.radius < MIN_NUMBERED_RADIUS, "crowded")
            .child(rounded("ground", self.ground, 10.0))
            .child(fixed("road best", &roads(best, false)))
            .child(fixed("road mine", &roads(mine, false)))
            .child(faded(fixed("road bound", &after.bound_roads), t).part("bound"))
            .child(moving("road path", &old, &new).class_if(after.is_cut, "cut"))
            .child(group("").children((0..cities.count()).map(city)))
            .child(self.key(cities, routes))
            .readout("current", &json_row(&labels, current))
            .part("map")
    }

    /// The lengths of the routes, each beside a sample of its line.
    fn key<A>(&self, cities: &Cities, &Routes { after, mine, .. }: &Routes) -> Node<A> {
        let mine = (mine.len() > 1)
            .then(|| ("road mine", format!("Yours {}", grouped(&cities.length(mine)))));
        let best = after
            .best
            .as_ref()
            .map(|best| ("road best", format!("Best {}", grouped(&best.length))));
        let (width, y) = (self.ground.width() / 2.0, self.ground.y1 - 0.7 * KEY_HEIGHT);
        let entry = |(index, (class, words)): (usize, (&str, String))| {
            let x = self.ground.x0 + 12.0 + index as f64 * width;
            let words = fitted_text("start bold", x + 20.0, y, 15.0, width - 36.0, &words);
            group("").child(line(class, x, y, x + 12.0, y)).child(words)
        };
        group("").children(mine.into_iter().chain(best).enumerate().map(entry))
    }
}
