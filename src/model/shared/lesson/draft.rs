//! A lesson that a teacher is writing.

use super::{Lesson, MAX_STOPS, MAX_TILES, Stop, StopAnswer, Task, stop::StopId};
use crate::model::link::{Keyword, Link};

/// What a stop asks of the learner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ask {
    Nothing,
    Build,
    Pick,
    Reach,
    Predict,
    Run,
}

impl Keyword for Ask {
    const KEY: &str = "ask";
    const ALL: &[Self] =
        &[Self::Nothing, Self::Build, Self::Pick, Self::Reach, Self::Predict, Self::Run];

    fn key(self) -> &'static str {
        match self {
            Self::Nothing => "nothing",
            Self::Build => "build",
            Self::Pick => "pick",
            Self::Reach => "reach",
            Self::Predict => "predict",
            Self::Run => "run",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Nothing => "Only reads and looks",
            Self::Build => "Question: builds a row with tiles",
            Self::Pick => "Question: picks an answer",
            Self::Reach => "Task: reaches a moment",
            Self::Predict => "Task: predicts the moves",
            Self::Run => "Task: finishes a run",
        }
    }
}

impl Stop {
    pub fn ask(&self) -> Ask {
        match &self.task {
            _ if !self.rows.is_empty() => Ask::Build,
            _ if !self.answers.is_empty() => Ask::Pick,
            Some(Task { right: Some(_), .. }) => Ask::Predict,
            Some(Task { run: true, .. }) => Ask::Run,
            Some(_) => Ask::Reach,
            None => Ask::Nothing,
        }
    }

    pub fn known_answers_mut(&mut self) -> &mut Vec<StopAnswer> {
        if self.rows.is_empty() { &mut self.answers } else { &mut self.rows }
    }

    /// Makes it the task's goal to get from the stop's moment to `goal`. It says whether they differ.
    pub fn set_goal(&mut self, goal: &Link) -> bool {
        let unimportant = ["lesson", "stop", "play", "speed", "code", "predict", "loop"];
        let [start, goal] = [&self.moment(), goal].map(|link| link.with_defaults(&[("step", "0")]));
        let is_new = |(key, value): &(&str, &str)| {
            !unimportant.contains(key) && start.get(key) != Some(value)
        };
        // A rank is not reached at any of its steps, nor a step at any rank.
        let is_goal =
            |pair: &(&str, &str)| is_new(pair) || ["rank", "step", "tick"].contains(&pair.0);
        let keys = goal.pairs().filter(is_goal);
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(keys).finish();
        let differs = goal.view() == start.view() && goal.pairs().any(|pair| is_new(&pair));
        if let Some(task) = self.task.as_mut().filter(|_| differs) {
            task.reach = Some(query);
        }
        differs
    }

    /// What the author has still to do here, as sentences.
    pub fn gaps(&self) -> Vec<String> {
        let (answers, task) = (self.known_answers(), self.task.as_ref());
        let has_no_goal = |task: &Task| task.right.is_none() && task.reach.is_none() && !task.run;
        let too_many = format!("It has more than {MAX_TILES} tiles.");
        let gaps = [
            (self.title.trim().is_empty(), "It has no title."),
            (!answers.is_empty() && self.question.trim().is_empty(), "Its question has no words."),
            (answers.iter().any(|answer| answer.text.trim().is_empty()), "An answer is empty."),
            (
                !answers.is_empty() && !answers.iter().any(|answer| answer.right),
                "No answer is marked as right.",
            ),
            (self.tile_labels().len() > MAX_TILES, &too_many),
            (task.is_some_and(|task| task.text.trim().is_empty()), "Its task has no words."),
            (task.is_some_and(has_no_goal), "Its task has no goal."),
        ];
        gaps.into_iter().filter(|gap| gap.0).map(|gap| gap.1.into()).collect()
    }
}

/// Puts back one thing that was deleted, and leaves whatever has been written since.
type Restore = Box<dyn FnOnce(&mut Draft) + Send + Sync>;

/// Every stop of a draft has an id, which stays with it when it is moved.
pub struct Draft {
    pub lesson: Lesson,
    /// What can be undone, the latest last, each with a sentence that says what was done.
    deletions: Vec<(String, Restore)>,
}

impl Default for Draft {
    fn default() -> Self {
        Self::new(Lesson { title: "My lesson".into(), minutes: 10, ..Lesson::default() })
    }
}

impl Draft {
    pub fn new(mut lesson: Lesson) -> Self {
        for (stop, number) in lesson.stops.iter_mut().zip(1..) {
            stop.id.get_or_insert(StopId::Number(number));
        }
        Self {
            lesson: Lesson { name: String::new(), packed: None, ..lesson },
            deletions: Vec::new(),
        }
    }

    pub fn index_of(&self, id: &str) -> Option<usize> {
        (0..self.lesson.stops.len()).find(|&index| self.lesson.id(index) == id)
    }

    pub fn stop(&self, id: &str) -> Option<&Stop> {
        self.lesson.stops.get(self.index_of(id)?)
    }

    pub fn stop_mut(&mut self, id: &str) -> Option<&mut Stop> {
        let index = self.index_of(id)?;
        self.lesson.stops.get_mut(index)
    }

    /// Adds a last stop, and returns its id, unless the lesson is full.
    pub fn add_stop(&mut self, title: &str, moment: Link) -> Option<String> {
        let mut stop = Stop::default();
        stop.title = title.into();
        stop.set_moment(moment);
        let index = self.lesson.stops.len();
        (index < MAX_STOPS).then(|| self.insert(index, stop))
    }

    /// Returns the stop's id, which is a new one if it has none or if its own has been taken.
    fn insert(&mut self, index: usize, stop: Stop) -> String {
        let index = index.min(self.lesson.stops.len());
        let is_free = |number: &u32| self.index_of(&number.to_string()).is_none();
        let (free, needs_id) = ((1..).find(is_free), stop.id.is_none());
        self.lesson.stops.insert(index, stop);
        if needs_id || self.lesson.repeated_id().is_some() {
            self.lesson.stops[index].id = free.map(StopId::Number);
        }
        self.lesson.id(index)
    }

    /// Moves a stop so many places towards the end, if there is room.
    pub fn move_stop(&mut self, id: &str, places: isize) {
        let from = self.index_of(id);
        let to = from.and_then(|from| from.checked_add_signed(places));
        if let (Some(from), Some(to)) = (from, to.filter(|&to| to < self.lesson.stops.len())) {
            let stop = self.lesson.stops.remove(from);
            self.lesson.stops.insert(to, stop);
        }
    }

    pub fn delete_stop(&mut self, id: &str) {
        let Some(index) = self.index_of(id) else { return };
        let stop = self.lesson.stops.remove(index);
        self.remember(format!("Stop {} is deleted.", index + 1), move |draft| {
            _ = draft.insert(index, stop)
        });
    }

    /// A question keeps its last answer.
    pub fn delete_answer(&mut self, id: &str, index: usize) {
        let answers = self.stop_mut(id).map(Stop::known_answers_mut);
        let Some(answers) = answers.filter(|answers| answers.len() > index.max(1)) else { return };
        let (answer, id) = (answers.remove(index), id.to_owned());
        self.remember("An answer is deleted.".into(), move |draft| {
            if let Some(answers) = draft.stop_mut(&id).map(Stop::known_answers_mut) {
                answers.insert(index.min(answers.len()), answer);
            }
        });
    }

    /// Changes what a stop asks. A question's or a task's words stay if they still have a place.
    pub fn set_ask(&mut self, id: &str, ask: Ask) {
        let Some(stop) = self.stop_mut(id).filter(|stop| stop.ask() != ask) else { return };
        let old = stop.clone();
        let mut answers = std::mem::take(stop.known_answers_mut());
        if answers.is_empty() {
            answers.push(StopAnswer { right: true, ..StopAnswer::default() });
            answers.extend((ask == Ask::Pick).then(StopAnswer::default));
        }
        let text = stop.task.take().map(|task| task.text).unwrap_or_default();
        let (question, task) =
            (std::mem::take(&mut stop.question), Task { text, ..Task::default() });
        match ask {
            Ask::Nothing => {}
            Ask::Build => (stop.question, stop.rows) = (question, answers),
            Ask::Pick => (stop.question, stop.answers) = (question, answers),
            Ask::Reach => stop.task = Some(task),
            Ask::Predict => stop.task = Some(Task { right: Some(3), ..task }),
            Ask::Run => stop.task = Some(Task { run: true, ..task }),
        }
        if ask == Ask::Predict {
            stop.set_moment(stop.moment().with("predict", 1));
        } else if old.ask() == Ask::Predict {
            stop.set_moment(stop.moment().without(&["predict"]));
        }
        if old.ask() != Ask::Nothing {
            let id = id.to_owned();
            self.remember("The question or task is replaced.".into(), move |draft| {
                let Some(stop) = draft.stop_mut(&id) else { return };
                (stop.question, stop.answers, stop.rows) = (old.question, old.answers, old.rows);
                (stop.task, stop.link) = (old.task, old.link);
            });
        }
    }

    /// Takes up another lesson in place of this one.
    pub fn replace(&mut self, lesson: Lesson) {
        let new = Self::new(lesson).lesson;
        let old = std::mem::replace(&mut self.lesson, new.clone());
        if old != Self::default().lesson {
            self.remember("Your draft is replaced.".into(), move |draft| {
                match draft.lesson == new {
                    true => draft.lesson = old,
                    false => draft.replace(old),
                }
            });
        }
    }

    fn remember(
        &mut self,
        sentence: String,
        restore: impl FnOnce(&mut Self) + Send + Sync + 'static,
    ) {
        self.deletions.push((sentence, Box::new(restore)));
    }

    /// What [`Draft::undo`] would undo.
    pub fn last_deletion(&self) -> Option<&str> {
        self.deletions.last().map(|(sentence, _)| sentence.as_str())
    }

    pub fn undo(&mut self) {
        if let Some((_, restore)) = self.deletions.pop() {
            restore(self);
        }
    }
}
