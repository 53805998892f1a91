/** One process renders for every test, and has run the unit tests too. */
function forgetDefinitions() {
  const shared = (name) => globalThis[Symbol.for(`suru-elements.${name}`)];
  shared('themes').clear();
  shared('theme-sheets').cssText = '';
  shared('languages').translations.clear();
}

async function renderOnServer(library, { markup, themes = [], translations = {}, options }) {
  const { LitElementRenderer, render } = await import('@lit-labs/ssr');
  const { collectResultSync } = await import('@lit-labs/ssr/lib/render-result.js');
  const { html, unsafeStatic } = await import('lit/static-html.js');
  const { defineTheme, registerTranslation, themeCss } = await library.importOnServer();
  forgetDefinitions();
  for (const theme of themes) defineTheme(theme);
  for (const [language, words] of Object.entries(translations))
    registerTranslation(language, words);
  const head = themes.length > 0 ? `<style>${themeCss()}</style>` : '';
  LitElementRenderer.renderOptions = [() => options];
  return head + collectResultSync(render(html`${unsafeStatic(markup)}`));
}

/** Serves whole pages that tests write, with their own headers, and renders markup in Node. */
export function pagesPlugin(library) {
  const pages = new Map();
  return {
    name: 'pages',
    serverStart({ app }) {
      // First in line, so that the runner injects no script of its own.
      app.middleware.unshift((context, next) => {
        const page = pages.get(context.path);
        if (!page) return next();
        context.set(page.headers ?? {});
        context.type = 'html';
        context.body = page.html;
        return undefined;
      });
    },
    executeCommand({ command, payload }) {
      if (command === 'render-on-server') return renderOnServer(library, payload);
      if (command !== 'serve-page') return undefined;
      const path = `/page-${pages.size}`;
      pages.set(path, payload);
      return path;
    },
  };
}
