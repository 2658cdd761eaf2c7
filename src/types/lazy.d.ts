/** Loads a module on first use: `lazy<typeof import("./x")>()`. The build turns it into a plain `require`. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the type is what names the module
declare function lazy<Module>(): Module;

/** The same module if something has loaded it already. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- as above
declare function ifLoaded<Module>(): Module | undefined;
