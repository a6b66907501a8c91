//! The site's own harnesses, run by `node` and `python3` in place of a browser.

use std::{
    fs,
    io::{BufRead, BufReader, Write},
    process::{Child, ChildStdout, Command, Stdio},
};

use permutarium::model::{
    link::{Link, Params},
    program::{
        Checker, Playback, ProgramLanguage, ProgramParams, Report,
        runner::{Loaded, Outcome, Request, Runner},
    },
};
use serde::{Serialize, de::DeserializeOwned};

struct Host {
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Host {
    fn ask<T: DeserializeOwned>(&mut self, message: &impl Serialize) -> Vec<T> {
        let (line, mut answer) = (serde_json::to_string(message).unwrap(), String::new());
        writeln!(self.child.stdin.as_mut().unwrap(), "{line}").unwrap();
        self.answers.read_line(&mut answer).unwrap();
        serde_json::from_str(&answer).unwrap()
    }
}

impl Runner for Host {
    async fn load(&mut self) -> Result<Loaded, String> {
        Ok(self.ask(&"load").remove(0))
    }

    async fn run(&mut self, request: &Request) -> Result<Vec<Outcome>, String> {
        Ok(self.ask(request))
    }
}

/// The link for a file in `tests/programs/`, which is named `TASK-VERDICT-what`.
pub fn sample(name: &str) -> Link {
    let source = fs::read_to_string(format!("tests/programs/{name}")).unwrap();
    let link = Link::new("program").with("task", name.split('-').next().unwrap());
    link.with("lang", if name.ends_with(".py") { "python" } else { "javascript" })
        .with("source", source)
}

pub fn check(link: &Link) -> (Report, Option<Playback>) {
    check_with(link, "with-parser")
}

pub fn check_with(link: &Link, parser: &str) -> (Report, Option<Playback>) {
    let params = ProgramParams::from_link(link).unwrap();
    let (language, script) = match params.language {
        ProgramLanguage::Python => ("python3", "tests/model/program/host.py"),
        ProgramLanguage::JavaScript => ("node", "tests/model/program/host.mjs"),
    };
    let mut command = Command::new(language);
    let mut child = command
        .args([script, parser])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let answers = BufReader::new(child.stdout.take().unwrap());
    let mut host = Host { child, answers };
    host.ask::<Loaded>(&params.program());
    let mut checker = Checker::new(&mut host, &params);
    let report = at_once(checker.check(|_| {})).unwrap();
    let playback = at_once(checker.record(&report)).unwrap();
    host.child.wait().unwrap();
    (report, playback)
}

/// The value of a future that never has to wait.
fn at_once<T>(future: impl Future<Output = T>) -> T {
    use std::task::{Context, Poll, Waker};
    match std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => unreachable!("the host answers at once"),
    }
}
