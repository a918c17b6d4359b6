//! Transfers over I²C.

use pcf_lcd_chips::{capability, model};

use super::hal::i2c::I2c;
use super::{Bus, ReadBus, flavor};
use crate::bus::I2cBus;
use crate::packet::{I2cPacket, Kind, Packet};

#[flavor(AFIT)]
impl<C: capability::I2c, I: I2c, const MAX: usize> Bus<C> for I2cBus<I, C::Address, MAX> {
    type Error = I::Error;
    type Packet = I2cPacket<MAX>;
    const MASK: u8 = model::I2C;
    const OUTRUNS_CHIP: bool = C::MODEL.timing.instruction_ns > C::MODEL.buses.i2c_byte_ns;

    async fn transmit(&mut self, packet: &mut Self::Packet) -> Result<(), I::Error> {
        match packet.take() {
            [] => Ok(()),
            bytes => self.i2c.write(self.address.into(), bytes).await,
        }
    }

    /// The bus is the only clock here. A transfer that ends after its control byte does nothing,
    /// and takes at least two bytes' time.
    #[inline(always)]
    async fn pause(&mut self, nanoseconds: u32) -> Result<(), I::Error> {
        let byte = const { C::MODEL.buses.i2c_byte_ns };
        // The next transfer has an address and a control byte before its first byte.
        let mut left = nanoseconds.saturating_sub(3 * byte);
        while left > 0 {
            let mut idle = Self::Packet::new();
            idle.fill(Kind::Command, &[]);
            Bus::<C>::transmit(self, &mut idle).await?;
            left = left.saturating_sub(2 * byte);
        }
        Ok(())
    }

    /// Every start condition does this.
    async fn align(&mut self) -> Result<(), I::Error> {
        Ok(())
    }
}

#[flavor(AFIT)]
impl<C: capability::I2c, I: I2c, const MAX: usize> ReadBus<C> for I2cBus<I, C::Address, MAX> {
    async fn read(
        &mut self,
        command: Option<u8>,
        kind: Kind,
        bytes: &mut [u8],
    ) -> Result<(), I::Error> {
        // The last control byte decides whether status or RAM is read.
        let mut request = I2cPacket::<8>::new();
        request.fill(kind, command.as_slice());
        self.i2c.write_read(self.address.into(), request.take(), bytes).await
    }
}
