//! `nhslr search USERS` by the textbook method, to be timed beside the real one.
//!
//! It prints the same columns. Its two decimals are floats, as a plain program would have them.
//! With `--no-rows` it only solves, which shows how much of its time is printing.

mod textbook;

use std::error::Error;
use std::io::{BufWriter, Write};

use itertools::Itertools;
use nhslr_search::Counts;
use num_integer::Roots;

fn main() -> Result<(), Box<dyn Error>> {
    let users: Counts = std::env::args().nth(1).ok_or("usage: baseline USERS [--no-rows]")?.parse()?;
    let prints_rows = std::env::args().all(|argument| argument != "--no-rows");
    let mut out = BufWriter::with_capacity(1 << 18, std::io::stdout().lock());
    writeln!(out, "K,v,n,m,b,closed_form_b,gain,memory_ratio,load,subpacketization")?;
    for users in users.iter() {
        let v = users | 1;
        for n in 1..=v.ilog2() {
            let factors = std::hint::black_box(textbook::solve(v, n));
            if !prints_rows {
                continue;
            }
            let m = factors.iter().map(|factor| factor - 1);
            let (b, closed, gain) = (m.clone().product::<u64>(), (v.nth_root(n) - 1).pow(n), 1u64 << n);
            let (memory, load) = ((v - b) as f64 / v as f64, b as f64 / gain as f64);
            let (m, packets) = (m.format("x"), u128::from(v) << n);
            writeln!(out, "{users},{v},{n},{m},{b},{closed},{gain},{memory},{load},{packets}")?;
        }
    }
    Ok(out.flush()?)
}
