/* global Suru, byId, on, onLink, historyEntry, recipes */

const { html } = Suru;
const list = byId('list');
const chips = [...byId('filters').children];

const filters = {
  quick: ({ minutes }) => minutes <= 20,
  vegetarian: ({ diet }) => diet !== undefined,
  vegan: ({ diet }) => diet === 'Vegan',
};

const slugOf = ({ name }) => name.toLowerCase().replaceAll(' ', '-');
const pictureOf = (recipe) => `recipes/pictures/${slugOf(recipe)}.svg`;
const factsOf = ({ minutes, serves }) => `${minutes} minutes · Serves ${serves}`;

list.delegate = (recipe) => html`
  <u-listitem>
    <u-listitem-layout title-text=${recipe.name} subtitle-text=${factsOf(recipe)}>
      <img slot="leading" class="thumbnail" src=${pictureOf(recipe)} alt="" draggable="false" />
      <u-badge variant="positive" text="Vegan" ?hidden=${recipe.diet !== 'Vegan'}></u-badge>
      <u-button variant="outline">Close</u-button>
      <u-progression-slot></u-progression-slot>
    </u-listitem-layout>
    <div slot="expansion" class="recipe" data-u-state="normal">
      <img src=${pictureOf(recipe)} alt="" draggable="false" />
      <u-card title-text="Ingredients">
        <ul>
          ${recipe.ingredients.map((ingredient) => html`<li>${ingredient}</li>`)}
        </ul>
      </u-card>
      <u-card title-text="Method">
        <ol>
          ${recipe.steps.map((step) => html`<li>${step}</li>`)}
        </ol>
      </u-card>
    </div>
  </u-listitem>
`;

function cardFor(recipe) {
  const card = Object.assign(document.createElement('u-card'), {
    href: `?recipe=${slugOf(recipe)}`,
    titleText: recipe.name,
    subtitleText: `${recipe.minutes} minutes`,
  });
  card.append(Object.assign(new Image(), { slot: 'media', src: pictureOf(recipe), alt: '' }));
  return card;
}

function showRecipes() {
  const words = byId('search').value.toLowerCase().match(/\S+/g) ?? [];
  const tests = chips.filter(({ selected }) => selected).map(({ value }) => filters[value]);
  list.expandedIndex = -1;
  list.model = recipes.filter((recipe) => {
    const text = [recipe.name, ...recipe.ingredients].join(' ').toLowerCase();
    return words.every((word) => text.includes(word)) && tests.every((test) => test(recipe));
  });
  byId('empty').hidden = list.count > 0;
  byId('ideas').hidden = words.length + tests.length > 0;
  list.positionViewAtBeginning();
}

function showAll() {
  byId('search').value = '';
  for (const chip of chips) chip.selected = false;
  showRecipes();
}

/** Opens a recipe, or closes the open one for null. */
function openRecipe(slug) {
  const isWanted = (recipe) => slugOf(recipe) === slug;
  if (slug !== null && !list.model.some(isWanted)) showAll();
  list.expandedIndex = list.model.findIndex(isWanted);
}

const markInHistory = historyEntry('recipe', openRecipe);

on('list', 'u-activated', ({ detail }) => (list.expandedIndex = detail.index));
on('list', 'u-expanded-changed', ({ detail: { item } }) =>
  markInHistory(item ? slugOf(item) : null),
);
on('list', 'click', ({ target }) => {
  if (target.closest('u-listitem u-button')) openRecipe(null);
});
onLink('ideas', ({ searchParams }) => openRecipe(searchParams.get('recipe')));
on('search', 'input', showRecipes);
on('filters', 'change', showRecipes);
on('show-all', 'click', () => {
  showAll();
  byId('search').focus();
});

const ideas = ['Shakshuka', 'Greek salad', 'Pizza margherita', 'Lemon tart'];
byId('ideas').append(...recipes.filter(({ name }) => ideas.includes(name)).map(cardFor));
showRecipes();
