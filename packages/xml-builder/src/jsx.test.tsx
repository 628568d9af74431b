/** @jsxImportSource @coppice/xml-builder */
import { expect, test } from 'vitest';
import { createElement, newComment, svg, toXml } from './index.ts';
import { Fragment, jsx, jsxs } from './jsx-runtime.ts';

test('tags become elements, with names and attributes as written', () => {
  const items = ['<', 2].map((text) => <item data-Lang="en">{text}</item>);
  expect(
    toXml(
      <list {...{ 'xmlns:dc': 'u' }} count={2} hidden={false}>
        {items}
        {null}
      </list>,
    ),
  ).toBe('<list xmlns:dc="u" count="2"><item data-Lang="en">&lt;</item><item data-Lang="en">2</item></list>');
});

test('fragments and components give their children to the parent', () => {
  const Pair = ({ name, children }) => (
    <>
      <name>{name}</name>
      <value>{children}</value>
    </>
  );
  const Note = () => [newComment('n'), 'text'];
  const Nothing = () => null;
  expect(
    toXml(
      <map>
        <Pair name="a">1</Pair>
        <Note />
        <Nothing />
      </map>,
    ),
  ).toBe('<map><name>a</name><value>1</value><!--n-->text</map>');
});

test('key is an attribute like any other', () => {
  const more = { a: 1 };
  const Entry = ({ key }) => <name>{key}</name>;
  expect(
    toXml(
      <>
        <entry key="k" />
        <entry {...more} key="k">
          x
        </entry>
        <Entry key="k" />
      </>,
    ),
  ).toBe('<entry key="k"/><entry a="1" key="k">x</entry><name>k</name>');
});

test('tag functions are tags', () => {
  expect(
    toXml(
      <svg.g id="a">
        <svg.rect x={1} />
        text
      </svg.g>,
    ),
  ).toBe('<g xmlns="http://www.w3.org/2000/svg" id="a"><rect x="1"/>text</g>');
});

test('the production and classic forms build the same', () => {
  expect(toXml(jsxs(Fragment, { children: [jsx('a', { b: 1, children: 'x' }), 'y'] }))).toBe('<a b="1">x</a>y');
  expect(toXml(createElement(Fragment, null, createElement('a', { b: 1 }, 'x'), 'y'))).toBe('<a b="1">x</a>y');
  expect(() => jsx(undefined, {})).toThrow('JSX: expected a name or a component');
});
