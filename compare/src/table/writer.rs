use std::io::{self, Write};

use rayon::prelude::*;

use super::cell::NumberStyle;
use super::{Column, Exporter, Format, Layout, Rows, aligned, csv, json, latex, markdown};
use crate::number::decimal::{DATA_DIGITS, MAX_PLAIN_DIGITS};

/// Streams a table. Each batch is formatted in parallel while the one before it is written.
pub struct Writer<'a, W> {
    out: W,
    format: Format,
    exporter: Exporter,
    layout: Layout<'a>,
    has_rows: bool,
    pending: Vec<Vec<u8>>,
    /// Written buffers, kept so that a long table does not keep asking the system for memory.
    spare: Vec<Vec<u8>>,
}

impl<'a, W: Write + Send> Writer<'a, W> {
    /// With `exact`, numbers are written as fractions and with every digit.
    pub fn new(out: W, columns: &'a [Column], format: Format, exact: bool) -> Self {
        let (exporter, significant, max_digits) = match format {
            Format::Csv => (csv::EXPORTER, DATA_DIGITS, MAX_PLAIN_DIGITS),
            Format::Json => (json::EXPORTER, DATA_DIGITS, MAX_PLAIN_DIGITS),
            Format::Table => (aligned::EXPORTER, 6, MAX_PLAIN_DIGITS),
            Format::Markdown => (markdown::EXPORTER, 6, MAX_PLAIN_DIGITS),
            Format::Latex => (latex::EXPORTER, 6, 12),
        };
        let numbers = NumberStyle { is_exact: exact, significant, max_digits };
        let layout =
            Layout { columns, numbers, widths: columns.iter().map(|column| column.name.len()).collect() };
        Self { out, format, exporter, layout, has_rows: false, pending: Vec::new(), spare: Vec::new() }
    }

    /// Adds these runs of rows, in order. Aligned columns widen if a later batch needs more room.
    pub fn write(&mut self, batch: &[impl Rows]) -> io::Result<()> {
        if self.format == Format::Table {
            for widths in
                batch.par_iter().map(|rows| aligned::measure(&self.layout, rows)).collect::<Vec<_>>()
            {
                self.layout
                    .widths
                    .iter_mut()
                    .zip(widths)
                    .for_each(|(width, needed)| *width = needed.max(*width));
            }
        }
        let mut buffers = std::mem::take(&mut self.spare);
        buffers.resize_with(batch.len(), Vec::new);
        let Self { out, exporter, layout, pending, .. } = self;
        let format = |(shared, rows): (&mut Vec<u8>, &dyn Rows)| {
            // Neighbouring vectors share a cache line, so each thread works on its own copy.
            let mut buffer = std::mem::take(shared);
            buffer.clear();
            rows.for_each(&mut |cells| {
                buffer.extend(exporter.between.bytes());
                (exporter.row)(layout, cells, &mut buffer);
            });
            *shared = buffer;
        };
        let (written, ()) = rayon::join(
            || pending.iter().try_for_each(|buffer| out.write_all(buffer)),
            || {
                buffers
                    .par_iter_mut()
                    .zip(batch)
                    .with_max_len(1)
                    .for_each(|(buffer, rows)| format((buffer, rows)))
            },
        );
        if let Some(first) = buffers.iter_mut().find(|buffer| !self.has_rows && !buffer.is_empty()) {
            first.splice(..self.exporter.between.len(), self.header());
            self.has_rows = true;
        }
        self.spare = std::mem::replace(&mut self.pending, buffers);
        written
    }

    /// Ends the table. Without this, its last rows are lost.
    pub fn finish(mut self) -> io::Result<()> {
        if !self.has_rows {
            self.out.write_all(&self.header())?;
        }
        self.pending.iter().try_for_each(|buffer| self.out.write_all(buffer))?;
        self.out.write_all(self.exporter.footer.as_bytes())?;
        self.out.flush()
    }

    fn header(&self) -> Vec<u8> {
        let mut header = Vec::new();
        (self.exporter.header)(&self.layout, &mut header);
        header
    }
}

/// A whole table as text.
pub fn to_string(columns: &[Column], rows: impl Rows, format: Format, exact: bool) -> String {
    let mut bytes = Vec::new();
    let mut writer = Writer::new(&mut bytes, columns, format, exact);
    // Writing to a vector cannot fail, and every exporter writes UTF-8.
    let _ = writer.write(&[rows]).and_then(|()| writer.finish());
    String::from_utf8(bytes).unwrap_or_default()
}
