use super::{Clock, Job, Task};

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Search;

impl Job for Search {
    const KIND: &str = "search";
    type Report = ();

    fn start(self, _: Clock) -> Result<Box<dyn Task<()>>, String> {
        Err("This job is not written yet.".into())
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Solve;

impl Job for Solve {
    const KIND: &str = "solve";
    type Report = ();

    fn start(self, _: Clock) -> Result<Box<dyn Task<()>>, String> {
        Err("This job is not written yet.".into())
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Import;

impl Job for Import {
    const KIND: &str = "import";
    type Report = ();

    fn start(self, _: Clock) -> Result<Box<dyn Task<()>>, String> {
        Err("This job is not written yet.".into())
    }
}
