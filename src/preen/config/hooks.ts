/** Gets the step's failure, if it had one. */
export type StepEnded = (failure?: string) => void;
export type StepWatcher = (formatter: string) => StepEnded;

/**
 * Where an adapter takes part in a run, so that the engine need not know it.
 * @noSelf
 */
interface Hooks {
  /** Told of each formatter that runs on a whole text at the user's request, so not of code blocks or runs ahead. */
  formatterStep?: StepWatcher;
}

export const hooks: Hooks = {};
