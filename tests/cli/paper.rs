use std::collections::BTreeSet;

use crate::{Folder, repository, rows};

#[test]
fn the_paper_is_regenerated_audited_and_equal_to_the_copy_in_data() {
    let folder = Folder::new();
    let summary = folder.ok("paper --out results");
    assert!(summary.contains("44 of 44 rows reproduced") && summary.contains("9 of the 22"), "{summary}");

    let audit = rows(&folder.read("results/audit.csv"));
    let unexplained: BTreeSet<&str> =
        audit.iter().filter(|row| row["status"] == "unexplained").map(|row| &*row["item"]).collect();
    assert!(unexplained.is_empty(), "{unexplained:?}");
    assert!(
        audit
            .iter()
            .any(|row| row["item"].contains("v=513 n=4") && row["note"].starts_with("wccls q=2 m=9 w=3"))
    );

    assert_eq!(audit.iter().filter(|row| row["quantity"] == "best known recipe").count(), 21);

    let names = folder.names("results");
    for (number, variant) in (4..=9).flat_map(|number| [(number, ""), (number, "-exact")]) {
        assert!(
            ["csv", "pdf", "png", "svg"]
                .iter()
                .all(|format| names.contains(&format!("fig{number}{variant}.{format}")))
        );
    }
    for name in names.iter().filter(|name| name.ends_with(".csv") || name.ends_with(".md")) {
        let copy = std::fs::read_to_string(repository("data").join(name)).unwrap_or_default();
        assert!(
            copy == folder.read(&format!("results/{name}")),
            "data/{name} is stale: run scripts/regenerate.sh"
        );
    }
}

#[test]
fn the_default_folder_is_paper_and_is_made_before_the_work() {
    let folder = Folder::new();
    folder.write("paper", "a file in the way");
    let message = folder.fails(2, "paper", "");
    assert!(message.contains("paper") && message.contains("folder"), "{message}");
}
