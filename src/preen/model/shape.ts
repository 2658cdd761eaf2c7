/** What a value may be. It is plain data, since start-up builds one for every option. */
export interface Shape<Value = unknown> {
  /** Its Lua type, or else its alternatives, of which the last with the value's type counts. */
  type?: string;
  alternatives?: Shape[];
  /** How a message names it. By default, by its values, its alternatives or its type. */
  expects?: string;
  values?: unknown[];
  test?: (this: void, value: never) => boolean;
  /** A table's named entries, its numbered ones, or all of them. */
  fields?: Record<string, Shape | undefined>;
  items?: Shape;
  entries?: Shape;
  /** Report an unknown key only if it looks like a misspelling. */
  open?: boolean;
  default?: Value;
}

export interface Problem {
  message: string;
  /** A key that is not known. The rest of the value is still usable. */
  unknownKey?: boolean;
}
