import { createDocumentFragment, type DocumentFragment, type Element } from '@coppice/core';
import type { Attributes } from './attributes.ts';
import { appendChildren, buildElement, type Child, isNode, type TagFunction } from './element.ts';
import { reject } from './errors.ts';
import type { SvgElements } from './svg/types.ts';

type Props = { readonly children?: Child; readonly [name: string]: unknown };

/** What a JSX tag can be: a name, a tag function such as `svg.rect`, or a component. */
type Tag = string | ((props: never) => Child);

/** The types that TypeScript looks up to check JSX. */
export declare namespace JSX {
  type Element = Built;
  type ElementType = Tag;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  type IntrinsicElements = { [Name in Exclude<keyof SvgElements, SharedName>]: SvgElements[Name] & Props } & {
    [name: string]: Props;
  };
  type LibraryManagedAttributes<Type, Own> =
    Type extends TagFunction<infer Typed> ? Exclude<Typed, Iterable<unknown>> & { readonly children?: Child } : Own;
}

type Built = Element | DocumentFragment;

/** SVG's names that HTML has too, with other attributes. */
type SharedName = 'a' | 'script' | 'style' | 'title';

/** `<>…</>`: a fragment of its children. */
export function Fragment({ children }: { readonly children?: Child }): DocumentFragment {
  return appendChildren(createDocumentFragment(), [children]);
}

/** Builds one JSX tag. Compilers pass `key` apart, but here it is an attribute like any other. */
export function jsx(tag: Tag, props: Props, key?: unknown): Built {
  const allProps: Props = key === undefined ? props : { key, ...props };
  const { children, ...attributes } = allProps;
  if (typeof tag === 'string') return buildElement(null, tag, attributes as Attributes, [children]);
  if (typeof tag !== 'function') reject('JSX', 'a name or a component', tag);
  if ('tagName' in tag) return (tag as TagFunction)(attributes as Attributes, children);
  const result = tag(allProps as never);
  if (isNode(result) && (result.kind === 'element' || result.kind === 'fragment')) return result;
  return appendChildren(createDocumentFragment(), [result]);
}

/** Builds one JSX tag in the classic form, to which compilers fall back when `key` follows a spread. */
export function createElement(tag: Tag, props: Props | null, ...children: Child[]): Built {
  // Development builds add these two.
  const { __self, __source, ...own }: Props = props ?? {};
  return jsx(tag, children.length === 0 ? own : { ...own, children: children.length === 1 ? children[0] : children });
}
