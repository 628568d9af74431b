// The script of the sandbox's worker: it runs the user's code as a module, and answers with the SVG that it exports.
import * as builder from '@coppice/xml-builder';
import type { RunRequest, RunResult } from './protocol.ts';

const PACKAGE = '@coppice/xml-builder';
const SCRIPT_NAME = 'builder-code.js';
const MAX_XML_LENGTH = 5_000_000;

function moduleUrl(code: string): string {
  // Quotes too, since the URL is put between them.
  return `data:text/javascript;charset=utf-8,${encodeURIComponent(code).replaceAll("'", '%27')}`;
}

/** Points the imports at the bundled builder, since a worker has no import maps. */
function link({ code, specifiers }: RunRequest): string {
  const url = moduleUrl(`export const { ${Object.keys(builder)} } = self[${JSON.stringify(PACKAGE)}];`);
  Object.assign(self, { [PACKAGE]: builder });
  return specifiers.reduceRight((linked, { from, to }) => {
    const name = code.slice(from, to);
    if (name !== PACKAGE) throw new Error(`Only '${PACKAGE}' can be imported here, not '${name}'.`);
    return linked.slice(0, from) + url + linked.slice(to);
  }, code);
}

async function run(request: RunRequest): Promise<RunResult> {
  try {
    const url = moduleUrl(`${link(request)}\n//# sourceURL=${SCRIPT_NAME}`);
    const { default: picture } = await import(/* @vite-ignore */ url);
    if (picture?.kind !== 'element' || picture.name !== 'svg') {
      return { error: 'The code must export a picture, as in: export default svg({ viewBox: [0, 0, 10, 10] })' };
    }
    const xml = builder.toXml(picture, { pretty: true });
    return xml.length > MAX_XML_LENGTH ? { error: 'The picture is larger than 5 MB, too large to show.' } : { xml };
  } catch (error) {
    const line = Number(`${(error as Error | null)?.stack}`.split(`${SCRIPT_NAME}:`)[1]?.split(':')[0]) || undefined;
    return { error: String(error).replace(/data:text\/javascript[^'"\s]*/g, PACKAGE), line };
  }
}

self.onmessage = async ({ data, ports }: MessageEvent<RunRequest>) => ports[0].postMessage(await run(data));
