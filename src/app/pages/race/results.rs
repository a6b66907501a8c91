//! The heats of a race and their times, as words, a table and a file.

use permutarium::{
    Digest, Order,
    model::{
        race,
        race::{FIRST_N, PAPER_RANKING, Verdict},
        words::{duration, fixed, rounded},
    },
};

use crate::scene::{Node, el, say, table_row};

#[derive(Clone, Copy, PartialEq)]
pub struct Heat {
    pub order: Order,
    pub n: usize,
    pub plain: bool,
}

/// Where a time comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Series {
    Paper,
    Plain,
    Vectorised,
}

pub const SERIES: [(Series, &str); 3] =
    [(Series::Paper, "paper"), (Series::Plain, "plain"), (Series::Vectorised, "vectorised")];

/// The paper's contestants, with `None` for Thongchiew, and then the other orders.
pub fn contestants() -> impl Iterator<Item = Option<Order>> {
    let others = Order::ALL.iter().copied().filter(|order| !PAPER_RANKING.contains(order));
    PAPER_RANKING.into_iter().map(Some).chain([None]).chain(others.map(Some))
}

pub fn name(contestant: Option<Order>) -> &'static str {
    contestant.map_or("Thongchiew", Order::name)
}

pub struct Results {
    pub n: usize,
    heats: Vec<Heat>,
    /// For the heats that are over, in their order.
    pub times: Vec<(f64, Digest)>,
    /// The part of the next heat that is done.
    pub under_way: f64,
}

impl Results {
    pub fn new(n: usize) -> Self {
        let mut heats = Vec::new();
        // Size by size, so that a race that is stopped still has times to compare.
        for n in FIRST_N.min(n)..=n {
            for order in contestants().flatten() {
                heats.extend([true, false].map(|plain| Heat { order, n, plain }));
            }
        }
        Self { n, heats, times: Vec::new(), under_way: 0.0 }
    }

    /// The size that the chart shows: the latest to have a time.
    pub fn shown(&self) -> usize {
        self.heats[..self.times.len()].last().map_or(self.n, |heat| heat.n)
    }

    pub fn next(&self) -> Option<Heat> {
        self.heats.get(self.times.len()).copied()
    }

    /// The part of the race that is over, by a rough cost: a heat's repeats, or its plain rows.
    pub fn fraction(&self) -> f64 {
        let cost = |heat: &Heat| {
            1e7 + (1..=heat.n).map(|k| k as f64).product::<f64>()
                * if heat.plain { 1.0 } else { 0.1 }
        };
        let done = self.heats[..self.times.len()].iter().map(cost).sum::<f64>()
            + self.next().map_or(0.0, |heat| cost(&heat) * self.under_way);
        done / self.heats.iter().map(cost).sum::<f64>()
    }

    fn result(&self, heat: Heat) -> Option<(f64, Digest)> {
        self.times.get(self.heats.iter().position(|&own| own == heat)?).copied()
    }

    pub fn seconds(&self, contestant: Option<Order>, series: Series, n: usize) -> Option<f64> {
        match series {
            Series::Paper => race::printed(contestant, n),
            _ => self
                .result(Heat { order: contestant?, n, plain: series == Series::Plain })
                .map(|result| result.0),
        }
    }

    /// A kernel and its plain algorithm must have made the very same rows.
    pub fn disagreement(&self) -> Option<String> {
        let differs = |(heat, time): &(&Heat, &(f64, Digest))| {
            self.result(Heat { plain: true, ..**heat }).is_some_and(|plain| plain.1 != time.1)
        };
        let (heat, _) = self.heats.iter().zip(&self.times).find(differs)?;
        Some(format!(
            "The two forms of {} made different rows at n = {}, so these times cannot be trusted.",
            heat.order.name(),
            heat.n
        ))
    }

    pub fn verdict(&self) -> String {
        let names = |orders: [Order; 4]| orders.map(Order::name).join(", ");
        let times = |n| match PAPER_RANKING.map(|order| self.seconds(Some(order), Series::Plain, n))
        {
            [Some(a), Some(b), Some(c), Some(d)] => Some((n, [a, b, c, d])),
            _ => None,
        };
        let Some((n, [a, b, c, d])) = self.sizes().rev().find_map(times) else {
            return format!(
                "The paper’s ranking, fastest first, is {}. Does it hold on this machine?",
                names(PAPER_RANKING)
            );
        };
        let outcome = match race::verdict([a, b, c, d]) {
            Verdict::Holds => "The paper’s ranking holds here",
            Verdict::Close => "The paper’s ranking holds here, but for a difference of under 5%",
            Verdict::Fails => "The paper’s ranking does not hold here",
        };
        let spread = rounded(a.max(b).max(c).max(d) / a.min(b).min(c).min(d));
        format!(
            "{outcome}. Fastest first at n = {n}: {}, within {spread}× of each other.",
            names(race::ranking([a, b, c, d]))
        )
    }

    /// Each contestant and series that has any time, with its times for each n.
    fn lines(&self) -> Vec<(&'static str, &'static str, Vec<Option<f64>>)> {
        let mut lines = Vec::new();
        for contestant in contestants() {
            for (series, word) in SERIES {
                let times: Vec<_> =
                    self.sizes().map(|n| self.seconds(contestant, series, n)).collect();
                lines.extend(times.iter().any(Option::is_some).then_some((
                    name(contestant),
                    word,
                    times,
                )));
            }
        }
        lines
    }

    fn sizes(&self) -> std::ops::RangeInclusive<usize> {
        FIRST_N.min(self.n)..=self.n
    }

    pub fn table(&self) -> Node {
        let mut head = table_row(true, &["Contestant", "Series"]);
        self.sizes()
            .for_each(|n| head.add(say("th", "", &format!("n = {n}")).attr("scope", "col")));
        let mut table = el("table", "").child(head);
        for (name, series, times) in self.lines() {
            let mut line = table_row(false, &[name, series]).class_if(true, series);
            times
                .iter()
                .for_each(|time| line.add(say("td", "", &time.map_or("–".into(), duration))));
            table.add(line);
        }
        el("section", "card times")
            .child(say("h2", "", "All the times"))
            .child(el("div", "scrolls").attr("tabindex", "0").child(table))
    }

    pub fn csv(&self) -> String {
        let mut csv =
            format!("{}contestant,series,n,seconds\r\n", permutarium::model::list::export::BOM);
        for (name, series, times) in self.lines() {
            for (n, time) in self.sizes().zip(times) {
                csv.extend(time.map(|time| format!("{name},{series},{n},{}\r\n", fixed(time, 9))));
            }
        }
        csv
    }
}
