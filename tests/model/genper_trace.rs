//! GENPER's register trace as CSV and as VCD, read back by readers that are not ours.

use std::collections::HashMap;

use crate::common::big;
use permutarium::{
    BigUint,
    model::{
        genper::{
            Register, Run,
            job::{RecordRegisters, TraceFormat, TraceRequest},
        },
        job::Job,
    },
};

fn whole(n: usize) -> Run {
    Run::whole(n).unwrap()
}

fn recorded(run: &Run, from: &BigUint, count: Option<u32>, format: TraceFormat) -> Vec<u8> {
    let request = TraceRequest { from: from.clone(), count: count.map(BigUint::from), format };
    let job = RecordRegisters::new(run, &request).unwrap();
    let (ticks, reports) = (job.ticks(), job.reports(|| 0.0).unwrap());
    assert_eq!(reports.last().unwrap().ticks, ticks);
    reports.into_iter().flat_map(|report| report.bytes).collect()
}

#[test]
fn the_csv_names_every_register() {
    let expected = "tick,C1,K1,T1,X1,Y1,Z1,C2,K2,T2,X2,Y2,Z2,C3,K3,T3,X3,Y3,Z3\n\
                    7,3,2,1,0,1,0,3,3,2,1,0,0,3,1,3,0,2,1\n\
                    8,1,3,1,0,0,1,2,1,1,0,2,0,1,2,3,1,0,0\n";
    assert_eq!(recorded(&whole(3), &big("7"), None, TraceFormat::Csv), expected.as_bytes());
}

#[test]
fn a_csv_of_a_late_range_has_exact_ticks() {
    let (run, from) = (whole(30), big("1000000000000000000000000"));
    let file = recorded(&run, &from, Some(300), TraceFormat::Csv);
    let records: Vec<_> = csv::Reader::from_reader(&file[..]).into_records().collect();
    assert_eq!(records.len(), 300);
    for (offset, record) in records.into_iter().enumerate() {
        let tick = &from + offset;
        let pes: Vec<_> = run.at(&tick).pes().iter().map(|pe| pe.to_string()).collect();
        let fields = record.unwrap().iter().collect::<Vec<_>>().join(" ");
        assert_eq!(fields, format!("{tick} {}", pes.join(" ")));
    }
}

/// Reads `file` with the `vcd` crate, and holds it to the run. Gives the times that it has.
fn check_vcd(file: &[u8], run: &Run, from: &BigUint) -> Vec<u64> {
    let mut parser = vcd::Parser::new(file);
    let header = parser.parse_header().unwrap();
    let var = |scope: &str, name: &str| header.find_var(&["genper", scope, name]).unwrap();
    let number = |bits: &mut dyn Iterator<Item = vcd::Value>| {
        bits.fold(0u8, |number, bit| number * 2 + u8::from(bit == vcd::Value::V1))
    };
    let (mut values, mut times, mut machine) = (HashMap::new(), Vec::new(), run.at(from));
    for command in parser {
        match command.unwrap() {
            vcd::Command::ChangeScalar(code, bit) => {
                values.insert(code, number(&mut [bit].into_iter()));
            }
            vcd::Command::ChangeVector(code, bits) => {
                values.insert(code, number(&mut bits.iter()));
            }
            vcd::Command::Timestamp(time) if times.is_empty() => times.push(time),
            vcd::Command::Timestamp(time) => {
                for (i, register) in (1..=run.n()).flat_map(|i| Register::ALL.map(|r| (i, r))) {
                    let var = var(&format!("pe{i}"), register.name());
                    assert_eq!(values[&var.code], machine.pe(i)[register]);
                    assert!(u32::from(values[&var.code]) < 1 << var.size);
                }
                assert_eq!(values[&var("host", "X").code], machine.input(run.n()).x);
                machine.tick();
                times.push(time);
            }
            _ => {}
        }
    }
    times
}

#[test]
fn an_independent_reader_finds_the_registers_in_the_vcd() {
    let cases = [
        (1, "0", None, 0..=2),
        (4, "0", None, 0..=28),
        (4, "20", Some(1000), 20..=28),
        (20, "100000000000000000", Some(500), 100_000_000_000_000_000..=100_000_000_000_000_500),
        (64, "1000000000000000000000000", Some(70), 0..=70),
    ];
    for (n, from, count, times) in cases {
        let (run, from) = (whole(n), big(from));
        let file = recorded(&run, &from, count, TraceFormat::Vcd);
        assert_eq!(check_vcd(&file, &run, &from), times.collect::<Vec<_>>());
    }
}

#[test]
fn a_trace_past_the_limit_is_refused_at_once() {
    let refusal = |n, from, count: Option<&str>| {
        let request =
            TraceRequest { from: big(from), count: count.map(big), format: TraceFormat::Csv };
        RecordRegisters::new(&whole(n), &request).err().map(|error| error.to_string())
    };
    assert_eq!(refusal(9, "0", None), None);
    assert_eq!(refusal(20, "0", Some("200000")), None);
    assert!(refusal(20, "0", Some("200001")).unwrap().contains("limit for 20 PEs is 200,000"));
    assert!(refusal(64, "0", None).unwrap().contains("62,500"));
    assert!(refusal(3, "9", None).unwrap().contains("ends at tick 8"));
    assert!(refusal(3, "0", Some("0")).unwrap().contains("at least 1"));
}
