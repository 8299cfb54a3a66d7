/** A setting that the address can hold. */
export interface Field<Value> {
  readonly fallback: Value;
  /** Undefined if the text is not an allowed value. */
  parse(text: string): Value | undefined;
}

export type Fields = Record<string, Field<string | number>>;
export type ValuesOf<Some extends Fields> = {
  readonly [Name in keyof Some]: Some[Name]['fallback'];
};

export function oneOf<const Value extends string | number>(
  values: readonly Value[],
  fallback: NoInfer<Value>,
): Field<Value> {
  return { fallback, parse: (text) => values.find((value) => String(value) === text) };
}

export function whole(least: number, most: number, fallback: number): Field<number> {
  const allows = (value: number): boolean => value >= least && value <= most;
  return {
    fallback,
    parse: (text) => (/^\d+$/.test(text) && allows(Number(text)) ? Number(text) : undefined),
  };
}

export function anyText(fallback: string): Field<string> {
  return { fallback, parse: (text) => text.trim() || undefined };
}

/** A value that is missing or not allowed gives way to its field's fallback. */
export function readFields<Some extends Fields>(
  fields: Some,
  query: URLSearchParams,
): ValuesOf<Some> {
  const entries = Object.entries(fields).map(([name, { parse, fallback }]) => [
    name,
    parse(query.get(name) ?? '') ?? fallback,
  ]);
  return Object.fromEntries(entries) as ValuesOf<Some>;
}
