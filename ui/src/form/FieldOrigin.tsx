import { confirmGuesses } from "../api/confirming";
import { Candidates, doubtsAt, isUnconfirmed, markAt, OriginNote } from "../components/origins";
import { attempt } from "../components/toasts";
import { asText, valueAt } from "../lib/paths";
import { useForm } from "./source";

export function FieldOrigin({ path, name }: { path: string; name: string }) {
  const { value: root, record, readOnly, set, findingsAt } = useForm();
  const mark = markAt(root, path);
  const value = valueAt(root, path);
  const seen = { path, value: value === true ? "true" : asText(value) };
  const confirm =
    record && !readOnly ? () => attempt(() => confirmGuesses([{ record, ...seen }])) : undefined;
  return (
    <>
      {mark && (
        <OriginNote
          mark={mark}
          name={name}
          blocks={findingsAt.get(path)?.some(isUnconfirmed)}
          onConfirm={confirm}
        />
      )}
      {!readOnly && (
        <Candidates
          doubts={doubtsAt(root, path)}
          onChoose={(values) => values.forEach((edit) => set(...edit))}
        />
      )}
    </>
  );
}
