//! `--expect`: true tables as spreadsheets save them, and false ones.

use crate::referee::family;
use serde_json::json;
use std::fs;
use surdcert_tests::set::fixtures;
use surdcert_tests::{Run, Scratch};

/// A folder of four lists, and a true table of them with a parameter and a refused row.
fn family_with_table() -> (Scratch, String) {
    let scratch = family(2);
    for name in ["skolem-plastic.json", "reducible.json"] {
        fs::copy(fixtures().join("v1").join(name), scratch.path("v").join(name)).unwrap();
    }
    let table = scratch.check("v --csv").exits(0).stdout;
    let parameters = ["k", "1", "2", "3", "4"];
    let rows = parameters.iter().zip(table.lines()).map(|(k, row)| format!("{k},{row}\n"));
    let table = String::from_iter(rows) + "5,x^2 = 1,refused,,\"too \"\"plain\"\", alas\"\n";
    (scratch, table)
}

fn expect(scratch: &Scratch, table: impl AsRef<[u8]>) -> Run {
    fs::write(scratch.path("table.csv"), table).unwrap();
    scratch.check("v --expect table.csv")
}

#[test]
fn a_true_table_agrees_and_the_columns_not_checked_are_named() {
    let (scratch, table) = family_with_table();
    expect(&scratch, &table)
        .exits(0)
        .says("agree with a verified list: 4, in the columns problem, status, count, solutions")
        .says("Columns NOT checked: k\n")
        .says("claim no list: 1");
    let report = scratch.check("v --expect table.csv --json").exits(0).json();
    assert_eq!(report["table"]["unchecked_columns"], json!(["k"]));
    expect(&scratch, "problem,rank,\nx^3 + 3x^2y + 3xy^2 + y^3 = 2,0,7\n")
        .exits(0)
        .says("in the columns problem\n")
        .says("NOT checked: rank, number 3 (no heading)")
        .says("lists that have no row: 3");
}

#[test]
fn each_row_that_is_missing_or_differs_is_named() {
    let (scratch, table) = family_with_table();
    for (old, new, fault) in [
        (" (4,3)", "", "TABLE-2: `solutions`"),
        ("(4,3)", "(4,-3)", "TABLE-2: `solutions`"),
        ("complete,0,", "complete,0,\"(1,1)\"", "TABLE-2: `solutions`"),
        ("complete,0,", "complete,1,", "TABLE-2: `count`"),
        ("complete,0,", "complete,,", "TABLE-2: `count`"),
        ("complete,0,", "complete,0.5,", "TABLE-2: `count`"),
        ("complete,0,", "limited,0,", "TABLE-2: `status`"),
        ("complete,0,", ",0,", "TABLE-2: `status`"),
        ("infinite,,[x + y = 1]", "infinite,,[x + y = 2]", "TABLE-2: `solutions`"),
        ("y^3 = 2,", "y^3 = 3,", "TABLE-1"),
        ("y^3 = 2,", "y^3 = 2 for |y| <= 10,", "TABLE-1"),
        ("refused", "complete", "line 6: TABLE-1"),
    ] {
        assert!(table.contains(old), "no {old} in {table}");
        assert_eq!(expect(&scratch, table.replace(old, new)).exits(1).says(fault).stdout, "");
    }
    scratch.shell("rm v/1.json v/2.json").exits(0);
    expect(&scratch, &table).exits(1).says("y^3 = 1\"").says("y^3 = 2\"").says("2 faults in all");
}

/// The table with each cell changed, and with another separator.
fn resaved(table: &str, separator: &str, change: impl Fn(&str) -> String) -> String {
    let row = |line: &str| {
        let cells = line.splitn(5, ',').map(|cell| change(&cell.replace('"', "")));
        Vec::from_iter(cells).join(separator) + "\n"
    };
    table.lines().map(row).collect()
}

#[test]
fn a_table_is_read_as_spreadsheets_save_it() {
    let (scratch, table) = family_with_table();
    let utf_16 = |text: String| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let decimal = |cell: &str| cell.parse::<u8>().map_or(cell.into(), |n| format!("{n},00"));
    let forms: [Vec<u8>; 11] = [
        format!("\u{feff}{}", table.replace('\n', "\r\n")).into(),
        table.replace('\n', "\r").trim_end().into(),
        utf_16(format!("\u{feff}{}", resaved(&table, "\t", str::to_owned))),
        format!("sep=;\n{}", resaved(&table, ";", decimal)).into(),
        resaved(&table, ", ", |cell| format!("\"{cell}\"")).into(),
        resaved(&table, ";", |cell| format!("'{cell}")).into(),
        resaved(&table, ";", |cell| cell.replace('-', "−").replace(' ', "\u{a0}")).into(),
        format!("Table 1,,\n\n{}\n,,,,\n", table.replace('\n', ",,\n")).into(),
        table.replace("problem,status", " Problem ,STATUS").replace("complete", "Complete").into(),
        table.replace("infinite,,", "infinite,NA,").into(),
        [b"R\xe9sultats\n", table.as_bytes()].concat(),
    ];
    for form in forms {
        expect(&scratch, form).exits(0).says("agree with a verified list: 4,");
    }
}

#[test]
fn a_table_that_cannot_be_read_is_refused() {
    let (scratch, table) = family_with_table();
    let (headings, rows) = table.split_once('\n').unwrap();
    for (text, message) in [
        (String::new(), "no column is named problem"),
        (rows.into(), "no column is named problem"),
        (format!("{headings}\n"), "no row of the table claims a list"),
        (format!("{rows}{table}"), "line 1: this row stands above the headings"),
        (table.replace("k,", "count,"), "two columns are named count"),
        (table.replace('"', ""), "more cells than headings"),
        (format!("{table}6,\"x^3"), "line 7: a quotation mark is not closed"),
        ("PK\x03\x04".into(), "save it as CSV"),
    ] {
        expect(&scratch, text).exits(2).says("table.csv: ").says(message);
    }
    scratch.check("v --expect absent.csv").exits(2).says("absent.csv: FORM-7");
    scratch.check("v --expect table.csv --expect table.csv").exits(2).says("takes one table");
    scratch.check("v --csv --json").exits(2).says("choose one");
}

/// A folder with one fixture, and its table.
fn fixture_with_table(name: &str) -> (Scratch, String) {
    let scratch = family(0);
    fs::copy(fixtures().join("v1").join(name), scratch.path("v").join(name)).unwrap();
    let table = scratch.check("v --csv").exits(0).stdout;
    (scratch, table)
}

#[test]
fn signs_are_read_in_either_spelling() {
    let (scratch, table) = fixture_with_table("definite.json");
    let run = expect(&scratch, table.replace("<=", "\u{200b}≤\u{feff}")).exits(0);
    assert!(!run.stdout.contains("no row") && !run.stdout.contains("refused"), "{run:?}");

    let mut both = surdcert_tests::set::fixture("binary-linear").clone();
    (both["low"], both["high"], both["solutions"]) = (json!("2"), json!("2"), json!([]));
    fs::write(scratch.path("v/both.json"), both.to_string()).unwrap();
    expect(&scratch, "problem,note\nx^4 - y^4 = +-2,a 5\" nail\nx^4 - y^4 = ±2,\n").exits(0);
}

#[test]
fn a_mark_in_a_count_stands_only_before_three_digits() {
    let (scratch, table) = fixture_with_table("definite.json");
    for (count, code) in [("24.0", 0), ("2.4", 1), ("24.000", 1)] {
        expect(&scratch, table.replace(",24,", &format!(",{count},"))).exits(code);
    }
}

#[test]
fn a_long_cell_is_shown_from_where_it_differs() {
    let (scratch, table) = fixture_with_table("definite.json");
    let differs = |old: &str, new: &str| expect(&scratch, table.replace(old, new)).exits(1);
    differs(",24,", ",25,").says("is \"25\" here, but should be \"24\"");
    differs("(2,4)", "(2,5)").says("is \"... (2,5)\" here, but should be \"... (2,4)\"");
    differs("(-2,-4)", "(-2,-5)").says("is \"(-2,-5) (-2,-3) ").says(" ...\" here");
}
