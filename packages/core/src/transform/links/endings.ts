import { wordSet } from '../../standard/ascii.ts';

// Endings that are better known from file names or code are left out on purpose: md, sh, py, zip, mov, name, map…

const WELL_KNOWN = /* @__PURE__ */ wordSet(`
  com org net edu gov mil int info biz app dev xyz xxx aero asia blog cloud coop mobi museum online shop tech wiki
  ae ai ar at au az ba bd be bg bo br ca ch cl cn co cr cu cy cz de dk dz ec ee eg es eu fi fm fr ge gg gh gr gt hk hn
  hr hu ie il in io iq ir it jo jp ke kg kh kr kw kz lb li lk lt lu lv ly ma me mn mx ng ni nl no np nu nz pe ph pk pt
  qa ro ru sa se sg si sk su th tn tr tv tw tz ua ug uk us uy uz ve vn ws za zw
  рф укр бел срб қаз ελ 中国 中國 香港 台灣 台湾 한국 ไทย भारत مصر xn--p1ai xn--fiqs8s`);

/** Countries' endings that also read as a property or a file type, as in `user.id` and `main.rs`. */
const KNOWN_WITH_PATH = /* @__PURE__ */ wordSet('am by cc gl id im is my pl rs so to');

/** Whether a lowercase ending alone marks a name as a domain. */
export function isWellKnownEnding(ending: string): boolean {
  return WELL_KNOWN.has(ending);
}

/** Whether a host written without a scheme or `www.` is more likely a site than a file name, code or a missing space. */
export function looksLikeDomain(host: string, hasPath: boolean, extraEndings: ReadonlySet<string>): boolean {
  const typed = host.slice(host.lastIndexOf('.') + 1);
  const ending = typed.toLowerCase();
  // "the end.It was" has lost a space.
  if (typed !== ending && host !== host.toUpperCase()) return false;
  return (
    WELL_KNOWN.has(ending) ||
    extraEndings.has(ending) ||
    (hasPath && KNOWN_WITH_PATH.has(ending)) ||
    /.\.(?:ac|com?|edu|gov|net|org)\.[a-z]{2}$/i.test(host)
  );
}
