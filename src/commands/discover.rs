use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::Result;
use nhslr_designs::{Design, Modulus, Nhslr};
use nhslr_search::catalogue::Catalogue;
use nhslr_search::discover::{self, Budget, Options, Outcome};

use crate::settings::Settings;
use crate::{interrupt, progress};

const DEFAULT_TIME: Duration = Duration::from_secs(10);

/// Search directly for a wide (V, G, b) rectangle
///
/// The result is verified and written as an array file. Ctrl-C ends the search and keeps the best
/// so far.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nhslr discover 31 -g 6 --seconds 1 -o found.txt
  nhslr discover 17 -g 4 --fresh --seed 1 --moves 5000000
  nhslr discover 11 -g 3 --exhaustive")]
pub(crate) struct Args {
    /// The odd modulus
    v: u64,
    /// The number of rows, which is the coded caching gain
    #[arg(short)]
    g: u64,
    /// Stop after this long [default: 10; no limit with --exhaustive]
    #[arg(long, value_name = "S", value_parser = seconds, conflicts_with = "moves")]
    seconds: Option<Duration>,
    /// Stop after this many moves; the result then depends on the seed alone
    #[arg(long, value_name = "N")]
    moves: Option<u64>,
    /// The seed of the random choices
    #[arg(long, value_name = "X", default_value_t = 0)]
    seed: u64,
    /// Stop as soon as this width is reached
    #[arg(long, value_name = "B")]
    target: Option<u64>,
    /// Start from the constructions alone, without the catalogue's witnesses
    #[arg(long)]
    fresh: bool,
    /// Try every rectangle, and so prove the result optimal. For V up to 21
    #[arg(long, conflicts_with_all = ["moves", "seed", "target"])]
    exhaustive: bool,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("write a number of seconds, such as 10 or 0.5")
}

impl Args {
    pub(super) fn run(self, settings: &Settings) -> Result<()> {
        let modulus = Modulus::new(self.v)?;
        discover::check_cell(self.v, self.g)?;
        let stop = interrupt::defer();
        let output = settings.array()?;
        let empty = Catalogue::default();
        let record =
            if self.fresh { &empty } else { Catalogue::shipped() }.lookup(self.g).record(modulus, self.g)?;
        let start = record.build()?;

        let outcome = if self.exhaustive {
            self.exhaust(&start, stop, settings)?
        } else {
            self.widen(&start, stop, settings)?
        };
        let (v, g, b) = (self.v, self.g, outcome.rectangle.width());
        output.write(&Design::Nhslr(outcome.rectangle))?;
        let standing = if outcome.is_optimal {
            "proven optimal".to_owned()
        } else {
            format!("upper bound {}", record.upper_bound())
        };
        let effort = if self.exhaustive { String::new() } else { format!(", {} moves", outcome.moves) };
        settings.note(&format!(
            "({v},{g},{b}) verified: {standing}, started from {}, Construction 2 gives {}{effort}",
            record.width(),
            record.construction_width()
        ));
        Ok(())
    }

    fn widen(&self, start: &Nhslr, stop: &AtomicBool, settings: &Settings) -> Result<Outcome> {
        let time = self.seconds.unwrap_or(DEFAULT_TIME);
        let mut options = Options::new(self.moves.map_or(Budget::Time(time), Budget::Moves));
        (options.seed, options.target) = (self.seed, self.target);
        let bar = progress::ticking(settings, self.moves.unwrap_or(time.as_millis() as u64))
            .with_message(format!("b = {}", start.width()));
        let began = Instant::now();
        Ok(discover::widen(start, &options, stop, |width, moves| {
            bar.set_position(if self.moves.is_some() { moves } else { began.elapsed().as_millis() as u64 });
            bar.set_message(format!("b = {width}"));
        })?)
    }

    fn exhaust(&self, start: &Nhslr, stop: &'static AtomicBool, settings: &Settings) -> Result<Outcome> {
        if let Some(time) = self.seconds {
            std::thread::Builder::new().spawn(move || {
                std::thread::sleep(time);
                stop.store(true, Ordering::Relaxed);
            })?;
        }
        let _spinner = progress::spinner(settings, "trying every rectangle");
        Ok(discover::exhaust(start, stop)?)
    }
}
