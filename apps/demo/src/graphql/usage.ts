import type { RequestHandler } from "express";
import { html } from "../express/html.js";

const QUERY = '{ quote(from: "2031-03-05", to: "2031-03-08", guests: 0) }';

/** Tells a visitor who sends no query how to send one. */
export const usage: RequestHandler = (req, res, next) => {
  if (Object.keys(req.query).length > 0 || !req.accepts("html")) return next();
  const endpoint = `${req.protocol}://${req.host}/graphql`;
  res.vary("Accept").send(
    html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>GraphQL in the Proviso demo</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/style.css">
<body class="prose">
<header><nav><a href="/">Demo</a> <a href="/manual/docs/graphql.html">GraphQL in the manual</a></nav></header>
<main>
<h1>GraphQL</h1>
<p>POST a JSON body with a <code>query</code>, and any <code>variables</code>, to this address. This one breaks a rule:</p>
<pre>curl ${endpoint} \\
  -H 'Content-Type: application/json' \\
  -d '${JSON.stringify({ query: QUERY })}'</pre>
<ul>
<li>A query also works as a link: <a href="/graphql?query=${encodeURIComponent(QUERY)}">see this one's answer</a>.</li>
<li>A refusal has the code <code>BAD_USER_INPUT</code>, and its violations in <code>extensions.violations</code>.</li>
<li>Send <code>Accept-Language: de</code> for German messages, and <code>Dry-Run: true</code> to store nothing.</li>
<li>Introspection is on, so a GraphQL client can show you the schema.</li>
</ul>
</main>
`.text,
  );
};
