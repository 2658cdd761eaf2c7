import { Level } from "../report/log";
import { notify } from "../report/notices";
import type { Context } from "../model/tool";
import type { BlockedTool } from "./resolve";
import { projectOf } from "../project/trust";

const announced = new LuaSet<string>();

/** One notice a project, however many tools and files wait. */
export function announceHeld({ name, reason }: BlockedTool, ctx: Context): void {
  const project = projectOf(ctx.dirname);
  if (announced.has(project)) return;
  announced.add(project);
  notify(Level.Warn, `${name} is held back: ${reason}`, false);
}
