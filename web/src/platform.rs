//! Browser services that `static/platform.js` wraps, because they are shorter with promises.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./platform.js")]
extern "C" {
    #[wasm_bindgen(catch, js_name = fetchBytes)]
    async fn fetch_array(name: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = assetUrl)]
    pub fn asset_url(name: &str) -> String;

    #[wasm_bindgen(catch, js_name = readRecord)]
    async fn read_record(key: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = listRecords)]
    async fn list_records(prefix: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = updateRecord)]
    async fn update_record(key: &str, change: &JsValue) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(js_name = askToPersist)]
    pub fn ask_to_persist();

    #[wasm_bindgen(js_name = holdLock)]
    pub async fn hold_lock() -> JsValue;
    #[wasm_bindgen(js_name = whenReleased)]
    pub async fn when_released(lock: &str);

    #[wasm_bindgen(js_name = tellOtherTabs)]
    pub fn tell_other_tabs();
    #[wasm_bindgen(js_name = goOffline)]
    pub fn go_offline(language: &str);
    #[wasm_bindgen(js_name = applyUpdate)]
    pub fn apply_update();
    pub fn download(name: &str, content: &str);
}

/// What to do with a stored record.
pub enum Update {
    Keep,
    Write(String),
    Delete,
}

fn message(error: JsValue) -> String {
    error
        .dyn_ref::<js_sys::Error>()
        .map_or_else(|| "unknown error".into(), |error| error.message().into())
}

/// A file of this build.
pub async fn fetch(name: &str) -> Result<Vec<u8>, String> {
    Ok(Uint8Array::new(&fetch_array(name).await.map_err(message)?).to_vec())
}

pub async fn read(key: &str) -> Result<Option<String>, String> {
    Ok(read_record(key).await.map_err(message)?.as_string())
}

pub async fn keys(prefix: &str) -> Result<Vec<String>, String> {
    let keys = js_sys::Array::from(&list_records(prefix).await.map_err(message)?);
    Ok(keys.iter().filter_map(|key| key.as_string()).collect())
}

/// Reads and writes a record in one transaction, so that no other tab comes between.
pub async fn update<T: 'static>(
    key: &str,
    change: impl FnOnce(Option<String>) -> (Update, T) + 'static,
) -> Result<T, String> {
    let (sender, mut receiver) = futures_channel::oneshot::channel();
    let change = Closure::once(move |stored: JsValue| {
        let (update, result) = change(stored.as_string());
        _ = sender.send(result);
        match update {
            Update::Keep => JsValue::UNDEFINED,
            Update::Write(text) => text.into(),
            Update::Delete => JsValue::NULL,
        }
    });
    update_record(key, change.as_ref()).await.map_err(message)?;
    receiver
        .try_recv()
        .ok()
        .flatten()
        .ok_or_else(|| "the record was not read".into())
}
