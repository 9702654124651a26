//! The bytes of a file to its text.

/// What Windows-1252 has at 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, without its byte-order mark.
///
/// A damaged sequence becomes U+FFFD, which [`read`](crate::read) refuses at its line and column.
///
/// ```
/// assert_eq!(proper_cover_syntax::decode(b"x\xb2 \x96 1"), "x² – 1");
/// ```
pub fn decode(bytes: &[u8]) -> String {
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => unmarked(bytes),
    }
}

fn unmarked(bytes: &[u8]) -> String {
    // Mathematics is mostly ASCII, so in UTF-16 many bytes of one parity are zero.
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|&&b| b == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) * 8 > bytes.len() {
        return utf16(bytes, if odd > even { u16::from_le_bytes } else { u16::from_be_bytes });
    }
    // One stray byte in a UTF-8 file must not turn each of its other signs into two or three letters.
    let mostly_utf8 = || {
        let signs: usize =
            bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
        signs >= bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
    };
    if mostly_utf8() {
        return String::from_utf8_lossy(bytes).into_owned();
    }
    let windows = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(windows).collect()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    const LONE_SURROGATE: u16 = 0xD800;
    let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(LONE_SURROGATE, unit));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let decoded = bytes.chunks(4).map(|four| four.try_into().ok().map(unit).and_then(char::from_u32));
    decoded.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
