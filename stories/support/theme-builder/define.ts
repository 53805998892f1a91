import { ThemeBuilder } from './theme-builder.js';

if (!customElements.get('theme-builder')) customElements.define('theme-builder', ThemeBuilder);

declare global {
  interface HTMLElementTagNameMap {
    'theme-builder': ThemeBuilder;
  }
}
