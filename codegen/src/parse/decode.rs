//! Files as people save them: byte-order marks, UTF-16, line ends and pasted spaces.

pub const MAX_BYTES: usize = 1 << 20;

/// Why a file is not text, and what could be read before that point.
#[derive(Debug)]
pub struct NotText {
    pub cause: String,
    pub before: String,
}

pub fn text(bytes: &[u8]) -> Result<String, NotText> {
    let refuse = |cause: &str, before: &str| NotText { cause: cause.into(), before: tidy(before) };
    if bytes.len() > MAX_BYTES {
        return Err(refuse("the file is larger than the limit of 1 MiB", ""));
    }
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = rest.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        let text = String::from_utf16(&units).ok().filter(|_| rest.len() % 2 == 0);
        text.ok_or_else(|| refuse("the file is marked as UTF-16, but is not", ""))
    };
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(refuse("the file is UTF-32; save it as UTF-8", ""));
        }
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        // A spec starts with an ASCII character, so a zero beside it gives the byte order away.
        [1..=127, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0, 1..=127, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let valid = String::from_utf8_lossy(&bytes[..error.utf8_error().valid_up_to()]);
            refuse("the file is not UTF-8 or UTF-16 from here on; save it as UTF-8", &valid)
        })?,
    };
    let text = tidy(&text);
    match text.char_indices().find(|&(_, c)| is_invisible(c)) {
        Some((at, c)) => Err(refuse(&invisible(c), &text[..at])),
        None => Ok(text),
    }
}

fn tidy(text: &str) -> String {
    let text = text
        .trim_start_matches('\u{FEFF}')
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace(['\u{A0}', '\u{2007}', '\u{2009}', '\u{202F}'], " ");
    // To YAML, a tab on an empty line is bad indentation.
    let lines = text.split('\n').map(|line| if line.trim().is_empty() { "" } else { line });
    lines.collect::<Vec<_>>().join("\n")
}

/// Characters that a reviewer cannot see, or that reorder what they do see.
pub fn is_invisible(c: char) -> bool {
    let formatting = matches!(c, '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}')
        || matches!(c, '\u{2066}'..='\u{2069}' | '\u{FEFF}');
    formatting || (c.is_control() && !matches!(c, '\n' | '\t'))
}

pub fn invisible(c: char) -> String {
    format!("the invisible character U+{:04X} is not allowed; delete it", u32::from(c))
}
