//! Tasks as people give them: in links, in files and from the clipboard.

use crate::common::seeded;
use permutarium::model::{
    job::Job,
    link::{Keyword, Link},
    schedule::{
        Cells, EXAMPLE, Problem,
        import::{self, Encoding, ImportError, MAX_FILE_BYTES},
        job::Import,
    },
};
use proptest::prelude::*;

const CLEAN: &str =
    "Task,Quantity,Deadline,Award,Penalty\nCafé,2,5,3.5,2\nRoof,3,4,1250.75,0\nTiles,2,2,10,4\n";

/// Reads a file as the page does, with a crate in place of the browser's decoder.
fn import_as(bytes: &[u8], chosen: Option<Encoding>) -> Result<Problem, ImportError> {
    let decoder = |encoding: Encoding, bytes: &[u8]| {
        let encoding = encoding_rs::Encoding::for_label(encoding.key().as_bytes()).unwrap();
        let (text, is_damaged) = encoding.decode_with_bom_removal(bytes);
        (text.into_owned(), is_damaged)
    };
    import::import(&import::decode(bytes, chosen, decoder)?)
}

fn import(bytes: &[u8]) -> Result<Problem, ImportError> {
    import_as(bytes, None)
}

fn clean() -> Problem {
    Problem::from_link("2,5,3.5,2;3,4,1250.75,0;2,2,10,4", "Café;Roof;Tiles").unwrap()
}

#[track_caller]
fn assert_clean(file: impl AsRef<[u8]>) {
    assert_eq!(import(file.as_ref()), Ok(clean()));
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, parts: &[&str]) {
    let error = import(file.as_ref()).unwrap_err().to_string();
    assert!(parts.iter().all(|part| error.contains(part)), "{error}");
}

#[test]
fn any_separator_and_line_end() {
    for separator in [",", ";", "\t", ", ", " ;\u{a0}"] {
        for end in ["\n", "\r\n", "\r", "\r\r\n", "\n\n", "\n,,,,\n", ",,\n"] {
            assert_clean(CLEAN.replace('\n', end).replace(',', separator));
        }
    }
    assert_clean(CLEAN.trim_end());
    assert_clean(CLEAN.replace(",2,5", ", \"2\", \"5\""));
}

#[test]
fn any_encoding() {
    assert_clean(format!("\u{feff}{CLEAN}"));
    for text in [CLEAN.to_string(), format!("\u{feff}{CLEAN}")] {
        assert_clean(text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_clean(text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
    let euros = CLEAN.replace("3.5", "€3.5");
    assert_clean(euros.chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect::<Vec<_>>());
}

#[test]
fn a_code_page_can_be_chosen() {
    for (key, name) in [("windows-1251", "Крыша"), ("GBK", "屋顶维修"), ("Shift_JIS", "屋根の修理")]
    {
        let text = CLEAN.replace("Café", name);
        let bytes = encoding_rs::Encoding::for_label(key.as_bytes()).unwrap().encode(&text).0;
        assert_eq!(import(&bytes), Err(ImportError::UnknownEncoding { row: 2 }));
        let chosen = Encoding::ALL.iter().copied().find(|encoding| encoding.key() == key);
        assert_eq!(import_as(&bytes, chosen).unwrap().label(0), name);
    }
}

#[test]
fn plural_titles_units_and_markdown() {
    let (header, body) = CLEAN.split_once('\n').unwrap();
    assert_clean(format!("Task,Quantities,Deadlines,Awards,Penalties\n{body}"));
    assert_clean(format!("Activities,Counts,Due dates,Bonuses,Fines per day\n{body}"));
    for units in
        [",pcs,day,€/day,€/day", "(text),(how many),[d],$ per day,USD", "Units:,-,days,EUR,EUR"]
    {
        assert_clean(format!("{header}\n{units}\n{body}"));
    }
    assert_refused(format!("{header}\nDoor,two,soon,,\n{body}"), &["Row 2, column Quantity"]);
    assert_clean(format!("Here it is:\n```csv\n{CLEAN}```\nGood luck, 1, 2, 3, 4."));
    let bars = |text: &str| {
        text.lines().map(|line| format!("| {} |\n", line.replace(',', " | "))).collect::<String>()
    };
    let table = format!("{}|---|--:|:-:|---|---|\n{}", bars(header), bars(body));
    assert_clean(format!("## Plan, week 1\n\n{}\nThat is all.", table.replace("Roof", "**Roof**")));
    assert_clean(format!("```\n{}\n```", table.replace("|\n|", "\n").trim_matches(['|', '\n'])));
    assert_refused(table.replace("3.5", "x"), &["Row 3, column Award"]);
    assert_eq!(import(table.replace("Roof", r"a\|b").as_bytes()).unwrap().label(1), "a|b");
}

#[test]
fn the_ways_out_of_an_ambiguous_number_keep_its_exponent() {
    assert_refused("1,1,5,\"1,234e3\"", &["Write 1234e3 for thousands, or 1,2340e3 for decimals"]);
    assert_eq!(import(b"1,1,1234e3,\"1,2340e3\"").unwrap().tasks_text(), "1,1,1234000,1234");
    assert_refused("Task,Wieviel,Wann,Lohn,Strafe\na,1,1,1,1", &["column 2", "“Wieviel”"]);
}

#[test]
fn numbers_as_spreadsheets_show_them() {
    assert_clean("Café;2;5;3,50 €;2,00 €\nRoof;3;4;1.250,75 €; - €\nTiles;2,0;2;10 €;4");
    assert_clean("Café,2,5 days,$3.50,$2\nRoof,3,Day 4,\"$1,250.75\",$0\nTiles,'2,２,1E+01,+4");
    assert_clean("Café\t2\t5\tCHF 3.5\t2\nRoof\t3\t4\tCHF 1'250.75\t.0\nTiles\t2\t2\t10\t4");
    assert_clean("Café,2,5,\"3,5\",2\nRoof,3,4,\"1\u{202f}250,75 zł\",0\nTiles,2,2,10,4");
}

#[test]
fn other_cells_tell_what_a_mark_means() {
    let tasks = |file: &str| import(file.as_bytes()).unwrap().tasks_text();
    assert_eq!(tasks("1;1;1.250;0,5"), "1,1,1250,0.5");
    assert_eq!(tasks("1;1;1,250;0,5"), "1,1,1.25,0.5");
    assert_eq!(tasks("1\t1\t1,250\t0.5"), "1,1,1250,0.5");
    assert_eq!(tasks("1,1,1.250,5"), "1,1,1.25,5");
    assert_refused("a;1;1;2;5\nb;1;1;1.250;5", &["Row 2, column Award", "ambiguous", "1250"]);
    assert_refused("1,1,5,\"1,250\"", &["Row 1, column Penalty", "ambiguous"]);
    assert_refused("1;1;1.250;0,5\n1;1;0.5;1", &["Row 1, column Award", "ambiguous"]);
}

#[test]
fn titles_headers_and_columns() {
    assert_clean(format!("Tasks, deadline and award\nPrinted;2026\n\n{CLEAN}"));
    assert_clean(format!("sep=,\n{CLEAN}# checked\nTotal,7,,,\n"));
    assert_clean(CLEAN.split_once('\n').unwrap().1);
    assert_clean("Our plan\n\n,Café,2,5,3.5,2\n,Roof,3,4,1250.75,0\n,Tiles,2,2,10,4");
    assert_clean("2,5,3.5,2,Café\n3,4,1250.75,0,Roof\n2,2,10,4,Tiles");
    assert_clean(
        "MANDATE;Notes;award per day (€);Task ID;Task name;Task deadline;Qty.\n\
         2;\"two\nlines\";3,5;7;Café;5;2\n0;;1250,75;8;Roof;4;3\n4;x;10;9;Tiles;2;2",
    );
}

#[test]
fn other_titles_stand_in_for_missing_ones() {
    for title in ["Item", "Description", "Work item", "Aufgabe"] {
        assert_clean(CLEAN.replace("Task", title));
    }
    assert_clean(CLEAN.replace("Quantity", "Days"));
    assert_clean(CLEAN.replace("Quantity", "Duration (days)"));
    assert_clean(CLEAN.replace("Deadline", "Days"));
    let with_first_column =
        |title: &str| format!("{title},{}", CLEAN.trim_end().replace('\n', "\n9,"));
    assert_clean(with_first_column("Days"));
    assert_clean(with_first_column("Item").replace("Task", "Description"));
    let unnamed = import(CLEAN.replace("Task", "Notes").as_bytes()).unwrap();
    assert_eq!(unnamed, Problem::from_link(&clean().tasks_text(), "").unwrap());
}

#[test]
fn a_row_of_totals_is_no_task() {
    for row in ["Grand total,7,11,1264.25,6", "GRAND TOTAL:,7,,,", "Sub-total,7,,,", "Summe,7,,,"] {
        assert_clean(format!("{CLEAN}{row}"));
    }
    assert_clean(format!("{CLEAN}Grand total,7.0,11 days,1264.25,6"));
    assert_clean(format!("{CLEAN}Subtotal,7,11,1264.25,6\nGrand total,14,22,2528.5,12"));
    assert_clean("2,5,3.5,2,Café\n3,4,1250.75,0,Roof\n2,2,10,4,Tiles\n7,11,1264.25,6,Grand total");
    assert_refused(format!("{CLEAN}Grand total,7,5,1264.25,6"), &["Row 5", "row of totals"]);
    for name in ["Total repaint", "Grand total"] {
        let problem = import(format!("{CLEAN}{name},1,9,1,1").as_bytes()).unwrap();
        assert_eq!(problem.label(3), name);
    }
}

#[test]
fn the_papers_table_pastes_as_it_is_printed() {
    let table = "Task\tQuantity\tDeadline\tAward\tMandate\neᵢ\tkᵢ\tdᵢ\txᵢ\tyᵢ\n\
        1\t2\t5\t3\t2\n2\t3\t4\t5\t3\n3\t2\t2\t10\t4\n";
    for text in [table, &EXAMPLE.replace(';', "\n")] {
        let imported = Import { text: text.into() }.reports(|| 0.0).unwrap().remove(0);
        assert_eq!((imported.tasks.as_str(), imported.names.as_str()), (EXAMPLE, ""));
    }
}

#[test]
fn a_refusal_names_the_row_the_column_and_the_cause() {
    let with =
        |row: &str| format!("Plan\r\n\r\n{}\n\n{row}\n", CLEAN.replace("Penalty", "Mandate"));
    for (row, column, cause) in [
        ("Door,2,soon,1,1", "Deadline", "“soon” is not a whole number"),
        ("Door,2,2026-03-01,1,1", "Deadline", "not a whole number"),
        ("Door,1.5,2,1,1", "Quantity", "from 1 to 2,000"),
        ("Door,$2,2,1,1", "Quantity", "not a whole number"),
        ("Door,1994,2,1,1", "Quantity", "2,000 task-days"),
        ("Door,1,2,,1", "Award", "empty"),
        ("Door,1,2,5%,1", "Award", "not a number"),
        ("Door,1,2,5k,1", "Award", "not a number"),
        ("Door,1,2,1,-3", "Mandate", "negative"),
        ("Door,1,2,1,($3)", "Mandate", "negative"),
        ("Door,1,2,£1,$3", "Mandate", "earlier amount is in £"),
        ("Door,1,2,1,0.0000000001", "Mandate", "too many decimals"),
        ("Door,1,2,1e30,1", "Award", "overflow"),
        ("Door,1,2,1,900000000000000", "Mandate", "overflow"),
        ("Door,1,2,1,5,3", "6", "needs quotes"),
        ("Door,1,2,1,\"5\nWall,1,1,1,1", "5", "never closed"),
        ("Total,7,11,1264.25,6", "Task", "row of totals"),
    ] {
        assert_refused(with(row), &[&format!("Row 9, column {column}:"), cause]);
    }
    assert_refused(CLEAN.replace("Deadline", "When"), &["Row 1", "no column Deadline"]);
    assert_refused(CLEAN.replace("Task", "Mandate"), &["Row 1, columns 1 and 5", "Penalty"]);
    assert_refused("Was;Anzahl;Frist;Lohn;Strafe\na;1;1;1;1", &["Row 1, column 1", "“Was”"]);
    assert_refused("2,5,n/a,2\n3,4,5,3", &["Row 1, column Award", "“n/a”"]);
    assert_refused("Door,2,5,3", &["Row 1, column 5", "missing"]);
}

#[test]
fn other_files_are_refused() {
    assert_refused("", &["empty"]);
    assert_refused("Task,Quantity,Deadline,Award,Penalty", &["no tasks"]);
    assert_refused("Dear diary", &["No tasks"]);
    assert_refused(b"PK\x03\x04", &["workbook"]);
    assert_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", &["not a text file"]);
    assert_refused(b"\xef\xbb\xbfa,1,1,1,1\n\xe9,1,1,1,1", &["Row 2", "UTF-8"]);
    assert_refused(b"\xc3\xa9\xc3\xa8,1,1,1,1\n\xe9,1,1,1,1", &["Row 2", "UTF-8"]);
    assert_refused(
        b"a,1,1,1,1\n\xca\xf0\xfb\xf8\xe0,1,1,1,1",
        &["Row 2", "Choose the file’s encoding"],
    );
    assert_clean(CLEAN.to_string() + &"\n".repeat(MAX_FILE_BYTES - CLEAN.len()));
    assert_refused(CLEAN.to_string() + &"\n".repeat(MAX_FILE_BYTES), &["1 MB"]);
    assert_refused("1,1,1,1\n".repeat(3000), &["Row 2001", "2,000"]);
}

#[test]
fn files_hold_no_live_formula() {
    let problem = Problem::from_link("1,2,1.5,1;1,1,0,2", "=1+1;a \"b\"\\, c").unwrap();
    assert_eq!(
        problem.schedule_csv(&[0, 1]),
        "\u{feff}Day,Task,Deadline,Days early,Days late,Earns,Total\r\n\
         1,'=1+1,2,1,0,1.5,1.5\r\n2,\"a \"\"b\"\", c\",1,0,1,-2,-0.5\r\n"
    );
    assert!(problem.tasks_csv().contains("\n'=1+1,1,2,1.5,1\r"));
}

#[test]
fn links() {
    let labels = |names| Problem::from_link(EXAMPLE, names).map(|problem| problem.json(&[0, 1, 2]));
    assert_eq!(labels("a,b,c"), labels("a;b;c"));
    assert_eq!(labels(";b, c").unwrap(), r#"["1","b, c","3"]"#);
    assert!(labels("a,b,c,d").unwrap_err().to_string().contains("too many names"));
    let error = |tasks| Problem::from_link(tasks, "").unwrap_err().to_string();
    assert!(error("1,2,3,4;1,2,3").starts_with("Row 2 of tasks"));
    assert!(error("0,2,3,4").starts_with("Row 1, column Quantity"));
    assert!(error("").contains("empty"));
    assert!(clean().read_schedule("1,2,4").unwrap_err().to_string().contains("“4”"));
    assert!(clean().read_schedule("1,1,2,3,3").unwrap_err().to_string().contains("task 2 1 day"));
}

fn problems() -> impl Strategy<Value = Problem> {
    let name = prop_oneof!["\\PC{0,12}", "[-=+@'\"\\\\,;# \t0-9a]{0,6}", "Task|Award|Total|sep=;"];
    let amount = || "[0-9]{1,4}(\\.[0-9]{1,5})?";
    let row = (name, "[1-9]", "[0-9]{1,3}", amount(), amount()).prop_map(Cells::from);
    prop::collection::vec(row, 1..6).prop_map(|rows| Problem::from_cells(&rows).unwrap())
}

/// Text that comes close enough to a table to reach every part of the parsers.
fn rubbish() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        4 => "[0-9]{1,3}[,;\t]",
        3 => "[-+,;\t\n\r\"'.eE$€()−#\\\\ \u{a0}\u{feff}０]",
        1 => "[0-9]{1,25}|e-?[0-9]{1,6}|Total|kr\\.|Task,Quantity,Deadline,Award,Penalty\n",
        1 => "(?s).{0,3}",
    ];
    prop::collection::vec(piece, 0..24).prop_map(|pieces| pieces.concat())
}

/// Whatever is accepted can be scored, and comes back unchanged from its link and from its file.
fn assert_sound(problem: Result<Problem, impl std::error::Error>) {
    let problem = match problem {
        Ok(problem) => problem,
        Err(error) => return assert!(error.to_string().ends_with('.'), "{error}"),
    };
    assert!(problem.total(&problem.first_schedule()).abs() < 10i64.pow(17));
    let link = Link::new("schedule").with("tasks", problem.tasks_text());
    let link = Link::parse(&link.with("names", problem.names_text()).to_string());
    let linked = Problem::from_link(link.get("tasks").unwrap(), link.get("names").unwrap());
    assert_eq!(linked.as_ref(), Ok(&problem));
    assert_eq!(import(problem.tasks_csv().as_bytes()), Ok(problem));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn links_and_files_round_trip(problem in problems()) {
        assert_sound(Ok::<_, ImportError>(problem));
    }

    #[test]
    fn any_text_is_read_or_refused(text in rubbish(), names in rubbish()) {
        assert_sound(import(text.as_bytes()));
        assert_sound(Problem::from_link(&text, &names));
        assert_sound(Problem::from_link(EXAMPLE, &names));
        assert_sound(Problem::from_link(&format!("7,900,{0},{0}", text.replace([',', ';'], "")), ""));
        assert_sound(import(format!("{CLEAN}x,1,1,1,\"{}\"", text.replace('"', "")).as_bytes()));
        prop_assert!(clean().read_schedule(&text).map_or(true, |schedule| schedule.len() == 7));
    }

    #[test]
    fn any_bytes_are_read_or_refused(
        bytes in prop::collection::vec(any::<u8>(), 0..40), at in 0..CLEAN.len(), cut in 0..4usize,
    ) {
        assert_sound(import(&bytes));
        assert_sound(import(&[b"\xff\xfe", &bytes[..]].concat()));
        let (head, tail) = CLEAN.as_bytes().split_at(at);
        assert_sound(import(&[head, &bytes[..cut.min(bytes.len())], &tail[1..]].concat()));
    }
}
