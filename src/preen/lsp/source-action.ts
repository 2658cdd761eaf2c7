// A source action by the protocol: choose, resolve, make its edit, and then run its command.
import { defer, sleep } from "../process/task";
import { CODE_ACTION, supports } from "./clients";
import { wholeRange } from "./edits";
import { request, withoutNulls } from "./requests";
import { applyWorkspaceEdit } from "./workspace-edit";

type Client = vim.lsp.Client;

/**
 * The text that the action works on.
 * @noSelf
 */
export interface Stage {
  buf: number;
  lines(): string[];
  /** Takes the server's answer. Throws if it is refused, or the buffer was edited meanwhile. */
  take(lines: string[]): void;
  /** Puts what was taken in the buffer, where the server sees it, or says that it cannot. */
  show(): boolean;
  /** Goes on from what the buffer now holds. */
  adopt(): void;
}

const RESOLVE = "codeAction/resolve";
const APPLY_EDIT = "workspace/applyEdit";
const POLL_MS = 10;

/** As the server sent it, since it must get the same back to resolve. A bare command has no kind, so is never meant. */
function choose(offered: unknown, kind: string): vim.lsp.CodeAction | undefined {
  const fitting = ((offered ?? []) as vim.lsp.CodeAction[]).filter((given) => {
    const action = withoutNulls(given);
    return action.disabled === undefined && vim.startswith(`${action.kind ?? ""}.`, `${kind}.`);
  });
  return fitting.find(({ isPreferred }) => isPreferred === true) ?? fitting[0];
}

function resolved(client: Client, buf: number, given: vim.lsp.CodeAction): vim.lsp.CodeAction {
  const action = withoutNulls(given);
  const declared = client.server_capabilities.codeActionProvider;
  // One that is registered later says so in its registration.
  const resolves =
    typeof declared === "object"
      ? declared.resolveProvider === true
      : declared !== true && supports(client, RESOLVE, buf);
  if (!resolves || (action.edit !== undefined && action.command !== undefined)) return action;
  const [ok, answer] = pcall(request, client, RESOLVE, given, buf);
  if (ok) return { ...action, ...withoutNulls((answer ?? {}) as Partial<vim.lsp.CodeAction>) };
  if ((action.edit ?? action.command) === undefined) throw answer;
  return action;
}

/** A command makes its changes by asking the editor, so those requests are answered here while it runs. */
function runOnServer(client: Client, { command, arguments: values }: vim.lsp.Command, stage: Stage): void {
  const { buf } = stage;
  let lines = stage.lines();
  let refusal: string | undefined;
  const usual = client.handlers[APPLY_EDIT];
  const collect = (_failure: unknown, { edit }: { edit: vim.lsp.WorkspaceEdit }) => {
    const [ok, result] = pcall(applyWorkspaceEdit, client, buf, lines, withoutNulls(edit));
    if (ok) lines = result;
    else refusal ??= result;
    return ok ? { applied: true } : { applied: false, failureReason: result };
  };
  const restore = () => {
    if (client.handlers[APPLY_EDIT] === collect) client.handlers[APPLY_EDIT] = usual;
  };
  client.handlers[APPLY_EDIT] = collect;
  defer(restore);
  const [ok, failure] = pcall(request, client, "workspace/executeCommand", { command, arguments: values }, buf);
  restore();
  if (refusal !== undefined) throw refusal;
  if (!ok) throw failure;
  stage.take(lines);
}

/** A command of the editor's edits the buffer itself, often once the server has answered requests of its own. */
function runInEditor(client: Client, run: vim.lsp.ClientCommand, command: vim.lsp.Command, stage: Stage): void {
  const earlier = { ...client.requests };
  const isWaiting = () =>
    Object.entries(client.requests).some(
      ([id, each]) => earlier[tonumber(id) ?? 0] === undefined && each?.type === "pending",
    );
  const [ok, failure] = pcall(run, command, { bufnr: stage.buf, client_id: client.id, method: CODE_ACTION });
  while (ok && isWaiting() && !client.rpc.is_closing()) sleep(POLL_MS);
  stage.adopt();
  if (!ok) throw `the command ${command.command} failed: ${failure}`;
}

/** Applies the server's action of a kind, such as `source.organizeImports`, if it has one. */
export function applySourceAction(client: Client, kind: string, stage: Stage, dryRun: boolean): void {
  const { buf } = stage;
  const params = {
    textDocument: { uri: vim.uri_from_bufnr(buf) },
    range: wholeRange(stage.lines(), client.offset_encoding),
    context: { only: [kind], diagnostics: [], triggerKind: 1 },
  };
  const chosen = choose(request(client, CODE_ACTION, params, buf), kind);
  if (chosen === undefined) return;
  const action = resolved(client, buf, chosen);
  stage.take(applyWorkspaceEdit(client, buf, stage.lines(), action.edit ?? {}));
  const command = typeof action.command === "string" ? (action as vim.lsp.Command) : action.command;
  if (command === undefined || !stage.show()) return;
  const own = client.commands[command.command] ?? vim.lsp.commands[command.command];
  if (own === undefined) runOnServer(client, command, stage);
  else if (!dryRun) runInEditor(client, own, command, stage);
}
