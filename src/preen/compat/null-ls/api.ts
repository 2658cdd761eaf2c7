// `require("null-ls")`.
import { settings } from "../../config/state";
import { Level } from "../../report/log";
import { checkedOptions } from "../checked";
import { replacement } from "../replaced";
import { refusingOthers, type Words } from "../supply";
import { builtins } from "./builtins";
import { config, CONFIG_FIELDS, type Config } from "./config";
import { METHODS_MODULE } from "./methods";
import type { GeneratorOptions } from "./shape";

const registry = lazy<typeof import("./sources")>();

const helpers = () => lazy<typeof import("./helpers")>();

const NATIVE_WAYS: Words = { _: 'see require("preen") and :help preen-from-null-ls' };

/** Looked up at each call, since a config may replace a function of `null-ls.sources`. */
function fromSources(key: keyof typeof registry) {
  const own: (...given: never[]) => unknown = registry[key];
  return (...given: never[]) => (replacement("null-ls.sources", key) ?? own)(...given);
}

function setup(given?: Config): void {
  const { sources, ...options } = checkedOptions("null-ls: setup()", given, CONFIG_FIELDS, NATIVE_WAYS);
  Object.assign(config, options);
  settings.lint_debounce_ms = options.debounce ?? settings.lint_debounce_ms;
  if (options.debug === true) settings.log_level = Level.Debug;
  fromSources("register")((sources ?? []) as never);
}

export = refusingOthers(
  'require("null-ls")',
  {
    setup,
    config: setup,
    register: fromSources("register"),
    register_name: fromSources("register_name"),
    is_registered: fromSources("is_registered"),
    get_source: fromSources("get"),
    get_sources: fromSources("get_all"),
    enable: fromSources("enable"),
    disable: fromSources("disable"),
    toggle: fromSources("toggle"),
    deregister: fromSources("deregister"),
    reset_sources: fromSources("reset"),
    methods: METHODS_MODULE.internal,
    builtins,
    generator: (options?: GeneratorOptions) => helpers().generator_factory(options),
    formatter: (options?: GeneratorOptions) => helpers().formatter_factory(options),
  },
  NATIVE_WAYS,
);
