// The parts of a SARIF 2.1.0 log that are read.

export interface Region {
  startLine?: number;
  startColumn?: number;
  endLine?: number;
  endColumn?: number;
  charOffset?: number;
  charLength?: number;
  byteOffset?: number;
  byteLength?: number;
}

export interface Artifact {
  uri?: string;
  uriBaseId?: string;
  index?: number;
}

export interface Message {
  text?: string;
  markdown?: string;
  id?: string;
  arguments?: string[];
}

export type MessageStrings = Record<string, Message | undefined>;

export interface Rule {
  id?: string;
  guid?: string;
  helpUri?: string;
  shortDescription?: Message;
  messageStrings?: MessageStrings;
  defaultConfiguration?: { level?: string };
}

export interface Component {
  name?: string;
  guid?: string;
  rules?: Rule[];
  globalMessageStrings?: MessageStrings;
}

export interface RuleReference {
  id?: string;
  index?: number;
  guid?: string;
  toolComponent?: { name?: string; index?: number; guid?: string };
}

export interface SarifFix {
  description?: Message;
  artifactChanges?: {
    artifactLocation?: Artifact;
    replacements?: { deletedRegion?: Region; insertedContent?: { text?: string; binary?: string } }[];
  }[];
}

export interface Result {
  ruleId?: string;
  ruleIndex?: number;
  rule?: RuleReference;
  kind?: string;
  level?: string;
  message?: Message;
  analysisTarget?: Artifact;
  locations?: { physicalLocation?: { artifactLocation?: Artifact; region?: Region } }[];
  suppressions?: { status?: string }[];
  baselineState?: string;
  provenance?: { invocationIndex?: number };
  fixes?: SarifFix[];
}

export interface Invocation {
  executionSuccessful?: boolean;
  ruleConfigurationOverrides?: { descriptor?: RuleReference; configuration?: { level?: string } }[];
}

export interface Run {
  tool?: { driver?: Component; extensions?: Component[] };
  invocations?: Invocation[];
  columnKind?: string;
  newlineSequences?: string[];
  artifacts?: { location?: Artifact }[];
  originalUriBaseIds?: Record<string, Artifact | undefined>;
  results?: Result[];
}
