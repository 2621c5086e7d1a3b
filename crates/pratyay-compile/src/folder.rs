//! Reads a language's folder from disk.

use std::fs;
use std::path::Path;

use crate::{CompileError, Compiled, Fault, compile};

const EXTENSIONS: [&str; 4] = ["txt", "tsv", "rules", "lex"];
const DEEPEST: usize = 8;

/// Compiles the sources in a folder and its subfolders. They may be UTF-8 or UTF-16.
pub fn compile_folder(folder: &Path) -> Result<Compiled, CompileError> {
    let mut sources = Vec::new();
    read(folder, "", &mut sources)?;
    compile(&sources).map_err(|mut error| {
        error
            .faults
            .iter_mut()
            .for_each(|fault| fault.file = folder.join(&fault.file).display().to_string());
        error
    })
}

fn read(folder: &Path, prefix: &str, sources: &mut Vec<(String, String)>) -> Result<(), Fault> {
    for entry in fs::read_dir(folder).map_err(|error| Fault::in_file(folder.display(), error))? {
        let entry = entry.map_err(|error| Fault::in_file(folder.display(), error))?;
        let (path, name) = (
            entry.path(),
            entry.file_name().to_string_lossy().into_owned(),
        );
        if name.starts_with('.') {
            continue;
        }
        if path.is_dir() && prefix.matches('/').count() < DEEPEST {
            read(&path, &format!("{prefix}{name}/"), sources)?;
        } else if path
            .extension()
            .is_some_and(|extension| EXTENSIONS.iter().any(|known| extension == *known))
        {
            let bytes = fs::read(&path).map_err(|error| Fault::in_file(path.display(), error))?;
            let text = pratyay_script::decode(&bytes)
                .map_err(|error| Fault::in_file(path.display(), error))?;
            sources.push((format!("{prefix}{name}"), text));
        }
    }
    Ok(())
}
