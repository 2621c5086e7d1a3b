//! The steps of the web build that need Rust: `scripts/build` runs them.

use std::fs;
use std::path::Path;

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let Some((out, modules)) = arguments.split_first() else {
        bail!("usage: pratyay-web-build OUT WASM...")
    };
    fs::create_dir_all(out)?;
    for language in pratyay_data::LANGUAGES {
        fs::write(
            Path::new(out).join(format!("{}.bundle", language.code)),
            language.bundle,
        )?;
        fs::write(
            Path::new(out).join(format!("{}.meanings", language.code)),
            language.meanings,
        )?;
    }
    for module in modules {
        Bindgen::new()
            .input_path(module)
            .web(true)?
            .typescript(true)
            .omit_default_module_path(false)
            .remove_name_section(true)
            .generate(out)?;
    }
    Ok(())
}
