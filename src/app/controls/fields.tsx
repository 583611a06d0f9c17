import { useId, useState } from "react";

interface Props<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
  title?: string;
  /** The element that says what is wrong with the value, if anything is. */
  errorId?: string;
}

const validity = (errorId?: string) => ({
  "aria-invalid": errorId !== undefined,
  "aria-describedby": errorId,
});

export function Select<T extends string>({
  label,
  value,
  onChange,
  options,
  isBare,
}: Props<T> & {
  options: readonly (readonly [value: T, title: string])[];
  /** Whether the options speak for themselves, so that only a screen reader needs the label. */
  isBare?: boolean;
}) {
  const id = useId();
  return (
    <span className="field">
      <label htmlFor={id} className={isBare ? "unseen" : undefined}>
        {label}
      </label>
      <select id={id} value={value} onChange={({ target }) => onChange(target.value as T)}>
        {options.map(([option, title]) => (
          <option key={option} value={option}>
            {title}
          </option>
        ))}
        {/* A link may hold a value that is not on offer. */}
        {!options.some(([option]) => option === value) && <option>{value}</option>}
      </select>
    </span>
  );
}

export function TextField({
  label,
  value,
  onChange,
  width,
  placeholder,
  title,
  errorId,
}: Props<string> & { width: string; placeholder?: string }) {
  return (
    <label className="field" title={title}>
      {label}
      <input
        {...validity(errorId)}
        style={{ width }}
        placeholder={placeholder}
        value={value}
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}

export function NumberField({
  label,
  value,
  onChange,
  max,
  errorId,
}: Props<number> & { max: number }) {
  // The field may be empty in mid-edit, while the setting keeps its last number.
  const [typed, setTyped] = useState<string>();
  return (
    <label className="field">
      {label}
      <input
        {...validity(errorId)}
        type="number"
        min={0}
        max={max}
        value={typed ?? value}
        style={{ width: `${Math.max(String(value).length, 2) + 4}ch` }}
        onBlur={() => setTyped(undefined)}
        onChange={({ target }) => {
          setTyped(target.value);
          if (Number.isFinite(target.valueAsNumber)) onChange(target.valueAsNumber);
        }}
      />
    </label>
  );
}

export function Checkbox({
  label,
  value,
  onChange,
  title,
  hint,
}: Props<boolean> & { hint?: string }) {
  const id = useId();
  return (
    <span className="checkbox">
      <label className="field" title={title}>
        <input
          type="checkbox"
          checked={value}
          aria-describedby={hint && id}
          onChange={({ target }) => onChange(target.checked)}
        />
        {label}
      </label>
      {hint && <small id={id}>{hint}</small>}
    </span>
  );
}
