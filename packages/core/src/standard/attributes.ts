/**
 * Attributes as name, value, name, value… in source order, with no name twice.
 * A list is never changed once it is made, so elements may share one.
 */
export type AttributeList = readonly string[];

/** The list that all elements without attributes share. Cut from a list of strings, to have the same V8 shape. */
export const NO_ATTRIBUTES: AttributeList = /* @__PURE__ */ [''].slice(1);

/** The index of the attribute called exactly `name`, or -1. Its value is at the next index. */
export function attributeIndex(list: AttributeList, name: string): number {
  for (let index = 0; index < list.length; index += 2) {
    if (list[index] === name) return index;
  }
  return -1;
}

/** The value of the attribute called exactly `name`, or null. */
export function attributeValue(list: AttributeList, name: string): string | null {
  const index = attributeIndex(list, name);
  return index < 0 ? null : list[index + 1];
}
