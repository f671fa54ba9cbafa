import { ChevronDown, ChevronRight } from "lucide-react";
import { useState } from "react";
import type { Field } from "../api/generated";
import { say } from "../lib/i18n";
import { isBlank, isWithin, join, valueAt } from "../lib/paths";
import { Caption, FieldFindings, Help } from "./annotations";
import { ListField } from "./ListField";
import { applies } from "./locate";
import { isWhole, ScalarField } from "./ScalarField";
import { useForm } from "./source";
import { GroupTools, XsdField } from "./widgets";

export interface FieldProps {
  field: Field;
  path: string;
  /** The field must be filled, given the state of the groups around it. */
  required: boolean;
}

export const isScalar = ({ control }: Field) => control.type !== "group" && control.type !== "list";

const LONGEST_SHORT_LABEL = 16;

const fitsInThird = (field: Field) =>
  isScalar(field) &&
  field.control.type !== "flag" &&
  !isWhole(field) &&
  say(field.label).length <= LONGEST_SHORT_LABEL;

/** The fields of the object at `at`. `inUse` is false inside an optional group that is still empty. */
export function Fields({ fields, at, inUse }: { fields: Field[]; at: string; inUse: boolean }) {
  const enclosing = valueAt(useForm().value, at);
  const shown = fields.filter((field) => applies(field, enclosing));
  const isTriple = shown.length === 3 && shown.every(fitsInThird);
  return (
    <div className={`fields ${isTriple ? "triple" : ""}`}>
      {fields.map(
        (field, index) =>
          shown.includes(field) && (
            <AnyField
              key={field.key || index}
              field={field}
              path={join(at, field.key)}
              required={inUse && field.required}
            />
          ),
      )}
    </div>
  );
}

export function AnyField(props: FieldProps) {
  const { control, widget } = props.field;
  if (control.type === "group") return <GroupField {...props} fields={control.fields} />;
  if (control.type === "list") return <ListField {...props} list={control} />;
  return widget === "xsd" ? <XsdField {...props} /> : <ScalarField {...props} />;
}

/** A folded group opens by itself, and stays open, once a finding lies in it. */
function useFolding(field: Field, paths: string[]) {
  const { findings } = useForm();
  const folds = field.widget === "folded";
  const [isOpen, setOpen] = useState<boolean>();
  if (
    folds &&
    isOpen === undefined &&
    findings.some(({ path }) => paths.some((each) => isWithin(path, each)))
  )
    setOpen(true);
  return { folds, isOpen: !folds || isOpen === true, toggle: () => setOpen(!isOpen) };
}

function GroupField({ field, path, required, fields }: FieldProps & { fields: Field[] }) {
  const { value } = useForm();
  const isHeading = field.key === "";
  const { folds, isOpen, toggle } = useFolding(
    field,
    fields.map(({ key }) => join(path, key)),
  );
  const caption = <Caption field={field} required={false} />;
  return (
    <section className="group" data-path={isHeading ? undefined : path}>
      <header className="group-header">
        <h3 className="grow">
          {folds ? (
            <button type="button" className="row" aria-expanded={isOpen} onClick={toggle}>
              {isOpen ? <ChevronDown /> : <ChevronRight />}
              {caption}
            </button>
          ) : (
            caption
          )}
        </h3>
        <GroupTools field={field} path={path} />
      </header>
      {isOpen && (
        <>
          <Help field={field} />
          {!isHeading && <FieldFindings path={path} />}
          <Fields fields={fields} at={path} inUse={required || !isBlank(valueAt(value, path))} />
        </>
      )}
    </section>
  );
}
