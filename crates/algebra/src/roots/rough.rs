//! Complex doubles with an exponent of their own, so that nothing overflows. They only ever guess.

use super::ball::Ball;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::ops::{Add, Div, Mul, Sub};

/// (`re` + `im`·i)·2^`exponent`, with the larger part within [`RANGE`] bits of 1. Numbers of ordinary size
/// have the exponent 0, and so are plain doubles.
#[derive(Clone, Copy, Debug)]
pub struct Rough {
    re: f64,
    im: f64,
    exponent: i64,
}

const RANGE: i64 = 200;

/// 2^`n`, and 0 when that is too small to matter. `n` is at most 1023.
fn power_of_two(n: i64) -> f64 {
    f64::from_bits(((n + 1023).max(0) as u64) << 52)
}

impl Rough {
    pub const ZERO: Self = Self { re: 0.0, im: 0.0, exponent: i64::MIN / 8 };
    pub const ONE: Self = Self { re: 1.0, im: 0.0, exponent: 0 };

    /// Whatever is not a number, such as a quotient by 0, counts as 0.
    pub fn new(re: f64, im: f64, exponent: i64) -> Self {
        let larger = re.abs().max(im.abs());
        if !larger.is_normal() || (re + im).is_nan() {
            return Self::ZERO;
        }
        let excess = (larger.to_bits() >> 52) as i64 - 1023;
        let wanted = if (exponent + excess).abs() < RANGE { 0 } else { exponent + excess };
        let [re, im] =
            [re, im].map(|part| part * power_of_two(-excess) * power_of_two(exponent + excess - wanted));
        Self { re, im, exponent: wanted }
    }

    /// The same, but it rescales only where it must.
    #[inline]
    fn lazily(re: f64, im: f64, exponent: i64) -> Self {
        let in_range = (power_of_two(-RANGE)..power_of_two(RANGE)).contains(&(re.abs() + im.abs()));
        if in_range { Self { re, im, exponent } } else { Self::new(re, im, exponent) }
    }

    /// log₂ of the larger part alone.
    fn excess(self) -> i64 {
        (self.re.abs().max(self.im.abs()).to_bits() >> 52) as i64 - 1023
    }

    /// log₂ of the absolute value, to within 2.
    pub fn magnitude(self) -> i64 {
        self.exponent + self.excess()
    }

    pub fn is_zero(self) -> bool {
        self.exponent == Self::ZERO.exponent
    }

    /// log₂ of the absolute value.
    pub fn log2(self) -> f64 {
        self.re.hypot(self.im).log2() + self.exponent as f64
    }

    pub fn from_centre(ball: &Ball) -> Self {
        let dropped = ball.re.bits().max(ball.im.bits()).saturating_sub(62);
        let [re, im] = [&ball.re, &ball.im].map(|part| (part >> dropped).to_f64().unwrap_or(0.0));
        Self::new(re, im, ball.exponent + dropped as i64)
    }

    pub fn to_point(self) -> Ball {
        if self.is_zero() {
            return Ball::default();
        }
        let [re, im] =
            [self.re, self.im].map(|part| BigInt::from((part * power_of_two(52 - self.excess())) as i64));
        Ball { re, im, radius: BigInt::ZERO, exponent: self.magnitude() - 52 }
    }
}

impl Add for Rough {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        if self.exponent == other.exponent {
            return Self::lazily(self.re + other.re, self.im + other.im, self.exponent);
        }
        let exponent = self.exponent.max(other.exponent);
        let (a, b) = (power_of_two(self.exponent - exponent), power_of_two(other.exponent - exponent));
        Self::lazily(self.re * a + other.re * b, self.im * a + other.im * b, exponent)
    }
}

impl Sub for Rough {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(Self { re: -other.re, im: -other.im, ..other })
    }
}

impl Mul for Rough {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let (re, im) = (self.re * other.re - self.im * other.im, self.re * other.im + self.im * other.re);
        Self::lazily(re, im, self.exponent + other.exponent)
    }
}

impl Div for Rough {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        let scale = 1.0 / (other.re * other.re + other.im * other.im);
        self.mul(Self { re: other.re * scale, im: -other.im * scale, exponent: -other.exponent })
    }
}
