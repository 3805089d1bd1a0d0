//! Finding the header line, its separator, and what each column means.

use itertools::Itertools;

use super::{UserFileError, records};

/// Titles and blank lines may push the header down this far.
const MAX_HEADER_LINE: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Field {
    Scheme,
    Users,
    Memory,
    Load,
    Subpacketization,
    Parameters,
    DesignUsers,
    Note,
}

const REQUIRED: [Field; 5] =
    [Field::Scheme, Field::Users, Field::Memory, Field::Load, Field::Subpacketization];

impl Field {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Scheme => "scheme",
            Self::Users => "K",
            Self::Memory => "memory_ratio",
            Self::Load => "load",
            Self::Subpacketization => "subpacketization",
            Self::Parameters => "parameters",
            Self::DesignUsers => "design_users",
            Self::Note => "note",
        }
    }

    /// Case, spaces and punctuation do not matter, and the symbol may follow the word.
    fn from_heading(heading: &str) -> Option<Self> {
        let letters: String = heading
            .chars()
            .filter(|&c| c.is_alphanumeric() || c == '%')
            .flat_map(char::to_lowercase)
            .collect();
        Some(match &*letters {
            "scheme" | "schemes" | "schemename" | "name" => Self::Scheme,
            "k" | "users" | "usersk" | "numberofusers" | "numberofusersk" => Self::Users,
            "mn" | "memory" | "memoryratio" | "memoryratiomn" | "cacheratio" => Self::Memory,
            "r" | "load" | "loadr" | "rate" | "rater" => Self::Load,
            "transmissionload" | "transmissionloadr" | "transmissionrate" | "deliveryload"
            | "deliveryrate" => Self::Load,
            "f" | "subpacketization" | "subpacketizationf" | "subpacketisation" | "subpacketisationf" => {
                Self::Subpacketization
            }
            "parameters" => Self::Parameters,
            "designusers" => Self::DesignUsers,
            "note" | "notes" => Self::Note,
            _ => return None,
        })
    }
}

pub(super) struct Header {
    pub(super) separator: u8,
    /// The meaning of each column.
    pub(super) fields: Vec<Option<Field>>,
    /// Where the rows start in the text.
    pub(super) end: usize,
}

impl Header {
    pub(super) fn find(text: &str) -> Result<Self, UserFileError> {
        let (mut end, mut fewest_missing) = (0, REQUIRED.to_vec());
        for (line, number) in text.split_inclusive('\n').take(MAX_HEADER_LINE).zip(1..) {
            end += line.len();
            for separator in *b",;\t|" {
                let fields = fields(records(line, separator).next().unwrap_or_default().iter());
                let missing: Vec<Field> =
                    REQUIRED.into_iter().filter(|&field| !fields.contains(&Some(field))).collect();
                if missing.is_empty() {
                    return Self { separator, fields, end }.without_repeats(number);
                } else if missing.len() < fewest_missing.len() {
                    fewest_missing = missing;
                }
            }
        }
        Err(UserFileError::MissingColumns(fewest_missing.into_iter().map(Field::name).join(", ")))
    }

    pub(super) fn column(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|&known| known == Some(field))
    }

    fn without_repeats(self, line: usize) -> Result<Self, UserFileError> {
        for (column, field) in
            self.fields.iter().enumerate().filter_map(|(column, field)| Some((column, (*field)?)))
        {
            if let Some(first) = self.column(field).filter(|&first| first < column) {
                let problem =
                    format!("this and column {} both mean {}; rename one of them", first + 1, field.name());
                return Err(UserFileError::Cell { line, column: column + 1, problem });
            }
        }
        Ok(self)
    }
}

/// The meanings of the headings, up to the last that is not empty.
pub(super) fn fields<'a>(headings: impl DoubleEndedIterator<Item = &'a str>) -> Vec<Option<Field>> {
    let mut fields: Vec<_> =
        headings.rev().skip_while(|heading| heading.is_empty()).map(Field::from_heading).collect();
    fields.reverse();
    fields
}
