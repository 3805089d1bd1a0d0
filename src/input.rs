//! What the user hands in: files, and designs named on the command line.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use clap::{Args, ValueEnum};
use nhslr_compare::Scheme;
use nhslr_designs::file::{self, Kind, ReadError, ReadOptions, Reading};
use nhslr_designs::{Design, Pda};

use crate::output::claim;
use crate::settings::{Settings, say};

/// The text of a file, or of standard input for `-`.
pub(crate) fn read_text(path: &Path, max_bytes: u64) -> Result<String> {
    let text = if path == Path::new("-") {
        file::read_text(std::io::stdin().lock(), max_bytes)
    } else {
        file::read_text_file(path, max_bytes)
    };
    text.with_context(|| cannot_read(path))
}

pub(crate) fn cannot_read(path: &Path) -> String {
    format!(
        "cannot read {}",
        if path == Path::new("-") { Path::new("standard input") } else { path }.display()
    )
}

/// How to read an array file.
#[derive(Args)]
pub(crate) struct ArrayArgs {
    /// What the array is [default: by its `# nhslr v=17` line, else nhslr with --modulus, else pda]
    #[arg(long, value_enum)]
    kind: Option<KindName>,
    /// The odd modulus of a rectangle or packing
    #[arg(long, value_name = "V")]
    modulus: Option<u64>,
    /// One more token that means a star, such as 0, -1 or '' for an empty cell
    #[arg(long, value_name = "TOKEN", allow_hyphen_values = true)]
    star: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum KindName {
    Pda,
    Nhslr,
    Nhsdp,
}

impl ArrayArgs {
    pub(crate) fn read(&self, path: &Path, settings: &Settings) -> Result<Reading> {
        claim(path, false)?;
        let mut options = ReadOptions::default();
        (options.modulus, options.star) = (self.modulus, self.star.clone());
        options.kind = self.kind.map(|kind| match kind {
            KindName::Pda => Kind::Pda,
            KindName::Nhslr => Kind::Nhslr,
            KindName::Nhsdp => Kind::Nhsdp,
        });
        let with_flag = |error: ReadError| match &error {
            ReadError::NoModulus => anyhow!("{error} (--modulus V)"),
            ReadError::Cell { problem, .. } if problem.may_mean_star() => {
                anyhow!("{error} (--star TOKEN)")
            }
            _ => error.into(),
        };
        let reading = file::read(&read_text(path, file::MAX_FILE_BYTES)?, &options)
            .map_err(with_flag)
            .with_context(|| cannot_read(path))?;
        reading.notes.iter().for_each(|note| settings.note(&format!("note: {note}")));
        Ok(reading)
    }
}

/// A design from a scheme or from a file.
#[derive(Args)]
pub(crate) struct DesignArgs {
    /// A scheme that `nhslr schemes` lists as backed by an array
    #[arg(required_unless_present = "from", conflicts_with_all = ["from", "kind", "modulus", "star"])]
    scheme: Option<String>,
    /// Its parameters. For an even number of users, give K in place of v
    #[arg(value_name = "KEY=VALUE")]
    parameters: Vec<String>,
    /// Take the PDA, rectangle or packing in this file (- for standard input)
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    #[command(flatten)]
    array: ArrayArgs,
}

pub(crate) struct Source {
    pub(crate) design: Design,
    /// The real users, where the design may have a virtual one.
    users: Option<usize>,
}

impl DesignArgs {
    /// The design, or `None` after saying why the file's array is invalid.
    pub(crate) fn load(&self, settings: &Settings) -> Result<Option<Source>> {
        if let Some(path) = &self.from {
            let verdict = self.array.read(path, settings)?.verdict;
            let design = verdict.inspect_err(|violation| say(&format!("invalid: {violation}"))).ok();
            return Ok(design.map(|design| Source { design, users: None }));
        }
        let (point, design) =
            Scheme::find(self.scheme.as_deref().unwrap_or_default())?.build(&self.parameters)?;
        Ok(Some(Source { design, users: point.users().try_into().ok() }))
    }
}

impl Source {
    /// The PDA or its conjugate, without the column of a virtual user.
    pub(crate) fn into_pda(self, conjugate: bool) -> Result<Pda> {
        let pda = self.design.into_pda()?;
        let pda = if conjugate { pda.conjugate()? } else { pda };
        let users = self.users.unwrap_or(pda.users());
        Ok(pda.keep_users(users)?)
    }
}
