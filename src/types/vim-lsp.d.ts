/** @noSelfInFile */

declare namespace vim.lsp {
  interface Position {
    line: number;
    character: number;
  }
  interface Range {
    start: Position;
    end: Position;
  }
  interface TextEdit {
    range: Range;
    newText: string;
    annotationId?: string;
  }
  /** Without `edits`, it creates, renames or deletes a file. */
  interface DocumentChange {
    textDocument?: { uri: string; version?: number };
    edits?: TextEdit[];
  }
  interface WorkspaceEdit {
    changes?: Record<string, TextEdit[]>;
    documentChanges?: DocumentChange[];
    changeAnnotations?: Record<string, { needsConfirmation?: boolean } | undefined>;
  }
  interface CodeAction {
    title: string;
    kind?: string;
    edit?: WorkspaceEdit;
    command?: Command | string;
    disabled?: object;
    isPreferred?: boolean;
  }
  interface Command {
    command: string;
    arguments?: unknown[];
  }
  type ClientCommand = (command: Command, context: { bufnr: number; client_id: number; method: string }) => void;
  type Encoding = "utf-8" | "utf-16" | "utf-32";
  type ResponseHandler = (failure: { message: string } | undefined, result: unknown) => void;
  type RequestFunction = (
    method: string,
    params: object,
    handler: ResponseHandler,
    buf: number,
  ) => LuaMultiReturn<[boolean, number | undefined]>;
  type RequestMethod = (
    client: Client,
    method: string,
    params: object,
    handler: ResponseHandler,
    buf: number,
  ) => LuaMultiReturn<[boolean, number | undefined]>;

  interface Client {
    id: number;
    name: string;
    offset_encoding: Encoding;
    config: Partial<ClientConfig>;
    attached_buffers: Record<number, unknown>;
    rpc: Rpc;
    handlers: Record<string, ((failure: unknown, params: never) => unknown) | undefined>;
    requests: Record<number, { type: string } | undefined>;
    commands: Record<string, ClientCommand | undefined>;
    server_capabilities: { codeActionProvider?: boolean | { resolveProvider?: boolean } };
    /** Called through util/nvim-versions.ts. */
    request: unknown;
    cancel_request: unknown;
  }

  interface ResponseError {
    code: number;
    message: string;
  }
  /** @noSelf */
  interface Rpc {
    request(
      method: string,
      params: unknown,
      reply: (failure: ResponseError | undefined, result: unknown, id: number) => void,
      onReplied?: (id: number) => void,
    ): LuaMultiReturn<[boolean, number | undefined]>;
    notify(method: string, params: unknown): boolean;
    is_closing(): boolean;
    terminate(): void;
  }
  /** @noSelf */
  interface Dispatchers {
    on_exit(code: number, signal: number): void;
  }
  /** @noSelf */
  interface ClientConfig {
    name: string;
    cmd(dispatchers: Dispatchers): Rpc;
    root_dir?: string;
    on_attach?: unknown;
    on_init?: unknown;
    on_exit?: unknown;
    /** Marks preen's own server, and says what it offers. */
    preen_offers?: string;
  }

  const commands: Record<string, ClientCommand | undefined>;
  const util: { buf_versions: Record<number, number | undefined> };

  function buf_detach_client(buf: number, id: number): void;
  function start(
    config: ClientConfig,
    options: { bufnr: number; reuse_client: (this: void, client: Client) => boolean },
  ): number | undefined;
  function get_clients(filter?: { bufnr?: number; id?: number; name?: string; method?: string }): Client[];
}
