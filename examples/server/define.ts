// The server and the browser register the same elements.
import 'suru-elements/button.js';
import 'suru-elements/checkbox.js';
import 'suru-elements/listitem-layout.js';
import 'suru-elements/text-area.js';
import 'suru-elements/text-field.js';
