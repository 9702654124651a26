//! Numbers as decimal text.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

pub const DIGITS: i64 = 15;

/// A fraction with a positive denominator, rounded to [`DIGITS`] significant digits. Only zero gives "0".
pub fn decimal(numerator: &BigInt, denominator: &BigInt) -> String {
    if numerator.is_zero() {
        return "0".to_owned();
    }
    // An estimate from below of the leading digit's place.
    let mut place =
        ((numerator.bits() as f64 - denominator.bits() as f64) * std::f64::consts::LOG10_2) as i64 - 2;
    let digits = loop {
        let shift = DIGITS - 1 - place;
        let [up, down] = [shift, -shift].map(|power| BigInt::from(10).pow(power.max(0) as u32));
        let (top, bottom) = (numerator.abs() * up, denominator * down);
        let digits = ((top * 2u8 + &bottom) / (bottom * 2u8)).to_string();
        if digits.len() as i64 <= DIGITS {
            break digits;
        }
        place += 1;
    };
    let sign = if numerator.is_negative() { "-" } else { "" };
    match place {
        -4..0 => format!("{sign}0.{}{digits}", "0".repeat((-place - 1) as usize)),
        0..14 => format!("{sign}{}.{}", &digits[..=place as usize], &digits[place as usize + 1..]),
        _ => format!("{sign}{}.{}e{place}", &digits[..1], &digits[1..]),
    }
}

/// The same for `mantissa`·2^`exponent`.
pub fn dyadic_decimal(mantissa: &BigInt, exponent: i64) -> String {
    decimal(&(mantissa << exponent.max(0)), &(BigInt::from(1) << (-exponent).max(0)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounds_to_fifteen_digits_at_every_size() {
        let cases: [(i128, i128, &str); 7] = [
            (2, 3, "0.666666666666667"),
            (-1, 7000, "-0.000142857142857143"),
            (1, 70000, "1.42857142857143e-5"),
            (1000, 1, "1000.00000000000"),
            (9_999_999_999_999_999, 1_000_000_000_000_000, "10.0000000000000"),
            (999_999_999_999_999, 1_000_000_000_000_000, "0.999999999999999"),
            (123_456_789_012_345_678, 1, "1.23456789012346e17"),
        ];
        for (numerator, denominator, wanted) in cases {
            assert_eq!(decimal(&numerator.into(), &denominator.into()), wanted);
        }
    }
}
