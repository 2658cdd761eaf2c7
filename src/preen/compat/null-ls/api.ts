// `require("null-ls")`.
import { settings } from "../../config/state";
import { Level } from "../../report/log";
import { checkedOptions } from "../checked";
import { refusingOthers, type Words } from "../supply";
import { builtins } from "./builtins";
import { config, CONFIG_FIELDS, type Config } from "./config";
import { METHODS } from "./methods";
import { isRegistered, register } from "./registry";
import type { GeneratorOptions } from "./shape";

const helpers = () => lazy<typeof import("./helpers")>();

const LISTING = 'use :Preen info, or require("preen").list_formatters()';
const NATIVE_WAYS: Words = {
  _: 'see require("preen") and :help preen-migrating',
  enable: "use :Preen enable null-ls:NAME",
  disable: "use :Preen disable null-ls:NAME",
  toggle: "use :Preen toggle null-ls:NAME",
  deregister: "use :Preen disable null-ls:NAME",
  reset_sources: "use :Preen disable",
  get_source: LISTING,
  get_sources: LISTING,
  root_dir_async: "use root_dir, or root_markers in formatters.NAME or linters.NAME",
};

function setup(given?: Config): void {
  const { sources, ...options } = checkedOptions("null-ls: setup()", given, CONFIG_FIELDS, NATIVE_WAYS);
  Object.assign(config, options);
  settings.lint_debounce_ms = options.debounce ?? settings.lint_debounce_ms;
  if (options.debug === true) settings.log_level = Level.Debug;
  register(sources ?? []);
}

export = refusingOthers(
  'require("null-ls")',
  {
    setup,
    config: setup,
    register,
    is_registered: isRegistered,
    methods: METHODS,
    builtins,
    generator: (options?: GeneratorOptions) => helpers().generator_factory(options),
    formatter: (options?: GeneratorOptions) => helpers().formatter_factory(options),
  },
  NATIVE_WAYS,
);
