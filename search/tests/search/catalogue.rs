use itertools::{Itertools, iproduct};
use nhslr_search::catalogue::{Catalogue, CatalogueError, MAX_V, Record};

use crate::modulus;

fn assert_builds(record: &Record) {
    let rectangle = record.build().unwrap();
    assert_eq!(rectangle.verify(), Ok(()), "{}", record.recipe());
    let size = (rectangle.modulus(), rectangle.height() as u64, rectangle.width() as u64);
    assert_eq!(size, (record.modulus(), record.height(), record.width()), "{}", record.recipe());
}

#[test]
fn every_witness_is_valid_and_needed() {
    let mut text = Vec::new();
    Catalogue::shipped().export(&mut text).unwrap();
    let mut rebuilt = Catalogue::default();
    rebuilt.import(std::str::from_utf8(&text).unwrap()).unwrap();
    assert!(rebuilt.witnesses().eq(Catalogue::shipped().witnesses()));
    assert!(rebuilt.witnesses().all(|witness| witness.verify().is_ok()));
}

#[test]
fn every_recipe_builds_the_rectangle_that_it_claims() {
    let mut lookup = Catalogue::shipped().lookup(40);
    let mut stretched = 0;
    for v in (3..=301).step_by(2).chain([513, 1001, 1155, 3003, 10_007]) {
        for height in (2..=9).chain([12, 16, 21, 40]).filter(|&height| height <= v) {
            let record = lookup.record(modulus(v), height).unwrap();
            assert_builds(&record);
            assert!((record.construction_width()..=record.upper_bound()).contains(&record.width()));
            stretched += usize::from(record.recipe().contains("stretched"));
        }
    }
    assert!(stretched > 100);
}

#[test]
fn records_are_closed_under_products_and_dropping_rows() {
    let mut lookup = Catalogue::shipped().lookup(u64::MAX);
    let mut width =
        |v, height| if height == 1 { v } else { lookup.record(modulus(v), height).unwrap().width() };
    let cells = || iproduct!([3, 5, 7, 9, 15, 31, 67, 131], 1..=7).filter(|(v, height)| height <= v);
    for ((v, g), (w, h)) in iproduct!(cells(), cells()) {
        assert!(width(v * w, g * h) >= width(v, g) * width(w, h), "({v},{g}) x ({w},{h})");
    }
    assert!((1..=255).map(|height| width(255, height)).tuple_windows().all(|(short, tall)| short >= tall));
}

#[test]
fn the_height_limit_of_a_lookup_does_not_change_its_answers() {
    let mut unlimited = Catalogue::shipped().lookup(u64::MAX);
    for (v, height) in iproduct!([99, 343, 4001], [3, 6, 8, 13]) {
        let limited = Catalogue::shipped().lookup(height).record(modulus(v), height).unwrap();
        assert_eq!(limited.width(), unlimited.record(modulus(v), height).unwrap().width());
    }
}

#[test]
fn the_catalogue_reaches_the_widths_of_plain_annealing_and_passes_some() {
    let mut lookup = Catalogue::shipped().lookup(16);
    let mut passed = 0;
    for line in include_str!("../../data/annealing-widths.csv").lines().skip(1) {
        let (v, height, width, construction) =
            line.split(',').map(|n| n.parse().unwrap()).collect_tuple().unwrap();
        let record = lookup.record(modulus(v), height).unwrap();
        assert!(record.width() >= width && record.construction_width() == construction, "{line}");
        passed += usize::from(v >= 25 && record.width() > width);
    }
    assert!(passed >= 5);
    for (v, height, width) in
        [(75, 8, 36), (75, 16, 16), (85, 8, 40), (513, 16, 240), (1_000_001, 4, 990_000)]
    {
        let record = lookup.record(modulus(v), height).unwrap();
        assert!(record.width() >= width);
        assert_builds(&record);
    }
    assert!(matches!(lookup.record(modulus(MAX_V + 2), 4), Err(CatalogueError::TooLarge)));
    assert!(matches!(lookup.record(modulus(5), 6), Err(CatalogueError::Height { max: 5, .. })));
}

#[test]
fn imports_count_only_when_valid_and_wider() {
    let example_one = "# nhslr v=7\n1 2 3 4\n2 1 4 6\n4 5 2 1\n";
    let mut catalogue = Catalogue::default();
    assert_eq!(catalogue.import(&format!("# nhsdp v=5\n1 4\n{example_one}")).unwrap(), 1);
    assert_eq!(catalogue.import(example_one).unwrap(), 0);
    assert_eq!(catalogue.lookup(9).record(modulus(49), 9).unwrap().recipe(), "(7,3,4) x (7,3,4)");
    let invalid = format!("{example_one}# nhslr v=7\n1 2\n3 4\n");
    assert!(matches!(catalogue.import(&invalid), Err(CatalogueError::Invalid(5, _))));
    assert!(matches!(catalogue.import("* 1\n1 *"), Err(CatalogueError::NotRectangle(1))));
}
