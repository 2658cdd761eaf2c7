import type { Problem, Shape } from "../model/shape";

export type { Problem, Shape };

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

export const BOOLEAN: Shape<boolean> = { type: "boolean", expects: "true or false" };
export const STRING: Shape<string> = { type: "string" };
export const TABLE: Shape = { type: "table" };
export const FUNCTION: Shape = { type: "function" };
export const NUMBER: Shape<number> = {
  type: "number",
  expects: "a number, 0 or more",
  test: (value: number) => value >= 0,
};

export function withDefault<Value>(shape: Shape<Value>, value: NoInfer<Value>): Defaulted<Value> {
  return { alternatives: [shape], default: value };
}

export function either<Shapes extends Shape[]>(...alternatives: Shapes): Shape<ValueOf<Shapes[number]>> {
  return { alternatives };
}

export function choice<Value extends string | number>(...values: Value[]): Shape<Value> {
  return { type: type(values[0]), values };
}

export function mapOf<Value>(entries: Shape<Value>): Shape<Record<string, Value | undefined>> {
  return { type: "table", entries };
}

export function record<Value>(
  fields: Shape["fields"],
  more: Pick<Shape, "items" | "expects" | "open"> = {},
): Shape<Value> {
  return { type: "table", fields, items: more.items, expects: more.expects, open: more.open };
}

export function listOf<Item>(items: Shape<Item>, expects: string): Shape<Item[]> {
  return { type: "table", fields: {}, items, expects };
}

function forType(shape: Shape, name: string): Shape | undefined {
  let found = shape.type === name ? shape : undefined;
  for (const alternative of shape.alternatives ?? []) found = forType(alternative, name) ?? found;
  return found;
}

function fits(shape: Shape, value: unknown, path: string, problems: Problem[]): boolean {
  const { test, values, fields, items, entries } = shape;
  if (test !== undefined) return test(value as never);
  if (values !== undefined) return vim.list_contains(values, value);
  if ((fields ?? entries) === undefined) return true;
  for (const [key, entry] of value as LuaTable) {
    const isItem = entries === undefined && typeof key === "number";
    const name = tostring(key);
    const field = entries ?? (isItem ? items : fields?.[name]);
    const fieldPath = isItem ? `${path}[${name}]` : path === "" ? name : `${path}.${name}`;
    if (field !== undefined) check(field, entry, fieldPath, problems);
    else if (isItem) return false;
    else vim.list_extend(problems, lazy<typeof import("./problems")>().unknownKey(shape, name, fieldPath));
  }
  return true;
}

export function check(shape: Shape, value: unknown, path: string, problems: Problem[] = []): Problem[] {
  if (value === undefined) return problems;
  const own = forType(shape, type(value)) ?? (vim.is_callable(value) ? forType(shape, "function") : undefined);
  if (own === undefined || !fits(own, value, path, problems))
    problems.push(lazy<typeof import("./problems")>().misfit(shape, value, path));
  return problems;
}

export function isUsable(problems: readonly Problem[]): boolean {
  for (const problem of problems) if (problem.unknownKey !== true) return false;
  return true;
}
