//! Why a run fails.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RunError {
    #[error(
        "A worker cannot start, because this page is in a sandboxed frame. Open the page in a tab \
         of its own, or add allow-same-origin to the frame’s sandbox attribute."
    )]
    Sandboxed,
    #[error("This browser would not start a web worker.")]
    Refused,
    #[error("A worker failed to load. Check the connection, then try again or reload the page.")]
    LoadFailed,
    #[error("A worker is from another version of the site. Reload the page.")]
    OtherBuild,
    #[error("A worker sent a message that the page cannot read. Reload the page.")]
    Unreadable,
    #[error("A worker died before it had finished. The browser may be short of memory.")]
    Died,
    #[error("A worker stopped answering, so the run is not complete. Please try again.")]
    Silent,
    #[error(
        "Worker {number} died or stopped answering {times} times, so the run is not complete. The \
         browser may be short of memory: try fewer workers."
    )]
    LostRepeatedly { number: usize, times: usize },
    /// The text of the job's own error.
    #[error("{0}")]
    Job(String),
}
