// `require("null-ls.helpers")`.
import { BOOLEAN, STRING } from "../../config/shape";
import { checkedOptions } from "../checked";
import { refusingOthers } from "../supply";
import { adjustable, type Builtin } from "./builtins";
import { rangeArgs } from "./range-args";
import {
  GENERATOR_FIELDS,
  NATIVE_WAYS,
  WITH_FIELDS,
  type Done,
  type Generator,
  type GeneratorOptions,
  type NullSource,
  type Params,
} from "./shape";

interface Recipe extends NullSource {
  factory?: NullSource["_factory"];
}

/** Sources often repeat these among their generator's options, where they mean nothing. */
const MISPLACED = { async: BOOLEAN, method: WITH_FIELDS.method, name: STRING, ignore_stdout: BOOLEAN };

function generatorFactory(given?: GeneratorOptions): Generator {
  const opts = checkedOptions("null-ls: generator()", given, { ...GENERATOR_FIELDS, ...MISPLACED }, NATIVE_WAYS);
  return { opts, multiple_files: opts.multiple_files };
}

function formatterFactory(given?: GeneratorOptions): Generator {
  const opts = { ignore_stderr: true, from_temp_file: given?.to_temp_file, ...generatorFactory(given).opts };
  opts.format = undefined;
  opts.on_output = (params, done) => {
    const { output } = params as Params;
    (done as Done)(output === undefined ? undefined : [{ text: output }]);
  };
  return { opts };
}

function makeBuiltin({ factory, generator_opts: options, ...source }: Recipe): Builtin {
  const generator = factory?.(options) ?? source.generator;
  return adjustable({ ...source, generator, _opts: generator?.opts, _factory: factory });
}

const parsers = { ...lazy<typeof import("./parsers")>() };

export = refusingOthers(
  "null-ls: helpers",
  {
    generator_factory: generatorFactory,
    formatter_factory: formatterFactory,
    make_builtin: makeBuiltin,
    range_formatting_args_factory: rangeArgs,
    cache: lazy<typeof import("./cache")>(),
    diagnostics: refusingOthers("null-ls: helpers.diagnostics", parsers, { _: 'use require("preen.parser")' }),
  },
  NATIVE_WAYS,
);
