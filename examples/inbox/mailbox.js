/* global sampleMail */
/* exported mailbox */

const dateFormats = {
  today: new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' }),
  thisYear: new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short' }),
  earlier: new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' }),
  full: new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
};

/** Its getters run only for the rows that are on show. */
class Message {
  static #lastId = 0;
  id = ++Message.#lastId;
  folder = 'Inbox';
  isUnread = false;
  isStarred = false;

  constructor(fields) {
    Object.assign(this, fields);
  }

  get correspondent() {
    return this.to ? `To ${this.to}` : this.name;
  }

  get address() {
    const domain = this.name.normalize('NFD').replace(/\W/g, '').toLowerCase();
    return this.to ?? `hello@${domain}.example`;
  }

  get preview() {
    return this.text.replace(/\s+/g, ' ').slice(0, 120) || 'No text';
  }

  get shortDate() {
    const [date, now] = [new Date(this.time), new Date()];
    if (date.toDateString() === now.toDateString()) return dateFormats.today.format(date);
    const isThisYear = date.getFullYear() === now.getFullYear();
    return dateFormats[isThisYear ? 'thisYear' : 'earlier'].format(date);
  }

  get fullDate() {
    return dateFormats.full.format(this.time);
  }
}

/** Stands in for a mail server. It fires `change` after each change. */
class Mailbox extends EventTarget {
  messages = Array.from({ length: 100_000 }, (_, age) => Mailbox.#sample(age));
  #arrivals = 0;

  /** `age` counts back from the newest message. */
  static #sample(age) {
    const sample = sampleMail.at(age % sampleMail.length);
    const minutesAgo = age * 97 + ((age * age * 31) % 83);
    return new Message({
      ...sample,
      subject: sample.subject.replace('{n}', 104_812 - age),
      time: Date.now() - Math.max(0, minutesAgo) * 60_000,
      isUnread: [0, 1, 3, 6, 11].includes(age) || age < 0,
      isStarred: age % 23 === 1,
    });
  }

  /** The messages in a folder, or with a label. */
  in(place) {
    const isKept = ({ folder }) => folder === 'Inbox' || folder === 'Archive';
    return this.messages.filter(
      (each) => each.folder === place || (each.label === place && isKept(each)),
    );
  }

  change(message, changes) {
    Object.assign(message, changes);
    this.#announce();
  }

  /** Moves messages to a folder, or out of all of them for null. Gives a function that undoes it. */
  move(messages, folder) {
    const origins = messages.map((message) => message.folder);
    for (const message of messages) message.folder = folder;
    this.#announce();
    return () => {
      messages.forEach((message, index) => (message.folder = origins[index]));
      this.#announce();
    };
  }

  /** Puts a message in the place of another, which makes way. */
  reorder(message, other) {
    const [from, to] = [message, other].map((each) => this.messages.indexOf(each));
    this.messages = this.messages.toSpliced(from, 1).toSpliced(to, 0, message);
    this.#announce();
  }

  async fetchNew() {
    await new Promise((resolve) => setTimeout(resolve, 800));
    this.#add(Mailbox.#sample(-++this.#arrivals));
  }

  send({ to, subject, text }) {
    const fields = { to, name: to, subject: subject.trim() || 'No subject', text };
    this.#add(new Message({ ...fields, folder: 'Sent', time: Date.now() }));
  }

  #add(message) {
    this.messages.unshift(message);
    this.#announce();
  }

  #announce() {
    this.dispatchEvent(new Event('change'));
  }
}

const mailbox = new Mailbox();
