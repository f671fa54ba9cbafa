//! Requests that the default settings accept. Tests alter them as text.

use faldone_formats::digest::sha256_hex;

pub const PDF: &[u8] = b"%PDF-1.4\n% atto inventato\n%%EOF\n";
pub const NOTE: &[u8] = b"Nota inventata.\n";

const VERSATORE: &str = "<Versatore><Ambiente>AMBIENTE_PROVA</Ambiente><Ente>ENTE_PROVA</Ente>\
    <Struttura>STRUTTURA_PROVA</Struttura><UserID>utente_prova</UserID></Versatore>";

pub const SUB_COMPONENT: &str = "<SottoComponenti><SottoComponente><ID>C3</ID>\
    <OrdinePresentazione>2</OrdinePresentazione><TipoComponente>Contenuto</TipoComponente>\
    <NomeComponente>firma.txt</NomeComponente></SottoComponente></SottoComponenti>";

pub const OPEN_DATI_SPECIFICI: &str = r#"<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="DatiSpecifici"><xs:complexType><xs:sequence>
    <xs:element name="VersioneDatiSpecifici" type="xs:string"/>
    <xs:element name="Nota" type="xs:string" maxOccurs="2"/>
  </xs:sequence></xs:complexType></xs:element></xs:schema>"#;

pub const NUMERIC_PROFILE: &str = r#"<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="Corpo" type="xs:integer"/></xs:schema>"#;

pub trait Edit {
    /// Replaces the first occurrence, which must exist.
    fn swap(&self, old: &str, new: &str) -> String;

    fn before(&self, mark: &str, addition: &str) -> String {
        self.swap(mark, &format!("{addition}{mark}"))
    }

    /// Removes the first element of that name.
    fn without(&self, name: &str) -> String;
}

impl Edit for str {
    fn swap(&self, old: &str, new: &str) -> String {
        assert!(self.contains(old), "{old} is not in the sample");
        self.replacen(old, new, 1)
    }

    fn without(&self, name: &str) -> String {
        let start = [" ", ">"]
            .iter()
            .filter_map(|end| self.find(&format!("<{name}{end}")))
            .min()
            .unwrap();
        let (_, after) = self[start..].split_once(&format!("</{name}>")).unwrap();
        format!("{}{after}", &self[..start])
    }
}

/// `PG-2025-1`: a main document with component `C1`, and an allegato with `C2`.
pub fn unita() -> String {
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<UnitaDocumentaria>
  <Intestazione><Versione>1.5</Versione>{VERSATORE}
    <Chiave><Numero>1</Numero><Anno>2025</Anno><TipoRegistro>PG</TipoRegistro></Chiave>
    <TipologiaUnitaDocumentaria>Documento generico</TipologiaUnitaDocumentaria>
  </Intestazione>
  <Configurazione></Configurazione>
  <ProfiloUnitaDocumentaria><Oggetto>Atto inventato</Oggetto><Data>2025-04-03</Data></ProfiloUnitaDocumentaria>
  <NumeroAllegati>1</NumeroAllegati>
  <DocumentoPrincipale><IDDocumento>D1</IDDocumento><TipoDocumento>Documento</TipoDocumento>
    <StrutturaOriginale><Componenti><Componente><ID>C1</ID><OrdinePresentazione>1</OrdinePresentazione>
      <NomeComponente>atto.pdf</NomeComponente><FormatoFileVersato>PDF</FormatoFileVersato>
      <HashVersato>{}</HashVersato>
    </Componente></Componenti></StrutturaOriginale>
  </DocumentoPrincipale>
  <Allegati><Allegato><IDDocumento>D2</IDDocumento><TipoDocumento>Allegato</TipoDocumento>
    <StrutturaOriginale><Componenti><Componente><ID>C2</ID><OrdinePresentazione>1</OrdinePresentazione>
      <NomeComponente>nota.txt</NomeComponente><FormatoFileVersato>TXT</FormatoFileVersato>
      <HashVersato>{}</HashVersato>
    </Componente></Componenti></StrutturaOriginale>
  </Allegato></Allegati>
</UnitaDocumentaria>
"#,
        sha256_hex(PDF),
        sha256_hex(NOTE)
    )
}

pub fn with_flag(sip: &str, flag: &str) -> String {
    sip.before("</Configurazione>", &format!("<{flag}>true</{flag}>"))
}

pub const LISTED_UNIT: &str = "<UnitaDocumentaria><Registro>PG</Registro><Anno>2025</Anno>\
    <Numero>1</Numero><Posizione>1</Posizione></UnitaDocumentaria>";

pub const OWNER: &str = "<Soggetto><Ruolo>AmministrazioneTitolare</Ruolo><TipoSoggettoPAI>\
    <Denominazione>Comune di Fantasia</Denominazione></TipoSoggettoPAI></Soggetto>";

/// `2025-4.6/7`, which lists [`unita`].
pub fn fascicolo() -> String {
    format!(
        r#"<IndiceSIPFascicolo>
  <Parametri><VersioneIndiceSIPFascicolo>2.0</VersioneIndiceSIPFascicolo>
    <TipoConservazione>IN_ARCHIVIO</TipoConservazione></Parametri>
  <Intestazione>{VERSATORE}<Chiave><Anno>2025</Anno><Numero>4.6/7</Numero></Chiave>
    <TipoFascicolo>Fascicolo generico</TipoFascicolo></Intestazione>
  <ProfiloArchivistico versione="2.0"><ProfiloArchivisticoFascicolo><SegnaturaArchivistica>
    <Classificazione><IndiceClassificazione>4.6</IndiceClassificazione><DescrizioneIndiceClassificazione>
      <VoceClassificazione><CodiceVoce>4.6</CodiceVoce><DescrizioneVoce>Mutui</DescrizioneVoce></VoceClassificazione>
    </DescrizioneIndiceClassificazione></Classificazione>
  </SegnaturaArchivistica></ProfiloArchivisticoFascicolo></ProfiloArchivistico>
  <ProfiloGenerale versione="2.0"><ProfiloGeneraleFascicolo>
    <DataApertura>2025-01-10</DataApertura><DataChiusura>2025-06-30</DataChiusura>
    <Oggetto>Pratica inventata</Oggetto><TempoConservazione>10</TempoConservazione>
    <LivelloRiservatezza>libero</LivelloRiservatezza><Soggetti>{OWNER}</Soggetti>
  </ProfiloGeneraleFascicolo></ProfiloGenerale>
  <Contenuto><UnitaDocumentarie><NumeroUnitaDocumentarie>1</NumeroUnitaDocumentarie>
    <DettaglioUnitaDocumentarie>{LISTED_UNIT}</DettaglioUnitaDocumentarie>
  </UnitaDocumentarie></Contenuto>
</IndiceSIPFascicolo>"#
    )
}

pub fn recupero() -> String {
    format!(
        "<Recupero><Versione>1.3</Versione>{VERSATORE}\
         <Chiave><Numero>1</Numero><Anno>2025</Anno><TipoRegistro>PG</TipoRegistro></Chiave></Recupero>"
    )
}

pub fn recupero_fascicolo() -> String {
    format!(
        "<RecuperoFascicolo><Versione>1.0</Versione>{VERSATORE}\
         <Chiave><Numero>4.6/7</Numero><Anno>2025</Anno></Chiave></RecuperoFascicolo>"
    )
}
