import { settings } from "../config/state";
import { join, start, suspend, withTimeout } from "../process/task";
import { Level, log } from "../report/log";
import { notifyOnce, reportProblem, settle } from "../report/notices";
import { didYouMean } from "../text/suggest";
import { selectService } from "../tool/select";
import { bufferOptions } from "../util/buffer-options";
import { listsFiletype } from "../util/filetypes";
import { sorted } from "../util/lists";
import { load } from "../util/load";
import { takesParameter, truthy } from "../util/lua";
import type { NamedSource, Source, SourceFunction, SourceRequest } from "../model/source";

export type Feature = "code_actions" | "hover" | "completion";
type AnswerTo<Asked extends Feature> = NonNullable<ReturnType<NonNullable<Source[Asked]>>>;

const BUILTIN = ["env", "gitrebase", "gitsigns", "spell", "tags"];
const DEFAULT_TIMEOUT_MS = 1000;

export function builtinSource(name: string): Source | undefined {
  return BUILTIN.includes(name) ? load<{ default: Source }>(`preen.catalog.sources.${name}`).default : undefined;
}

/** A table under a built-in's name changes the built-in. */
function sourceNamed(name: string): Source | undefined {
  const given = settings.sources[name];
  if (given === undefined || given === false) return undefined;
  const builtin = builtinSource(name);
  if (given !== true) return { ...builtin, ...given };
  if (builtin === undefined)
    reportProblem(`sources.${name}: no built-in source has this name${didYouMean(name, BUILTIN)}`);
  return builtin;
}

function reportFailure(name: string, cause: string): void {
  const message = `the source ${name} failed: ${cause}`;
  log(Level.Error, message);
  notifyOnce(`source ${name}`, Level.Warn, message);
}

function appliesTo(buf: number, name: string, { filetypes, condition }: Source): boolean {
  if (filetypes !== undefined && !listsFiletype(filetypes, bufferOptions(buf).filetype)) return false;
  const [ok, answer] = pcall(() => condition === undefined || truthy(condition(buf)));
  if (!ok) reportFailure(name, answer);
  return ok && answer;
}

/** The sources that serve a buffer, in the order of their names, and then an adapter's. */
export function sourcesFor(buf: number): NamedSource[] {
  const own = sorted(vim.tbl_keys(settings.sources)).flatMap((name) => {
    const source = sourceNamed(name);
    return source !== undefined && appliesTo(buf, name, source) ? [{ name, source }] : [];
  });
  const supplied = selectService(buf)?.sources() ?? [];
  return [...own, ...supplied.filter(({ name, source }) => appliesTo(buf, name, source))];
}

function answerOf(ask: SourceFunction<unknown>, request: SourceRequest): unknown {
  return suspend<unknown>((resume) => {
    const returned = ask(request, resume);
    if (returned !== undefined || !takesParameter(ask, 2)) resume(returned);
  });
}

/**
 * Asks all of a buffer's sources at once, from a task, and gives what `read` makes of their answers.
 * One that throws, is late, or gives what `read` cannot take is reported and left out.
 */
export function askSources<Asked extends Feature, Item>(
  feature: Asked,
  request: SourceRequest,
  read: (answer: AnswerTo<Asked>) => Item[],
): Item[] {
  const asked = sourcesFor(request.buf).flatMap(({ name, source }) => {
    const ask = source[feature];
    if (ask === undefined) return [];
    const limit = source.timeout_ms ?? DEFAULT_TIMEOUT_MS;
    const task = start(() => {
      const outcome = withTimeout(limit, () => {
        const answer = answerOf(ask, request);
        return truthy(answer) ? read(answer as AnswerTo<Asked>) : [];
      });
      if (outcome.status === "done") settle(`source ${name}`);
      else
        reportFailure(
          name,
          outcome.status === "failed" ? outcome.message : `it gave no answer in ${limit} ms; raise its timeout_ms`,
        );
      return outcome.status === "done" ? outcome.value : [];
    });
    return [task];
  });
  return asked.flatMap((task) => {
    const outcome = join(task);
    return outcome.status === "done" ? outcome.value : [];
  });
}
