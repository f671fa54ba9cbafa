import { KeyRound } from "lucide-react";
import { useState } from "react";
import { act } from "../../api/actions";
import type { SecretSlot } from "../../api/generated";
import { ActionButton } from "../../components/ActionButton";
import { Badge } from "../../components/Badge";
import { Button } from "../../components/Button";
import { Dialog, openDialog } from "../../components/Dialog";
import { TextField } from "../../components/inputs";
import { Section } from "../../components/layout";
import { say, t } from "../../lib/i18n";

const store = ({ conservatore, name }: SecretSlot, value: string) =>
  act("setSecret", { conservatore, name, value });

export function Secrets({ slots }: { slots: SecretSlot[] }) {
  if (slots.length === 0) return null;
  return (
    <Section title={t("ui-secrets")}>
      <p className="field-help">{t("ui-secrets.help")}</p>
      {slots.map((slot) => (
        <div key={slot.name} className="row" data-secret={slot.name}>
          <KeyRound className="muted" />
          <strong>{say(slot.label)}</strong>
          <Badge tone={slot.isSet ? "good" : "warn"}>
            {t(slot.isSet ? "ui-secret-set" : slot.isLocked ? "ui-secret-locked" : "ui-secret-missing")}
          </Badge>
          <span className="grow" />
          {slot.isSet && (
            <ActionButton variant="quiet" run={() => store(slot, "")}>
              {t("ui-secret-forget")}
            </ActionButton>
          )}
          <Button onClick={() => openDialog(<SecretDialog slot={slot} />)}>
            {t(slot.isSet ? "ui-secret-change" : "ui-secret-enter")}
          </Button>
        </div>
      ))}
    </Section>
  );
}

function SecretDialog({ slot }: { slot: SecretSlot }) {
  const [value, setValue] = useState("");
  return (
    <Dialog
      title={t("ui-secrets")}
      action={{ label: t("ui-save"), run: () => store(slot, value), disabled: value === "" }}
    >
      <TextField
        label={say(slot.label)}
        help={t("ui-secret-variable", { variable: slot.variable })}
        type="password"
        value={value}
        onChange={setValue}
      />
    </Dialog>
  );
}
