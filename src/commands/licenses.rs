use std::io::Write;

use anyhow::Result;

use crate::settings::Settings;

/// Print the licence of this program and the notice of its built-in font
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  nhslr licenses")]
pub(crate) struct Args {}

pub(super) fn run(settings: &Settings) -> Result<()> {
    let mut out = settings.destination()?;
    write!(
        out,
        "{}\nThe figures are set in DejaVu Sans.\n\n{}",
        include_str!("../../LICENSE"),
        nhslr_plots::FONT_NOTICE
    )?;
    out.commit()
}
