// https://wicg.github.io/sanitizer-api/#configobject

/** A name with its namespace URI. Left out, that is HTML's for an element and none for an attribute. */
export type SanitizerName = string | { readonly name: string; readonly namespace?: string | null };

/** An element, which may allow or remove attributes of its own. */
export type SanitizerElement =
  | string
  | {
      readonly name: string;
      readonly namespace?: string | null;
      readonly attributes?: readonly SanitizerName[];
      readonly removeAttributes?: readonly SanitizerName[];
    };

/** The configuration that browsers take in `setHTML`. */
export interface SanitizerConfig {
  readonly elements?: readonly SanitizerElement[];
  readonly removeElements?: readonly SanitizerName[];
  readonly replaceWithChildrenElements?: readonly SanitizerName[];
  readonly attributes?: readonly SanitizerName[];
  readonly removeAttributes?: readonly SanitizerName[];
  readonly comments?: boolean;
  readonly dataAttributes?: boolean;
  /** Accepted, but processing instructions are always removed. */
  readonly processingInstructions?: readonly unknown[];
  /** Accepted, but processing instructions are always removed. */
  readonly removeProcessingInstructions?: readonly unknown[];
}
