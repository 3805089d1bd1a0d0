use anyhow::Result;
use nhslr_compare::table::{SCHEME_COLUMNS, SchemeRows};

use crate::settings::Settings;

/// List the schemes with their parameters, constraints and sources
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  nhslr schemes\n  nhslr schemes --format markdown")]
pub(crate) struct Args {}

pub(super) fn run(settings: &Settings) -> Result<()> {
    settings.table()?.write(SCHEME_COLUMNS, SchemeRows)
}
