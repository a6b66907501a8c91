use super::{Clock, Job, Task};

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Draw;

impl Job for Draw {
    const KIND: &str = "draw";
    type Report = ();

    fn start(self, _: Clock) -> Result<Box<dyn Task<()>>, String> {
        Err("This job is not written yet.".into())
    }
}

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Tabulate;

impl Job for Tabulate {
    const KIND: &str = "tabulate";
    type Report = ();

    fn start(self, _: Clock) -> Result<Box<dyn Task<()>>, String> {
        Err("This job is not written yet.".into())
    }
}
