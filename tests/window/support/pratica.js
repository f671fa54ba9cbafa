/** A building permit of 2025, as a technical office keeps it: 33 files, of which ten are protocolled. */
import { pdf, sha256 } from "./files.js";

export const BODY = { denominazione: "Comune di Fantasia", codiceIpa: "c_prova", codiceAoo: "A000001" };

const [ISTANZA, ISTRUTTORIA, PROVVEDIMENTO, LAVORI] = [
  "01 Istanza",
  "02 Istruttoria",
  "03 Provvedimento",
  "04 Lavori",
];

/** Each protocolled document: where it is, and the number, date and oggetto that it carries. */
export const PROTOCOLLED = [
  [ISTANZA, "PG_2025_0012345_istanza.pdf", 12345, "14/03/2025", "Istanza di permesso di costruire"],
  [ISTRUTTORIA, "PG_2025_0013002_avvio.pdf", 13002, "20/03/2025", "Avvio del procedimento"],
  [ISTRUTTORIA, "richiesta integrazioni.pdf", 17450, "15/04/2025", "Richiesta di integrazioni"],
  [ISTRUTTORIA, "PG_2025_0021877_Parere_AUSL.pdf", 21877, "12/05/2025", "Parere igienico sanitario"],
  [ISTRUTTORIA, "Parere Vigili del fuoco.pdf", 22310, "15/05/2025", "Parere di prevenzione incendi"],
  [ISTRUTTORIA, "PG_2025_0023011_Soprintendenza.pdf", 23011, "21/05/2025", "Parere paesaggistico"],
  [PROVVEDIMENTO, "PG_2025_0026540_permesso.pdf", 26540, "10/06/2025", "Permesso di costruire"],
  [LAVORI, "PG_2025_0031200_Inizio_lavori.pdf", 31200, "07/07/2025", "Comunicazione di inizio lavori"],
  [LAVORI, "PG_2025_0044012_Fine_lavori.pdf", 44012, "20/10/2025", "Comunicazione di fine lavori"],
  [LAVORI, "PG_2025_0045100_Agibilita.pdf", 45100, "28/10/2025", "Segnalazione di agibilita"],
].map(([folder, name, numero, data, oggetto]) => ({ folder, name, numero, data, oggetto }));

const UNPROTOCOLLED = {
  [ISTANZA]: [
    "Procura speciale",
    "Relazione tecnica",
    "Relazione geologica",
    "Tav01",
    "Tav02",
    "Tav03",
    "Foto 1",
    "Foto 2",
    "scan0001",
    "scan0002",
    "Visura",
  ],
  [ISTRUTTORIA]: ["Calcolo oneri", "Istruttoria DEF (2)", "Appunti del sopralluogo"],
  [PROVVEDIMENTO]: ["Ricevuta pagoPA", "Relata di pubblicazione"],
  [LAVORI]: ["DURC", "scan0003"],
};

export const stamped = ({ numero, data, oggetto }) =>
  pdf(BODY.denominazione, `Prot. n. ${numero} del ${data}`, `Oggetto: ${oggetto}`);

export const isoOf = (day) => day.split("/").reverse().join("-");

function segnatura(document) {
  const hash = Buffer.from(sha256(stamped(document)), "hex").toString("base64");
  return `<?xml version="1.0" encoding="UTF-8"?>
<SegnaturaInformatica xmlns="http://www.agid.gov.it/protocollo/" xmlns:p="http://www.agid.gov.it/protocollo/">
<Intestazione><Identificatore><CodiceAmministrazione>${BODY.codiceIpa}</CodiceAmministrazione>
<CodiceAOO>${BODY.codiceAoo}</CodiceAOO><CodiceRegistro>PG</CodiceRegistro>
<NumeroRegistrazione>00${document.numero}</NumeroRegistrazione><DataRegistrazione>${isoOf(document.data)}</DataRegistrazione>
</Identificatore><Oggetto>${document.oggetto}</Oggetto></Intestazione>
<Descrizione><DocumentoPrimario p:nomeFile="${document.name}" p:mimeType="application/pdf"><Impronta>${hash}</Impronta>
</DocumentoPrimario></Descrizione></SegnaturaInformatica>`;
}

const SUBJECT = "Integrazioni alla pratica";
const PEC_ID = "opec2025.1@pec.example";

const daticert = (tipo) => `<?xml version="1.0" encoding="UTF-8"?>
<postacert tipo="${tipo}" errore="nessuno"><intestazione><mittente>tecnico@pec.example</mittente>
<destinatari tipo="certificato">pec@fantasia.example</destinatari><risposte>tecnico@pec.example</risposte>
<oggetto>${SUBJECT}</oggetto></intestazione><dati><gestore-emittente>Gestore di prova</gestore-emittente>
<data zona="+0200"><giorno>28/04/2025</giorno><ora>09:30:00</ora></data>
<identificativo>${PEC_ID}</identificativo><msgid>&lt;integrazioni@pec.example&gt;</msgid></dati></postacert>`;

const mail = (header, prefix, tipo) => `From: posta-certificata@pec.example
To: pec@fantasia.example
Date: Mon, 28 Apr 2025 09:30:00 +0200
Subject: ${prefix}: ${SUBJECT}
Message-ID: <${tipo === "posta-certificata" ? PEC_ID : `${tipo}@pec.example`}>
X-Riferimento-Message-ID: <integrazioni@pec.example>
${header}: ${tipo}
MIME-Version: 1.0
Content-Type: multipart/mixed; boundary="parte"

--parte
Content-Type: text/plain

Messaggio di posta certificata.
--parte
Content-Type: application/xml; name="daticert.xml"
Content-Disposition: attachment; filename="daticert.xml"

${daticert(tipo)}
--parte--
`;

/** For `writeFiles`. */
export const PRATICA = Object.fromEntries([
  ...PROTOCOLLED.map((document) => [`${document.folder}/${document.name}`, stamped(document)]),
  ...Object.entries(UNPROTOCOLLED).flatMap(([folder, names]) =>
    names.map((name) => [`${folder}/${name}.pdf`, pdf(name)]),
  ),
  [`${ISTRUTTORIA}/Segnatura.xml`, segnatura(PROTOCOLLED[2])],
  [`${ISTRUTTORIA}/PEC integrazioni.eml`, mail("X-Trasporto", "POSTA CERTIFICATA", "posta-certificata")],
  [`${ISTRUTTORIA}/daticert.xml`, daticert("posta-certificata")],
  [`${ISTRUTTORIA}/accettazione.eml`, mail("X-Ricevuta", "ACCETTAZIONE", "accettazione")],
  [`${ISTRUTTORIA}/consegna.eml`, mail("X-Ricevuta", "CONSEGNA", "avvenuta-consegna")],
]);
