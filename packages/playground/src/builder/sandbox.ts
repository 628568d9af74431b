import { javascriptLanguage } from '@codemirror/lang-javascript';
import type { RunRequest, RunResult } from './protocol.ts';
import runner from './runner.ts?script';

// The frame has no origin, so the code cannot reach the page or its storage. The worker takes on the frame's policy,
// which allows no request, and unlike the frame it cannot navigate or use WebRTC, and can be ended in mid-loop.
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' data:; worker-src blob: data:">
<script>
  let worker;
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    worker?.terminate();
    if (data === null) return;
    const url = URL.createObjectURL(new Blob([data.runner], { type: 'text/javascript' }));
    worker = new Worker(url);
    URL.revokeObjectURL(url);
    worker.postMessage(data.request, ports);
  };
</script>`;

const TIME_LIMIT_SECONDS = 10;

function inspect(code: string): { request: RunRequest; faultyLine?: number } {
  const specifiers: { from: number; to: number }[] = [];
  let faultyLine: number | undefined;
  javascriptLanguage.parser.parse(code).iterate({
    enter({ type, from, to, node }) {
      if (type.isError) faultyLine ??= code.slice(0, from).split('\n').length;
      const namesModule = /^(?:ImportDeclaration|ExportDeclaration|DynamicImport)$/.test(node.parent?.name ?? '');
      if (type.name === 'String' && namesModule && node.prevSibling?.name !== 'default') {
        specifiers.push({ from: from + 1, to: to - 1 });
      }
    },
  });
  return { request: { code, specifiers }, faultyLine };
}

/** The code shares the worker with the runner, so an answer is believed no further than its types. */
function readResult(data: Partial<Record<string, unknown>> | null, faultyLine: number | undefined): RunResult {
  if (typeof data?.xml === 'string') return { xml: data.xml };
  // Engines give no place for a syntax error in an imported module.
  return { error: String(data?.error), line: typeof data?.line === 'number' ? data.line : faultyLine };
}

/** Runs builder code, apart from the page and the network. */
export class Sandbox {
  readonly #frame = document.createElement('iframe');
  readonly #ready: Promise<unknown>;
  #end: ((result: RunResult | null) => void) | undefined;

  constructor(parent: Element) {
    this.#frame.setAttribute('sandbox', 'allow-scripts');
    this.#frame.hidden = true;
    this.#frame.srcdoc = FRAME;
    this.#ready = new Promise((resolve) => this.#frame.addEventListener('load', resolve));
    parent.append(this.#frame);
  }

  #post(message: unknown, ports: MessagePort[] = []): void {
    void this.#ready.then(() => this.#frame.contentWindow?.postMessage(message, '*', ports));
  }

  /** Runs code in a new worker. The result is null if a later run took over. */
  run(code: string): Promise<RunResult | null> {
    this.#end?.(null);
    const { request, faultyLine } = inspect(code);
    const { port1, port2 } = new MessageChannel();
    this.#post({ runner, request }, [port2]);
    return new Promise((resolve) => {
      const tooLong = `The code was stopped after running for ${TIME_LIMIT_SECONDS} seconds.`;
      const timer = setTimeout(() => this.#end?.({ error: tooLong }), TIME_LIMIT_SECONDS * 1000);
      port1.onmessage = ({ data }) => this.#end?.(readResult(data, faultyLine));
      this.#end = (result) => {
        this.#end = undefined;
        clearTimeout(timer);
        port1.close();
        this.#post(null);
        resolve(result);
      };
    });
  }

  /** Ends the run that is under way. */
  stop(): void {
    this.#end?.({ error: 'The code was stopped.' });
  }

  dispose(): void {
    this.#end?.(null);
    this.#frame.remove();
  }
}
