//! The body and its conservators. Secrets are never part of it.

use std::io::{Read, Seek};

use faldone_model::catalogue::same_name;
use faldone_model::field::{Choice, Field, Form, Tab};
use faldone_model::{Ente, Finding, Message, Result, path, rules, tax_code};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{
    Connector, Inspection, PROXY_PASSWORD, Package, RetrievalKind, Secrets, aruba, dax, flat,
    handover, legaldoc, mailbox, parer,
};

pub(crate) const CODE: &str = "FALDONE-CONFIGURAZIONE";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Setup {
    pub ente: Ente,
    pub conservatori: Vec<Conservatore>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Conservatore {
    /// Given by the archive; it outlives a change of name.
    pub id: String,
    pub nome: String,
    pub tipo: TipoConservatore,
    pub uso: Uso,
    pub parer: parer::Settings,
    pub aruba: aruba::Settings,
    pub dax: dax::Settings,
    pub legaldoc: legaldoc::Settings,
    pub handover: handover::Settings,
    /// For a conservator that answers by report.
    pub posta: mailbox::Settings,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum TipoConservatore {
    #[default]
    Parer,
    Aruba,
    Legaldoc,
    Dax,
    /// Arancia, or any conservator to which a person delivers.
    Handover,
}

/// Only what goes to production has legal value.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Uso {
    Produzione,
    /// The conservator's own test environment.
    #[default]
    Collaudo,
    /// One of our practice servers. Only a demo archive has them.
    Pratica,
}

impl Setup {
    /// The conservator that a catalogue names by id; where it names none, the first.
    pub fn route(&self, id: &str) -> Option<&Conservatore> {
        self.conservatori
            .iter()
            .find(|c| id.is_empty() || c.id == id)
    }

    pub fn by_id(&self, id: &str) -> Option<&Conservatore> {
        self.conservatori.iter().find(|c| c.id == id)
    }

    pub fn form(&self, is_demo: bool) -> Form {
        let ente = vec![
            Field::text("denominazione", "denominazione-ente", 254).required(),
            Field::text("codiceFiscale", "codice-fiscale", 11),
            Field::text("codiceIpa", "codice-ipa", 100).required(),
            Field::text("codiceAoo", "codice-aoo", 100).required(),
            Field::text("denominazioneAoo", "denominazione-aoo", 254),
            Field::text("pec", "pec", 254).required(),
        ];
        let uses: &[&str] = if is_demo {
            &["pratica"]
        } else {
            &["collaudo", "produzione"]
        };
        let conservatore = vec![
            Field::text("nome", "nome-conservatore", 100).required(),
            Field::choice(
                "tipo",
                "tipo-conservatore",
                Choice::translated(
                    "conservatore",
                    &["parer", "aruba", "legaldoc", "dax", "handover"],
                ),
            )
            .required(),
            Field::choice("uso", "uso", Choice::translated("uso", uses)).required(),
            parer::Settings::field(is_demo).when("tipo", &["parer"]),
            aruba::Settings::field(is_demo).when("tipo", &["aruba"]),
            legaldoc::Settings::field(is_demo).when("tipo", &["legaldoc"]),
            dax::Settings::field(is_demo).when("tipo", &["dax"]),
            handover::Settings::field().when("tipo", &["handover"]),
            mailbox::Settings::field().when("tipo", &["aruba", "dax", "handover"]),
        ];
        let item = Field::group("", "conservatore-configurato", conservatore);
        let conservatori = Field::list("conservatori", "conservatori", item, &["nome"]).required();
        Form::single(vec![
            Tab::new("ente", vec![Field::group("ente", "ente", ente).required()]).coded(CODE),
            Tab::new("conservatori", vec![conservatori]).coded(CODE),
        ])
    }

    pub fn findings(&self, is_demo: bool) -> Vec<Finding> {
        let (form, json) = (self.form(is_demo), path::to_json(self));
        let mut findings = rules::fields(&form, &json);
        let code = self.ente.codice_fiscale.trim();
        if !code.is_empty() && !tax_code::is_numeric(code) {
            findings.push(Finding::error(
                CODE,
                "ente/codiceFiscale",
                Message::new("finding-codice-fiscale"),
            ));
        }
        let pec = self.ente.pec.trim();
        if !pec.is_empty() && !is_mail_address(pec) {
            let message = Message::new("finding-bad-pec").with("value", pec);
            findings.push(Finding::error(CODE, "ente/pec", message));
        }
        for (index, conservatore) in self.conservatori.iter().enumerate() {
            let at = format!("conservatori/{index}");
            if self.conservatori[..index]
                .iter()
                .any(|earlier| same_name(&earlier.nome, &conservatore.nome))
            {
                findings.push(Finding::error(
                    CODE,
                    format!("{at}/nome"),
                    Message::new("finding-name-repeated"),
                ));
            }
            if let Some(posta) = conservatore.mailbox() {
                posta.check(conservatore.uso, &at, &mut findings);
            }
            match conservatore.tipo {
                TipoConservatore::Legaldoc => {
                    conservatore
                        .legaldoc
                        .check(conservatore.uso, &at, &mut findings)
                }
                TipoConservatore::Dax => {
                    conservatore.dax.check(conservatore.uso, &at, &mut findings)
                }
                TipoConservatore::Handover => conservatore.handover.check(&at, &mut findings),
                TipoConservatore::Aruba => {
                    conservatore
                        .aruba
                        .check(conservatore.uso, &at, &mut findings)
                }
                TipoConservatore::Parer => {
                    conservatore
                        .parer
                        .check(conservatore.uso, &at, &mut findings)
                }
            }
        }
        rules::arrange(&mut findings, &form, &json);
        findings
    }
}

/// One address, with a domain such as `pec.comune.it`.
fn is_mail_address(text: &str) -> bool {
    let is_made_of = |part: &str, signs: &str| {
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || signs.contains(c);
        part.split('.')
            .all(|word| !word.is_empty() && word.chars().all(is_allowed))
    };
    text.split_once('@').is_some_and(|(name, domain)| {
        is_made_of(name, "-_+'&") && is_made_of(domain, "-") && domain.contains('.')
    })
}

impl Conservatore {
    pub fn has_legal_value(&self) -> bool {
        self.uso == Uso::Produzione
    }

    /// It takes a tipologia only through a mapping onto one of its classes.
    pub fn needs_mapping(&self) -> bool {
        self.mapping_kind().is_some()
    }

    pub fn has_dry_run(&self) -> bool {
        self.abilities().dry_run
    }

    pub fn secret_names(&self) -> &'static [&'static str] {
        match self.tipo {
            TipoConservatore::Parer => self.parer.secret_names(),
            TipoConservatore::Aruba if self.aruba.channel == aruba::Channel::Folder => &[],
            TipoConservatore::Aruba => &[aruba::PASSWORD],
            TipoConservatore::Legaldoc if self.legaldoc.network.proxy_user.trim().is_empty() => {
                &[legaldoc::PASSWORD]
            }
            TipoConservatore::Legaldoc => &[legaldoc::PASSWORD, PROXY_PASSWORD],
            TipoConservatore::Dax => self.dax.secret_names(),
            TipoConservatore::Handover => &[],
        }
    }

    /// Its mailbox, if it answers by report and one is to be read.
    pub fn mailbox(&self) -> Option<&mailbox::Settings> {
        Some(&self.posta).filter(|posta| posta.is_read() && self.abilities().answers_by_report)
    }

    /// Those of its account, and that of its mailbox.
    pub fn all_secret_names(&self) -> Vec<&'static str> {
        let own = self.secret_names().iter().copied();
        own.chain(self.mailbox().map(|_| mailbox::PASSWORD))
            .collect()
    }

    /// Makes no call yet.
    pub fn connect(&self, secrets: Secrets) -> Box<dyn Connector> {
        match self.tipo {
            TipoConservatore::Parer => Box::new(parer::Client::new(self.parer.clone(), secrets)),
            TipoConservatore::Aruba => Box::new(aruba::Courier {
                settings: self.aruba.clone(),
                secrets,
            }),
            TipoConservatore::Legaldoc => Box::new(legaldoc::Client {
                settings: self.legaldoc.clone(),
                secrets,
            }),
            TipoConservatore::Dax => dax::connect(&self.dax, secrets),
            TipoConservatore::Handover => Box::new(self.handover.clone()),
        }
    }

    /// Compares a retrieved ZIP with the package that was sent and with its rapporto.
    pub fn inspect(
        &self,
        zip: impl Read + Seek,
        kind: RetrievalKind,
        sent: &Package,
        rapporto: &[u8],
    ) -> Result<Inspection> {
        match self.tipo {
            TipoConservatore::Parer => parer::inspect(zip, kind, sent, rapporto),
            TipoConservatore::Dax => dax::inspect(zip, sent),
            _ => flat::inspect(zip, sent),
        }
    }
}
