// `require("conform.log")`, which is preen's log.
import { settings } from "../../config/state";
import { Level, log, logPath } from "../../report/log";
import { fieldOf, withAccessors } from "../keys";

function writer(level: Level) {
  return (format: string, ...values: unknown[]) => {
    const shown = values.map((value) => (typeof value === "object" ? vim.inspect(value) : value));
    const [ok, message] = pcall(string.format, format, ...shown);
    log(level, ok ? message : format);
  };
}

export = withAccessors(
  {
    get_logfile: logPath,
    log: (level: Level, format: string, ...values: unknown[]) => {
      writer(level)(format, ...values);
    },
    trace: writer(Level.Trace),
    debug: writer(Level.Debug),
    info: writer(Level.Info),
    warn: writer(Level.Warn),
    error: writer(Level.Error),
  },
  { level: fieldOf(settings, "log_level") },
);
