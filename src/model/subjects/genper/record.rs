//! The registers, tick by tick, as CSV or as a value change dump (VCD, IEEE 1364).

use std::io::{Result, Write};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Machine, Register};

/// Writes a trace, one tick after another.
pub(super) trait TraceWriter {
    fn write(&mut self, out: &mut Vec<u8>, machine: &Machine) -> Result<()>;

    fn finish(&mut self, _out: &mut Vec<u8>) -> Result<()> {
        Ok(())
    }
}

/// One line a tick. Every field is a number or a fixed name, so nothing needs quoting.
pub(super) struct Csv {
    tick: BigUint,
}

impl Csv {
    pub fn begin(out: &mut Vec<u8>, n: usize, first: &BigUint) -> Result<Self> {
        write!(out, "tick")?;
        for i in 1..=n {
            for register in Register::ALL {
                write!(out, ",{}{i}", register.name())?;
            }
        }
        writeln!(out)?;
        Ok(Self { tick: first.clone() })
    }
}

impl TraceWriter for Csv {
    fn write(&mut self, out: &mut Vec<u8>, machine: &Machine) -> Result<()> {
        write!(out, "{}", self.tick)?;
        self.tick += 1u32;
        for value in machine.pes().iter().flat_map(|pe| Register::ALL.map(|r| pe[r])) {
            out.push(b',');
            match value {
                ..10 => out.push(b'0' + value),
                _ => write!(out, "{value}")?,
            }
        }
        writeln!(out)
    }
}

/// A scope for each PE and one for the host. A tick lasts one unit of time.
pub(super) struct Vcd {
    time: u64,
    signals: Vec<Signal>,
}

struct Signal {
    code: String,
    bits: u32,
    value: Option<u8>,
}

impl Vcd {
    pub fn begin(out: &mut Vec<u8>, n: usize, first: &BigUint, ticks: u32) -> Result<Self> {
        // Viewers keep time in a signed 64-bit number, so a later range is moved to time 0.
        let time = (first + ticks).to_i64().map_or(0, |end| end as u64 - u64::from(ticks));
        let mut vcd = Self { time, signals: Vec::new() };
        writeln!(out, "$version Permutarium $end")?;
        writeln!(out, "$comment GENPER({n}): time {time} is tick {first} $end")?;
        writeln!(out, "$timescale 1 ns $end\n$scope module genper $end")?;
        for i in 1..=n {
            vcd.declare(out, &format!("pe{i}"), &Register::ALL, n)?;
        }
        vcd.declare(out, "host", &[Register::X, Register::Y], n)?;
        writeln!(out, "$upscope $end\n$enddefinitions $end")?;
        Ok(vcd)
    }

    fn declare(
        &mut self,
        out: &mut Vec<u8>,
        scope: &str,
        registers: &[Register],
        n: usize,
    ) -> Result<()> {
        writeln!(out, "$scope module {scope} $end")?;
        for &register in registers {
            let bits =
                if matches!(register, Register::X | Register::Z) { 1 } else { n.ilog2() + 1 };
            let code = code(self.signals.len());
            writeln!(out, "$var reg {bits} {code} {} $end", register.name())?;
            self.signals.push(Signal { code, bits, value: None });
        }
        writeln!(out, "$upscope $end")
    }
}

/// A signal's short name: its number in letters, least significant first.
fn code(number: usize) -> String {
    let digits = std::iter::successors(Some(number), |rest| (*rest >= 26).then_some(rest / 26));
    digits.map(|rest| char::from(b'a' + (rest % 26) as u8)).collect()
}

impl TraceWriter for Vcd {
    fn write(&mut self, out: &mut Vec<u8>, machine: &Machine) -> Result<()> {
        let is_first = self.signals[0].value.is_none();
        writeln!(out, "#{}{}", self.time, if is_first { "\n$dumpvars" } else { "" })?;
        self.time += 1;
        let host = machine.input(machine.n());
        let values = machine.pes().iter().flat_map(|pe| Register::ALL.map(|r| pe[r]));
        for (signal, value) in self.signals.iter_mut().zip(values.chain([host.x, host.y])) {
            if signal.value.replace(value) != Some(value) {
                match signal.bits {
                    1 => writeln!(out, "{value}{}", signal.code)?,
                    _ => writeln!(out, "b{value:b} {}", signal.code)?,
                }
            }
        }
        if is_first { writeln!(out, "$end") } else { Ok(()) }
    }

    /// A closing time gives the last tick its width in a viewer.
    fn finish(&mut self, out: &mut Vec<u8>) -> Result<()> {
        writeln!(out, "#{}", self.time)
    }
}
