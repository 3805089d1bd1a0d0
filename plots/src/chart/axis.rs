//! Axes: their range and their ticks. A log axis is a linear axis over log10 values, so that it
//! can reach 10^300000.

use crate::{PlotError, escape_latex};

/// What an axis is called, and how it runs.
#[derive(Clone, Debug)]
pub struct Axis {
    name: String,
    symbol: String,
    remark: String,
    is_log: bool,
    limits: (Option<f64>, Option<f64>),
    includes: Vec<f64>,
}

impl Axis {
    /// An axis labelled with `name` and then `symbol`, which LaTeX sets as mathematics.
    pub fn linear(name: &str, symbol: &str) -> Self {
        Self {
            name: name.to_owned(),
            symbol: symbol.to_owned(),
            remark: String::new(),
            is_log: false,
            limits: (None, None),
            includes: Vec::new(),
        }
    }

    /// A logarithmic axis. Its data and limits are given as their log10.
    pub fn log10(name: &str, symbol: &str) -> Self {
        Self { is_log: true, ..Self::linear(name, symbol) }
    }

    /// Ends the label with `remark` in parentheses.
    #[must_use]
    pub fn remarked(self, remark: &str) -> Self {
        Self { remark: format!(" ({remark})"), ..self }
    }

    /// Fixes either end. What lies outside is clipped.
    #[must_use]
    pub fn limited(self, low: Option<f64>, high: Option<f64>) -> Self {
        Self { limits: (low, high), ..self }
    }

    /// Makes an end that is not fixed reach `value`, even if no data does.
    #[must_use]
    pub fn including(mut self, value: f64) -> Self {
        self.includes.push(value);
        self
    }

    pub(super) fn label(&self) -> String {
        format!("{} {}", self.name, self.symbol).trim_end().to_owned() + &self.remark
    }

    pub(super) fn latex_label(&self) -> String {
        let symbol = if self.symbol.is_empty() { String::new() } else { format!(" ${}$", self.symbol) };
        escape_latex(&self.name) + &symbol + &escape_latex(&self.remark)
    }

    /// A scale that holds `values`, with at most about `max_ticks` ticks.
    pub(super) fn fit(&self, values: impl Iterator<Item = f64>, max_ticks: f64) -> Result<Scale, PlotError> {
        let values = values.chain(self.includes.iter().copied());
        let (least, most) =
            values.fold((f64::INFINITY, f64::NEG_INFINITY), |(a, b), value| (a.min(value), b.max(value)));
        let (mut least, mut most) = if least <= most { (least, most) } else { (0.0, 1.0) };
        // A log axis reaches out to the nearer powers of ten until it has two to label.
        if self.is_log && most.floor() <= least.ceil() {
            let (below, above) = (least.ceil() - 1.0, most.floor() + 1.0);
            let has_none = most.floor() < least.ceil();
            let is_below_nearer = least - below < above - most;
            least = if has_none || is_below_nearer { below } else { least };
            most = if has_none || !is_below_nearer { above } else { most };
        }
        let (low, high) = (self.limits.0.unwrap_or(least), self.limits.1.unwrap_or(most));
        let least_span = 1e-9 * low.abs().max(high.abs()).max(f64::from(self.is_log));
        // A free end leaves room for markers, and opens a range that would be empty.
        let pad =
            if high - low > least_span { 0.03 * (high - low) } else { (low - high) + 0.5f64.max(least_span) };
        let (low, high) = (self.limits.0.unwrap_or(low - pad), self.limits.1.unwrap_or(high + pad));
        if !(high - low > least_span.max(1e-300) && (high - low).is_finite()) {
            return Err(PlotError::Range(self.label()));
        }
        let max_ticks = max_ticks.max(3.0);
        let ticks =
            if self.is_log { log_ticks(low, high, max_ticks) } else { linear_ticks(low, high, max_ticks) };
        let has_minor = self.is_log && high - low <= max_ticks;
        let decades = (low.floor() as i64..high.ceil() as i64).take_while(|_| has_minor);
        let minor = decades.flat_map(|decade| (2..10).map(move |k| decade as f64 + f64::from(k).log10()));
        Ok(Scale {
            low,
            high,
            ticks,
            minor_ticks: minor.filter(|tick| (low..=high).contains(tick)).collect(),
        })
    }
}

pub(super) struct Scale {
    pub(super) low: f64,
    pub(super) high: f64,
    pub(super) ticks: Vec<Tick>,
    pub(super) minor_ticks: Vec<f64>,
}

impl Scale {
    /// Where `value` lies: 0 at the low end and 1 at the high end.
    pub(super) fn fraction(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low)
    }

    pub(super) fn value(&self, fraction: f64) -> f64 {
        self.low + fraction * (self.high - self.low)
    }
}

/// A tick labelled `digits` × 10^`exponent`; either part may be absent.
pub(super) struct Tick {
    pub(super) value: f64,
    digits: Option<String>,
    exponent: Option<i64>,
}

impl Tick {
    pub(super) fn label(&self) -> String {
        const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
        let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| RAISED[digit as usize]);
        let power = self
            .exponent
            .map(|exponent| format!("10{}", exponent.to_string().chars().map(raise).collect::<String>()));
        self.parts(power, "×").replace('-', "−")
    }

    pub(super) fn latex_label(&self) -> String {
        format!("${}$", self.parts(self.exponent.map(|exponent| format!("10^{{{exponent}}}")), r"{\times}"))
    }

    fn parts(&self, power: Option<String>, times: &str) -> String {
        self.digits.iter().cloned().chain(power).collect::<Vec<_>>().join(times)
    }
}

/// The least step of 1, 2 or 5 times a power of ten that gives at most `max_ticks`.
fn round_step(span: f64, max_ticks: f64) -> f64 {
    let power = 10f64.powf((span / max_ticks).log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|k| k * power)
        .find(|step| span / step <= max_ticks)
        .unwrap_or(10.0 * power)
}

fn multiples(low: f64, high: f64, step: f64) -> impl Iterator<Item = f64> {
    const ROUNDING: f64 = 1e-6;
    ((low / step - ROUNDING).ceil() as i64..=(high / step + ROUNDING).floor() as i64)
        .map(move |k| k as f64 * step)
}

fn linear_ticks(low: f64, high: f64, max_ticks: f64) -> Vec<Tick> {
    let step = round_step(high - low, max_ticks);
    let magnitude = low.abs().max(high.abs()).log10().floor() as i32;
    let exponent = if (-4..6).contains(&magnitude) { 0 } else { magnitude };
    let decimals = (exponent - (step.log10() + 1e-9).floor() as i32).max(0) as usize;
    let tick = |value: f64| {
        let digits = if value == 0.0 {
            "0".to_owned()
        } else {
            format!("{:.decimals$}", value / 10f64.powi(exponent))
        };
        Tick {
            value,
            digits: Some(digits),
            exponent: (exponent != 0 && value != 0.0).then_some(exponent.into()),
        }
    };
    multiples(low, high, step).map(tick).collect()
}

fn log_ticks(low: f64, high: f64, max_ticks: f64) -> Vec<Tick> {
    let decade = |value: f64| Tick { value, digits: None, exponent: Some(value.round() as i64) };
    let decades: Vec<Tick> =
        multiples(low, high, round_step(high - low, max_ticks).max(1.0)).map(decade).collect();
    if decades.len() >= 2 || high - low >= 2.0 {
        return decades;
    }
    // A narrow range is labelled within its decade.
    let base = low.floor();
    let within = linear_ticks(10f64.powf(low - base), 10f64.powf(high - base), max_ticks);
    let exponent = (base != 0.0).then_some(base as i64);
    within.into_iter().map(|tick| Tick { value: base + tick.value.log10(), exponent, ..tick }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis, values: [f64; 2]) -> String {
        axis.fit(values.into_iter(), 6.0).unwrap().ticks.iter().map(Tick::label).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round_at_every_scale() {
        let (linear, log) = (|| Axis::linear("", ""), || Axis::log10("", ""));
        assert_eq!(labels(linear(), [0.0, 1.0]), "0 0.2 0.4 0.6 0.8 1.0");
        assert_eq!(labels(linear(), [0.0, 4e18]), "0 1×10¹⁸ 2×10¹⁸ 3×10¹⁸ 4×10¹⁸");
        assert_eq!(labels(linear(), [7.0, 7.0]), "6.6 6.8 7.0 7.2 7.4");
        assert_eq!(labels(log(), [-1.5, 0.3]), "10⁻¹ 10⁰");
        assert_eq!(labels(log(), [2.2, 2.4]), "10² 10³");
        assert_eq!(labels(log(), [1.9, 2.8]), "10² 10³");
        assert_eq!(labels(log(), [5.0, 30100.0]), "10⁰ 10¹⁰⁰⁰⁰ 10²⁰⁰⁰⁰ 10³⁰⁰⁰⁰");
        assert_eq!(labels(log().limited(Some(2.2), Some(2.7)), [0.0, 9.0]), "2×10² 3×10² 4×10² 5×10²");
    }
}
