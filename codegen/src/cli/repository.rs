//! Every generated file of the repository.

use std::path::Path;

use super::{Library, Outcome, compile_all, files, schema};
use crate::emit::markdown;
use crate::emit::rust::{Home, index, tests};
use crate::{Error, load};

/// `cargo xtask generate`.
pub fn generate(root: &Path, check: bool) -> Result<Outcome, Error> {
    let specs = root.join("specs");
    let chips = compile_all(&Library::Folder(specs.clone()), &load::specs_in(&specs)?)?;
    let folders = ["generated/src/chips", "generated/tests/specs/chips", "docs/chips"]
        .map(|it| root.join(it));
    let [modules, test_files, pages] = &folders;
    let mut outputs = vec![(root.join("docs/spec.schema.json"), schema::json())];
    for (index, chip) in chips.iter().enumerate() {
        if let Some(other) = chips[..index].iter().find(|other| other.module() == chip.module()) {
            let (first, second) = (&other.resolved.paths[0], &chip.resolved.paths[0]);
            let message = format!(
                "error: {first} and {second} would both be the module `{}`; rename one",
                chip.module()
            );
            return Err(Error { message, refused: true });
        }
        let file = format!("{}.rs", chip.module());
        outputs.push((modules.join(&file), chip.rust(Home::Shipped)));
        outputs.push((pages.join(format!("{}.md", chip.id)), markdown::page(chip)));
        outputs.push((test_files.join(&file), tests::module(&chip.id, chip.chip(), &chip.derived)));
    }
    let all: Vec<_> = chips.iter().map(|chip| (chip.id.as_str(), chip.chip())).collect();
    outputs.push((modules.join("mod.rs"), index::chips(&all)));
    outputs.push((test_files.join("mod.rs"), index::tests(all.iter().map(|it| it.0))));
    outputs.push((pages.join("README.md"), markdown::index(&chips)));
    files::sync(&outputs, &folders, check)
}
