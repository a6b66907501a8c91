//! Cities from files and from the clipboard.

use permutarium::model::tour::{Cities, CitiesError, decode};

fn read(text: &str) -> String {
    Cities::import(text).map_or_else(|error| error.to_string(), |cities| cities.to_string())
}

const TSPLIB: &str = "NAME : three\nTYPE : TSP\nCOMMENT : 3 towns\nDIMENSION: 3\n\
    EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n 1 1.5 20\n 2 3.0e+01 -4\n 3 0 7\nEOF\n";

#[test]
fn every_usual_form_gives_the_same_cities() {
    for text in [
        "1.5,20;30,-4;0,7",
        "1.5,20\n30,-4\n0,7",
        "1.5 20\r30   −4\r\r0 7\r",
        "1.5\t20\r\n30\t-4\r\n0\t7\r\n\t\r\n",
        "1,5;20\n30;-4\n0;7",
        "1,5 20\n30 -4\n0 7",
        "(1.5, 20)\n(30, -4)\n(0, 7)",
        "\u{feff}sep=;\nX;Y\n1,5;20\n30;-4\n0;7",
        "Towns of 2024\n\nname,y,x,people\n\"Ash, Old\",20,1.5,900\nElm,-4,30,80\n7 Oaks,7,0,5",
        "Old Ash 1.5 20\nElm 30 -4\n# closed 9 9\nOak 0 7",
        "1 1.5 20\n2 30 -4\n3 0 7",
        "| x | y |\n|---|---|\n| 1.5 | 20 |\n| 30 | -4 |\n| 0 | 7 |",
        "town,x,y\n,km,km\nAsh,1.5,20\nElm,30,-4\nOak,0,7\nTotal,31.5,23",
        "１．５，２０\n30,-4\n0,7",
        TSPLIB,
    ] {
        assert_eq!(read(text), "1.5,20;30,-4;0,7", "{text}");
    }
    assert_eq!(read("1,200.5\t3\n4\t5\n6\t7"), "1200.5,3;4,5;6,7");
    assert_eq!(read("1.200,5;3\n4;5\n6;7"), "1200.5,3;4,5;6,7");
}

#[test]
fn a_bad_line_is_named() {
    for (text, start) in [
        ("1,2\n\n3,x\n5,6", "Line 3 must give a city’s x and y as two numbers, but it is “3,x”."),
        ("1O,2O\n3,4\n5,6\n7,8", "Line 1 must"),
        ("x,y\n1,2\n3\n5,6", "Line 3 must"),
        ("x,y\n1,2\n3,4,5\n5,6", "Line 3 must"),
        ("#DIV/0!,2\n3,4\n5,6\n7,8", "Line 1 must"),
        ("1,2\n3,(4)\n5,6", "Line 2 must"),
        ("town,x,y\n\"Old\nAsh\",1,2\nB,3,4\nC,5,6\nD,7,8", "Line 2 must"),
        ("1,2\n3,NaN\n5,6", "Line 2 must"),
        ("1,2\n3,4,5\n5,6", "Line 2 has more than two numbers."),
        ("1 5 5\n2 6\n3 7 7\n4 8 8", "Line 2 must"),
        ("1\t2\n1,200\t4\n5\t6", "Line 2: the mark in “1,200”"),
        ("1,2;3;5,6", "City 2 must be two numbers"),
        ("1,2\n3,4e9\n5,6", "City 2 is too far out."),
        ("1,2\n3,4", "A tour needs at least 3 cities"),
        ("x,y", "There are no cities."),
        (&"1,2\n".repeat(201), "The map takes up to 200 cities, not 201."),
        (&TSPLIB.replace("EUC_2D", "GEO"), "Line 5: only TSPLIB files of the type EUC_2D"),
        (&TSPLIB.replace("N: 3", "N: 4"), "Line 4 promises 4 cities, but the file has 3."),
        (&TSPLIB.replace(" -4", ""), "Line 8 must"),
    ] {
        assert!(read(text).starts_with(start), "{text}: {}", read(text));
    }
}

#[test]
fn a_file_is_read_in_any_encoding() {
    let text = "Zoë,1,2\nÅs,3,4\nB,5,6";
    let utf_16: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf_16, &encoding_rs::WINDOWS_1252.encode(text).0] {
        assert_eq!(read(&decode(bytes).unwrap()), "1,2;3,4;5,6");
    }
    assert_eq!(decode(b"PK\x03\x04\0\0\0\0\x08"), Err(CitiesError::NotText));
    assert_eq!(decode(&vec![b'1'; 1_000_001]), Err(CitiesError::TooLarge));
}
