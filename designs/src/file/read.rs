//! Text to a verified design.

use super::cell::{Cell, CellReader};
use super::header::{self, Header};
use super::rows::{Rows, Store};
use super::{CellProblem, ReadError, brackets, latex, plain};
use crate::pda::STAR;
use crate::size::{MAX_PDA_CELLS, MAX_RESIDUE_CELLS};
use crate::{Design, Modulus, Nhsdp, Nhslr, Pda, Violation};

/// The most half-sums that a file may ask the verifier to form.
const MAX_HALF_SUMS: u64 = 20_000_000_000;

/// Which definition an array is to meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A placement delivery array.
    Pda,
    /// A non-half-sum Latin rectangle.
    Nhslr,
    /// A non-half-sum disjoint packing, one block a row.
    Nhsdp,
}

/// What the file itself may leave unsaid. These win over its header line.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// By default: what the header says, else a rectangle if there is a modulus, else a PDA.
    pub kind: Option<Kind>,
    /// The v of a rectangle or packing.
    pub modulus: Option<u64>,
    /// One more token that means a star.
    pub star: Option<String>,
}

/// An array that was read, and whether it meets its definition.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The definition that was checked.
    pub kind: Kind,
    /// The v of a rectangle or packing.
    pub modulus: Option<Modulus>,
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub columns: usize,
    /// What was skipped or relabelled.
    pub notes: Vec<String>,
    /// The design, or the condition that the array breaks.
    pub verdict: Result<Design, Violation>,
}

/// Reads an array in any supported syntax and verifies it.
pub fn read(text: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let reader = CellReader { star: options.star.as_deref().map(str::trim) };
    let header = header::read(text, reader)?;
    let default_kind = if options.modulus.is_some() { Kind::Nhslr } else { Kind::Pda };
    match options.kind.or(header.kind).unwrap_or(default_kind) {
        Kind::Pda if options.modulus.is_some() => Err(ReadError::NeedlessModulus),
        Kind::Pda => read_pda(header, reader),
        kind => {
            let modulus = options.modulus.or(header.modulus).ok_or(ReadError::NoModulus)?;
            read_residues(header, reader, kind, Modulus::new(modulus)?)
        }
    }
}

fn read_cells<T>(
    header: &Header,
    reader: CellReader,
    limit: usize,
    store: impl Store<T>,
) -> Result<(usize, Vec<T>), ReadError> {
    let (body, line) = (header.body, header.body_line);
    // One scan, which vectorises, spares most files the slower look at each line.
    let has_marks = body.as_bytes().chunks(4096).any(|block| {
        block.iter().fold(false, |found, byte| found | matches!(byte, b'&' | b'\\' | b'[' | b'{'))
    });
    let uses = |mark: &str| has_marks && body.lines().any(|line| plain::strip_comment(line).contains(mark));
    let mut rows = Rows::new(reader, limit, store);
    if uses("&") || uses(r"\begin") {
        latex::read(body, line, &mut rows)?;
    } else if uses("[") || uses("{") {
        brackets::read(body, line, &mut rows)?;
    } else {
        plain::read(body, line, &mut rows)?;
    }
    rows.finish()
}

fn read_pda(header: Header, reader: CellReader) -> Result<Reading, ReadError> {
    // A label is stored plus one, since 0 is a label too.
    let (columns, cells) = read_cells(&header, reader, MAX_PDA_CELLS, |cell| match cell {
        Cell::Star => Ok(STAR),
        Cell::Number(label @ 0..0xFFFF_FFFF) => Ok(label as u32 + 1),
        Cell::Number(label @ ..0) => Err(CellProblem::NegativeSymbol(label)),
        Cell::Number(label) => Err(CellProblem::LargeSymbol(label)),
    })?;
    let (rows, hint) = (cells.len() / columns, misreading_hint(&cells, columns));
    let (pda, stored) = Pda::with_old_numbers(columns, cells);
    let labels: Vec<u32> = stored.into_iter().map(|stored| stored - 1).collect();
    let mut notes = header.notes;
    notes.extend(numbering_note(&labels));
    let verdict = pda.verify().map(|()| Design::Pda(pda)).map_err(|mut violation| {
        if let Violation::SymbolInLine { symbol, .. } | Violation::MissingStar { symbol, .. } = &mut violation
        {
            *symbol = labels[*symbol as usize - 1];
        }
        violation
    });
    notes.extend(hint.filter(|_| verdict.is_err()).map(str::to_owned));
    Ok(Reading { kind: Kind::Pda, modulus: None, rows, columns, notes, verdict })
}

/// A likely reason why a good array reads as a bad one.
fn misreading_hint(cells: &[u32], columns: usize) -> Option<&'static str> {
    if !cells.contains(&STAR) {
        return Some("there is no star; if a number such as 0 stands for one, give it as the star token");
    }
    let counts_up =
        cells[0] != STAR && cells[..columns].windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
    counts_up.then_some("the first row counts upward; if it only numbers the columns, remove it")
}

fn numbering_note(labels: &[u32]) -> Option<String> {
    let (first, count) = (*labels.first()?, labels.len());
    match (first.min(1)..).zip(labels).find(|(expected, label)| expected != *label) {
        Some((missing, _)) => {
            Some(format!("C2 holds only after relabelling the symbols 1..{count}: {missing} is never used"))
        }
        None if first == 0 => Some(format!("the symbols start at 0 and were relabelled 1..{count}")),
        None => None,
    }
}

fn read_residues(
    header: Header,
    reader: CellReader,
    kind: Kind,
    modulus: Modulus,
) -> Result<Reading, ReadError> {
    let (columns, cells) = read_cells(&header, reader, MAX_RESIDUE_CELLS, |cell| match cell {
        Cell::Number(integer) => Ok(modulus.reduce(integer)),
        Cell::Star => Err(CellProblem::Star),
    })?;
    let rows = cells.len() / columns;
    let gain = if kind == Kind::Nhslr { rows } else { columns };
    if gain as u64 * cells.len() as u64 > MAX_HALF_SUMS {
        return Err(ReadError::TooLarge { limit: MAX_HALF_SUMS, unit: "half-sums" });
    }
    let verdict = if kind == Kind::Nhslr {
        let rectangle = Nhslr::from_cells(modulus, columns, cells);
        rectangle.verify().map(|()| Design::Nhslr(rectangle))
    } else {
        let packing = Nhsdp::from_cells(modulus, columns, cells);
        packing.verify().map(|()| Design::Nhsdp(packing))
    };
    Ok(Reading { kind, modulus: Some(modulus), rows, columns, notes: header.notes, verdict })
}
