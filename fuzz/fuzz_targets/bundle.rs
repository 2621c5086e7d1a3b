//! Any payload under a right header is refused, or gives an analyzer that works.
#![no_main]

use pratyay::export::{Offsets, SentenceRecord, WordRecord};
use pratyay::{Analyzer, Locale, Meanings};

const TEXT: &str = "लड़के ने उपकमरे नहीं चलता है। कमरावाला गमरे कमरा-वमरा";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let payload = bytes.get(16..).unwrap_or_default();
    let header = [
        1,
        payload.len() as u32,
        crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(payload),
    ];
    let Ok(analyzer) = Analyzer::from_bundle(
        &[
            b"PRTY",
            header.map(u32::to_le_bytes).as_flattened(),
            payload,
        ]
        .concat(),
    ) else {
        return;
    };
    for sentence in analyzer.tagger().sentences(TEXT) {
        SentenceRecord::new(&sentence, &mut Offsets::new(TEXT, 0), Locale::English);
        sentence.tokens().iter().for_each(|token| {
            drop(WordRecord::new(
                &analyzer,
                &Meanings::default(),
                token.text(),
            ))
        });
    }
});
