//! The reset pin.

use embedded_hal::digital::OutputPin;

/// Holds the pin low. Dropping it lets go, so a cancelled future cannot leave the chip in reset.
pub struct ResetPulse<'a, P: OutputPin>(Option<&'a mut P>);

impl<'a, P: OutputPin> ResetPulse<'a, P> {
    #[inline(always)]
    pub fn begin(pin: &'a mut P) -> Result<Self, P::Error> {
        pin.set_low().map(|()| Self(Some(pin)))
    }

    #[inline(always)]
    pub fn end(mut self) -> Result<(), P::Error> {
        self.0.take().map_or(Ok(()), P::set_high)
    }
}

impl<P: OutputPin> Drop for ResetPulse<'_, P> {
    #[inline(always)]
    fn drop(&mut self) {
        // There is no caller left to tell of an error.
        let _ = self.0.take().map(P::set_high);
    }
}
