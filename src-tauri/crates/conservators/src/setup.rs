//! The body and its conservators. Secrets are never part of it.

use faldone_model::catalogue::same_name;
use faldone_model::field::{Choice, Field, Form, Tab};
use faldone_model::{Ente, Finding, Message, path, rules, tax_code};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::registry::providers;
use crate::{Conservatore, mailbox};

pub(crate) const CODE: &str = "FALDONE-CONFIGURAZIONE";

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Setup {
    pub ente: Ente,
    pub conservatori: Vec<Conservatore>,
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
        let item = Field::group("", "conservatore-configurato", account_fields(is_demo));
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
            let provider = conservatore.provider();
            provider.check_settings(conservatore, &at, &mut findings);
        }
        rules::arrange(&mut findings, &form, &json);
        findings
    }
}

/// The fields of one account. Each provider's are shown when `tipo` is its name.
fn account_fields(is_demo: bool) -> Vec<Field> {
    let uses: &[&str] = if is_demo {
        &["pratica"]
    } else {
        &["collaudo", "produzione"]
    };
    let (mut choices, mut groups, mut by_report) = (Vec::new(), Vec::new(), Vec::new());
    for provider in providers() {
        let name = provider.name();
        choices.push(Choice {
            value: name.to_owned(),
            label: provider.label(),
        });
        groups.push(provider.settings_form(is_demo).when("tipo", &[name]));
        by_report.extend(provider.abilities().answers_by_report.then_some(name));
    }
    let mut fields = vec![
        Field::text("nome", "nome-conservatore", 100).required(),
        Field::choice("tipo", "tipo-conservatore", choices).required(),
        Field::choice("uso", "uso", Choice::translated("uso", uses)).required(),
    ];
    fields.extend(groups);
    fields.push(mailbox::Settings::field().when("tipo", &by_report));
    fields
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
