// When few files are run, browsers share the tests of each: shard 1 of 3 has every third one.
const [shard, count] = document.documentElement.dataset.shard.split('/').map(Number);
const declare = globalThis.it;
let declared = 0;

const ifOurs =
  (method) =>
  (...test) =>
    declared++ % count === shard - 1 ? method(...test) : undefined;

globalThis.it = Object.assign(ifOurs(declare), {
  skip: ifOurs(declare.skip),
  only: declare.only,
});
