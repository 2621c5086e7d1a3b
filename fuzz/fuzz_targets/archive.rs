//! Any parts give text or an error as .docx, .odt or .epub. The input is names and contents parted
//! by `|`, and is zipped here, since checksums would stop almost every change to a real archive.
#![no_main]

use std::io::{Cursor, Write};

use pratyay_files::extract;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    let mut fields = bytes.split(|&byte| byte == b'|');
    while let Some((name, content)) = fields.next().zip(fields.next()) {
        if writer
            .start_file(String::from_utf8_lossy(name), options)
            .is_ok()
        {
            writer.write_all(content).expect("memory can be written");
        }
    }
    if let Ok(archive) = writer.finish() {
        let _ = extract("", archive.get_ref());
    }
});
