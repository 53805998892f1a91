// The full library carries the built-in icons, where a single element fetches them on first use.
import { builtInIcons } from './built-in-icons.js';
import { provideBuiltInIcons } from './registry.js';

provideBuiltInIcons(builtInIcons);
