//! The catalogue's draft, and its published versions.

mod effects;
mod files;
mod registri;
mod renaming;
mod sent;
mod titolario;

use faldone_conservators::Setup;
use faldone_conservators::parer;
use faldone_model::catalogue::same_name;
use faldone_model::field::Choice;
use faldone_model::soggetto::{CODICE_FISCALE, PARTITA_IVA};
use faldone_model::value::date_text;
use faldone_model::{
    Catalogue, Edit, Error, Finding, Message, Result, Soggetto, forms, path, rules,
};

use crate::archive::Context;
use crate::db::Json;
use crate::views::{CatalogueVersion, CatalogueView};
use crate::{Archive, clock};
pub(crate) use files::{example, starter};
pub(crate) use renaming::respell;
pub(crate) use sent::form_as_sent;

const DRAFT: &str = "catalogue-draft";

fn form(catalogue: &Catalogue, setup: &Setup) -> faldone_model::field::Form {
    let conservatori = setup
        .conservatori
        .iter()
        .map(|c| Choice::described(&c.id, &c.nome));
    forms::catalogue(catalogue, conservatori.collect())
}

impl Context<'_> {
    pub(crate) fn catalogue_draft(&self) -> Result<Catalogue> {
        Ok(self
            .db
            .setting(DRAFT)?
            .unwrap_or_else(|| (*self.catalogue).clone()))
    }

    fn publish(&self, catalogue: &Catalogue) -> Result<()> {
        self.db.run(
            "INSERT INTO catalogues (at, body) VALUES (?, ?)",
            (clock::now(), Json(catalogue)),
        )?;
        self.withdraw_proposals(catalogue)?;
        self.db.outdate_drafts()
    }

    fn catalogue_view(&self) -> Result<CatalogueView> {
        let catalogue = self.catalogue_draft()?;
        let form = form(&catalogue, &self.setup);
        let mut findings = parer::check_catalogue(&catalogue);
        findings.extend(rules::catalogue(&catalogue, &form));
        let sql = "SELECT version, at FROM catalogues ORDER BY version DESC";
        Ok(CatalogueView {
            unpublished: catalogue != *self.catalogue,
            versions: self.db.rows(sql, [], |row| {
                Ok(CatalogueVersion {
                    version: row.get(0)?,
                    at: row.get(1)?,
                })
            })?,
            catalogue,
            form,
            findings,
        })
    }
}

impl Archive {
    /// The version in force.
    pub fn catalogue(&self) -> Result<Catalogue> {
        self.transact(|context| Ok((*context.catalogue).clone()))
    }

    pub fn open_catalogue(&self) -> Result<CatalogueView> {
        self.transact(|context| context.catalogue_view())
    }

    fn redraft(
        &self,
        change: impl FnOnce(Catalogue, &Context) -> Result<Catalogue>,
    ) -> Result<CatalogueView> {
        self.transact(|context| {
            let mut draft = change(context.catalogue_draft()?, context)?;
            context.settle_numbering(&mut draft);
            context.db.set_setting(DRAFT, &draft)?;
            context.catalogue_view()
        })
    }

    pub fn edit_catalogue(&self, edits: &[Edit]) -> Result<CatalogueView> {
        self.redraft(|draft, context| {
            let edit = |draft, edit| renaming::edit(&draft, edit, &context.catalogue);
            edits.iter().try_fold(draft, edit)
        })
    }

    pub fn publish_catalogue(&self) -> Result<CatalogueView> {
        self.transact(|context| {
            let mut view = context.catalogue_view()?;
            if view.findings.iter().any(Finding::is_error) {
                return Err(Error::refusal(Message::new("error-catalogue-has-findings")));
            }
            if view.unpublished {
                let changes = renaming::settle(&mut view.catalogue, &context.catalogue);
                context.follow_renamings(&changes)?;
                context.publish(&view.catalogue)?;
            }
            context
                .db
                .run("DELETE FROM settings WHERE name = ?", [DRAFT])
                .map(drop)
        })?;
        self.open_catalogue()
    }

    pub fn restore_catalogue(&self, version: i64) -> Result<CatalogueView> {
        self.redraft(|_, context| Ok((*self.catalogue_at(context.db, version)?).clone()))
    }

    /// It applies at once, without publishing what else the draft holds.
    pub fn remember_soggetto(&self, soggetto: &Soggetto) -> Result<()> {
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
        self.transact(|context| {
            let published = with_entry((*context.catalogue).clone());
            let mut findings =
                rules::catalogue(&published, &form(&published, &context.setup)).into_iter();
            if findings
                .any(|finding| finding.is_error() && path::is_within(&finding.path, "soggetti"))
            {
                return Err(Error::refusal(Message::new("error-soggetto-has-findings")));
            }
            if published != *context.catalogue {
                context
                    .db
                    .set_setting(DRAFT, &with_entry(context.catalogue_draft()?))?;
                context.publish(&published)?;
            }
            Ok(())
        })
    }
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
