import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, input, output, signal } from '@angular/core';
import type { Contact } from '../../contacts/contacts';

@Component({
  selector: 'app-contact-list',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  styles: ':host { display: contents }',
  template: `
    <u-list-view
      aria-label="Contacts"
      key-of="id"
      [model]="contacts()"
      (u-range-changed)="range.set($event.detail)"
      (u-activated)="opened.emit(contacts()[$event.detail.index])"
    >
      @for (contact of rows(); track contact.id) {
        <u-listitem [attr.data-index]="range().start + $index">
          <u-listitem-layout [titleText]="contact.name" [subtitleText]="contact.email">
            @if (contact.starred) {
              <u-icon name="starred" aria-label="Starred" />
            }
            <span>{{ contact.group }}</span>
          </u-listitem-layout>
        </u-listitem>
      }
    </u-list-view>
  `,
})
export class ContactList {
  readonly contacts = input.required<readonly Contact[]>();
  readonly opened = output<Contact>();

  protected readonly range = signal({ start: 0, end: 0 });
  protected readonly rows = computed(() =>
    this.contacts().slice(this.range().start, this.range().end),
  );
}
