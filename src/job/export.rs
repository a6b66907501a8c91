use super::{Clock, Job, Task};

#[derive(serde::Serialize, serde::Deserialize)]
pub struct Export;

impl Job for Export {
    const KIND: &str = "export";
    type Report = ();

    fn start(self, _: Clock) -> Result<Box<dyn Task<()>>, String> {
        Err("This job is not written yet.".into())
    }
}
