// guard's way to format: in the background, all or nothing, then a write, between two `GuardFmt` events.
import { cancelJob } from "../../buffer/jobs";
import { bufferNumber } from "../../buffer/snapshot";
import type { FormatOptions } from "../../config/options";
import { planFormat } from "../../format/plan";
import { visualRange } from "../../format/range";
import { FORMAT_JOB, formatBuffer, type RunDone } from "../../format/run";
import { holdQuitFor, prepareWriteBack, wasSaved } from "../../save/write-back";
import { emit } from "../../report/activity";
import { Level } from "../../report/log";
import { notify, notifyOnce } from "../../report/notices";
import type { Range } from "../../text/edit";
import { fileOf } from "../../document/names";
import { contextOf, withRange } from "../../tool/context";
import { suppliedTools } from "../../tool/select";
import { isOn } from "../../tool/switches";
import { bufferOptions } from "../../util/buffer-options";
import { replacement } from "../replaced";
import { config } from "./config";
import { entriesOf } from "./lists";
import { toolOf } from "./tools";

function announce(data: object): void {
  emit("GuardFmt", data);
}

/** With `asked`, the user typed the command, and gets an answer every time. */
function formatWithTools(buf: number, range: Range | undefined, asked: boolean): void {
  const names = suppliedTools("formatter", buf, ["guard"]);
  const options: FormatOptions = {
    bufnr: buf,
    formatters: names,
    range,
    async: true,
    lsp_format: "never",
    stop_after_first: false,
    changed: false,
  };
  const { steps, blocked } = planFormat(withRange(contextOf(buf), range), options, "asked");
  const broken = blocked.find(({ state }) => state !== "skipped");
  const cannotRun = broken ?? (steps.length === 0 ? blocked[0] : undefined);
  const message =
    cannotRun === undefined
      ? `no formatter is set for filetype "${bufferOptions(buf).filetype}"; add one with require("guard.filetype")`
      : `${cannotRun.name} cannot run: ${cannotRun.reason}`;
  if (broken === undefined && steps.length === 0) {
    if (asked) notify(Level.Warn, message);
    return;
  }

  const using = entriesOf("formatter", bufferOptions(buf).filetype).flatMap((entry, index) => {
    const step = steps.find(({ name }) => name === names[index]);
    const tool = step === undefined ? undefined : toolOf(entry, () => buf);
    return tool === undefined ? [] : [typeof tool === "string" ? { cmd: step?.command ?? tool } : tool];
  });
  // An earlier run must announce its end first, or a statusline would show this one as over.
  cancelJob(buf, FORMAT_JOB);
  announce({ status: "pending", using });
  if (broken !== undefined) {
    if (asked) notify(Level.Error, message);
    else notifyOnce(broken.name, Level.Error, message);
    announce({ status: "failed", msg: message });
    return;
  }
  const writeBack = prepareWriteBack(buf, !asked);
  const done: RunDone = (failure, didEdit, upToDate) => {
    const { save_on_fmt: savesChanges, always_save: savesAlways } = config();
    const saves = (savesChanges && didEdit === true) || (savesAlways && asked);
    if (saves && failure === undefined && upToDate === true && fileOf(buf) !== undefined) writeBack();
    announce(failure === undefined ? { status: "done" } : { status: "failed", msg: failure });
  };
  holdQuitFor(buf, formatBuffer(options, done, { verbose: asked, ignoreSelection: true, allOrNothing: true }));
}

/** `guard.format.do_fmt`. */
export function formatNow(bufnr?: number): void {
  const buf = bufferNumber(bufnr);
  formatWithTools(buf, visualRange(buf), true);
}

export function format(buf: number, range: Range | undefined, asked: boolean): void {
  const replaced = replacement("guard.format", "do_fmt");
  if (replaced === undefined) formatWithTools(buf, range, asked);
  else replaced(buf);
}

export function formatAfterWrite(buf: number, written: string): void {
  if (wasSaved(buf, written) && isOn("formatter", buf) && bufferOptions(buf).modifiable) format(buf, undefined, false);
}
