//! A made-up invoice with its style sheet, ready for the practice Aruba.

use std::path::Path;

use faldone_model::{Edit, Record, Result};

use crate::features::composing::{self, Target};
use crate::features::drops::{self, ImportOptions};
use crate::kernel::{Kernel, disk};

const INVOICE: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<FatturaDiEsempio>
  <Avvertenza>Documento inventato: non è una FatturaPA.</Avvertenza>
  <Numero>27/A</Numero>
  <Cliente>Costruzioni Immaginarie S.r.l.</Cliente>
  <Causale>Noleggio della sala civica</Causale>
  <Importo>366.00</Importo>
</FatturaDiEsempio>
"#;

const STYLE_SHEET: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/"><p>Fattura <xsl:value-of select="//Numero"/></p></xsl:template>
</xsl:stylesheet>
"#;

pub(super) fn add(kernel: &Kernel, dir: &Path, date: &str) -> Result<()> {
    let values = [
        ("oggetto", "Fattura 27/A, noleggio della sala civica"),
        ("data", date),
        ("NumeroFattura", "27/A"),
        ("DataFattura", date),
        ("Denominazione", "Costruzioni Immaginarie S.r.l."),
        ("PartitaIva", "99999999990"),
        ("ImportoTotale", "366,00"),
    ];
    let options = ImportOptions {
        tipologia: Some("Fattura attiva".to_owned()),
        values: values
            .map(|(name, value)| (name.to_owned(), value.to_owned()))
            .into(),
        ..ImportOptions::default()
    };
    let invoice = disk::copy_into(dir, "IT12345678903_00027.xml", &mut INVOICE.as_bytes())?;
    let sheet = [disk::copy_into(
        dir,
        "fattura.xsl",
        &mut STYLE_SHEET.as_bytes(),
    )?];
    for id in drops::import(
        kernel,
        &[invoice],
        &Target::Archive,
        &options,
        &|_, _, _| true,
    )?
    .units
    {
        let Record::Unita(unita) = composing::open_record(kernel, &id)?.record else {
            continue;
        };
        for placed in unita.components() {
            let target = Target::Componente {
                unita: id.clone(),
                componente: placed.componente.id.clone(),
            };
            drops::import(
                kernel,
                &sheet,
                &target,
                &ImportOptions::default(),
                &|_, _, _| true,
            )?;
            composing::edit_record(
                kernel,
                &id,
                &[Edit::new(
                    format!("{}/sottocomponenti/0/tipo", placed.path),
                    "Foglio di trasformazione",
                )],
            )?;
        }
    }
    Ok(())
}
