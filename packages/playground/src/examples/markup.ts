/** Shows every pane at work on a page that fits the editor. */
export const TOUR = `<!DOCTYPE html>
<html lang="en">
<title>Edit me, and every pane follows</title>
<table>
  <tr>
    <td onclick="track()">Hazel</td>
    <td>Cut every 7 years</td>
  </tr>
  This text falls out of the table.
</table>

<p><b>Tags that <i>overlap</b> are reopened.</i></p>

<ul>
  <li><a href="/guide">A link that stays</a></li>
  <li><a href="javascript:steal()">One that goes</a></li>
  <li><img src="stool.jpg" onerror="steal()"></li>
</ul>

<script>steal(document.cookie)</script>
`;

/** The adoption agency algorithm, and its relatives. */
export const MISNESTED = `<!-- The i is closed with the b, and then reopened. -->
<p><b>bold <i>both</b> italic</i></p>

<!-- The p moves out of the b, and takes a copy of it. -->
<b>one<p>two</b>three</p>

<!-- A link cannot hold a link. -->
<a href="/first">first <a href="/second">second</a></a>

<!-- The div ends the p, so </p> makes an empty one. -->
<p>before<div>inside</div>after</p>

<!-- HTML ends the svg, except in a foreignObject. -->
<svg>
  <foreignObject><p>in</p></foreignObject>
  <p>out</p>
</svg>
`;

/** Foster parenting and implied table parts. */
export const BROKEN_TABLE = `<table>
  <!-- These two may not stand here: see the tree. -->
  <h2>Prices</h2>
  per bundle

  <!-- The colgroup, tbody and first tr are implied. -->
  <col span="2">
  <th>Wood<th>Price
  <tr><td>Hazel<td>£12

  <!-- A form in a table is left empty. -->
  <form><tr><td>Willow<td><input name="offer"></tr></form>
</table>

<!-- Outside a table, these tags are ignored. -->
<tr><td>Ash</td></tr>
`;

/** What a comment form may be sent. */
export const HOSTILE_COMMENT = `<p>Great post! More at www.example.org/coppicing.</p>

<script>send(document.cookie)</script>
<img src="missing.png" alt="A smile" onerror="send(1)">

<a href="java&#9;script:send(2)">A tab hides the scheme</a>
<a href="https://example.com/" target="_top">This link is fine</a>

<svg onload="send(3)"><circle r="9"/></svg>
<iframe src="https://example.com/login"></iframe>

<p style="position: fixed; inset: 0">I cover the <b>page</p>

<form id="config" action="https://example.com/collect">
  Password: <input type="password" name="password">
</form>
`;

/** A page with data to pick out. */
export const SHOP = `<!DOCTYPE html>
<html lang="en">
<title>Woodland tools</title>
<h1>Woodland tools</h1>

<article class="product" data-sku="B-10">
  <h2><a href="/tools/billhook">Billhook</a></h2>
  <p>Forged, with an <em>ash</em> handle.
  <p class="price">£48.00
</article>

<article class="product" data-sku="F-22">
  <h2><a href="/tools/froe">Froe</a></h2>
  <p class="sold-out">Sold out
  <p class="price">£62.50
</article>

<article class="product" data-sku="S-07">
  <h2><a href="/tools/bow-saw">Bow saw</a></h2>
  <ul><li>53 cm blade<li>For <b>green</b> wood</ul>
  <p class="price">£19.90
</article>
`;

/** Mail, laid out with tables and inline styles. */
export const EMAIL = `<!DOCTYPE html>
<html lang="en">
<title>Your order</title>
<style>body { display: none }</style>

<table width="100%" cellpadding="20" cellspacing="0">
<tr><td style="background-color: #17734a; color: white">
  <b style="font-size: 20px">Your order has left</b>
<tr><td style="background-color: #f1f6ee">
  <p>Twelve hazel rods are on their way.
  <p><a href="https://example.com/track"
        style="color: #17734a; font-weight: bold"
        onclick="log()">Track the parcel</a>
  <p style="position: fixed; top: 0; color: #555">
    Thank you for buying from a working coppice.
</table>

<img src="https://example.com/open.gif" width="1" alt="">
`;
