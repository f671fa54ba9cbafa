//! The settings of the watched folders and of the service.

use std::net::{IpAddr, Ipv4Addr};
use std::path::Path;

use faldone_model::field::{Choice, Field, Form, Tab, Widget};
use faldone_model::{Catalogue, Edit, Finding, Message, Result, path, rules};

use super::producers;
use super::runner::{STATUS, Status};
use super::types::{IntakeSettings, IntakeView, ServiceSettings};
use crate::kernel::db::Db;
use crate::kernel::{Context, Kernel, revision};

pub(super) const SETTINGS: &str = "intake";
pub(super) const CODE: &str = "FALDONE-ACQUISIZIONE";
pub(super) const DEFAULT_PORT: u16 = 8771;

impl ServiceSettings {
    pub(super) fn ip(&self) -> Option<IpAddr> {
        match self.address.trim() {
            "" => Some(Ipv4Addr::LOCALHOST.into()),
            address => address.parse().ok(),
        }
    }

    pub(super) fn has_tls(&self) -> bool {
        !self.certificate_file.trim().is_empty() || !self.key_file.trim().is_empty()
    }
}

fn form(catalogue: &Catalogue) -> Form {
    let tipologie = catalogue
        .tipologie
        .iter()
        .map(|tipologia| Choice::literal(&tipologia.nome));
    let rules = Choice::translated(
        "regola-cartelle",
        &["unitPerFile", "unitPerFolder", "fascicoloPerFolder"],
    );
    let folder = vec![
        Field::text("path", "cartella-sorvegliata", 1024)
            .required()
            .widget(Widget::Folder),
        Field::choice("tipologia", "tipologia-acquisita", tipologie.collect()),
        Field::choice("rule", "regola-cartelle", rules).required(),
        Field::integer("quietSeconds", "attesa", 1, 3600),
        Field::flag("sends", "invia-subito"),
        Field::flag("enabled", "sorveglia"),
    ];
    let service = vec![
        Field::flag("enabled", "servizio-attivo"),
        Field::integer("port", "porta-servizio", 0, 65535),
        Field::text("address", "indirizzo-servizio", 100),
        Field::text("certificateFile", "certificato-servizio", 1024).widget(Widget::File),
        Field::text("keyFile", "chiave-servizio", 1024).widget(Widget::File),
    ];
    let folders = Field::list(
        "folders",
        "cartelle-sorvegliate",
        Field::group("", "cartella", folder),
        &["path"],
    );
    Form::single(vec![
        Tab::new("cartelle", vec![folders]).coded(CODE),
        Tab::new(
            "servizio",
            vec![Field::group("service", "servizio", service).required()],
        )
        .coded(CODE),
    ])
}

/// Whatever has an error here is not run.
pub(super) fn findings(
    settings: &IntakeSettings,
    catalogue: &Catalogue,
    archive: &Path,
) -> Vec<Finding> {
    let mut findings = rules::fields(&form(catalogue), &path::to_json(settings));
    let mut refuse =
        |at: String, id: &str| findings.push(Finding::error(CODE, at, Message::new(id)));
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let mut taken = vec![real(archive)];
    for (index, folder) in settings
        .folders
        .iter()
        .enumerate()
        .filter(|(_, folder)| !folder.path.trim().is_empty())
    {
        let (at, dir) = (
            format!("folders/{index}/path"),
            Path::new(folder.path.trim()),
        );
        if !dir.is_absolute() {
            refuse(at, "finding-relative-folder");
        } else if taken
            .iter()
            .any(|other| other.starts_with(real(dir)) || real(dir).starts_with(other))
        {
            refuse(at, "finding-folder-overlaps");
        }
        taken.push(real(dir));
    }
    match settings.service.ip() {
        None => refuse("service/address".to_owned(), "finding-bad-ip"),
        Some(ip) if !ip.is_loopback() && !settings.service.has_tls() => refuse(
            "service/certificateFile".to_owned(),
            "finding-service-needs-tls",
        ),
        Some(_) => {}
    }
    findings
}

/// For a copy of an archive, which would otherwise take what is meant for the original.
pub(crate) fn stop_intake(context: &Context) -> Result<()> {
    let Some(mut settings) = context.db.setting::<IntakeSettings>(SETTINGS)? else {
        return Ok(());
    };
    settings.service.enabled = false;
    for folder in &mut settings.folders {
        folder.enabled = false;
    }
    context.db.set_setting(SETTINGS, &settings)
}

pub(crate) fn open_intake(kernel: &Kernel) -> Result<IntakeView> {
    kernel.read_context(|context| {
        let settings: IntakeSettings = context.db.setting(SETTINGS)?.unwrap_or_default();
        let status = context
            .db
            .setting::<Status>(STATUS)?
            .filter(|status| kernel.owner.is_alive(&status.owner))
            .unwrap_or_default();
        let form = form(&context.catalogue);
        let mut findings = [
            findings(&settings, &context.catalogue, kernel.dir()),
            status.problems,
        ]
        .concat();
        rules::arrange(&mut findings, &form, &path::to_json(&settings));
        Ok(IntakeView {
            revision: revision::of(&settings),
            settings,
            form,
            findings,
            service_url: status.service_url,
            producers: producers::list_producers(context.db, "ORDER BY name", [])?,
        })
    })
}

pub(crate) fn edit_intake(kernel: &Kernel, edits: &[Edit]) -> Result<IntakeView> {
    save_intake(kernel, edits, None)
}

pub(crate) fn save_intake(
    kernel: &Kernel,
    edits: &[Edit],
    seen: Option<&str>,
) -> Result<IntakeView> {
    kernel.write(|context| {
        let before: IntakeSettings = context.db.setting(SETTINGS)?.unwrap_or_default();
        revision::check(seen, &revision::of(&before))?;
        let mut settings = path::apply(&before, &revision::by_position(&before, edits)?)?;
        for folder in &mut settings.folders {
            folder.enabled &= before.folders.iter().any(|was| was.path == folder.path);
        }
        context.db.set_setting(SETTINGS, &settings)
    })?;
    open_intake(kernel)
}

pub(crate) fn rename_tipologie(db: Db, new_name: impl Fn(&str) -> Option<String>) -> Result<()> {
    let Some(mut settings) = db.setting::<IntakeSettings>(SETTINGS)? else {
        return Ok(());
    };
    for folder in &mut settings.folders {
        if let Some(to) = new_name(&folder.tipologia) {
            folder.tipologia = to;
        }
    }
    db.set_setting(SETTINGS, &settings)
}
