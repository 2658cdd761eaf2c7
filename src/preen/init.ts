import { installSearcher } from "./compat/install";

// A config runs before `plugin/` is sourced.
installSearcher();

export = lazy<typeof import("./api")>();
