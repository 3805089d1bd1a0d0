//! Solves Problem 1 for v = 513 and n = 4.

use nhslr_search::problem::{Family, solve};

fn main() {
    let optimum = solve(Family::Nhslr, 513, 4).expect("2^4 <= 513");
    assert_eq!(optimum.width(), 192);
    println!("m = {:?}, b = {}", optimum.m(), optimum.width());
}

#[test]
fn runs() {
    main();
}
