//! A stream of lines, however the file was saved.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

const LONGEST_LINE: usize = 1 << 20;

/// What joining files or pasting from a web page leaves behind: a byte-order mark, a zero-width
/// space, and the end-of-file mark of DOS.
const INVISIBLE: [char; 3] = ['\u{FEFF}', '\u{200B}', '\u{1A}'];

struct Lines<R> {
    reader: R,
    after_return: bool,
}

/// Lines of UTF-8 or UTF-16 that end in LF, CR LF or CR.
pub fn lines(mut reader: impl Read) -> io::Result<impl Iterator<Item = io::Result<String>>> {
    let mut start = Vec::new();
    reader.by_ref().take(4).read_to_end(&mut start)?;
    // A trace starts with an ASCII character, so a zero beside it marks UTF-16.
    let mark: &[u8] = match start[..] {
        [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => {
            return Err(io::Error::other("this is UTF-32; save it as UTF-8"));
        }
        [b'P', b'K', 3, 4] => {
            return Err(io::Error::other(
                "this is a zip file; if it is a sigrok session, decode it with sigrok-cli first",
            ));
        }
        [1..=127, 0, ..] => &[0xFF, 0xFE],
        [0, 1..=127, ..] => &[0xFE, 0xFF],
        _ => &[],
    };
    let decoded = DecodeReaderBytesBuilder::new()
        .utf8_passthru(true)
        .strip_bom(true)
        .build(mark.chain(Cursor::new(start)).chain(reader));
    let mut lines = Lines { reader: BufReader::new(decoded), after_return: false };
    Ok(std::iter::from_fn(move || lines.read().transpose()))
}

impl<R: BufRead> Lines<R> {
    fn read(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.reader.fill_buf()?;
            if std::mem::take(&mut self.after_return) && buffer.first() == Some(&b'\n') {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| b"\r\n".contains(byte));
            let (taken, at_end) = (end.unwrap_or(buffer.len()), buffer.is_empty());
            line.extend(&buffer[..taken]);
            self.after_return = buffer.get(taken) == Some(&b'\r');
            self.reader.consume(taken + usize::from(end.is_some()));
            if line.len() > LONGEST_LINE {
                return Err(io::Error::other("this line is longer than the limit of 1 MiB"));
            }
            if end.is_some() || at_end {
                return Ok((!at_end || !line.is_empty()).then(|| text(line)));
            }
        }
    }
}

/// What is not UTF-8 is taken for Latin-1, so that its non-breaking space still separates words.
fn text(line: Vec<u8>) -> String {
    let latin1 = |bytes: Vec<u8>| bytes.into_iter().map(char::from).collect();
    let mut text = String::from_utf8(line).unwrap_or_else(|error| latin1(error.into_bytes()));
    text.retain(|it| !INVISIBLE.contains(&it));
    without_colors(&text)
}

/// A log from a terminal keeps codes such as `ESC[1;32m`.
fn without_colors(text: &str) -> String {
    const ESCAPE: &str = "\u{1B}[";
    let mut parts = text.split(ESCAPE);
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let after_numbers = part.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';');
        plain.extend(after_numbers.strip_prefix('m').map_or([ESCAPE, part], |rest| ["", rest]));
    }
    plain
}
