//! One line of the output of sigrok-cli's I²C or SPI decoder.

use std::mem;

use super::BusName;
use super::capture::Event;
use super::trace::quote;
use crate::machine::Kind;

const NEEDS_SELECT: &str =
    "4-line SPI needs the D/C pin: decode it with `miso=dc` and `-A spi=miso-data:mosi-data`";

#[derive(Debug, Default)]
pub struct Sigrok {
    bus: Option<BusName>,
    is_writing: bool,
    /// The lines of single bits since the last word, and whether there ever were any.
    bits: usize,
    prints_bits: bool,
    /// Words of MISO that wait for those of MOSI. On 4-line SPI, they are the D/C pin.
    miso: Option<Vec<u16>>,
}

fn word(text: &str) -> Result<u16, String> {
    let word = u16::from_str_radix(text, 16).ok().filter(|&word| word < 1 << 9);
    word.ok_or_else(|| format!("{} is not a word of 8 or 9 bits in hex", quote(text)))
}

fn byte(text: &str) -> Result<u8, String> {
    u8::from_str_radix(text, 16).map_err(|_| format!("{} is not a byte", quote(text)))
}

impl Sigrok {
    pub fn new(bus: Option<BusName>) -> Self {
        Self { bus, ..Self::default() }
    }

    /// `None` if the line is not sigrok-cli's.
    pub fn parse(&mut self, line: &str) -> Option<Result<Vec<Event>, String>> {
        let (label, annotation) = line.split_once(':')?;
        let texts: Vec<_> = annotation.split_whitespace().collect();
        // Sample numbers may come before the decoder's name, as in `5-21 spi-1`.
        match label.split_whitespace().last()?.split_once('-')?.0 {
            "i2c" => Some(self.i2c(&texts)),
            "spi" => Some(self.spi(&texts)),
            _ => None,
        }
    }

    fn i2c(&mut self, texts: &[&str]) -> Result<Vec<Event>, String> {
        if let ["Address", direction, _] = texts {
            self.is_writing = *direction == "write:";
        }
        Ok(Vec::from_iter(match texts {
            ["Address", "write:", address] => Some(Event::I2cStart(byte(address)?)),
            ["Data", "write:", data] => Some(Event::I2cByte(byte(data)?)),
            ["NACK"] if self.is_writing => Some(Event::I2cNack),
            ["Stop"] => Some(Event::EndOfTransfer),
            _ => None,
        }))
    }

    /// A line is a bit, a word or a whole transfer, and does not say which, or of which pin. With
    /// every annotation on, the order tells: the bits of each pin, the word of MISO, the word of
    /// MOSI, and when chip select rises, the same words again as a transfer.
    fn spi(&mut self, texts: &[&str]) -> Result<Vec<Event>, String> {
        if let ["0" | "1"] = texts {
            (self.bits, self.prints_bits) = (self.bits + 1, true);
            return Ok(Vec::new());
        }
        let words = texts.iter().map(|text| word(text)).collect::<Result<Vec<_>, _>>()?;
        let (bits, miso) = (mem::take(&mut self.bits), self.miso.take());
        let is_four_line = self.bus == Some(BusName::Spi4);
        let has_two_pins = if self.prints_bits { bits > 9 } else { is_four_line };
        match miso {
            None if self.prints_bits && bits == 0 => Ok(vec![Event::EndOfTransfer]),
            None if has_two_pins => {
                self.miso = Some(words);
                Ok(Vec::new())
            }
            select if is_four_line => with_select_pin(&select.ok_or(NEEDS_SELECT)?, &words),
            _ => Ok(self.without_select_pin(&words)),
        }
    }

    fn without_select_pin(&self, words: &[u16]) -> Vec<Event> {
        let event = |word: &u16| match word.to_be_bytes() {
            [1, byte] => Event::Byte(Kind::Data, byte),
            [_, byte] if self.bus == Some(BusName::Serial9) => Event::Byte(Kind::Command, byte),
            [_, byte] => Event::SpiByte(byte),
        };
        words.iter().map(event).chain(end_of_transfer(words)).collect()
    }

    pub fn finish(self) -> Result<(), String> {
        match (self.miso, self.bus) {
            (Some(_), Some(BusName::Spi4)) => Err(NEEDS_SELECT.into()),
            _ => Ok(()),
        }
    }
}

fn with_select_pin(select: &[u16], words: &[u16]) -> Result<Vec<Event>, String> {
    if select.len() != words.len() {
        return Err(NEEDS_SELECT.into());
    }
    let event = |(level, &word): (&u16, &u16)| match (level, u8::try_from(word)) {
        (0x00, Ok(byte)) => Ok(Event::Byte(Kind::Command, byte)),
        (0xFF, Ok(byte)) => Ok(Event::Byte(Kind::Data, byte)),
        _ => Err(NEEDS_SELECT.into()),
    };
    select.iter().zip(words).map(event).chain(end_of_transfer(words).map(Ok)).collect()
}

/// A line of one word may be part of a transfer. Any other is a whole one.
fn end_of_transfer(words: &[u16]) -> Option<Event> {
    (words.len() != 1).then_some(Event::EndOfTransfer)
}
