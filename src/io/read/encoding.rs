//! Text from the bytes of a file, however it was saved.

use std::borrow::Cow;

use crate::error::{Result, ensure, error};
use crate::limits::MAX_FILE_BYTES;

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    ensure!(
        bytes.len() <= MAX_FILE_BYTES,
        Limit,
        "the text is longer than the limit of {MAX_FILE_BYTES} bytes"
    );
    // Without a mark, the zero bytes of the first ASCII character tell the encoding.
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=0xff, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes)?.into(),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=0xff, ..] => utf32(bytes, u32::from_be_bytes)?.into(),
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => utf16(bytes, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => Cow::from(str::from_utf8(bytes).map_err(|fault| {
            error!(Parse, "byte {} is not UTF-8; save the file as UTF-8 or UTF-16", fault.valid_up_to() + 1)
        })?),
    };
    Ok(match text {
        Cow::Borrowed(text) => text.trim_start_matches('\u{feff}').into(),
        Cow::Owned(text) => text.trim_start_matches('\u{feff}').to_owned().into(),
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<std::result::Result<_, _>>();
    text.ok()
        .filter(|_| rest.is_empty())
        .ok_or_else(|| error!(Parse, "the text starts as UTF-16 but is not valid UTF-16"))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (words, rest) = bytes.as_chunks();
    let text: Option<String> = words.iter().map(|&word| char::from_u32(unit(word))).collect();
    text.filter(|_| rest.is_empty())
        .ok_or_else(|| error!(Parse, "the text starts as UTF-32 but is not valid UTF-32"))
}
