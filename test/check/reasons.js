// Which of Coppice's messages gives the same reason as a message of Nu. The mapping is model-labelled.
//
// A row is a pattern of Nu's message and a function from the pattern's groups to the acceptable messages. Each of
// those has a `code`, and may demand an `element`, an `attribute`, and a text that the message `says`.
// A message of Nu that no row matches counts as missed.

/** The code that a bad value of each attribute must have. Any other attribute takes one of the general codes. */
const VALUE_CODES = [
  [/^(href|src|cite|action|formaction|data|poster|itemid|itemtype|ping)$/, 'bad-url'],
  [/srcset$/, 'bad-srcset'],
  [/sizes$/, 'bad-sizes'],
  [/^datetime$/, 'bad-datetime'],
  [/lang$/, 'bad-language'],
  [/^media$/, 'bad-media-query'],
  [/^role$/, 'unknown-role|role-not-allowed'],
  [/^/, 'bad-(value|keyword|number|datetime|url|mime-type|autocomplete|rel)'],
];

const saying = (code, says) => () => [{ code, says }];
const about = (code) => (element, attribute) => [{ code, element, attribute }];
const on = (code, element, attribute) => () => [{ code, element, attribute }];
const attributeOf = (code, element) => (attribute) => [{ code, element, attribute }];

const ROWS = [
  // Values
  [
    /^Bad value “.*” for attribute “(.+?)” on element “(.+?)”/s,
    (attribute, element) => [{ code: VALUE_CODES.find(([name]) => name.test(attribute))[1], element, attribute }],
  ],
  [/^The value of the “(colspan|rowspan|span|headingoffset)” attribute must/, attributeOf('bad-number')],
  [
    /^The value of the +“(\w+)” attribute must be (?:less|greater)/,
    (name) => [{ code: 'out-of-range', says: `"${name}"` }],
  ],
  [/^The value “.*” is not a valid value for the “as”/, on('bad-keyword', 'link', 'as')],
  [/^The value of “dir” attribute for the “bdo”/, on('bad-keyword', 'bdo', 'dir')],
  [
    /^The only allowed value for the “([\w-]+)” attribute for the “(\w+)”/,
    (attribute, element) => [{ code: 'bad-keyword|obsolete-attribute', element, attribute }],
  ],
  [/^Using the “meta” element to specify the document-wide/, on('bad-keyword', 'meta', 'http-equiv')],
  [/found after the first 1024 bytes/, on('bad-encoding', 'meta')],
  [/^Internal encoding declaration/, on('bad-keyword', 'meta', 'charset')],
  [/^Attribute “label” for element “track” must have non-empty/, on('bad-value', 'track', 'label')],
  [/“hidden” must not have an “autocomplete”/, on('bad-autocomplete', 'input')],
  [/^The “sizes” attribute value starting with “auto”/, on('bad-sizes', undefined, 'sizes')],
  [/^The text content of element “(\w+)”/, about('bad-content')],

  // Attributes
  [
    /^Attribute “(.+?)” not allowed on element “(.+?)”/,
    (attribute, element) => [
      { code: 'attribute-not-allowed|attribute-conflict|role-not-allowed|aria-not-allowed', element, attribute },
    ],
  ],
  [/^Attribute “(.+?)” is only allowed when the input type/, attributeOf('attribute-not-allowed', 'input')],
  [/^Element “(\w+)” (?:is missing required|must have) attribute “(.+?)”/, about('missing-attribute')],
  [/^Element “(\w+)” is missing one or more of the following attributes: .*“aria-.*“role”/, about('aria-not-allowed')],
  [
    /^Element “(\w+)” is missing one or more of the following attributes: (.*)/,
    (element, list) => [{ code: 'missing-attribute', element, attribute: list.match(/[\w-]+/g).join('|') }],
  ],
  [/^An? “(\w+)” element must have an “(\w+)”/, about('missing-attribute')],
  [/^Element “input” with attribute “type” whose value is “button”/, on('missing-attribute', 'input', 'value')],
  [/^An “optgroup” element with no child/, on('missing-attribute', 'optgroup', 'label')],
  [/^The “\w+” attribute must only be specified if the “(\w+)”/, attributeOf('missing-attribute')],
  [/the “(\w*sizes)” attribute must also be specified/, attributeOf('missing-attribute')],
  [/^Element “script” must not have attribute “charset” unless/, on('missing-attribute', 'script', 'src')],
  [
    /^The “(item\w+)” attribute must not be specified on elements/,
    (name) => [{ code: 'missing-attribute', says: `"${name}"` }],
  ],
  [
    /^A “source” element that has a following sibling|^Value of “media” attribute here/,
    on('missing-attribute', 'source', 'media'),
  ],
  [/^A “link” element with an? “(\w+)” attribute must have/, attributeOf('attribute-conflict', 'link')],
  [/^A “script” element with a “nomodule” attribute/, on('attribute-conflict', 'script', 'nomodule')],
  [/“script” element .*must not have an? “(\w+)” attribute\.$/, attributeOf('attribute-conflict', 'script')],
  [/^When the attribute “xml:lang”/, on('attribute-conflict', undefined, 'xml:lang')],
  [/^Autonomous custom elements must not/, on('attribute-conflict', undefined, 'is')],
  [/^The “controls” attribute must not be specified on an “img”/, on('attribute-conflict', 'img', 'controls')],
  [/^The “id” attribute on a “map”/, on('attribute-conflict', 'map', 'id')],

  // Content
  [/^The “(\w+)” element is obsolete/, about('obsolete-element')],
  [/^Element “(.+?)” not allowed as child of/, about('element-not-allowed')],
  [/^Element “([\w-]+)” not allowed\.$/, about('unknown-element')],
  [/^The “([\w-]+)” element is a completely-unknown/, about('unknown-element|obsolete-element')],
  [/^The first (?:child )?“option” element/, on('bad-selection', 'option')],
  [/^Text not allowed in (?:element )?“(\w+)”/, about('text-not-allowed')],
  [/^Element “(\w+)” is missing a required (?:instance|child)/, about('missing-child')],
  [/^Element “(\w+)” .*must not be empty/, about('missing-text')],
  [
    /^The (?:element )?“(\w+)” .*must not appear as a descendant of the “(\w+)”/,
    (element, ancestor) => [{ code: 'forbidden-descendant', element, says: `<${ancestor}>` }],
  ],
  [/^The “(\w+)” element .*must have an? “\w+” ancestor/, about('missing-ancestor')],
  [/^The “base” element must come before/, on('element-not-allowed', 'base')],
  [/^A “link” element must not appear as a descendant of a “body”/, on('element-not-allowed', 'link')],
  [/^A “button” element is only allowed as a child of a “select”/, on('element-not-allowed', 'button')],
  [/^A document must not include (?:more than one|both a) (?:visible )?“(\w+)”/, about('duplicate-element')],
  [/^There must not be two elements .*“autofocus”/, on('duplicate-choice', undefined, 'autofocus')],
  [/^The “default” attribute must not occur/, on('duplicate-choice', 'track')],
  [/cannot have more than one selected/, on('bad-selection', 'option', 'selected')],
  [/^A “select” element with a “required”/, on('missing-child', 'select')],
  [/^The heading “(h\d)”.*skipping/, about('skipped-heading-level')],
  [/^The “label” element may contain at most one/, saying('label-mismatch', 'only one')],
  [/^Any “(\w+)” descendant of a “label”/, (element) => [{ code: 'label-mismatch', element, says: '"for"' }]],
  [/must have valid JSON content/, saying('bad-content', 'valid JSON')],
  [/“importmap”|“speculationrules”|speculation rule|document rule|“urls” array/, on('bad-content', 'script')],

  // References, tables, microdata and ARIA
  [/^Duplicate ID/, on('duplicate-id')],
  [
    /^The (?:value of the |hash-name reference in attribute )?“(commandfor|list|usemap|headers|itemref|for|form)” /,
    attributeOf('dangling-reference'),
  ],
  [/^Table columns? .*no cells beginning/, on('empty-column')],
  [/^Table cell (?:is overlapped|overlaps)/, on('overlapping-cells')],
  [/^Table cell spans past/, on('span-past-end')],
  [/^Row \d+ .*no cells beginning/, on('empty-row')],
  [/^The “itemprop” attribute was specified/, on('bad-item', undefined, 'itemprop')],
  [/“hidden” must not have any “aria-\*”/, on('aria-not-allowed', 'input')],
  [/^Discarding unrecognized token/, on('unknown-role')],
  [/^An? “(\w+)” (?:element|child) .*(?:must not have a|must not have any) “role”/, about('role-not-allowed')],
  [/^An “img” element with a “role” attribute must not/, on('role-not-allowed', 'img')],
  [/^An “img” element with .* must also have an accessible name/, on('missing-attribute', 'img', 'alt')],
  [
    /^The “(aria-\w+)” attribute must not be used on an?y? “(\w+)”/,
    (attribute, element) => [{ code: 'aria-not-allowed', element, attribute }],
  ],

  // Parse errors
  [/^End tag “\w+” implied, but there were open elements/, saying('misnested-end-tag|unclosed-element')],
  [/^End tag “(\w+)” seen, but there were open|^End tag “\w+” violates nesting/, saying('misnested-end-tag')],
  [
    /^Unclosed element|unclosed elements|^End of file seen (?:and there were open|when expecting text)/,
    saying('unclosed-element'),
  ],
  [
    /^(?:Stray end tag|End tag|No) “(\w+)”(?:\.$| element in scope)/,
    (name) => [{ code: 'unexpected-end-tag', says: `</${name}>` }],
  ],
  [/^Start tag “\w+” seen in “table”|^Misplaced non-space characters inside a table/, saying('misplaced-in-table')],
  [
    /^Stray start tag|^Start tag “\w+” seen but an element of the same type/,
    saying('unexpected-start-tag|nested-element'),
  ],
  [/^Saw an end tag after “body”|^Non-space character (?:after body|in page trailer)/, saying('content-after-body')],
  [/^Non-space (?:character inside “noscript”|(?:in|after) “frameset”)/, saying('unexpected-text')],
  [/without seeing a doctype first/, saying('missing-doctype')],
  [/^(?:Almost standards mode|Obsolete|Quirky) doctype/, saying('non-conforming-doctype')],
  [/^Stray doctype/, saying('misplaced-doctype')],
  [/^Missing space before doctype name/, saying('missing-whitespace-before-doctype-name|missing-doctype-name')],
  [
    /^No space between the doctype “(\w+)” keyword/,
    (keyword) => [{ code: `missing-whitespace-after-doctype-${keyword.toLowerCase()}-keyword` }],
  ],
  [
    /^No space between the doctype public and/,
    saying('missing-whitespace-between-doctype-public-and-system-identifiers'),
  ],
  [/^“>” in (\w+) identifier/, (kind) => [{ code: `abrupt-doctype-${kind}-identifier` }]],
  [
    /^Bogus doctype|^Expected a (?:public|system) identifier/,
    saying(
      'invalid-character-sequence-after-doctype-name|missing-.*doctype-.*-identifier|unexpected-character-after-doctype-system-identifier',
    ),
  ],
  [/^End of file (?:inside \w+ identifier|in(?:side)? doctype)/, saying('eof-in-doctype')],
  [/^End of file inside comment/, saying('eof-in-comment')],
  [/^End of file after “<”/, saying('eof-before-tag-name')],
  [/end of file .*Ignoring tag/i, saying('eof-in-tag')],
  [/^Bogus comment/, saying('incorrectly-opened-comment|cdata-in-html-content')],
  [/^Premature end of comment/, saying('abrupt-closing-of-empty-comment')],
  [/^Saw “<!--” within a comment/, saying('nested-comment')],
  [/^Garbage after “<\/”|^Saw “<>”|^Bad character .* after “<”/, saying('invalid-first-character-of-tag-name')],
  [/^Saw “<\/>”/, saying('missing-end-tag-name')],
  [/^Saw “<\?”/, saying('.*-processing-instruction-target')],
  [/(?:in|start of) an unquoted attribute value/, saying('unexpected-character-in-unquoted-attribute-value')],
  [/^Saw “=” when expecting an attribute name/, saying('unexpected-equals-sign-before-attribute-name')],
  [/in attribute name|when expecting an attribute name/, saying('unexpected-character-in-attribute-name')],
  [/^Duplicate attribute/, saying('duplicate-attribute')],
  [/^No space between attributes/, saying('missing-whitespace-between-attributes')],
  [/^Attribute value missing/, saying('missing-attribute-value')],
  [/^End tag had attributes/, saying('end-tag-with-attributes')],
  [/^Stray “\/” at the end of an end tag/, saying('end-tag-with-trailing-solidus')],
  [/^A slash was not immediately followed/, saying('unexpected-solidus-in-tag')],
  [/^Self-closing syntax/, saying('non-void-html-element-start-tag-with-trailing-solidus')],
  [/^Forbidden code point|^Astral non-character/, saying('(?:control-character|noncharacter)-in-input-stream')],
  [/^Character reference expands to (?:a control|carriage)|C1 controls range/, saying('control-character-reference')],
  [/^Character reference expands to (?:an? .*non-character|a permanently)/, saying('noncharacter-character-reference')],
  [/^Character reference expands to a surrogate/, saying('surrogate-character-reference')],
  [/^Character reference expands to zero/, saying('null-character-reference')],
  [/^Character reference outside/, saying('character-reference-outside-unicode-range')],
  [/reference was not terminated by a semicolon/, saying('missing-semicolon-after-character-reference')],
  [/^No digits after/, saying('absence-of-digits-in-numeric-character-reference')],
];

function isMet(wanted, message) {
  const equals = (pattern, text) => pattern === undefined || new RegExp(`^(?:${pattern})$`).test(text);
  return (
    equals(wanted.code, message.code) &&
    equals(wanted.element, message.element) &&
    equals(wanted.attribute, message.attribute) &&
    message.message.includes(wanted.says ?? '')
  );
}

/** Whether one of the errors gives the reason that Nu's message gives. */
export function givesSameReason(nuMessage, errors) {
  for (const [pattern, acceptable] of ROWS) {
    const groups = pattern.exec(nuMessage)?.slice(1);
    if (groups) return acceptable(...groups).some((wanted) => errors.some((error) => isMet(wanted, error)));
  }
  return false;
}
