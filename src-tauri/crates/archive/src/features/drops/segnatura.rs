//! Fills a unit from its segnatura. That is our key only when the body and the AOO are ours.

use faldone_formats::content::{ListedFile, Segnatura, Transmission};
use faldone_model::catalogue::same_name;
use faldone_model::origin::{ANNO, DATA, Mark, NUMERO, OGGETTO, Origin};
use faldone_model::stamp::Stamp;
use faldone_model::value::{day_first, parse_date};
use faldone_model::{Catalogue, Ente, Message, Note, Unita};

use super::clues::{Claim, stated};
use super::parties;

/// A file that is a segnatura, or should have been one.
pub(super) struct Source<'a> {
    pub name: &'a str,
    pub sha256: &'a str,
    pub transmission: &'a Transmission,
}

pub(super) fn apply(unita: &mut Unita, source: &Source, ente: &Ente, catalogue: &Catalogue) {
    let about = |id: &str| Message::new(id).with("name", source.name);
    let flaw = match source.transmission {
        Transmission::Segnatura(segnatura) => match claim(segnatura, source.name, catalogue) {
            Some(claim) => return fill(unita, (segnatura, &claim), source, ente, catalogue),
            None => about("finding-segnatura-field").with("element", "DataRegistrazione"),
        },
        Transmission::MalformedSegnatura(Some(element)) => {
            about("finding-segnatura-field").with("element", element)
        }
        Transmission::MalformedSegnatura(None) => about("finding-segnatura-unreadable"),
        Transmission::Message { .. } | Transmission::Receipt { .. } => return,
    };
    unita.origini.doubt("", flaw, Vec::new());
}

fn claim(segnatura: &Segnatura, name: &str, catalogue: &Catalogue) -> Option<Claim> {
    let date = parse_date(&segnatura.data)?;
    // One that names no registro is of the protocollo. One that we lack is kept, and is a finding.
    let known = catalogue
        .registri
        .iter()
        .find(|registro| match segnatura.registro.as_str() {
            "" => registro.is_protocollo(),
            code => same_name(&registro.codice, code),
        });
    let text = format!(
        "{} {}, {}",
        segnatura.registro,
        segnatura.numero,
        day_first(date)
    );
    let stamp = Stamp {
        registro: known.map_or(&segnatura.registro, |own| &own.codice).clone(),
        numero: segnatura.numero.clone(),
        anno: None,
        data: Some(date),
        text: text.trim().to_owned(),
    };
    let label = Message::new("evidence-in-segnatura")
        .with("name", name)
        .with("text", &stamp.text);
    Some(Claim { stamp, label })
}

/// Whether the unit's main document is the one that was registered, or the mail that carried it.
pub(super) fn describes(segnatura: &Segnatura, unita: &Unita) -> bool {
    let is_mail = unita.main_file().is_some_and(|file| file.format == "EML");
    is_mail
        || segnatura
            .main
            .as_ref()
            .is_some_and(|listed| is_main(listed, unita))
}

pub(super) fn is_main(listed: &ListedFile, unita: &Unita) -> bool {
    unita.components().first().is_some_and(|main| {
        let sha256 = main.componente.file.as_ref().map(|file| &file.sha256);
        same_name(&main.componente.nome, &listed.name)
            || (sha256.is_some() && sha256 == listed.sha256.as_ref())
    })
}

/// The name of a file of the unit that the segnatura lists with another hash.
fn altered_file<'a>(unita: &'a Unita, segnatura: &Segnatura) -> Option<&'a str> {
    let components = unita.components();
    let mut listed = segnatura.main.iter().chain(&segnatura.attachments);
    listed.find_map(|listed| {
        let sha256 = listed.sha256.as_ref()?;
        let is_here = unita.files().iter().any(|file| file.sha256 == *sha256);
        let namesake = components
            .iter()
            .find(|one| same_name(&one.componente.nome, &listed.name));
        namesake
            .filter(|_| !is_here)
            .map(|one| one.componente.nome.as_str())
    })
}

fn fill(
    unita: &mut Unita,
    (segnatura, claim): (&Segnatura, &Claim),
    source: &Source,
    ente: &Ente,
    catalogue: &Catalogue,
) {
    let about = |id: &str| {
        Message::new(id)
            .with("name", source.name)
            .with("text", &claim.stamp.text)
    };
    let is_ours = same_name(&segnatura.amministrazione, &ente.codice_ipa)
        && same_name(&segnatura.aoo, &ente.codice_aoo);
    let candidates = Vec::from_iter(is_ours.then(|| claim.candidate(catalogue)));
    if !describes(segnatura, unita) {
        let message = about("finding-segnatura-other-file");
        return unita
            .origini
            .doubt(if is_ours { NUMERO } else { "" }, message, candidates);
    }
    if let Some(file) = altered_file(unita, segnatura) {
        let message = about("finding-segnatura-hash").with("file", file);
        return unita
            .origini
            .doubt(if is_ours { NUMERO } else { "" }, message, candidates);
    }
    let mark = Mark::in_file(Origin::Read, claim.label.clone(), source.sha256);
    if is_ours {
        let is_guess = unita.origini.is_guessed(NUMERO) || unita.chiave.numero.trim().is_empty();
        // A mail's own date is when it left, which need not be when it was registered.
        let date = unita.origini.marks.get(DATA);
        let is_files_own =
            date.is_some_and(|own| own.origin == Origin::Read || own.evidence.is(Note::MailDate));
        let differs = claim.contradicts(unita, !is_files_own);
        let rival = unita.origini.marks.get(NUMERO);
        let has_rival = differs && rival.is_some_and(|own| own.evidence.is_alike(&claim.label));
        if differs {
            let message = about("finding-file-says-otherwise").with("own", stated(unita));
            unita.origini.doubt(NUMERO, message, candidates);
        }
        if has_rival {
            // Between two segnature, only a person can choose.
            let marks = unita.origini.marks.iter_mut();
            for (_, own) in marks.filter(|(path, _)| [NUMERO, DATA].contains(&path.as_str())) {
                own.origin = Origin::Guessed;
            }
        } else if is_guess || !differs {
            claim.offer(unita, &mark, catalogue);
        }
    } else {
        refer_to_sender(unita, segnatura, claim, &mark);
        if ente.codice_ipa.trim().is_empty() || ente.codice_aoo.trim().is_empty() {
            let message = about("finding-segnatura-whose").with(
                "body",
                format!("{} {}", segnatura.amministrazione, segnatura.aoo),
            );
            unita
                .origini
                .doubt(NUMERO, message, vec![claim.candidate(catalogue)]);
        }
    }
    unita.origini.offer(
        OGGETTO,
        &mut unita.oggetto,
        &segnatura.oggetto,
        mark.clone(),
    );
    parties::from_segnatura(unita, segnatura, is_ours, ente, &mark);
}

fn refer_to_sender(unita: &mut Unita, segnatura: &Segnatura, claim: &Claim, mark: &Mark) {
    let (origins, agid) = (&mut unita.origini, &mut unita.agid);
    let parts = [
        &segnatura.amministrazione,
        &segnatura.aoo,
        &segnatura.registro,
        &segnatura.numero,
    ];
    let reference =
        Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty()).cloned()).join(" ");
    origins.offer(
        "agid/protocolloMittente",
        &mut agid.protocollo_mittente,
        &reference,
        mark.clone(),
    );
    let date = claim.stamp.data.map(day_first).unwrap_or_default();
    origins.offer(
        "agid/dataProtocolloMittente",
        &mut agid.data_protocollo_mittente,
        &date,
        mark.clone(),
    );
    // The number in the file's name or stamp has turned out to be the sender's.
    if origins.is_guessed(NUMERO)
        && !origins.is_default(NUMERO)
        && claim.stamp.has_number(&unita.chiave.numero)
    {
        let chiave = &mut unita.chiave;
        for (path, slot) in [
            (NUMERO, &mut chiave.numero),
            (ANNO, &mut chiave.anno),
            (DATA, &mut unita.data),
        ] {
            if origins.is_guessed(path) {
                origins.withdraw(path, slot);
            }
        }
    }
}
