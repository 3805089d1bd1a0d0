use nhslr_compare::table::{Format, PointRows, Writer, to_string};
use nhslr_compare::{Point, user_file};

use crate::point;

fn sample() -> Vec<Point> {
    let own = "scheme,K,M/N,R,F\na_b & 50%,7,3/7,4/3,21\n<x>,7,1,0,1\n=1+1,7,0,7,1\n\"[a|b], \"\"c\"\"\",7,0.5,1,1e40\n";
    [point("nhslr K=512 n=4"), point("mn K=2000 t=1000")]
        .into_iter()
        .chain(user_file::read(own).unwrap())
        .collect()
}

fn table(points: &[Point], format: Format, exact: bool) -> String {
    to_string(PointRows::columns(false), PointRows::new(points, false), format, exact)
}

#[test]
fn each_format_keeps_its_shape_and_keeps_text_as_text() {
    for format in [Format::Table, Format::Csv, Format::Json, Format::Markdown, Format::Latex] {
        insta::assert_snapshot!(format!("{format:?}").to_lowercase(), table(&sample(), format, false));
    }
}

#[test]
fn json_parses_in_both_number_styles() {
    let parse = |points: &[Point], exact| {
        serde_json::from_str::<serde_json::Value>(&table(points, Format::Json, exact)).unwrap()
    };
    let (rounded, exact) = (parse(&sample(), false), parse(&sample(), true));
    assert_eq!((&rounded[2]["scheme"], &rounded[0]["load"]), (&"a_b & 50%".into(), &12.into()));
    assert_eq!(exact[2]["memory_ratio"], "3/7");
    assert_eq!(exact[1]["subpacketization"].as_str().unwrap().len(), 601);
    assert_eq!(parse(&[], false), serde_json::json!([]));
}

#[test]
fn streaming_in_pieces_gives_the_same_bytes() {
    let points = sample();
    for format in [Format::Csv, Format::Json, Format::Markdown, Format::Latex] {
        let mut bytes = Vec::new();
        let mut writer = Writer::new(&mut bytes, PointRows::columns(false), format, false);
        for piece in [0..0, 0..1, 1..1, 1..6] {
            writer.write(&[PointRows::new(&[], false), PointRows::new(&points[piece], false)]).unwrap();
        }
        writer.finish().unwrap();
        assert_eq!(String::from_utf8(bytes).unwrap(), table(&points, format, false));
    }
}

#[test]
fn our_csv_reads_back() {
    let points = [sample(), nhslr_compare::Comparison::default().at(36).unwrap()].concat();
    for exact in [true, false] {
        let back = user_file::read(&table(&points, Format::Csv, exact)).unwrap();
        assert_eq!(
            table(&back, Format::Csv, exact).lines().skip(3).collect::<Vec<_>>(),
            table(&points, Format::Csv, exact).lines().skip(3).collect::<Vec<_>>()
        );
        assert!(
            std::iter::zip(&points, &back)
                .all(|(a, b)| (a.memory_ratio(), a.is_doubtful()) == (b.memory_ratio(), b.is_doubtful()))
        );
    }
}
