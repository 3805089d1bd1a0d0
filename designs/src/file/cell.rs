//! One cell: a star or a whole number.

const STARS: [&str; 7] = ["*", r"\ast", r"\star", "∗", "⋆", "★", "＊"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cell {
    Star,
    Number(i128),
}

/// Reads cells, given the user's own token for a star.
#[derive(Clone, Copy)]
pub(super) struct CellReader<'a> {
    pub(super) star: Option<&'a str>,
}

impl CellReader<'_> {
    pub(super) fn read(self, token: &str) -> Option<Cell> {
        let token = unquote(token);
        if self.star == Some(token) || STARS.contains(&token) {
            return Some(Cell::Star);
        }
        let number = whole_number(token)?;
        let star_number = self.star.and_then(whole_number);
        Some(if star_number == Some(number) { Cell::Star } else { Cell::Number(number) })
    }

    /// Whether an empty field is a star, and not padding.
    pub(super) fn blank_is_star(self) -> bool {
        self.star == Some("")
    }
}

pub(super) fn unquote(token: &str) -> &str {
    token.trim_matches(|c: char| c.is_whitespace() || "\"'“”‘’$\u{feff}\u{200b}".contains(c))
}

/// Also reads `3.0` and `3.000e+00`, which is how NumPy and MATLAB save whole numbers.
fn whole_number(token: &str) -> Option<i128> {
    if let Ok(number) = token.parse() {
        return Some(number);
    }
    let token = token.replace(['−', '–'], "-");
    let (mantissa, exponent) = token.split_once(['e', 'E']).unwrap_or((&token, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if !fraction.bytes().all(|byte| byte.is_ascii_digit()) || (fraction.len() == 3 && mantissa == token) {
        // `1.000` is a thousand in much of Europe.
        return None;
    }
    let fraction = fraction.trim_end_matches('0');
    let zeros = exponent.parse::<u32>().ok()?.checked_sub(u32::try_from(fraction.len()).ok()?)?;
    format!("{whole}{fraction}").parse::<i128>().ok()?.checked_mul(10i128.checked_pow(zeros)?)
}

/// `token` made short and printable, for a message.
pub(super) fn excerpt(token: &str) -> String {
    const SHOWN: usize = 40;
    let shown = token.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(token.chars().nth(SHOWN).map(|_| '…')).collect()
}
