use super::{Cache, DeliveryError, allocate, xor_into};
use crate::Pda;
use crate::symbol_index::SymbolIndex;

/// What every user hears: the XORs, and the public facts needed to use them (the array, the
/// demands and the lengths of the demanded files). It has no link to the library.
pub struct Broadcast<'a> {
    pub(super) pda: &'a Pda,
    pub(super) index: &'a SymbolIndex,
    pub(super) packet_bytes: usize,
    pub(super) demands: Vec<usize>,
    pub(super) lengths: Vec<usize>,
    pub(super) payload: Vec<u8>,
}

impl Broadcast<'_> {
    /// The S coded packets, end to end.
    pub fn payload(&self) -> &[u8] {
        &self.payload
    }

    /// The payload, for a channel that damages it.
    pub fn payload_mut(&mut self) -> &mut [u8] {
        &mut self.payload
    }

    /// The file that the cache's user demanded.
    pub fn decode(&self, cache: &Cache) -> Result<Vec<u8>, DeliveryError> {
        let (user, size) = (cache.user(), self.packet_bytes);
        let length = *self.lengths.get(user).ok_or(DeliveryError::WrongCache)?;
        let cached = |wanted_by: usize, packet| {
            cache.packet(self.demands[wanted_by], packet).ok_or(DeliveryError::WrongCache)
        };
        let mut file = allocate("decoded file", (size * self.pda.packets()) as u128)?;
        for (packet, target) in file.chunks_exact_mut(size).enumerate() {
            let Some(symbol) = self.pda.get(packet, user).map(|symbol| symbol as usize) else {
                xor_into(target, cached(user, packet)?);
                continue;
            };
            target.copy_from_slice(&self.payload[(symbol - 1) * size..][..size]);
            for (other_packet, other) in self.index.cells(symbol).filter(|&(_, other)| other != user) {
                xor_into(target, cached(other, other_packet)?);
            }
        }
        if file.drain(length..).any(|byte| byte != 0) {
            return Err(DeliveryError::Damaged);
        }
        Ok(file)
    }
}
