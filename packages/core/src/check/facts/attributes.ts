import { wordSet } from '../../standard/ascii.ts';
import { table } from './table.ts';

// An attribute is written `name` if any text will do, `name?` if it is boolean, `name=a|b` if it takes keywords
// (an empty one allows the empty string), and `name:syntax` for a syntax of values/syntaxes.ts.

/** The attributes of every HTML element: the standard's own, then those of CSS, microdata and RDFa. */
export const GLOBAL_ATTRIBUTES: string = `accesskey:keys autocapitalize=off|none|on|sentences|words|characters
  autocorrect=|on|off autofocus? class contenteditable=|true|false|plaintext-only dir=ltr|rtl|auto draggable=true|false
  enterkeyhint=enter|done|go|next|previous|search|send headingoffset:heading-offset headingreset?
  hidden=|hidden|until-found id:id inert? inputmode=none|text|tel|url|email|numeric|decimal|search is:custom-name
  lang:language nonce popover=|auto|manual|hint role slot spellcheck=|true|false style tabindex:integer title
  translate=|yes|no writingsuggestions=|true|false xml:lang:language xmlns=http://www.w3.org/1999/xhtml
  exportparts part elementtiming
  itemid:url itemprop:properties itemref:ids itemscope? itemtype:absolute-urls
  about content datatype inlist prefix property rel resource rev typeof vocab`;

/** The events that have a handler attribute on every element, in HTML and in the standards that extend it. */
export const GLOBAL_EVENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `abort animationcancel animationend animationiteration animationstart auxclick beforeinput beforematch beforetoggle
  blur cancel canplay canplaythrough change click close command contextlost contextmenu contextrestored copy cuechange
  cut dblclick drag dragend dragenter dragleave dragover dragstart drop durationchange emptied ended error focus
  focusin focusout formdata fullscreenchange fullscreenerror gotpointercapture input invalid keydown keypress keyup
  load loadeddata loadedmetadata loadstart lostpointercapture mousedown mouseenter mouseleave mousemove mouseout
  mouseover mouseup paste pause play playing pointercancel pointerdown pointerenter pointerleave pointermove pointerout
  pointerover pointerrawupdate pointerup progress ratechange reset resize scroll scrollend securitypolicyviolation
  seeked seeking select selectionchange selectstart slotchange stalled submit suspend timeupdate toggle touchcancel
  touchend touchmove touchstart transitioncancel transitionend transitionrun transitionstart volumechange waiting
  webkitanimationend webkitanimationiteration webkitanimationstart webkittransitionend wheel`,
);

/** The attributes that particular elements add. An element takes those of every row that names it. */
export const ELEMENT_ATTRIBUTES: Readonly<Record<string, string>> = {
  'a area': 'href:url target:target download ping:http-urls',
  'a area link': 'hreflang:language type:mime-type',
  'a area form link': 'rel:rel',
  'a area iframe img link script': `referrerpolicy=|no-referrer|no-referrer-when-downgrade|same-origin|origin|\
strict-origin|origin-when-cross-origin|strict-origin-when-cross-origin|unsafe-url`,
  'audio img link script video': 'crossorigin=|anonymous|use-credentials',
  'audio embed iframe img input script source:media track video': 'src:filled-url',
  'audio iframe img video': 'loading=lazy|eager',
  'canvas embed iframe img input object source:picture video': 'width:count height:count',
  'img link script': 'fetchpriority=high|low|auto',
  'link script style': 'blocking:blocking',
  'link meta source:media source:picture style': 'media:media-queries',
  'embed object source:media source:picture': 'type:mime-type',
  'blockquote del ins q': 'cite:url',
  'button fieldset input object output select textarea': 'form:id',
  'button details fieldset form input output select textarea': 'name:filled',
  'button fieldset input link optgroup option select textarea': 'disabled?',
  'button input': `formaction:filled-url formmethod=get|post|dialog formnovalidate? formtarget:target
    formenctype=application/x-www-form-urlencoded|multipart/form-data|text/plain popovertarget:id
    popovertargetaction=toggle|show|hide value`,
  'input select textarea': 'autocomplete:autocomplete required?',
  'input textarea': 'dirname:filled maxlength:count minlength:count readonly?',
  'input select': 'multiple? size:positive',
  area: 'alt coords shape=circle|default|poly|rect',
  'audio video': 'autoplay? controls? controlslist disableremoteplayback? loop? muted? preload=|none|metadata|auto',
  base: 'href:url target:target',
  body: `onafterprint onbeforeprint onbeforeunload onhashchange onlanguagechange onmessage onmessageerror onoffline
    ononline onpagehide onpagereveal onpageshow onpageswap onpopstate onrejectionhandled onstorage onunhandledrejection
    onunload`,
  button: 'command:command commandfor:id type=submit|reset|button',
  'col colgroup': 'span:column-span',
  'data option': 'value',
  'del ins': 'datetime:edit-time',
  'details dialog': 'open?',
  dialog: 'closedby=any|closerequest|none',
  form: `accept-charset=utf-8 action:filled-url autocomplete=on|off method=get|post|dialog novalidate? target:target
    enctype=application/x-www-form-urlencoded|multipart/form-data|text/plain`,
  iframe: 'allow allowfullscreen? name:target-name sandbox:sandbox srcdoc',
  img: 'alt controls? decoding=sync|async|auto ismap? usemap:hash-name',
  'img source:picture': 'sizes:sizes srcset:srcset',
  input: `accept:accept alpha? alt:filled capture=|user|environment checked? colorspace=limited-srgb|display-p3 list:id
    max min pattern placeholder:line step:step switch? webkitdirectory?
    type=hidden|text|search|tel|url|email|password|date|month|week|time|datetime-local|number|range|color|checkbox|\
radio|file|submit|image|reset|button`,
  label: 'for:id',
  'li:ol': 'value:integer',
  link: 'as color href:filled-url imagesizes:sizes imagesrcset:srcset integrity:integrity sizes:icon-sizes',
  map: 'name:id',
  meta: `charset=utf-8 name:filled
    http-equiv=content-type|default-style|refresh|x-ua-compatible|content-security-policy`,
  meter: 'high:number low:number max:number min:number optimum:number value:number',
  object: 'data:filled-url name:target-name',
  ol: 'reversed? start:integer type:list-type',
  optgroup: 'label',
  option: 'label:filled selected?',
  output: 'for',
  progress: 'max:positive-number value:unsigned-number',
  script: 'async? defer? integrity:integrity nomodule? type:script-type',
  slot: 'name',
  style: 'type=text/css',
  'td th': 'colspan:column-span headers:tokens rowspan:row-span',
  template: `for shadowrootclonable? shadowrootcustomelementregistry? shadowrootdelegatesfocus?
    shadowrootmode=open|closed shadowrootserializable? shadowrootslotassignment=named|manual`,
  textarea: 'cols:positive placeholder rows:positive wrap=soft|hard',
  th: 'abbr scope=row|col|rowgroup|colgroup',
  time: 'datetime:any-time',
  track: 'default? kind=subtitles|captions|descriptions|chapters|metadata label:filled srclang:language',
  video: 'disablepictureinpicture? playsinline? poster:filled-url',
};

/**
 * The input types that each attribute applies to. Those not named apply to all.
 * https://html.spec.whatwg.org/multipage/input.html#input-type-attr-summary
 */
export const INPUT_ATTRIBUTE_TYPES: ReadonlyMap<string, ReadonlySet<string>> = /* @__PURE__ */ table(
  {
    'accept capture webkitdirectory': 'file',
    'alpha colorspace': 'color',
    'alt height src width': 'image',
    autocomplete: 'hidden text search tel url email password date month week time datetime-local number range color',
    checked: 'checkbox radio',
    dirname: 'hidden text search tel url email password submit reset button',
    'formaction formenctype formmethod formnovalidate formtarget': 'submit image',
    list: 'text search tel url email date month week time datetime-local number range color',
    'max min step': 'date month week time datetime-local number range',
    'maxlength minlength pattern size': 'text search tel url email password',
    multiple: 'email file',
    placeholder: 'text search tel url email password number',
    'popovertarget popovertargetaction': 'submit image reset button',
    readonly: 'text search tel url email password date month week time datetime-local number',
    required: 'text search tel url email password date month week time datetime-local number checkbox radio file',
    switch: 'checkbox',
    value: `hidden text search tel url email password date month week time datetime-local number range color checkbox
      radio submit reset button`,
  },
  wordSet,
);

/** The syntax of `value`, `min` and `max` for each input type that has one. */
export const INPUT_VALUE_SYNTAXES: ReadonlyMap<string, string> = /* @__PURE__ */ table({
  'text search tel password': 'line',
  'number range': 'number',
  color: 'color',
  date: 'date',
  'datetime-local': 'local-time',
  email: 'email',
  month: 'month',
  time: 'time',
  url: 'absolute-url',
  week: 'week',
});

/** The attributes that an element must have. `a|b` asks for at least one of the two. */
export const REQUIRED_ATTRIBUTES: Readonly<Record<string, string>> = {
  base: 'href|target',
  bdo: 'dir',
  'data meter': 'value',
  img: 'src|srcset',
  link: 'href|imagesrcset|resource rel|itemprop|property',
  map: 'name',
  meta: 'name|http-equiv|charset|itemprop|property',
  object: 'data',
  'source:media track': 'src',
  'source:picture': 'srcset',
};

/** Attributes that depend on each other: `a>b` lets `a` stand only with `b`, and `a!b` only without it. */
export const ATTRIBUTE_DEPENDENCIES: Readonly<Record<string, string>> = {
  'a area': 'download>href hreflang>href itemprop>href ping>href referrerpolicy>href target>href type>href',
  a: 'rel>href|resource|property',
  area: 'alt>href href>alt rel>href',
  'audio embed iframe video': 'itemprop>src',

  link: 'imagesizes>imagesrcset itemprop!rel',
  meta: `name>content http-equiv>content itemprop>content property>content content!charset name!charset
    http-equiv!charset itemprop!charset name!http-equiv itemprop!http-equiv itemprop!name`,
  script: 'charset>src',
};
