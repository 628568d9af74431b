/** A page that uses much of what HTML has gained lately, and breaks no rule. */
export const VALID_PAGE = `<!doctype html>
<html lang="en-GB" dir="ltr" prefix="og: https://ogp.me/ns#">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
    <meta name="theme-color" content="#123" media="(prefers-color-scheme: dark)">
    <meta property="og:title" content="Hazel rods">
    <title>Hazel rods</title>
    <link rel="preconnect" href="https://fonts.example" crossorigin>
    <link rel="stylesheet" href="https://fonts.example/css2?family=Oak:wght@400;700&amp;display=swap">
    <link rel="stylesheet" href="wide.css" media="screen and (40rem <= width < 80rem), print" onload="ready()">
    <link rel="preload" href="oak.woff2" as="font" type="font/woff2" crossorigin>
    <link rel="modulepreload" href="/app.js" fetchpriority="low">
    <link rel="icon" href="data:image/svg+xml,%3Csvg/%3E" sizes="any">
    <link rel="alternate" hreflang="x-default" href="/">
    <link rel="manifest" href="/app.webmanifest">
    <script type="importmap">{ "imports": { "shop/": "./shop/" } }</script>
    <script type="speculationrules">{ "prerender": [{ "where": { "href_matches": "/*" }, "eagerness": "moderate" }] }</script>
    <script type="application/ld+json">{ "@type": "Product" }</script>
    <script type="module" src="/app.js" blocking="render"></script>
    <noscript><link rel="stylesheet" href="plain.css"></noscript>
  </head>
  <body>
    <header>
      <a href="/" aria-label="Home" aria-current="page">
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8" aria-hidden="true"><use href="#leaf" /></svg>
      </a>
      <button type="button" popovertarget="menu">Menu</button>
      <nav id="menu" popover aria-label="Site"><ul><li><a href="/rods" rel="next">Rods</a></li></ul></nav>
      <search><form action="/find"><input type="search" name="q" aria-label="Find" enterkeyhint="search"></form></search>
    </header>
    <main>
      <article itemscope itemtype="https://schema.org/Product">
        <hgroup><h1 itemprop="name">Hazel rods</h1><p>Cut <time datetime="2026-02">in February</time></p></hgroup>
        <meta itemprop="sku" content="H1">
        <picture>
          <source type="image/avif" srcset="s.avif 400w, l.avif 800w" sizes="(width < 40rem) 100vw, min(50vw, 40rem)">
          <img src="s.jpg" alt="A bundle of rods" width="400" height="300" decoding="async" fetchpriority="high">
        </picture>
        <video controls playsinline poster="cut.jpg">
          <source src="cut.mp4" type='video/mp4; codecs="avc1.4d401e"'>
          <track kind="captions" src="cut.vtt" srclang="en" label="English" default>
        </video>
        <div role="tablist" aria-label="Facts">
          <button type="button" role="tab" id="tab" aria-selected="true" aria-controls="panel">Sizes</button>
        </div>
        <div role="tabpanel" id="panel" aria-labelledby="tab" tabindex="0">
          <table>
            <caption>Sizes</caption>
            <thead><tr><th id="kind" scope="col">Kind</th><th scope="col" aria-sort="ascending">Length</th></tr></thead>
            <tbody><tr><td rowspan="2" headers="kind">Bean</td><td>2 m</td></tr><tr><td>3 m</td></tr></tbody>
          </table>
        </div>
        <details name="help" open><summary><h2>Delivery</h2></summary><p>By cart.</p></details>
        <p><ruby lang="ja">榛<rp>(</rp><rt>はしばみ</rt><rp>)</rp></ruby> <math><msup><mi>r</mi><mn>2</mn></msup></math></p>
        <shop-basket currency="GBP">
          <template shadowrootmode="open"><style>:host { display: block }</style><slot></slot></template>
          <p slot="note" part="note">Empty</p>
        </shop-basket>
        <button type="button" command="show-modal" commandfor="order">Order</button>
      </article>
    </main>
    <dialog id="order" closedby="any" aria-label="Order">
      <form method="dialog">
        <label>Mail <input type="email" name="mail" autocomplete="shipping email" required autofocus></label>
        <label for="day">Day</label> <input type="date" id="day" name="day" min="2026-03-01">
        <label><input type="checkbox" role="switch" name="wrap"> Wrap</label>
        <select name="size" aria-label="Size" required>
          <button><selectedcontent></selectedcontent></button>
          <option value="">Choose</option>
          <optgroup label="Long"><option value="3"><img src="3.png" alt=""> 3 m</option></optgroup>
        </select>
        <output aria-live="polite"></output>
        <button value="cancel" formnovalidate>Cancel</button>
      </form>
    </dialog>
    <iframe src="/map" title="Map" loading="lazy" allow="fullscreen" referrerpolicy="no-referrer"></iframe>
  </body>
</html>
`;
