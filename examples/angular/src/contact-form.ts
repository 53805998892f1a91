import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  input,
  output,
  signal,
  type OnChanges,
} from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { SuruValueAccessor } from 'suru-elements/angular';
import {
  blank,
  emailPattern,
  groups,
  messages,
  namePattern,
  type Contact,
  type Details,
} from '../../contacts/contacts';

@Component({
  selector: 'app-contact-form',
  imports: [ReactiveFormsModule, SuruValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  styles: ':host { display: block }',
  template: `
    @let fields = draft.controls;
    <form [formGroup]="draft" (ngSubmit)="submit()">
      <h2>{{ fields.name.value || 'New contact' }}</h2>
      <label>
        Name
        <u-text-field
          name="name"
          required
          [formControl]="fields.name"
          [errorText]="showsErrors() && fields.name.invalid ? messages.name : ''"
        />
      </label>
      <label>
        Email
        <u-text-field
          name="email"
          type="email"
          required
          [formControl]="fields.email"
          [errorText]="showsErrors() && fields.email.invalid ? messages.email : ''"
        />
      </label>
      <label>
        Group
        <u-combo-box name="group" [formControl]="fields.group">
          @for (group of groups; track group) {
            <u-option>{{ group }}</u-option>
          }
        </u-combo-box>
      </label>
      <label>
        Ring volume: {{ fields.volume.value }}
        <u-slider name="volume" max="10" [formControl]="fields.volume" />
      </label>
      <u-checkbox name="starred" [formControl]="fields.starred">Starred</u-checkbox>
      <div class="buttons">
        @if (contact()) {
          <u-button variant="negative" (click)="deleted.emit()">Delete</u-button>
          <u-button (click)="cancelled.emit()">Cancel</u-button>
        }
        <u-button type="submit" variant="positive">Save</u-button>
      </div>
    </form>
  `,
})
export class ContactForm implements OnChanges {
  readonly contact = input<Contact>();
  readonly saved = output<Details>();
  readonly cancelled = output();
  readonly deleted = output();

  protected readonly groups = groups;
  protected readonly messages = messages;
  protected readonly draft = inject(NonNullableFormBuilder).group({
    ...blank,
    name: [blank.name, [Validators.required, Validators.pattern(namePattern)]],
    email: [blank.email, [Validators.required, Validators.pattern(emailPattern)]],
  });

  protected readonly showsErrors = signal(false);

  ngOnChanges(): void {
    this.draft.reset(this.contact());
    this.showsErrors.set(false);
  }

  protected submit(): void {
    this.showsErrors.set(this.draft.invalid);
    if (this.draft.invalid) return;
    this.saved.emit(this.draft.getRawValue());
    this.draft.reset();
  }
}
