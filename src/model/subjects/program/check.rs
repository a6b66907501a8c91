//! The check of a program, from its smallest inputs up.

use std::slice;

use super::{
    Call, Cause, Input, Judgement, MAX_SIZE, Mark, Playback, ProgramParams, Report, Tally, Task,
    Verdict, call,
    cases::{VALUES, cases},
    fairness::trials,
    runner::{Fault, FaultKind, LIMITS, Outcome, Record, Request, Runner, Signature},
};
use crate::{Listing, Order};

/// The most inputs in one request, for a function that lists and for one that does not.
const BATCH: [usize; 2] = [32, 800];
/// A wrong guess at a function's arguments may never end, so it gets less time.
const GUESS_SECONDS: u32 = 1;
/// A function that lists more items than this is run only for as long as it is recorded.
const MAX_WHOLE_RUN: usize = 7;
/// The size of the shuffles that are shown for a fair program, and searched for a cause.
const SHOWN_SIZE: u8 = 4;

/// Why a check ends before its last input.
enum Halt {
    Verdict(Box<Verdict>),
    /// The runner cannot go on.
    Broken(String),
}

impl From<String> for Halt {
    fn from(sentence: String) -> Self {
        Self::Broken(sentence)
    }
}

impl From<Verdict> for Halt {
    fn from(verdict: Verdict) -> Self {
        Self::Verdict(Box::new(verdict))
    }
}

pub struct Checker<'a, R> {
    runner: &'a mut R,
    params: &'a ProgramParams,
    /// This is `None` for a call that the user wrote.
    call: Option<Call>,
}

impl<'a, R: Runner> Checker<'a, R> {
    /// `runner` must hold the program of `params`.
    pub fn new(runner: &'a mut R, params: &'a ProgramParams) -> Self {
        Self { runner, params, call: None }
    }

    /// `on_size` hears of each number of items as its turn comes.
    pub async fn check(&mut self, on_size: impl Fn(u8)) -> Result<Report, String> {
        let loaded = self.runner.load().await?;
        let functions = call::ranked(loaded.functions, self.params.task);
        let chosen = functions.iter().find(|function| function.name == self.params.function);
        let verdict = match (loaded.fault, chosen.or(functions.first())) {
            (Some(fault), _) => Verdict::Fails { input: None, fault, cause: None },
            (None, None) if self.params.call.is_empty() => Verdict::NoFunction,
            (None, function) => {
                if let Some(function) = function.filter(|_| self.params.call.is_empty()) {
                    self.call = self.best_guess(function).await?;
                }
                match self.try_all(on_size).await {
                    Ok(verdict) => verdict,
                    Err(Halt::Verdict(verdict)) => *verdict,
                    Err(Halt::Broken(sentence)) => return Err(sentence),
                }
            }
        };
        let found = self.call.as_ref().map(|call| call.spell(self.params.language));
        Ok(Report {
            task: self.params.task,
            verdict,
            call: found.unwrap_or_else(|| self.params.call.clone()),
            functions: functions.into_iter().map(|function| function.name).collect(),
        })
    }

    /// The run to show beside `report`, if there is one.
    pub async fn record(&mut self, report: &Report) -> Result<Option<Playback>, String> {
        let fault = report.fault();
        let is_stuck =
            fault.is_some_and(|fault| fault.line.is_none() && fault.kind == FaultKind::Time);
        if is_stuck || !report.has_called() {
            return Ok(None);
        }
        let input = self.params.items.clone().or_else(|| report.case().cloned());
        let input = input.unwrap_or_else(|| self.usual_input());
        let input = if self.is_sorted() { input.sorted() } else { input };
        let is_long = self.params.task.lists() && input.row.len() > MAX_WHOLE_RUN;
        let is_endless = fault.is_some_and(|fault| fault.kind != FaultKind::Thrown);
        let mut inputs = vec![input];
        if let Some(Cause::LeftOver(before)) = report.cause() {
            inputs.insert(0, before.clone());
        }
        self.playback(&inputs, if is_long || is_endless { Record::Start } else { Record::Whole })
            .await
    }

    async fn playback(
        &mut self,
        inputs: &[Input],
        record: Record,
    ) -> Result<Option<Playback>, String> {
        let request = Request { record, ..self.request(inputs) };
        let outcome = self.runner.run(&request).await?.pop();
        let pair = inputs.last().zip(outcome);
        Ok(pair.and_then(|(input, outcome)| Playback::new(self.params.task, input, outcome)))
    }

    fn is_sorted(&self) -> bool {
        self.params.is_sorted && self.params.task != Task::Next
    }

    /// An input that shows what a right program does.
    fn usual_input(&self) -> Input {
        match self.params.task {
            Task::All | Task::Draw => Input::counting(3),
            Task::Distinct => Input::of(&VALUES[0], vec![0, 0, 1]),
            Task::Next => Input::of(&VALUES[0], vec![1, 2, 4, 3, 0]),
            Task::Shuffle => Input::counting(SHOWN_SIZE),
        }
    }

    /// One call with each of `inputs`, from a fresh start.
    fn request(&self, inputs: &[Input]) -> Request {
        Request {
            call: self.call.clone(),
            inputs: inputs.iter().map(Input::json).collect::<Vec<_>>().join("\n"),
            is_fresh: true,
            lists: self.params.task.lists(),
            repeats: 1,
            record: Record::Nothing,
            seconds: LIMITS.seconds,
        }
    }

    async fn ask(&mut self, request: &Request) -> Result<Vec<Outcome>, String> {
        let outcomes = self.runner.run(request).await?;
        if outcomes.is_empty() { Err("The program gave no answer.".into()) } else { Ok(outcomes) }
    }

    /// How the last of `inputs` goes, from a fresh start.
    async fn judge(
        &mut self,
        inputs: &[Input],
        seconds: u32,
    ) -> Result<Result<Judgement, Fault>, String> {
        let mut outcome = Outcome::default();
        for (index, input) in inputs.iter().enumerate() {
            let request = self.request(slice::from_ref(input));
            let request = Request { seconds, is_fresh: index == 0, ..request };
            outcome = self.ask(&request).await?.swap_remove(0);
        }
        let judge = || Judgement::new(self.params.task, &inputs[inputs.len() - 1], &outcome);
        Ok(outcome.fault.clone().map_or_else(|| Ok(judge()), Err))
    }

    async fn passes(&mut self, inputs: &[Input]) -> Result<bool, String> {
        Ok(self.judge(inputs, LIMITS.seconds).await?.is_ok_and(|judged| judged.is_right()))
    }

    /// The way of calling `function` that does best on a small input.
    async fn best_guess(&mut self, function: &Signature) -> Result<Option<Call>, String> {
        let guesses = Call::guesses(function, self.params.task);
        let input = if self.params.task.lists() { Input::counting(3) } else { self.usual_input() };
        let mut best = (0, guesses.first().cloned());
        for guess in guesses.iter().filter(|_| guesses.len() > 1) {
            self.call = Some(guess.clone());
            match self.judge(slice::from_ref(&input), GUESS_SECONDS).await? {
                Ok(judged) if judged.is_right() => return Ok(self.call.take()),
                Ok(judged) => {
                    // A function for lists may also half work on a string.
                    let merit = judged.count(Mark::Right) + usize::from(!guess.takes_text());
                    let is_rival = !guess.takes_text() || best.0 <= 1;
                    if is_rival && merit > best.0 {
                        best = (merit, self.call.take());
                    }
                }
                Err(fault) if fault.is_timeout() => break,
                Err(_) => {}
            }
        }
        Ok(best.1)
    }

    fn cases(&self, size: u8) -> Vec<Input> {
        let mut inputs = cases(self.params.task, size, self.params.is_sorted);
        // In a string, each item is one character.
        if self.call.as_ref().is_some_and(Call::takes_text) {
            inputs.retain(|input| input.labels.iter().all(|label| label.len() == 1));
        }
        inputs
    }

    /// The program is started once, and then called again and again, as a judge site does.
    async fn try_all(&mut self, on_size: impl Fn(u8)) -> Result<Verdict, Halt> {
        let task = self.params.task;
        if task == Task::Draw {
            return Ok(Verdict::Unchecked);
        }
        let mut orders = if task.lists() { Order::ALL.to_vec() } else { Vec::new() };
        let (mut count, mut before, mut reuses_list, mut shown) = (0, None, false, None);
        for size in 1..=MAX_SIZE {
            on_size(size);
            let (inputs, counting) = (self.cases(size), Input::counting(size));
            let mut rest = &inputs[..];
            while !rest.is_empty() {
                let batch = &rest[..rest.len().min(BATCH[usize::from(!task.lists())])];
                let request = Request { is_fresh: count == 0, ..self.request(batch) };
                for (input, outcome) in batch.iter().zip(self.ask(&request).await?) {
                    let judged = self.accept(input, before.as_ref(), &outcome).await?;
                    if *input == counting {
                        orders.retain(|&order| lists_in(order, &judged));
                    }
                    reuses_list |= outcome.is_shared && outcome.is_yielded;
                    (count, before, rest) = (count + 1, Some(input.clone()), &rest[1..]);
                }
            }
            if task == Task::Shuffle {
                let tally = self.tally(size).await?;
                if tally.is_unfair() {
                    let cause = self.tally(SHOWN_SIZE).await.ok();
                    let cause = cause.and_then(|tally| Cause::of_shuffle(&tally));
                    return Ok(Verdict::Unfair { tally, cause });
                }
                count += tally.total() as usize;
                shown = if size == SHOWN_SIZE { Some(tally) } else { shown };
            }
        }
        Ok(match shown {
            Some(tally) => Verdict::Fair { shuffles: count, tally },
            None => {
                Verdict::Right { inputs: count, is_sorted: self.is_sorted(), orders, reuses_list }
            }
        })
    }

    /// The judgement of a right outcome. Any other ends the check.
    async fn accept(
        &mut self,
        input: &Input,
        before: Option<&Input>,
        outcome: &Outcome,
    ) -> Result<Judgement, Halt> {
        if let Some(fault) = outcome.fault.clone() {
            let cause = match fault.kind == FaultKind::Thrown && self.params.task != Task::Shuffle {
                true => self.compare_with_others(input, None).await?,
                false => None,
            };
            return Err(Verdict::Fails { input: Some(input.clone()), fault, cause }.into());
        }
        let judged = Judgement::new(self.params.task, input, outcome);
        if judged.is_right() {
            return Ok(judged);
        }
        let cause = self.cause(&judged, before, outcome).await?;
        Err(Verdict::Wrong { judged, cause }.into())
    }

    async fn tally(&mut self, size: u8) -> Result<Tally, Halt> {
        let (mut tally, wanted) = (Tally::new(size), trials(size, self.params.language));
        let input = tally.input.clone();
        while tally.total() < wanted {
            let request = self.request(slice::from_ref(&input));
            let request = Request { is_fresh: false, repeats: wanted - tally.total(), ..request };
            for outcome in self.ask(&request).await? {
                let judged = self.accept(&input, None, &outcome).await?;
                let count = outcome.count.unwrap_or(1).clamp(1, request.repeats);
                let row = judged.outputs.rows[0].permutation_of(&input.row);
                tally.add(row.expect("a right shuffle gives a permutation"), count);
            }
        }
        Ok(tally)
    }

    async fn cause(
        &mut self,
        judged: &Judgement,
        before: Option<&Input>,
        outcome: &Outcome,
    ) -> Result<Option<Cause>, String> {
        let (task, input) = (self.params.task, &judged.input);
        // A shuffle differs from call to call, so a second call is no evidence.
        if task == Task::Shuffle {
            return Ok(None);
        }
        if self.passes(slice::from_ref(input)).await? {
            let Some(before) = before else { return Ok(None) };
            let fails_again = !self.passes(&[before.clone(), input.clone()]).await?;
            return Ok(fails_again.then(|| Cause::LeftOver(before.clone())));
        }
        if task.lists() && outcome.is_shared && !outcome.is_yielded {
            return Ok(Some(Cause::SameList));
        }
        if let Some(cause) = self.compare_with_others(input, Some(judged)).await? {
            return Ok(Some(cause));
        }
        // With equal items, different mistakes may give the same rows.
        let different = self.judge(&[without_repeats(input)], LIMITS.seconds).await?;
        let known = if task.lists() { Cause::of_listing } else { Cause::of_next };
        if let Some(cause) =
            different.ok().filter(|other| !other.is_right()).as_ref().and_then(known)
        {
            return Ok(Some(cause));
        }
        if judged.outputs.rows.is_empty() {
            return Ok(Some(Cause::NothingGiven));
        }
        if task.lists() && input.row.len() == 1 {
            // One row cannot show that all the rows are one list, but two can.
            let outcome = self.ask(&self.request(&[Input::counting(2)])).await?.swap_remove(0);
            if outcome.is_shared && !outcome.is_yielded {
                return Ok(Some(Cause::SameList));
            }
        }
        if task.lists() && !judged.missing.is_empty() {
            let playback = self.playback(slice::from_ref(input), Record::Whole).await?;
            return Ok(playback.and_then(|run| run.list_left_changed()).map(Cause::NotRestored));
        }
        Ok(None)
    }

    /// Tries inputs that differ from the failing `input` in one respect each.
    async fn compare_with_others(
        &mut self,
        input: &Input,
        judged: Option<&Judgement>,
    ) -> Result<Option<Cause>, String> {
        let (task, sorted) = (self.params.task, input.sorted());
        if task.lists() && sorted != *input && self.passes(slice::from_ref(&sorted)).await? {
            return Ok(Some(Cause::NeedsSorted(sorted)));
        }
        for values in &VALUES {
            let other = Input::of(values, input.row.clone());
            if other != *input && self.passes(slice::from_ref(&other)).await? {
                return Ok(Some(Cause::Values(other)));
            }
        }
        let different = without_repeats(input);
        if !input.has_repeats() || !self.passes(slice::from_ref(&different)).await? {
            return Ok(None);
        }
        let has_only =
            |mark| judged.is_some_and(|j| j.count(mark) + j.count(Mark::Right) == j.marks.len());
        let is_short = judged.is_some_and(|judged| !judged.missing.is_empty());
        Ok(Some(match task.lists() {
            true if is_short && has_only(Mark::Foreign) => Cause::EqualSkipped(different),
            true if !is_short && has_only(Mark::Repeated) => Cause::EqualRepeated(different),
            _ => Cause::EqualMishandled(different),
        }))
    }
}

fn lists_in(order: Order, judged: &Judgement) -> bool {
    let listing = Listing::distinct(order, judged.input.row.len());
    listing.is_ok_and(|listing| listing.rows_from(0).is_ok_and(|rows| judged.gave(rows)))
}

/// `input`, with the copies of each item made different, in rising order.
fn without_repeats(input: &Input) -> Input {
    let place = |(index, item): (usize, &u8)| {
        input.row.iter().enumerate().filter(|&(at, other)| (other, at) < (item, index)).count()
            as u8
    };
    Input::of(&VALUES[0], input.row.iter().enumerate().map(place).collect())
}
