// Svelte cannot know that these tags are buttons and form controls.
const mistaken = [
  'a11y_click_events_have_key_events',
  'a11y_label_has_associated_control',
  'a11y_no_static_element_interactions',
];

export default { compilerOptions: { warningFilter: ({ code }) => !mistaken.includes(code) } };
