export { LINT_ON, type Fields } from "./options";
