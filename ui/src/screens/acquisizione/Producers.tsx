import { KeyRound, Plus } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import type { IntakeView, Producer } from "../../api/generated";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { TextField, Tick } from "../../components/inputs";
import { Section } from "../../components/layout";
import { Notice } from "../../components/Notice";
import { t } from "../../lib/i18n";

export function Producers({ view: { producers, serviceUrl } }: { view: IntakeView }) {
  const names = producers.map(({ name }) => name);
  const add = (
    <Button icon={Plus} onClick={() => openDialog(<TokenDialog names={names} />)}>
      {t("ui-producer-add")}
    </Button>
  );
  return (
    <>
      <Notice tone={serviceUrl ? "good" : "neutral"}>
        {serviceUrl ? t("ui-service-listening", { url: serviceUrl }) : t("ui-service-off")}
      </Notice>
      <Section title={t("ui-producers")} actions={add}>
        <p className="field-help">{t("ui-producers.help")}</p>
        {producers.map((producer) => (
          <div key={producer.id} className="row">
            <KeyRound className="muted" />
            <strong className="clip">{producer.name}</strong>
            <Badge tone={producer.isRevoked ? "neutral" : "good"}>
              {t(
                producer.isRevoked
                  ? "ui-producer-revoked"
                  : producer.sends
                    ? "ui-producer-sends"
                    : "ui-producer-drafts",
              )}
            </Badge>
            <span className="grow" />
            {!producer.isRevoked && (
              <Button variant="quiet" onClick={() => askToRevoke(producer)}>
                {t("ui-token-revoke")}
              </Button>
            )}
            <Button onClick={() => openDialog(<TokenDialog names={names} producer={producer} />)}>
              {t("ui-token-renew")}
            </Button>
          </div>
        ))}
      </Section>
    </>
  );
}

function askToRevoke({ name }: Producer) {
  const action = { label: t("ui-token-revoke"), run: () => act("revokeToken", { name }), danger: true };
  openDialog(
    <Dialog title={name} action={action}>
      <p>{t("ui-token-revoke.help")}</p>
    </Dialog>,
  );
}

function TokenDialog({ names, producer }: { names: string[]; producer?: Producer }) {
  const [name, setName] = useState(producer?.name ?? "");
  const [sends, setSends] = useState(producer?.sends ?? false);
  const [token, setToken] = useState<string>();
  if (token !== undefined) {
    return (
      <Dialog title={name}>
        <TextField
          label={t("ui-token")}
          help={t("ui-token.help")}
          value={token}
          readOnly
          autoFocus
          onFocus={(event) => event.target.select()}
          onChange={setToken}
        />
      </Dialog>
    );
  }
  const action = {
    label: t("ui-token-issue"),
    run: async () => setToken(await act("issueToken", { name, sends })),
    disabled: name.trim() === "",
    staysOpen: true,
  };
  return (
    <Dialog title={t(producer ? "ui-token-renew" : "ui-producer-add")} action={action}>
      <TextField label={t("ui-producer-name")} value={name} readOnly={Boolean(producer)} onChange={setName} />
      <Tick
        label={t("ui-producer-sends")}
        help={t("ui-producer-sends.help")}
        checked={sends}
        onChange={setSends}
      />
      {names.includes(name.trim()) && <Notice tone="warn">{t("ui-token-renew.help")}</Notice>}
    </Dialog>
  );
}
