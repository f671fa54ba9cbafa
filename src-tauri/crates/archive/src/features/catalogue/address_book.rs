//! The soggetti that the catalogue remembers.

use faldone_model::catalogue::same_name;
use faldone_model::soggetto::{CODICE_FISCALE, PARTITA_IVA};
use faldone_model::value::date_text;
use faldone_model::{Catalogue, Error, Message, Result, Soggetto, path, rules};

use super::draft::{self, DRAFT, form};
use crate::kernel::Kernel;

/// It applies at once, without publishing what else the draft holds.
pub(crate) fn remember_soggetto(kernel: &Kernel, soggetto: &Soggetto) -> Result<()> {
    let entry = Soggetto {
        ruolo: String::new(),
        eventi: Vec::new(),
        ..soggetto.clone()
    };
    let with_entry = |mut catalogue: Catalogue| {
        match same_soggetto(&catalogue.soggetti, &entry) {
            Some(index) => catalogue.soggetti[index] = entry.clone(),
            None => catalogue.soggetti.push(entry.clone()),
        }
        catalogue
    };
    kernel.write(|context| {
        let published = with_entry((*context.catalogue).clone());
        let mut findings =
            rules::catalogue(&published, &form(&published, &context.setup)).into_iter();
        if findings.any(|finding| finding.is_error() && path::is_within(&finding.path, "soggetti"))
        {
            return Err(Error::refusal(Message::new("error-soggetto-has-findings")));
        }
        if published != *context.catalogue {
            context
                .db
                .set_setting(DRAFT, &with_entry(draft::catalogue_draft(context)?))?;
            draft::publish(context, &published)?;
        }
        Ok(())
    })
}

/// The entry that `entry` updates: one with the same code, or else one with the same name that no
/// code and no date of birth tells apart. A namesake's codes are never dropped.
fn same_soggetto(book: &[Soggetto], entry: &Soggetto) -> Option<usize> {
    let codes = |one: &Soggetto| {
        [CODICE_FISCALE, PARTITA_IVA].map(|kind| one.code(kind).filter(|code| !code.is_empty()))
    };
    let own = codes(entry);
    // The offices of one administration share its code.
    let is_alike = |known: &Soggetto| known.tipo == entry.tipo && known.ipa.uor == entry.ipa.uor;
    let has_same_code = |known: &Soggetto| {
        let mut pairs = codes(known).into_iter().zip(&own);
        pairs.find_map(|(theirs, ours)| Some(theirs? == *ours.as_ref()?)) == Some(true)
    };
    let is_namesake = |known: &Soggetto| {
        let born = known.data_nascita.trim();
        same_name(&known.display_name(), &entry.display_name())
            && codes(known).iter().all(Option::is_none)
            && (born.is_empty() || date_text(born) == date_text(&entry.data_nascita))
    };
    let find = |is_it: &dyn Fn(&Soggetto) -> bool| {
        book.iter()
            .position(|known| is_alike(known) && is_it(known))
    };
    find(&|known| known == entry)
        .or_else(|| find(&has_same_code))
        .or_else(|| find(&is_namesake))
}
