import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { SuruValueAccessor } from 'suru-elements/angular';
import type { Dialog } from 'suru-elements/dialog.js';
import {
  countOf,
  sampleContacts,
  withSaved,
  type Contact,
  type Details,
} from '../../contacts/contacts';
import { focusList } from '../../contacts/focus-list';
import { ContactForm } from './contact-form';
import { ContactList } from './contact-list';

@Component({
  selector: 'app-root',
  imports: [ContactForm, ContactList, FormsModule, SuruValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <u-theme [name]="isDark() ? 'suru-dark' : 'ambiance'" density="auto">
      <u-main-view>
        <u-listitem-layout
          slot="header"
          class="header"
          title-text="Contacts"
          [subtitleText]="countOf(contacts())"
        >
          <u-switch [(ngModel)]="isDark">Dark</u-switch>
        </u-listitem-layout>
        <main>
          <app-contact-list [contacts]="contacts()" (opened)="edited.set($event)" />
          <u-scroll-view>
            <app-contact-form
              [contact]="edited()"
              (saved)="save($event)"
              (cancelled)="stopEditing()"
              (deleted)="askToDelete(dialog)"
            />
          </u-scroll-view>
        </main>
        <u-dialog
          #dialog
          titleText="Delete {{ edited()?.name }}?"
          text="This cannot be undone."
          standard-buttons="cancel"
        >
          <u-button slot="buttons" variant="negative" value="delete">Delete</u-button>
        </u-dialog>
      </u-main-view>
    </u-theme>
  `,
})
export class App {
  protected readonly contacts = signal(sampleContacts());
  protected readonly edited = signal<Contact | undefined>(undefined);
  protected readonly isDark = signal(matchMedia('(prefers-color-scheme: dark)').matches);
  protected readonly countOf = countOf;

  protected stopEditing(): void {
    if (this.edited()) focusList();
    this.edited.set(undefined);
  }

  protected save(details: Details): void {
    this.contacts.update((contacts) => withSaved(contacts, details, this.edited()));
    this.stopEditing();
  }

  protected async askToDelete(dialog: Dialog): Promise<void> {
    if ((await dialog.show()) !== 'delete') return;
    this.contacts.update((contacts) => contacts.filter((contact) => contact !== this.edited()));
    this.stopEditing();
  }
}
