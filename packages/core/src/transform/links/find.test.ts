import { describe, expect, test } from 'vitest';
import { createRandom } from '../../../../../test/support/random.js';
import { findLinks } from './find.ts';
import { toFindSettings } from './options.ts';

/** Rewrites a text with its links between ⟦ and ⟧. */
function mark(text, options = {}) {
  let marked = '';
  let done = 0;
  for (const { start, end } of findLinks(text, toFindSettings(options))) {
    marked += `${text.slice(done, start)}⟦${text.slice(start, end)}⟧`;
    done = end;
  }
  return marked + text.slice(done);
}

function cases(title, options, texts) {
  describe(title, () => {
    test.each(texts)('%s', (marked) => expect(mark(marked.replace(/[⟦⟧]/g, ''), options)).toBe(marked));
  });
}

cases('URLs with a scheme', {}, [
  '⟦https://example.org⟧, ⟦HTTP://EXAMPLE.ORG/A⟧ and ⟦ftp://files.example.org/a.zip⟧',
  '⟦http://localhost:3000/a?b=c#d⟧',
  '⟦https://user:secret@example.org:8443/⟧',
  '⟦http://10.0.0.1/⟧ ⟦http://[2001:db8::1]:80/a⟧',
  '⟦https://my_bucket.example.org/a⟧',
  'link:⟦https://example.org⟧ see-⟦https://example.org⟧ end.⟦https://example.org⟧',
  '⟦https://web.example.org/web/2020/http://example.com/⟧',
  '⟦https://a.example⟧,⟦https://b.example⟧',
  'javascript://example.com/%0Arun() xhttp://example.com file:///a/example.com ssh://example.com/b.org',
  'http:// http://. http://-example.com http://example.com:99999',
]);

cases('where a URL ends', {}, [
  '(see ⟦https://example.org/?p=4⟧).',
  '⟦https://example.org/f(g(x))⟧',
  '(⟦https://example.org/f(g(x))⟧), too',
  '⟦https://example.org/a[]=1&b{c}⟧',
  '⟦https://example.org/a⟧(the manual)',
  '⟦https://example.org/a⟧(⟦example.com/b⟧ too)',
  '[⟦https://example.org/a⟧](⟦https://example.org/b⟧)',
  '⟦https://example.org/a⟧?!... ⟦https://example.org⟧? ⟦https://example.org⟧...and',
  '⟦https://example.org/a,b;c:d!e*f|g⟧;',
  '⟦https://example.org/watch?v=ab-_⟧ ⟦https://example.org/?t=YQ==⟧',
  '**⟦https://example.org/a⟧** `⟦https://example.org/a⟧` <⟦https://example.org/a⟧>',
  '["⟦https://example.org/a/⟧","⟦https://example.org/b⟧"]',
  `'⟦https://example.org/it's⟧' ⟦https://example.org/?q='a'⟧ ⟦https://example.org/?q="a"⟧`,
  '“⟦https://example.org/a⟧” «⟦https://example.org/a⟧» ⟦https://example.org/a⟧—yes ⟦https://example.org/a⟧…',
  '⟦https://example.org/a⟧\xa0b ⟦https://example.org/a⟧\u202eb ⟦https://example.org/a⟧😀',
  '⟦https://example.org⟧.Then ⟦www.example.co.uk⟧.It was',
  "⟦example.com⟧'s page, ⟦example.com⟧--a site",
]);

cases('bare domains', {}, [
  '⟦example.com⟧ ⟦sub.example.co.uk/a⟧ ⟦example.de:8080⟧ ⟦EXAMPLE.COM⟧.',
  '⟦www.example.md⟧ ⟦WWW.example.photography/a⟧ www.md',
  'notes.md run.sh main.py lib.rs script.pl files.zip node.js user.id page.html libc.so',
  '⟦docs.rs/serde⟧ ⟦example.com.pl⟧ ⟦example.co.id⟧',
  'e.g. i.e. U.S. 3.14 v1.2.3 10.0.0.1 the end.It was',
  'console.info(a) /var/www/example.com C:\\example.com .example.com my_example.com example.com.bak //example.com',
  'ann@example.com ann.co@example.com ann.co+x@example.com @example.com',
  'so...⟦example.com⟧ -⟦example.com⟧ 👉⟦example.com⟧👈',
]);

cases('other scripts', {}, [
  '⟦https://bücher.example/straße⟧ ⟦пример.рф/путь⟧. ⟦https://例え.jp/頁⟧ ⟦https://日本語abc.jp⟧',
  '请访问⟦https://example.org/a⟧，然后访问⟦example.com⟧获取。',
  '版本2.0请访问⟦example.com⟧获取.然后 ⟦https://example.org⟧获取更多.然后',
  '「⟦https://example.org/a⟧」（⟦https://example.org/b（c）⟧）。',
  '⟦example.com⟧에서 ⟦https://example.org/ا⟧، ⟦https://example.org/क⟧।',
  '⟦https://example.org/𠮷⟧ ⟦https://i❤.ws⟧ ⟦https://example.org⟧❤',
]);

cases('email', { email: true }, [
  "⟦ann@example.com⟧, <⟦ann.lee+tag@mail.example.museum⟧> (⟦o'neil@example.md⟧).",
  "'⟦ann@example.com⟧' so...⟦ann@example.com⟧ 联系⟦ann@example.com⟧即可 ⟦jörg@bücher.de⟧",
  '⟦mailto:ann@example.com?subject=Hi⟧. ⟦ann@example.com⟧?',
  'ann@host @ann@example.com logo@2x.png pkg@1.2.3 git@example.com:a/b ann.@example.com a%b@example.com',
  '⟦https://example.org/@ann@example.com⟧',
]);

cases('bareDomains off', { bareDomains: false }, ['example.com ⟦www.example.com⟧ ⟦http://example.com⟧']);
cases('extraEndings', { extraEndings: ['MD', 'internal'] }, ['⟦notes.md⟧ ⟦wiki.internal⟧ ⟦example.com⟧ run.sh']);
cases('schemes', { schemes: ['git+ssh'] }, ['⟦git+ssh://git@example.com/a.git⟧ http://example.com']);
cases('ipAddresses', { ipAddresses: true }, ['⟦10.0.0.1:80/a⟧ 1.2.3 1.2.3.4.5 1.2.3.256']);
cases('protocolRelative', { protocolRelative: true }, ['⟦//example.com/a⟧ //comment a//example.com ///example.com']);

const everything = toFindSettings({ email: true, ipAddresses: true, protocolRelative: true });

test('links never overlap, are never empty, and hold no space or angle bracket', () => {
  const random = createRandom(1);
  const pieces = [...'.@/:()"\'-_?中 <', '//', 'http://', 'mailto:', 'a', 'www.', '.com', 'a.com', '1.2.3.4', '..'];
  let count = 0;
  for (let round = 0; round < 20_000; round++) {
    const text = Array.from({ length: 12 }, () => random.pick(pieces)).join('');
    let done = 0;
    for (const { start, end } of findLinks(text, everything)) {
      if (start < done || !/^[^\s<]+$/.test(text.slice(start, end))) expect.fail(text);
      done = end;
      count++;
    }
  }
  expect(count).toBeGreaterThan(1000);
});

test('a long run of unclosed brackets is followed once, not from every link', () => {
  expect(findLinks('a.com/('.repeat(100_000), everything)).toHaveLength(100_000);
});
