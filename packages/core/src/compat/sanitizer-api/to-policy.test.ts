import { expect, test } from 'vitest';
import { PolicyError, SVG_NAMESPACE, sanitize } from '../../index.ts';
import { defaultSanitizerConfig, policyFromSanitizerConfig } from './index.ts';

const HTML = '<p id=a data-b=c onclick=x>a<!--b--><b title=t id=d>c</b><img><script>d</script></p>';

test.each([
  [undefined, '<p>a<b title="t">c</b></p>'],
  [{ ...defaultSanitizerConfig, comments: true }, '<p>a<!--b--><b title="t">c</b></p>'],
  [{}, '<p id="a" data-b="c">a<b title="t" id="d">c</b><img></p>'],
  [{ elements: ['p', 'script', 'B'], attributes: ['onclick'], dataAttributes: true }, '<p data-b="c">a</p>'],
  [{ removeElements: ['img'], replaceWithChildrenElements: ['p'], removeAttributes: ['id'] }, 'a<b title="t">c</b>'],
  [
    {
      elements: [
        { name: 'p', removeAttributes: ['id'] },
        { name: 'b', attributes: ['title'] },
      ],
      attributes: ['id'],
    },
    '<p>a<b title="t" id="d">c</b></p>',
  ],
  [{ get: () => ({ elements: [{ name: 'p', namespace: SVG_NAMESPACE }] }) }, ''],
])('adapts a configuration (%#)', (config, output) => {
  expect(sanitize(HTML, policyFromSanitizerConfig(config))).toBe(output);
});

test('removes more than a browser where the guarantee needs it', () => {
  const html = '<style>a</style><link><noscript>b</noscript><a href="data:text/html,c">d</a>';
  expect(sanitize(html, policyFromSanitizerConfig({}))).toBe('<a>d</a>');
});

test.each([
  [{ elements: [], removeElements: [] }, 'elements and removeElements'],
  [{ elements: ['b'], replaceWithChildrenElements: [{ name: 'b' }] }, '"b" is in elements, and again'],
  [{ attributes: ['data-a'], dataAttributes: true }, 'data-a'],
  [{ allowElements: [] }, 'allowElements'],
  [{ elements: [{ name: 'a', attribute: [] }] }, '"attribute"'],
  [{ elements: [1] }, 'an array of names'],
  [null, 'null'],
])('refuses %j', (config, message) => {
  expect(() => policyFromSanitizerConfig(config)).toThrow(PolicyError);
  expect(() => policyFromSanitizerConfig(config)).toThrow(message);
});
