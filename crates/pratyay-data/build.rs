//! Compiles each language's sources into its bundles.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for language in ["hindi", "gujarati", "bengali"] {
        println!("cargo::rerun-if-changed={language}");
        match pratyay_compile::compile_folder(Path::new(language)) {
            Ok(compiled) => {
                fs::write(out.join(format!("{language}.bundle")), compiled.bundle)?;
                fs::write(out.join(format!("{language}.meanings")), compiled.meanings)?;
            }
            Err(error) => error
                .faults
                .iter()
                .for_each(|fault| println!("cargo::error={fault}")),
        }
    }
    Ok(())
}
