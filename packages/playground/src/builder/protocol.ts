/** What the sandbox is asked to run. */
export interface RunRequest {
  readonly code: string;
  /** Where the code names a module, without the quotes. */
  readonly specifiers: readonly { readonly from: number; readonly to: number }[];
}

/** The text of an SVG file, or why there is none. */
export type RunResult = { xml: string; error?: undefined } | { xml?: undefined; error: string; line?: number };
