const awesome = '/bench/node_modules/@awesome.me/webawesome/dist-cdn';
const ionic = '/bench/node_modules/@ionic/core';

const stylesheet = (href: string): string => `<link rel="stylesheet" href="${href}">`;
const moduleScript = (src: string): string => `<script type="module" src="${src}"></script>`;

function form(field: string, label: string, checkBox: string, button: string): string {
  return `<form>
    <${field} ${label}="Name"></${field}>
    <${field} ${label}="Email" type="email"></${field}>
    <${checkBox}>Remember me</${checkBox}>
    <${button} type="submit">Sign up</${button}>
  </form>`;
}

const suruStyles = stylesheet('/dist/suru.css');
const suruForm = form('u-text-field', 'label-text', 'u-checkbox', 'u-button');

/** The same small form, for each way of loading a library with no bundler. */
export const formPages: Record<string, string> = {
  'suru-elements, autoload.js': suruStyles + moduleScript('/dist/autoload.js') + suruForm,
  'suru-elements, suru.js': `${suruStyles}<script defer src="/dist/suru.js"></script>${suruForm}`,
  'Web Awesome, its loader':
    stylesheet(`${awesome}/styles/themes/default.css`) +
    moduleScript(`${awesome}/webawesome.loader.js`) +
    form('wa-input', 'label', 'wa-checkbox', 'wa-button'),
  'Ionic, its loader':
    stylesheet(`${ionic}/css/core.css`) +
    moduleScript(`${ionic}/dist/ionic/ionic.esm.js`) +
    form('ion-input', 'label', 'ion-checkbox', 'ion-button'),
};
