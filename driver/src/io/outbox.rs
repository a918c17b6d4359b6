//! Bytes on their way to the bus.

use pcf_lcd_chips::Chip;

use super::{Bus, flavor};
use crate::packet::{Kind, Packet};

/// Packs bytes into transfers, and sends each one that is full.
#[repr(C)]
pub struct Outbox<'a, C: Chip, B: Bus<C>> {
    pub bus: &'a mut B,
    pub packet: B::Packet,
}

#[flavor(AFIT)]
impl<C: Chip, B: Bus<C>> Outbox<'_, C, B> {
    /// Sends what is still in the packet.
    pub async fn finish(&mut self) -> Result<(), B::Error> {
        self.bus.transmit(&mut self.packet).await
    }

    pub async fn pause(&mut self, nanoseconds: u32) -> Result<(), B::Error> {
        self.finish().await?;
        self.bus.pause(nanoseconds).await
    }

    pub async fn put(&mut self, kind: Kind, mut bytes: &[u8]) -> Result<(), B::Error> {
        while let [first, ..] = bytes {
            let offered = if B::OUTRUNS_CHIP { core::slice::from_ref(first) } else { bytes };
            let taken = self.packet.fill(kind, offered);
            if B::OUTRUNS_CHIP {
                self.pause(const { C::MODEL.timing.instruction_ns }).await?;
            } else if taken == 0 {
                self.finish().await?;
            }
            let Some(rest) = bytes.get(taken..) else { break };
            bytes = rest;
        }
        Ok(())
    }
}
