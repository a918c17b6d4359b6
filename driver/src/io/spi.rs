//! Transfers over the three framings of SPI.

use embedded_hal::digital::OutputPin;
use pcf_lcd_chips::{capability, model};

use super::hal::spi::{Operation, SpiDevice};
use super::{Bus, ReadBus, flavor};
use crate::bus::{Serial9Bus, Spi3Bus, Spi4Bus, Spi4Error};
use crate::packet::{Kind, Packet, PlainPacket, Serial9Packet, Spi3Packet};

#[flavor(AFIT)]
async fn write<S: SpiDevice>(spi: &mut S, packet: &mut impl Packet) -> Result<(), S::Error> {
    match packet.take() {
        [] => Ok(()),
        bytes => spi.write(bytes).await,
    }
}

#[flavor(AFIT)]
async fn pause<S: SpiDevice>(spi: &mut S, nanoseconds: u32) -> Result<(), S::Error> {
    spi.transaction(&mut [Operation::DelayNs(nanoseconds)]).await
}

/// A dropped future can leave chip select low in the middle of a word. An empty transaction ends
/// with it high.
#[flavor(AFIT)]
async fn deselect<S: SpiDevice>(spi: &mut S) -> Result<(), S::Error> {
    spi.transaction(&mut []).await
}

/// The reply comes before chip select rises.
#[flavor(AFIT)]
async fn ask<S: SpiDevice>(spi: &mut S, request: &[u8], reply: &mut [u8]) -> Result<(), S::Error> {
    spi.transaction(&mut [Operation::Write(request), Operation::Read(reply)]).await
}

#[flavor(AFIT)]
impl<C: capability::Spi4, S: SpiDevice, P: OutputPin> Bus<C> for Spi4Bus<S, P> {
    type Error = Spi4Error<S::Error, P::Error>;
    type Packet = PlainPacket<256>;
    const MASK: u8 = model::SPI4;

    async fn transmit(&mut self, packet: &mut Self::Packet) -> Result<(), Self::Error> {
        self.data_command.set_state((packet.kind == Kind::Data).into()).map_err(Spi4Error::Pin)?;
        write(&mut self.spi, packet).await.map_err(Spi4Error::Spi)
    }

    async fn pause(&mut self, nanoseconds: u32) -> Result<(), Self::Error> {
        pause(&mut self.spi, nanoseconds).await.map_err(Spi4Error::Spi)
    }

    async fn align(&mut self) -> Result<(), Self::Error> {
        deselect(&mut self.spi).await.map_err(Spi4Error::Spi)
    }
}

#[flavor(AFIT)]
impl<C: capability::Spi4, S: SpiDevice, P: OutputPin> ReadBus<C> for Spi4Bus<S, P> {
    async fn read(
        &mut self,
        command: Option<u8>,
        kind: Kind,
        bytes: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.data_command.set_state((kind == Kind::Data).into()).map_err(Spi4Error::Pin)?;
        ask(&mut self.spi, command.as_slice(), bytes).await.map_err(Spi4Error::Spi)
    }
}

/// The two buses that are an SPI device and nothing else differ only in their packets.
macro_rules! three_lines {
    ($bus:ident, $capability:ident, $packet:ty, $mask:ident) => {
        #[flavor(AFIT)]
        impl<C: capability::$capability, S: SpiDevice> Bus<C> for $bus<S> {
            type Error = S::Error;
            type Packet = $packet;
            const MASK: u8 = model::$mask;

            async fn transmit(&mut self, packet: &mut Self::Packet) -> Result<(), S::Error> {
                write(&mut self.0, packet).await
            }

            async fn pause(&mut self, nanoseconds: u32) -> Result<(), S::Error> {
                pause(&mut self.0, nanoseconds).await
            }

            async fn align(&mut self) -> Result<(), S::Error> {
                deselect(&mut self.0).await
            }
        }
    };
}

three_lines!(Spi3Bus, Spi3, Spi3Packet<C>, SPI3);
three_lines!(Serial9Bus, Serial9, Serial9Packet, SERIAL9);

#[flavor(AFIT)]
impl<C: capability::Spi3, S: SpiDevice> ReadBus<C> for Spi3Bus<S> {
    async fn read(
        &mut self,
        command: Option<u8>,
        _: Kind,
        bytes: &mut [u8],
    ) -> Result<(), S::Error> {
        ask(&mut self.0, command.as_slice(), bytes).await
    }
}

#[flavor(AFIT)]
impl<C: capability::Serial9, S: SpiDevice> ReadBus<C> for Serial9Bus<S> {
    async fn read(
        &mut self,
        command: Option<u8>,
        _: Kind,
        bytes: &mut [u8],
    ) -> Result<(), S::Error> {
        // The reply follows the command's last bit. After seven NOPs, that ends a byte.
        let mut request = Serial9Packet::new();
        request.fill(Kind::Command, &[const { C::MODEL.buses.nop }; 7]);
        request.fill(Kind::Command, command.as_slice());
        ask(&mut self.0, request.take(), bytes).await
    }
}
