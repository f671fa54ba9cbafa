/** A real archive, as a body makes one at its first start. */
import { BODY } from "./pratica.js";
import { goTo } from "./steps.js";

/** The account that a practice ParER has when nobody has configured it. */
const ACCOUNT = {
  ambiente: "AMBIENTE_PROVA",
  ente: "ENTE_PROVA",
  struttura: "STRUTTURA_PROVA",
  userId: "utente_prova",
};
export const PASSWORD = "password_prova";

export async function enterSecret(window, name, value) {
  const secret = `[data-secret=${name}]`;
  await goTo(window, "Configurazione");
  await window.click("Conservatori", ".subnav");
  await window.find({ css: secret });
  const isSet = (await window.texts(`${secret} .badge.tone-good`)).length > 0;
  await window.click(isSet ? "Cambia…" : "Inserisci…", secret);
  await window.fill(undefined, value);
  await window.click("Salva");
  await window.gone("[role=dialog]");
}

/** From the first screen to an archive whose conservator is the practice ParER on `port`, less the password. */
export async function setUpBody(desk, port) {
  const { window } = desk;
  await window.click("Configura l’ente…");
  await window.fill("Cartella dell’archivio", desk.archive);
  await window.click("Crea l’archivio");
  await window.fillPaths({ ...BODY, pec: "pec@fantasia.example" }, "ente/");
  await window.click("Conservatori", ".subnav");
  await window.fillPaths({ baseUrl: `http://127.0.0.1:${port}`, ...ACCOUNT }, "conservatori/0/parer/");
  await window.see("Ambiente di collaudo", ".practice-strip");
}

/** What ParER asks for besides, before it takes a fascicolo. */
export async function allowFascicoli(window) {
  const parer = "conservatori/0/parer/";
  await window.fillPath(`${parer}clientId`, "client_prova");
  await window.fillPath(`${parer}fascicoloUrl`, "/prova/fascicolo-2.0");
  await window.fillPath(`${parer}tokenUrl`, "/prova/sso/auth/realms/Parer/protocol/openid-connect/token");
  await enterSecret(window, "client-secret", "segreto_prova");
}
