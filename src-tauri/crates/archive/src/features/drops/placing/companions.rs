//! Joins each file that waited to the document that it belongs to.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::io::Read;
use std::path::Path;

use faldone_formats::content::{self, ContentKind, ListedFile, Transmission};
use faldone_model::{Message, Result, Ruolo};

use super::{Placer, piece, role};
use crate::features::composing::{Target, Work};
use crate::features::drops::copy::Arrived;
use crate::features::drops::fill;
use crate::features::drops::ledger::invoice_name;
use crate::features::drops::segnatura::{describes, is_main};
use crate::features::records;
use crate::kernel::Context;

impl Placer {
    /// A segnatura comes first, since it may be what makes a document a protocolled one. The
    /// allegati come next, since signatures and receipts may belong to them.
    pub(super) fn place_waiting(&mut self, work: &mut Work) -> Result<()> {
        self.file_units(work)?;
        let (mut attached, mut others) = (Vec::new(), Vec::new());
        for file in std::mem::take(&mut self.waiting) {
            if self.attached.contains(&file.path) {
                attached.push(file);
            } else if !(file.is_segnatura() && self.join(work, &file)?) {
                others.push(file);
            }
        }
        let mut mains = HashMap::new();
        for file in &attached {
            let folder = file.path.parent();
            if let Entry::Vacant(slot) = mains.entry(folder) {
                slot.insert(self.protocolled_beside(work.context, &file.path)?);
            }
            match &mains[&folder][..] {
                [main] => self.add_to_unit(work, file, &role(main, Ruolo::Allegato))?,
                _ => self.place_alone(work, file, "import-no-single-main")?,
            }
        }
        for file in others {
            if !self.join(work, &file)? {
                let reason = match file.transmission {
                    Some(Transmission::MalformedSegnatura(_)) => "import-segnatura-unread",
                    _ => "import-companion-alone",
                };
                self.place_alone(work, &file, reason)?;
            }
        }
        Ok(())
    }

    fn place_alone(&mut self, work: &mut Work, file: &Arrived, reason: &str) -> Result<()> {
        let held = self.outcome.held.len();
        self.place_one(work, file)?;
        if self.outcome.held.len() == held {
            self.outcome
                .notes
                .push(Message::new(reason).with("name", &file.name));
        }
        Ok(())
    }

    /// The units of this drop, from the folder of `file`, that have a registration of their own.
    pub(in crate::features::drops) fn protocolled_beside(
        &self,
        context: &Context,
        file: &Path,
    ) -> Result<Vec<String>> {
        let mut units = Vec::new();
        for id in self.ledger.units_beside(file)? {
            if records::unita(context, &id)?.is_registered() {
                units.push(id);
            }
        }
        Ok(units)
    }

    fn join(&mut self, work: &mut Work, file: &Arrived) -> Result<bool> {
        let context = work.context;
        let unit = match (&file.kind, &file.transmission) {
            (ContentKind::Sdi(message), _) => self.invoice_of(context, file, &message.nome_file)?,
            (_, Some(Transmission::Receipt { id, subject })) => {
                self.message_of(context, file, id, subject)?
            }
            (_, Some(Transmission::Segnatura(segnatura))) => {
                let main = segnatura
                    .main
                    .as_ref()
                    .map(|main| self.holder_of(context, file, main));
                let unit = main.transpose()?.flatten();
                if let Some(unit) = &unit {
                    self.gather(work, file, &segnatura.attachments, unit)?;
                }
                unit
            }
            (_, Some(_)) => None,
            (_, None) => return self.join_signed_file(work, file),
        };
        let Some(unit) = unit else {
            return Ok(false);
        };
        if !records::unita(context, &unit)?
            .files()
            .contains(&&file.file)
        {
            work.place(
                vec![piece(file.componente())],
                &role(&unit, Ruolo::Annesso),
                &Ok,
            )?;
            // A segnatura speaks of the main document only, and a receipt fills nothing.
            let speaks = match &file.transmission {
                Some(Transmission::Segnatura(own)) => {
                    describes(own, &records::unita(context, &unit)?)
                }
                other => other.is_none(),
            };
            if speaks {
                work.revise(&unit, |unita| {
                    Ok(fill::from_companion(unita, file, context))
                })?;
            }
        }
        self.outcome.units.push(unit);
        Ok(true)
    }

    /// Its invoice came in this drop, or is still a draft.
    fn invoice_of(
        &self,
        context: &Context,
        message: &Arrived,
        stated: &str,
    ) -> Result<Option<String>> {
        let name = invoice_name(if stated.is_empty() {
            &message.name
        } else {
            stated
        });
        let unit = self.ledger.referred_to(&name, &message.path)?;
        if unit.is_some() || !name.contains('_') {
            return Ok(unit);
        }
        let sql = "SELECT id FROM records WHERE state = 'draft' AND kind = 'unita' AND NOT removed AND instr(search, char(10) || ? || '.xml')";
        context.db.value(sql, [&name])
    }

    /// Its message came in this drop, or is a draft that still has the message's subject.
    fn message_of(
        &self,
        context: &Context,
        receipt: &Arrived,
        id: &str,
        subject: &str,
    ) -> Result<Option<String>> {
        if id.is_empty() {
            return Ok(None);
        }
        if let Some(unit) = self.ledger.referred_to(id, &receipt.path)? {
            return Ok(Some(unit));
        }
        let sql =
            "SELECT id, impronta FROM records WHERE kind = 'unita' AND oggetto = ? COLLATE NOCASE
                   AND NOT removed AND +state = 'draft' AND impronta IS NOT NULL LIMIT 20";
        let drafts: Vec<(String, String)> = context
            .db
            .rows(sql, [subject], |row| Ok((row.get(0)?, row.get(1)?)))?;
        let wanted = Some(Transmission::Message { id: id.to_owned() });
        let is_it = |sha256: &str| {
            stored(context, sha256)
                .is_some_and(|mail| content::transmission(&mail, "EML", "") == wanted)
        };
        Ok(drafts
            .into_iter()
            .find(|(_, sha256)| is_it(sha256))
            .map(|(unit, _)| unit))
    }

    /// By hash in this drop or among the drafts, else by name beside the segnatura.
    fn holder_of(
        &self,
        context: &Context,
        segnatura: &Arrived,
        listed: &ListedFile,
    ) -> Result<Option<String>> {
        if let Some(sha256) = &listed.sha256 {
            let sql = "SELECT id FROM record_files JOIN records ON id = record
                       WHERE sha256 = ? AND NOT removed AND state = 'draft' ORDER BY seq DESC LIMIT 1";
            let unit = self.ledger.with_content(sha256, &segnatura.path)?;
            if let Some(unit) = unit.or(context.db.value(sql, [sha256])?) {
                return Ok(Some(unit));
            }
        }
        self.ledger.named(&listed.name, &segnatura.path)
    }

    /// The allegati that a segnatura lists, and that this drop made units of, join its document.
    /// One with a registration of its own stays a unit.
    fn gather(
        &mut self,
        work: &mut Work,
        segnatura: &Arrived,
        listed: &[ListedFile],
        unit: &str,
    ) -> Result<()> {
        let (context, own) = (work.context, records::unita(work.context, unit)?);
        for listed in listed {
            let Some(other) = self.holder_of(context, segnatura, listed)? else {
                continue;
            };
            let found = records::unita(context, &other)?;
            let is_separate = found.is_registered() && found.chiave != own.chiave;
            if other != unit
                && !is_separate
                && is_main(listed, &found)
                && self.ledger.move_unit(&other, unit)?
            {
                self.file_units(work)?;
                work.merge(std::slice::from_ref(&other), &role(unit, Ruolo::Allegato))?;
                self.outcome.units.retain(|id| *id != other);
            }
        }
        Ok(())
    }

    fn join_signed_file(&mut self, work: &mut Work, companion: &Arrived) -> Result<bool> {
        let named = self.ledger.namesakes(&companion.path)?.into_iter();
        let is_signature = companion.kind == ContentKind::DetachedSignature;
        let verdicts = named.map(|placed| {
            let is_broken =
                is_signature && differs(work.context, &companion.file.sha256, &placed.sha256);
            (placed, is_broken)
        });
        let Some((signed, is_broken)) = verdicts.min_by_key(|(_, is_broken)| *is_broken) else {
            return Ok(false);
        };
        let mut componente = companion.componente();
        if is_signature { "Firma" } else { "Marca" }.clone_into(&mut componente.tipo);
        componente
            .file
            .iter_mut()
            .for_each(|file| file.broken_signature = is_broken);
        let target = Target::Componente {
            unita: signed.unit.clone(),
            componente: signed.componente.clone(),
        };
        let is_sub = records::unita(work.context, &signed.unit)?
            .components()
            .iter()
            .any(|p| p.is_sub && p.componente.id == signed.componente);
        Ok(!is_sub
            && !work
                .place(vec![piece(componente)], &target, &Ok)?
                .is_empty())
    }
}

fn stored(context: &Context, sha256: &str) -> Option<Vec<u8>> {
    let mut file = context
        .kernel
        .store
        .open(sha256)
        .ok()
        .filter(|file| file.remaining() <= content::MAX_BYTES)?;
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes).ok().map(|_| bytes)
}

/// True only if the signature was checked against the content, and does not match it.
fn differs(context: &Context, signature: &str, content: &str) -> bool {
    let checked = stored(context, signature)
        .zip(stored(context, content))
        .map(|(signature, content)| content::detached_signatures(&signature, &content));
    checked.is_some_and(|signatures| {
        signatures
            .iter()
            .any(|signature| signature.matches == Some(false))
    })
}
