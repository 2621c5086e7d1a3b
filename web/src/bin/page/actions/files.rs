//! Files that the user opens and downloads.

use js_sys::Uint8Array;
use pratyay_web::platform;
use pratyay_web::questions::{Export, Format, Subject};
use pratyay_web::tools::Extract;
use pratyay_web::words::{fill, t};
use serde_bytes::ByteBuf;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FileList};

use super::{attempt, go_to, notify, texts};
use crate::link::ask;

/// Documents with pictures are much larger than their text.
const MOST_MEGABYTES: usize = 100;

pub fn listed(files: Option<FileList>) -> Vec<File> {
    files
        .iter()
        .flat_map(|files| (0..files.length()).filter_map(|at| files.item(at)))
        .collect()
}

pub async fn bytes_of(file: &File) -> Result<ByteBuf, String> {
    if file.size() > (MOST_MEGABYTES << 20) as f64 {
        return Err(fill("file-too-large", &[&file.name(), &MOST_MEGABYTES]));
    }
    let buffer = JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| fill("file-unreadable", &[&file.name()]))?;
    Ok(Uint8Array::new(&buffer).to_vec().into())
}

pub async fn text_of(file: &File) -> Result<String, String> {
    let extracted = ask(Extract {
        name: file.name(),
        bytes: bytes_of(file).await?,
    })
    .await;
    let (text, converted) = extracted.map_err(|failure| format!("{}: {failure}", file.name()))?;
    if converted {
        notify(t("font-converted").into(), None);
    }
    Ok(text)
}

/// Opens each file as a text. One that fails does not hold up the others.
pub fn open(files: Vec<File>) {
    attempt(async {
        let mut failures = Vec::new();
        for file in files {
            match text_of(&file).await {
                Ok(text) if text.trim().is_empty() => {
                    failures.push(fill("file-empty", &[&file.name()]))
                }
                Ok(text) => {
                    texts::add(&file.name(), text.into(), true);
                    go_to("#/read");
                }
                Err(failure) => failures.push(failure),
            }
        }
        if failures.is_empty() {
            Ok(())
        } else {
            Err(failures.join("\n"))
        }
    });
}

pub fn export(name: String, subject: Subject, format: Format) {
    attempt(async move {
        ask(Export { subject, format })
            .await
            .map(|content| platform::download(&name, &content))
    });
}
