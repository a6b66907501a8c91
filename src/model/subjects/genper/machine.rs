//! The array: n PEs in a line, the host at its right end, and one clock.

use super::{Pe, Statement, Wires};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pes: Vec<Pe>,
    /// How many PEs have run. They start one a tick, from the right.
    started: usize,
    /// The host's count of ticks, modulo n.
    phase: usize,
}

impl Machine {
    /// The array at tick 0, about to output `header`.
    pub(super) fn new(header: &[u8]) -> Self {
        let k = header.len() as u8;
        let pe = |&symbol| Pe { c: symbol + 1, k, t: symbol + 1, x: 0, y: 0, z: 0 };
        Self { pes: header.iter().map(pe).collect(), started: 0, phase: 0 }
    }

    pub fn n(&self) -> usize {
        self.pes.len()
    }

    /// The PEs, PE(1) first.
    pub fn pes(&self) -> &[Pe] {
        &self.pes
    }

    pub fn pe(&self, i: usize) -> Pe {
        self.pes[i - 1]
    }

    pub fn has_started(&self, i: usize) -> bool {
        i + self.started > self.n()
    }

    /// Whether PE(1) has set Z to 1, which it does with the last output.
    pub fn is_done(&self) -> bool {
        self.pes[0].z == 1
    }

    /// What PE(`i`) will read in the next tick.
    pub fn input(&self, i: usize) -> Wires {
        match self.pes.get(i) {
            Some(right) => Wires { y: right.y, x: right.x },
            None => Wires { y: 0, x: u8::from(self.phase == 0) },
        }
    }

    pub fn tick(&mut self) {
        let n = self.n();
        self.started = n.min(self.started + 1);
        // Going from left to right, each PE reads its neighbour before that neighbour changes.
        for i in n + 1 - self.started..=n {
            let input = self.input(i);
            self.pes[i - 1].run(i as u8, n as u8, input, |_, _| ());
        }
        self.phase = (self.phase + 1) % n;
    }

    /// What PE(`i`) will do in the next tick: nothing, if its turn to start has not come.
    pub fn statements(&self, i: usize) -> Vec<Statement> {
        let mut statements = Vec::new();
        if self.has_started(i + 1) {
            let (input, mut before) = (self.input(i), self.pe(i));
            let (i, n, mut pe) = (i as u8, self.n() as u8, before);
            pe.run(i, n, input, |line, &after| {
                statements.push(Statement { line, i, n, input, before, after });
                before = after;
            });
        }
        statements
    }
}
