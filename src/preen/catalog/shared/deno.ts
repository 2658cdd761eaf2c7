/** The keys of deno.json that show a Deno project, and not just an import map. */
export const DENO_PROJECT_KEYS = ["tasks", "exports", "compilerOptions", "workspace"];
