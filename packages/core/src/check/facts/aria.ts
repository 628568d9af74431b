import { wordSet } from '../../standard/ascii.ts';
import { invertedTable, table } from './table.ts';

// https://w3c.github.io/aria/ with its modules for publishing and graphics, and https://w3c.github.io/html-aria/

/** The states and properties, without `aria-`, in the notation of facts/attributes.ts. */
export const ARIA_ATTRIBUTES: string = `activedescendant:id atomic=true|false autocomplete=inline|list|both|none
  braillelabel brailleroledescription busy=true|false checked=true|false|mixed|undefined colcount:count-or-unknown
  colindex:positive colindextext colspan:positive controls:ids current=page|step|location|date|time|true|false
  describedby:ids description details:ids disabled=true|false dropeffect:drop-effects errormessage:ids
  expanded=true|false|undefined flowto:ids grabbed=true|false|undefined
  haspopup=true|false|menu|listbox|tree|grid|dialog hidden=true|false|undefined invalid=true|false|grammar|spelling
  keyshortcuts label labelledby:ids level:positive live=off|polite|assertive modal=true|false multiline=true|false
  multiselectable=true|false orientation=horizontal|vertical|undefined owns:ids placeholder posinset:positive
  pressed=true|false|mixed|undefined readonly=true|false relevant:relevant required=true|false roledescription
  rowcount:count-or-unknown rowindex:positive rowindextext rowspan:count selected=true|false|undefined
  setsize:count-or-unknown sort=ascending|descending|none|other valuemax:number valuemin:number valuenow:number
  valuetext`;

/** The roles that authors may use. */
export const ROLES: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `alert alertdialog application article banner blockquote button caption cell checkbox code columnheader combobox
  comment complementary contentinfo definition deletion dialog directory document emphasis feed figure form generic
  grid gridcell group heading image img insertion link list listbox listitem log main mark marquee math menu menubar
  menuitem menuitemcheckbox menuitemradio meter navigation none note option paragraph presentation progressbar radio
  radiogroup region row rowgroup rowheader scrollbar search searchbox sectionfooter sectionheader separator slider
  spinbutton status strong subscript suggestion superscript switch tab table tablist tabpanel term textbox time timer
  toolbar tooltip tree treegrid treeitem graphics-document graphics-object graphics-symbol doc-abstract
  doc-acknowledgments doc-afterword doc-appendix doc-backlink doc-biblioentry doc-bibliography doc-biblioref
  doc-chapter doc-colophon doc-conclusion doc-cover doc-credit doc-credits doc-dedication doc-endnote doc-endnotes
  doc-epigraph doc-epilogue doc-errata doc-example doc-footnote doc-foreword doc-glossary doc-glossref doc-index
  doc-introduction doc-noteref doc-notice doc-pagebreak doc-pagefooter doc-pageheader doc-pagelist doc-part
  doc-preface doc-prologue doc-pullquote doc-qna doc-subtitle doc-tip doc-toc`,
);

/** The roles that support each attribute. Those not named here are global. */
export const SUPPORTING_ROLES: ReadonlyMap<string, ReadonlySet<string>> = /* @__PURE__ */ table(
  {
    activedescendant: `application combobox grid group listbox menu menubar radiogroup row searchbox spinbutton tablist
      textbox toolbar tree treegrid`,
    autocomplete: 'combobox searchbox textbox',
    checked: 'checkbox menuitemcheckbox menuitemradio option radio switch treeitem',
    'colcount rowcount': 'grid table treegrid',
    'colindex colindextext rowindex rowindextext': 'cell columnheader gridcell row rowheader',
    'colspan rowspan': 'cell columnheader gridcell rowheader',
    expanded: `application button checkbox columnheader combobox doc-backlink doc-biblioref doc-glossref doc-noteref
      gridcell link listbox menuitem menuitemcheckbox menuitemradio row rowheader switch tab treeitem`,
    level: 'comment doc-biblioentry doc-endnote heading listitem row treeitem',
    modal: 'alertdialog dialog',
    'multiline placeholder': 'searchbox textbox',
    multiselectable: 'grid listbox tablist tree treegrid',
    orientation:
      'doc-pagebreak listbox menu menubar radiogroup scrollbar separator slider tablist toolbar tree treegrid',
    'posinset setsize': `article comment doc-biblioentry doc-endnote listitem menuitem menuitemcheckbox menuitemradio
      option radio row tab treeitem`,
    pressed: 'button',
    readonly: `checkbox columnheader combobox grid gridcell listbox radiogroup rowheader searchbox slider spinbutton
      switch textbox treegrid`,
    required: `checkbox columnheader combobox gridcell listbox radiogroup rowheader searchbox spinbutton switch textbox
      tree treegrid`,
    selected: 'columnheader gridcell option row rowheader tab treeitem',
    sort: 'columnheader rowheader',
    'valuemax valuemin valuenow valuetext': 'doc-pagebreak meter progressbar scrollbar separator slider spinbutton',
  },
  wordSet,
);

/** The roles that supported each attribute until ARIA 1.2, where it is still widespread and does no harm. */
export const FORMER_ROLES: ReadonlyMap<string, RegExp> = /* @__PURE__ */ table({
  expanded: /^(?!generic$|none$|presentation$|textbox$|searchbox$|radio$|slider$|spinbutton$|paragraph$)./,
  level: /^(?:grid|tablist|treegrid)$/,
  orientation: /^combobox$/,
  selected: /^(?:menuitemradio|radio)$/,
});

/** The attribute that a role needs, unless the element has that state by nature. */
export const REQUIRED_STATES: ReadonlyMap<string, string> = /* @__PURE__ */ invertedTable({
  'aria-checked': 'checkbox menuitemcheckbox menuitemradio radio switch',
  'aria-expanded': 'combobox',
  'aria-level': 'heading',
  'aria-valuenow': 'meter scrollbar slider',
});

/** The roles that one must be inside, or owned by. */
export const CONTEXT_ROLES: ReadonlyMap<string, ReadonlySet<string>> = /* @__PURE__ */ table(
  {
    'cell columnheader gridcell rowheader': 'row',
    listitem: 'list directory',
    'menuitem menuitemcheckbox menuitemradio': 'menu menubar',
    option: 'listbox',
    'row rowgroup': 'grid table treegrid',
    tab: 'tablist',
    treeitem: 'tree',
  },
  wordSet,
);

/** The roles that cannot have a name, so that a label is not read out. */
export const NAMELESS_ROLES: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `caption code deletion emphasis generic insertion mark none paragraph presentation strong subscript suggestion
  superscript time`,
);

/** The roles of controls. Like interactive elements, they must not be inside a link or a button. */
export const CONTROL_ROLES: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `button checkbox combobox grid gridcell link listbox menu menubar menuitem menuitemcheckbox menuitemradio option
  radio scrollbar searchbox slider spinbutton switch tab textbox treeitem`,
);

/** The roles whose content is read as plain text, so that a heading in them is lost. */
export const FLAT_ROLES: ReadonlySet<string> = /* @__PURE__ */ wordSet('button image img progressbar separator slider');

/** The roles that the items of each kind of list may have. */
export const ITEM_ROLES: ReadonlyMap<string, ReadonlySet<string>> = /* @__PURE__ */ table(
  {
    listbox: 'group option',
    'menu menubar': 'group menuitem menuitemcheckbox menuitemradio separator',
    tablist: 'tab',
    tree: 'group treeitem',
  },
  wordSet,
);

/** The role that an element has by nature. A name with a colon is a variant that rules/roles.ts chooses. */
export const NATIVE_ROLES: ReadonlyMap<string, string> = /* @__PURE__ */ invertedTable({
  article: 'article',
  banner: 'header',
  blockquote: 'blockquote',
  button: 'button input:button input:image input:reset input:submit',
  caption: 'caption',
  checkbox: 'input:checkbox',
  code: 'code',
  columnheader: 'th th:table',
  combobox: 'input:list select',
  complementary: 'aside',
  contentinfo: 'footer',
  deletion: 'del s',
  dialog: 'dialog',
  document: 'html',
  emphasis: 'em',
  figure: 'figure figure:captioned',
  form: 'form',
  generic: 'a area b bdi bdo body data div div:dl i pre q samp selectedcontent small span u',
  cell: 'td td:table',
  gridcell: 'td:grid',
  group: 'address details fieldset hgroup optgroup',
  heading: 'h1 h2 h3 h4 h5 h6',
  img: 'img',
  insertion: 'ins',
  link: 'a:href area:href',
  list: 'menu ol ul',
  listbox: 'datalist select:list',
  listitem: 'li li:list',
  main: 'main',
  mark: 'mark',
  meter: 'meter',
  navigation: 'nav',
  none: 'img:decorative',
  option: 'option',
  paragraph: 'p',
  progressbar: 'progress',
  radio: 'input:radio',
  region: 'section',
  row: 'tr tr:table',
  rowgroup: 'tbody tfoot thead',
  search: 'search',
  searchbox: 'input:search',
  separator: 'hr',
  slider: 'input:range',
  spinbutton: 'input:number',
  status: 'output',
  strong: 'strong',
  subscript: 'sub',
  superscript: 'sup',
  table: 'table',
  term: 'dfn',
  textbox: 'input:email input:tel input:text input:url textarea',
  time: 'time',
});

/** The elements that have no role, under the role whose attributes they take. */
export const BORROWED_ROLES: ReadonlyMap<string, string> = /* @__PURE__ */ invertedTable({
  application: 'audio video',
  button: 'summary:details',
  generic: 'abbr cite figcaption kbd legend rp rt var',
  textbox: 'input:date input:datetime-local input:month input:password input:time input:week',
});

/** The roles that an element may take beside its own. One that is not listed may take any. */
export const ALLOWED_ROLES: ReadonlyMap<string, ReadonlySet<string>> = /* @__PURE__ */ table(
  {
    [`area:href base body caption col colgroup datalist dd details head html img:decorative input:color input:date
      input:datetime-local input:email input:file input:hidden input:list input:month input:number input:password
      input:range input:search input:tel input:time input:url input:week legend link main map meta meter noscript
      optgroup option picture progress script select:list slot source style summary:details td:grid td:table template
      textarea title tr:table track li:list`]: '',
    'a:href': `button checkbox menuitem menuitemcheckbox menuitemradio option radio switch tab treeitem doc-backlink
      doc-biblioref doc-glossref doc-noteref`,
    area: 'button link',
    article: 'application document feed main none presentation region',
    aside: `feed none note presentation region search doc-dedication doc-example doc-footnote doc-glossary
      doc-pullquote doc-tip`,
    'audio video': 'application',
    'br wbr div:dl': 'none presentation',
    'button input:button input:image input:reset input:submit': `checkbox combobox gridcell link menuitem
      menuitemcheckbox menuitemradio option radio separator slider switch tab treeitem`,
    dialog: 'alertdialog',
    dl: 'group list none presentation',
    dt: 'listitem term',
    'embed iframe': 'application document image img none presentation',
    fieldset: 'none presentation radiogroup',
    figcaption: 'group none presentation',
    'figure:captioned': 'doc-example',
    footer: 'generic group none presentation sectionfooter doc-footnote',
    form: 'none presentation search',
    'h1 h2 h3 h4 h5 h6': 'none presentation tab doc-subtitle',
    header: 'generic group none presentation sectionheader',
    hr: 'none presentation doc-pagebreak',
    img: `button checkbox image link math menuitem menuitemcheckbox menuitemradio meter option progressbar radio
      scrollbar separator slider switch tab treeitem doc-cover`,
    'input:checkbox': 'button menuitemcheckbox option switch',
    'input:radio': 'menuitemradio',
    'input:text': 'combobox searchbox spinbutton',
    'menu ol ul': 'directory group listbox menu menubar none presentation radiogroup tablist toolbar tree',
    nav: 'menu menubar none presentation tablist doc-index doc-pagelist doc-toc',
    object: 'application document image img',
    search: 'form group none presentation region',
    section: `alert alertdialog application banner complementary contentinfo dialog document feed generic group log main
      marquee navigation none note presentation search status tabpanel doc-abstract doc-acknowledgments doc-afterword
      doc-appendix doc-bibliography doc-chapter doc-colophon doc-conclusion doc-credit doc-credits doc-dedication
      doc-endnotes doc-epigraph doc-epilogue doc-errata doc-example doc-foreword doc-glossary doc-index
      doc-introduction doc-notice doc-pagelist doc-part doc-preface doc-prologue doc-pullquote doc-qna doc-toc`,
    select: 'menu',
    'th:table': 'cell gridcell rowheader',
  },
  wordSet,
);

/** The elements that take no ARIA attribute at all, or only those listed. */
export const LIMITED_ELEMENTS: ReadonlyMap<string, ReadonlySet<string>> = /* @__PURE__ */ table(
  {
    'base col colgroup head html input:hidden link map meta noscript script slot source style template title track': '',
    'br picture wbr': 'hidden',
  },
  wordSet,
);
