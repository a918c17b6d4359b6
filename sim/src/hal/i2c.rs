//! A simulated I²C bus.

use embedded_hal::i2c::{ErrorType, Operation};
use pcf_lcd_chips::Chip;

use super::{BusError, Shared, block_on, yield_once};

/// An I²C bus with one simulated chip on it, at the chip's highest clock rate.
#[derive(Clone, Debug)]
pub struct I2c<C: Chip> {
    pub(crate) chip: Shared<C>,
    pub(crate) address: u8,
}

impl<C: Chip> ErrorType for I2c<C> {
    type Error = BusError;
}

impl<C: Chip> embedded_hal_async::i2c::I2c for I2c<C> {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        if address != self.address {
            return Err(BusError::NoAcknowledge);
        }
        let mut was_read = None;
        for operation in operations {
            let is_read = matches!(operation, Operation::Read(_));
            if was_read.replace(is_read) != Some(is_read) {
                self.chip.lock().i2c_start(address, is_read);
            }
            match operation {
                Operation::Write(bytes) => {
                    for &byte in *bytes {
                        yield_once().await;
                        self.chip.lock().i2c_byte(Some(byte))?;
                    }
                }
                Operation::Read(bytes) => {
                    for byte in &mut **bytes {
                        yield_once().await;
                        *byte = self.chip.lock().i2c_byte(None)?;
                    }
                }
            }
        }
        yield_once().await;
        Ok(())
    }
}

impl<C: Chip> embedded_hal::i2c::I2c for I2c<C> {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        block_on(embedded_hal_async::i2c::I2c::transaction(self, address, operations))
    }
}
