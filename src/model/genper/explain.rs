//! Why the array did what it did, in sentences that use the actual values.

use super::{Line, Pe, Register, Run, Scene, Statement, Wires, run::remainder};
use crate::model::{walkthrough::Question, words::brief};

/// `row` for a sentence, with no place to break a line. A long one loses its middle.
pub fn mention(row: &[u8]) -> String {
    match row.len() {
        ..=14 => spell(row),
        length => format!("{} … {}", spell(&row[..5]), spell(&row[length - 5..])),
    }
    .replace(' ', "\u{a0}")
}

/// `row` as items from 1, between spaces.
pub fn spell(row: &[u8]) -> String {
    row.iter().map(|symbol| (symbol + 1).to_string()).collect::<Vec<_>>().join(" ")
}

impl Statement {
    /// A few characters to stand beside the line, and a sentence. In both, `$` and a letter stand
    /// for a value: see `fill`.
    fn wording(&self) -> (&'static str, &'static str) {
        let (Pe { k, t, .. }, Wires { y, x }) = (self.before, self.input);
        match self.line {
            Line::IfInCycle if k < self.n => {
                ("$k < $n: yes", "K = $k is below n = $n, so the cycle goes on.")
            }
            Line::IfInCycle => ("$k < $n: no", "K = $k has reached n, so a header is due."),
            Line::RaiseC => ("C = $C", "Within a cycle C goes up by 1, from $c to $C."),
            Line::WrapC => ("C = 1", "Within a cycle C goes up by 1, but $c is n: it wraps to 1."),
            Line::Count => ("K = $K", "K was $k, below n, so it counts on to row $K of the cycle."),
            Line::LoadHeader => (
                "C = $C, K = 1",
                "K was n, so a cycle begins: C takes the header’s $C from T, and K restarts at 1.",
            ),
            Line::Output => ("$C ↓", "PE($i) puts out $C, its item of the row."),
            Line::Delay => ("X = $X", "X takes the $X that Z held after the last tick."),
            Line::IfWave if y != 0 => ("$w ≠ 0: yes", "The wave Y = $w has come from $r."),
            Line::IfWave => ("0 ≠ 0: no", "No wave has come from $r, so T stays $t."),
            Line::RaiseT => ("T = $T", "T = $t is below the wave’s $w, so it goes up to $T."),
            Line::WrapT => ("T = 1", "T = $t is not below the wave’s $w, so it wraps to 1."),
            Line::PassWave => ("Y = $Y", "Y takes the wave $w from $r, to pass it on."),
            Line::NoWave => ("Y = 0", "No wave came from $r, so Y is 0."),
            Line::IfFlag if x == 0 => ("no flag", "No flag has come from $r."),
            Line::IfFlag if t == self.i => {
                ("flag, $t = $i: yes", "The flag has come from $r, and T = $t is this PE’s number.")
            }
            Line::IfFlag => ("flag, $t = $i: no", "The flag has come, but T = $t is not $i."),
            Line::StartWave if self.i == 1 => (
                "Y = 0, Z = 1",
                "PE(1) has the flag and T = 1. Y = 0 is no wave, and Z = 1 ends the run.",
            ),
            Line::StartWave => (
                "Y = $Y, Z = 1",
                "PE($i) has the flag and T = $i, so it starts the wave Y = $Y and raises Z to 1.",
            ),
            Line::NoFlag if x == 0 => ("Z = 0", "No flag came from $r, so Z is 0."),
            Line::NoFlag => ("Z = 0", "T = $t is not $i, so the flag stops here and Z is 0."),
        }
    }

    /// A small letter is a register before the statement, and a capital after it. `w` is the wave
    /// that was read, and `r` the right neighbour.
    fn fill(&self, template: &str) -> String {
        let mut pieces = template.split('$');
        let mut text = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let (key, rest) = piece.split_at(1);
            let register = Register::ALL.into_iter().find(|r| r.name().eq_ignore_ascii_case(key));
            text += &match (key, register) {
                (_, Some(register)) if register.name() == key => self.after[register].to_string(),
                (_, Some(register)) => self.before[register].to_string(),
                ("i", _) => self.i.to_string(),
                ("n", _) => self.n.to_string(),
                ("w", _) => self.input.y.to_string(),
                _ if self.i == self.n => "the host".into(),
                _ => format!("PE({})", self.i + 1),
            };
            text += rest;
        }
        text
    }

    /// The outcome in a few characters.
    pub fn note(&self) -> String {
        self.fill(self.wording().0)
    }

    pub fn says(&self) -> String {
        self.fill(self.wording().1)
    }
}

/// The main event of a tick, and the row that it completed.
pub fn narrate(run: &Run, scene: &Scene) -> String {
    let n = scene.n();
    if scene.elapsed == 0 {
        let header = mention(run.header());
        return format!("The header {header} is loaded into T. PE({n}) will start first.");
    }
    let output = match scene.completed().and_then(|row| Some((row, scene.row(row)?))) {
        Some((row, items)) => format!(
            "{} {} is complete, with rank {}.",
            if row % n == 0 { "The header" } else { "The row" },
            mention(&items),
            brief(&scene.rank(row), 21)
        ),
        None => format!("PE({}) has started.", n - scene.elapsed + 1),
    };
    format!("{} {output}", event(scene))
}

fn event(scene: &Scene) -> String {
    let n = scene.n();
    // PEs that have wrapped round prepare no header, so they make no news.
    let working = (1..=n).filter(|&i| scene.outputs(i).len() <= scene.rows);
    let mut best = (0, "Each PE adds 1 to its C.".to_string());
    for statement in working.flat_map(|i| scene.before.statements(i)) {
        let (i, flagged) = (usize::from(statement.i), statement.input.x == 1);
        let (weight, template) = match statement.line {
            Line::StartWave if i == 1 => (6, "The flag has reached PE(1), whose Z ends the run."),
            Line::StartWave if i == n => {
                (4, "On the host’s flag PE($i) starts the wave Y = $Y, to make the next header.")
            }
            Line::StartWave => {
                (5, "A carry: the flag finds T = $i in PE($i), which starts the wave Y = $Y.")
            }
            Line::RaiseT => (3, "The wave Y = $w raises T in PE($i) from $t to $T."),
            Line::WrapT => (3, "The wave Y = $w wraps T in PE($i) from $t round to 1."),
            Line::NoFlag if flagged => (2, "The flag stops at PE($i), whose T is $t, not $i."),
            Line::Delay if statement.after.x == 1 => (1, "PE($i) moves the flag from Z to X."),
            _ => continue,
        };
        if weight > best.0 {
            best = (weight, statement.fill(template));
        }
    }
    best.1
}

/// The PE and the register that a learner is asked about at `scene`: PE(`chosen`) if that will run
/// in the next tick, and otherwise one in which the register changes.
pub fn subject(scene: &Scene, chosen: Option<usize>) -> Option<(usize, Register)> {
    use Register::*;
    /// Eleven turns, so that the same register does not always meet the same place in a cycle.
    const TURNS: [Register; 11] = [Y, T, C, T, K, T, Y, X, C, Z, T];
    let (machine, n) = (&scene.now, scene.n());
    let register = TURNS[remainder(&scene.tick, TURNS.len())];
    let mut next = machine.clone();
    next.tick();
    let changes = |&i: &usize| next.pe(i)[register] != machine.pe(i)[register];
    let i = chosen.filter(|&i| next.has_started(i)).or_else(|| (1..=n).find(changes)).unwrap_or(n);
    (!machine.is_done()).then_some((i, register))
}

/// Asks what the [`subject`] will hold after the next tick.
pub fn question(scene: &Scene, chosen: Option<usize>) -> Option<Question> {
    let (i, register) = subject(scene, chosen)?;
    // A tick may leave T unassigned, and then the test for a wave says why.
    let decides = |statement: &Statement| {
        statement.line.writes().contains(&register)
            || (register == Register::T && statement.line == Line::IfWave)
    };
    let statement = scene.now.statements(i).into_iter().rfind(decides)?;
    let prompt = format!("What will {} of PE({i}) hold after the next tick?", register.name());
    Some(Question::Number {
        hint: statement.says(),
        prompt,
        answer: statement.after[register].into(),
        why: statement.says(),
    })
}
