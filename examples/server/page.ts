import { html, type ServerRenderedTemplate } from '@lit-labs/ssr';
import './define.js';

export interface Note {
  readonly name: string;
  readonly message: string;
}

function renderNote({ name, message }: Note): ServerRenderedTemplate {
  return html`<article>
    <u-listitem-layout title-text=${name}></u-listitem-layout>
    <p>${message}</p>
  </article>`;
}

export function renderPage(notes: readonly Note[]): ServerRenderedTemplate {
  return html`<!doctype html>
    <html lang="en" data-u-theme="auto" data-u-density="auto">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Guest book</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/dist/suru.css" />
        <script type="module" src="/client.js"></script>
        <style>
          main {
            max-width: calc(60 * var(--u-gu));
            margin-inline: auto;
          }
          h1,
          form {
            margin: calc(2 * var(--u-gu));
            font-weight: inherit;
          }
          form {
            display: grid;
            gap: var(--u-gu);
          }
          u-text-field,
          u-text-area {
            width: auto;
          }
          u-button {
            justify-self: start;
          }
          article {
            border-block-start: var(--u-dp) solid var(--u-base);
          }
          p {
            margin: 0 calc(2 * var(--u-gu)) calc(2 * var(--u-gu));
            white-space: pre-wrap;
            overflow-wrap: anywhere;
          }
        </style>
      </head>
      <body>
        <main>
          <h1>Guest book</h1>
          <form method="post">
            <label for="name">Name</label>
            <u-text-field id="name" name="name"></u-text-field>
            <label for="message">Message</label>
            <u-text-area id="message" name="message" required></u-text-area>
            <u-checkbox name="anonymous">Leave my name off</u-checkbox>
            <u-button type="submit" variant="positive">Sign</u-button>
          </form>
          ${notes.map(renderNote)}
        </main>
      </body>
    </html>`;
}
