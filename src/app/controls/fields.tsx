import { useId, useState } from "react";

interface Props<T> {
  label: string;
  value: T;
  onChange: (value: T) => void;
}

export function Select<T extends string>({
  label,
  value,
  onChange,
  options,
}: Props<T> & { options: readonly (readonly [value: T, title: string])[] }) {
  const id = useId();
  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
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
}: Props<string> & { width: string; placeholder?: string }) {
  return (
    <label className="field">
      {label}
      <input
        style={{ width }}
        placeholder={placeholder}
        value={value}
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}

export function NumberField({ label, value, onChange, max }: Props<number> & { max: number }) {
  // The field may be empty in mid-edit, while the setting keeps its last number.
  const [typed, setTyped] = useState<string>();
  return (
    <label className="field">
      {label}
      <input
        type="number"
        min={0}
        max={max}
        value={typed ?? value}
        style={{ width: `${Math.max(String(value).length, 2) + 6}ch` }}
        onBlur={() => setTyped(undefined)}
        onChange={({ target }) => {
          setTyped(target.value);
          if (Number.isFinite(target.valueAsNumber)) onChange(target.valueAsNumber);
        }}
      />
    </label>
  );
}

export function Checkbox({ label, value, onChange }: Props<boolean>) {
  return (
    <label className="field">
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
