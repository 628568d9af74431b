import { checkAria } from './rules/aria.ts';
import { checkAttributes } from './rules/attributes.ts';
import { checkContent } from './rules/content.ts';
import { checkDocument } from './rules/document.ts';
import { checkForeign } from './rules/foreign.ts';
import { checkForms } from './rules/forms.ts';
import { checkHeadings } from './rules/headings.ts';
import { checkImages } from './rules/images.ts';
import { checkLabels } from './rules/labels.ts';
import { checkLinks } from './rules/links.ts';
import { checkMetadata } from './rules/metadata.ts';
import { checkMicrodata } from './rules/microdata.ts';
import { checkNesting } from './rules/nesting.ts';
import { checkObsolete } from './rules/obsolete.ts';
import { checkReferences } from './rules/references.ts';
import { checkScripts } from './rules/scripts.ts';
import { checkSelects } from './rules/selects.ts';
import { checkTables } from './rules/tables.ts';
import { checkValues } from './rules/values.ts';
import type { CheckerFactory } from './types.ts';

/** The checkers that run unless the option `checkers` says otherwise, by name and in their order. */
export const defaultCheckers: Readonly<Record<string, CheckerFactory>> = /* @__PURE__ */ Object.freeze({
  obsolete: checkObsolete,
  content: checkContent,
  nesting: checkNesting,
  foreign: checkForeign,
  attributes: checkAttributes,
  values: checkValues,
  references: checkReferences,
  document: checkDocument,
  metadata: checkMetadata,
  links: checkLinks,
  scripts: checkScripts,
  headings: checkHeadings,
  images: checkImages,
  tables: checkTables,
  forms: checkForms,
  labels: checkLabels,
  selects: checkSelects,
  microdata: checkMicrodata,
  aria: checkAria,
});
