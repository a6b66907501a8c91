use super::{Clock, Job, Task};

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Record;

impl Job for Record {
    const KIND: &str = "record";
    type Report = ();

    fn start(self, _: Clock) -> Result<Box<dyn Task<()>>, String> {
        Err("This job is not written yet.".into())
    }
}
