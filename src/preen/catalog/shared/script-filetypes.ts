export const SCRIPT_FILETYPES = ["javascript", "javascriptreact", "typescript", "typescriptreact"];
