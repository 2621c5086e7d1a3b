//! Reads the parts of a zip archive, within a limit on their total size.

use std::io::{Cursor, Read};

use zip::ZipArchive;
use zip::result::ZipError;

use crate::{FileError, MAX_BYTES, decode_markup};

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// How many more bytes may be unpacked.
    allowance: u64,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, FileError> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|error| {
            FileError::Damaged(format!(
                "it may have been cut short while downloading ({error})"
            ))
        })?;
        Ok(Self {
            zip,
            allowance: MAX_BYTES,
        })
    }

    pub fn has(&self, name: &str) -> bool {
        self.zip.index_for_name(name).is_some()
    }

    /// Refuses parts that are too large together, before any is unpacked.
    pub fn check_size(&mut self, names: &[String]) -> Result<(), FileError> {
        let mut total = 0u64;
        for name in names {
            total = total.saturating_add(self.size(name)?);
        }
        if total > self.allowance {
            return Err(FileError::UnpacksTooLarge);
        }
        Ok(())
    }

    fn size(&mut self, name: &str) -> Result<u64, FileError> {
        let index = self.zip.index_for_name(name).ok_or(ZipError::FileNotFound);
        let part = index.and_then(|index| self.zip.by_index_raw(index));
        Ok(part.map_err(|error| part_error(name, error))?.size())
    }

    /// The decoded text of a part.
    pub fn read(&mut self, name: &str) -> Result<String, FileError> {
        let size = self.size(name)?;
        self.allowance = self
            .allowance
            .checked_sub(size)
            .ok_or(FileError::UnpacksTooLarge)?;
        let part = self
            .zip
            .by_name(name)
            .map_err(|error| part_error(name, error))?;
        let mut bytes = Vec::new();
        // The stated size may be false, so no more than that is unpacked.
        let read = part.take(size + 1).read_to_end(&mut bytes);
        read.map_err(|error| damaged(name, error))?;
        if bytes.len() as u64 > size {
            return Err(damaged(name, "it is larger than the archive says"));
        }
        decode_markup(&bytes).map_err(|error| damaged(name, error))
    }

    /// The text of a part that need not be there.
    pub fn read_optional(&mut self, name: &str) -> Result<String, FileError> {
        if self.has(name) {
            self.read(name)
        } else {
            Ok(String::new())
        }
    }
}

fn part_error(name: &str, error: ZipError) -> FileError {
    match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => FileError::Locked,
        ZipError::FileNotFound => damaged(name, "it is missing"),
        _ => damaged(name, error),
    }
}

pub fn damaged(part: &str, cause: impl std::fmt::Display) -> FileError {
    FileError::Damaged(format!("its part {part:?} cannot be read: {cause}"))
}
