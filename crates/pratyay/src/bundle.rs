//! The envelope of stored data: magic number, format version, length and checksum.

use serde::Serialize;
use serde::de::DeserializeOwned;

const CHECKSUM: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
const HEADER_LENGTH: usize = 16;

/// Why a bundle could not be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BundleError {
    /// The bytes do not start with the magic number.
    #[error("this is not a Pratyay {0} bundle")]
    NotABundle(&'static str),
    /// The bundle was written by a later release.
    #[error(
        "the bundle has format {found}, but this release reads up to {supported}: update Pratyay"
    )]
    Newer {
        /// The format of the bundle.
        found: u32,
        /// The newest format that this release reads.
        supported: u32,
    },
    /// The bundle was cut off, or has bytes after its end.
    #[error("the bundle should have {expected} bytes but has {found}: fetch or compile it again")]
    Length {
        /// The length that the header gives.
        expected: u64,
        /// The real length.
        found: u64,
    },
    /// The content does not match its checksum, or makes no sense.
    #[error("the bundle is damaged: fetch or compile it again")]
    Damaged,
}

pub(crate) struct Envelope {
    pub content: &'static str,
    pub magic: [u8; 4],
    pub version: u32,
}

impl Envelope {
    pub fn seal(&self, content: &impl Serialize) -> Vec<u8> {
        let payload = postcard::to_allocvec(content).expect("writing to memory cannot fail");
        let header = [
            self.version,
            payload.len() as u32,
            CHECKSUM.checksum(&payload),
        ];
        [
            &self.magic,
            header.map(u32::to_le_bytes).as_flattened(),
            &payload,
        ]
        .concat()
    }

    pub fn open<T: DeserializeOwned>(&self, bytes: &[u8]) -> Result<T, BundleError> {
        if !bytes.starts_with(&self.magic) {
            return Err(BundleError::NotABundle(self.content));
        }
        let (header, payload) = bytes
            .split_at_checked(HEADER_LENGTH)
            .ok_or(BundleError::Damaged)?;
        let [version, length, checksum] = [4, 8, 12].map(|at| {
            u32::from_le_bytes([header[at], header[at + 1], header[at + 2], header[at + 3]])
        });
        if version > self.version {
            return Err(BundleError::Newer {
                found: version,
                supported: self.version,
            });
        }
        let (expected, found) = (u64::from(length) + HEADER_LENGTH as u64, bytes.len() as u64);
        if expected != found {
            return Err(BundleError::Length { expected, found });
        }
        if version == 0 || CHECKSUM.checksum(payload) != checksum {
            return Err(BundleError::Damaged);
        }
        postcard::from_bytes(payload).map_err(|_| BundleError::Damaged)
    }
}
