// The first script of each test page.
window.problems = [];
window.litIssuedWarnings = new Set(['dev-mode']);

const note = (problem) => window.problems.push(String(problem));
console.warn = console.error = note;
addEventListener('error', ({ message }) => note(message));
addEventListener('unhandledrejection', ({ reason }) => note(reason));
addEventListener('securitypolicyviolation', ({ violatedDirective }) => note(violatedDirective));
