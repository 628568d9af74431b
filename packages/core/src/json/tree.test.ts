import { describe, expect, it } from 'vitest';
import {
  createCDATASection,
  createElement,
  createEntityReference,
  descendants,
  parse,
  parseFragment,
  parseXml,
  querySelector,
  toHtml,
  toXml,
} from '../index.ts';
import { fromJson, shape, toJson } from './index.ts';

const roundTrip = (node) => fromJson(JSON.parse(JSON.stringify(toJson(node))), shape.node);

// Stored trees must stay readable: add to this for a new version, but never change it.
const VERSION_1 = `{"format":"coppice-tree","version":1,"nodes":[
{"kind":"document","mode":"quirks","encoding":"utf-8"},
{"kind":"doctype","parent":0,"name":"a","publicId":"b","systemId":"c"},
{"kind":"element","parent":0,"name":"p","attributes":[["id","d"]]},
{"kind":"text","parent":2,"data":"e"},
{"kind":"comment","parent":2,"data":"f"},
{"kind":"cdata","parent":2,"data":"g"},
{"kind":"entity","parent":2,"name":"amp"},
{"kind":"instruction","parent":2,"target":"h","data":"i"},
{"kind":"element","parent":2,"name":"template"},
{"kind":"fragment","parent":8},
{"kind":"element","parent":9,"name":"noscript","rawText":true},
{"kind":"text","parent":10,"data":"<j>"},
{"kind":"element","parent":2,"name":"K","namespace":null,"attributes":[["l:m",""]],"xml":true,"prefixes":[["l","urn:l"]]}
]}`;

describe('the JSON form of a tree', () => {
  it('reads and writes version 1', () => {
    const document = fromJson(JSON.parse(VERSION_1), shape.node);
    expect([document.mode, document.encoding, document.firstChild.systemId]).toEqual(['quirks', 'utf-8', 'c']);
    expect(document.lastChild.lastChild.attributes).toEqual([{ name: 'l:m', value: '', namespace: 'urn:l' }]);
    expect(toHtml(document.lastChild)).toContain('e<!--f-->g&amp;<?h i?><template><noscript><j></noscript></template>');
    expect(toJson(document)).toStrictEqual(JSON.parse(VERSION_1));
  });

  it('keeps locations, errors and all else that the parser gives', () => {
    const html = '<p class=a class=b>c<svg><a xlink:href=d /></svg><template><td>e</template><noscript><i></noscript>';
    const original = parse(new TextEncoder().encode(html), { locations: true, collectErrors: true });
    const copy = roundTrip(original);
    expect(toHtml(copy)).toBe(toHtml(original));
    expect([copy.mode, copy.encoding, copy.errors]).toEqual(['quirks', original.encoding, original.errors]);
    const facts = (root) =>
      [...descendants(root)].map(({ location, namespace, attributes }) => [location, namespace, attributes]);
    expect(facts(copy)).toEqual(facts(original));
    expect(querySelector(copy, 'p').location.attributes[0].offset).toBe(3);
    const template = querySelector(copy, 'template');
    expect(() => template.content.append(template)).toThrow(/cycle/);
  });

  it('keeps whether a noscript was parsed with scripting', () => {
    const [on, off] = [true, false].map(
      (scripting) => parseFragment('<noscript>a</noscript>', { scripting }).firstChild,
    );
    const copies = [on, off, createElement('noscript')].map(roundTrip);
    expect(copies.map(({ rare }) => rare?.rawText)).toEqual([true, false, undefined]);
  });

  it('keeps the rules and prefixes of XML', () => {
    const original = parseXml('<a:B xmlns:a="urn:a" xmlns:c="urn:c"><D c:E="f"><![CDATA[g]]></D></a:B>');
    const inner = original.firstChild.firstChild;
    expect(toXml(roundTrip(original))).toBe(toXml(original));
    expect(toXml(roundTrip(inner))).toBe(toXml(inner));
    expect(roundTrip(original).firstChild.localName).toBe('B');
  });

  it('takes any node, alone or inside other data', () => {
    const nodes = [
      ...parseFragment('a<b>c</b><!--d-->').childNodes,
      createCDATASection('e'),
      createEntityReference('lt'),
    ];
    const copies = fromJson(toJson(nodes), shape.array(shape.node));
    expect(copies.map((node) => toHtml(node))).toEqual(['a', '<b>c</b>', '<!--d-->', 'e', '&lt;']);
  });

  it('goes through JSON text and a message 250,000 deep', async () => {
    const root = createElement('i');
    for (let node = root, depth = 0; depth < 250_000; depth++, node = node.firstChild) node.append(createElement('i'));
    const { port1, port2 } = new MessageChannel();
    const message = new Promise((resolve) => port2.addEventListener('message', resolve));
    port1.postMessage(JSON.parse(JSON.stringify(toJson(root))));
    const copy = fromJson((await message).data, shape.node);
    port1.close();
    expect(toHtml(copy) === toHtml(root)).toBe(true);
  });

  const element = { kind: 'element', name: 'p' };
  const text = { kind: 'text', data: '' };

  it.each([
    [{ format: 'other' }, 'type-mismatch', '$.format'],
    [{ version: 2 }, 'unsupported-version', '$.version'],
    [{ nodes: [] }, 'type-mismatch', '$.nodes'],
    [{ nodes: [{ kind: 'toString' }] }, 'type-mismatch', '$.nodes[0].kind'],
    [{ nodes: [{ kind: 'text' }] }, 'missing-key', '$.nodes[0].data'],
    [{ nodes: [{ ...element, attributes: [['a', 1]] }] }, 'type-mismatch', '$.nodes[0].attributes[0][1]'],
    [{ nodes: [{ ...element, attributes: Array(2).fill(['a', '']) }] }, 'invalid-tree', '$.nodes[0].attributes'],
    [{ nodes: [element, element] }, 'invalid-tree', '$.nodes[1].parent'],
    [{ nodes: [element, { ...element, parent: 1 }] }, 'invalid-tree', '$.nodes[1].parent'],
    [{ nodes: [text, { ...text, parent: 0 }] }, 'invalid-tree', '$.nodes[1].parent'],
    [{ nodes: [element, { kind: 'document', parent: 0 }] }, 'invalid-tree', '$.nodes[1]'],
  ])('refuses %j', (change, code, path) => {
    const json = { format: 'coppice-tree', version: 1, ...change };
    expect(() => fromJson(json, shape.node, { allowMissingKeys: true })).toThrow(
      expect.objectContaining({ code, path }),
    );
  });
});
