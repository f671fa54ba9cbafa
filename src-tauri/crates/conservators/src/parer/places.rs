//! Where ParER puts each file of a unit: the end of its URN, such as `DOC00002:00001`.

use faldone_formats::xml::Element;

use super::verify::Receipt;
use super::write::ADDITION_ROOT;
use crate::{Package, PackageFile};

/// The documents of an index, by role, in the order that numbers them.
pub(super) const DOCUMENTS: [&str; 4] = [
    "DocumentoPrincipale",
    "Allegati/Allegato",
    "Annessi/Annesso",
    "Annotazioni/Annotazione",
];

/// The one document of an index that adds it to a unit.
pub(super) fn added_document(index: &Element) -> Option<&Element> {
    let mut documents = index.elements().filter(|_| index.name == ADDITION_ROOT);
    documents.find(|element| element.child("IDDocumento").is_some())
}

/// Every file of a package with its place, read from the package's own `index`.
/// Only the `receipt` can say which number an added document took.
pub(super) fn of_files<'a>(
    index: &Element,
    package: &'a Package,
    receipt: &Receipt,
) -> Vec<(String, &'a PackageFile)> {
    let order =
        |component: &Element| format!("{:0>5}", component.text_at("OrdinePresentazione").trim());
    let mut places = Vec::new();
    let submitted = DOCUMENTS.iter().flat_map(|path| index.all(path)).zip(1..);
    let submitted = submitted.map(|(document, number)| (document, format!("DOC{number:05}")));
    let added = added_document(index).and_then(|document| {
        let id = document.text_at("IDDocumento");
        let place = receipt
            .files
            .iter()
            .find(|file| file.document == id)?
            .place()?;
        Some((document, place.split(':').next()?.to_owned()))
    });
    for (document, number) in submitted.chain(added) {
        for component in document.all("StrutturaOriginale/Componenti/Componente") {
            let place = format!("{number}:{}", order(component));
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
