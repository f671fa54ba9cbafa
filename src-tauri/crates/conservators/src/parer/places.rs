//! Where ParER puts each file of a unit: the end of its URN, such as `DOC00002:00001`.

use faldone_formats::xml::Element;

use crate::{Package, PackageFile};

/// The documents of an index or of a receipt, by role, in the order that numbers them.
pub(super) const DOCUMENTS: [&str; 4] = [
    "DocumentoPrincipale",
    "Allegati/Allegato",
    "Annessi/Annesso",
    "Annotazioni/Annotazione",
];

/// Every file of a package with its place, read from the package's own `index`.
pub(super) fn of_files<'a>(
    index: &Element,
    package: &'a Package,
) -> Vec<(String, &'a PackageFile)> {
    let order =
        |component: &Element| format!("{:0>5}", component.text_at("OrdinePresentazione").trim());
    let mut places = Vec::new();
    for (number, document) in DOCUMENTS
        .iter()
        .flat_map(|path| index.all(path))
        .enumerate()
    {
        for component in document.all("StrutturaOriginale/Componenti/Componente") {
            let place = format!("DOC{:05}:{}", number + 1, order(component));
            for sub in component.all("SottoComponenti/SottoComponente") {
                places.push((sub.text_at("ID"), format!("{place}:{}", order(sub))));
            }
            places.push((component.text_at("ID"), place));
        }
    }
    let place_of = |file: &PackageFile| {
        let found = places.iter().find(|(id, _)| *id == file.id);
        // A place that no URN ends with, so the file can never pass for verified.
        found.map_or_else(|| "?".to_owned(), |(_, place)| place.clone())
    };
    package
        .files
        .iter()
        .map(|file| (place_of(file), file))
        .collect()
}
