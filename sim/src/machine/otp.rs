//! One-time cells behind a shift register.

use pcf_lcd_chips::model::{Effect, Otp};

/// The shortest and longest programming pulse, in sixths of the typical one.
const PULSE_SIXTHS: [u64; 2] = [5, 10];

#[derive(Clone, Copy, Debug, Default)]
pub struct OtpMemory {
    pub cells: u64,
    pub shift_register: u64,
    /// Calibration mode stays locked until the seal has been loaded once.
    has_loaded: bool,
    load_pending: bool,
    pub times_entered: usize,
    /// When the programming voltage was applied.
    pulse_began: Option<u64>,
}

impl OtpMemory {
    pub fn reset(&mut self) {
        (self.shift_register, self.has_loaded, self.load_pending) = (0, false, false);
    }

    /// Follows a command that has changed the image from `before`, and says how it was misuse.
    pub fn follow(
        &mut self,
        otp: &Otp,
        effect: Effect,
        before: &[u8],
        image: &mut [u8],
    ) -> Option<&'static str> {
        let was_calibrating = otp.mode.get(before) != 0;
        self.load_pending |= effect == Effect::OtpRefresh;
        if self.load_pending && (otp.running)(image) {
            (self.shift_register, self.has_loaded, self.load_pending) = (self.cells, true, false);
        }
        if self.pulse_began.is_some() {
            return Some("a command came while the programming voltage was applied");
        }
        if let Effect::OtpShift(bit) = effect {
            if !was_calibrating {
                return Some("a bit for the shift register came outside calibration mode");
            }
            self.shift_register =
                (self.shift_register << 1 | u64::from(bit)) & u64::MAX >> (64 - otp.bits);
        }
        if !was_calibrating && otp.mode.get(image) != 0 {
            self.times_entered += 1;
            if !self.has_loaded || otp.seal.get(self.shift_register) != 0 {
                otp.mode.put(0, image);
                return Some(
                    "calibration mode is locked: the chip is sealed, or has not run since its reset",
                );
            }
        }
        None
    }

    /// Applies or removes the programming voltage, and says how that was misuse.
    pub fn supply(&mut self, otp: &Otp, on: bool, image: &[u8], now: u64) -> Option<&'static str> {
        if on {
            self.pulse_began.get_or_insert(now);
            return None;
        }
        let pulse_ns = now - self.pulse_began.take()?;
        let [shortest, longest] = PULSE_SIXTHS.map(|sixths| u64::from(otp.pulse_ns) * sixths / 6);
        if otp.mode.get(image) == 0 || !(otp.burns)(image) {
            return Some(
                "the programming voltage came outside calibration mode, or with the chip running",
            );
        }
        if !(shortest..=longest).contains(&pulse_ns) {
            return Some("the programming pulse was too short or too long");
        }
        let burned_twice = self.cells & self.shift_register != 0;
        self.cells |= self.shift_register;
        let several =
            (self.shift_register.count_ones() > 1).then_some("several cells were burned at once");
        several.or(burned_twice.then_some("a cell was burned twice"))
    }
}
