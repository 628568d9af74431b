/** The standard streams, as far as the command needs them. */
export interface Terminal {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  /** Writes to standard output. It rejects with the system's error, such as `EPIPE`. */
  write(text: string): Promise<void>;
  /** Writes to standard error. */
  warn(line: string): void;
}
