//! One line of a trace file.

use super::capture::Event;
use crate::machine::Kind;

/// A word for an error message, which a binary file must not flood.
pub fn quote(word: &str) -> String {
    let shown: String = word.chars().take(24).collect();
    format!("`{}{}`", shown.escape_debug(), if shown.len() < word.len() { "…" } else { "" })
}

/// `0x1F`, `1Fh` or `0b1_1111`. Other digits are in `radix`.
fn number(word: &str, radix: u32) -> Option<u64> {
    let lower = word.to_ascii_lowercase().replace('_', "");
    let (digits, radix) =
        match (lower.strip_suffix('h'), lower.strip_prefix("0x"), lower.strip_prefix("0b")) {
            (Some(digits), ..) | (_, Some(digits), _) => (digits, 16),
            (.., Some(digits)) if !digits.is_empty() => (digits, 2),
            // Neither a byte of three digits nor a count with a leading zero says what it is.
            _ if radix == 16 && lower.len() > 2
                || radix == 10 && lower.len() > 1 && lower.starts_with('0') =>
            {
                return None;
            }
            _ => (lower.as_str(), radix),
        };
    u64::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))
}

pub fn byte(word: &str) -> Result<u8, String> {
    let byte = number(word, 16).and_then(|number| u8::try_from(number).ok());
    byte.ok_or_else(|| {
        format!(
            "{} is not a byte, or is ambiguous; write it like 1f, 0x1f, 1fh or 0b00011111",
            quote(word)
        )
    })
}

pub fn address(word: &str) -> Result<u8, String> {
    match byte(word)? {
        address @ ..0x80 => Ok(address),
        _ => Err(format!("{} is not a 7-bit address; leave out the R/W bit", quote(word))),
    }
}

fn wait(word: &str) -> Result<Event, String> {
    let microseconds = number(word, 10).and_then(|time| u32::try_from(time).ok());
    microseconds.map(|time| Event::Wait(u64::from(time) * 1000)).ok_or_else(|| {
        format!(
            "{} is not a whole number of microseconds up to {}, or is ambiguous; write it like 5000",
            quote(word),
            u32::MAX
        )
    })
}

pub fn parse(line: &str) -> Result<Vec<Event>, String> {
    let words: Vec<_> = line.split_whitespace().collect();
    let Some((keyword, rest)) = words.split_first() else { return Ok(Vec::new()) };
    let bytes = |words: &[&str], event: fn(u8) -> Event| {
        words.iter().map(|word| byte(word).map(event)).collect::<Result<Vec<_>, _>>()
    };
    let mut events = match (keyword.to_ascii_lowercase().as_str(), rest) {
        ("---", []) => Vec::new(),
        ("c", _) => bytes(rest, |byte| Event::Byte(Kind::Command, byte))?,
        ("d", _) => bytes(rest, |byte| Event::Byte(Kind::Data, byte))?,
        ("i2c", [first, rest @ ..]) => {
            [vec![Event::I2cStart(address(first)?)], bytes(rest, Event::I2cByte)?].concat()
        }
        ("wait", [time]) => vec![wait(time)?],
        ("reset", []) => vec![Event::Reset],
        ("i2c", _) => return Err("`i2c` takes an address, then bytes".into()),
        ("wait", _) => return Err("`wait` takes one number, in microseconds".into()),
        ("reset", _) => return Err("`reset` takes nothing".into()),
        ("$timescale" | "$date" | "$version", _) => {
            return Err("this is a VCD file; decode it with sigrok-cli first".into());
        }
        _ => {
            let keyword = quote(keyword);
            return Err(format!("a line starts with c, d, i2c, wait or reset, not {keyword}"));
        }
    };
    events.push(Event::EndOfTransfer);
    Ok(events)
}
