//! A stream of lines, however the file was saved.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

pub const LONGEST_LINE: usize = 1 << 20;

pub struct Lines<R> {
    reader: R,
    after_return: bool,
}

pub fn lines(reader: impl Read) -> io::Result<Lines<impl BufRead>> {
    let mut reader = BufReader::new(reader);
    // A trace starts with an ASCII character, so a zero beside it marks UTF-16.
    let mark: &[u8] = match reader.fill_buf()? {
        [1..=127, 0, ..] => &[0xFF, 0xFE],
        [0, 1..=127, ..] => &[0xFE, 0xFF],
        _ => &[],
    };
    let decoded = DecodeReaderBytesBuilder::new()
        .utf8_passthru(true)
        .strip_bom(true)
        .build(mark.chain(reader));
    Ok(Lines { reader: BufReader::new(decoded), after_return: false })
}

impl<R: BufRead> Lines<R> {
    /// The next line, which may end in LF, CR LF or CR.
    pub fn next(&mut self) -> io::Result<Option<String>> {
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
                return Ok((!at_end || !line.is_empty())
                    .then(|| String::from_utf8_lossy(&line).into_owned()));
            }
        }
    }
}
