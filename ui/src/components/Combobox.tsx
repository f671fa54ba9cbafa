import { useCombobox } from "downshift";
import { ChevronDown } from "lucide-react";
import { useState, type ComponentProps } from "react";
import { t } from "../lib/i18n";
import { matches } from "../lib/search";
import { IconButton } from "./Button";

export interface Suggestion {
  value: string;
  detail?: string;
}

interface ComboboxProps<Item> extends Omit<ComponentProps<"input">, "value" | "onChange" | "ref"> {
  value: string;
  suggestions: Item[];
  onChange: (text: string) => void;
  /** Called instead of `onChange` when a suggestion is taken. */
  onPick?: (item: Item) => void;
}

const MOST_SUGGESTIONS = 200;

/** Free text with suggestions, which narrow as one types. */
export function Combobox<Item extends Suggestion>(props: ComboboxProps<Item>) {
  const { value, suggestions, onChange, onPick, ...input } = props;
  const [typed, setTyped] = useState("");
  const items = suggestions
    .filter((item) => matches(`${item.value} ${item.detail ?? ""}`, typed))
    .slice(0, MOST_SUGGESTIONS);
  const box = useCombobox({
    items,
    inputId: input.id,
    inputValue: value,
    selectedItem: null,
    itemToString: (item) => item?.value ?? "",
    // Leaving the field must not take whatever happened to be under the pointer.
    stateReducer: (_, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: null } : changes,
    onIsOpenChange: ({ isOpen }) => isOpen || setTyped(""),
    onSelectedItemChange: ({ selectedItem }) => {
      if (!selectedItem) return;
      if (onPick) onPick(selectedItem);
      else onChange(selectedItem.value);
    },
  });
  const shown = box.isOpen && items.length > 0;
  return (
    <div className="adorned">
      <input
        className="input"
        spellCheck={false}
        {...box.getInputProps({
          ...input,
          onChange: (event) => {
            setTyped(event.currentTarget.value);
            onChange(event.currentTarget.value);
          },
        })}
        aria-labelledby={undefined}
      />
      {suggestions.length > 0 && (
        <IconButton {...box.getToggleButtonProps()} icon={ChevronDown} label={t("ui-suggestions")} />
      )}
      <ul className="popup" hidden={!shown} {...box.getMenuProps({ "aria-label": t("ui-suggestions") })}>
        {shown &&
          items.map((item, index) => (
            <li
              key={index}
              className="popup-item"
              data-highlighted={index === box.highlightedIndex || undefined}
              {...box.getItemProps({ item, index })}
            >
              <span>
                <strong>{item.value}</strong> <span className="muted">{item.detail}</span>
              </span>
            </li>
          ))}
      </ul>
    </div>
  );
}
