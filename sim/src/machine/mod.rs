//! A chip, from the point at which the bus has told commands from data.

mod otp;
mod pixels;
mod read;
mod supply;
mod text;

use std::collections::HashMap;

use pcf_lcd_chips::model::{Effect, Model, Route};
use pcf_lcd_chips::{Celsius, Chip, Decoded, Decoder, Registers};

use crate::{Finding, Glass};
use otp::OtpMemory;
use pixels::PixelRam;
use text::TextRam;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Command,
    Data,
}

#[derive(Clone, Debug)]
enum Ram {
    Pixels(PixelRam),
    Text(Box<TextRam>),
}

#[derive(Clone, Debug)]
pub struct Machine<C: Chip> {
    decoder: Decoder<C>,
    ram: Ram,
    pub otp: OtpMemory,
    pub findings: Vec<Finding>,
    /// Nanoseconds since the simulation began.
    pub now: u64,
    pub busy_until: u64,
    /// The name of the last command that selected a reply.
    selected_reply: Option<&'static str>,
    /// When the last measurement ends.
    measured_at: Option<u64>,
    /// It is reported once, and not for every command while it stays broken.
    broken_rule: Option<&'static str>,
    pub has_shown_noise: bool,
    pub surroundings: Surroundings,
}

/// What a test sets, and no reset changes.
#[derive(Clone, Debug, Default)]
pub struct Surroundings {
    /// `None` leaves temperature compensation out.
    pub temperature: Option<Celsius>,
    pub external_supply: bool,
    pub offset_millivolts: i16,
    /// Values to answer with, by symbol.
    pub answers: HashMap<&'static str, u8>,
    pub stuck_busy: bool,
    pub dead_sensor: bool,
}

/// What RAM holds at power-up: arbitrary, but the same on every run.
fn noise(count: usize) -> Vec<u8> {
    let hash =
        |index: u32| index.wrapping_mul(0x9E37_79B9).rotate_left(13).wrapping_mul(0x85EB_CA6B);
    (1..=count as u32).map(|index| (hash(index) >> 24) as u8).collect()
}

impl<C: Chip> Machine<C> {
    const MODEL: &'static Model = &C::MODEL;

    pub fn new() -> Self {
        let ram = match (&Self::MODEL.pixels, &Self::MODEL.text) {
            (Some(pixels), _) => Ram::Pixels(PixelRam::new(pixels)),
            (_, Some(text)) => Ram::Text(Box::new(TextRam::new(text))),
            (None, None) => unreachable!("a drivable chip has RAM"),
        };
        Self {
            decoder: Decoder::new(),
            ram,
            otp: OtpMemory::default(),
            findings: Vec::new(),
            now: 0,
            busy_until: Self::MODEL.timing.ready_ns.into(),
            selected_reply: None,
            measured_at: None,
            broken_rule: None,
            has_shown_noise: false,
            surroundings: Surroundings::default(),
        }
    }

    pub fn registers(&self) -> &Registers<C> {
        self.decoder.registers()
    }

    pub fn image(&self) -> &[u8] {
        self.registers().image()
    }

    pub fn report(&mut self, finding: Finding) {
        if self.findings.last() != Some(&finding) {
            self.findings.push(finding);
        }
    }

    /// Drops a command that still waits for arguments.
    pub fn interrupt(&mut self) -> Option<Decoded<C>> {
        let decoded = self.decoder.finish()?;
        self.report(Finding::Flagged(decoded.bytes, decoded.command.err()?));
        Some(decoded)
    }

    pub fn reset(&mut self) {
        (self.decoder, self.selected_reply, self.measured_at) = (Decoder::new(), None, None);
        self.otp.reset();
        if let Ram::Text(text) = &mut self.ram {
            text.execute(Effect::Clear, self.decoder.registers().image());
        }
    }

    pub fn hardware_reset(&mut self) {
        self.reset();
        self.busy_until = self.now + u64::from(Self::MODEL.timing.ready_ns);
    }

    pub fn lose_power(&mut self) {
        self.ram = Self::new().ram;
        self.hardware_reset();
    }

    pub fn is_busy(&self) -> bool {
        self.surroundings.stuck_busy || self.now < self.busy_until
    }

    /// Whether the chip takes a byte now.
    fn accepts(&mut self) -> bool {
        if self.is_busy() {
            self.report(Finding::WriteWhileBusy);
            return false;
        }
        self.busy_until = self.now + u64::from(Self::MODEL.timing.instruction_ns);
        true
    }

    /// Returns the command that this byte ends, whether or not the chip executed it.
    pub fn command(&mut self, byte: u8) -> Option<Decoded<C>> {
        if !self.accepts() {
            return self.decoder.clone().push(byte);
        }
        let before = *self.registers();
        let decoded = self.decoder.push(byte)?;
        match decoded.command {
            Ok(command) => self.execute(command, &before),
            Err(error) => self.report(Finding::Flagged(decoded.bytes, error)),
        }
        Some(decoded)
    }

    fn execute(&mut self, command: C::Command, before: &Registers<C>) {
        let facts = C::facts(command);
        self.busy_until = self.busy_until.max(self.now + u64::from(facts.slow_ns));
        match (facts.effect, &mut self.ram) {
            (Effect::Reset, _) => self.reset(),
            (Effect::Measure(1..), _) => self.measure(),
            (effect, Ram::Text(text)) => text.execute(effect, self.decoder.registers().image()),
            _ => {}
        }
        if matches!(facts.route, Route::Plain(_)) {
            let name = C::describe(command, |name, _| name);
            if Self::MODEL.replies.iter().any(|reply| reply.after.contains(&name)) {
                self.selected_reply = Some(name);
            }
        }
        if let Some(otp) = &Self::MODEL.otp {
            let misuse = self.otp.follow(
                otp,
                facts.effect,
                before.image(),
                self.decoder.registers_mut().image_mut(),
            );
            self.findings.extend(misuse.map(Finding::Otp));
        }
        self.inspect();
    }

    pub fn data(&mut self, byte: u8) {
        self.interrupt();
        if self.accepts() {
            let image = self.decoder.registers_mut().image_mut();
            match &mut self.ram {
                Ram::Pixels(pixels) => pixels.write(byte, &Self::MODEL.glass, image),
                Ram::Text(text) => text.write(byte, image),
            }
        }
    }

    pub fn check_voltage(&mut self) {
        if let Some(voltage) = self.over_voltage() {
            self.report(Finding::OverVoltage(voltage));
        }
    }

    /// Reports what is wrong with the present state.
    fn inspect(&mut self) {
        self.check_voltage();
        if Self::MODEL.glass.blank.iter().any(|(_, applies)| applies(self.image())) {
            return;
        }
        let broken =
            Self::MODEL.rules.iter().find(|(_, holds)| !holds(self.image())).map(|it| it.0);
        if std::mem::replace(&mut self.broken_rule, broken) != broken {
            self.findings.extend(broken.map(Finding::Conflict));
        }
        let holds_noise = match &self.ram {
            Ram::Pixels(pixels) => pixels.holds_noise(),
            Ram::Text(text) => text.holds_noise(),
        };
        self.has_shown_noise |= holds_noise && self.why_blank().is_empty();
    }

    pub fn glass(&self) -> Glass {
        let (look, image, lit) = (&Self::MODEL.glass, self.image(), self.why_blank().is_empty());
        match &self.ram {
            Ram::Pixels(pixels) => pixels.glass(look, image, lit),
            Ram::Text(text) => text.glass(look, image, lit, self.now),
        }
    }

    pub fn icons(&self) -> Vec<bool> {
        let icons = match &self.ram {
            Ram::Pixels(pixels) => pixels.icons(&self.glass(), self.image()),
            Ram::Text(text) => text.icons(self.image(), self.now),
        };
        let lit = self.why_blank().is_empty();
        icons.into_iter().map(|on| on && lit).collect()
    }

    /// The visible rows of a character chip.
    pub fn text(&self) -> Option<Vec<String>> {
        let Ram::Text(text) = &self.ram else { return None };
        let shows = self.why_blank().is_empty() && !(Self::MODEL.glass.icons_only)(self.image());
        let row = |row: Vec<u8>| {
            row.into_iter()
                .map(|address| if shows { text.character(address) } else { ' ' })
                .collect()
        };
        Some(text.visible(self.image()).into_iter().map(row).collect())
    }

    pub fn cursor(&self) -> Option<(usize, usize)> {
        let Ram::Text(text) = &self.ram else { return None };
        text.cursor(self.image()).filter(|_| self.why_blank().is_empty())
    }
}
