//! libFuzzer's entry point. Any bytes are refused, or read as a system within the limits.

use crate::{ReadOptions, Reading, decode, limits, read};

/// # Safety
///
/// `data` must point to `size` bytes.
#[unsafe(export_name = "LLVMFuzzerTestOneInput")]
unsafe extern "C" fn one_input(data: *const u8, size: usize) -> i32 {
    // SAFETY: libFuzzer passes a buffer of this size, and keeps it for the call.
    let text = decode(unsafe { std::slice::from_raw_parts(data, size) });
    let listed = ReadOptions::new(Some(["x", "y", "e", "x_1"].map(String::from).into()), Some(7), None);
    match read(&text, &if size.is_multiple_of(8) { listed } else { ReadOptions::default() }) {
        Ok(reading) => check(&text, &reading),
        Err(error) => assert!(error.place.is_none_or(|place| text.get(place.span).is_some())),
    }
    0
}

fn check(text: &str, Reading { system, notes, roles, skipped, .. }: &Reading) {
    assert!(
        notes
            .iter()
            .map(|note| &note.place)
            .chain(skipped)
            .all(|place| text.get(place.span.clone()).is_some())
    );
    assert!(skipped.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start));
    let count = system.variables.len();
    assert!(
        count <= limits::VARIABLES
            && roles.helpers.len() + roles.parameters.len() + roles.eliminated.len() < count
    );
    assert!((0..count).all(|i| !system.variables[..i].contains(&system.variables[i])));
    assert!(system.variables.ends_with(&roles.parameters));
    let terms = || system.polynomials.iter().flat_map(|polynomial| polynomial.terms());
    assert!(terms().count() <= limits::TERMS);
    for (monomial, _) in terms() {
        assert!(
            monomial.exponents().len() == count
                && monomial.exponents().iter().all(|&e| e <= limits::EXPONENT)
        );
    }
}
