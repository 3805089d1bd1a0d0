use anyhow::Result;
use nhslr_compare::Scheme;
use nhslr_compare::table::PointRows;

use crate::settings::Settings;

/// Compute one point of one scheme
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  nhslr eval ytcc H=17 a=2 b=7 r=1\n  nhslr eval nhslr v=513 n=4 --exact\n  nhslr eval nhslr K=100 m=9x9"
)]
pub(crate) struct Args {
    /// A name from `nhslr schemes`
    scheme: String,
    /// Its parameters, with the letters of Table I
    #[arg(value_name = "KEY=VALUE")]
    parameters: Vec<String>,
    /// Add the uncoded-placement optimum and the ratio to it
    #[arg(long)]
    bounds: bool,
}

impl Args {
    pub(super) fn run(self, settings: &Settings) -> Result<()> {
        let output = settings.table()?;
        let point = Scheme::find(&self.scheme)?.evaluate(&self.parameters)?;
        output.write(PointRows::columns(self.bounds), PointRows::new(&[point], self.bounds))
    }
}
