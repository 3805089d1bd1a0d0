//! One fuzz target for every parser; the variable PARSER picks which. Whatever a parser accepts
//! must also survive being used, written out and read back.

#![no_main]

use std::sync::LazyLock;

use nhslr_compare::table::{self, Format, PointRows};
use nhslr_compare::{Count, Point, Ratio, Scheme, user_file};
use nhslr_designs::file::{self, Kind, ReadOptions, Style};
use nhslr_search::Counts;

static PARSER: LazyLock<String> = LazyLock::new(|| std::env::var("PARSER").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = file::read_text(bytes, 1 << 20) else { return };
    match &**PARSER {
        "ranges" => ranges(&text),
        "numbers" => numbers(&text),
        "parameters" => parameters(&text),
        "arrays" => arrays(&text),
        "csv" => user_file::read(&text).iter().for_each(|points| round_trip(points)),
        other => panic!("there is no parser `{other}`"),
    }
});

fn ranges(text: &str) {
    let Ok(counts) = text.parse::<Counts>() else { return };
    assert!(counts.iter().take(50).all(|number| counts.contains(number) && number <= counts.max()));
}

fn numbers(text: &str) {
    if let Ok(ratio) = text.parse::<Ratio>() {
        assert!(ratio.to_string().parse::<Ratio>().ok().is_none_or(|back| back == ratio));
    }
    if let Some(count) = text.parse::<Count>().ok().filter(|count| count.log10() < 2000.0) {
        assert_eq!(count.to_string().parse(), Ok(count));
    }
}

fn parameters(text: &str) {
    let Some((name, words)) = text.split_once(' ') else { return };
    if let Ok(point) = Scheme::find(name).and_then(|scheme| scheme.evaluate(&[words])) {
        round_trip(&[point]);
    }
}

fn arrays(text: &str) {
    let mut options = [(); 4].map(|()| ReadOptions::default());
    options[1].modulus = Some(7);
    (options[2].modulus, options[2].kind) = (Some(u64::MAX), Some(Kind::Nhsdp));
    options[3].star = Some(String::new());
    for design in options.iter().filter_map(|options| file::read(text, options).ok()?.verdict.ok()) {
        for style in [Style::Text, Style::Csv, Style::Latex] {
            let mut bytes = Vec::new();
            file::write(&design, style, &mut bytes).unwrap();
            let back = file::read(std::str::from_utf8(&bytes).unwrap(), &ReadOptions::default());
            assert_eq!(back.unwrap().verdict.as_ref(), Ok(&design));
        }
    }
}

fn round_trip(points: &[Point]) {
    let write =
        |format| table::to_string(PointRows::columns(true), PointRows::new(points, true), format, false);
    for format in [Format::Table, Format::Json, Format::Markdown, Format::Latex] {
        assert!(!write(format).is_empty());
    }
    assert_eq!(user_file::read(&write(Format::Csv)).unwrap().len(), points.len());
}
