//! One line of the output of sigrok-cli's I²C or SPI decoder.

use super::BusName;
use super::capture::Event;
use super::trace::quote;
use crate::machine::Kind;

#[derive(Debug)]
pub struct Sigrok {
    has_select_pin: bool,
    /// On 4-line SPI: the D/C pin, decoded as MISO, for the line of MOSI that follows.
    select: Option<Vec<u16>>,
}

fn word(text: &str) -> Result<u16, String> {
    let word = u16::from_str_radix(text.trim(), 16).ok().filter(|&word| word < 0x200);
    word.ok_or_else(|| format!("{} is not a word of 8 or 9 bits in hex", quote(text)))
}

fn byte(text: &str) -> Result<u8, String> {
    u8::try_from(word(text)?).map_err(|_| format!("{} is not a byte", quote(text)))
}

impl Sigrok {
    pub fn new(bus: Option<BusName>) -> Self {
        Self { has_select_pin: bus == Some(BusName::Spi4), select: None }
    }

    /// `None` if the line is not sigrok-cli's.
    pub fn parse(&mut self, line: &str) -> Option<Result<Vec<Event>, String>> {
        let (label, annotation) = line.split_once(':')?;
        // Sample numbers may come before the decoder's name.
        match label.split_whitespace().last()?.split('-').next()? {
            "i2c" => Some(Self::i2c(&annotation.split_whitespace().collect::<Vec<_>>().join(" "))),
            "spi" => Some(self.spi(annotation)),
            _ => None,
        }
    }

    fn i2c(annotation: &str) -> Result<Vec<Event>, String> {
        Ok(match annotation.split_once(':') {
            Some(("Address write", address)) => vec![Event::I2cStart(byte(address)?)],
            Some(("Data write", data)) => vec![Event::I2cByte(byte(data)?)],
            None if annotation == "Stop" => vec![Event::EndOfLine],
            _ => Vec::new(),
        })
    }

    fn spi(&mut self, annotation: &str) -> Result<Vec<Event>, String> {
        let texts: Vec<_> = annotation.split_whitespace().collect();
        // Words have at least two digits. Single digits are the bits that make them up.
        if texts.iter().all(|text| text.len() == 1) {
            return Ok(Vec::new());
        }
        let words = texts.iter().map(|text| word(text)).collect::<Result<Vec<_>, _>>()?;
        if self.has_select_pin {
            return self.pair(words);
        }
        let event = |&word: &u16| {
            u8::try_from(word).map_or(Event::Byte(Kind::Data, word as u8), Event::SpiByte)
        };
        // Several words on a line are a whole transfer.
        Ok(words.iter().map(event).chain((words.len() > 1).then_some(Event::SpiDeselect)).collect())
    }

    fn pair(&mut self, words: Vec<u16>) -> Result<Vec<Event>, String> {
        let Some(select) = self.select.take() else {
            self.select = Some(words);
            return Ok(Vec::new());
        };
        if select.len() != words.len() || select.iter().any(|level| ![0x00, 0xFF].contains(level)) {
            return Err(NEEDS_SELECT.into());
        }
        let event = |(level, word): (u16, u16)| {
            Event::Byte(if level == 0 { Kind::Command } else { Kind::Data }, word as u8)
        };
        Ok(select.into_iter().zip(words).map(event).collect())
    }

    pub fn finish(self) -> Result<(), String> {
        self.select.map_or(Ok(()), |_| Err(NEEDS_SELECT.into()))
    }
}

const NEEDS_SELECT: &str =
    "4-line SPI needs the D/C pin: decode it with `miso=dc` and `-A spi=miso-data:mosi-data`";
