// `require("null-ls.helpers")`.
import { checkedOptions } from "../checked";
import { refusingOthers } from "../supply";
import { adjustable, type Builtin } from "./builtins";
import {
  GENERATOR_FIELDS,
  NATIVE_WAYS,
  type Done,
  type Generator,
  type GeneratorOptions,
  type NullSource,
  type Params,
} from "./shape";

interface Recipe extends NullSource {
  factory?: (this: void, options?: GeneratorOptions) => Generator;
  generator_opts?: GeneratorOptions;
}

function generatorFactory(given?: GeneratorOptions): Generator {
  return { opts: checkedOptions("null-ls: generator()", given, GENERATOR_FIELDS, NATIVE_WAYS) };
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
  return adjustable({ ...source, generator: factory?.(options) ?? source.generator });
}

const parsers = { ...lazy<typeof import("./parsers")>() };

export = refusingOthers(
  "null-ls: helpers",
  {
    generator_factory: generatorFactory,
    formatter_factory: formatterFactory,
    make_builtin: makeBuiltin,
    diagnostics: refusingOthers("null-ls: helpers.diagnostics", parsers, { _: 'use require("preen.parser")' }),
  },
  {
    ...NATIVE_WAYS,
    range_formatting_args_factory: "use range_args in formatters.NAME",
    cache: "pass the function itself, or use root_markers or local_dirs in formatters.NAME or linters.NAME",
  },
);
