export interface Problem {
  message: string;
  /** A key that is not known. The rest of the value is still usable. */
  unknownKey?: boolean;
}

type Inspect = (value: never, path: string, problems: Problem[]) => boolean;

/** What a value may be: by its Lua type, `true` or a closer look that says whether it fits. */
export interface Shape<Value = unknown> {
  expects: string;
  types: Record<string, true | Inspect | undefined>;
  default?: Value;
}

interface Defaulted<Value> extends Shape<Value> {
  default: Value;
}

type ValueOf<Field> = Field extends Shape<infer Value> ? Value : never;

/** Options as a user gives them. */
export type Given<Fields> = { [Key in keyof Fields]?: ValueOf<Fields[Key]> };

/** Options with their defaults. */
export type Values<Fields> = {
  [Key in keyof Fields]: ValueOf<Fields[Key]> | (Fields[Key] extends { default: unknown } ? never : undefined);
};

export const BOOLEAN: Shape<boolean> = { expects: "true or false", types: { boolean: true } };
export const STRING: Shape<string> = { expects: "a string", types: { string: true } };
export const TABLE: Shape = { expects: "a table", types: { table: true } };
export const FUNCTION: Shape = { expects: "a function", types: { function: true } };
export const NUMBER: Shape<number> = {
  expects: "a number, 0 or more",
  types: { number: (value: number) => value >= 0 },
};

export function callable<Signature>(): Shape<Signature> {
  return FUNCTION as Shape<Signature>;
}

export function withDefault<Value>({ expects, types }: Shape<Value>, value: NoInfer<Value>): Defaulted<Value> {
  return { expects, types, default: value };
}

export function defaultsOf<Fields extends Record<string, Shape>>(fields: Fields): Values<Fields> {
  const values: Record<string, unknown> = {};
  for (const [key, shape] of pairs(fields as Record<string, Shape>)) values[key] = shape.default;
  return values as Values<Fields>;
}

export function check(shape: Shape, value: unknown, path: string, problems: Problem[] = []): Problem[] {
  if (value === undefined) return problems;
  const inspect = shape.types[type(value)] ?? (vim.is_callable(value) ? shape.types.function : undefined);
  if (inspect === true || inspect?.(value as never, path, problems) === true) return problems;
  const shown = type(value) === "table" || type(value) === "function" ? `a ${type(value)}` : vim.inspect(value);
  problems.push({ message: `${path}: expected ${shape.expects}, got ${shown}` });
  return problems;
}

export function either<Shapes extends Shape[]>(...shapes: Shapes): Shape<ValueOf<Shapes[number]>> {
  const types: Shape["types"] = {};
  const names: string[] = [];
  for (const shape of shapes) {
    names.push(shape.expects);
    for (const [name, inspect] of pairs(shape.types)) types[name] = inspect;
  }
  return { expects: table.concat(names, ", or "), types };
}

export function choice<Value extends string | number>(...values: Value[]): Shape<Value> {
  const accepts = (value: unknown) => vim.list_contains(values, value);
  const expects = `one of "${table.concat(values, '", "')}"`;
  return { expects, types: { [type(values[0])]: accepts } };
}

export function mapOf<Value>(shape: Shape<Value>): Shape<Record<string, Value | undefined>> {
  const inspect = (map: Record<string, unknown>, path: string, problems: Problem[]) => {
    for (const [key, value] of pairs(map)) check(shape, value, `${path}.${key}`, problems);
    return true;
  };
  return { expects: "a table", types: { table: inspect } };
}

interface RecordOptions {
  /** The shape of its numbered entries, if it may have any. */
  items?: Shape;
  expects?: string;
  /** Report an unknown key only if it looks like a misspelling. */
  open?: boolean;
}

export function record<Value>(
  fields: Record<string, Shape | undefined>,
  { items, expects, open }: RecordOptions = {},
): Shape<Value> {
  const inspect = (value: LuaTable, path: string, problems: Problem[]) => {
    for (const [key, entry] of value) {
      if (typeof key === "number") {
        if (items === undefined) return false;
        check(items, entry, `${path}[${key}]`, problems);
        continue;
      }
      const name = tostring(key);
      const field = fields[name];
      const fieldPath = path === "" ? name : `${path}.${name}`;
      if (field !== undefined) {
        check(field, entry, fieldPath, problems);
        continue;
      }
      const hint = lazy<typeof import("../text/suggest")>().didYouMean(name, vim.tbl_keys(fields));
      if (open !== true || hint !== "")
        problems.push({ message: `${fieldPath}: unknown option${hint}`, unknownKey: true });
    }
    return true;
  };
  return { expects: expects ?? "a table of options", types: { table: inspect } };
}

export function listOf<Item>(items: Shape<Item>, expects: string): Shape<Item[]> {
  return record({}, { items, expects });
}

export function isUsable(problems: readonly Problem[]): boolean {
  for (const problem of problems) if (problem.unknownKey !== true) return false;
  return true;
}
