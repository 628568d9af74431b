import { expect, test } from 'vitest';
import { parse, parseXml, serializeEvents, walk } from '../index.ts';

const parseInBrowser = (source, type = 'text/html') => new DOMParser().parseFromString(source, type);

test.each([
  '<!DOCTYPE html PUBLIC "a" "b"><!--c--><p id=a>b<br><template><td>c</template><?a b?>',
  '<svg viewBox="0 0 1 1"><a xlink:href=#a /><foreignObject><a:b>c',
  '<form><input name=nextSibling><input name=attributes><input name=firstChild><input name=nodeType></form>a',
  '<img name=firstChild><img name=nodeType>',
  '<p><noscript>&lt;img&gt;</noscript>',
])('the DOM of %j gives the same events as the tree', (source) => {
  expect([...walk(parseInBrowser(source))]).toEqual([...walk(parse(source, { scripting: false }))]);
});

test('so does the DOM of XML', () => {
  const source = '<?a b?><x:r xmlns:x="urn:x" x:a="1">a<![CDATA[<]]><br/></x:r>';
  expect([...walk(parseInBrowser(source, 'text/xml'))]).toEqual([...walk(parseXml(source))]);
});

test('in a page, where scripting is on, a noscript holds raw text', () => {
  const element = document.createElement('div');
  element.innerHTML = '<noscript><img src="a"></noscript>';
  expect(serializeEvents(walk(element))).toBe(element.outerHTML);
});
