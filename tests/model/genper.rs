//! The GENPER array, held to its tick table and to Lin's ranking.

use std::process::Command;

use crate::common::{all_rows, seeded};
use permutarium::{
    BigUint,
    model::{
        code::CodeLanguage,
        genper::{CODE, Machine, Register, Run, RunError, Snapshot, header_of, working::Query},
    },
};
use proptest::prelude::*;

const TICKS_OF_THREE: [&str; 9] = [
    "1 3 1 0 0 0 | 2 3 2 0 0 0 | 3 3 3 0 0 0",
    "1 3 1 0 0 0 | 2 3 2 0 0 0 | 3 1 3 0 2 1",
    "1 3 1 0 0 0 | 2 1 1 0 2 0 | 1 2 3 1 0 0",
    "1 1 2 0 2 0 | 3 2 1 0 0 0 | 2 3 3 0 0 0",
    "2 2 2 0 0 0 | 1 3 1 0 0 0 | 3 1 3 0 2 1",
    "3 3 2 0 0 0 | 1 1 2 0 2 0 | 1 2 3 1 0 0",
    "2 1 1 0 2 0 | 2 2 2 0 1 1 | 2 3 3 0 0 0",
    "3 2 1 0 1 0 | 3 3 2 1 0 0 | 3 1 3 0 2 1",
    "1 3 1 0 0 1 | 2 1 1 0 2 0 | 1 2 3 1 0 0",
];

fn whole(n: usize) -> Run {
    Run::whole(n).unwrap()
}

/// The array at every tick, found by running it from tick 0 until it stops by itself.
fn history(run: &Run) -> Vec<Machine> {
    let next = |machine: &Machine| {
        let mut next = machine.clone();
        next.tick();
        (!machine.is_done()).then_some(next)
    };
    std::iter::successors(Some(run.at(&BigUint::ZERO)), next).collect()
}

/// The runs from every header of 1 to `most` items.
fn all_runs(most: usize) -> impl Iterator<Item = Run> {
    let headers = (1..=most).flat_map(|n| all_rows(whole(n).listing()).into_iter().step_by(n));
    headers.map(|header| Run::from_header(&header).unwrap())
}

/// The rows in `history`: PE(i) outputs its part of row r at tick r + 1 + n − i.
fn output_rows(history: &[Machine]) -> Vec<Vec<u8>> {
    let n = history[0].n();
    let row = |r: usize| (1..=n).map(|i| history[r + 1 + n - i].pe(i).c - 1).collect();
    (0..history.len() - n).map(row).collect()
}

fn table_line(machine: &Machine) -> String {
    machine.pes().iter().map(|pe| pe.to_string()).collect::<Vec<_>>().join(" | ")
}

#[test]
fn three_pes_follow_the_tick_table() {
    assert_eq!(history(&whole(3)).iter().map(table_line).collect::<Vec<_>>(), TICKS_OF_THREE);
}

#[test]
fn the_machine_and_the_ranking_agree_on_every_row_up_to_eight() {
    for n in 1..=8 {
        let (run, factorial) = (whole(n), (1..=n).product::<usize>());
        let history = history(&run);
        assert_eq!(history.len() - 1, factorial + n - 1);
        assert_eq!(run.last_tick(), &BigUint::from(factorial + n - 1));
        for (rank, row) in output_rows(&history).iter().enumerate() {
            assert_eq!(run.listing().rank(row).unwrap(), rank.into());
            assert_eq!(&run.listing().unrank(&rank.into()).unwrap(), row);
        }
    }
}

#[test]
fn a_run_from_any_header_gives_the_rest_of_the_listing() {
    for run in all_runs(6) {
        let history = history(&run);
        let rest: Vec<_> = run.listing().rows(run.first_rank()).unwrap().collect();
        assert_eq!(output_rows(&history), rest);
        assert_eq!(run.last_tick(), &BigUint::from(history.len() - 1));
    }
}

#[test]
fn only_a_header_starts_a_run() {
    assert_eq!(Run::from_header(&[2, 3, 1, 0]), Err(RunError::NotAHeader));
    assert!(Run::from_header(&[0, 0, 2]).is_err() && Run::whole(0).is_err());
    for cycle in all_rows(whole(5).listing()).chunks(5) {
        assert!(cycle.iter().all(|row| header_of(row) == cycle[0]));
    }
}

#[test]
fn the_printed_stop_test_would_run_one_tick_too_many() {
    for n in 1..=6 {
        let mut history = history(&whole(n));
        assert!(history.iter().all(|machine| machine.pe(1).x == 0));
        let mut machine = history.pop().unwrap();
        machine.tick();
        assert_eq!(machine.pe(1).x, 1);
    }
}

#[test]
fn a_seek_finds_what_running_finds() {
    for run in all_runs(5).chain([whole(6), whole(7)]) {
        for (tick, machine) in history(&run).iter().enumerate() {
            assert_eq!(&run.at(&tick.into()), machine, "tick {tick} of {run:?}");
        }
    }
}

#[test]
fn jumps_land_on_the_next_header_and_the_next_carry() {
    for run in all_runs(5) {
        let (history, n) = (history(&run), run.n());
        let rows = output_rows(&history);
        let header = |&t: &usize| t >= n && usize::from(rows[t - n][n - 1]) == n - 1;
        let carry = |&t: &usize| (1..n).any(|i| history[t].pe(i).z == 1);
        for tick in 0..history.len() {
            let later = || tick + 1..history.len();
            assert_eq!(run.next_header(&tick.into()), later().find(header).map(Into::into));
            assert_eq!(run.next_carry(&tick.into()), later().find(carry).map(Into::into));
        }
    }
}

#[test]
fn a_snapshot_holds_the_output_and_the_next_header() {
    for run in all_runs(5) {
        let (history, n) = (history(&run), run.n());
        for (tick, machine) in history.iter().enumerate() {
            let snapshot = Snapshot::new(&run, &tick.into());
            assert_eq!((&snapshot.before, &snapshot.now), (&history[tick.max(1) - 1], machine));
            assert_eq!(snapshot.completed().is_some(), tick >= n);
            if let Some(last) = snapshot.completed() {
                assert_eq!(run.tick_of(&snapshot.rank(last)), Some(tick.into()));
                assert!(last < snapshot.rows.min(2 * n) && snapshot.row(last + 1).is_none());
                for row in 0..=last {
                    assert_eq!(snapshot.row(row), run.listing().unrank(&snapshot.rank(row)).ok());
                }
            }
            // No wave reaches PE(i) once its K is past n − i, so by then its T is final.
            for row in (0..snapshot.rows).step_by(n) {
                let header = run.listing().unrank(&snapshot.rank(row)).unwrap();
                for i in (1..=n).filter(|&i| usize::from(machine.pe(i).k) >= n - i) {
                    assert!(
                        snapshot.next_header_item(row, i).is_none_or(|t| t == header[i - 1] + 1)
                    );
                }
            }
        }
    }
}

#[test]
fn statements_lead_from_one_tick_to_the_next() {
    let mut seen = Vec::new();
    for pair in history(&whole(5)).windows(2) {
        for i in 1..=5 {
            let statements = pair[0].statements(i);
            assert_eq!(statements.is_empty(), !pair[1].has_started(i));
            let mut pe = pair[0].pe(i);
            for statement in statements {
                assert_eq!(statement.before, pe);
                pe = statement.after;
                let kept = |r: &Register| !statement.line.writes().contains(r);
                assert!(
                    Register::ALL.into_iter().filter(kept).all(|r| pe[r] == statement.before[r])
                );
                seen.push(statement.line.name());
            }
            assert_eq!(pe, pair[1].pe(i));
        }
    }
    for language in CODE.languages() {
        let program = CODE.program(language);
        assert!(seen.iter().all(|&name| program.has_line(name)), "{language:?}");
        assert!(
            program.blocks.iter().flat_map(|block| &block.names).all(|name| seen.contains(name))
        );
    }
}

/// The lesson gives this as the reason for Z.
#[test]
fn a_flag_never_arrives_together_with_a_wave() {
    for machine in (2..=6).flat_map(|n| history(&whole(n))) {
        assert!(
            (1..=machine.n()).map(|i| machine.input(i)).all(|wires| wires.x == 0 || wires.y == 0)
        );
    }
}

#[test]
fn the_verilog_array_has_the_same_registers_at_every_tick() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (source, compiled) = (folder.join("genper.v"), folder.join("genper.vvp"));
    std::fs::write(&source, CODE.program(CodeLanguage::Verilog).text()).unwrap();
    let stdout = |command: &mut Command| {
        let output = command.output().expect("Icarus Verilog is installed");
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
        String::from_utf8(output.stdout).unwrap()
    };
    let compile = |option: &str| {
        stdout(
            Command::new("iverilog")
                .args(["-Wall", "-g2005", option, "-o"])
                .args([&compiled, &source]),
        )
    };
    compile("-DSYNTHESIS");
    for n in 1..=7 {
        compile(&format!("-Ptest_bench.N={n}"));
        let expected: Vec<_> = history(&whole(n)).iter().map(table_line).collect();
        let printed = stdout(Command::new("vvp").arg(&compiled));
        assert_eq!(printed.lines().collect::<Vec<_>>(), expected, "n = {n}");
    }
}

/// A run of up to 64 PEs and one of its ticks, which is often near a long carry or the end.
fn moments() -> impl Strategy<Value = (Run, BigUint)> {
    let parts = (1..=64usize, prop::collection::vec(any::<u8>(), 40), 0..64usize, 0..200u32);
    parts.prop_map(|(n, bytes, depth, offset)| {
        let run = whole(n);
        let block: BigUint = (n - depth % n..=n).map(BigUint::from).product();
        let rank = BigUint::from_bytes_le(&bytes) % run.listing().count();
        let tick = (rank / &block + 1u32) * block + n - 1u32;
        let tick = &tick - BigUint::from(offset).min(tick.clone());
        (run, tick)
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn seeks_agree_with_ticking_at_any_size((run, tick) in moments()) {
        let mut machine = run.at(&tick);
        let mut later = tick.clone();
        for _ in 0..4 * run.n() {
            if machine.is_done() {
                break;
            }
            machine.tick();
            later += 1u32;
        }
        prop_assert_eq!(machine.is_done(), &later == run.last_tick());
        prop_assert_eq!(run.at(&later), machine);
        let snapshot = Snapshot::new(&run, &tick);
        if let Some(row) = snapshot.completed() {
            prop_assert_eq!(snapshot.row(row), run.listing().unrank(&(tick - run.n())).ok());
        }
    }

    #[test]
    fn the_working_reaches_the_rank_and_the_row((run, tick) in moments()) {
        let rank = tick % run.listing().count();
        let levels = Query::Unrank(rank.clone()).levels(run.n());
        let row = run.listing().unrank(&rank).unwrap();
        prop_assert_eq!((&levels[run.n() - 1].row, &levels[run.n() - 1].rank), (&row, &rank));
        prop_assert_eq!(Query::RankOf(row).levels(run.n()), levels);
    }
}
