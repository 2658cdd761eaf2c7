import { bufferDocument, toDocument, type Document, type Subject } from "../document/document";
import type { Computed, Compute, Context } from "../model/tool";
import type { Range } from "../text/edit";
import { isOwnFunction } from "../util/lua";

const DOCUMENT = {};

/** A closed file has its buffer and its indent options only on demand. */
function onDemand(document: Document): LuaMetatable<Context> {
  return {
    __index(key: unknown) {
      if (key === DOCUMENT) return document;
      if (key === "buf") return document.buffer();
      return key === "shiftwidth" || key === "expandtab" ? document.indent()[key] : undefined;
    },
  };
}

export function contextOf(subject: Subject): Context {
  const document = toDocument(subject);
  const { name, filetype } = document;
  const known = { filename: name, dirname: vim.fs.dirname(name), filetype };
  const ctx = document.origin === "buffer" ? { ...known, ...document.indent(), buf: document.buf } : known;
  return setmetatable(ctx as Context, onDemand(document));
}

export function documentOf(ctx: Context): Document {
  // A user's code may hand back a context of its own making.
  return (ctx as unknown as LuaTable<object, Document | undefined>).get(DOCUMENT) ?? bufferDocument(ctx.buf);
}

/** A copy with some other values. A spread would lose the document. */
export function withFields(ctx: Context, fields: Partial<Context>): Context {
  return setmetatable(vim.tbl_extend("force", ctx, fields), getmetatable(ctx));
}

/** A copy with another range, or with none. */
export function withRange(ctx: Context, range: Range | undefined): Context {
  const copy = withFields(ctx, {});
  copy.range = range;
  return copy;
}

/** The context to call a function with. A user's may copy it, so there all of its fields are filled in. */
export function contextFor(callable: unknown, ctx: Context): Context {
  if (rawget(ctx, "buf") !== undefined || isOwnFunction(callable)) return ctx;
  return withFields(ctx, { buf: ctx.buf, shiftwidth: ctx.shiftwidth, expandtab: ctx.expandtab });
}

/** The value of a definition's field that may be a function. */
export function compute<Self, Value>(
  field: Computed<Self, Value> | undefined,
  self: Self,
  ctx: Context,
): Value | undefined {
  return vim.is_callable(field)
    ? (field as Compute<Self, Value>)(self, contextFor(field, ctx))
    : (field as Value | undefined);
}
