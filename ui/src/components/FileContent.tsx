import type { FileDescription, InvoiceView, MailView, PartyView, Signer } from "../api/generated";
import { showDay, showInstant } from "../lib/dates";
import { language, t } from "../lib/i18n";
import { Badge } from "./Badge";
import { Facts, Section } from "./layout";
import { Notice } from "./Notice";

const describeParty = ({ name, partitaIva, codiceFiscale }: PartyView) =>
  [...new Set([name, partitaIva, codiceFiscale])].filter(Boolean).join(" · ");

export function Invoice({ invoice }: { invoice: InvoiceView }) {
  const amount = (value: string) =>
    value && `${language() === "it" ? value.replace(".", ",") : value} ${invoice.divisa}`;
  return (
    <Section title={t("ui-invoice", { number: invoice.numero, date: showDay(invoice.data) })}>
      <Facts
        facts={[
          [t("ui-invoice-type"), invoice.tipo],
          [t("ui-invoice-supplier"), describeParty(invoice.fornitore)],
          [t("ui-invoice-customer"), describeParty(invoice.cliente)],
          [t("ui-invoice-reason"), invoice.causale],
          [t("ui-invoice-total"), <strong key="total">{amount(invoice.totale)}</strong>],
        ]}
      />
      <ul className="bullets">
        {invoice.lines.map(([description, price], index) => (
          <li key={index}>
            {description} <span className="muted">{amount(price)}</span>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function Mail({ mail }: { mail: MailView }) {
  return (
    <Section title={mail.subject} actions={mail.isPec && <Badge tone="info">PEC</Badge>}>
      <Facts
        facts={[
          [t("ui-mail-from"), mail.from],
          [t("ui-mail-to"), mail.to.join(", ")],
          [t("ui-mail-date"), showInstant(mail.date)],
          [t("ui-mail-attachments"), mail.attachments.join(", ")],
        ]}
      />
      <p className="mail-body">{mail.body}</p>
    </Section>
  );
}

export function Signatures({ file: { signers } }: { file: FileDescription }) {
  return (
    <>
      {signers.map((signer, index) => (
        <Signature key={index} signer={signer} />
      ))}
      <Notice tone="info">{t("ui-signature-trust")}</Notice>
    </>
  );
}

function Signature({ signer }: { signer: Signer }) {
  const { kind, name, issuer, signedAt, validFrom, validTo, matches } = signer;
  const [tone, verdict] =
    matches === null
      ? (["neutral", "ui-signature-unchecked"] as const)
      : matches
        ? (["good", "ui-signature-matches"] as const)
        : (["bad", "ui-signature-broken"] as const);
  return (
    <Section title={name || t("ui-signer-unknown")}>
      <div className="row">
        <Badge tone={tone}>{t(verdict)}</Badge>
      </div>
      <Facts
        facts={[
          [t("ui-signature-kind"), kind === "TSR" ? t("ui-timestamp") : kind],
          [t("ui-signed-at"), signedAt && showInstant(signedAt)],
          [t("ui-certificate-issuer"), issuer],
          [t("ui-certificate-valid"), validFrom && `${showInstant(validFrom)} – ${showInstant(validTo)}`],
        ]}
      />
    </Section>
  );
}
